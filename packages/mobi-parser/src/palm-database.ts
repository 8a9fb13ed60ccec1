import type { ParseContext, RandomAccess } from "@quern/core";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";
import { Rereading } from "@quern/toolkit/rereading";

const NAME_BYTES = 32;
const HEADER_BYTES = 78;
const ENTRY_BYTES = 8;

/** Big-endian. Bytes past the end count as zero. */
export function be16(bytes: Uint8Array, at: number): number {
  return ((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0);
}

export function be32(bytes: Uint8Array, at: number): number {
  return be16(bytes, at) * 0x10000 + be16(bytes, at + 2);
}

export function hasTag(bytes: Buffer, tag: string, at = 0): boolean {
  return bytes.toString("latin1", at, at + tag.length) === tag;
}

/** Palm's container: a name, and numbered records that each run up to the next. */
export class PalmDatabase {
  readonly name: string;
  readonly count: number;
  readonly #file: RandomAccess;
  readonly #entries: Uint8Array;
  readonly #rereading: Rereading;

  constructor(file: RandomAccess, context: ParseContext) {
    const header = file.read(0, HEADER_BYTES);
    this.name = decode(header.subarray(0, NAME_BYTES), 1252).split("\0", 1)[0] ?? "";
    this.count = be16(header, HEADER_BYTES - 2);
    this.#entries = file.read(HEADER_BYTES, this.count * ENTRY_BYTES);
    if (this.#entries.length < Math.max(1, this.count) * ENTRY_BYTES) throw corrupt("the book's records are missing");
    this.#file = file;
    this.#rereading = new Rereading(context, file.size);
  }

  /** Empty if the file does not have it. */
  record(number: number, most: number = Number.POSITIVE_INFINITY): Buffer {
    const start = this.#startOf(number);
    const bytes = this.#file.read(start, Math.min(most, this.#startOf(number + 1) - start));
    this.#rereading.count(bytes.length);
    return asBuffer(bytes);
  }

  #startOf(number: number): number {
    return number < this.count ? be32(this.#entries, number * ENTRY_BYTES) : this.#file.size;
  }
}
