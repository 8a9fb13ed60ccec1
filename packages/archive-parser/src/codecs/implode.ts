import { History, STEP_BYTES } from "@quern/compression/history";
import { HuffmanCode } from "@quern/compression/huffman";
import type { StreamReader } from "@quern/compression/stream-reader";
import { LowBits } from "./bit-readers.js";

const WINDOW_BYTES = 8192;
const LONGEST_MATCH = 3 + 63 + 255;
const TREES_BYTES = 3 * 257;
const TOKEN_BYTES = 8;
/** Shannon-Fano codes are canonical Huffman codes with every bit flipped. */
const INVERTED = 0xffff;

/** The method of PKZIP 1 (APPNOTE 5.3). */
export async function* explode(
  input: StreamReader,
  size: number,
  hasLargeWindow: boolean,
  hasLiteralTree: boolean,
): AsyncGenerator<Uint8Array> {
  const bits = new LowBits(input);
  await bits.refill(TREES_BYTES);
  const literals = hasLiteralTree ? readTree(bits, 256) : undefined;
  const [lengths, distances] = [readTree(bits, 64), readTree(bits, 64)];
  const lowBits = hasLargeWindow ? 7 : 6;
  // Matches may reach before the start, where there are zeros.
  const history = new History(WINDOW_BYTES);
  history.reserve(WINDOW_BYTES);
  history.append(new Uint8Array(WINDOW_BYTES));
  history.take();

  for (let left = size; left > 0; ) {
    await bits.refill(TOKEN_BYTES);
    history.reserve(STEP_BYTES + LONGEST_MATCH);
    for (const end = history.at + Math.min(left, STEP_BYTES); history.at < end && bits.has(TOKEN_BYTES); ) {
      if (bits.read(1)) {
        history.push(literals ? bits.symbol(literals, INVERTED) : bits.read(8));
        continue;
      }
      const distance = 1 + bits.read(lowBits) + (bits.symbol(distances, INVERTED) << lowBits);
      const length = bits.symbol(lengths, INVERTED);
      history.copy(distance, (literals ? 3 : 2) + length + (length === 63 ? bits.read(8) : 0));
    }
    const chunk = history.take().subarray(0, left);
    left -= chunk.length;
    yield chunk;
  }
}

function readTree(bits: LowBits, symbols: number): HuffmanCode {
  const lengths = new Uint8Array(symbols);
  let at = 0;
  for (let runs = bits.read(8) + 1; runs > 0; runs--) {
    const [length, count] = [bits.read(4) + 1, bits.read(4) + 1];
    lengths.fill(length, at, at + count);
    at += count;
  }
  if (at !== symbols) throw bits.input.damaged("a code table has the wrong size");
  return new HuffmanCode(lengths);
}
