import { corrupt } from "@quern/toolkit/bytes";

const LARGEST_BLOCK = 4 * 2 ** 20;
const MOST_WAITING = 65536;

/** Restores a block, which it may change in place. `position` is where the block starts in its file. */
export type BlockFilter = (block: Buffer, position: number) => Buffer;

/** Applies filters to the parts of a file that they were announced for, and holds each part back until it is whole. */
export class FilterQueue {
  readonly #waiting: { readonly start: number; readonly length: number; readonly filter: BlockFilter }[] = [];
  #held: Uint8Array = new Uint8Array(0);
  #position = 0;

  add(start: number, length: number, filter: BlockFilter): void {
    const last = this.#waiting.at(-1);
    const overlaps = last && start < last.start + last.length && (start !== last.start || length !== last.length);
    if (overlaps || length > LARGEST_BLOCK || this.#waiting.length >= MOST_WAITING) {
      throw corrupt("the RAR data is damaged (a filter is impossible)");
    }
    this.#waiting.push({ start, length, filter });
  }

  *pass(chunk: Uint8Array): Generator<Uint8Array> {
    this.#held = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    for (;;) {
      const next = this.#waiting[0];
      const plain = this.#release(Math.max(0, (next?.start ?? Number.POSITIVE_INFINITY) - this.#position));
      if (plain.length > 0) yield plain;
      if (!next || next.start + next.length > this.#position + this.#held.length) return;
      let block: Buffer = Buffer.from(this.#release(next.length));
      // Several filters may be meant for one block.
      while (this.#waiting[0]?.start === next.start && this.#waiting[0].length === next.length) {
        block = this.#waiting.shift()?.filter(block, next.start) ?? block;
      }
      yield block;
    }
  }

  #release(length: number): Uint8Array {
    const released = this.#held.subarray(0, length);
    this.#held = this.#held.subarray(released.length);
    this.#position += released.length;
    return released;
  }
}
