import type { ByteReader } from "@quern/toolkit/bytes";

export const LONGEST_VARINT = 10;

/** Seven bits in each byte, from the least significant, as xz, Snappy and RAR 5 write numbers. */
export function readVarint(reader: ByteReader): number {
  let value = 0;
  for (let count = 0, byte = 0x80; byte & 0x80 && count < LONGEST_VARINT; count++) {
    byte = reader.u8();
    value += (byte & 127) * 128 ** count;
  }
  return value;
}
