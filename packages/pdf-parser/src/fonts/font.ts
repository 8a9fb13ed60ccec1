import type { FontStyle } from "@quern/pages/font-style";
import { isPrivateUse } from "@quern/pages/text/scripts";
import type { CMap } from "./cmap.js";
import { Glyph, guessed, known, type Reading, UNMAPPED } from "./glyph.js";
import { SignReader } from "./sign-reader.js";
import type { MathEncoding } from "./tex-encodings.js";
import type { Typeface } from "./typeface.js";
import { widthsBelieText } from "./width-check.js";

/** What differs between simple fonts (9.6) and composite ones (9.7). */
export interface FontKind {
  readonly face: Typeface;
  readonly style: FontStyle;
  /** How many glyphs the font has widths for. */
  readonly glyphCount: number;
  /** If it is one of TeX's mathematical fonts, or has the order of one. */
  readonly mathEncoding?: MathEncoding | undefined;
  /** How strings divide into codes. Without it each byte is one. */
  readonly encoding?: CMap;
  /** The size of the glyphs' em, where the font size is 1. */
  readonly em: number;
  /** In units of the font size, along the direction of writing. */
  advanceOf(code: number): number;
  /** The text of a code by all means but ToUnicode. */
  read(code: number): Reading | undefined;
  /** The glyph's name in the Differences of the encoding. */
  givenNameOf(code: number): string | undefined;
  /** The glyph's index in the embedded program. */
  glyphOf(code: number): number | undefined;
  /** The glyph's code in the font that this one is a subset of, if the file has kept that. */
  ownCodeOf(code: number): number | undefined;
  /** The same for the glyph's index. */
  originalGlyphOf(code: number): number | undefined;
  /** Whether the code is known to select no glyph. */
  drawsNothing(code: number): boolean;
}

const ENDS_LIGATURE = /^[fhijklt]$/;
const DIRECT_CODES = 256;
/** Fewer private-use characters are icons or bullets. */
const FEWEST_PRIVATE_GLYPHS = 12;
const LAST_SHORT_CODE = 0xffff;
/** What writers put in a ToUnicode map when they do not know. */
const PLACEHOLDER = /^[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffd-\uffff\p{Cs}]+$/u;

/** A font as the interpreter sees it. Each code is worked out when it is first shown. */
export class Font {
  readonly style: FontStyle;
  readonly encoding: CMap | undefined;
  readonly vertical: boolean;
  readonly em: number;
  /** The length of every code in bytes, or 0 if they differ. */
  readonly codeLength: number;
  readonly #kind: FontKind;
  readonly #signs: SignReader;
  readonly #toUnicode: CMap | undefined;
  readonly #direct = new Array<Glyph | undefined>(DIRECT_CODES).fill(undefined);
  /** Those of two-byte codes, by their first byte and then their second. */
  readonly #rows = new Array<(Glyph | undefined)[] | undefined>(DIRECT_CODES).fill(undefined);
  /** The first of those that have been shown, and what they gave when there were `#checked` of them. */
  readonly #shown: Glyph[] = [];
  #checked = 0;
  #isSuspect = false;
  readonly #others = new Map<number, Glyph>();

  constructor(kind: FontKind, toUnicode: CMap | undefined) {
    this.style = kind.style;
    this.encoding = kind.encoding;
    this.vertical = kind.encoding?.vertical ?? false;
    this.em = kind.em;
    this.codeLength = kind.encoding?.fixedLength ?? 1;
    this.#kind = kind;
    this.#signs = new SignReader(kind);
    this.#toUnicode = toUnicode;
  }

  glyph(code: number): Glyph {
    if (code < DIRECT_CODES) return this.#direct[code] ?? this.#load(code);
    return (
      (code <= LAST_SHORT_CODE ? this.#rows[code >> 8]?.[code & 0xff] : this.#others.get(code)) ?? this.#load(code)
    );
  }

  /** Whether the text of the glyphs that have been shown so far is in doubt as a whole. */
  get isSuspect(): boolean {
    const shown = this.#shown;
    if (this.#checked === shown.length || this.style.mathematical) return this.#isSuspect;
    this.#checked = shown.length;
    const isPrivate =
      shown.filter(({ text }) => isPrivateUse(text)).length > Math.max(FEWEST_PRIVATE_GLYPHS, shown.length / 2);
    this.#isSuspect = isPrivate || widthsBelieText(shown, this.em);
    return this.#isSuspect;
  }

  #load(code: number): Glyph {
    const glyph = new Glyph(this.#signs.read(code, this.#read(code)), this.#kind.advanceOf(code));
    if (this.#shown.length < DIRECT_CODES) this.#shown.push(glyph);
    if (code < DIRECT_CODES) this.#direct[code] = glyph;
    else if (code <= LAST_SHORT_CODE) {
      const row = this.#rows[code >> 8] ?? new Array<Glyph | undefined>(DIRECT_CODES).fill(undefined);
      row[code & 0xff] = glyph;
      this.#rows[code >> 8] = row;
    } else this.#others.set(code, glyph);
    return glyph;
  }

  /** 9.10.2. A private-use character is taken only if nothing gives a real one. */
  #read(code: number): Reading {
    const given = this.#toUnicode?.text(code);
    const mapped = given === undefined || PLACEHOLDER.test(given) ? undefined : given;
    // An encoding put in the place of a ToUnicode map says only that the codes may be Unicode.
    if (this.#toUnicode?.givesCids) return this.#kind.read(code) ?? guessed(mapped) ?? UNMAPPED;
    if (mapped !== undefined && !isPrivateUse(mapped))
      return this.#wholeLigature(code, mapped) ?? { text: mapped, certainty: "known" };
    const own = this.#kind.read(code);
    const privateUse = mapped ?? (own && isPrivateUse(own.text) ? own.text : undefined);
    if (privateUse === undefined) return own && !PLACEHOLDER.test(own.text) ? own : UNMAPPED;
    if (own?.certainty === "known" && !isPrivateUse(own.text)) return own;
    return known(adobeVariantOf(privateUse)) ?? guessed(privateUse) ?? UNMAPPED;
  }

  /** Some writers map a ligature to its last letter alone, so that "first" reads "irst", while its name is right. */
  #wholeLigature(code: number, mapped: string): Reading | undefined {
    if (this.codeLength !== 1 || (code >= 0x20 && code < 0x7f) || !ENDS_LIGATURE.test(mapped)) return undefined;
    const own = this.#kind.read(code);
    const letters = own?.certainty === "known" ? own.text.normalize("NFKC") : "";
    return letters.length > 1 && letters.endsWith(mapped) ? own : undefined;
  }
}

/** Adobe puts small capitals and old-style digits at U+F700, each at the code of its usual form. */
function adobeVariantOf(text: string): string | undefined {
  const unit = text.charCodeAt(0);
  return unit > 0xf720 && unit <= 0xf7ff ? String.fromCharCode(unit & 0xff) : undefined;
}
