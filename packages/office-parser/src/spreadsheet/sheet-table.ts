import type { ParseContext, XhtmlWriter } from "@quern/core";
import type { Run } from "@quern/flow/blocks";
import { type Span, spanAttributes } from "@quern/flow/span";
import { writeLines } from "@quern/flow/text-lines";
import { writeInlines } from "@quern/flow/write-inlines";
import { addressName, MAX_COLUMNS } from "./cell-address.js";
import { CellLinks } from "./cell-links.js";
import { MergedCells } from "./merged-cells.js";

/** A part of a cell's text, for cells that hold links, or raised, lowered or struck-out text. */
export interface CellRun {
  readonly text: string;
  readonly href?: string | undefined;
  readonly format?: number;
}

export type CellContent = string | readonly CellRun[];

export function textOfCell(content: CellContent): string {
  return typeof content === "string" ? content : content.map((run) => run.text).join("");
}

/** A longer gap in a row is written as spanning cells, each no wider than HTML allows. */
const MAX_EMPTY_CELLS = 64;
const MAX_COLSPAN = 1000;
/** What an empty row would cost in the file if it were stored. */
const BYTES_PER_ROW = 16;
/** Marking a column is little work, and rows that are merged across a sheet do much of it. */
const COLUMNS_PER_STEP = 8;
const CELLS_BETWEEN_PAUSES = 4096;

/**
 * The table of one sheet, written as its cells arrive. Cells keep their columns; empty rows, and the empty cells at
 * the end of a row, are left out. Links and merged ranges must be added before the row that they start in ends.
 */
export class SheetTable {
  readonly links = new CellLinks();
  readonly merges = new MergedCells();
  readonly #out: XhtmlWriter;
  readonly #context: ParseContext;
  readonly #depth: number;
  /** The row that is being gathered. Its arrays are used again for each row. */
  #row = -1;
  #count = 0;
  #inOrder = true;
  readonly #columns: number[] = [];
  readonly #contents: CellContent[] = [];
  #lastWrittenRow = -1;
  #rowsWritten = 0;
  #cellsSincePause = 0;
  #displaced: string[] = [];

  constructor(out: XhtmlWriter, context: ParseContext) {
    this.#out = out;
    this.#context = context;
    this.#depth = out.depth;
  }

  get isEmpty(): boolean {
    return this.#rowsWritten === 0 && this.#count === 0;
  }

  /** Whether enough has been written that the reader should await `pause`. */
  get wantsPause(): boolean {
    return this.#cellsSincePause >= CELLS_BETWEEN_PAUSES;
  }

  async pause(): Promise<void> {
    this.#cellsSincePause = 0;
    this.#context.progress("row", this.#rowsWritten);
    await this.#out.drain();
  }

  cell(row: number, column: number, content: CellContent): void {
    if (content.length === 0) return;
    if (row !== this.#row) {
      this.#writeRow();
      this.#row = row;
    }
    const at = this.#count++;
    if (at > 0 && column <= (this.#columns[at - 1] as number)) this.#inOrder = false;
    this.#columns[at] = column;
    this.#contents[at] = content;
    if (at >= 2 * MAX_COLUMNS) this.#writeRow();
  }

  /** Ends the table, and lists the values that have no place in it: those under a merged cell, or off the sheet. */
  end(): void {
    this.#writeRow();
    this.#out.closeTo(this.#depth);
    if (this.#displaced.length === 0) return;
    this.#out.startElement("div", { class: "covered-cells" });
    for (const line of this.#displaced) this.#out.element("p", line);
    this.#out.closeTo(this.#depth);
    this.#displaced = [];
  }

  #writeRow(): void {
    if (this.#count === 0) return;
    if (!this.#inOrder) this.#sortRow();
    const out = this.#out;
    const row = this.#row;
    const count = this.#count;
    this.#count = 0;
    if (this.#rowsWritten++ === 0) out.startElement("table");
    this.#writeSpannedRowsBefore(row);
    out.startElement("tr");
    let next = 0;
    for (let at = 0; at < count; at++) {
      const column = this.#columns[at] as number;
      const content = this.#contents[at] as CellContent;
      const text = textOfCell(content);
      const cover = this.merges.coverOf(row, column);
      if (cover !== undefined || column < next || column >= MAX_COLUMNS) {
        if (text !== cover) this.#displaced.push(`${addressName({ row, column })}: ${text}`);
        continue;
      }
      if (column > next) this.#writeGap(row, next, column);
      const span = this.merges.open(row, column, text);
      if (span && span.columns > MAX_EMPTY_CELLS) this.#countWideSpan(span);
      this.#writeCell(content, span, this.links.at(row, column));
      next = column + (span?.columns ?? 1);
    }
    out.closeTo(this.#depth + 1);
    this.#cellsSincePause += next;
  }

  /** The columns that a later cell passes over count as output, but marking those of a span gives none. */
  #countWideSpan({ columns }: Span): void {
    this.#context.countWork(columns / COLUMNS_PER_STEP);
  }

  #sortRow(): void {
    const cells = this.#columns.slice(0, this.#count).map((column, at) => ({ column, content: this.#contents[at] }));
    for (const [at, { column, content = "" }] of cells.sort((a, b) => a.column - b.column).entries()) {
      this.#columns[at] = column;
      this.#contents[at] = content;
    }
    this.#inOrder = true;
  }

  /** A `rowspan` counts rows of the table, so the empty rows that it spans must be there. */
  #writeSpannedRowsBefore(row: number): void {
    const { lastCoveredRow } = this.merges;
    const isBackwards = row <= this.#lastWrittenRow;
    const last = isBackwards ? lastCoveredRow : Math.min(row - 1, lastCoveredRow);
    const count = last - this.#lastWrittenRow;
    if (count > MAX_EMPTY_CELLS) this.#context.countExpanded(count * BYTES_PER_ROW);
    for (let empty = this.#lastWrittenRow + 1; empty <= last; empty++) {
      this.#out.element("tr");
      this.#cellsSincePause++;
    }
    if (isBackwards) this.merges.closeAll();
    this.#lastWrittenRow = row;
  }

  #writeGap(row: number, from: number, to: number): void {
    let start = from;
    for (let column = from; row <= this.merges.lastCoveredRow && column < to; column++) {
      if (this.merges.coverOf(row, column) === undefined) continue;
      this.#writeEmptyCells(column - start);
      start = column + 1;
    }
    this.#writeEmptyCells(to - start);
  }

  #writeEmptyCells(count: number): void {
    let left = count;
    for (; left > MAX_EMPTY_CELLS; left -= MAX_COLSPAN) {
      this.#out.element("td", "", { colspan: String(Math.min(left, MAX_COLSPAN)) });
    }
    for (; left > 0; left--) this.#out.element("td");
  }

  #writeCell(content: CellContent, span: Span | undefined, href: string | undefined): void {
    const out = this.#out;
    out.startElement("td", span && spanAttributes(span));
    if (typeof content === "string") this.#writeRun(content, href);
    else
      writeInlines(
        out,
        content.map((run): Run => ({ kind: "run", text: run.text, format: run.format ?? 0, link: run.href ?? href })),
      );
    out.closeTo(this.#depth + 2);
  }

  #writeRun(text: string, href: string | undefined): void {
    if (href) this.#out.startElement("a", { href });
    writeLines(this.#out, text);
    if (href) this.#out.endElement("a");
  }
}
