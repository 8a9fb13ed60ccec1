// Text set in a widget's frame: one line, wrapped lines, the cells of a comb, or the rows of a list.
import { clustersOf, type FontChain } from "../fonts/font-chain.js";
import { operands } from "./content.js";
import type { WidgetFrame } from "./widget-frame.js";

/** In points, between the border and the text. */
const PADDING = 2;
const DEFAULT_SIZE = 12;
/** Nothing smaller can be read in print. */
const MIN_SIZE = 4;
const MAX_SIZE = 1000;
const SIZE_STEP = 0.95;
/** In ems. */
const LINE_HEIGHT = 1.15;
const BASELINE_BELOW_MIDDLE = 0.3;
/** The blue with which Adobe's viewers mark a selected row. */
const SELECTION_COLOUR = "0.6 0.757 0.855 rg";

export interface TextStyle {
  readonly fonts: FontChain;
  /** 0 for the size that fits. */
  readonly size: number;
  readonly colour: string;
  /** 0 for the left, 1 for the middle and 2 for the right. */
  readonly alignment: number;
}

export interface Drawing {
  readonly content: string;
  /** False if some of the text is cut off. */
  readonly fits: boolean;
}

export class TextBox {
  readonly #left: number;
  readonly #width: number;
  readonly #height: number;

  constructor(
    readonly frame: WidgetFrame,
    readonly style: TextStyle,
  ) {
    this.#left = frame.inset + Math.min(PADDING, frame.width / 10);
    this.#width = frame.width - 2 * this.#left;
    this.#height = frame.height - 2 * frame.inset;
  }

  /** A line that is too long is set smaller. */
  line(text: string): Drawing {
    const wanted = this.#sizeOfOneLine();
    const fitting = Math.min(wanted, this.#width / this.style.fonts.widthOf(text));
    const fits = fitting >= Math.min(MIN_SIZE, wanted);
    const size = fits ? fitting : wanted;
    return { content: this.#clipped(this.#aligned(text, size, this.frame.height / 2)), fits };
  }

  /** Lines from the top, set smaller until they all show. */
  paragraphs(text: string): Drawing {
    const room = this.#height - Math.min(PADDING, this.#height / 10);
    const wanted = Math.min(this.style.size || DEFAULT_SIZE, Math.max(1, room / LINE_HEIGHT), MAX_SIZE);
    const wrapAt = (size: number): string[] => text.split(/\r\n?|\n/).flatMap((each) => this.#wrap(each, size));
    let size = wanted;
    let lines = wrapAt(size);
    const overflows = (): boolean => size > room / LINE_HEIGHT / lines.length;
    while (overflows() && size > MIN_SIZE) {
      size = Math.max(MIN_SIZE, size * SIZE_STEP);
      lines = wrapAt(size);
    }
    const fits = !overflows();
    if (!fits) [size, lines] = [wanted, wrapAt(wanted)];
    const top = this.frame.inset + room;
    const shown = lines.map((line, row) => this.#aligned(line, size, top - (row + 0.5) * size * LINE_HEIGHT));
    return { content: this.#clipped(shown.join("")), fits };
  }

  /** Each character in the middle of its cell. */
  comb(text: string, cells: number): Drawing {
    const { fonts, alignment } = this.style;
    const characters = clustersOf(text);
    const cellWidth = this.frame.width / cells;
    const size = characters.reduce(
      (most, each) => Math.min(most, cellWidth / fonts.widthOf(each)),
      this.#sizeOfOneLine(),
    );
    const first = Math.floor(((cells - characters.length) * alignment) / 2);
    const shown = characters.map((character, at) => {
      const x = (first + at + 0.5) * cellWidth - (fonts.widthOf(character) * size) / 2;
      return this.#at(character, size, x, this.frame.height / 2);
    });
    return { content: this.#clipped(shown.join("")), fits: true };
  }

  /** How many rows of a list show. */
  get rowCount(): number {
    return Math.max(1, Math.floor(this.#height / (this.#sizeOfARow() * LINE_HEIGHT)));
  }

  list(rows: readonly { label: string; isSelected: boolean }[]): Drawing {
    const { inset, width } = this.frame;
    const size = this.#sizeOfARow();
    const height = size * LINE_HEIGHT;
    let [marks, text] = ["", ""];
    for (const [row, { label, isSelected }] of rows.entries()) {
      const bottom = inset + this.#height - (row + 1) * height;
      if (isSelected) marks += `${SELECTION_COLOUR} ${operands(inset, bottom, width - 2 * inset, height)} re f\n`;
      text += this.#aligned(label, size, bottom + height / 2);
    }
    return { content: this.#clipped(text, marks), fits: true };
  }

  #sizeOfOneLine(): number {
    const { size } = this.style;
    return Math.max(1, size ? Math.min(size, this.#height) : (this.#height - PADDING) / LINE_HEIGHT);
  }

  #sizeOfARow(): number {
    return this.style.size || DEFAULT_SIZE;
  }

  /** Breaks at spaces, and inside a word only if it is longer than a line, as text without spaces is. */
  #wrap(paragraph: string, size: number): string[] {
    const { fonts } = this.style;
    const room = this.#width / size;
    const lines: string[] = [];
    let [line, width] = ["", 0];
    for (const word of paragraph.match(/[^ ]+ *| +/g) ?? []) {
      for (const piece of fonts.widthOf(word.trimEnd()) > room ? clustersOf(word) : [word]) {
        if (line !== "" && piece !== " " && width + fonts.widthOf(piece.trimEnd()) > room) {
          lines.push(line.trimEnd());
          [line, width] = ["", 0];
        }
        line += piece;
        width += fonts.widthOf(piece);
      }
    }
    return [...lines, line.trimEnd()];
  }

  #aligned(text: string, size: number, middle: number): string {
    const spare = Math.max(0, this.#width - this.style.fonts.widthOf(text) * size);
    return this.#at(text, size, this.#left + (spare * this.style.alignment) / 2, middle);
  }

  #at(text: string, size: number, x: number, middle: number): string {
    if (text === "") return "";
    return `1 0 0 1 ${operands(x, middle - size * BASELINE_BELOW_MIDDLE)} Tm ${this.style.fonts.show(text, size)}\n`;
  }

  /** A viewer that edits the field replaces what stands between the two marks (12.7.4.3). */
  #clipped(text: string, behind = ""): string {
    const { inset, width } = this.frame;
    const clip = `${operands(inset, inset, width - 2 * inset, this.#height)} re W n`;
    return `/Tx BMC\nq ${clip}\n${behind}BT ${this.style.colour}\n${text}ET Q\nEMC\n`;
  }
}
