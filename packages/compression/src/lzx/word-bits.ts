import { corrupt } from "@quern/toolkit/bytes";
import type { HuffmanCode } from "../huffman.js";

/** LZX's bit stream: little-endian 16-bit words, each read from its most significant bit. */
export class WordBits {
  /** The next unread bit is the top one. */
  #buffer = 0;
  #count = 0;
  #at = 0;

  constructor(private readonly input: Uint8Array) {}

  /** More was read than there is; the missing bits came as zeros. */
  get isOverrun(): boolean {
    return this.#at - (this.#count >> 3) > this.input.length + 1;
  }

  get hasBytes(): boolean {
    return this.#at < this.input.length;
  }

  /** Up to 17 bits. */
  read(count: number): number {
    if (count === 0) return 0;
    if (count > 16) return (this.read(count - 16) << 16) | this.read(16);
    if (this.#count < 16) this.#refill();
    const value = this.#buffer >>> (32 - count);
    this.#buffer <<= count;
    this.#count -= count;
    return value;
  }

  symbol(code: HuffmanCode): number {
    if (this.#count < 16) this.#refill();
    const found = code.lookUp(this.#buffer >>> 8);
    this.#buffer <<= found & 31;
    this.#count -= found & 31;
    return found >> 5;
  }

  /** Drops 1 to 16 bits, up to the start of a word, so that `bytes` can follow. */
  align(): void {
    this.read(this.#count % 16 || 16);
    this.#at -= this.#count >> 3;
    this.#buffer = this.#count = 0;
  }

  bytes(count: number): Uint8Array {
    if (this.#at + count > this.input.length) throw corrupt("the LZX data is cut short");
    this.#at += count;
    return this.input.subarray(this.#at - count, this.#at);
  }

  #refill(): void {
    const at = this.#at;
    const word = at + 1 < this.input.length ? (this.input[at] as number) | ((this.input[at + 1] as number) << 8) : 0;
    this.#buffer |= word << (16 - this.#count);
    this.#count += 16;
    this.#at = at + 2;
  }
}
