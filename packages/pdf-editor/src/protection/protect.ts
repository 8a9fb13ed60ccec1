import { QuernError, type Source } from "@quern/core";
import { encodePdfDoc } from "@quern/pdf-parser/internal/objects";
import { editInto } from "../io/output.js";
import type { PdfEditOptions, PdfEditResult, PdfOutput } from "../options.js";
import { rewrite } from "../pages/assembly.js";
import { removeSignatures } from "../signing/existing-signatures.js";
import type { Encryption, PdfCipher } from "./encryption.js";
import { passwordEncryption } from "./password-encryption.js";
import { type PdfPermission, permissionBits } from "./permissions.js";

/** The version of PDF that each cipher needs. */
const VERSIONS: ReadonlyMap<string, number> = new Map([
  ["aes-256", 1.7],
  ["aes-128", 1.6],
]);

export interface PdfRecipient {
  /** The content of a PEM or DER file. Its key must be RSA. */
  certificate: string | Uint8Array;
  /** In place of the protection's own `allow`. With neither, the recipient may also remove the protection. */
  allow?: readonly PdfPermission[] | undefined;
}

/** Passwords or recipients, but not both. */
export interface PdfProtection {
  /** Opens the file. Without one, anybody can. */
  userPassword?: string | undefined;
  /** Opens the file with every right. Without one, the user password does. */
  ownerPassword?: string | undefined;
  recipients?: readonly PdfRecipient[] | undefined;
  /** Everything, unless given. */
  allow?: readonly PdfPermission[] | undefined;
  /** `aes-256` unless given. */
  cipher?: PdfCipher | undefined;
}

const PROTECTION_KEYS = ["userPassword", "ownerPassword", "recipients", "allow", "cipher"];

/** Encrypts a PDF. One that is already encrypted needs its owner's password. */
export async function protectPdf(
  source: Source,
  protection: PdfProtection,
  output: PdfOutput,
  options: PdfEditOptions = {},
): Promise<PdfEditResult> {
  // A misspelt name must not leave a file less protected than was meant.
  const unknown = Object.keys(protection ?? {}).find((key) => !PROTECTION_KEYS.includes(key));
  if (unknown) throw new QuernError("CONFIG", `a protection has no ${unknown}; use ${PROTECTION_KEYS.join(", ")}`);
  const { cipher = "aes-256", userPassword = "", ownerPassword = "" } = protection ?? {};
  const version = VERSIONS.get(cipher);
  if (!version) throw new QuernError("CONFIG", "the cipher must be aes-256 or aes-128");
  const encryption = await encryptionFor(protection ?? {}, cipher);

  const { warnings } = await editInto(source, output, options, (pdf) => {
    pdf.requireOwner("changing its protection");
    removeSignatures(pdf, "encrypting it", options);
    if (cipher === "aes-128" && !encodePdfDoc((userPassword + ownerPassword).normalize("NFC"))) {
      pdf.host.warn(
        "ENCRYPTED",
        "with AES-128, not every viewer takes a password beyond Western letters; with AES-256 all do",
      );
    }
    return rewrite(pdf, { encryption, version, objectStreams: true });
  });
  return { warnings };
}

async function encryptionFor(protection: PdfProtection, cipher: PdfCipher): Promise<Encryption> {
  const { userPassword: user = "", ownerPassword: owner = "", recipients, allow } = protection;
  if (typeof user !== "string" || typeof owner !== "string")
    throw new QuernError("CONFIG", "a password must be a string");
  if (recipients === undefined) return passwordEncryption({ user, owner }, permissionBits(allow), cipher);
  if (user || owner) throw new QuernError("CONFIG", "a PDF is protected by passwords or for certificates, not both");
  const { certificateEncryption } = await import("./certificate-encryption.js");
  return certificateEncryption(recipients, allow, cipher);
}

/** Removes the encryption and the restrictions. It needs the owner's password. */
export async function unprotectPdf(
  source: Source,
  output: PdfOutput,
  options: PdfEditOptions = {},
): Promise<PdfEditResult> {
  const { warnings } = await editInto(source, output, options, (pdf, { file }) => {
    if (!pdf.access) {
      pdf.host.warn("NOT_ENCRYPTED", "it is not protected, so it was copied as it is");
      return [file];
    }
    pdf.requireOwner("removing its protection");
    removeSignatures(pdf, "decrypting it", options);
    return rewrite(pdf, { encryption: undefined });
  });
  return { warnings };
}
