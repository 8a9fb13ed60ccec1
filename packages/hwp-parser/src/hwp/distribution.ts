// After Hancom's "Documents for distribution" (배포용 문서). Anyone may read such a file: its key is stored in it.
import { createDecipheriv } from "node:crypto";
import { ByteReader, u32At } from "@quern/toolkit/bytes";

const RECORD_HEADER_BYTES = 4;
const KEY_RECORD_BYTES = 256;
const SEED_BYTES = 4;
const AES_BYTES = 16;

/** A section of `ViewText`: a record that holds the key, scrambled by Microsoft C's `rand`, then the rest under AES. */
export function openDistributedSection(stream: Uint8Array): Uint8Array {
  const reader = new ByteReader(stream, "a section's key", RECORD_HEADER_BYTES);
  const record = Uint8Array.from(reader.take(KEY_RECORD_BYTES));
  const seed = u32At(record, 0);
  let state = seed;
  const random = (): number => {
    state = (Math.imul(state, 214_013) + 2_531_011) | 0;
    return (state >> 16) & 0x7fff;
  };
  for (let at = 0; at < record.length; ) {
    const mask = random() & 0xff;
    for (let left = (random() & 0xf) + 1; left > 0 && at < record.length; left--, at++)
      record[at] = (record[at] as number) ^ mask;
  }
  const keyAt = SEED_BYTES + (seed & 0xf);
  const cipher = createDecipheriv("aes-128-ecb", record.subarray(keyAt, keyAt + AES_BYTES), null).setAutoPadding(false);
  return cipher.update(reader.take(reader.remaining - (reader.remaining % AES_BYTES)));
}
