import { HuffmanCode } from "@quern/compression/huffman";
import type { HighBits } from "./bit-readers.js";

const GROUP_SYMBOLS = 50;
const LONGEST_CODE = 20;
const RUN_B = 1;

/** Decodes a block's symbols into the low bytes of `block`, and returns their count. */
export function readSymbols(bits: HighBits, block: Int32Array): number {
  const front = readUsedBytes(bits);
  const endOfBlock = front.length + 1;
  const codeCount = bits.read(3);
  const selectors = readSelectors(bits, codeCount);
  const codes = Array.from({ length: codeCount }, () => readCode(bits, endOfBlock + 1));
  let size = 0;
  let run = 0;
  let weight = 1;
  for (const selector of selectors) {
    const code = codes[selector] as HuffmanCode;
    for (let left = GROUP_SYMBOLS; left > 0; left--) {
      const symbol = bits.symbol(code);
      if (symbol <= RUN_B) {
        run += weight << symbol;
        weight <<= 1;
        if (run > block.length) throw bits.input.damaged("a block is too long");
        continue;
      }
      if (size + run + (symbol === endOfBlock ? 0 : 1) > block.length) throw bits.input.damaged("a block is too long");
      for (const byte = front[0] as number; run > 0; run--) block[size++] = byte;
      weight = 1;
      if (symbol === endOfBlock) return size;
      block[size++] = moveToFront(front, symbol - 1);
    }
  }
  throw bits.input.damaged("a block has no end");
}

/** Undoes the Burrows-Wheeler transform: each item gets the index of the next above its own byte. */
export function linkBlock(block: Int32Array, size: number): void {
  const starts = new Int32Array(257);
  for (let at = 0; at < size; at++)
    starts[(block[at] as number) + 1] = (starts[(block[at] as number) + 1] as number) + 1;
  for (let byte = 1; byte < 256; byte++) starts[byte] = (starts[byte] as number) + (starts[byte - 1] as number);
  for (let at = 0; at < size; at++) {
    const byte = (block[at] as number) & 255;
    const slot = starts[byte] as number;
    starts[byte] = slot + 1;
    block[slot] = (block[slot] as number) | (at << 8);
  }
}

function readUsedBytes(bits: HighBits): Uint8Array {
  const used: number[] = [];
  const rows = bits.read(16);
  for (let row = 0; row < 16; row++) {
    const columns = rows & (0x8000 >> row) ? bits.read(16) : 0;
    for (let column = 0; column < 16; column++) if (columns & (0x8000 >> column)) used.push(row * 16 + column);
  }
  return Uint8Array.from(used);
}

function readSelectors(bits: HighBits, codeCount: number): Uint8Array {
  const front = Uint8Array.from({ length: codeCount }, (_, index) => index);
  return new Uint8Array(bits.read(15)).map(() => {
    let rank = 0;
    while (rank < codeCount && bits.read(1)) rank++;
    if (rank === codeCount) throw bits.input.damaged("a block names a code that it lacks");
    return moveToFront(front, rank);
  });
}

function readCode(bits: HighBits, symbols: number): HuffmanCode {
  let length = bits.read(5);
  const lengths = new Uint8Array(symbols).map(() => {
    while (bits.read(1)) length += bits.read(1) ? -1 : 1;
    if (length < 1 || length > LONGEST_CODE) throw bits.input.damaged("a code has an impossible length");
    return length;
  });
  return new HuffmanCode(lengths);
}

function moveToFront(list: Uint8Array, rank: number): number {
  const value = list[rank] as number;
  if (rank > 24) list.copyWithin(1, 0, rank);
  else for (let at = rank; at > 0; at--) list[at] = list[at - 1] as number;
  list[0] = value;
  return value;
}
