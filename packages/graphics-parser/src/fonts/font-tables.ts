import { brotliDecompressSync, inflateSync } from "node:zlib";
import type { ParseContext, RandomAccess } from "@quern/core";
import { asBuffer, ByteReader, corrupt } from "@quern/toolkit/bytes";

/** WOFF2 numbers the usual tags. These are the ones that are read, and the two that are transformed by default. */
const WOFF2_TAGS: Readonly<Record<number, string>> = { 1: "head", 5: "name", 10: "glyf", 11: "loca" };
const WOFF2_OWN_TAG = 63;
const MAX_TABLE_BYTES = 4 * 2 ** 20;
const MAX_WOFF2_BYTES = 2 ** 27;

/** The bytes of a table by its tag. */
export type FontTables = (tag: string) => Buffer | undefined;

/** The tables of an OpenType, WOFF or WOFF2 font. Of a collection it gives the first font's. */
export function openTables(file: RandomAccess, context: ParseContext): FontTables {
  const header = exactly(file, 0, 48);
  const signature = header.toString("latin1", 0, 4);
  if (signature === "wOF2") return woff2Tables(file, header, context);
  const isWoff = signature === "wOFF";
  const start = signature === "ttcf" ? header.readUInt32BE(12) : 0;
  const count = isWoff ? header.readUInt16BE(12) : exactly(file, start, 6).readUInt16BE(4);
  const entryBytes = isWoff ? 20 : 16;
  const directory = exactly(file, isWoff ? 44 : start + 12, count * entryBytes);
  return (tag) => {
    for (let at = 0; at < directory.length; at += entryBytes) {
      if (directory.toString("latin1", at, at + 4) !== tag) continue;
      const field = (index: number) => directory.readUInt32BE(at + 4 * index);
      const size = Math.min(field(3), MAX_TABLE_BYTES);
      if (!isWoff) return exactly(file, field(2), size);
      const stored = exactly(file, field(1), field(2));
      return stored.length < size ? unpack(inflateSync, stored, size, context) : stored;
    }
    return undefined;
  };
}

/** WOFF 2.0, 4.1 and 4.2: all the tables are one Brotli stream, after a directory of variable length. */
function woff2Tables(file: RandomAccess, header: Buffer, context: ParseContext): FontTables {
  const reader = new ByteReader(file.read(0, file.size), "the font", header.length);
  const ranges = new Map<string, [start: number, end: number]>();
  let size = 0;
  for (let left = header.readUInt16BE(12); left > 0; left--) {
    const flags = reader.u8();
    const [index, transform] = [flags & 63, flags >> 6];
    const tag = index === WOFF2_OWN_TAG ? String.fromCharCode(...reader.take(4)) : (WOFF2_TAGS[index] ?? "");
    const originalLength = base128(reader);
    const isTransformed = tag === "glyf" || tag === "loca" ? transform !== 3 : transform !== 0;
    const start = size;
    size += isTransformed ? base128(reader) : originalLength;
    if (!ranges.has(tag)) ranges.set(tag, [start, size]);
  }
  if (header.toString("latin1", 4, 8) === "ttcf") skipCollectionDirectory(reader);
  if (!(size <= MAX_WOFF2_BYTES)) throw corrupt("the font's tables have an impossible size");
  const tables = unpack(brotliDecompressSync, reader.take(header.readUInt32BE(20)), size, context);
  return (tag) => (ranges.has(tag) ? tables.subarray(...(ranges.get(tag) ?? [])) : undefined);
}

function skipCollectionDirectory(reader: ByteReader): void {
  // A 255UInt16.
  const number = (): number => {
    const code = reader.u8();
    if (code < 253) return code;
    return code === 253 ? reader.u8() * 256 + reader.u8() : reader.u8() + (code === 255 ? 253 : 506);
  };
  reader.skip(4);
  for (let fonts = number(); fonts > 0; fonts--) {
    let tables = number();
    for (reader.skip(4); tables > 0; tables--) number();
  }
}

function base128(reader: ByteReader): number {
  for (let value = 0; ; ) {
    const byte = reader.u8();
    value = value * 128 + (byte & 127);
    if (byte < 128) return value;
  }
}

function unpack(method: typeof inflateSync, packed: Uint8Array, size: number, context: ParseContext): Buffer {
  context.countExpanded(size);
  try {
    return method(packed, { maxOutputLength: Math.max(1, size) });
  } catch {
    throw corrupt("the font's tables are damaged");
  }
}

function exactly(file: RandomAccess, start: number, length: number): Buffer {
  if (start + length > file.size) throw corrupt("the font is cut short");
  return asBuffer(file.read(start, length));
}
