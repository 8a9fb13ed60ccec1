import { createCipheriv, createHmac, pbkdf2Sync } from "node:crypto";
import { wrongChecksum } from "@quern/compression/unpacking";
import { accessRange, type RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { chunksOf } from "@quern/toolkit/expansion";

const VERIFIER_BYTES = 2;
const MAC_BYTES = 10;
const ITERATIONS = 1000;
const BLOCK_BYTES = 16;

/** WinZip's AE-1 and AE-2. The decrypted data, or undefined if the password is wrong. */
export function openWinZipAes(
  strength: number,
  raw: RandomAccess,
  password: Uint8Array,
): Iterable<Uint8Array> | undefined {
  if (!(strength >= 1 && strength <= 3)) throw corrupt("its AES header is damaged");
  const keyBytes = 8 + 8 * strength;
  const saltBytes = keyBytes / 2;
  const keys = pbkdf2Sync(password, raw.read(0, saltBytes), ITERATIONS, 2 * keyBytes + VERIFIER_BYTES, "sha1");
  if (!keys.subarray(2 * keyBytes).equals(raw.read(saltBytes, VERIFIER_BYTES))) return undefined;
  const start = saltBytes + VERIFIER_BYTES;
  const data = accessRange(raw, start, raw.size - start - MAC_BYTES);
  return decrypt(
    data,
    keys.subarray(0, keyBytes),
    keys.subarray(keyBytes, 2 * keyBytes),
    raw.read(start + data.size, MAC_BYTES),
  );
}

/** Counter mode with a little-endian counter, which OpenSSL's own does not offer. */
function* decrypt(data: RandomAccess, key: Buffer, macKey: Buffer, mac: Uint8Array): Generator<Uint8Array> {
  const cipher = createCipheriv(`aes-${key.length * 8}-ecb`, key, null);
  const hmac = createHmac("sha1", macKey);
  let counter = 0;
  for (const chunk of chunksOf(data)) {
    hmac.update(chunk);
    const counters = Buffer.alloc(Math.ceil(chunk.length / BLOCK_BYTES) * BLOCK_BYTES);
    for (let at = 0; at < counters.length; at += BLOCK_BYTES) counters.writeUIntLE(++counter, at, 6);
    const plain = cipher.update(counters).subarray(0, chunk.length);
    for (let at = 0; at < chunk.length; at++) plain[at] = (plain[at] as number) ^ (chunk[at] as number);
    yield plain;
  }
  if (!hmac.digest().subarray(0, MAC_BYTES).equals(mac)) throw wrongChecksum();
}
