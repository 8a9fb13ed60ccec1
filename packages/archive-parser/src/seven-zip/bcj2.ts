import { STEP_BYTES } from "@quern/compression/history";
import { type Chunks, StreamReader } from "@quern/compression/stream-reader";
import { u32At } from "@quern/toolkit/bytes";
import { EVEN_ODDS, RANGE_START_BYTES, RangeDecoder } from "../codecs/lzma/range-decoder.js";

const CALL = 0xe8;
const JUMP = 0xe9;
/** How much of the code is decoded in one step; it bounds what the other three streams must have at hand. */
const CODE_STEP_BYTES = STEP_BYTES / 16;

/** Joins x86 code that was split into four streams: the code, call targets, jump targets, and which were moved. */
export async function* decodeBcj2(streams: readonly Chunks[], size: number): AsyncGenerator<Uint8Array> {
  const readers = [0, 1, 2, 3].map((index) => new StreamReader(streams[index] ?? [], "the BCJ2 data"));
  const [code, calls, jumps, choices] = readers as [StreamReader, StreamReader, StreamReader, StreamReader];
  const odds = new Uint16Array(258).fill(EVEN_ODDS);
  const range = new RangeDecoder();
  try {
    range.start(await choices.take(RANGE_START_BYTES));
    for (let position = 0, previous = 0; position < size && (await code.fill(1)); ) {
      for (const side of [calls, jumps, choices]) await side.fill(4 * CODE_STEP_BYTES);
      range.resume(choices.bytes);
      const output = Buffer.alloc(5 * CODE_STEP_BYTES);
      let at = 0;
      for (const byte of code.consume(CODE_STEP_BYTES)) {
        output[at++] = byte;
        const isBranch = byte === CALL || byte === JUMP || (previous === 0x0f && byte >> 4 === 8);
        if (isBranch && range.bit(odds, byte === CALL ? previous : byte === JUMP ? 256 : 257)) {
          const target = u32At(Uint8Array.from((byte === CALL ? calls : jumps).consume(4)).reverse(), 0);
          at = output.writeInt32LE((target - (position + at + 4)) | 0, at);
        }
        previous = output[at - 1] as number;
      }
      choices.consume(range.at);
      position += at;
      yield output.subarray(0, at);
    }
  } finally {
    for (const reader of readers) await reader.close();
  }
}
