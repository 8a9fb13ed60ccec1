import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import { Rc4 } from "../rc4.js";
import { readCryptoApiHeader } from "./crypto-api-header.js";
import { blockNumber, digest, passwordBytes } from "./password-hash.js";

/** The key of a doc, xls or ppt file. RC4 starts afresh, with another key, for each numbered block. */
export class Rc4Key {
  readonly #keyOfBlock: (index: number) => Uint8Array;

  constructor(keyOfBlock: (index: number) => Uint8Array) {
    this.#keyOfBlock = keyOfBlock;
  }

  cipher(block: number): Rc4 {
    return new Rc4(this.#keyOfBlock(block));
  }

  decryptBlock(block: number, bytes: Uint8Array): Uint8Array {
    return this.cipher(block).update(bytes);
  }

  /** A decrypted copy of a whole stream. Parts that the format leaves in the clear must be put back. */
  decryptStream(bytes: Uint8Array, blockSize: number): Uint8Array {
    const plain = new Uint8Array(bytes.length);
    for (let start = 0; start < bytes.length; start += blockSize) {
      plain.set(this.decryptBlock(start / blockSize, bytes.subarray(start, start + blockSize)), start);
    }
    return plain;
  }
}

const FIELD_BYTES = 16;
const SHA1_BYTES = 20;
const WEAK_KEY_BYTES = 5;
const FULL_KEY_BYTES = 16;
/** Office 97 reads no more of a password than this. */
const MAX_OLD_PASSWORD_LENGTH = 15;

/** The key in an RC4 or RC4 CryptoAPI header, which starts at its version. Undefined if the password is wrong. */
export function unlockRc4(header: Uint8Array, password: string): Rc4Key | undefined {
  const reader = new ByteReader(header, "the encryption header");
  const [major, minor] = [reader.u16(), reader.u16()];
  if (minor === 2) return unlockCryptoApi(header, password);
  if (major !== 1 || minor !== 1) throw corrupt(`the encryption header has the unknown version ${major}.${minor}`);
  const [salt, verifier, hash] = [reader.take(FIELD_BYTES), reader.take(FIELD_BYTES), reader.take(FIELD_BYTES)];
  const attempt = (text: string): Rc4Key | undefined => verified(office97Key(salt, text), "md5", verifier, hash);
  return attempt(password) ?? attempt(password.slice(0, MAX_OLD_PASSWORD_LENGTH));
}

/** [MS-OFFCRYPTO] 2.3.6.2. */
function office97Key(salt: Uint8Array, password: string): Rc4Key {
  const salted = Buffer.concat([digest("md5", passwordBytes(password)).subarray(0, WEAK_KEY_BYTES), salt]);
  const base = digest("md5", ...Array.from({ length: 16 }, () => salted)).subarray(0, WEAK_KEY_BYTES);
  return new Rc4Key((index) => digest("md5", base, blockNumber(index)));
}

/** [MS-OFFCRYPTO] 2.3.5.2. A key of 40 bits is filled to 128 with zeros; the others are used as they are. */
function unlockCryptoApi(header: Uint8Array, password: string): Rc4Key | undefined {
  const { keyBits, salt, verifier, verifierHash } = readCryptoApiHeader(header, SHA1_BYTES);
  const keyBytes = keyBits / 8 || WEAK_KEY_BYTES;
  if (!Number.isInteger(keyBytes) || keyBytes < WEAK_KEY_BYTES || keyBytes > FULL_KEY_BYTES) {
    throw corrupt(`the encryption header gives a key of ${keyBits} bits`);
  }
  const base = digest("sha1", salt, passwordBytes(password));
  const key = new Rc4Key((index) => {
    const bytes = digest("sha1", base, blockNumber(index)).subarray(0, keyBytes);
    return keyBytes === WEAK_KEY_BYTES ? Buffer.concat([bytes], FULL_KEY_BYTES) : bytes;
  });
  return verified(key, "sha1", verifier, verifierHash);
}

function verified(key: Rc4Key, algorithm: string, verifier: Uint8Array, hash: Uint8Array): Rc4Key | undefined {
  const cipher = key.cipher(0);
  return digest(algorithm, cipher.update(verifier)).equals(cipher.update(hash)) ? key : undefined;
}
