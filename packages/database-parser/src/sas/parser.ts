import { Keys, type ParseContext, type Parser, QuernError, WorkCost } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { dateText, timestampOfMilliseconds } from "../cell-text.js";
import { describeTable, writeTable } from "../table.js";
import { type Column, type Layout, readLayout, signatureOf } from "./layout.js";
import { unpackRdc, unpackRle } from "./row-compression.js";
import { SasFile } from "./sas-file.js";

const DAYS_FROM_1960_TO_1970 = 3653;
const DAY_SECONDS = 86_400;
const Compression = { none: 0, remnant: 1, row: 4, deleted: 5 } as const;
// A number is a time only by the format that it is shown in. These count seconds, days, and seconds of a day.
const TIMESTAMP_FORMAT = /^(DATETIME|DATEAMPM|MDYAMPM|DT[A-Z]+|(IS|[BE])8601(D[TNXZ]|LX)|NLDATM[A-Z]*|EURDFDT)[\d.]*$/i;
const DATE_FORMAT =
  /^(DATE|DAY|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|DOWNAME|JULIAN|JULDAY|MON(NAME|TH|YY)|QTRR?|WEEK(DAT[EX]|DAY|[UVW])|WORDDAT[EX]|YEAR|YYMON|(IS|[BE])8601DA|NLDATE[A-Z]*|EURDF(D[DEN]|MY|WDX|WKX)|MINGUO|NENGO)[\d.]*$/i;
const TIME_FORMAT = /^(TIME|TIMEAMPM|TOD|HHMM|HOUR|MMSS|(IS|[BE])8601(T[MZ]|LZ)|NLTIM[A-Z]*)[\d.]*$/i;

/** SAS data sets (sas7bdat). */
export const parseSas: Parser["parse"] = async (input, handler, metadata, context) => {
  const file = new SasFile(await input.randomAccess());
  const layout = readLayout(file, context);
  metadata
    .set(Keys.title, file.name || undefined)
    .set(Keys.created, timestampOf(Math.floor(file.created)))
    .set(Keys.modified, timestampOf(Math.floor(file.modified)))
    .set("extended-properties:AppVersion", file.release || undefined);
  describeTable(
    layout.columns.map(({ name }) => name),
    layout.rowCount,
    metadata,
  );
  if (context.metadataOnly || layout.columns.length === 0) return;
  const readers = layout.columns.map((column) => readerFor(column, file));
  function* rows(recover: (error: unknown) => void) {
    for (const row of storedRows(file, layout, context, recover)) yield readers.map((read) => read(row));
  }
  await writeTable({ columns: layout.columns.map(({ label, name }) => label || name), rows }, handler, context);
};

function* storedRows(
  file: SasFile,
  layout: Layout,
  context: ParseContext,
  recover: (error: unknown) => void,
): Generator<Uint8Array> {
  const { rowBytes, usesRdc } = layout;
  let left = layout.rowCount;
  for (let index = 0; index < file.pageCount && left > 0; index++) {
    const { subheaders, rowArea, rowCount, deletedGap } = file.page(index);
    context.countWork(WorkCost.part + subheaders.length * WorkCost.object);
    for (const subheader of subheaders) {
      const { bytes, compression } = subheader;
      if (compression === Compression.remnant || signatureOf(subheader, file) !== undefined || left === 0) continue;
      try {
        if (
          compression !== Compression.none &&
          compression !== Compression.row &&
          compression !== Compression.deleted
        ) {
          throw new QuernError(
            "UNSUPPORTED",
            "rows that were moved by a change in place are left out; copy the data set in SAS first",
          );
        }
        left--;
        if (compression === Compression.deleted) continue;
        context.countExpanded(rowBytes);
        if (compression === Compression.none && bytes.length < rowBytes) throw corrupt("a row is cut short");
        yield compression === Compression.none ? bytes : (usesRdc ? unpackRdc : unpackRle)(bytes, rowBytes);
      } catch (error) {
        recover(error);
      }
    }
    const deleted = deletedGap === undefined ? undefined : rowArea.subarray(rowCount * rowBytes + deletedGap);
    for (let row = 0; row < rowCount && left > 0 && (row + 1) * rowBytes <= rowArea.length; row++, left--) {
      if (!((deleted?.[row >> 3] ?? 0) & (0x80 >> (row & 7))))
        yield rowArea.subarray(row * rowBytes, (row + 1) * rowBytes);
    }
  }
  if (left > 0) recover(corrupt(`${left} of its ${layout.rowCount} rows were not found`));
}

function readerFor({ start, length, isNumeric, format }: Column, file: SasFile): (row: Uint8Array) => string {
  if (!isNumeric) return (row) => file.text(row.subarray(start, start + length));
  const show = TIMESTAMP_FORMAT.test(format)
    ? timestampOf
    : DATE_FORMAT.test(format)
      ? dateOf
      : TIME_FORMAT.test(format)
        ? timeOf
        : String;
  return (row) => {
    const value = file.number(row.subarray(start, start + length));
    // A missing value is a NaN.
    return Number.isNaN(value) ? "" : (show(value) ?? String(value));
  };
}

function timestampOf(seconds: number): string | undefined {
  return timestampOfMilliseconds(1000 * (seconds - DAYS_FROM_1960_TO_1970 * DAY_SECONDS));
}

function dateOf(days: number): string | undefined {
  return dateText(Math.floor(days) - DAYS_FROM_1960_TO_1970);
}

/** It may be a duration, and so negative or longer than a day. */
function timeOf(seconds: number): string | undefined {
  const size = Math.round(1000 * Math.abs(seconds)) / 1000;
  const withinHour = timestampOfMilliseconds(1000 * (size % 3600))?.slice("1970-01-01T00".length);
  return withinHour && `${seconds < 0 ? "-" : ""}${String(Math.floor(size / 3600)).padStart(2, "0")}${withinHour}`;
}
