import type { Attributes } from "./content-handler.js";

// As many columns as a spreadsheet has, and HTML's own bound for rows.
const MOST_COLUMNS = 16_384;
const MOST_ROWS = 65_534;

/** Finds the column of each cell in a table, allowing for cells that span columns and rows. */
export class TableGrid {
  /** The column after the one that the row's latest cell starts in. */
  afterLatest = 0;
  /** The spans of the latest cell. */
  columnSpan = 1;
  rowSpan = 1;
  /** For each column, the first row in which it is free again. */
  readonly #freeFrom: number[] = [];
  #row = 0;
  #column = 0;

  startRow(): void {
    this.#row++;
    this.#column = 0;
    this.afterLatest = 0;
  }

  /** The column of the next cell, from 0. */
  place({ colspan, rowspan }: Attributes): number {
    while (this.#column < this.#freeFrom.length && (this.#freeFrom[this.#column] as number) > this.#row) this.#column++;
    const first = this.#column;
    this.columnSpan = colspan === undefined ? 1 : span(colspan, MOST_COLUMNS - first);
    this.#column += this.columnSpan;
    this.afterLatest = first + 1;
    const rows = rowspan === undefined ? 1 : span(rowspan, MOST_ROWS);
    this.rowSpan = rows;
    if (rows > 1 && first < MOST_COLUMNS) {
      while (this.#freeFrom.length < this.#column) this.#freeFrom.push(0);
      this.#freeFrom.fill(this.#row + rows, first, this.#column);
    }
    return first;
  }
}

function span(text: string, most: number): number {
  return Math.max(1, Math.min(Number.parseInt(text, 10) || 1, most));
}
