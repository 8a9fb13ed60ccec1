import type { Attributes } from "../../events/content-handler.js";
import { TableGrid } from "../../events/table-grid.js";

const HELD_ROWS = 1000;
const HELD_CHARACTERS = 2 ** 20;
export const EMPTY_CELL = "  |";

/** Takes each row as it ends, with the number of its cells, in place of the table being written. */
export type RowListener = (line: string, width: number) => void;

/** The line under the header. */
export function delimiterRow(width: number): string {
  return `|${" --- |".repeat(width)}`;
}

interface Row {
  readonly line: string;
  readonly width: number;
}

/**
 * One GFM table. Readers drop the cells beyond the header's width, so the first rows are held back to find the
 * width; after that rows stream, and one that is wider still starts a new table.
 */
export class TableWriter {
  readonly #emit: (line: string, startsTable: boolean) => void;
  readonly #onRow: RowListener | undefined;
  readonly #grid = new TableGrid();
  #held: Row[] = [];
  #heldCharacters = 0;
  /** The width of the header that was written, or 0 while rows are being held. */
  #width = 0;
  /** The row so far. Only a held row gets an object: V8 would learn from those to keep them all for long. */
  #line = "|";
  #cells = 0;
  #column = 0;
  #cell = "";
  #breakDue = false;

  constructor(emit: (line: string, startsTable: boolean) => void, onRow?: RowListener) {
    this.#onRow = onRow;
    this.#emit = emit;
  }

  startCell(attributes: Attributes): void {
    this.#column = this.#grid.place(attributes);
  }

  /** Adds a block to the cell. A cell is one line, so its blocks are parted by `<br>`. */
  addBlock(markdown: string): void {
    this.#cell += this.#breakDue ? `<br>${markdown}` : markdown;
    this.#breakDue = true;
  }

  /** Adds a tag of a table inside the cell, which GFM can only show as HTML. */
  addTag(tag: string): void {
    this.#cell += tag;
    this.#breakDue = false;
  }

  endCell(): void {
    if (this.#cells < this.#column) this.#line += EMPTY_CELL.repeat(this.#column - this.#cells);
    this.#line += ` ${this.#cell} |`;
    this.#cells = Math.max(this.#cells, this.#column) + 1;
    this.#cell = "";
    this.#breakDue = false;
  }

  endRow(): void {
    const line = this.#line;
    const width = this.#cells;
    this.#line = "|";
    this.#cells = 0;
    this.#grid.startRow();
    if (width === 0) return;
    if (this.#onRow) {
      this.#onRow(line, width);
      return;
    }
    if (width <= this.#width) {
      this.#emit(line, false);
      return;
    }
    if (this.#held.length === 0) this.#heldCharacters = 0;
    this.#width = 0;
    this.#held.push({ line, width });
    this.#heldCharacters += line.length;
    if (this.#held.length >= HELD_ROWS || this.#heldCharacters >= HELD_CHARACTERS) this.#writeHeld();
  }

  /** Ends the table so far, for something else to be written. Further rows start a new one. */
  interrupt(): void {
    this.#writeHeld();
    this.#width = 0;
  }

  #writeHeld(): void {
    const header = this.#held[0];
    if (!header) return;
    const rows = this.#held.slice(1);
    this.#width = Math.max(...this.#held.map(({ width }) => width));
    this.#held = [];
    this.#emit(header.line + EMPTY_CELL.repeat(this.#width - header.width), true);
    this.#emit(delimiterRow(this.#width), false);
    for (const row of rows) this.#emit(row.line, false);
  }
}
