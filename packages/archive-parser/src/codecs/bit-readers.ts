import type { HuffmanCode } from "@quern/compression/huffman";
import type { StreamReader } from "@quern/compression/stream-reader";

const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) => {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
});

/** Reads bits synchronously from what a stream has at hand. Past that they are zero, and `refill` then fails. */
abstract class BitReader {
  protected bytes: Uint8Array = new Uint8Array(0);
  /** In bits, from the start of `bytes`. */
  protected at = 0;
  #isLast = false;

  constructor(readonly input: StreamReader) {}

  /** Whether `count` more bytes can be read without a refill: they are at hand, or nothing more will come. */
  has(count: number): boolean {
    return this.at + (this.#isLast ? 0 : count * 8) <= this.bytes.length * 8;
  }

  get isAtEnd(): boolean {
    return this.#isLast && this.at >= this.bytes.length * 8;
  }

  get isOverrun(): boolean {
    return this.at > this.bytes.length * 8;
  }

  /** In bits, from the start of the stream. */
  get position(): number {
    return this.input.position * 8 + this.at;
  }

  /** Consumes the whole bytes that were read, and brings `count` more to hand if there are as many. */
  async refill(count: number): Promise<void> {
    if (this.isOverrun) throw this.input.cutShort();
    this.input.consume(this.at >> 3);
    this.at &= 7;
    this.#isLast = !(await this.input.fill(count + 1));
    // Bit positions must stay small integers, however large a chunk the stream gave.
    this.bytes = this.input.bytes.subarray(0, 2 ** 26);
  }

  align(): void {
    this.at = (this.at + 7) & ~7;
  }

  protected byteAt(index: number): number {
    return index < this.bytes.length ? (this.bytes[index] as number) : 0;
  }
}

/** Each byte from its most significant bit, as in bzip2 and RAR. */
export class HighBits extends BitReader {
  /** The next 24 bits. */
  peek(): number {
    const index = this.at >> 3;
    const word =
      (this.byteAt(index) << 24) |
      (this.byteAt(index + 1) << 16) |
      (this.byteAt(index + 2) << 8) |
      this.byteAt(index + 3);
    return (word << (this.at & 7)) >>> 8;
  }

  read(count: number): number {
    if (count > 24) return this.read(count - 16) * 65536 + this.read(16);
    const value = this.peek() >> (24 - count);
    this.at += count;
    return value;
  }

  symbol(code: HuffmanCode): number {
    const found = code.lookUp(this.peek());
    this.at += found & 31;
    return found >> 5;
  }
}

/** Each byte from its least significant bit, as in the methods of ZIP. */
export class LowBits extends BitReader {
  /** Up to 16 bits. */
  read(count: number): number {
    const value = this.#peek() & ((1 << count) - 1);
    this.at += count;
    return value;
  }

  /** A code of up to 16 bits. Those set in `inverted` are flipped first. */
  symbol(code: HuffmanCode, inverted = 0): number {
    const next = this.#peek() ^ inverted;
    const found = code.lookUp(
      ((REVERSED[next & 255] as number) << 16) | ((REVERSED[(next >> 8) & 255] as number) << 8),
    );
    this.at += found & 31;
    return found >> 5;
  }

  #peek(): number {
    const index = this.at >> 3;
    return (this.byteAt(index) | (this.byteAt(index + 1) << 8) | (this.byteAt(index + 2) << 16)) >> (this.at & 7);
  }
}
