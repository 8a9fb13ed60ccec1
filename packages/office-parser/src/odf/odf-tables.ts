import { type Block, type Cell, hasContent, ROWS_PER_PART, type Row } from "@quern/flow/blocks";
import type { XmlElement } from "@quern/toolkit/xml";
import { integerOf } from "./odf-lists.js";
import type { OdfText } from "./odf-text.js";

const MAX_SPAN = 1000;
const BYTES_PER_ELEMENT = 32;
/** For a whole document. Repeats save a few bytes in text documents, and are never more than a page's worth. */
const MAX_REPEATED_CELLS = 100_000;

/** Tables in running text and on slides. Sheets have a reader of their own. */
export class OdfTables {
  readonly #text: OdfText;
  readonly #waiting: Row[] = [];
  #isParted = false;
  #repeatsLeft = MAX_REPEATED_CELLS;

  constructor(text: OdfText) {
    this.#text = text;
  }

  read(table: XmlElement): Block {
    const rows: Row[] = [];
    this.#readRows(table.elements(), table.attr("table:use-first-row-styles") === "true" ? 1 : 0, rows);
    return { kind: "table", rows };
  }

  /** For a table in the body, which comes a row at a time. Gives its next part when there is one. */
  addToLong(element: XmlElement): Block[] {
    this.#readRows([element], 0, this.#waiting);
    if (this.#waiting.length < ROWS_PER_PART) return [];
    const part = this.#isParted ? "later" : "first";
    this.#isParted = true;
    return [{ kind: "table", rows: this.#waiting.splice(0), part }];
  }

  endLong(): Block[] {
    const part = this.#isParted ? "later" : undefined;
    this.#isParted = false;
    return [{ kind: "table", rows: this.#waiting.splice(0), part }];
  }

  /** Rows are headers until there are `headers` of them. */
  #readRows(elements: readonly XmlElement[], headers: number, rows: Row[]): void {
    for (const element of elements) {
      if (element.local === "table-header-rows") this.#readRows(element.elements(), Number.POSITIVE_INFINITY, rows);
      else if (element.local === "table-rows" || element.local === "table-row-group")
        this.#readRows(element.elements(), headers, rows);
      else if (element.local === "table-row") {
        const cells = this.#readCells(element);
        const row = { isHeader: rows.length < headers, cells };
        for (let left = this.#copies(element.attr("table:number-rows-repeated"), cells); left > 0; left--)
          rows.push(row);
      }
    }
  }

  #readCells(row: XmlElement): Cell[] {
    const cells: Cell[] = [];
    for (const element of row.elements()) {
      if (element.local !== "table-cell") continue;
      const span = (name: string): number => Math.min(integerOf(element.attr(name)) || 1, MAX_SPAN);
      const blocks = this.#text.blocksIn(element);
      const cell = { columns: span("table:number-columns-spanned"), rows: span("table:number-rows-spanned"), blocks };
      for (let left = this.#copies(element.attr("table:number-columns-repeated"), [cell]); left > 0; left--)
        cells.push(cell);
    }
    return cells;
  }

  /** How many times to write `cells`. Those that hold tables are written once, since repeats would multiply. */
  #copies(repeated: string | undefined, cells: readonly Cell[]): number {
    const wanted = integerOf(repeated) || 1;
    if (wanted === 1) return 1;
    const cost = (wanted - 1) * Math.max(cells.length, 1);
    if (cost <= this.#repeatsLeft && cells.every(({ blocks }) => blocks.every(({ kind }) => kind === "paragraph"))) {
      this.#repeatsLeft -= cost;
      this.#text.odf.context.countExpanded((wanted - 1) * sizeOfCells(cells));
      return wanted;
    }
    if (cells.some(({ blocks }) => blocks.some(hasContent))) {
      this.#text.odf.context.warn("LIMIT", `cells that a table repeats ${wanted} times were written once`);
    }
    return 1;
  }
}

/** About what the paragraphs of `cells` would take if they were stored again. */
function sizeOfCells(cells: readonly Cell[]): number {
  let size = 0;
  for (const { blocks } of cells) {
    for (const block of blocks) {
      const inlines = block.kind === "paragraph" ? block.inlines : [];
      size += BYTES_PER_ELEMENT * (1 + inlines.length);
      for (const inline of inlines) if (inline.kind === "run") size += inline.text.length;
    }
  }
  return size;
}
