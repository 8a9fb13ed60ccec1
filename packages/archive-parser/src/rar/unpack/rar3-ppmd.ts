import { corrupt } from "@quern/toolkit/bytes";
import type { HighBits } from "../../codecs/bit-readers.js";
import { PpmdDecoder, type PpmdRange } from "../../codecs/ppmd/decoder.js";
import { BINARY_TOTAL } from "../../codecs/ppmd/escape-estimates.js";

const IS_NEW_MODEL = 0x20;
const HAS_ESCAPE = 0x40;
const TOP = 2 ** 24;
const BOTTOM = 2 ** 15;

/** The PPMd blocks of RAR 3. A block may go on with the model of the one before. */
export class PpmdBlocks {
  /** The symbol that introduces a command. */
  escape = 2;
  #decoder: PpmdDecoder | undefined;
  #range: CarrylessRange | undefined;

  /** After the first bit of a block. */
  start(bits: HighBits): void {
    const flags = bits.read(7);
    const megabytes = flags & IS_NEW_MODEL ? bits.read(8) + 1 : 0;
    if (flags & HAS_ESCAPE) this.escape = bits.read(8);
    const order = (flags & 31) + 1;
    if (megabytes) this.#decoder = new PpmdDecoder(order > 16 ? 16 + (order - 16) * 3 : order, megabytes * 2 ** 20);
    this.#range = new CarrylessRange(bits);
  }

  next(): number {
    if (!this.#decoder || !this.#range)
      throw corrupt("the RAR data is damaged (a block goes on from one that is missing)");
    return this.#decoder.next(this.#range);
  }
}

/** Subbotin's range coder, which shrinks its range rather than let a carry through. */
class CarrylessRange implements PpmdRange {
  #low = 0;
  #range = 0xffffffff;
  #code: number;

  constructor(private readonly bits: HighBits) {
    this.#code = bits.read(32);
  }

  threshold(total: number): number {
    this.#range = Math.floor(this.#range / total);
    return this.#range === 0 ? total : Math.floor(((this.#code - this.#low) >>> 0) / this.#range);
  }

  consume(start: number, size: number): void {
    this.#low = (this.#low + start * this.#range) >>> 0;
    this.#range *= size;
    for (;;) {
      const isTopSettled = (this.#low ^ (this.#low + this.#range)) >>> 0 < TOP;
      if (!isTopSettled && this.#range >= BOTTOM) return;
      if (!isTopSettled) this.#range = -this.#low & (BOTTOM - 1);
      if (this.#range === 0) throw corrupt("the PPMd data is damaged");
      this.#code = ((this.#code << 8) | this.bits.read(8)) >>> 0;
      this.#low = (this.#low << 8) >>> 0;
      this.#range = (this.#range << 8) >>> 0;
    }
  }

  isHit(chance: number): boolean {
    const isHit = this.threshold(BINARY_TOTAL) < chance;
    this.consume(isHit ? 0 : chance, isHit ? chance : BINARY_TOTAL - chance);
    return isHit;
  }
}
