import { crc32 } from "node:zlib";
import { History, STEP_BYTES } from "@quern/compression/history";
import type { StreamReader } from "@quern/compression/stream-reader";
import { STREAM_START, wrongChecksum } from "@quern/compression/unpacking";
import { u32At } from "@quern/toolkit/bytes";
import { LONGEST_MATCH, LzmaModel } from "./model.js";
import { RANGE_START_BYTES, RangeDecoder } from "./range-decoder.js";

/** More than one literal or match can take. */
const TOKEN_BYTES = 32;
const SMALLEST_DICTIONARY = 4096;
const UNKNOWN_SIZE = Number.POSITIVE_INFINITY;
const LZIP_MAGIC = "LZIP";
const LZIP_PROPERTIES = 0x5d;
const LZIP_TRAILER_BYTES = 20;

/** A raw LZMA stream, up to `size` bytes or an end marker. `header` is the properties and the dictionary size. */
export async function* decodeLzma(input: StreamReader, header: Uint8Array, size: number): AsyncGenerator<Uint8Array> {
  const model = new LzmaModel(header[0] ?? 0);
  const history = new History(Math.max(Math.min(u32At(header, 1), size), SMALLEST_DICTIONARY));
  const range = new RangeDecoder();
  if (!range.start(await input.take(RANGE_START_BYTES))) throw input.damaged("it does not start as LZMA does");
  for (let left = size, isEnded = false; left > 0 && !isEnded; ) {
    const margin = (await input.fill(TOKEN_BYTES)) ? TOKEN_BYTES : 0;
    const step = Math.min(left, STEP_BYTES);
    history.reserve(step + LONGEST_MATCH);
    range.resume(input.bytes);
    isEnded = model.decode(range, history, step, input.bytes.length - margin);
    const chunk = history.take().subarray(0, left);
    const isOverrun = input.consume(range.at).length < range.at;
    left -= chunk.length;
    yield chunk;
    if (isOverrun) throw input.cutShort();
  }
}

/** The .lzma file that came before xz. */
export async function* decodeLzmaFile(input: StreamReader): AsyncGenerator<Uint8Array> {
  const header = Uint8Array.from(await input.take(13));
  const size = u32At(header, 5) + u32At(header, 9) * 2 ** 32;
  yield* decodeLzma(input, header, Number.isSafeInteger(size) ? size : UNKNOWN_SIZE);
}

/** All the members of an lzip file. */
export async function* decodeLzip(input: StreamReader): AsyncGenerator<Uint8Array> {
  while (await input.continuesWith(LZIP_MAGIC)) {
    yield STREAM_START;
    const header = Buffer.of(LZIP_PROPERTIES, 0, 0, 0, 0);
    header.writeUInt32LE(2 ** (((await input.take(6))[5] as number) & 31), 1);
    let crc = 0;
    for await (const chunk of decodeLzma(input, header, UNKNOWN_SIZE)) {
      if (chunk.length > 0) crc = crc32(chunk, crc);
      yield chunk;
    }
    if (u32At(await input.take(LZIP_TRAILER_BYTES), 0) !== crc) throw wrongChecksum();
  }
}
