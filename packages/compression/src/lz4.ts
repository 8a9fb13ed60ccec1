import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { History } from "./history.js";
import { nextFrameMagic } from "./skippable-frames.js";
import type { StreamReader } from "./stream-reader.js";
import { STREAM_START, wrongChecksum } from "./unpacking.js";
import { XxHash32 } from "./xxhash.js";

const FRAME = 0x184d2204;
const LEGACY_FRAME = 0x184c2102;
const LEGACY_BLOCK_BYTES = 8 * 2 ** 20;
const WINDOW_BYTES = 65536;
const HAS_DICTIONARY = 1;
const HAS_CHECKSUM = 4;
const HAS_SIZE = 8;
const HAS_BLOCK_CHECKSUMS = 16;
const IS_STORED = 2 ** 31;

/** The LZ4 frame format, and the legacy one that Linux kernels use. */
export async function* decodeLz4(input: StreamReader): AsyncGenerator<Uint8Array> {
  const history = new History(WINDOW_BYTES);
  for (let magic = await nextFrameMagic(input); magic !== undefined; magic = await nextFrameMagic(input)) {
    if (magic !== FRAME && magic !== LEGACY_FRAME) throw input.damaged("a frame is missing");
    input.consume(4);
    history.clear();
    yield STREAM_START;
    yield* magic === FRAME ? decodeFrame(input, history) : decodeLegacyFrame(input, history);
  }
}

async function* decodeFrame(input: StreamReader, history: History): AsyncGenerator<Uint8Array> {
  const [flags = 0, sizes = 0] = await input.take(2);
  await input.take((flags & HAS_SIZE ? 8 : 0) + (flags & HAS_DICTIONARY ? 4 : 0) + 1);
  const blockBytes = 256 << (2 * ((sizes >> 4) & 7));
  const hash = flags & HAS_CHECKSUM ? new XxHash32() : undefined;
  for (let header = u32At(await input.take(4), 0); header !== 0; header = u32At(await input.take(4), 0)) {
    const length = header % IS_STORED;
    if (length > blockBytes) throw input.damaged("a block is too long");
    const packed = await input.take(length);
    history.reserve(blockBytes);
    if (header >= IS_STORED) history.append(packed);
    else decodeLz4Block(packed, history, blockBytes);
    const block = history.take();
    hash?.update(block);
    yield block;
    if (flags & HAS_BLOCK_CHECKSUMS) await input.take(4);
  }
  if (hash && u32At(await input.take(4), 0) !== hash.digest()) throw wrongChecksum();
}

/** It ends where a block's length is too large to be one, and so must be the next frame's magic number. */
async function* decodeLegacyFrame(input: StreamReader, history: History): AsyncGenerator<Uint8Array> {
  while ((await input.fill(5)) && u32At(input.bytes, 0) < 2 * LEGACY_BLOCK_BYTES) {
    const packed = await input.take(u32At(input.consume(4), 0));
    history.reserve(LEGACY_BLOCK_BYTES);
    decodeLz4Block(packed, history, LEGACY_BLOCK_BYTES);
    yield history.take();
  }
}

/** One block without its frame, which may give `most` bytes. */
export function decodeLz4Block(packed: Uint8Array, history: History, most: number): void {
  const end = history.at + most;
  let at = 0;
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15 ? 255 : 0; more === 255; length += more) more = packed[at++] ?? 0;
    if (history.at + length > end) throw corrupt("the LZ4 data is damaged (a block is too long)");
    return length;
  };
  while (at < packed.length) {
    const token = packed[at++] as number;
    const literals = lengthFrom(token >> 4);
    history.appendFrom(packed, at, literals);
    at += literals;
    if (at >= packed.length) return;
    const distance = u16At(packed, at);
    at += 2;
    history.copy(distance, 4 + lengthFrom(token & 15));
  }
}
