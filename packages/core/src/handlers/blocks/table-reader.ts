import type { Attributes } from "../../events/content-handler.js";
import { TableGrid } from "../../events/table-grid.js";
import { placesOf } from "../places.js";
import type { Block, Cell } from "./block.js";
import { type BlockContent, OBJECT_WEIGHT, type References } from "./block-content.js";
import type { BlockScope } from "./block-scope.js";

/** Gathers the cells of one table. */
export class TableReader {
  readonly #grid = new TableGrid();
  #cells: Cell[] = [];
  #references: References = {};
  #row = -1;
  #open: Cell | undefined;
  #hasGivenBlock = false;
  /** How much it holds, in characters' worth of memory. */
  weight = 0;

  constructor(readonly scope: BlockScope) {}

  get inCell(): boolean {
    return this.#open !== undefined;
  }

  startRow(): void {
    this.#row++;
    this.#grid.startRow();
  }

  startCell(name: string, attributes: Attributes, page: number | undefined): void {
    if (this.#row < 0) this.startRow();
    const column = this.#grid.place(attributes);
    const { rowSpan, columnSpan } = this.#grid;
    this.#open = { row: this.#row, column, rowSpan, columnSpan, header: name === "th", text: "" };
    const boxes = attributes["data-box"];
    const place = boxes === undefined ? undefined : placesOf(page, boxes)[0];
    if (place?.box) this.#open.place = place;
  }

  endCell(content: BlockContent): void {
    const cell = this.#open as Cell;
    this.#open = undefined;
    this.weight += OBJECT_WEIGHT + content.weight;
    cell.text = content.takeCellText();
    content.moveReferencesTo(this.#references);
    this.#cells.push(cell);
  }

  /** A block of the cells since the last call, if there are any. */
  take(): Omit<Block, "places" | "path"> | undefined {
    const cells = this.#cells;
    if (cells.length === 0) return undefined;
    const block = {
      kind: "table",
      text: textOf(cells),
      cells,
      ...this.#references,
      ...(this.#hasGivenBlock && { continues: true as const }),
    };
    this.#cells = [];
    this.#references = {};
    this.#hasGivenBlock = true;
    this.weight = 0;
    return block;
  }
}

/** A line for each row that has text, with tabs between the cells. */
function textOf(cells: readonly Cell[]): string {
  let text = "";
  let row = -1;
  let column = 0;
  for (const cell of cells) {
    if (cell.text === "") continue;
    if (cell.row !== row) {
      if (row >= 0) text += "\n";
      row = cell.row;
      column = 0;
    }
    text += "\t".repeat(cell.column - column) + cell.text.replace(/[\t\r\n]+/g, " ");
    column = cell.column;
  }
  return text;
}
