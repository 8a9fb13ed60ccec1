import { HuffmanCode } from "@quern/compression/huffman";
import type { HighBits } from "../../codecs/bit-readers.js";

const LENGTH_SYMBOLS = 20;
const ESCAPE = 15;

export interface Codes {
  readonly main: HuffmanCode;
  readonly distance: HuffmanCode;
  /** For the last four bits of a distance. */
  readonly lowDistance: HuffmanCode;
  readonly repeatLength: HuffmanCode;
}

/** Reads a block's four codes, whose sizes are given. What is stored is added to `lengths`, which is changed in place. */
export function readCodes(bits: HighBits, lengths: Uint8Array, sizes: readonly [number, number, number]): Codes {
  const code = readLengthCode(bits);
  for (let at = 0; at < lengths.length; ) {
    const symbol = bits.symbol(code);
    const run = symbol < 16 ? 1 : symbol % 2 === 0 ? 3 + bits.read(3) : 11 + bits.read(7);
    const length = symbol < 16 ? (symbol + (lengths[at] as number)) & 15 : symbol < 18 ? (lengths[at - 1] ?? 0) : 0;
    lengths.fill(length, at, at + run);
    at += run;
  }
  let end = 0;
  const next = (size: number): HuffmanCode => {
    end += size;
    return new HuffmanCode(lengths.subarray(end - size, end));
  };
  return {
    main: next(sizes[0]),
    distance: next(sizes[1]),
    lowDistance: next(sizes[2]),
    repeatLength: next(lengths.length - end),
  };
}

function readLengthCode(bits: HighBits): HuffmanCode {
  const lengths = new Uint8Array(LENGTH_SYMBOLS);
  for (let at = 0; at < LENGTH_SYMBOLS; ) {
    const length = bits.read(4);
    const zeros = length === ESCAPE ? bits.read(4) : 0;
    if (zeros > 0) at += zeros + 2;
    else lengths[at++] = length;
  }
  return new HuffmanCode(lengths);
}

/** A length less its minimum: from the ninth slot on, each four have one more extra bit. */
export function readLength(bits: HighBits, slot: number): number {
  const extra = (slot >> 2) - 1;
  return extra <= 0 ? slot : ((4 | (slot & 3)) << extra) + bits.read(extra);
}
