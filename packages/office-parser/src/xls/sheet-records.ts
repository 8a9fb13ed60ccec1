import { corrupt, u16At } from "@quern/toolkit/bytes";
import type { Chart } from "../chart/chart.js";
import { readHyperlink } from "../office-art/hyperlink.js";
import { type CellAddress, type CellRange, MAX_COLUMNS } from "../spreadsheet/cell-address.js";
import { linked } from "../spreadsheet/link-formula.js";
import type { SheetPage } from "../spreadsheet/sheet-page.js";
import { type CellSink, isCellRecord, readCells } from "./cell-records.js";
import { readChart } from "./chart-records.js";
import { FragmentReader } from "./fragment-reader.js";
import { BiffRecords, Rec } from "./records.js";
import { SheetObjects } from "./sheet-objects.js";
import { Kind, type Substream } from "./substreams.js";
import type { Workbook } from "./workbook.js";

interface Note extends CellAddress {
  readonly author?: string;
  readonly objectId?: number;
  text?: string;
}

const RANGE_BYTES = 8;
const CLSID_BYTES = 16;
const CONTINUED_NOTE = 0xffff;
const MARGIN_LENGTHS_AT = 30;
const EVEN_AND_FIRST = ["header", "footer", "header", "footer"] as const;

/** One sheet's records. Links and merged ranges come after the cells, so all are scanned before any cell is written. */
export class SheetRecords {
  readonly objects: SheetObjects;
  /** Set for a sheet that is one chart. */
  chart: Chart | undefined;
  readonly #workbook: Workbook;
  readonly #substream: Substream;
  readonly #page: SheetPage;
  readonly #cellOffsets: number[] = [];
  readonly #notes: Note[] = [];

  constructor(workbook: Workbook, substream: Substream, page: SheetPage) {
    this.objects = new SheetObjects(workbook);
    this.#workbook = workbook;
    this.#substream = substream;
    this.#page = page;
  }

  scan(): void {
    const { start, end, kind, isComplete } = this.#substream;
    const records = new BiffRecords(this.#workbook.bytes, start, end);
    records.next();
    if (kind === Kind.chart) this.chart = readChart(records, this.#workbook, () => this.#read(records));
    while (records.next()) {
      if (isCellRecord(records.type)) this.#cellOffsets.push(records.offset);
      else this.#read(records);
    }
    const texts = this.objects.commentTexts();
    for (const note of this.#notes)
      this.#page.comments.push({ ...note, text: note.text ?? texts.get(note.objectId) ?? "" });
    if (!isComplete && end === this.#workbook.bytes.length) throw corrupt("the workbook ends before this sheet does");
  }

  async writeCells(): Promise<void> {
    const { bytes } = this.#workbook;
    const { table } = this.#page;
    const records = new BiffRecords(bytes, 0, this.#substream.end);
    const sink: CellSink = {
      cell: (row, column, text, href) => table.cell(row, column, linked(text, href)),
      missingString: () => this.#page.noteMissingString(),
    };
    // Excel writes row by row, but other programs write cells in the order in which they were given.
    const byRow = (a: number, b: number): number => u16At(bytes, a + 4) - u16At(bytes, b + 4);
    for (const offset of this.#cellOffsets.sort(byRow)) {
      records.moveTo(offset);
      readCells(records, this.#workbook, sink);
      if (table.wantsPause) await table.pause();
    }
  }

  #read(records: BiffRecords): void {
    const [page, workbook] = [this.#page, this.#workbook];
    switch (records.type) {
      case Rec.header:
      case Rec.footer: {
        const source = workbook.text(records, 0, workbook.version === 8 ? 2 : 1);
        page.addCodedMargin(records.type === Rec.header ? "header" : "footer", source);
        break;
      }
      case Rec.headerFooter:
        this.#readOtherMargins(records);
        break;
      case Rec.mergeCells:
        for (let at = 2; records.start + at + RANGE_BYTES <= records.end; at += RANGE_BYTES) {
          page.table.merges.add(rangeAt(records, at));
        }
        break;
      case Rec.hyperlink:
        page.table.links.add(rangeAt(records, 0), readHyperlink(records.data.subarray(RANGE_BYTES + CLSID_BYTES)));
        break;
      case Rec.note:
        this.#readNote(records);
        break;
      default:
        this.objects.read(records);
        if (workbook.version < 5 || workbook.sheets.length === 0) workbook.read(records);
    }
  }

  /** [MS-XLS] 2.4.137: the headers and footers of even pages and of the first page. */
  #readOtherMargins(records: BiffRecords): void {
    const reader = new FragmentReader([records.data], MARGIN_LENGTHS_AT + 2 * EVEN_AND_FIRST.length);
    for (const [index, margin] of EVEN_AND_FIRST.entries()) {
      if (records.u16(MARGIN_LENGTHS_AT + 2 * index) === 0 || reader.isAtEnd) continue;
      this.#page.addCodedMargin(margin, reader.string(reader.u16()));
    }
  }

  #readNote(records: BiffRecords): void {
    const [row, column] = [records.u16(0), records.u16(2)];
    const previous = this.#notes.at(-1);
    if (this.#workbook.version === 8) {
      this.#notes.push({ row, column, objectId: records.u16(6), author: this.#workbook.text(records, 8, 2) });
    } else if (row === CONTINUED_NOTE && previous) previous.text += this.#workbook.text(records, 4, 2);
    else this.#notes.push({ row, column, text: this.#workbook.text(records, 4, 2) });
  }
}

function rangeAt(records: BiffRecords, at: number): CellRange {
  const lastColumn = Math.min(records.u16(at + 6), MAX_COLUMNS - 1);
  return { row: records.u16(at), lastRow: records.u16(at + 2), column: records.u16(at + 4), lastColumn };
}
