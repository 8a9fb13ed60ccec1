import { Keys, type Parser, type RandomAccess, WorkCost } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { charsetName, decode, judgeCharset } from "@quern/toolkit/charset";
import { withoutPadding } from "../cell-text.js";
import { describeTable, writeTable } from "../table.js";
import { type DbfHeader, type Field, readHeader } from "./header.js";
import { isMemo, readerFor } from "./values.js";

const DELETED = 0x2a;
const NULL_FLAGS = "0";
/** For the charset: how much of the table is searched for text outside ASCII, and how much of that is enough. */
const SEARCHED_BYTES = 16 * 2 ** 20;
const SAMPLE_VALUES = 500;

/** The tables of dBASE III to 7, FoxPro and Clipper, which shapefiles use too. */
export const parseDbf: Parser["parse"] = async (input, handler, metadata, context) => {
  const file = await input.randomAccess();
  const header = readHeader(file);
  const charset = charsetOf(file, header);
  const fields = header.fields.filter(({ type }) => type !== NULL_FLAGS);
  const columns = fields.map(({ rawName }) => decode(rawName, charset).trim());
  metadata.set(Keys.modified, header.modified).set(Keys.contentEncoding, charset);
  describeTable(columns, undefined, metadata);
  if (context.metadataOnly) return;

  const memos = fields.flatMap((field, index) => (isMemo(field, header) ? (columns[index] ?? []) : []));
  if (memos.length > 0) {
    context.warn(
      "UNSUPPORTED",
      `memo fields are empty, since their text is in a .dbt or .fpt file (${memos.join(", ")})`,
    );
  }
  const flags = header.fields.find(({ type }) => type === NULL_FLAGS);
  const readers = fields.map((field) => ({ field, read: readerFor(field, header, charset) }));
  function* rows() {
    for (let index = 0; index < header.rowCount; index++) {
      context.countWork(WorkCost.item);
      const row = rowAt(file, header, index);
      if (row.length < header.rowBytes)
        throw corrupt(`the table is cut short after ${index} of ${header.rowCount} rows`);
      if (row[0] === DELETED) continue;
      const isSet = (bit: number | undefined) =>
        flags && bit !== undefined && (row[flags.start + (bit >> 3)] ?? 0) & (1 << (bit & 7));
      yield readers.map(({ field, read }) => {
        if (isSet(field.nullBit)) return "";
        const bytes = bytesOf(field, row);
        return read(isSet(field.shortBit) ? bytes.subarray(0, bytes.at(-1)) : bytes);
      });
    }
  }
  await writeTable({ columns, rows }, handler, context);
};

function rowAt(file: RandomAccess, { firstRow, rowBytes }: DbfHeader, index: number): Uint8Array {
  return file.read(firstRow + index * rowBytes, rowBytes);
}

function bytesOf({ start, length }: Field, row: Uint8Array): Uint8Array {
  return row.subarray(start, start + length);
}

/** Shapefiles mostly name no code page, or a wrong one, and have the right one in another file. So the text is asked. */
function charsetOf(file: RandomAccess, header: DbfHeader): string {
  const texts = header.fields.filter(({ type, length }) => type === "C" && length > 0);
  const isBeyondAscii = (bytes: Uint8Array) => bytes.some((byte) => byte >= 0x80);
  const sample = header.fields.map(({ rawName }) => rawName).filter(isBeyondAscii);
  const searched = Math.min(header.rowCount, Math.min(file.size, SEARCHED_BYTES) / header.rowBytes);
  for (let index = 0; index < searched && sample.length < SAMPLE_VALUES; index++) {
    const row = rowAt(file, header, index);
    if (isBeyondAscii(row))
      sample.push(...texts.map((field) => withoutPadding(bytesOf(field, row))).filter(isBeyondAscii));
  }
  const declared = header.codePage === undefined ? undefined : charsetName(header.codePage);
  if (sample.length === 0) return declared ?? "UTF-8";
  return judgeCharset(Buffer.concat(sample.flatMap((bytes) => [bytes, Buffer.from("\n")])), declared).charset;
}
