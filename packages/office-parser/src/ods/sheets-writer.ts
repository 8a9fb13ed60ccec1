import { WorkCost, type XhtmlWriter } from "@quern/core";
import type { Block } from "@quern/flow/blocks";
import { append } from "@quern/flow/deck-writer";
import type { OdfPackage } from "../odf/odf-package.js";
import { OdfText } from "../odf/odf-text.js";
import { odfComment, odfShapeBlocks } from "../odp/shape-blocks.js";
import { MAX_COLUMNS } from "../spreadsheet/cell-address.js";
import { SheetPage } from "../spreadsheet/sheet-page.js";
import { addMargins } from "./page-margins.js";
import type { StoredCell, TableEvent } from "./table-events.js";

/** What a repeated cell counts for, besides its text. A matrix of zeros has millions of them. */
const BYTES_PER_CELL = 4;
/** After so many, each is work. */
const USUAL_REPEATS = 4_000_000;
const STEPS_PER_FURTHER_CELL = WorkCost.part / 2;

/** Writes the sheets of an OpenDocument spreadsheet from its events. */
export class SheetsWriter {
  hasStarted = false;
  readonly #odf: OdfPackage;
  readonly #out: XhtmlWriter;
  readonly #text: OdfText;
  #page: SheetPage | undefined;
  #drawn: Block[] = [];
  #written = 0;
  #usualRepeats = USUAL_REPEATS;

  constructor(odf: OdfPackage, out: XhtmlWriter) {
    this.#odf = odf;
    this.#out = out;
    this.#text = new OdfText(odf);
  }

  async write(events: readonly TableEvent[]): Promise<void> {
    for (const event of events) {
      const page = this.#page;
      if (event.kind === "sheet") await this.#startSheet(event.name, event.style);
      else if (!page) continue;
      else if (event.kind === "row") {
        this.#countRepeats(event.cells, event.repeats);
        for (let row = event.row; row < event.row + event.repeats; row++) {
          for (const cell of event.cells) writeCell(page, row, cell);
          if (page.table.wantsPause) await page.table.pause();
        }
      } else if (event.element.name === "office:annotation") {
        page.comments.push({ row: event.row, column: event.column, ...odfComment(event.element, this.#text) });
      } else append(this.#drawn, odfShapeBlocks(event.element, this.#text));
    }
    await this.#out.drain();
  }

  async endSheet(): Promise<void> {
    const page = this.#page;
    if (!page) return;
    this.#page = undefined;
    page.table.end();
    page.writeBlocks(this.#drawn.splice(0));
    page.writeNotes();
    await this.#odf.embeds.flush(this.#out);
    page.end();
    this.#odf.context.progress("sheet", ++this.#written);
  }

  async #startSheet(name: string, style: string | undefined): Promise<void> {
    await this.endSheet();
    this.hasStarted = true;
    this.#page = new SheetPage(name, this.#out, this.#odf.context);
    addMargins(this.#page, style, this.#odf);
  }

  /** Repeats are a compression of their own: a few bytes can ask for billions of cells. */
  #countRepeats(cells: readonly StoredCell[], rows: number): void {
    let bytes = 0;
    for (const { repeats, content = "" } of cells) {
      const length =
        typeof content === "string" ? content.length : content.reduce((sum, run) => sum + run.text.length, 0);
      const count = rows * repeats - 1;
      const usual = Math.min(count, this.#usualRepeats);
      this.#usualRepeats -= usual;
      bytes += count * length + count * BYTES_PER_CELL;
      if (count > usual) this.#odf.context.countWork((count - usual) * STEPS_PER_FURTHER_CELL);
    }
    if (bytes > 0) this.#odf.context.countExpanded(bytes);
  }
}

function writeCell(page: SheetPage, row: number, { column: first, repeats, rows, columns, content }: StoredCell): void {
  for (let column = first; column < first + repeats; column++) {
    if (content === undefined) page.noteFormulaWithoutResult();
    else page.table.cell(row, column, content);
    if (rows === 1 && columns === 1) continue;
    page.table.merges.add({
      row,
      column,
      lastRow: row + rows - 1,
      lastColumn: Math.min(column + columns, MAX_COLUMNS) - 1,
    });
  }
}
