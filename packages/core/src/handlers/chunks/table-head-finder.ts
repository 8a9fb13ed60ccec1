import type { Piece, TableHead } from "./piece.js";

/** How far down a header may lie, below a sheet's title and notes; and how many rows it may have. */
const MAX_HEADER_ROW = 6;
/** Enough of a cell's text to tell a number from a title. */
const MAX_CELL_SAMPLE = 40;
const NUMBER = /^[^\p{L}]*\d[^\p{L}]*$/u;
const YEAR = /^(?:19|20)\d\d$/;

/**
 * Finds the header of a table: its leading rows of header cells. Few sheets and Word tables mark any, so failing that
 * it is the first row that has several texts, if no number comes before it or in it.
 */
export class TableHeadFinder {
  readonly head: TableHead;
  #rowsLeft = MAX_HEADER_ROW;
  #cells: string[] = [];
  #hasDataCell = false;
  #hasHeaderCell = false;
  #isDataCell = false;

  constructor(caption: Piece | undefined) {
    this.head = { caption, rows: [] };
  }

  startCell(isHeader: boolean): void {
    if (this.#rowsLeft === 0) return;
    this.#cells.push("");
    this.#isDataCell = !isHeader;
    this.#hasHeaderCell ||= isHeader;
  }

  characters(text: string): void {
    const cell = this.#cells.at(-1);
    if (cell === undefined || cell.length >= MAX_CELL_SAMPLE) return;
    this.#cells[this.#cells.length - 1] += text.slice(0, MAX_CELL_SAMPLE);
    // The empty corner of a header is often a plain cell.
    this.#hasDataCell ||= this.#isDataCell && text.trim() !== "";
  }

  endRow(row: Piece | undefined): void {
    const texts = this.#cells.map((text) => text.trim()).filter(Boolean);
    const isMarked = this.#hasHeaderCell && !this.#hasDataCell;
    this.#cells = [];
    this.#hasHeaderCell = false;
    this.#hasDataCell = false;
    if (!row || this.#rowsLeft === 0 || texts.length === 0) return;
    this.#rowsLeft--;
    const { head } = this;
    if (isMarked) head.rows = [...head.rows, row];
    else if (head.rows.length > 0 || texts.some((text) => NUMBER.test(text) && !YEAR.test(text))) this.#rowsLeft = 0;
    else if (texts.length > 1) {
      this.#rowsLeft = 0;
      // "2019, Rye" is data, and "Crop, 2019, 2020" a header.
      if (!YEAR.test(texts[0] as string) || texts.every((text) => YEAR.test(text))) head.rows = [row];
    }
  }
}
