import { createDecipheriv } from "node:crypto";
import type { Chunks } from "@quern/compression/stream-reader";

/** AES in CBC mode without padding, as 7z and RAR use it. */
export async function* decryptCbc(chunks: Chunks, key: Uint8Array, iv: Uint8Array): AsyncGenerator<Uint8Array> {
  const cipher = createDecipheriv(`aes-${key.length * 8}-cbc`, key, iv).setAutoPadding(false);
  for await (const chunk of chunks) yield cipher.update(chunk);
}
