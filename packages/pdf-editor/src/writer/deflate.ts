import { deflateSync } from "node:zlib";

/** The highest of zlib's fast levels. Structure is a small share of a file, so more effort gains about 1%. */
const LEVEL = 3;
const [MIN_WINDOW_BITS, MAX_WINDOW_BITS] = [9, 15];

/** For object streams and cross-reference streams. Most are short, and setting up zlib's usual tables would cost most. */
export function deflateStructure(data: Uint8Array): Buffer {
  const windowBits = Math.max(MIN_WINDOW_BITS, Math.min(MAX_WINDOW_BITS, Math.ceil(Math.log2(data.length))));
  return deflateSync(data, { level: LEVEL, windowBits, memLevel: windowBits - 7, chunkSize: 64 + (data.length >> 1) });
}
