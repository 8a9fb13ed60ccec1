import { reverseCharacters, startsRightToLeft } from "@quern/pages/text/bidi";

/** One UTF-16 unit that needs no special care: most glyphs. */
export const PLAIN = 0;
export const SPACE = 1;
/** Any other text. */
export const COMPLEX = 2;
/** An accent drawn as a glyph of its own, which may stand over a letter. */
export const ACCENT = 3;
/** A glyph without text. */
export const BLANK = 4;
export type GlyphKind = 0 | 1 | 2 | 3 | 4;

/** How sure a glyph's text is. */
export type Certainty = "known" | "guessed" | "unmapped";

export interface Reading {
  readonly text: string;
  readonly certainty: Certainty;
}

export const UNMAPPED: Reading = { text: "\ufffd", certainty: "unmapped" };
/** An unmapped glyph that may be a mere stroke along the baseline, such as the kashida that stretches an Arabic word. */
export const UNMAPPED_STROKE: Reading = { ...UNMAPPED };

export function known(text: string | undefined): Reading | undefined {
  return text === undefined ? undefined : { text, certainty: "known" };
}

export function guessed(text: string | undefined): Reading | undefined {
  return text === undefined ? undefined : { text, certainty: "guessed" };
}

/** Each spacing accent, and the combining mark that it becomes over a letter. */
export const COMBINING: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "`": "\u0300",
    ˋ: "\u0300",
    "´": "\u0301",
    ˊ: "\u0301",
    ˆ: "\u0302",
    "^": "\u0302",
    "˜": "\u0303",
    "~": "\u0303",
    "¯": "\u0304",
    ˉ: "\u0304",
    "˘": "\u0306",
    "˙": "\u0307",
    "¨": "\u0308",
    "˚": "\u030a",
    "˝": "\u030b",
    ˇ: "\u030c",
    "¸": "\u0327",
    "˛": "\u0328",
    // TeX draws these two before the symbol that they change.
    "\u0338": "\u0338",
    "\u20d7": "\u20d7",
  }),
);

/** Ligatures, the shaped forms of Hebrew and Arabic letters, vertical forms, and radicals that look like ideographs. */
const PRESENTATION_FORMS = /[\u2f00-\u2fd5\ufb00-\ufdf9\ufe10-\ufe18\ufe35-\ufe44\ufe70-\ufefc]/g;
const NO_TEXT = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\u200e\u200f\u202a-\u202e\ufeff]/g;

/** Text as it is collected from a page: expanded, and with right-to-left letters in the order of their places. */
export function visualText(text: string): string {
  const expanded = text.replace(NO_TEXT, "").replace(PRESENTATION_FORMS, (form) => form.normalize("NFKC").trim());
  return expanded.length > 1 && startsRightToLeft(expanded) ? reverseCharacters(expanded) : expanded;
}

/** What one character code of a font stands for. It is made when the code is first shown, and then shared. */
export class Glyph {
  readonly kind: GlyphKind;
  readonly text: string;
  /** The first UTF-16 unit of the text. */
  readonly unit: number;
  /** Plain and certain, so that its unit can just be copied. */
  readonly simple: boolean;
  /** A mark that belongs to the glyph beside it, wherever exactly it is put. */
  readonly combining: boolean;
  readonly mayBeKashida: boolean;
  readonly doubt: Exclude<Certainty, "known"> | undefined;

  /** `advance` is in ems, along the direction of writing. */
  constructor(
    reading: Reading,
    readonly advance: number,
  ) {
    const { text, certainty } = reading;
    this.mayBeKashida = reading === UNMAPPED_STROKE;
    const first = text.charCodeAt(0);
    this.text = text.length === 1 && first >= 0x20 && first < 0x7f ? text : visualText(text);
    this.unit = this.text.charCodeAt(0) | 0;
    this.kind = kindOf(this.text);
    this.doubt = certainty === "known" || this.kind === SPACE ? undefined : certainty;
    this.combining = this.unit >= 0x300 && /^\p{Mn}/u.test(this.text);
    this.simple = this.kind === PLAIN && !this.doubt && !this.combining;
  }
}

function kindOf(text: string): GlyphKind {
  if (text === "") return BLANK;
  if (text.trim() === "") return SPACE;
  if (COMBINING.has(text)) return ACCENT;
  return text.length === 1 ? PLAIN : COMPLEX;
}
