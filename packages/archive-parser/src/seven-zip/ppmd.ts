import type { StreamReader } from "@quern/compression/stream-reader";
import { u32At } from "@quern/toolkit/bytes";
import { HighBits } from "../codecs/bit-readers.js";
import { PpmdDecoder, type PpmdRange } from "../codecs/ppmd/decoder.js";
import { BINARY_TOTAL } from "../codecs/ppmd/escape-estimates.js";

const STEP_BYTES = 64 * 1024;
/** More than a symbol can take, with an escape from every order. */
const SYMBOL_BYTES = 256;

/** PPMd variant H with 7-Zip's range coder. `properties` is the order and the memory size. */
export async function* decodePpmd(
  input: StreamReader,
  properties: Uint8Array,
  size: number,
): AsyncGenerator<Uint8Array> {
  const decoder = new PpmdDecoder(properties[0] ?? 0, u32At(properties, 1));
  const bits = new HighBits(input);
  await bits.refill(SYMBOL_BYTES);
  if (bits.read(8) !== 0) throw input.damaged("it does not start as PPMd does");
  const range = new SevenZipRange(bits);
  for (let left = size; left > 0; ) {
    await bits.refill(SYMBOL_BYTES);
    const output = new Uint8Array(Math.min(left, STEP_BYTES));
    let at = 0;
    while (at < output.length && bits.has(SYMBOL_BYTES)) output[at++] = decoder.next(range);
    left -= at;
    yield output.subarray(0, at);
  }
}

class SevenZipRange implements PpmdRange {
  #range = 0xffffffff;
  #code: number;

  constructor(private readonly bits: HighBits) {
    this.#code = bits.read(32);
  }

  threshold(total: number): number {
    this.#range = Math.floor(this.#range / total);
    return Math.floor(this.#code / this.#range);
  }

  consume(start: number, size: number): void {
    this.#narrow(start * this.#range, size * this.#range);
  }

  isHit(chance: number): boolean {
    const bound = Math.floor(this.#range / BINARY_TOTAL) * chance;
    const isHit = this.#code < bound;
    if (isHit) this.#narrow(0, bound);
    else this.#narrow(bound, this.#range - bound);
    return isHit;
  }

  #narrow(start: number, range: number): void {
    this.#code -= start;
    for (this.#range = range; this.#range < 2 ** 24; this.#range *= 256)
      this.#code = this.#code * 256 + this.bits.read(8);
  }
}
