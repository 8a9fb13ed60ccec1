import { builtInFormat } from "./built-in-formats.js";
import { type CellFont, type FontRun, PLAIN_FONT, textInFont, valueInFont } from "./cell-fonts.js";
import { GENERAL, type NumberFormat, numberFormat } from "./number-format.js";
import type { CellContent } from "./sheet-table.js";

/** A workbook's number formats and fonts, by the cell style (XF) that uses them. A format is prepared on first use. */
export class CellFormats {
  from1904 = false;
  readonly fonts: CellFont[] = [];
  readonly #fontIds: number[] = [];
  readonly #patterns = new Map<number, string>();
  readonly #formatIds: number[] = [];
  readonly #byId = new Map<number, NumberFormat>();
  readonly #byStyle: (NumberFormat | undefined)[] = [];

  definePattern(id: number, pattern: string): void {
    this.#patterns.set(id, pattern);
  }

  addStyle(formatId: number, fontId: number): void {
    this.#fontIds.push(fontId);
    this.#formatIds.push(formatId);
    this.#byStyle.push(undefined);
  }

  /** What a cell of a style shows for a text. */
  text(style: number, stored: string, runs?: readonly FontRun[]): CellContent {
    const text = this.ofStyle(style).text(stored);
    // Where the number format adds words, Excel shows all in the font of the cell.
    return textInFont(text, this.#fontOf(style), text === stored ? runs : undefined);
  }

  /** The same for any other value, which has had its number format. */
  value(style: number, formatted: string): CellContent {
    return valueInFont(formatted, this.#fontOf(style));
  }

  #fontOf(style: number): CellFont {
    return this.fonts[this.#fontIds[style] ?? 0] ?? PLAIN_FONT;
  }

  ofStyle(style: number): NumberFormat {
    const known = this.#byStyle[style];
    if (known) return known;
    const id = this.#formatIds[style];
    if (id === undefined) return GENERAL;
    this.#byStyle[style] = this.ofId(id);
    return this.ofId(id);
  }

  ofId(id: number): NumberFormat {
    const format = this.#byId.get(id) ?? numberFormat(this.#patterns.get(id) ?? builtInFormat(id), this.from1904);
    this.#byId.set(id, format);
    return format;
  }
}
