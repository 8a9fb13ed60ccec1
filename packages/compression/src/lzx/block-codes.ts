import { HuffmanCode } from "../huffman.js";
import type { WordBits } from "./word-bits.js";

export const LITERALS = 256;
export const LENGTH_SYMBOLS = 249;

const PRETREE_SYMBOLS = 20;
const ALIGNED_SYMBOLS = 8;
const SHORT_ZERO_RUN = 17;
const LONG_ZERO_RUN = 18;
const SAME_RUN = 19;

export interface BlockCodes {
  readonly main: HuffmanCode;
  readonly length: HuffmanCode;
  readonly aligned: HuffmanCode | undefined;
}

/** [MS-PATCH] 2.3.2 and 2.5. The lengths are those of the previous block, and are changed in place. */
export function readBlockCodes(bits: WordBits, isAligned: boolean, main: Uint8Array, length: Uint8Array): BlockCodes {
  const aligned = isAligned ? readPlainCode(bits, ALIGNED_SYMBOLS, 3) : undefined;
  updateLengths(bits, main.subarray(0, LITERALS));
  updateLengths(bits, main.subarray(LITERALS));
  updateLengths(bits, length);
  return { main: new HuffmanCode(main), length: new HuffmanCode(length), aligned };
}

function readPlainCode(bits: WordBits, symbols: number, width: number): HuffmanCode {
  return new HuffmanCode(Uint8Array.from({ length: symbols }, () => bits.read(width)));
}

function updateLengths(bits: WordBits, lengths: Uint8Array): void {
  const pretree = readPlainCode(bits, PRETREE_SYMBOLS, 4);
  for (let at = 0; at < lengths.length; ) {
    const code = bits.symbol(pretree);
    let run = 1;
    let length = 0;
    if (code === SHORT_ZERO_RUN) run = 4 + bits.read(4);
    else if (code === LONG_ZERO_RUN) run = 20 + bits.read(5);
    else {
      if (code === SAME_RUN) run = 4 + bits.read(1);
      const delta = code === SAME_RUN ? bits.symbol(pretree) : code;
      length = ((lengths[at] as number) + 34 - delta) % 17;
    }
    lengths.fill(length, at, at + run);
    at += run;
  }
}
