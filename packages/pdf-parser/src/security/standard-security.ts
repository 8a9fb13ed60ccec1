// The standard security handler (7.6.4), revisions 2 to 6.
import { QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { encodeInCodePage } from "@quern/toolkit/charset";
import type { Dict } from "../syntax/objects.js";
import { encodePdfDoc } from "../syntax/text-string.js";
import { decryptCbc, digest, encryptsMetadata, keyLength } from "./ciphers.js";
import { hashPassword, PADDING, rc4Rounds, saslPrep, stretch } from "./password-hashes.js";
import type { Credential } from "./permissions.js";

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

    const revision = this.#revision;
    const userPassword = isOwner ? rc4Rounds(stretch(padded, length, revision), ownerHash, revision) : padded;
    const seed = Buffer.concat([userPassword, ownerHash, permissions, this.#fileId, metadataMark]);
    const key = stretch(seed, length, revision);
    const expected = revision === 2 ? PADDING : digest("md5", PADDING, this.#fileId);
    return expected.subarray(0, 16).equals(rc4Rounds(key, this.#user.subarray(0, 16), revision)) ? key : undefined;
  }

  /** Algorithm 2.A. */
  #unwrapKey(password: Uint8Array, isOwner: boolean): Uint8Array | undefined {
    const stored = isOwner ? this.#owner : this.#user;
    const extra = isOwner ? this.#user.subarray(0, SALTED_LENGTH) : NOTHING;
    const hashWithSaltAt = (at: number): Buffer =>
      hashPassword(
        password.subarray(0, LONGEST_PASSWORD),
        stored.subarray(at, at + SALT_LENGTH),
        extra,
        this.#revision,
      );
    if (!hashWithSaltAt(HASH_LENGTH).equals(stored.subarray(0, HASH_LENGTH))) return undefined;
    const wrapped = this.#encrypt.bytes(isOwner ? "OE" : "UE") ?? NOTHING;
    if (wrapped.length < HASH_LENGTH) throw corrupt("its encryption data is damaged");
    return decryptCbc(hashWithSaltAt(HASH_LENGTH + SALT_LENGTH), new Uint8Array(16), wrapped.subarray(0, HASH_LENGTH));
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
  const composed = password.normalize("NFC");
  const spellings = [
    ...[saslPrep(password), password, composed, password.normalize("NFD")].map((form) => Buffer.from(form)),
    Buffer.from(encodePdfDoc(composed) ?? Buffer.from(composed)),
    Buffer.from(composed, /[\u0100-\uffff]/.test(composed) ? "utf8" : "latin1"),
    ...(/[^\0-\x7f]/.test(composed) ? CODE_PAGES : []).flatMap((codePage) => {
      const bytes = encodeInCodePage(composed, codePage);
      return bytes ? [Buffer.from(bytes)] : [];
    }),
  ];
  return spellings.filter((bytes, index) => spellings.findIndex((other) => other.equals(bytes)) === index);
}
