import { STEP_BYTES } from "@quern/compression/history";
import type { StreamReader } from "@quern/compression/stream-reader";
import { STREAM_START, wrongChecksum } from "@quern/compression/unpacking";
import { QuernError } from "@quern/core";
import { HighBits } from "./bit-readers.js";
import { linkBlock, readSymbols } from "./bzip2-block.js";

const MAGIC = "BZh";
const BLOCK_MAGIC = 0x314159265359;
const END_MAGIC = 0x177245385090;
const BYTES_PER_LEVEL = 100_000;
/** A symbol takes at most 20 bits; the tables take the rest. */
const packedBound = (size: number): number => size * 2.5 + 65536;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
});

/** All the streams of a bzip2 file; parallel compressors write one for each block. */
export async function* decodeBzip2(input: StreamReader): AsyncGenerator<Uint8Array> {
  if (!(await input.startsWith(MAGIC))) throw input.damaged("its signature is missing");
  let isSound = true;
  let room = new Int32Array(0);
  do {
    const level = ((await input.take(4))[3] as number) - 48;
    if (level < 1 || level > 9) throw input.damaged("its block size is impossible");
    yield STREAM_START;
    if (room.length < level * BYTES_PER_LEVEL) room = new Int32Array(level * BYTES_PER_LEVEL);
    const block = room.subarray(0, level * BYTES_PER_LEVEL);
    const bits = new HighBits(input);
    for (;;) {
      await bits.refill(packedBound(block.length));
      const magic = bits.read(24) * 2 ** 24 + bits.read(24);
      const crc = bits.read(32) | 0;
      if (magic === END_MAGIC) break;
      if (magic !== BLOCK_MAGIC) throw bits.isOverrun ? input.cutShort() : input.damaged("a block is missing");
      const text = readBlock(bits, block);
      while (text.hasMore) yield text.next();
      if (text.crc !== crc) isSound = false;
    }
    bits.align();
    await bits.refill(0);
  } while (await input.continuesWith(MAGIC));
  if (!isSound) throw wrongChecksum();
}

function readBlock(bits: HighBits, block: Int32Array): BlockText {
  if (bits.read(1)) throw new QuernError("UNSUPPORTED", "it has randomised blocks, from bzip2 0.9.0; pack it again");
  const origin = bits.read(24);
  try {
    const size = readSymbols(bits, block);
    if (origin >= size || bits.isOverrun) throw bits.input.damaged("a block starts outside itself");
    linkBlock(block, size);
    return new BlockText(block, (block[origin] as number) >> 8, size);
  } catch (error) {
    throw bits.isOverrun ? bits.input.cutShort() : error;
  }
}

/** Follows the links of a block, and expands its runs: four equal bytes are followed by a count of more. */
class BlockText {
  #crc = -1;
  #previous = -1;
  #repeats = 0;

  constructor(
    private readonly block: Int32Array,
    private link: number,
    private left: number,
  ) {}

  get hasMore(): boolean {
    return this.left > 0;
  }

  get crc(): number {
    return ~this.#crc;
  }

  next(): Uint8Array {
    const { block } = this;
    const room = Math.min(STEP_BYTES, this.left * 2);
    const output = new Uint8Array(room + 256);
    let { link, left } = this;
    let [previous, repeats, crc, at] = [this.#previous, this.#repeats, this.#crc, 0];
    for (; left > 0 && at < room; left--) {
      const item = block[link] as number;
      const byte = item & 255;
      link = item >> 8;
      if (repeats === 4) {
        for (const end = at + byte; at < end; at++) output[at] = previous;
        repeats = 0;
        continue;
      }
      repeats = byte === previous ? repeats + 1 : 1;
      output[at++] = previous = byte;
    }
    for (let index = 0; index < at; index++)
      crc = (crc << 8) ^ (CRC_TABLE[(crc >>> 24) ^ (output[index] as number)] as number);
    [this.link, this.left, this.#previous, this.#repeats, this.#crc] = [link, left, previous, repeats, crc];
    return output.subarray(0, at);
  }
}
