// A file has one encryption, so a merge must choose among those of its inputs.
import { QuernError } from "@quern/core";
import type { Access } from "@quern/pdf-parser/internal/objects";
import { encryptsOnlyAttachments } from "@quern/pdf-parser/internal/security";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { objectText } from "../writer/object-text.js";
import { type Encryption, needsSecret } from "./encryption.js";
import { PERMISSION_BITS } from "./permissions.js";

export type InputProtection = { encryption: Encryption; access: Access; name: string | undefined } | undefined;

export function protectionOf(
  { access }: EditablePdf,
  encryption: Encryption | undefined,
  name: string | undefined,
): InputProtection {
  return access && encryption && { access, encryption, name };
}

/** That of the first input that needs a secret to be read, or else of the first that is encrypted. */
export function chooseEncryption(inputs: readonly InputProtection[]): {
  encryption: Encryption | undefined;
  /** For each input, whether it has that very encryption. */
  keptFor: boolean[];
} {
  const encrypted = inputs.filter((input) => input !== undefined);
  const chosen =
    encrypted.find(({ encryption }) => needsSecret(encryption)) ??
    encrypted.find(({ encryption }) => !encryptsOnlyAttachments(encryption.dict)) ??
    encrypted[0];
  if (!chosen) return { encryption: undefined, keptFor: [] };
  const keptFor = inputs.map((input) => {
    if (!input) return false;
    const isSame = objectText(input.encryption.dict) === objectText(chosen.encryption.dict);
    const gained = chosen.access.permissions & ~input.access.permissions & PERMISSION_BITS;
    if (isSame || gained === 0 || input.access.isOwner) return isSame;
    const reason = `its pages would get the wider permissions of ${chosen.name}; give its owner's password`;
    throw new QuernError("ENCRYPTED", reason, { file: input.name });
  });
  return { encryption: chosen.encryption, keptFor };
}
