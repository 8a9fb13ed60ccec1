// The steps of the standard security handler (7.6.4) that both opening and protecting a file take.
import { createCipheriv } from "node:crypto";
import { rc4 } from "@quern/encryption/rc4";
import { digest } from "./ciphers.js";

/** Fills a password up to 32 bytes, before revision 5. */
export const PADDING = Buffer.from("28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a", "hex");

/** The repeated MD5 of Algorithms 2 and 3. */
export function stretch(seed: Uint8Array, length: number, revision: number): Uint8Array {
  let hash = digest("md5", seed).subarray(0, length);
  for (let round = 0; round < (revision >= 3 ? 50 : 0); round++) hash = digest("md5", hash).subarray(0, length);
  return hash;
}

/** The repeated RC4 of Algorithms 3, 5 and 7. It is its own inverse. */
export function rc4Rounds(key: Uint8Array, data: Uint8Array, revision: number): Uint8Array {
  let result = data;
  for (let round = revision >= 3 ? 19 : 0; round >= 0; round--) {
    const roundKey = key.map((byte) => byte ^ round);
    result = rc4(roundKey, result);
  }
  return result;
}

/** Algorithm 2.B. Revision 5 stops after the first step. */
export function hashPassword(password: Uint8Array, salt: Uint8Array, extra: Uint8Array, revision: number): Buffer {
  let hash = digest("sha256", password, salt, extra);
  for (let round = 1, done = revision === 5; !done; round++) {
    const unit = Buffer.concat([password, hash, extra]);
    const cipher = createCipheriv("aes-128-cbc", hash.subarray(0, 16), hash.subarray(16, 32)).setAutoPadding(false);
    const encrypted = cipher.update(Buffer.alloc(unit.length * 64, unit));
    const remainder = encrypted.subarray(0, 16).reduce((sum, byte) => sum + byte) % 3;
    hash = digest(`sha${256 + 128 * remainder}`, encrypted);
    done = round >= 64 && (encrypted.at(-1) ?? 0) <= round - 32;
  }
  return hash.subarray(0, 32);
}

/** The mapping and normalisation of SASLprep (RFC 4013). */
export function saslPrep(password: string): string {
  return password
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/\p{Zs}/gu, " ")
    .normalize("NFKC");
}
