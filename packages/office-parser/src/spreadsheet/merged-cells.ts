import type { Span } from "@quern/flow/span";
import { type CellRange, cellKey, MAX_COLUMNS } from "./cell-address.js";

/** Empty rows are written while a cell spans them, so a whole merged column must not cost a million. */
const MAX_ROW_SPAN = 1000;

/** The merged ranges of one sheet, and which of them are open as its rows go by. */
export class MergedCells {
  /** The last row that an open range of several rows reaches. */
  lastCoveredRow = -1;
  readonly #ranges = new Map<number, CellRange>();
  /** By column: the open range's last row, and the text that it shows. */
  readonly #covers: ({ readonly lastRow: number; readonly text: string } | undefined)[] = [];

  /** The latest range of one row. Cells come in order, so no earlier one can cover the next. */
  #across: { readonly row: number; readonly end: number; readonly text: string } | undefined;

  add(range: CellRange): void {
    if (range.lastRow < range.row || range.lastColumn < range.column) return;
    this.#ranges.set(cellKey(range.row, range.column), range);
  }

  /** The text of the open range that covers a cell. */
  coverOf(row: number, column: number): string | undefined {
    if (this.#across?.row === row && column < this.#across.end) return this.#across.text;
    const cover = row <= this.lastCoveredRow ? this.#covers[column] : undefined;
    return cover && cover.lastRow >= row ? cover.text : undefined;
  }

  /** Opens the range that starts at a cell, if one does. It stops short of any range that it overlaps. */
  open(row: number, column: number, text: string): Span | undefined {
    const range = this.#ranges.size > 0 ? this.#ranges.get(cellKey(row, column)) : undefined;
    if (!range) return undefined;
    this.#ranges.delete(cellKey(row, column));
    const rows = Math.min(range.lastRow - row + 1, MAX_ROW_SPAN);
    const cover = { lastRow: row + rows - 1, text };
    const limit = Math.min(range.lastColumn + 1, MAX_COLUMNS);
    let end = row > this.lastCoveredRow ? limit : column;
    while (end < limit && this.coverOf(row, end) === undefined) end++;
    if (rows === 1) {
      this.#across = { row, end, text };
      return { rows, columns: end - column };
    }
    while (this.#covers.length < end) this.#covers.push(undefined);
    this.#covers.fill(cover, column, end);
    this.lastCoveredRow = Math.max(this.lastCoveredRow, cover.lastRow);
    return { rows, columns: end - column };
  }

  /** Forgets the open ranges. */
  closeAll(): void {
    this.lastCoveredRow = -1;
    this.#covers.length = 0;
    this.#across = undefined;
  }
}
