import { History, STEP_BYTES } from "@quern/compression/history";
import { HuffmanCode } from "@quern/compression/huffman";
import type { StreamReader } from "@quern/compression/stream-reader";
import { LowBits } from "./bit-readers.js";

const STORED = 0;
const FIXED = 1;
const DYNAMIC = 2;
const END_OF_BLOCK = 256;
const LONG_MATCH = 285;
const LONGEST_MATCH = 65538;
const WINDOW_BYTES = 65536;
/** More than a block's header, with a stored block's data. */
const BLOCK_INPUT_BYTES = 66 * 1024;
const TOKEN_BYTES = 16;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

type Codes = readonly [literals: HuffmanCode, distances: HuffmanCode];

const FIXED_CODES: Codes = [
  new HuffmanCode(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280)),
  new HuffmanCode(new Uint8Array(32).fill(5)),
];

/** RFC 1951 with a 64 KiB window and longer matches. Windows uses it for large ZIP archives; zlib does not read it. */
export async function* inflate64(input: StreamReader): AsyncGenerator<Uint8Array> {
  const bits = new LowBits(input);
  const history = new History(WINDOW_BYTES);
  for (let isLast = false; !isLast; ) {
    await bits.refill(BLOCK_INPUT_BYTES);
    isLast = bits.read(1) === 1;
    const type = bits.read(2);
    if (type > DYNAMIC) throw input.damaged("a block has no known type");
    const codes = type === STORED ? undefined : type === FIXED ? FIXED_CODES : readCodes(bits);
    for (let isDone = false; !isDone; ) {
      history.reserve(STEP_BYTES + LONGEST_MATCH);
      isDone = codes ? decodeTokens(bits, codes, history) : copyStored(bits, history);
      yield history.take();
      await bits.refill(TOKEN_BYTES);
    }
  }
}

function copyStored(bits: LowBits, history: History): true {
  bits.align();
  const length = bits.read(16);
  if ((length ^ bits.read(16)) !== 0xffff) throw bits.input.damaged("a stored block has two lengths");
  for (let done = 0; done < length && !bits.isOverrun; done++) history.push(bits.read(8));
  return true;
}

/** RFC 1951, 3.2.7. */
function readCodes(bits: LowBits): Codes {
  const [literals, distances, stated] = [bits.read(5) + 257, bits.read(5) + 1, bits.read(4) + 4];
  const codeLengths = new Uint8Array(CODE_LENGTH_ORDER.length);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, stated)) codeLengths[symbol] = bits.read(3);
  const code = new HuffmanCode(codeLengths);
  const lengths = new Uint8Array(literals + distances);
  for (let at = 0; at < lengths.length; ) {
    const symbol = bits.symbol(code);
    const run =
      symbol < 16 ? 1 : symbol === 16 ? 3 + bits.read(2) : symbol === 17 ? 3 + bits.read(3) : 11 + bits.read(7);
    lengths.fill(symbol < 16 ? symbol : symbol === 16 ? (lengths[at - 1] ?? 0) : 0, at, at + run);
    at += run;
  }
  return [new HuffmanCode(lengths.subarray(0, literals)), new HuffmanCode(lengths.subarray(literals))];
}

/** True at the end of the block. */
function decodeTokens(bits: LowBits, [literals, distances]: Codes, history: History): boolean {
  for (const end = history.at + STEP_BYTES; history.at < end && bits.has(TOKEN_BYTES); ) {
    const symbol = bits.symbol(literals);
    if (symbol === END_OF_BLOCK) return true;
    if (symbol < END_OF_BLOCK) history.push(symbol);
    else {
      const length = 3 + (symbol === LONG_MATCH ? bits.read(16) : readRanged(bits, symbol - 257, 2));
      history.copy(1 + readRanged(bits, bits.symbol(distances), 1), length);
    }
  }
  return false;
}

/** RFC 1951, 3.2.5: each group of 2^`groupBits` codes has one more extra bit than the group before. */
function readRanged(bits: LowBits, code: number, groupBits: number): number {
  const extra = (code >> groupBits) - 1;
  const group = 1 << groupBits;
  return extra <= 0 ? code : ((group + (code & (group - 1))) << extra) + bits.read(extra);
}
