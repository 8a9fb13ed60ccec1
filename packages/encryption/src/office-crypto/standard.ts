import { QuernError } from "@quern/core";
import { decryptBlocks } from "./block-cipher.js";
import { readCryptoApiHeader } from "./crypto-api-header.js";
import { blockNumber, digest, spinPassword } from "./password-hash.js";

const SPIN_COUNT = 50_000;
const AES_BLOCK_BYTES = 16;
const SHA1_BLOCK_BYTES = 64;
/** By AlgID. Zero leaves the choice to the flags, which can only name AES-128. */
const AES_KEY_BITS: ReadonlyMap<number, number> = new Map([
  [0, 128],
  [0x660e, 128],
  [0x660f, 192],
  [0x6610, 256],
]);

/** [MS-OFFCRYPTO] 2.3.4.5 to 2.3.4.9: a function that decrypts whole blocks, or undefined for a wrong password. */
export function unlockStandard(
  info: Uint8Array,
  password: string,
  check?: (rounds: number) => void,
): ((data: Uint8Array) => Buffer) | undefined {
  const { algorithm, salt, verifier, verifierHash } = readCryptoApiHeader(info, 2 * AES_BLOCK_BYTES);
  const keyBits = AES_KEY_BITS.get(algorithm);
  if (!keyBits) {
    throw new QuernError("ENCRYPTED", `it is encrypted with cipher 0x${algorithm.toString(16)}, which Quern lacks`);
  }
  const final = digest("sha1", spinPassword("sha1", salt, password, SPIN_COUNT, check), blockNumber(0));
  const key = Buffer.concat([paddedHash(final, 0x36), paddedHash(final, 0x5c)], keyBits / 8);
  const decrypt = (data: Uint8Array): Buffer => decryptBlocks(`aes-${keyBits}-ecb`, AES_BLOCK_BYTES, key, null, data);
  const expected = digest("sha1", decrypt(verifier));
  return expected.equals(decrypt(verifierHash).subarray(0, expected.length)) ? decrypt : undefined;
}

function paddedHash(hash: Uint8Array, pad: number): Buffer {
  const block = new Uint8Array(SHA1_BLOCK_BYTES).map((_, at) => pad ^ (hash[at] ?? 0));
  return digest("sha1", block);
}
