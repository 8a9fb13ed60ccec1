import { corrupt } from "@quern/toolkit/bytes";

/** How many bits `lookUp` is shown, and so the longest code. */
const PEEK_BITS = 24;
const QUICK_BITS = 10;

/** A canonical Huffman code: shorter codes first, then by symbol, read from the most significant bit. */
export class HuffmanCode {
  readonly #quick = new Uint32Array(1 << QUICK_BITS);
  /** For each length, the first 24-bit value past its codes, and where its symbols start in `#sorted`. */
  readonly #limits = new Int32Array(PEEK_BITS + 1);
  readonly #starts = new Int32Array(PEEK_BITS + 2);
  readonly #sorted: Uint16Array;

  /** `lengths` has each symbol's code length, 0 if it is unused. The code may be incomplete or empty. */
  constructor(lengths: Uint8Array) {
    const counts = new Int32Array(PEEK_BITS + 1);
    for (const length of lengths) counts[length] = (counts[length] as number) + 1;
    for (let length = 1, limit = 0; length <= PEEK_BITS; length++) {
      limit += (counts[length] as number) * (1 << (PEEK_BITS - length));
      if (limit > 1 << PEEK_BITS) throw corrupt("the compressed data is damaged (a code table is impossible)");
      this.#limits[length] = limit;
      this.#starts[length + 1] = (this.#starts[length] as number) + (counts[length] as number);
    }
    this.#sorted = new Uint16Array(lengths.length);
    counts.fill(0);
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      const length = lengths[symbol] as number;
      if (length === 0) continue;
      const rank = counts[length] as number;
      counts[length] = rank + 1;
      this.#sorted[(this.#starts[length] as number) + rank] = symbol;
      if (length > QUICK_BITS) continue;
      const span = 1 << (QUICK_BITS - length);
      const first = ((this.#limits[length - 1] as number) >> (PEEK_BITS - QUICK_BITS)) + rank * span;
      this.#quick.fill((symbol << 5) | length, first, first + span);
    }
  }

  /** The code that starts the 24 bits of `next`: its symbol is `result >> 5` and its length `result & 31`. */
  lookUp(next: number): number {
    return this.#quick[next >>> (PEEK_BITS - QUICK_BITS)] || this.#lookUpLong(next);
  }

  #lookUpLong(next: number): number {
    for (let length = QUICK_BITS + 1; length <= PEEK_BITS; length++) {
      if (next >= (this.#limits[length] as number)) continue;
      const rank = (next - (this.#limits[length - 1] as number)) >> (PEEK_BITS - length);
      return ((this.#sorted[(this.#starts[length] as number) + rank] as number) << 5) | length;
    }
    throw corrupt("the compressed data is damaged (a code is not in its table)");
  }
}
