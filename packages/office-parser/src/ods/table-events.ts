import type { ParseContext } from "@quern/core";
import type { XmlElement, XmlHandler, XmlTag } from "@quern/toolkit/xml";
import { integerOf } from "../odf/odf-lists.js";
import type { OdfStyles } from "../odf/odf-styles.js";
import { cellFont } from "../spreadsheet/cell-fonts.js";
import { linked, linkInFormula } from "../spreadsheet/link-formula.js";
import type { CellContent } from "../spreadsheet/sheet-table.js";
import { CellText, plainValue, storedValue } from "./cell-content.js";
import { CellStyles } from "./cell-styles.js";

export interface StoredCell {
  readonly column: number;
  readonly repeats: number;
  readonly rows: number;
  readonly columns: number;
  /** Undefined for a formula without a result. */
  readonly content: CellContent | undefined;
}

export type TableEvent =
  | { readonly kind: "sheet"; readonly name: string; readonly style: string | undefined }
  | { readonly kind: "row"; readonly row: number; readonly repeats: number; readonly cells: readonly StoredCell[] }
  /** A comment, a drawing or a table inside a cell. */
  | { readonly kind: "element"; readonly row: number; readonly column: number; readonly element: XmlElement };

const CONTAINERS: ReadonlySet<string> = new Set([
  ...["office:spreadsheet", "table:table-row-group", "table:table-header-rows", "table:table-rows", "table:shapes"],
  ...["table:table-column-group", "table:table-header-columns", "table:table-columns"],
]);
/** LibreOffice keeps copies of the other files' sheets that formulas refer to, under names like `'file:///a.ods'#B`. */
const COPY_OF_OTHER_FILE = /^'.*'#/;

const DEFAULT_STYLE = "table:default-cell-style-name";

const countOf = (tag: XmlTag, attribute: string): number => integerOf(tag.attr(attribute)) || 1;

/** Turns a spreadsheet's body (ODF 1.3 part 3, 9.1) into events. Empty cells and rows are only counted. */
export class TableEvents implements XmlHandler {
  readonly events: TableEvent[] = [];
  readonly #text: CellText;
  readonly #styles: CellStyles;
  #cells: StoredCell[] = [];
  #row = 0;
  #rowRepeats = 1;
  #column = 0;
  #isInCell = false;
  #repeats = 1;
  #rows = 1;
  #columns = 1;
  #type: string | undefined;
  #value: string | undefined;
  #formula: string | undefined;

  constructor(context: ParseContext, styles: OdfStyles) {
    this.#text = new CellText(context, styles);
    this.#styles = new CellStyles(styles);
  }

  open(name: string, tag: XmlTag): void {
    if (this.#isInCell && name.startsWith("text:")) this.#text.open(name, tag);
    else if (this.#isInCell) {
      if (/^(draw:|office:annotation$|table:(sub-)?table$)/.test(name)) tag.collect();
      else tag.skip();
    } else if (name === "table:table-cell" || name === "table:covered-table-cell") this.#startCell(tag);
    else if (name === "table:table-row") {
      this.#rowRepeats = countOf(tag, "table:number-rows-repeated");
      this.#styles.rowStyle = tag.attr(DEFAULT_STYLE);
    } else if (name === "table:table-column")
      this.#styles.addColumns(countOf(tag, "table:number-columns-repeated"), tag.attr(DEFAULT_STYLE));
    else if (name === "table:table") this.#startSheet(tag);
    else if (name.startsWith("draw:")) tag.collect();
    else if (!CONTAINERS.has(name)) tag.skip();
  }

  text(text: string): void {
    this.#text.text(text);
  }

  close(name: string): void {
    if (name === "table:table-cell" || name === "table:covered-table-cell") this.#endCell();
    else if (this.#isInCell) this.#text.close(name);
    else if (name === "table:table-row") this.endRow();
  }

  element(element: XmlElement): void {
    this.events.push({ kind: "element", row: this.#row, column: this.#column, element });
  }

  endRow(): void {
    if (this.#cells.length > 0) {
      this.events.push({ kind: "row", row: this.#row, repeats: this.#rowRepeats, cells: this.#cells });
      this.#cells = [];
    }
    this.#row += this.#rowRepeats;
    this.#column = 0;
  }

  #startSheet(tag: XmlTag): void {
    const name = tag.attr("table:name") ?? "";
    if (COPY_OF_OTHER_FILE.test(name)) tag.skip();
    else this.events.push({ kind: "sheet", name, style: tag.attr("table:style-name") });
    this.#row = 0;
    this.#styles.startSheet();
  }

  #startCell(tag: XmlTag): void {
    this.#isInCell = true;
    this.#repeats = countOf(tag, "table:number-columns-repeated");
    this.#rows = countOf(tag, "table:number-rows-spanned");
    this.#columns = countOf(tag, "table:number-columns-spanned");
    this.#type = tag.attr("office:value-type");
    this.#value = this.#type && storedValue(tag, this.#type);
    this.#formula = !this.#type || this.#type === "string" ? tag.attr("table:formula") : undefined;
    const font = this.#styles.fontOf(tag.attr("table:style-name"), this.#column);
    // Digits stay digits in any font.
    this.#text.startCell(
      font.symbols && this.#value && this.#type !== "string" ? cellFont(font.format, undefined) : font,
    );
  }

  #endCell(): void {
    const { hasParagraphs } = this.#text;
    let content: CellContent | undefined = this.#text.take();
    if (!hasParagraphs && this.#type && this.#value) content = plainValue(this.#type, this.#value);
    else if (!hasParagraphs && !this.#type && this.#formula) content = undefined;
    if (content !== undefined) content = linked(content, linkInFormula(this.#formula));
    if (content?.length !== 0) {
      this.#cells.push({
        column: this.#column,
        repeats: this.#repeats,
        rows: this.#rows,
        columns: this.#columns,
        content,
      });
    }
    this.#column += this.#repeats;
    this.#isInCell = false;
  }
}
