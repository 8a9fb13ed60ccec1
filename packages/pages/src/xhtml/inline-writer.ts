import type { Attributes, XhtmlWriter } from "@quern/core";
import { enclose, turn } from "../geometry.js";
import type { Span } from "../span.js";

const BOLD = 1;
const ITALIC = 2;
const SUPERSCRIPT = 4;
const SUBSCRIPT = 8;
export const CODE = 16;
const ELEMENTS = ["b", "i", "sup", "sub", "code"];
/** A soft hyphen, or the ranges in which NFC changes anything. Latin, Cyrillic and ideographs mostly need nothing. */
const NEEDS_CARE =
  /[\u0300-\u0387\u047f-\u2001\u20c0-\u2adc\u3029-\u302f\u3098-\u309a\ua66e-\uabff\ud800-\udbff\uf900-\ufe2f\u00ad]/;

/** Which appearances mean nothing in a block. */
export const NO_EMPHASIS = BOLD | ITALIC | CODE;
export const IN_CODE = NO_EMPHASIS | SUPERSCRIPT | SUBSCRIPT;

function finished(text: string): string {
  // A soft hyphen that is left was drawn inside a line, so it is a real one.
  return NEEDS_CARE.test(text) ? text.replaceAll("\u00ad", "-").normalize("NFC") : text;
}

function appearanceOf({ style, shift }: Span): number {
  const emphasis = style.monospaced ? CODE : (style.bold ? BOLD : 0) | (style.italic ? ITALIC : 0);
  return emphasis | (shift > 0 ? SUPERSCRIPT : shift < 0 ? SUBSCRIPT : 0);
}

/** Writes the text of a block, with its emphasis and links. */
export class InlineWriter {
  readonly #out: XhtmlWriter;
  readonly #page: number | undefined;

  /** With `page`, each word is written with its position. */
  constructor(out: XhtmlWriter, page: number | undefined) {
    this.#out = out;
    this.#page = page;
  }

  write(spans: readonly Span[], ignored = 0): void {
    if (this.#page !== undefined) {
      this.#writeWords(spans);
      return;
    }
    const out = this.#out;
    const { depth } = out;
    const mask = ~ignored;
    let link: string | undefined;
    let appearance = 0;
    let text = "";
    for (const span of spans) {
      const own = appearanceOf(span) & mask;
      if (own === appearance && span.link === link) {
        text += span.spaced ? ` ${span.text}` : span.text;
        continue;
      }
      if (text) out.characters(finished(text));
      out.closeTo(link !== undefined && span.link === link ? depth + 1 : depth);
      if (span.spaced) out.characters(" ");
      if (span.link !== undefined && span.link !== link) out.startElement("a", { href: span.link });
      for (let bit = 0; own >> bit; bit++) if (own & (1 << bit)) out.startElement(ELEMENTS[bit] as string);
      link = span.link;
      appearance = own;
      text = span.text;
    }
    if (text) out.characters(finished(text));
    out.closeTo(depth);
  }

  /** A word that is broken over two lines is two elements, with nothing between them. */
  #writeWords(spans: readonly Span[]): void {
    const out = this.#out;
    const { depth } = out;
    let link: string | undefined;
    for (let from = 0, to = 1; from < spans.length; from = to++) {
      const first = spans[from] as Span;
      while (continuesWord(first, spans[to])) to++;
      const word = spans.slice(from, to);
      if (first.link !== link) out.closeTo(depth);
      if (first.spaced) out.characters(" ");
      if (first.link !== link && first.link !== undefined) out.startElement("a", { href: first.link });
      link = first.link;
      out.element("span", finished(word.map(({ text }) => text).join("")), this.#positionOf(word));
    }
    out.closeTo(depth);
  }

  #positionOf(word: readonly Span[]): Attributes {
    const boxes = word.map(({ left, right, baseline, size, style, vertical, angle }) => {
      const [above, below] = vertical ? [0.5, 0.5] : [style.ascent, style.descent];
      return turn({ left, right, top: baseline - above * size, bottom: baseline + below * size }, angle);
    });
    const { left, top, right, bottom } = enclose(boxes);
    const main = word.reduce((longest, span) => (span.text.length > longest.text.length ? span : longest));
    const rounded = (points: number): string => String(Math.round(points * 100) / 100);
    return {
      class: "word",
      "data-page": String(this.#page),
      "data-box": [left, top, right, bottom].map(rounded).join(" "),
      "data-font": main.style.name,
      "data-size": rounded(main.size),
    };
  }
}

function continuesWord(first: Span, next: Span | undefined): boolean {
  if (!next || next.spaced || next.link !== first.link || next.angle !== first.angle) return false;
  return Math.abs(next.baseline - first.baseline) < 0.8 * Math.max(first.size, next.size);
}
