import { type ByteReader, u32At } from "@quern/toolkit/bytes";
import { type BackwardBits, damaged } from "./backward-bits.js";

/** The count of a symbol that is rarer than one in the table's size. */
const RARE = -1;

/** A finite state entropy table (RFC 8878, 4.1.1). */
export class FseTable {
  /** For each state: the base of the next state, the bits to add to it, and the symbol, from the top down. */
  readonly #states: Int32Array;

  constructor(
    counts: readonly number[],
    readonly accuracy: number,
  ) {
    const size = 1 << accuracy;
    const symbols = new Int32Array(size);
    let common = size;
    for (const [symbol, count] of counts.entries()) if (count === RARE) symbols[--common] = symbol;
    let position = 0;
    for (const [symbol, count] of counts.entries()) {
      for (let placed = 0; placed < count; placed++) {
        symbols[position] = symbol;
        do position = (position + (size >> 1) + (size >> 3) + 3) & (size - 1);
        while (position >= common);
      }
    }
    const next = counts.map(Math.abs);
    this.#states = symbols.map((symbol) => {
      const number = next[symbol] as number;
      next[symbol] = number + 1;
      const width = accuracy - (31 - Math.clz32(number));
      return (((number << width) - size) << 16) | (width << 8) | symbol;
    });
  }

  /** A table that always gives `symbol`. */
  static of(symbol: number): FseTable {
    return new FseTable([...new Array<number>(symbol).fill(0), 1], 0);
  }

  static read(reader: ByteReader, lastSymbol: number, mostAccuracy: number): FseTable {
    let at = reader.position * 8;
    const read = (count: number): number => {
      at += count;
      return (u32At(reader.bytes, (at - count) >> 3) >> ((at - count) & 7)) & ((1 << count) - 1);
    };
    const accuracy = read(4) + 5;
    if (accuracy > mostAccuracy) throw damaged("a table is too large");
    const counts: number[] = [];
    for (let left = 1 << accuracy; left > 0; ) {
      // Values up to `left` + 1 are possible; the small ones take one bit less.
      const width = 31 - Math.clz32(left + 1);
      const shortValues = (2 << width) - 2 - left;
      const low = read(width);
      const count = (low >= shortValues && read(1) ? low + (1 << width) - shortValues : low) - 1;
      counts.push(count);
      left -= Math.abs(count);
      for (let zeros = count === 0 ? 3 : 0; zeros === 3 && counts.length <= lastSymbol; ) {
        zeros = read(2);
        counts.push(...[0, 0, 0].slice(0, zeros));
      }
      if (counts.length + (left > 0 ? 1 : 0) > lastSymbol + 1) throw damaged("a table has too many symbols");
    }
    reader.skip(Math.ceil(at / 8) - reader.position);
    return new FseTable(counts, accuracy);
  }

  symbol(state: number): number {
    return (this.#states[state] as number) & 255;
  }

  next(state: number, bits: BackwardBits): number {
    const entry = this.#states[state] as number;
    return (entry >> 16) + bits.read((entry >> 8) & 255);
  }
}
