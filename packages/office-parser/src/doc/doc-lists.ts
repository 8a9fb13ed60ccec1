import { ByteReader, u32At } from "@quern/toolkit/bytes";
import { LEVEL_COUNT, ListDefinition, type ListLevel, NumberedList, patternOf } from "../word/list-numbering.js";
import type { DocStreams } from "./doc-streams.js";
import { Table } from "./fib.js";
import { readXst } from "./plc.js";

const [DEFINITION_BYTES, OVERRIDE_BYTES, LEVEL_BYTES] = [28, 16, 28];
const [IS_LEGAL, HAS_RESTART_LIMIT] = [4, 8];
const [HAS_START, HAS_LEVEL] = [0x10, 0x20];

/** The lists that paragraphs refer to, from 1 ([MS-DOC] 2.9.200 and 2.9.201). */
export function readLists(streams: DocStreams): (NumberedList | undefined)[] {
  if (streams.table(Table.listOverrides).length === 0) return [];
  const definitions = readDefinitions(
    new ByteReader(streams.tables, "the table of lists", streams.fib.place(Table.lists)[0]),
  );
  const reader = new ByteReader(streams.table(Table.listOverrides), "the table of lists");
  const overrides: Uint8Array[] = [];
  for (let left = reader.u32(); left > 0; left--) overrides.push(reader.take(OVERRIDE_BYTES));
  const lists = overrides.map((override) => {
    const list = new NumberedList(definitions.get(u32At(override, 0)) ?? new ListDefinition([]));
    if (reader.remaining >= 4) reader.skip(4);
    for (let left = override[12] as number; left > 0; left--) readOverride(reader, list);
    return list;
  });
  return [undefined, ...lists];
}

/** The levels of all lists follow the table, outside its stated size. */
function readDefinitions(reader: ByteReader): Map<number, ListDefinition> {
  const headers = Array.from({ length: reader.u16() }, () => reader.take(DEFINITION_BYTES));
  return new Map(
    headers.map((header) => {
      const levels = Array.from({ length: (header[26] as number) & 1 ? 1 : LEVEL_COUNT }, () => readLevel(reader));
      return [u32At(header, 0), new ListDefinition(levels)];
    }),
  );
}

/** 2.9.149 and 2.9.150. */
function readLevel(reader: ByteReader): ListLevel {
  const fields = reader.take(LEVEL_BYTES);
  const flags = fields[5] as number;
  reader.skip((fields[24] as number) + (fields[25] as number));
  return {
    format: fields[4] as number,
    pattern: patternOf(readXst(reader)),
    start: u32At(fields, 0),
    restartsAfter: flags & HAS_RESTART_LIMIT ? fields[26] : undefined,
    isLegal: (flags & IS_LEGAL) !== 0,
  };
}

/** 2.9.133. */
function readOverride(reader: ByteReader, list: NumberedList): void {
  const [start, flags] = [reader.u32(), reader.u32()];
  const index = flags & 0xf;
  const level = flags & HAS_LEVEL ? readLevel(reader) : undefined;
  if (level) list.levels[index] = level;
  if (flags & HAS_START) list.restarts.set(index, level?.start ?? start);
}
