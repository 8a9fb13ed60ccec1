import type { ParseContext } from "@quern/core";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";

/** The property ids of 7zFormat.txt. */
export const Id = {
  end: 0,
  header: 1,
  archiveProperties: 2,
  additionalStreams: 3,
  mainStreams: 4,
  files: 5,
  packInfo: 6,
  unpackInfo: 7,
  subStreams: 8,
  size: 9,
  crc: 10,
  folder: 11,
  unpackSize: 12,
  streamCounts: 13,
  emptyStream: 14,
  emptyFile: 15,
  name: 17,
  modified: 20,
  attributes: 21,
  encodedHeader: 23,
} as const;

const BYTES_PER_ITEM = 32;

/** Reads the values that a 7z header is made of. */
export class HeaderReader extends ByteReader {
  constructor(
    bytes: Uint8Array,
    readonly context: ParseContext,
  ) {
    super(bytes, "the 7z header");
  }

  /** The first byte's leading ones count the bytes that follow. */
  number(): number {
    const first = this.u8();
    let value = 0;
    let scale = 1;
    let mask = 0x80;
    for (; first & mask; mask >>= 1, scale *= 256) value += this.u8() * scale;
    return value + (mask ? first & (mask - 1) : 0) * scale;
  }

  /** A number of things that each take some of the rest of the header. */
  count(): number {
    const count = this.number();
    if (count > this.remaining) throw damagedHeader();
    return count;
  }

  /** Consumes the next id if it is this one. */
  accept(id: number): boolean {
    const isNext = this.bytes[this.position] === id;
    if (isNext) this.position++;
    return isNext;
  }

  expect(id: number): void {
    if (!this.accept(id)) throw damagedHeader();
  }

  /** A header is itself packed, so the memory of its lists counts as expansion. */
  reserve(count: number): void {
    this.context.countExpanded(count * BYTES_PER_ITEM);
  }

  list<T>(count: number, read: () => T): T[] {
    if (count > this.remaining) throw damagedHeader();
    this.reserve(count);
    return Array.from({ length: count }, read);
  }

  bits(count: number): boolean[] {
    const bytes = this.take(Math.ceil(count / 8));
    this.reserve(count);
    return Array.from({ length: count }, (_, index) => ((bytes[index >> 3] as number) & (0x80 >> (index & 7))) !== 0);
  }

  /** Which of `count` things have a value. */
  defined(count: number): boolean[] {
    return this.u8() ? this.list(count, () => true) : this.bits(count);
  }

  crcs(count: number): (number | undefined)[] {
    return this.accept(Id.crc) ? this.defined(count).map((has) => (has ? this.u32() : undefined)) : [];
  }
}

export function damagedHeader(): Error {
  return corrupt("the 7z header is damaged");
}
