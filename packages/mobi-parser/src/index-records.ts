import { type ParseContext, WorkCost } from "@quern/core";
import { ByteReader, corrupt } from "@quern/toolkit/bytes";
import { be16, be32, hasTag, type PalmDatabase } from "./palm-database.js";

const Offset = { headerLength: 4, entryTable: 20, count: 24 } as const;
const TAGX_HEADER_BYTES = 12;

export interface IndexEntry {
  readonly label: string;
  readonly tags: ReadonlyMap<number, readonly number[]>;
}

/** An index is a record that declares the tags (TAGX) and counts the records of entries after it. */
export function readIndex(database: PalmDatabase, first: number, context: ParseContext): IndexEntry[] {
  const head = database.record(first);
  const tagx = head.subarray(be32(head, Offset.headerLength));
  if (!hasTag(head, "INDX") || !hasTag(tagx, "TAGX")) throw corrupt("an index of the book is missing");
  const declarations = tagx.subarray(TAGX_HEADER_BYTES, be32(tagx, 4));
  const entries: IndexEntry[] = [];
  for (let number = 1; number <= be32(head, Offset.count); number++) {
    const record = database.record(first + number);
    const [table, count] = [be32(record, Offset.entryTable) + "IDXT".length, be32(record, Offset.count)];
    if (!hasTag(record, "INDX") || table + 2 * count > record.length) throw corrupt("an index of the book is damaged");
    context.countWork(count * (WorkCost.heldObject + 64 * declarations.length));
    for (let index = 0; index < count; index++) {
      const reader = new ByteReader(record, "an index of the book", be16(record, table + 2 * index));
      const label = String.fromCharCode(...reader.take(reader.u8()));
      entries.push({ label, tags: readTags(reader, reader.take(be32(tagx, 8)), declarations) });
    }
  }
  return entries;
}

/** Bits of the control bytes count each tag's groups of values. If several bits are all set, a size in bytes follows. */
function readTags(reader: ByteReader, controls: Uint8Array, declarations: Uint8Array): IndexEntry["tags"] {
  const present: { tag: number; count: number; bytes: number }[] = [];
  for (let [at, control] = [0, 0]; at + 4 <= declarations.length; at += 4) {
    const [tag = 0, groupSize = 0, mask = 0, endsControlByte] = declarations.subarray(at, at + 4);
    if (endsControlByte) control++;
    const [bits, lowestBit] = [(controls[control] ?? 0) & mask, mask & -mask];
    if (endsControlByte || bits === 0) continue;
    if (bits === mask && mask !== lowestBit) present.push({ tag, count: 0, bytes: readNumber(reader) });
    else present.push({ tag, count: (bits / lowestBit) * groupSize, bytes: 0 });
  }
  return new Map(
    present.map(({ tag, count, bytes }) => {
      const values: number[] = [];
      for (const end = reader.position + bytes; values.length < count || reader.position < end; ) {
        if (values.push(readNumber(reader)) > 255) throw corrupt("an index of the book is damaged");
      }
      return [tag, values];
    }),
  );
}

/** Seven bits to a byte, and the last byte has the high bit. */
function readNumber(reader: ByteReader): number {
  let value = 0;
  for (let length = 0; length < 5; length++) {
    const byte = reader.u8();
    value = value * 128 + (byte & 0x7f);
    if (byte & 0x80) break;
  }
  return value;
}
