import { asBuffer, corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { type CellRange, MAX_COLUMNS } from "../spreadsheet/cell-address.js";
import type { CellFont, FontRun } from "../spreadsheet/cell-fonts.js";
import type { Chunks } from "../xlsx/sheet-part.js";

const NULL_STRING = 0xffff_ffff;
const SPACE = 0x20;
const HAS_RUNS = 1;
const RUN_BYTES = 4;
const MORE = 0x80;
const SLICE_BYTES = 64 * 1024;
/** Far more than the largest record needs: a string of 32,767 characters with its formatting. */
const MAX_RECORD_BYTES = 16 * 2 ** 20;

/** A cursor over the records of an xlsb part ([MS-XLSB] 2.1.4), and over the fields of each. */
export class BinaryRecords {
  type = 0;
  #bytes: Buffer;
  #at = 0;
  #end = 0;

  constructor(bytes: Uint8Array = new Uint8Array(0)) {
    this.#bytes = asBuffer(bytes);
  }

  /** Whether bytes are left that make no whole record. */
  get hasRest(): boolean {
    return this.#end < this.#bytes.length;
  }

  append(chunk: Uint8Array): void {
    this.#bytes = this.hasRest ? Buffer.concat([this.#bytes.subarray(this.#end), chunk]) : asBuffer(chunk);
    this.#end = 0;
  }

  /** Moves to the next record, if all of it is there. */
  next(): boolean {
    this.#at = this.#end;
    const type = this.#variable(2);
    const size = this.#variable(4);
    if (size > MAX_RECORD_BYTES) throw corrupt("a record has an impossible size");
    if (this.#at + size > this.#bytes.length) return false;
    this.type = type;
    this.#end = this.#at + size;
    return true;
  }

  /** Moves on inside the record, and returns where it was. */
  skip(count: number): number {
    if (this.#at + count > this.#end) throw corrupt("a record is cut short");
    this.#at += count;
    return this.#at - count;
  }

  take(count: number): Uint8Array {
    return this.#bytes.subarray(this.skip(count), this.#at);
  }

  u8(): number {
    return this.#bytes.readUInt8(this.skip(1));
  }

  u16(): number {
    return this.#bytes.readUInt16LE(this.skip(2));
  }

  u32(): number {
    return this.#bytes.readUInt32LE(this.skip(4));
  }

  double(): number {
    return this.#bytes.readDoubleLE(this.skip(8));
  }

  string(): string {
    const length = this.u32();
    return length === NULL_STRING ? "" : this.#bytes.toString("utf16le", this.skip(length * 2), this.#at);
  }

  /** Whether the next field can be a length with letters after it, or that of no string. */
  startsString(): boolean {
    const length = u32At(this.#bytes, this.#at);
    return length === 0 || length === NULL_STRING || u16At(this.#bytes, this.#at + 4) > SPACE;
  }

  /** 2.5.121: flags, the text, then its formatting and phonetic guides. */
  richString(fonts: readonly CellFont[] = []): [text: string, runs?: FontRun[]] {
    const [flags, text] = [this.u8(), this.string()];
    if (!(flags & HAS_RUNS) || this.#at + RUN_BYTES > this.#end) return [text];
    const length = Math.min(this.u32(), (this.#end - this.#at) / RUN_BYTES);
    return [text, Array.from({ length }, () => ({ start: this.u16(), font: fonts[this.u16()] }))];
  }

  range(): CellRange {
    const [row, lastRow, column] = [this.u32(), this.u32(), this.u32()];
    return { row, lastRow, column, lastColumn: Math.min(this.u32(), MAX_COLUMNS - 1) };
  }

  #variable(mostBytes: number): number {
    let value = 0;
    for (let index = 0, byte = MORE; index < mostBytes && byte & MORE; index++) {
      byte = this.#bytes[this.#at++] ?? 0;
      value |= (byte & ~MORE) << (7 * index);
    }
    return value;
  }
}

/** Calls `visit` with each record of a part, and `pause` now and then. */
export async function forEachRecord(
  chunks: Chunks,
  visit: (record: BinaryRecords) => void,
  pause?: () => void | Promise<void>,
): Promise<void> {
  const records = new BinaryRecords();
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
      records.append(chunk.subarray(at, at + SLICE_BYTES));
      while (records.next()) visit(records);
      await pause?.();
    }
  }
  if (records.hasRest) throw corrupt("its last record is cut short");
}
