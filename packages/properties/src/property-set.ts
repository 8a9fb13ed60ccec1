import { asBuffer, ByteReader, corrupt, dateOfFileTime, u16At, u32At } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";

export type PropertyValue = string | number | boolean | Date | undefined;

/** One section of a property set stream ([MS-OLEPS] 2.20). */
export interface PropertySet {
  /** The first four bytes of its format id, which tell Office's sections apart. */
  readonly format: number;
  readonly ids: readonly number[];
  /** The names that the document gives to ids. */
  names(): Map<number, string>;
  /** Undefined for a type that has no text, such as a thumbnail. */
  value(id: number): PropertyValue;
  /** A FILETIME as a count of 100 ns, for the property that uses it as a duration. */
  ticks(id: number): number;
}

const WHAT = "a document property";
const DICTIONARY_ID = 0;
const CODE_PAGE_ID = 1;
const UTF16 = 1200;
const DAYS_TO_1970 = 25_569;
const DAY_MS = 86_400_000;

export function readPropertySets(stream: Uint8Array): PropertySet[] {
  const header = new ByteReader(stream, "the list of document properties", 24);
  return Array.from({ length: Math.min(header.u32(), 2) }, () => {
    const format = u32At(header.take(16), 0);
    return readSet(stream, header.u32(), format);
  });
}

function readSet(stream: Uint8Array, stated: number, format: number): PropertySet {
  // Word for Mac 2004 states offsets that are up to three bytes short.
  const fits = (at: number): boolean => u32At(stream, at) <= stream.length && u32At(stream, at + 4) * 8 < stream.length;
  const start = [0, 1, 2, 3].map((shift) => stated + shift).find(fits) ?? stated;
  const table = new ByteReader(stream, WHAT, start + 4);
  const offsets = new Map<number, number>();
  for (let left = table.u32(); left > 0; left--) offsets.set(table.u32(), start + table.u32());

  const codePageAt = offsets.get(CODE_PAGE_ID);
  const codePage = codePageAt === undefined ? 1252 : u16At(stream, codePageAt + 4);
  /** Values do not overlap, so together they are no longer than the stream. */
  let unread = stream.length;
  const readerOf = (id: number): ByteReader => new ByteReader(stream, WHAT, offsets.get(id) ?? stream.length);
  return {
    format,
    ids: [...offsets.keys()].filter((id) => id > CODE_PAGE_ID),
    names: () => (offsets.has(DICTIONARY_ID) ? readDictionary(readerOf(DICTIONARY_ID), codePage) : new Map()),
    value(id) {
      if (unread < 0) throw corrupt("its properties overlap");
      const reader = readerOf(id);
      const start = reader.position;
      const value = readValue(reader, codePage);
      unread -= reader.position - start;
      return value;
    },
    ticks: (id) => new ByteReader(stream, WHAT, readerOf(id).position + 4).u64(),
  };
}

/** 2.17: only Unicode entries are padded. */
function readDictionary(reader: ByteReader, codePage: number): Map<number, string> {
  const names = new Map<number, string>();
  for (let left = reader.u32(); left > 0; left--) {
    const id = reader.u32();
    const length = reader.u32() * (codePage === UTF16 ? 2 : 1);
    names.set(id, textOf(reader.take(length), codePage));
    if (codePage === UTF16) reader.position += length % 4;
  }
  return names;
}

/** 2.15, by the VT_ number of the type. */
function readValue(reader: ByteReader, codePage: number): PropertyValue {
  switch (reader.u32() & 0xffff) {
    case 0x02:
      return (reader.u16() << 16) >> 16;
    case 0x03:
    case 0x16:
      return reader.u32() | 0;
    case 0x04:
      return asBuffer(reader.take(4)).readFloatLE();
    case 0x05:
      return asBuffer(reader.take(8)).readDoubleLE();
    case 0x07: {
      const date = new Date(Math.round((asBuffer(reader.take(8)).readDoubleLE() - DAYS_TO_1970) * DAY_MS));
      return Number.isNaN(date.getTime()) ? undefined : date;
    }
    case 0x0b:
      return reader.u16() !== 0;
    case 0x12:
      return reader.u16();
    case 0x13:
    case 0x17:
      return reader.u32();
    case 0x08:
    case 0x1e:
      return textOf(reader.take(reader.u32()), codePage);
    case 0x1f:
      return textOf(reader.take(reader.u32() * 2), UTF16);
    case 0x40:
      return dateOfFileTime(reader.u64());
    default:
      return undefined;
  }
}

function textOf(bytes: Uint8Array, codePage: number): string {
  return decode(bytes, codePage).split("\0", 1)[0] ?? "";
}
