import { asBuffer, ByteReader, u32At } from "@quern/toolkit/bytes";

/** A PLC ([MS-DOC] 2.2.2): `count` + 1 positions, then `count` items of one size. */
export class Plc {
  readonly count: number;

  constructor(
    readonly bytes: Uint8Array,
    readonly itemBytes: number,
  ) {
    this.count = Math.max(0, Math.floor((bytes.length - 4) / (4 + itemBytes)));
  }

  position(index: number): number {
    return u32At(this.bytes, index * 4);
  }

  item(index: number): Uint8Array {
    const start = (this.count + 1) * 4 + index * this.itemBytes;
    return this.bytes.subarray(start, start + this.itemBytes);
  }

  map<T>(read: (position: number, item: Uint8Array, index: number) => T): T[] {
    return Array.from({ length: this.count }, (_, index) => read(this.position(index), this.item(index), index));
  }
}

/** An Xst (2.9.353): a count, then UTF-16. */
export function readXst(reader: ByteReader): string {
  return asBuffer(reader.take(reader.u16() * 2)).toString("utf16le");
}

/** An STTB of UTF-16 strings (2.2.4). */
export function readStrings(bytes: Uint8Array): string[] {
  const reader = new ByteReader(bytes, "a table of names");
  if (bytes.length === 0 || reader.u16() !== 0xffff) return [];
  const [count, extraBytes] = [reader.u16(), reader.u16()];
  return Array.from({ length: count }, () => {
    const text = readXst(reader);
    reader.skip(extraBytes);
    return text;
  });
}
