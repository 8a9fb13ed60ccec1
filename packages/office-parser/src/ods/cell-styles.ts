import { firstAbove } from "@quern/binary-search";
import type { OdfStyles } from "../odf/odf-styles.js";
import { type CellFont, cellFont } from "../spreadsheet/cell-fonts.js";

/** The fonts of cells. One without a style has that of its row, or else of its column (ODF 1.3 part 3, 19.615). */
export class CellStyles {
  rowStyle: string | undefined;
  readonly #styles: OdfStyles;
  readonly #fonts = new Map<string | undefined, CellFont>();
  #columnEnds: number[] = [];
  #columnStyles: (string | undefined)[] = [];

  constructor(styles: OdfStyles) {
    this.#styles = styles;
  }

  startSheet(): void {
    this.#columnEnds = [];
    this.#columnStyles = [];
  }

  addColumns(count: number, style: string | undefined): void {
    this.#columnEnds.push((this.#columnEnds.at(-1) ?? 0) + count);
    this.#columnStyles.push(style);
  }

  fontOf(ownStyle: string | undefined, column: number): CellFont {
    const name = ownStyle ?? this.rowStyle ?? this.#columnStyles[firstAbove(this.#columnEnds, column)];
    let font = this.#fonts.get(name);
    if (!font) {
      const { on, font: family } = this.#styles.formatOf("table-cell", name);
      font = cellFont(on, family);
      this.#fonts.set(name, font);
    }
    return font;
  }
}
