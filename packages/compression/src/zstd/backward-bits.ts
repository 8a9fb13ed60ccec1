import { corrupt } from "@quern/toolkit/bytes";

/** Room on both sides, so that a read needs no check of its own: callers check `left` after each step. */
const PADDING_BYTES = 16;

/** A bit stream that is read from its end (RFC 8878, 4.1). */
export class BackwardBits {
  /** How many bits remain; negative once too many have been read. */
  left: number;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    const last = bytes.at(-1);
    if (!last) throw damaged("a bit stream has no end mark");
    const padded = Buffer.allocUnsafe(bytes.length + 2 * PADDING_BYTES).fill(0, 0, PADDING_BYTES);
    padded.set(bytes, PADDING_BYTES);
    this.#view = new DataView(padded.buffer, padded.byteOffset, padded.length);
    this.left = (bytes.length - 1) * 8 + 31 - Math.clz32(last);
  }

  /** Up to 24 bits. */
  peek(count: number): number {
    const at = PADDING_BYTES * 8 + this.left - count;
    return (this.#view.getInt32(at >> 3, true) >> (at & 7)) & ((1 << count) - 1);
  }

  read(count: number): number {
    const value = this.peek(count);
    this.left -= count;
    return value;
  }
}

export function damaged(detail: string): Error {
  return corrupt(`the zstd data is damaged (${detail})`);
}
