import { WorkCost } from "@quern/core";
import { asBuffer, ByteReader, corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { type JetFile, PageKind, RowFlag } from "./jet-file.js";

/** Offsets in a table's definition, and in each of its column entries. */
const JET_3 = {
  table: { columnCount: 25, indexCount: 31, usageMap: 35, indexes: 43, indexBytes: 8, columnBytes: 18 },
  column: { number: 1, variableIndex: 3, flags: 13, fixedOffset: 14, length: 16 },
};
const JET_4 = {
  table: { columnCount: 45, indexCount: 51, usageMap: 55, indexes: 63, indexBytes: 12, columnBytes: 25 },
  column: { number: 5, variableIndex: 7, flags: 15, fixedOffset: 21, length: 23 },
};
const SCALE = 12;
const IS_FIXED = 1;
const MAX_DEFINITION_PAGES = 64;
const MAX_MOVES = 8;
const INLINE_MAP = 0;

export interface Column {
  readonly name: string;
  readonly type: number;
  /** Its bit in a row's mask of values that are not null. Deleted columns leave gaps. */
  readonly number: number;
  readonly isFixed: boolean;
  readonly fixedOffset: number;
  readonly variableIndex: number;
  readonly length: number;
  readonly scale: number;
}

/** The bytes of each column. A null is undefined, and so is a Yes/No value that is No. */
export type Row = readonly (Buffer | undefined)[];

export class JetTable {
  readonly columns: readonly Column[];
  readonly #usageMap: number;

  constructor(
    private readonly file: JetFile,
    private readonly firstPage: number,
  ) {
    const { table, column } = file.isJet3 ? JET_3 : JET_4;
    const definition = this.#definition();
    const count = u16At(definition, table.columnCount);
    const start = table.indexes + u32At(definition, table.indexCount) * table.indexBytes;
    const reader = new ByteReader(definition, "the table's definition", start);
    const entries = reader.take(count * table.columnBytes);
    file.context.countWork(count * WorkCost.heldObject);
    this.columns = Array.from({ length: count }, (_, index): Column => {
      const entry = entries.subarray(index * table.columnBytes);
      return {
        name: file.text(asBuffer(reader.take(file.isJet3 ? reader.u8() : reader.u16()))),
        type: entry[0] ?? 0,
        number: u16At(entry, column.number),
        isFixed: ((entry[column.flags] ?? 0) & IS_FIXED) !== 0,
        fixedOffset: u16At(entry, column.fixedOffset),
        variableIndex: u16At(entry, column.variableIndex),
        length: u16At(entry, column.length),
        scale: entry[SCALE] ?? 0,
      };
    }).sort((a, b) => a.number - b.number);
    this.#usageMap = u32At(definition, table.usageMap);
  }

  /** In the order in which they are stored. A damaged page or row goes to `recover`, and costs only itself. */
  *rows(recover: (error: unknown) => void): Generator<Row> {
    for (const number of this.#dataPages()) {
      try {
        const page = this.file.page(number, PageKind.data);
        if (u32At(page, 4) === this.firstPage) yield* this.#rowsOf(page, recover);
      } catch (error) {
        recover(error);
      }
    }
  }

  *#rowsOf(page: Buffer, recover: (error: unknown) => void): Generator<Row> {
    for (let index = 0; index < this.file.rowCount(page); index++) {
      try {
        let row = this.file.row(page, index);
        // A row that has outgrown its page leaves a pointer. At its new place it is marked as deleted.
        if (row.flags & RowFlag.deleted) continue;
        for (let moves = 0; row.flags & RowFlag.moved; moves++) {
          if (moves === MAX_MOVES) throw corrupt("a row points to itself");
          row = this.file.rowAt(u32At(row.bytes, 0));
        }
        yield this.#split(row.bytes);
      } catch (error) {
        recover(error);
      }
    }
  }

  #definition(): Buffer {
    const parts: Buffer[] = [];
    for (let next = this.firstPage; next !== 0 || parts.length === 0; ) {
      if (parts.length === MAX_DEFINITION_PAGES) throw corrupt("the table's definition has no end");
      const page = this.file.page(next, PageKind.definition);
      parts.push(page.subarray(parts.length === 0 ? 0 : 8));
      next = u32At(page, 4);
    }
    return Buffer.concat(parts);
  }

  /** The usage map has a bit for each page that the table owns: in its own row, or on pages that the row lists. */
  *#dataPages(): Generator<number> {
    const { file } = this;
    const map = file.rowAt(this.#usageMap).bytes;
    if (map[0] === INLINE_MAP) return yield* this.#pagesIn(map.subarray(5), u32At(map, 1));
    for (let index = 0; 4 * index + 5 <= map.length; index++) {
      const number = u32At(map, 1 + 4 * index);
      if (number !== 0)
        yield* this.#pagesIn(file.page(number, PageKind.usageMap).subarray(4), index * (file.pageBytes - 4) * 8);
    }
  }

  *#pagesIn(bitmap: Buffer, first: number): Generator<number> {
    this.file.context.countWork(bitmap.length);
    for (let bit = 0; bit < 8 * bitmap.length; bit++) {
      if (!isSet(bitmap, bit)) continue;
      if (first + bit >= this.file.pageCount) throw corrupt("the database is cut short");
      yield first + bit;
    }
  }

  /** A row has its count of columns, the fixed values, the variable ones, their offsets backwards, and the mask. */
  #split(row: Buffer): Row {
    const countBytes = this.file.isJet3 ? 1 : 2;
    const count = this.file.isJet3 ? (row[0] ?? 0) : u16At(row, 0);
    const maskStart = row.length - Math.ceil(count / 8);
    if (maskStart < countBytes) throw corrupt("a row is cut short");
    const mask = row.subarray(maskStart);
    let offsets: readonly number[] | undefined;
    return this.columns.map(({ number, isFixed, fixedOffset, length, variableIndex }) => {
      if (number >= count || !isSet(mask, number)) return undefined;
      if (isFixed) return row.subarray(countBytes + fixedOffset, countBytes + fixedOffset + length);
      offsets ??= this.file.isJet3 ? jet3Offsets(row, maskStart) : jet4Offsets(row, maskStart);
      return variableIndex + 1 < offsets.length
        ? row.subarray(offsets[variableIndex], offsets[variableIndex + 1])
        : undefined;
    });
  }
}

function isSet(bits: Uint8Array, index: number): boolean {
  return ((bits[index >> 3] ?? 0) & (1 << (index & 7))) !== 0;
}

function jet4Offsets(row: Buffer, maskStart: number): number[] {
  const length = Math.min(u16At(row, maskStart - 2) + 1, maskStart >> 1);
  return Array.from({ length }, (_, index) => u16At(row, maskStart - 4 - 2 * index));
}

/** An offset is one byte. A table of jumps names the first column that lies past each further 256 bytes. */
function jet3Offsets(row: Buffer, maskStart: number): number[] {
  const count = row[maskStart - 1] ?? 0;
  let jumps = (row.length - 1) >> 8;
  const first = maskStart - 2 - jumps;
  // The last jump is unused if only the offsets themselves reach past it.
  if ((first - count) >> 8 < jumps) jumps--;
  let taken = 0;
  return Array.from({ length: count + 1 }, (_, index) => {
    while (taken < jumps && row[maskStart - 2 - taken] === index) taken++;
    return (row[first - index] ?? 0) + 256 * taken;
  });
}
