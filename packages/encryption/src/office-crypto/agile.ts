import { corrupt } from "@quern/toolkit/bytes";
import { type AgileParameters, readAgileInfo } from "./agile-info.js";
import { decryptBlocks } from "./block-cipher.js";
import { blockNumber, digest, spinPassword } from "./password-hash.js";

/** The secret key of Agile encryption, with the salt, hash and cipher of `keyData`. */
export interface AgileKey extends AgileParameters {
  readonly key: Uint8Array;
  /** The hash of the salt and a segment's number, fitted to the block size. */
  segmentIv(index: number): Uint8Array;
  /** Decrypts the whole blocks of `data`, and keeps their padding. */
  decrypt(iv: Uint8Array, data: Uint8Array): Uint8Array;
}

// [MS-OFFCRYPTO] 2.3.4.13
const VERIFIER_BLOCK = Buffer.from("fea7d2763b4b9e79", "hex");
const VERIFIER_HASH_BLOCK = Buffer.from("d7aa0f6d3061344e", "hex");
const KEY_BLOCK = Buffer.from("146e0be7abacd0d6", "hex");
const FILLER = 0x36;

/**
 * The secret key in an Agile EncryptionInfo (the bytes from 04 00 04 00 40 00 00 00), or undefined if the password
 * is wrong. `check` is called now and then while the password is hashed, and may throw to stop that.
 */
export function unlockAgile(
  info: Uint8Array,
  password: string,
  check?: (rounds: number) => void,
): AgileKey | undefined {
  const { keyData, passwordKey, spinCount, ...encrypted } = readAgileInfo(info);
  const { hash, salt, keyBytes } = passwordKey;
  const spun = spinPassword(hash, salt, password, spinCount, check);
  const open = (block: Uint8Array, data: Uint8Array): Buffer =>
    decrypt(passwordKey, fit(digest(hash, spun, block), keyBytes), salt, data);

  const expected = digest(hash, open(VERIFIER_BLOCK, encrypted.verifier).subarray(0, salt.length));
  if (!expected.equals(open(VERIFIER_HASH_BLOCK, encrypted.verifierHash).subarray(0, expected.length))) {
    return undefined;
  }
  const key = open(KEY_BLOCK, encrypted.encryptedKey).subarray(0, keyData.keyBytes);
  if (key.length < keyData.keyBytes) throw corrupt("the encryption header's key is cut short");
  return {
    ...keyData,
    key,
    segmentIv: (index) => fit(digest(keyData.hash, keyData.salt, blockNumber(index)), keyData.blockSize),
    decrypt: (iv, data) => decrypt(keyData, key, iv, data),
  };
}

function decrypt({ cipher, blockSize }: AgileParameters, key: Uint8Array, iv: Uint8Array, data: Uint8Array): Buffer {
  return decryptBlocks(cipher, blockSize, key, fit(iv, blockSize), data);
}

/** 2.3.4.11 and 2.3.4.12: keys and initialisation vectors are cut or filled to their size. */
function fit(bytes: Uint8Array, size: number): Buffer {
  const fitted = Buffer.alloc(size, FILLER);
  fitted.set(bytes.subarray(0, size));
  return fitted;
}
