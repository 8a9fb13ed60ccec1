import { STRIKE, SUBSCRIPT, SUPERSCRIPT } from "@quern/flow/blocks";
import type { XmlElement, XmlTag } from "@quern/toolkit/xml";
import { MAX_COLUMNS, MAX_ROWS } from "../spreadsheet/cell-address.js";
import { type CellFont, cellFont, type FontRun, textInFont, valueInFont } from "../spreadsheet/cell-fonts.js";
import { booleanText } from "../spreadsheet/cell-values.js";
import { plainIsoDate, serialOfIsoDate } from "../spreadsheet/iso-date.js";
import { linked, linkInFormula } from "../spreadsheet/link-formula.js";
import { GENERAL, type NumberFormat } from "../spreadsheet/number-format.js";
import type { SheetPage } from "../spreadsheet/sheet-page.js";
import type { CellContent } from "../spreadsheet/sheet-table.js";
import { attribute, type CellStyle, PLAIN_STYLE } from "./styles.js";

/** The day that stands for "no date" in a time, and in a length of time. */
const DAY_ZERO = "1899-12-31";

const HTML_FORMATS = new Map(Object.entries({ S: STRIKE, Sub: SUBSCRIPT, Sup: SUPERSCRIPT }));

function countOf(holder: XmlElement | XmlTag, local: string): number {
  return Math.min(Math.max(Number.parseInt(attribute(holder, local) ?? "", 10) || 0, 0), MAX_ROWS);
}

/** The columns, rows and cells of one Worksheet element. Each follows the one before, unless it has an Index. */
export class Worksheet {
  readonly #styles: ReadonlyMap<string | undefined, CellStyle>;
  readonly #columnStyles: (string | undefined)[] = [];
  /** By their first column, the cells that reach down from earlier rows. */
  readonly #merged = new Map<number, { readonly lastRow: number; readonly next: number }>();
  #tableStyle: string | undefined;
  #rowStyle: string | undefined;
  #row = -1;
  #nextRow = 0;
  #nextColumn = 0;

  constructor(
    readonly page: SheetPage,
    styles: ReadonlyMap<string | undefined, CellStyle>,
  ) {
    this.#styles = styles;
  }

  startTable(tag: XmlTag): void {
    this.#tableStyle = attribute(tag, "StyleID");
  }

  addColumn(tag: XmlTag): void {
    const first = (countOf(tag, "Index") || this.#nextColumn + 1) - 1;
    this.#nextColumn = Math.min(first + countOf(tag, "Span") + 1, MAX_COLUMNS);
    // Columns come in order, so none is set twice.
    const style = attribute(tag, "StyleID");
    for (let column = Math.max(first, this.#columnStyles.length); column < this.#nextColumn; column++)
      this.#columnStyles[column] = style;
  }

  startRow(tag: XmlTag): void {
    this.#row = (countOf(tag, "Index") || this.#nextRow + 1) - 1;
    this.#nextRow = this.#row + countOf(tag, "Span") + 1;
    this.#nextColumn = 0;
    this.#rowStyle = attribute(tag, "StyleID");
  }

  addCell(cell: XmlElement): void {
    const { table, comments } = this.page;
    const [row, column] = [this.#row, (countOf(cell, "Index") || this.#nextFreeColumn() + 1) - 1];
    const [down, across] = [countOf(cell, "MergeDown"), Math.min(countOf(cell, "MergeAcross"), MAX_COLUMNS)];
    this.#nextColumn = column + across + 1;
    if (down > 0) this.#merged.set(column, { lastRow: row + down, next: this.#nextColumn });
    const [data, comment, href] = [cell.child("ss:Data"), cell.child("ss:Comment"), attribute(cell, "HRef")];
    if (comment)
      comments.push({ row, column, author: attribute(comment, "Author"), text: comment.child("ss:Data")?.text ?? "" });
    if (!data && attribute(cell, "Formula")) this.page.noteFormulaWithoutResult();
    const style = attribute(cell, "StyleID") ?? this.#rowStyle ?? this.#columnStyles[column] ?? this.#tableStyle;
    const text = data && dataContent(data, this.#styles.get(style ?? "Default") ?? PLAIN_STYLE);
    if (!text?.length) return;
    table.cell(row, column, linked(text, href ?? linkInFormula(attribute(cell, "Formula"))));
    if (down + across > 0) table.merges.add({ row, column, lastRow: row + down, lastColumn: column + across });
  }

  addOptions(options: XmlElement): void {
    for (const [name, margin] of [
      ["x:Header", "header"],
      ["x:Footer", "footer"],
    ] as const) {
      const element = options.find(name);
      this.page.addCodedMargin(margin, element?.attr("x:Data") ?? element?.attr("Data") ?? "");
    }
  }

  #nextFreeColumn(): number {
    let column = this.#nextColumn;
    for (
      let merged = this.#merged.get(column);
      merged && merged.lastRow >= this.#row;
      merged = this.#merged.get(column)
    ) {
      column = merged.next;
    }
    return column;
  }
}

function dataContent(data: XmlElement, { format, font }: CellStyle): CellContent {
  const text = dataText(data, format);
  if (attribute(data, "Type") !== "String") return valueInFont(text, font);
  if (data.children.every((child) => typeof child === "string") || text !== data.text) return textInFont(text, font);
  const runs: FontRun[] = [];
  let start = 0;
  // A rich text is HTML, which states all of its formatting itself.
  const addRuns = (element: XmlElement, outer: CellFont): void => {
    const face = element.attr("html:Face") ?? element.attr("Face") ?? outer.symbols;
    const own = cellFont(outer.format | (HTML_FORMATS.get(element.local) ?? 0), face);
    for (const child of element.children) {
      if (typeof child !== "string") addRuns(child, own);
      else {
        runs.push({ start, font: own });
        start += child.length;
      }
    }
  };
  addRuns(data, cellFont(0, font.symbols));
  return textInFont(text, font, runs);
}

function dataText(data: XmlElement, format: NumberFormat): string {
  const { text } = data;
  switch (attribute(data, "Type")) {
    case "Number":
      return text.trim() === "" || Number.isNaN(Number(text)) ? text : format.number(Number(text));
    case "DateTime": {
      const serial = serialOfIsoDate(text.trim().replace(DAY_ZERO, ""), false);
      return Number.isNaN(serial) || format === GENERAL
        ? plainIsoDate(text.replace(DAY_ZERO, ""))
        : format.number(serial);
    }
    case "Boolean":
      return booleanText(/^\s*(1|true)\s*$/i.test(text));
    case "Error":
      return text;
    default:
      return format.text(text);
  }
}
