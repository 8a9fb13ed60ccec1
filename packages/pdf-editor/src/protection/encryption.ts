// The encryption of a new file, and how one is taken over from an input.

import { WorkCost } from "@quern/core";
import {
  atOnce,
  type Cipher,
  checkDepth,
  Dict,
  EMPTY_DICT,
  ObjectStore,
  type Value,
} from "@quern/pdf-parser/internal/objects";
import { encryptsOnlyAttachments, FileCipher, StandardSecurity } from "@quern/pdf-parser/internal/security";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { dictOf, type Entries } from "../objects/values.js";

export type PdfCipher = "aes-256" | "aes-128";

export interface Encryption {
  /** The encryption dictionary (7.6.2), with no references in it. */
  readonly dict: Dict;
  /** The first of the file's identifiers, on which the key may depend. */
  readonly fileId: Uint8Array;
  readonly cipher: Cipher;
}

/** The entries that have all strings and streams encrypted by one crypt filter (7.6.6). */
export function cryptFilterEntries(cipher: PdfCipher, name: string, filter: Entries): Entries {
  const [V, Length, CFM] = cipher === "aes-256" ? [5, 256, "AESV3"] : [4, 128, "AESV2"];
  return { V, Length, CF: dictOf({ [name]: dictOf({ CFM, ...filter }) }), StmF: name, StrF: name };
}

/** An input's encryption, so that the same passwords or keys open the new file, with the same permissions. */
export function encryptionOf({ store, access, host }: EditablePdf): Encryption | undefined {
  if (!access) return undefined;
  // The strings of these objects are not encrypted, so they are read by a store that has no key.
  const plain = atOnce(ObjectStore.open(store.file, host));
  const inlined = (value: Value, depth: number): Value => {
    checkDepth(depth, host);
    host.countWork(WorkCost.heldObject);
    const object = plain.resolve(value);
    if (Array.isArray(object)) return object.map((item) => inlined(item, depth + 1));
    if (!(object instanceof Dict)) return object;
    return dictOf(Array.from(object.entries, ([key, item]) => [key, inlined(item, depth + 1)] as const));
  };
  const dict = inlined(plain.trailer.dict("Encrypt") ?? store.trailer.dict("Encrypt") ?? EMPTY_DICT, 0) as Dict;
  const [fileId] = plain.trailer.list("ID");
  return {
    dict,
    fileId: fileId instanceof Uint8Array ? fileId : new Uint8Array(0),
    cipher: new FileCipher(dict, access.key),
  };
}

/** Whether the pages cannot be read without a password or a key. */
export function needsSecret({ dict, fileId }: Encryption): boolean {
  if (encryptsOnlyAttachments(dict)) return false;
  return dict.name("Filter") !== "Standard" || !new StandardSecurity(dict, fileId).open("");
}
