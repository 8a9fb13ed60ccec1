import type { Attributes, ContentHandler } from "../../events/content-handler.js";
import { TableGrid } from "../../events/table-grid.js";
import { BLOCK_ELEMENTS, DEEPEST_INDENT } from "../block-elements.js";
import { ListCounter } from "../list-counter.js";
import { type Script, spellScript } from "./scripts.js";

const INDENT = "  ";
const CELL_BREAK = /[\t\r\n]/;
const ENDS_IN_WORD = /[\p{L}\p{N}%\p{Sc}]$/u;
const STARTS_WITH_WORD = /^[-−+]?[\p{L}\p{N}\p{Sc}]/u;
/** Raised or lowered text that is longer is small print, and is only set apart. */
const MAX_SCRIPT_LENGTH = 32;
/** Further right, an inner table stays on its row's line, or each of its rows would cost a long run of tabs. */
const MAX_INNER_TABLE_COLUMN = 64;

interface Table {
  readonly grid: TableGrid;
  /** The column of the cell that holds this table. */
  readonly left: number;
  /** The column of the open cell, counted in the outermost table. */
  column: number;
  /** More than 1 inside a table that stays on the line. */
  openCells: number;
  tablesOnLine: number;
}

/** Turns events into plain text: a line per block or row, list markers, and tabs between cells. */
export class TextWriter implements ContentHandler {
  readonly #write: (text: string) => void;
  /** For each open element, whether it indents what it holds. */
  readonly #open: boolean[] = [];
  readonly #lists: ListCounter[] = [];
  readonly #outerTables: Table[] = [];
  #table: Table | undefined;
  #script: { readonly name: Script; readonly depth: number; text: string } | undefined;
  /** The depth of the element whose content is being passed over, or -1. */
  #skipFrom = -1;
  #indent = 0;
  #lineStarted = false;
  /** How many tabs the line has. */
  #lineColumn = 0;
  /** What is due before the next text, if any follows: a list marker, a space, or a space between two words only. */
  #marker = "";
  #spaceDue = false;
  #wordBreakDue = false;
  #latest = "\n";

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  startElement(name: string, attributes: Attributes): void {
    const indents = name === "ul" || name === "ol" || attributes.class === "indent";
    this.#open.push(indents);
    if (indents) this.#indent++;
    if (this.#skipFrom >= 0) return;
    if (BLOCK_ELEMENTS.has(name)) this.#endLine();
    switch (name) {
      case "td":
      case "th":
        this.#startCell(attributes);
        break;
      case "tr":
        if (!this.#inCell) this.#table?.grid.startRow();
        break;
      case "table":
        this.#startTable();
        break;
      case "ul":
      case "ol":
        this.#lists.push(new ListCounter(name, attributes));
        break;
      case "li": {
        const marker = this.#lists.at(-1)?.next(attributes) ?? "-";
        this.#marker = marker && `${marker} `;
        break;
      }
      default:
        if (attributes.class === "line-indent" && attributes["data-typed"] !== undefined) {
          // Its no-break spaces are for HTML and Markdown. Text keeps the white space that was typed.
          this.characters(attributes["data-typed"]);
          this.#skipFrom = this.#open.length;
        } else this.#startInline(name, attributes);
    }
  }

  characters(text: string): void {
    if (this.#skipFrom >= 0 || text === "") return;
    // White space between the rows or cells of a table is not content.
    if (this.#table && !this.#inCell && text.trim() === "") return;
    if (this.#script) {
      this.#script.text += text;
      if (this.#script.text.length > MAX_SCRIPT_LENGTH) this.#endScript();
    } else this.#writeText(text);
  }

  endElement(name: string): void {
    const depth = this.#open.length;
    if (this.#open.pop()) this.#indent--;
    if (this.#skipFrom >= 0) {
      if (depth === this.#skipFrom) this.#skipFrom = -1;
      return;
    }
    switch (name) {
      case "td":
      case "th":
        this.endCell();
        if (this.#table) this.#table.openCells--;
        return;
      case "table":
        this.#endTable();
        break;
      case "ul":
      case "ol":
        this.#lists.pop();
        break;
      case "li":
        this.#marker = "";
        break;
      case "sup":
      case "sub":
        if (!this.#script) this.#wordBreakDue = true;
        else if (this.#script.depth === depth) this.#endScript();
        return;
      case "s":
      case "del":
      case "strike":
        this.#wordBreakDue = true;
        return;
    }
    if (BLOCK_ELEMENTS.has(name)) this.#endLine();
  }

  /** Writes a check box that no text has followed, which would otherwise go to the next cell. */
  endCell(): void {
    const marker = this.#marker;
    if (!marker) return;
    this.#marker = "";
    this.#writeText(marker.trimEnd());
  }

  /** Forgets the line so far, so that what follows is a text of its own. Open elements stay open. */
  restart(): void {
    this.#endScript();
    this.#lineStarted = false;
    this.#latest = "\n";
  }

  get #inCell(): boolean {
    return this.#table !== undefined && this.#table.openCells > 0;
  }

  #startInline(name: string, attributes: Attributes): void {
    switch (name) {
      case "head":
        this.#skipFrom = this.#open.length;
        break;
      case "br":
        if (this.#lineStarted || this.#inCell || this.#script) this.#endLine();
        else this.#write("\n");
        break;
      case "input":
        if (attributes.type === "checkbox") this.#marker += attributes.checked === undefined ? "[ ] " : "[x] ";
        break;
      case "img":
        if (attributes.alt?.trim()) this.#writeApart(attributes.alt.trim());
        break;
      case "math":
        if (attributes.alttext === undefined) break;
        this.#endScript();
        this.#writeText(attributes.display === "block" ? `$$${attributes.alttext}$$` : `$${attributes.alttext}$`);
        this.#skipFrom = this.#open.length;
        break;
      case "sup":
      case "sub":
        if (this.#script) this.#script.text += name === "sup" ? "^" : "_";
        else this.#script = { name, depth: this.#open.length, text: "" };
        break;
      case "s":
      case "del":
      case "strike":
        this.#wordBreakDue = true;
        break;
    }
  }

  #endScript(): void {
    const script = this.#script;
    this.#script = undefined;
    if (!script?.text) return;
    if (script.text.length <= MAX_SCRIPT_LENGTH) {
      const followsDigit = !this.#spaceDue && /\d$/.test(this.#latest.slice(-1));
      this.#writeText(spellScript(script.name, script.text, followsDigit));
      return;
    }
    this.#wordBreakDue = true;
    this.#writeText(script.text);
  }

  /** An inner table's rows get lines of their own, under its cell. The outer row goes on below them. */
  #startTable(): void {
    const outer = this.#table;
    if (outer && outer.openCells > 0 && outer.column > MAX_INNER_TABLE_COLUMN) {
      outer.tablesOnLine++;
      return;
    }
    const left = outer && outer.openCells > 0 ? outer.column : 0;
    if (outer) this.#outerTables.push(outer);
    this.#table = { grid: new TableGrid(), left, column: left, openCells: 0, tablesOnLine: 0 };
    this.#endLine();
  }

  #endTable(): void {
    this.#endLine();
    if (this.#table && this.#table.tablesOnLine > 0) this.#table.tablesOnLine--;
    else this.#table = this.#outerTables.pop();
  }

  #startCell(attributes: Attributes): void {
    const table = this.#table;
    this.#spaceDue = true;
    if (table && table.openCells++ === 0) table.column = table.left + table.grid.place(attributes);
  }

  /** A row is one line, so inside a cell a line's end is only a space. */
  #endLine(): void {
    if (this.#script) this.#endScript();
    this.#spaceDue = this.#inCell;
    if (this.#spaceDue || !this.#lineStarted) return;
    this.#lineStarted = false;
    this.#lineColumn = 0;
    this.#latest = "\n";
    this.#write("\n");
  }

  #writeApart(text: string): void {
    this.#endScript();
    this.#spaceDue = true;
    this.#writeText(text);
    this.#spaceDue = true;
  }

  #needsSpace(text: string): boolean {
    const latest = this.#latest;
    if (this.#spaceDue) return latest.charCodeAt(latest.length - 1) > 0x20 && text[0] !== " ";
    return this.#wordBreakDue && ENDS_IN_WORD.test(latest.slice(-2)) && STARTS_WITH_WORD.test(text);
  }

  #writeText(text: string): void {
    const inCell = this.#inCell;
    const tabs = inCell ? (this.#table as Table).column - this.#lineColumn : 0;
    let lead = "";
    if (!this.#lineStarted && this.#indent > 0 && !inCell) {
      const levels = this.#marker && this.#lists.length > 0 ? this.#indent - 1 : this.#indent;
      lead = INDENT.repeat(Math.min(levels, DEEPEST_INDENT));
    }
    if (tabs > 0) {
      lead += tabs === 1 ? "\t" : "\t".repeat(tabs);
      this.#lineColumn += tabs;
    } else if (this.#needsSpace(text)) lead += " ";
    lead += this.#marker;
    this.#marker = "";
    this.#spaceDue = false;
    this.#wordBreakDue = false;

    const shown = inCell && CELL_BREAK.test(text) ? text.replace(/[\t\r\n]+/g, " ") : text;
    this.#latest = shown;
    this.#lineStarted = shown.charCodeAt(shown.length - 1) !== 0x0a;
    this.#write(lead + shown);
  }
}
