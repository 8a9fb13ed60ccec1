// The encryption dictionary of the standard security handler (7.6.4), revisions 4 and 6.
import { createCipheriv, randomBytes } from "node:crypto";
import { QuernError } from "@quern/core";
import { encodePdfDoc } from "@quern/pdf-parser/internal/objects";
import {
  digest,
  FileCipher,
  hashPassword,
  PADDING,
  rc4Rounds,
  saslPrep,
  stretch,
} from "@quern/pdf-parser/internal/security";
import { dictOf, type Entries } from "../objects/values.js";
import { cryptFilterEntries, type Encryption, type PdfCipher } from "./encryption.js";
import { PERMISSION_BITS } from "./permissions.js";

/** Bits 7, 8 and 13 to 32 of the permissions are reserved, and must be set (Table 22). */
const RESERVED_BITS = ~PERMISSION_BITS & ~0b11;
const MAX_PASSWORD_BYTES = { "aes-128": 32, "aes-256": 127 };
const NOTHING = new Uint8Array(0);

export interface Passwords {
  readonly user: string;
  /** Empty if none was given. */
  readonly owner: string;
}

export function passwordEncryption(passwords: Passwords, allowed: number, cipher: PdfCipher): Encryption {
  const user = bytesOfPassword(passwords.user, cipher);
  const given = bytesOfPassword(passwords.owner, cipher);
  if (user.length + given.length === 0 && allowed === PERMISSION_BITS) {
    throw new QuernError("CONFIG", "give a user password, an owner password or recipients");
  }
  if (allowed !== PERMISSION_BITS && (given.length === 0 || given.equals(user))) {
    const fault = given.length === 0 ? "an owner password" : "an owner password that differs from the user password";
    throw new QuernError(
      "CONFIG",
      `restrictions need ${fault}: permissions bind only those who open the file with the user password, and whoever opens it as its owner may do everything`,
    );
  }
  const owner = given.length > 0 ? given : user;
  const P = RESERVED_BITS | allowed;
  const fileId = randomBytes(16);
  const { key, entries } = cipher === "aes-256" ? revision6(user, owner, P) : revision4(user, owner, P, fileId);
  const filter = { AuthEvent: "DocOpen", Length: key.length };
  const dict = dictOf({ Filter: "Standard", ...cryptFilterEntries(cipher, "StdCF", filter), P, ...entries });
  return { dict, fileId, cipher: new FileCipher(dict, key) };
}

/** Revision 4 has passwords in PDFDocEncoding. Where that lacks a character, UTF-8 is what most readers try. */
function bytesOfPassword(password: string, cipher: PdfCipher): Buffer {
  const composed = password.normalize("NFC");
  const bytes = cipher === "aes-256" ? saslPrep(password) : (encodePdfDoc(composed) ?? composed);
  return Buffer.from(bytes).subarray(0, MAX_PASSWORD_BYTES[cipher]);
}

/** Algorithms 2, 3 and 5. */
function revision4(user: Buffer, owner: Buffer, P: number, fileId: Buffer): { key: Uint8Array; entries: Entries } {
  const [R, KEY_BYTES] = [4, 16];
  const padded = (password: Buffer): Buffer => Buffer.concat([password, PADDING], PADDING.length);
  const O = rc4Rounds(stretch(padded(owner), KEY_BYTES, R), padded(user), R);
  const permissions = Buffer.alloc(4);
  permissions.writeInt32LE(P);
  const key = stretch(Buffer.concat([padded(user), O, permissions, fileId]), KEY_BYTES, R);
  const U = Buffer.concat([rc4Rounds(key, digest("md5", PADDING, fileId), R), Buffer.alloc(16)]);
  return { key, entries: { R, O, U } };
}

/** Algorithms 8, 9 and 10. */
function revision6(user: Buffer, owner: Buffer, P: number): { key: Uint8Array; entries: Entries } {
  const R = 6;
  const key = randomBytes(32);
  // With a zero vector, one block in CBC is the same as in ECB, which Algorithm 10 asks for.
  const encrypt = (withKey: Uint8Array, data: Uint8Array): Buffer =>
    createCipheriv("aes-256-cbc", withKey, Buffer.alloc(16)).setAutoPadding(false).update(data);
  const entriesFor = (password: Buffer, extra: Uint8Array): [check: Buffer, wrappedKey: Buffer] => {
    const [validationSalt, keySalt] = [randomBytes(8), randomBytes(8)];
    const check = Buffer.concat([hashPassword(password, validationSalt, extra, R), validationSalt, keySalt]);
    return [check, encrypt(hashPassword(password, keySalt, extra, R), key)];
  };
  const [U, UE] = entriesFor(user, NOTHING);
  const [O, OE] = entriesFor(owner, U);
  // The permissions in 64 bits, T for "the metadata is encrypted", a fixed mark, and four random bytes.
  const permissions = Buffer.concat([Buffer.alloc(8, 0xff), Buffer.from("Tadb"), randomBytes(4)]);
  permissions.writeInt32LE(P);
  return { key, entries: { R, O, U, OE, UE, Perms: encrypt(key, permissions) } };
}
