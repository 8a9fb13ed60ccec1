import { ByteReader, corrupt, u32At } from "@quern/toolkit/bytes";

/** The framing format allows 64 KiB, but some writers use more. */
const MAX_BLOCK_BYTES = 16 * 2 ** 20;
/** Three bytes of a copy give at most 64. */
const MAX_EXPANSION = 22;
const LITERAL = 0;
const SHORT_COPY = 1;
const COPY = 2;
/** From this value on, a literal's tag says how many bytes its length takes. */
const FIRST_LONG_LITERAL = 60;

const damaged = (reason: string) => corrupt(`the Snappy data is damaged (${reason})`);

/** One block of Snappy's raw format: its size, then literals and copies. */
export function decodeSnappyBlock(packed: Uint8Array, most = MAX_BLOCK_BYTES): Uint8Array {
  const reader = new ByteReader(packed, "a Snappy block");
  const size = readSize(reader);
  if (!(size <= Math.min(most, packed.length * MAX_EXPANSION))) throw damaged("a block is too long");
  const block = new Uint8Array(size);
  for (let at = 0; at < size; ) {
    const tag = reader.u8();
    const kind = tag & 3;
    const value = tag >> 2;
    let length = kind === SHORT_COPY ? 4 + (value & 7) : 1 + value;
    if (kind === LITERAL && value >= FIRST_LONG_LITERAL)
      length = 1 + u32At(reader.take(value - FIRST_LONG_LITERAL + 1), 0);
    const end = at + length;
    if (end > size) throw damaged("a block has the wrong size");
    if (kind === LITERAL) {
      block.set(reader.take(length), at);
      at = end;
      continue;
    }
    const distance =
      kind === SHORT_COPY ? ((value >> 3) << 8) | reader.u8() : kind === COPY ? reader.u16() : reader.u32();
    if (distance === 0 || distance > at) throw damaged("a copy starts outside its block");
    for (; at < end; at++) block[at] = block[at - distance] as number;
  }
  return block;
}

function readSize(reader: ByteReader): number {
  let size = 0;
  for (let scale = 1, byte = 0x80; byte & 0x80; scale *= 128) {
    byte = reader.u8();
    size += (byte & 127) * scale;
  }
  return size;
}
