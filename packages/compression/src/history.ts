import { corrupt } from "@quern/toolkit/bytes";

/** About how much a decoder produces before it yields. */
export const STEP_BYTES = 256 * 1024;

const LARGEST_REACH = 1.5 * 2 ** 30;
const LARGEST_SLACK = 256 * 2 ** 20;
const GROWTH = 8;

/**
 * The output of a decoder that copies from what it wrote before. It slides rather than wraps, so that copies need
 * no wrapping logic, and it grows with the output, so that a header alone cannot claim memory.
 */
export class History {
  bytes = new Uint8Array(0);
  /** Where the next byte goes. */
  at = 0;
  /** How many bytes have slid out of `bytes`. */
  dropped = 0;
  readonly #reach: number;
  #taken = 0;

  /** `reach` is the greatest distance of a copy. */
  constructor(reach: number) {
    this.#reach = Math.min(reach, LARGEST_REACH);
  }

  /** Makes room for `count` bytes. `bytes` and `at` may change, so call `take` first. */
  reserve(count: number): void {
    if (this.at + count <= this.bytes.length) return;
    const kept = this.bytes.subarray(Math.max(0, this.at - this.#reach), this.at);
    const fullSize = this.#reach + Math.min(this.#reach / 2 + STEP_BYTES, LARGEST_SLACK) + count;
    const size = Math.max(kept.length + count, Math.min(this.bytes.length * GROWTH, Math.ceil(fullSize)));
    if (size > this.bytes.length) {
      this.bytes = new Uint8Array(size);
      this.bytes.set(kept);
    } else this.bytes.copyWithin(0, this.at - kept.length, this.at);
    this.dropped += this.at - kept.length;
    this.at = this.#taken = kept.length;
  }

  /** Forgets everything, as at the start of a stream. */
  clear(): void {
    this.at = this.dropped = this.#taken = 0;
  }

  push(byte: number): void {
    this.bytes[this.at++] = byte;
  }

  append(bytes: Uint8Array): void {
    this.bytes.set(bytes, this.at);
    this.at += bytes.length;
  }

  /** Appends a part of `source`; short parts are many, so they get no view of their own. */
  appendFrom(source: Uint8Array, start: number, length: number): void {
    if (start + length > source.length) throw corrupt("the compressed data is damaged (a block ends too soon)");
    if (length > 32) this.append(source.subarray(start, start + length));
    else for (let from = start; from < start + length; from++) this.push(source[from] as number);
  }

  /** Repeats `length` bytes from `distance` back. */
  copy(distance: number, length: number): void {
    const { bytes, at } = this;
    if (distance > at || distance <= 0)
      throw corrupt("the compressed data is damaged (it refers to bytes before its start)");
    const end = at + length;
    if (length > 32 && distance >= length) bytes.copyWithin(at, at - distance, end - distance);
    else for (let to = at; to < end; to++) bytes[to] = bytes[to - distance] as number;
    this.at = end;
  }

  /** A copy of what has been written since the last call. */
  take(): Uint8Array {
    const fresh = this.bytes.slice(this.#taken, this.at);
    this.#taken = this.at;
    return fresh;
  }
}
