import type { Attributes } from "@quern/core";
import { isSymbolFont, mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import type { Appearance } from "./css/declarations.js";
import { BLOCKS, FORMATTING, STYLES } from "./elements.js";
import { type FlowWriter, NONE, type Style } from "./flow-writer.js";

interface Entry {
  /** The source's name for the element. */
  readonly tag: string;
  /** How deep it lies; 0 for a formatting element, which ends by its name. */
  readonly depth: number;
  readonly styles: readonly Style[];
  readonly font: string | undefined;
}

/** Browsers also forget repeated elements that were never closed. */
const MOST_ENTRIES = 32;
/** HTML's own spaces stay spaces, though symbol fonts have a glyph at 0xA0. */
const NOT_SPACES = /\S+/g;

/** The inline styles in force: the HTML Standard's list of active formatting elements (13.2.4.3), and those of CSS. */
export class ActiveStyles {
  readonly #flow: FlowWriter;
  #entries: Entry[] = [];
  /** The entries outside each open cell, which do not reach into it. */
  readonly #outside: Entry[][] = [];
  #symbolFont: string | undefined;

  constructor(flow: FlowWriter) {
    this.#flow = flow;
  }

  /** Without attributes the element counts, but is not written: an anchor that is no link. */
  start(tag: string, depth: number, attributes: Attributes | undefined, appearance: Appearance): void {
    if (tag === "a") this.endFormatting("a");
    const { isStruck, position, font } = appearance;
    const styles: Style[] = [];
    const name = STYLES.get(tag);
    if (name && attributes) styles.push({ name, attributes, written: 0 });
    if (isStruck) styles.push({ name: "s", attributes: NONE, written: 0 });
    if ((position === "sup" || position === "sub") && !BLOCKS.has(tag) && name !== "sup" && name !== "sub")
      styles.push({ name: position, attributes: NONE, written: 0 });
    const changesFont = font !== undefined && (this.#symbolFont !== undefined || isSymbolFont(font));
    if (styles.length === 0 && !changesFont && !FORMATTING.has(tag)) return;
    if (this.#entries.length === MOST_ENTRIES) this.#entries.shift();
    this.#entries.push({ tag, depth, styles, font });
    this.#publish();
  }

  close(depth: number): void {
    this.#remove(this.#entries.findLastIndex((entry) => entry.depth === depth));
  }

  endFormatting(tag: string): void {
    this.#remove(this.#entries.findLastIndex((entry) => entry.tag === tag));
  }

  enterCell(): void {
    this.#outside.push(this.#entries);
    // A link around a whole table is how buttons are made in mail. A row's style is also that of its cells.
    this.#entries = this.#entries.filter(({ tag }) => tag === "a" || BLOCKS.has(tag));
    this.#publish();
  }

  leaveCell(): void {
    this.#entries = this.#outside.pop() ?? [];
    this.#publish();
  }

  /** What `text` shows in the font that is in force. */
  shown(text: string): string {
    const font = this.#symbolFont;
    return font ? text.replace(NOT_SPACES, (word) => mapSymbolFont(word, font)) : text;
  }

  #remove(at: number): void {
    if (at < 0) return;
    this.#entries.splice(at, 1);
    this.#publish();
  }

  #publish(): void {
    const styles: Style[] = [];
    let font: string | undefined;
    for (const entry of this.#entries) {
      font = entry.font ?? font;
      for (const style of entry.styles) if (!styles.some(({ name }) => name === style.name)) styles.push(style);
    }
    this.#flow.setStyles(styles);
    this.#symbolFont = isSymbolFont(font) ? font : undefined;
  }
}
