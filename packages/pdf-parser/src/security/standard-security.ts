// The standard security handler (7.6.4), revisions 2 to 6.
import { createCipheriv } from "node:crypto";
import { QuernError } from "@quern/core";
import { rc4 } from "@quern/encryption/rc4";
import { corrupt } from "@quern/toolkit/bytes";
import { encodeInCodePage } from "@quern/toolkit/charset/encode";
import type { Dict } from "../syntax/objects.js";
import { encodePdfDoc } from "../syntax/text-string.js";
import { decryptCbc, digest, encryptsMetadata, keyLength } from "./ciphers.js";
import type { Credential } from "./permissions.js";

const PADDING = Buffer.from("28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a", "hex");
const HASH_LENGTH = 32;
const SALT_LENGTH = 8;
const SALTED_LENGTH = HASH_LENGTH + 2 * SALT_LENGTH;
const LONGEST_PASSWORD = 127;
const NOTHING = new Uint8Array(0);

export class StandardSecurity {
  readonly #encrypt: Dict;
  readonly #fileId: Uint8Array;
  readonly #revision: number;
  readonly #owner: Uint8Array;
  readonly #user: Uint8Array;
  readonly #permissions: number;

  constructor(encrypt: Dict, fileId: Uint8Array) {
    this.#encrypt = encrypt;
    this.#fileId = fileId;
    this.#revision = encrypt.number("R") ?? 0;
    this.#owner = encrypt.bytes("O") ?? NOTHING;
    this.#user = encrypt.bytes("U") ?? NOTHING;
    this.#permissions = (encrypt.number("P") ?? 0) | 0;
    if (this.#revision < 2 || this.#revision > 6) {
      throw new QuernError("UNSUPPORTED", `it is encrypted with revision ${this.#revision}; Quern knows 2 to 6`);
    }
    const needed = this.#revision >= 5 ? SALTED_LENGTH : HASH_LENGTH / 2;
    if (this.#owner.length < needed || this.#user.length < needed) throw corrupt("its encryption data is damaged");
  }

  /** Undefined if `password` is neither the owner's nor the user's. */
  open(password: string): Credential | undefined {
    const permissions = this.#revision === 2 ? widen(this.#permissions) : this.#permissions;
    for (const spelling of spellingsOf(password)) {
      // An owner's password that is empty was never set, so as in viewers it neither opens the file nor gives rights.
      for (const isOwner of password === "" ? [false] : [true, false]) {
        const key = this.#revision >= 5 ? this.#unwrapKey(spelling, isOwner) : this.#deriveKey(spelling, isOwner);
        if (key) return { key, isOwner, permissions };
      }
    }
    return undefined;
  }

  /** Algorithms 2 and 4 to 7. */
  #deriveKey(password: Uint8Array, isOwner: boolean): Uint8Array | undefined {
    const padded = Buffer.concat([password, PADDING], HASH_LENGTH);
    const ownerHash = this.#owner.subarray(0, HASH_LENGTH);
    const permissions = Buffer.alloc(4);
    permissions.writeInt32LE(this.#permissions);
    const metadataMark = this.#revision >= 4 && !encryptsMetadata(this.#encrypt) ? Buffer.alloc(4, 0xff) : NOTHING;
    const length = Math.min(16, keyLength(this.#encrypt));

    const userPassword = isOwner ? this.#rc4Rounds(this.#stretch(padded, length), ownerHash) : padded;
    const key = this.#stretch(
      Buffer.concat([userPassword, ownerHash, permissions, this.#fileId, metadataMark]),
      length,
    );
    const expected = this.#revision === 2 ? PADDING : digest("md5", PADDING, this.#fileId);
    return expected.subarray(0, 16).equals(this.#rc4Rounds(key, this.#user.subarray(0, 16))) ? key : undefined;
  }

  #stretch(seed: Uint8Array, length: number): Uint8Array {
    let hash = digest("md5", seed).subarray(0, length);
    for (let round = 0; round < (this.#revision >= 3 ? 50 : 0); round++) hash = digest("md5", hash).subarray(0, length);
    return hash;
  }

  #rc4Rounds(key: Uint8Array, data: Uint8Array): Uint8Array {
    let result = data;
    for (let round = this.#revision >= 3 ? 19 : 0; round >= 0; round--) {
      const roundKey = key.map((byte) => byte ^ round);
      result = rc4(roundKey, result);
    }
    return result;
  }

  /** Algorithm 2.A. */
  #unwrapKey(password: Uint8Array, isOwner: boolean): Uint8Array | undefined {
    const stored = isOwner ? this.#owner : this.#user;
    const extra = isOwner ? this.#user.subarray(0, SALTED_LENGTH) : NOTHING;
    const hashWithSaltAt = (at: number): Buffer =>
      this.#hash(password.subarray(0, LONGEST_PASSWORD), stored.subarray(at, at + SALT_LENGTH), extra);
    if (!hashWithSaltAt(HASH_LENGTH).equals(stored.subarray(0, HASH_LENGTH))) return undefined;
    const wrapped = this.#encrypt.bytes(isOwner ? "OE" : "UE") ?? NOTHING;
    if (wrapped.length < HASH_LENGTH) throw corrupt("its encryption data is damaged");
    return decryptCbc(hashWithSaltAt(HASH_LENGTH + SALT_LENGTH), new Uint8Array(16), wrapped.subarray(0, HASH_LENGTH));
  }

  /** Algorithm 2.B. Revision 5 stops after the first step. */
  #hash(password: Uint8Array, salt: Uint8Array, extra: Uint8Array): Buffer {
    let hash = digest("sha256", password, salt, extra);
    for (let round = 1, done = this.#revision === 5; !done; round++) {
      const unit = Buffer.concat([password, hash, extra]);
      const cipher = createCipheriv("aes-128-cbc", hash.subarray(0, 16), hash.subarray(16, 32)).setAutoPadding(false);
      const encrypted = cipher.update(Buffer.alloc(unit.length * 64, unit));
      const remainder = encrypted.subarray(0, 16).reduce((sum, byte) => sum + byte) % 3;
      hash = digest(`sha${256 + 128 * remainder}`, encrypted);
      done = round >= 64 && (encrypted.at(-1) ?? 0) <= round - 32;
    }
    return hash.subarray(0, HASH_LENGTH);
  }
}

/** Revision 2 has four permissions (bits 3 to 6), each of which also stands for one that came later (Table 22). */
function widen(permissions: number): number {
  const bit = (from: number, to: number): number => ((permissions >> (from - 1)) & 1) << (to - 1);
  return (permissions & 0xff) | bit(6, 9) | bit(5, 10) | bit(4, 11) | bit(3, 12);
}

/** Writers on Windows, and in its console, store a password in the code page of the system. */
const CODE_PAGES = [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874, 932, 936, 949, 950, 437, 850, 852, 866];

/** The standard asks for PDFDocEncoding up to revision 4 and for SASLprep after it. Writers do what they can. */
function spellingsOf(password: string): Uint8Array[] {
  const prepared = password
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/\p{Zs}/gu, " ")
    .normalize("NFKC");
  const composed = password.normalize("NFC");
  const spellings = [
    ...[prepared, password, composed, password.normalize("NFD")].map((form) => Buffer.from(form)),
    Buffer.from(encodePdfDoc(composed) ?? Buffer.from(composed)),
    Buffer.from(composed, /[\u0100-\uffff]/.test(composed) ? "utf8" : "latin1"),
    ...(/[^\0-\x7f]/.test(composed) ? CODE_PAGES : []).flatMap((codePage) => {
      const bytes = encodeInCodePage(composed, codePage);
      return bytes ? [Buffer.from(bytes)] : [];
    }),
  ];
  return spellings.filter((bytes, index) => spellings.findIndex((other) => other.equals(bytes)) === index);
}
