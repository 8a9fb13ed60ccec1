import { decode, guessCharset } from "@quern/toolkit/charset";
import { binaryFont, PLAIN_FONT } from "../spreadsheet/cell-fonts.js";
import { CellFormats } from "../spreadsheet/cell-formats.js";
import { StringTable } from "../spreadsheet/string-table.js";
import { FragmentReader } from "./fragment-reader.js";
import { type BiffRecords, Rec } from "./records.js";

const SST_HEADER_BYTES = 8;
/** No font has this number ([MS-XLS] 2.5.129). */
const SKIPPED_FONT = 4;
const UTF_16 = 1200;
/** The code page numbers of BIFF2 and BIFF3 that Windows does not have. */
const OLD_CODE_PAGES: Readonly<Record<number, number>> = { 32768: 10000, 32769: 1252 };

/** What the sheets of a workbook share. Before BIFF5, these records are in the sheet itself. */
export class Workbook {
  formats = new CellFormats();
  readonly strings = new StringTable();
  readonly sheets: { readonly offset: number; readonly name: string }[] = [];
  readonly drawingGroup: Buffer[] = [];
  #codePage: number | undefined;
  #patternCount = 0;

  constructor(
    readonly bytes: Buffer,
    readonly version: number,
  ) {}

  /** Takes in the record at the cursor, if it is about the whole workbook. */
  read(records: BiffRecords): void {
    switch (records.type) {
      case Rec.codePage:
        this.#codePage = records.u16(0) === UTF_16 ? undefined : (OLD_CODE_PAGES[records.u16(0)] ?? records.u16(0));
        break;
      case Rec.date1904:
        this.formats.from1904 = records.u16(0) === 1;
        break;
      case Rec.format2:
        this.formats.definePattern(this.#patternCount++, this.text(records, 0, 1));
        break;
      case Rec.format: {
        const id = this.version < 5 ? this.#patternCount++ : records.u16(0);
        this.formats.definePattern(id, this.text(records, 2, this.version === 8 ? 2 : 1));
        break;
      }
      case Rec.xf3:
      case Rec.xf4:
        this.formats.addStyle(records.u8(1), records.u8(0));
        break;
      case Rec.xf:
        this.formats.addStyle(records.u16(2), records.u16(0));
        break;
      case Rec.font:
      case Rec.font3:
        this.#readFont(records);
        break;
      case Rec.boundSheet:
        this.sheets.push({ offset: records.u32(0), name: this.text(records, 6, 1) });
        break;
      case Rec.sst:
        this.#readStrings(records);
        break;
      case Rec.drawingGroup:
        for (const fragment of records.fragments()) this.drawingGroup.push(fragment);
        break;
    }
  }

  /** Each sheet of a BIFF4 workbook numbers its own formats. */
  forgetFormats(): void {
    this.formats = Object.assign(new CellFormats(), { from1904: this.formats.from1904 });
    this.#patternCount = 0;
  }

  /** The string at an offset of the record, behind a length of one or two bytes. */
  text(records: BiffRecords, at: number, lengthBytes: 1 | 2): string {
    const length = lengthBytes === 1 ? records.u8(at) : records.u16(at);
    const start = at + lengthBytes;
    if (length === 0 || records.start + start >= records.end) return "";
    if (this.version === 8) return new FragmentReader(records.fragments(), start).string(length);
    return this.decode(records.data.subarray(start, start + length));
  }

  /** Text from before BIFF8, which is in the workbook's code page. */
  decode(bytes: Uint8Array): string {
    return decode(bytes, this.#codePage ?? (bytes.every((byte) => byte < 0x80) ? 1252 : guessCharset(bytes)));
  }

  /** The count that the record states is often wrong, so strings are read for as long as there are any. */
  #readStrings(records: BiffRecords): void {
    const reader = new FragmentReader(records.fragments(), SST_HEADER_BYTES);
    while (!reader.isAtEnd) this.strings.add(reader.string(reader.u16(), this.formats.fonts), reader.runs);
  }

  /** Raised and lowered text came with BIFF5. The cells of BIFF2 name their fonts in another way, and are left plain. */
  #readFont(records: BiffRecords): void {
    if (this.version === 2) return;
    const { fonts } = this.formats;
    const [script, nameAt] = this.version < 5 ? [0, 6] : [records.u16(8), 14];
    if (fonts.length === SKIPPED_FONT) fonts.push(PLAIN_FONT);
    fonts.push(binaryFont(records.u16(2), script, this.text(records, nameAt, 1)));
  }
}
