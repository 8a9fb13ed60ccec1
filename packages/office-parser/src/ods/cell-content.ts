import type { ParseContext } from "@quern/core";
import { mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import type { XmlTag } from "@quern/toolkit/xml";
import type { OdfStyles } from "../odf/odf-styles.js";
import { spacesOf } from "../odf/spaces.js";
import { type CellFont, cellFont, PLAIN_FONT } from "../spreadsheet/cell-fonts.js";
import { booleanText } from "../spreadsheet/cell-values.js";
import { formatGeneral } from "../spreadsheet/general-format.js";
import { plainIsoDate } from "../spreadsheet/iso-date.js";
import type { CellContent, CellRun } from "../spreadsheet/sheet-table.js";

/** Gathers the paragraphs of one cell, which hold its value as it was shown. */
export class CellText {
  #runs: CellRun[] | undefined;
  #text = "";
  #href: string | undefined;
  #paragraphs = 0;
  #isInParagraph = false;

  #font = PLAIN_FONT;
  /** The fonts around the open spans. */
  readonly #outerFonts: CellFont[] = [];

  constructor(
    readonly context: ParseContext,
    readonly styles: OdfStyles,
  ) {}

  startCell(font: CellFont): void {
    this.#font = font;
  }

  get hasParagraphs(): boolean {
    return this.#paragraphs > 0;
  }

  open(name: string, tag: XmlTag): void {
    switch (name) {
      case "text:p":
      case "text:h":
        this.addParagraph("");
        this.#isInParagraph = true;
        break;
      case "text:s":
        this.#text += spacesOf(tag, this.context);
        break;
      case "text:tab":
      case "text:tab-stop":
        this.#text += "\t";
        break;
      case "text:line-break":
        this.#text += "\n";
        break;
      case "text:span": {
        const { on, off, font = this.#font.symbols } = this.styles.formatOf("text", tag.attr("text:style-name"));
        this.#outerFonts.push(this.#font);
        this.#changeFont(cellFont((this.#font.format & ~off) | on, font));
        break;
      }
      case "text:a":
        this.#startRun(tag.attr("xlink:href"));
        break;
    }
  }

  /** A line end in the XML, with the indent after it, is only white space. */
  text(text: string): void {
    if (this.#isInParagraph) this.#text += text.includes("\n") ? text.replace(/\n\s*/g, " ") : text;
  }

  close(name: string): void {
    if (name === "text:p" || name === "text:h") this.#isInParagraph = false;
    else if (name === "text:a") this.#startRun(undefined);
    else if (name === "text:span") this.#changeFont(this.#outerFonts.pop() ?? this.#font);
  }

  addParagraph(text: string): void {
    this.#text += this.#paragraphs++ > 0 ? `\n${text}` : text;
  }

  /** The content so far. The next cell starts afresh. */
  take(): CellContent {
    if (this.#runs || this.#font !== PLAIN_FONT) this.#startRun(undefined);
    const content = this.#runs ?? this.#text;
    this.#runs = undefined;
    this.#text = "";
    this.#paragraphs = 0;
    return content;
  }

  #changeFont(font: CellFont): void {
    if (font !== this.#font) this.#startRun(this.#href);
    this.#font = font;
  }

  #startRun(href: string | undefined): void {
    this.#runs ??= [];
    const { format, symbols } = this.#font;
    if (this.#text) this.#runs.push({ text: mapSymbolFont(this.#text, symbols), href: this.#href, format });
    [this.#text, this.#href] = ["", href];
  }
}

/** The attribute with a cell's value, by its `office:value-type`. */
export function storedValue(tag: XmlTag, type: string): string | undefined {
  return tag.attr(
    type === "float" || type === "percentage" || type === "currency" ? "office:value" : `office:${type}-value`,
  );
}

/** What to show for a cell that has a value and no paragraph, as programs without a formatter write them. */
export function plainValue(type: string, value: string): string {
  if (type === "boolean") return booleanText(value === "true" || value === "1");
  if (type === "date") return plainIsoDate(value);
  if (type === "time") return value.replace(/^(-?)PT(\d+)H(\d+)M([\d.]+)S$/, "$1$2:$3:$4");
  if (type === "string" || value.trim() === "" || Number.isNaN(Number(value))) return value;
  return type === "percentage" ? `${formatGeneral(Number(value) * 100)}%` : formatGeneral(Number(value));
}
