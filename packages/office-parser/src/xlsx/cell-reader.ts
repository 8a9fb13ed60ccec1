import type { CellAddress } from "../spreadsheet/cell-address.js";
import type { CellFont, FontRun } from "../spreadsheet/cell-fonts.js";
import { booleanText } from "../spreadsheet/cell-values.js";
import { formatGeneralText } from "../spreadsheet/general-format.js";
import { plainIsoDate, serialOfIsoDate } from "../spreadsheet/iso-date.js";
import { linked, linkInFormula } from "../spreadsheet/link-formula.js";
import { GENERAL } from "../spreadsheet/number-format.js";
import type { SheetPage } from "../spreadsheet/sheet-page.js";
import type { CellContent } from "../spreadsheet/sheet-table.js";
import { unescapeText } from "./string-item.js";
import type { SharedTables } from "./workbook-format.js";

/** Turns the parts of each `c` element (ECMA-376 part 1, 18.3.1.4) into a cell of the table. */
export class CellReader {
  type: string | undefined;
  style = 0;
  /** The `vm` of a cell with an error. */
  richValue = 0;
  /** The text of `v`, or of an inline string. */
  value = "";
  formula: string | undefined;
  /** The runs of a rich inline string, and the text of those before the last. */
  #runs: FontRun[] | undefined;
  #earlierText = "";
  #row = -1;
  #column = -1;
  readonly #page: SheetPage;
  readonly #tables: SharedTables;

  constructor(page: SheetPage, tables: SharedTables) {
    this.#page = page;
    this.#tables = tables;
  }

  /** Rows and cells may leave out their position, and then follow the one before. */
  startRow(number: number): void {
    this.#row = number >= 1 ? number - 1 : this.#row + 1;
    this.#column = -1;
  }

  startCell(): void {
    this.#column++;
    this.type = undefined;
    this.style = 0;
    this.value = "";
    this.formula = undefined;
    this.#runs = undefined;
    this.#earlierText = "";
  }

  startRun(): void {
    this.#earlierText += unescapeText(this.value);
    this.value = "";
    this.#runs ??= [];
    this.#runs.push({ start: this.#earlierText.length, font: undefined });
  }

  setRunFont(font: CellFont): void {
    const run = this.#runs?.at(-1);
    if (run) run.font = font;
  }

  moveTo({ row, column }: CellAddress): void {
    this.#row = row;
    this.#column = column;
  }

  endCell(): void {
    const { formula, value } = this;
    if (value === "" && this.#earlierText === "") {
      if (formula !== undefined && this.type !== "str") this.#page.noteFormulaWithoutResult();
      return;
    }
    this.#page.table.cell(this.#row, this.#column, linked(this.#content(), linkInFormula(formula)));
  }

  #content(): CellContent {
    const { value, style, type } = this;
    const { formats, strings } = this.#tables;
    if (type === "s") {
      const index = Number(value);
      const text = strings.get(index);
      if (text === undefined) this.#page.noteMissingString();
      return formats.text(style, text ?? "", strings.runsOf(index));
    }
    return type === "str" || type === "inlineStr"
      ? formats.text(style, this.#earlierText + unescapeText(value), this.#runs)
      : formats.value(style, this.#formattedValue());
  }

  #formattedValue(): string {
    const { value } = this;
    const { formats } = this.#tables;
    const format = formats.ofStyle(this.style);
    switch (this.type) {
      case "b":
        return booleanText(!/^\s*(0|false)\s*$/i.test(value));
      case "e":
        return this.#tables.richValues[this.richValue] ?? value;
      case "d": {
        const serial = serialOfIsoDate(value, formats.from1904);
        return Number.isNaN(serial) || format === GENERAL ? plainIsoDate(value) : format.number(serial);
      }
      default: {
        const plain = format === GENERAL ? formatGeneralText(value) : undefined;
        if (plain !== undefined) return plain;
        const number = Number(value);
        return Number.isNaN(number) || (number === 0 && value.trim() === "") ? value : format.number(number);
      }
    }
  }
}
