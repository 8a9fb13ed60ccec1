import type { Budget } from "../budget.js";
import type { Attributes } from "./content-handler.js";
import { TableGrid } from "./table-grid.js";

/** The characters that an element counts for. Sparse sheets have many empty cells, so those and their rows count less. */
const ELEMENT = 32;
const CELL_OR_ROW = 8;
const LONGEST_BOX = 64;

/** Charges a document's elements to the budget, with the empty cells that handlers will fill its tables up with. */
export class OutputMeter {
  readonly #budget: Budget;
  readonly #outerGrids: TableGrid[] = [];
  #grid = new TableGrid();

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  startElement(name: string, attributes: Attributes): void {
    for (const key in attributes) {
      const { length } = attributes[key] as string;
      // Most handlers leave a block's box out, so it does not use up the caller's limit of characters.
      if (key !== "data-box" || length > LONGEST_BOX) this.#budget.countCharacters(length);
    }
    this.#budget.countMarkup(this.#place(name, attributes));
  }

  endElement(name: string): void {
    if (name === "table") this.#grid = this.#outerGrids.pop() ?? this.#grid;
  }

  /** Gives the element's cost. Each column that a cell passes over is a tab. */
  #place(name: string, attributes: Attributes): number {
    switch (name) {
      case "td":
      case "th": {
        const { afterLatest } = this.#grid;
        return CELL_OR_ROW + this.#grid.place(attributes) - afterLatest;
      }
      case "tr":
        this.#grid.startRow();
        return CELL_OR_ROW;
      case "table":
        this.#outerGrids.push(this.#grid);
        this.#grid = new TableGrid();
        return ELEMENT;
      default:
        return ELEMENT;
    }
  }
}
