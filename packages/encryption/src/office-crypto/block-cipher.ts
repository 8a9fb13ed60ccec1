import { createDecipheriv } from "node:crypto";

/** Decrypts the whole blocks of `data`. Office pads with arbitrary bytes, so none are removed. */
export function decryptBlocks(
  cipher: string,
  blockSize: number,
  key: Uint8Array,
  iv: Uint8Array | null,
  data: Uint8Array,
): Buffer {
  const decipher = createDecipheriv(cipher, key, iv).setAutoPadding(false);
  return decipher.update(data.subarray(0, data.length - (data.length % blockSize)));
}
