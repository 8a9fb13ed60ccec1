import { ifReadable } from "@quern/parts/readable";
import { corrupt } from "@quern/toolkit/bytes";
import { binaryFont, type CellFont, PLAIN_FONT } from "../spreadsheet/cell-fonts.js";
import type { CellComment } from "../spreadsheet/sheet-page.js";
import type { SheetEntry, WorkbookFormat } from "../xlsx/workbook-format.js";
import { BinaryRecords, forEachRecord } from "./records.js";
import { readBinarySheet } from "./sheet-records.js";

/** [MS-XLSB] 2.3.2. */
const Brt = {
  sharedString: 19,
  font: 43,
  format: 44,
  style: 47,
  workbookProperties: 153,
  sheet: 156,
  beginCellStyles: 617,
  endCellStyles: 618,
  commentAuthor: 632,
  beginComment: 635,
  commentText: 637,
} as const;
const FROM_1904 = 1;
/** In a BrtFont: the underline, the family, the character set, the colour and the scheme. */
const BYTES_BEFORE_FONT_NAME = 13;

/** The parts of an xlsb file. */
export const BINARY_FORMAT: WorkbookFormat = {
  readWorkbook(opc, part) {
    const sheets: SheetEntry[] = [];
    let from1904 = false;
    const record = new BinaryRecords(opc.bytes(part));
    while (record.next()) {
      if (record.type === Brt.workbookProperties) from1904 = (record.u32() & FROM_1904) !== 0;
      else if (record.type === Brt.sheet) {
        record.skip(8);
        // The previews of Excel 2007 have one more number here, where the id's length should be.
        if (!record.startsString()) record.skip(4);
        sheets.push({ relationshipId: record.string(), name: record.string() });
      }
    }
    if (sheets.length === 0) throw corrupt("the workbook lists no sheets");
    return { sheets, from1904 };
  },

  async readStyles(opc, part, formats) {
    let isOfCells = false;
    await forEachRecord([opc.bytes(part)], (record) => {
      if (record.type === Brt.format) formats.definePattern(record.u16(), record.string());
      else if (record.type === Brt.beginCellStyles) isOfCells = true;
      else if (record.type === Brt.endCellStyles) isOfCells = false;
      else if (record.type === Brt.style && isOfCells) {
        record.skip(2);
        formats.addStyle(record.u16(), ifReadable(() => record.u16()) ?? 0);
      } else if (record.type === Brt.font) formats.fonts.push(ifReadable(() => readFont(record)) ?? PLAIN_FONT);
    });
  },

  async readStrings(opc, part, strings, { fonts }) {
    const add = (record: BinaryRecords): void => {
      if (record.type === Brt.sharedString) strings.add(...record.richString(fonts));
    };
    await forEachRecord([opc.bytes(part)], add, () => opc.context.check());
  },

  readSheet: readBinarySheet,

  readComments(opc, part) {
    const authors: string[] = [];
    const comments: CellComment[] = [];
    let open: Omit<CellComment, "text"> | undefined;
    for (const record = new BinaryRecords(opc.bytes(part)); record.next(); ) {
      if (record.type === Brt.commentAuthor) authors.push(record.string());
      else if (record.type === Brt.beginComment) open = { author: authors[record.u32()], ...record.range() };
      else if (record.type === Brt.commentText && open) comments.push({ ...open, text: record.richString()[0] });
    }
    return comments;
  },
};

function readFont(record: BinaryRecords): CellFont {
  const [, flags, , script] = [record.u16(), record.u16(), record.u16(), record.u16()];
  record.skip(BYTES_BEFORE_FONT_NAME);
  return binaryFont(flags, script, record.string());
}
