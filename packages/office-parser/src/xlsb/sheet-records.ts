import { booleanText, errorText, rkNumber } from "../spreadsheet/cell-values.js";
import { linked, linkInTokens } from "../spreadsheet/link-formula.js";
import type { NumberFormat } from "../spreadsheet/number-format.js";
import type { SheetPage } from "../spreadsheet/sheet-page.js";
import type { CellContent } from "../spreadsheet/sheet-table.js";
import type { SheetPart } from "../xlsx/sheet-part.js";
import type { SharedTables } from "../xlsx/workbook-format.js";
import { type BinaryRecords, forEachRecord } from "./records.js";

const Brt = { row: 0, mergeCell: 176, headerFooter: 479, hyperlink: 494, drawing: 550 } as const;
/** [MS-XLSB] 2.3.2. Formula cells start as the plain ones do, with their result. */
const Cell = {
  ...{ blank: 1, rk: 2, error: 3, boolean: 4, real: 5, string: 6, sharedString: 7 },
  ...{ stringFormula: 8, realFormula: 9, booleanFormula: 10, errorFormula: 11, richString: 62 },
} as const;
/** The types from `blank` to `sharedString` have short forms, this much higher, for the cell after the last. */
const SHORT_FORM = 11;
const STYLE_MASK = 0xff_ffff;
const MARGINS = ["header", "footer", "header", "footer", "header", "footer"] as const;

export async function readBinarySheet(part: SheetPart, page: SheetPage, tables: SharedTables): Promise<void> {
  const { table } = page;
  const readRanges = (record: BinaryRecords): void => {
    if (record.type === Brt.mergeCell) table.merges.add(record.range());
    else if (record.type === Brt.hyperlink)
      table.links.add(record.range(), part.linkTarget(record.string()), record.string());
  };
  await part.scan((chunks) => forEachRecord(chunks, readRanges));

  let [row, column] = [0, -1];
  const read = (record: BinaryRecords): void => {
    const { type } = record;
    if (type === Brt.row) [row, column] = [record.u32(), -1];
    else if (type <= Cell.sharedString + SHORT_FORM || type === Cell.richString) {
      const isShort = type > Cell.errorFormula && type !== Cell.richString;
      column = isShort ? column + 1 : record.u32();
      const style = record.u32() & STYLE_MASK;
      const text = cellContent(isShort ? type - SHORT_FORM : type, record, style, tables);
      if (text === undefined) page.noteMissingString();
      else table.cell(row, column, type === Cell.stringFormula ? linked(text, linkOf(record)) : text);
    } else if (type === Brt.drawing) part.namesDrawing = true;
    else if (type === Brt.headerFooter) {
      record.skip(2);
      for (const margin of MARGINS) page.addCodedMargin(margin, record.string());
    }
  };
  await forEachRecord(part.chunks(), read, () => table.pause());
}

/** A formula's flags and tokens follow its result. */
function linkOf(record: BinaryRecords): string | undefined {
  record.skip(2);
  return linkInTokens(record.take(record.u32()), "xlsb");
}

function cellContent(
  type: number,
  record: BinaryRecords,
  style: number,
  { strings, formats }: SharedTables,
): CellContent | undefined {
  switch (type) {
    case Cell.sharedString: {
      const index = record.u32();
      const text = strings.get(index);
      return text && formats.text(style, text, strings.runsOf(index));
    }
    case Cell.string:
    case Cell.stringFormula:
      return formats.text(style, record.string());
    case Cell.richString:
      return formats.text(style, ...record.richString(formats.fonts));
    default:
      return formats.value(style, formattedValue(type, record, formats.ofStyle(style)));
  }
}

function formattedValue(type: number, record: BinaryRecords, format: NumberFormat): string {
  switch (type) {
    case Cell.rk:
      return format.number(rkNumber(record.u32()));
    case Cell.real:
    case Cell.realFormula:
      return format.number(record.double());
    case Cell.boolean:
    case Cell.booleanFormula:
      return booleanText(record.u8());
    case Cell.error:
    case Cell.errorFormula:
      return errorText(record.u8());
    default:
      return "";
  }
}
