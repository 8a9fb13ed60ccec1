// After Hancom's "HWP 5.0 document file format" (한글 문서 파일 형식 5.0).
import { type ParseContext, WorkCost } from "@quern/core";
import { ByteReader } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";

export const Tag = {
  binaryData: 18,
  characterShape: 21,
  numbering: 23,
  paragraphShape: 25,
  paragraph: 66,
  text: 67,
  runs: 68,
  control: 71,
  list: 72,
  table: 77,
  picture: 85,
  equation: 88,
};

export interface HwpRecord {
  readonly tag: number;
  readonly data: Uint8Array;
  readonly children: HwpRecord[];
}

/** A header has ten bits of tag, ten of level and twelve of size. With this size, the real one follows. */
const LONG_SIZE = 0xfff;
/** Each table or box inside another takes two or three levels. */
const MAX_LEVEL = 200;

/** The outermost records, each with all that is in it. After damage, what came before it is given first. */
export function* recordsOf(bytes: Uint8Array, context: ParseContext): Generator<HwpRecord> {
  const reader = new ByteReader(bytes, "a record");
  const open: { readonly level: number; readonly record: HwpRecord }[] = [];
  let outermost: HwpRecord | undefined;
  while (reader.remaining >= 4) {
    const header = reader.u32();
    const level = Math.min((header >>> 10) & 0x3ff, MAX_LEVEL);
    const size = header >>> 20 === LONG_SIZE && reader.remaining >= 4 ? reader.u32() : header >>> 20;
    if (size > reader.remaining) {
      if (outermost) yield outermost;
      reader.take(size);
    }
    context.countWork(WorkCost.object);
    const record: HwpRecord = { tag: header & 0x3ff, data: reader.take(size), children: [] };
    while ((open.at(-1)?.level ?? -1) >= level) open.pop();
    const parent = open.at(-1)?.record;
    open.push({ level, record });
    if (parent) parent.children.push(record);
    else {
      if (outermost) yield outermost;
      outermost = record;
    }
  }
  if (outermost) yield outermost;
}

/** A count of UTF-16 units, and the units. */
export function readString(reader: ByteReader): string {
  return decode(reader.take(2 * reader.u16()), "utf-16le");
}

export function stringAt(data: Uint8Array, at: number): string {
  return readString(new ByteReader(data, "a string", at));
}
