import { History } from "@quern/compression/history";
import type { StreamReader } from "@quern/compression/stream-reader";
import { wrongChecksum } from "@quern/compression/unpacking";
import { ByteReader, corrupt, u32At } from "@quern/toolkit/bytes";
import { crc32c } from "../checksums/crc.js";
import { readVarint } from "../varint.js";

const COMPRESSED = 0;
const STORED = 1;
const FIRST_SKIPPABLE = 0x80;
const CRC_MASK = 0xa282ead8;
/** The format allows 64 KiB, but some writers use more. */
const LARGEST_BLOCK = 16 * 2 ** 20;

/** Snappy's framing format. */
export async function* decodeSnappy(input: StreamReader): AsyncGenerator<Uint8Array> {
  const history = new History(0);
  let isSound = true;
  while (await input.fill(1)) {
    const header = u32At(await input.take(4), 0);
    const type = header & 255;
    const data = await input.take(header >>> 8);
    if (type >= FIRST_SKIPPABLE) continue;
    if (type !== COMPRESSED && type !== STORED) throw input.damaged("a chunk has no known type");
    const block = type === STORED ? data.subarray(4) : decodeBlock(data.subarray(4), history);
    const crc = crc32c(block);
    if ((((crc >>> 15) | (crc << 17)) + CRC_MASK) >>> 0 !== u32At(data, 0)) isSound = false;
    yield block;
  }
  if (!isSound) throw wrongChecksum();
}

function decodeBlock(packed: Uint8Array, history: History): Uint8Array {
  const reader = new ByteReader(packed, "a Snappy block");
  const size = readVarint(reader);
  if (!(size <= LARGEST_BLOCK)) throw corrupt("the Snappy data is damaged (a block is too long)");
  history.clear();
  history.reserve(size);
  while (history.at < size) {
    const tag = reader.u8();
    const kind = tag & 3;
    const value = tag >> 2;
    if (kind === 0) {
      const length = 1 + (value < 60 ? value : u32At(reader.take(value - 59), 0));
      if (history.at + length > size) break;
      history.appendFrom(packed, reader.skip(length), length);
    } else if (kind === 1) history.copy(((value >> 3) << 8) | reader.u8(), 4 + (value & 7));
    else history.copy(kind === 2 ? reader.u16() : reader.u32(), 1 + value);
  }
  if (history.at !== size) throw corrupt("the Snappy data is damaged (a block has the wrong size)");
  return history.take();
}
