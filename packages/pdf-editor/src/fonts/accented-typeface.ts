// Adobe's versions of the standard fonts have the letters of Central Europe, but PDFium's lack them. All have the
// accents, so such a letter is put together from two glyphs.
import { encodeText, type Value } from "@quern/pdf-parser/internal/objects";
import { operands } from "../appearance/content.js";
import { objectText } from "../writer/object-text.js";
import type { Typeface } from "./typeface.js";

/** The glyph for each combining mark. */
const ABOVE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "\u0300": "`",
    "\u0301": "´",
    "\u0302": "ˆ",
    "\u0303": "˜",
    "\u0304": "¯",
    "\u0306": "˘",
    "\u0307": "˙",
    "\u0308": "¨",
    "\u030a": "˚",
    "\u030b": "˝",
    "\u030c": "ˇ",
  }),
);
const [CARON, COMMA_BELOW, CEDILLA, OGONEK] = ["\u030c", "\u0326", "\u0327", "\u0328"];
/** In ems. Accents are designed for small letters, and a comma to stand on the line. */
const [RISE_OVER_A_CAPITAL, DROP_OF_A_COMMA, RISE_OF_A_BAR] = [0.2, -0.2, 0.32];

interface Composition {
  readonly base: string;
  readonly accent: string;
  /** Where the accent's middle stands, as a share of the letter's width. */
  readonly centre: number;
  readonly rise: number;
}

function compositionOf(letter: string): Composition | undefined {
  if (letter === "đ") return { base: "d", accent: "-", centre: 0.75, rise: RISE_OF_A_BAR };
  if (letter === "Đ") return { base: "D", accent: "-", centre: 0.2, rise: RISE_OF_A_BAR / 4 };
  const [base = "", mark = "", ...more] = letter.normalize("NFD");
  if (more.length > 0 || !/[a-z]/i.test(base)) return undefined;
  // On tall letters, a caron is written as an apostrophe.
  if (mark === CARON && /[dltL]/.test(base)) return { base, accent: "’", centre: base === "L" ? 0.6 : 1.1, rise: 0 };
  if (mark === OGONEK) return { base, accent: "˛", centre: 0.7, rise: 0 };
  if (mark === COMMA_BELOW) return { base, accent: ",", centre: 0.5, rise: DROP_OF_A_COMMA };
  if (mark === CEDILLA) return { base, accent: "¸", centre: 0.5, rise: 0 };
  const accent = ABOVE.get(mark);
  const rise = /[A-Zbdfhklt]/.test(base) ? RISE_OVER_A_CAPITAL : 0;
  return accent ? { base: base === "i" ? "ı" : base, accent, centre: 0.5, rise } : undefined;
}

export class AccentedTypeface implements Typeface {
  constructor(readonly plain: Typeface) {}

  resource(): Value {
    return this.plain.resource();
  }

  has(cluster: string): boolean {
    return this.plain.has(cluster) || ([...cluster].length === 1 && this.#composed(cluster) !== undefined);
  }

  widthOf(text: string): number {
    return this.plain.widthOf(Array.from(text, (letter) => this.#composed(letter)?.base ?? letter).join(""));
  }

  show(text: string, size: number, rightToLeft: boolean): string {
    const pieces: string[] = [];
    let waiting = "";
    const showWaiting = (): void => {
      if (waiting) pieces.push(this.plain.show(waiting, size, rightToLeft));
      waiting = "";
    };
    for (const letter of text) {
      const composition = this.#composed(letter);
      if (composition) {
        showWaiting();
        pieces.push(this.#showComposed(letter, composition, size));
      } else waiting += letter;
    }
    showWaiting();
    return pieces.join(" ");
  }

  #composed(letter: string): Composition | undefined {
    const composition = this.plain.has(letter) ? undefined : compositionOf(letter);
    return composition && this.plain.has(composition.base + composition.accent) ? composition : undefined;
  }

  /** /ActualText (14.9.4) keeps it one letter for those who search or copy. */
  #showComposed(letter: string, { base, accent, centre, rise }: Composition, size: number): string {
    const { plain } = this;
    const start = plain.widthOf(base) * centre - plain.widthOf(accent) / 2;
    const move = (ems: number): string => `[${operands(-1000 * ems)}] TJ`;
    const showAs = (text: string, glyph: string): string =>
      `/Span <</ActualText ${objectText(encodeText(text))}>> BDC ${plain.show(glyph, size, false)} EMC`;
    return [
      showAs(letter, base),
      move(start - plain.widthOf(base)),
      `${operands(rise * size)} Ts ${showAs("", accent)} 0 Ts`,
      move(plain.widthOf(base) - start - plain.widthOf(accent)),
    ].join(" ");
  }
}
