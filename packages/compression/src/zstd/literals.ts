import { ByteReader } from "@quern/toolkit/bytes";
import { BackwardBits, damaged } from "./backward-bits.js";
import { FseTable } from "./fse.js";

export const LARGEST_BLOCK = 128 * 1024;

const RAW = 0;
const RUN = 1;
const WITH_TREE = 2;
const LONGEST_CODE = 11;
const DIRECT_WEIGHTS = 128;

/** The literals of a frame's blocks (RFC 8878, 3.1.1.3.1). A block may use the tree of one before it. */
export class LiteralsDecoder {
  /** For each value of the next bits: the symbol, and in the low four bits its length. */
  #table: Uint16Array | undefined;

  read(reader: ByteReader): Uint8Array {
    const first = reader.u8();
    const [type, format] = [first & 3, (first >> 2) & 3];
    if (type === RAW || type === RUN) {
      const size = format & 1 ? (first >> 4) + 16 * (format === 1 ? reader.u8() : reader.u16()) : first >> 3;
      return type === RAW ? reader.take(size) : new Uint8Array(bounded(size)).fill(reader.u8());
    }
    const width = format < 2 ? 10 : 6 + 4 * format;
    const sizes =
      (first >> 4) + 16 * reader.take(Math.max(2, format + 1)).reduceRight((high, low) => high * 256 + low, 0);
    const literals = new Uint8Array(bounded(sizes % 2 ** width));
    const packed = new ByteReader(reader.take(Math.floor(sizes / 2 ** width)), reader.what);
    if (type === WITH_TREE) this.#table = tableOf(readWeights(packed));
    if (!this.#table) throw damaged("a block uses a tree that it lacks");
    const lengths = format === 0 ? [undefined] : [packed.u16(), packed.u16(), packed.u16(), undefined];
    const share = Math.ceil(literals.length / lengths.length);
    for (const [index, length] of lengths.entries()) {
      decodeStream(
        packed.take(length ?? packed.remaining),
        this.#table,
        literals.subarray(index * share, (index + 1) * share),
      );
    }
    return literals;
  }
}

function bounded(size: number): number {
  if (size > LARGEST_BLOCK) throw damaged("a block is too long");
  return size;
}

/** 4.2.1. */
function readWeights(reader: ByteReader): number[] {
  const header = reader.u8();
  if (header >= DIRECT_WEIGHTS) {
    const count = header - DIRECT_WEIGHTS + 1;
    return [...reader.take(Math.ceil(count / 2))].flatMap((pair) => [pair >> 4, pair & 15]).slice(0, count);
  }
  const packed = new ByteReader(reader.take(header), reader.what);
  const table = FseTable.read(packed, LONGEST_CODE + 1, 6);
  const bits = new BackwardBits(packed.take(packed.remaining));
  const weights: number[] = [];
  // Two states take turns until the bits run out.
  for (let [state, other] = [bits.read(table.accuracy), bits.read(table.accuracy)]; weights.length < 255; ) {
    weights.push(table.symbol(state));
    if (bits.left < 0) return weights;
    [state, other] = [other, table.next(state, bits)];
  }
  throw damaged("a tree has too many symbols");
}

/** The last symbol's weight is whatever completes the code. */
function tableOf(stated: readonly number[]): Uint16Array {
  const total = stated.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0);
  const longest = 32 - Math.clz32(total);
  const rest = (1 << longest) - total;
  if (total === 0 || longest > LONGEST_CODE || rest & (rest - 1)) throw damaged("a tree is impossible");
  const weights = [...stated, 32 - Math.clz32(rest)];
  const table = new Uint16Array(1 << longest);
  for (let weight = 1, at = 0; weight <= longest; weight++) {
    for (let symbol = weights.indexOf(weight); symbol >= 0; symbol = weights.indexOf(weight, symbol + 1)) {
      table.fill((symbol << 4) | (longest + 1 - weight), at, at + (1 << (weight - 1)));
      at += 1 << (weight - 1);
    }
  }
  return table;
}

function decodeStream(packed: Uint8Array, table: Uint16Array, output: Uint8Array): void {
  const bits = new BackwardBits(packed);
  const longest = 31 - Math.clz32(table.length);
  for (let at = 0; at < output.length && bits.left >= 0; at++) {
    const entry = table[bits.peek(longest)] as number;
    output[at] = entry >> 4;
    bits.left -= entry & 15;
  }
  if (bits.left !== 0) throw damaged("its literals have the wrong size");
}
