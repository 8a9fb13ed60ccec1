import type { FontRun } from "../spreadsheet/cell-fonts.js";
import { booleanText, errorText, rkNumber } from "../spreadsheet/cell-values.js";
import { linkInTokens } from "../spreadsheet/link-formula.js";
import type { CellContent } from "../spreadsheet/sheet-table.js";
import { type BiffRecords, Rec } from "./records.js";
import type { Workbook } from "./workbook.js";

export interface CellSink {
  cell(row: number, column: number, content: CellContent, href?: string): void;
  missingString?(): void;
}

const NOT_A_NUMBER = 0xffff;
const Result = { string: 0, boolean: 1, error: 2 } as const;
const RESULT_MARK_AT = 12;
const TOKENS_AT = 22;
const FORMAT_BITS_2 = 0x3f;
const RK_CELL_BYTES = 6;
const BEFORE_STRING = [Rec.continue, Rec.sharedFormula, Rec.array, Rec.table, Rec.array2, Rec.table2];

export function isCellRecord(type: number): boolean {
  switch (type) {
    case Rec.labelSst:
    case Rec.rk:
    case Rec.number:
    case Rec.mulRk:
    case Rec.formula:
    case Rec.formula3:
    case Rec.formula4:
    case Rec.label:
    case Rec.rString:
    case Rec.boolErr:
      return true;
    default:
      return type >= Rec.integer2 && type <= Rec.boolErr2;
  }
}

/** Gives the cells of the record at the cursor to `sink`. It may move the cursor on. */
export function readCells(records: BiffRecords, workbook: Workbook, sink: CellSink): void {
  const row = records.u16(0);
  let column = records.u16(2);
  if (records.type !== Rec.mulRk) {
    const href = records.type === Rec.formula && workbook.version === 8 ? linkOf(records) : undefined;
    const text = cellContent(records, workbook);
    if (text === undefined) sink.missingString?.();
    else sink.cell(row, column, text, href);
    return;
  }
  const { formats } = workbook;
  for (let at = 4; records.start + at + RK_CELL_BYTES <= records.end; at += RK_CELL_BYTES) {
    const style = records.u16(at);
    sink.cell(row, column++, formats.value(style, formats.ofStyle(style).number(rkNumber(records.u32(at + 2)))));
  }
}

function linkOf(formula: BiffRecords): string | undefined {
  if (formula.u16(RESULT_MARK_AT) !== NOT_A_NUMBER) return undefined;
  return linkInTokens(formula.data.subarray(TOKENS_AT, TOKENS_AT + formula.u16(TOKENS_AT - 2)), "xls");
}

function cellContent(records: BiffRecords, workbook: Workbook): CellContent | undefined {
  const { type } = records;
  // BIFF2 has three bytes of attributes where later versions have the number of a style.
  const isOld = type < Rec.formula || (type === Rec.formula && workbook.version === 2);
  const at = isOld ? 7 : 6;
  const { formats, strings } = workbook;
  const style = isOld ? 0 : records.u16(4);
  const format = isOld ? formats.ofId(records.u8(5) & FORMAT_BITS_2) : formats.ofStyle(style);
  switch (type) {
    case Rec.labelSst: {
      const index = records.u32(at);
      const text = strings.get(index);
      return text && formats.text(style, text, strings.runsOf(index));
    }
    case Rec.rk:
      return formats.value(style, format.number(rkNumber(records.u32(at))));
    case Rec.integer2:
      return format.number(records.u16(at));
    case Rec.number:
    case Rec.number2:
      return formats.value(style, format.number(records.double(at)));
    case Rec.label2:
      return format.text(workbook.text(records, at, 1));
    case Rec.label:
    case Rec.rString: {
      const runs = type === Rec.rString && workbook.version < 8 ? oldRuns(records, at, workbook) : undefined;
      return formats.text(style, workbook.text(records, at, 2), runs);
    }
    case Rec.boolErr:
    case Rec.boolErr2:
      return formats.value(style, records.u8(at + 1) ? errorText(records.u8(at)) : booleanText(records.u8(at)));
    default:
      if (records.u16(at + 6) !== NOT_A_NUMBER) return formats.value(style, format.number(records.double(at)));
      return otherResult(records, at, style, workbook);
  }
}

/** In BIFF5 a rich string is followed by a count, and a byte each for the start and the font of its runs. */
function oldRuns(records: BiffRecords, at: number, { formats }: Workbook): FontRun[] {
  const countAt = at + 2 + records.u16(at);
  return Array.from({ length: records.u8(countAt) }, (_, index) => ({
    start: records.u8(countAt + 1 + 2 * index),
    font: formats.fonts[records.u8(countAt + 2 + 2 * index)],
  }));
}

/** [MS-XLS] 2.5.133: the result of a formula that is no number. A text is in a record of its own. */
function otherResult(records: BiffRecords, at: number, style: number, workbook: Workbook): CellContent {
  const { formats } = workbook;
  const kind = records.u8(at);
  if (kind === Result.boolean) return formats.value(style, booleanText(records.u8(at + 2)));
  if (kind === Result.error) return formats.value(style, errorText(records.u8(at + 2)));
  if (kind !== Result.string) return "";
  while (BEFORE_STRING.some((type) => records.nextIs(type)));
  if (records.nextIs(Rec.string2)) return formats.text(style, workbook.text(records, 0, 1));
  return records.nextIs(Rec.string) ? formats.text(style, workbook.text(records, 0, 2)) : "";
}
