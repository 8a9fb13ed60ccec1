import { decodeSnappyBlock } from "@quern/compression/snappy-block";
import type { StreamReader } from "@quern/compression/stream-reader";
import { wrongChecksum } from "@quern/compression/unpacking";
import { u32At } from "@quern/toolkit/bytes";
import { crc32c } from "../checksums/crc.js";

const COMPRESSED = 0;
const STORED = 1;
const FIRST_SKIPPABLE = 0x80;
const CRC_MASK = 0xa282ead8;

/** Snappy's framing format. */
export async function* decodeSnappy(input: StreamReader): AsyncGenerator<Uint8Array> {
  let isSound = true;
  while (await input.fill(1)) {
    const header = u32At(await input.take(4), 0);
    const type = header & 255;
    const data = await input.take(header >>> 8);
    if (type >= FIRST_SKIPPABLE) continue;
    if (type !== COMPRESSED && type !== STORED) throw input.damaged("a chunk has no known type");
    const block = type === STORED ? data.subarray(4) : decodeSnappyBlock(data.subarray(4));
    const crc = crc32c(block);
    if ((((crc >>> 15) | (crc << 17)) + CRC_MASK) >>> 0 !== u32At(data, 0)) isSound = false;
    yield block;
  }
  if (!isSound) throw wrongChecksum();
}
