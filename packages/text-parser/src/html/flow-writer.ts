import type { Attributes } from "@quern/core";

export interface Sink {
  startElement(name: string, attributes: Attributes): void;
  characters(text: string): void;
  endElement(name: string): void;
}

export interface Style {
  readonly name: string;
  readonly attributes: Attributes;
  /** How many characters of its address have been written. */
  written: number;
}

/** A link that was never closed is written again in each block, until its address has taken up this much. */
const MOST_REPEATED_CHARACTERS = 64 * 1024;

export const NONE: Attributes = Object.freeze({});
export const COLLAPSIBLE = /[\t\n\f\r][ \t\n\f\r]*| [ \t\n\f\r]+/g;
/**
 * Newsletters fill the preview line of an inbox with characters that show nothing, between spaces. One or two such
 * characters in a row join letters or emoji, or set a direction.
 */
const INVISIBLE = /[\xad\u180e\u200b-\u200f\u2060\u2800\u3164\ufeff]|\u034f/;
const PADDING = new RegExp(`(?:(?:${INVISIBLE.source})[^\\S\\ufeff]*){4,1000}`, "g");

/**
 * Lays out text as CSS does: white space collapses, and none is left at the edge of a block. Inline styles are
 * opened anew in each block, so the output nests properly however the source did.
 */
export class FlowWriter {
  readonly #sink: Sink;
  #wanted: readonly Style[] = [];
  readonly #open: Style[] = [];
  #depth = 0;
  #isInOwnParagraph = false;
  #isLineEmpty = true;
  #isSpaceDue = false;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  /** The styles of the text that follows, outermost first. */
  setStyles(styles: readonly Style[]): void {
    this.#wanted = styles;
  }

  startBlock(name: string, attributes: Attributes): void {
    this.endLine();
    this.#depth++;
    this.#sink.startElement(name, attributes);
  }

  endBlock(name: string): void {
    this.endLine();
    this.#depth--;
    this.#sink.endElement(name);
  }

  text(text: string): void {
    const shown = INVISIBLE.test(text) ? text.replace(PADDING, (run) => (/[^\S\ufeff]/.test(run) ? " " : "")) : text;
    const collapsed = shown.replace(COLLAPSIBLE, " ");
    const start = collapsed.startsWith(" ") ? 1 : 0;
    const end = collapsed.length - (collapsed.endsWith(" ") ? 1 : 0);
    if (start > 0) this.space();
    if (end <= start) return;
    this.verbatim(collapsed.slice(start, end));
    this.#isSpaceDue = end < collapsed.length;
  }

  verbatim(text: string): void {
    this.#prepare();
    this.#sink.characters(text);
  }

  /** A space, unless one is there or the line is empty. */
  space(): void {
    this.#isSpaceDue = !this.#isLineEmpty;
  }

  /** An element without content that stands in the line. */
  inline(name: string, attributes: Attributes): void {
    if (name === "br") this.#isSpaceDue = false;
    this.#prepare();
    this.#sink.startElement(name, attributes);
    this.#sink.endElement(name);
    this.#isLineEmpty = name === "br" || name === "input";
  }

  endLine(): void {
    this.#closeStyles(0);
    if (this.#isInOwnParagraph) this.#sink.endElement("p");
    this.#isInOwnParagraph = false;
    this.#isLineEmpty = true;
    this.#isSpaceDue = false;
  }

  #prepare(): void {
    if (this.#depth === 0 && !this.#isInOwnParagraph) {
      this.#isInOwnParagraph = true;
      this.#sink.startElement("p", NONE);
    }
    let kept = 0;
    while (kept < this.#open.length && this.#open[kept] === this.#wanted[kept]) kept++;
    this.#closeStyles(kept);
    if (this.#isSpaceDue) this.#sink.characters(" ");
    for (; kept < this.#wanted.length; kept++) {
      const style = this.#wanted[kept] as Style;
      this.#open.push(style);
      this.#sink.startElement(style.name, style.written < MOST_REPEATED_CHARACTERS ? style.attributes : NONE);
      style.written += style.attributes.href?.length ?? 0;
    }
    this.#isLineEmpty = false;
    this.#isSpaceDue = false;
  }

  #closeStyles(kept: number): void {
    while (this.#open.length > kept) this.#sink.endElement((this.#open.pop() as Style).name);
  }
}
