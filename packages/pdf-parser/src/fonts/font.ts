import type { FontStyle } from "@quern/pages/font-style";
import { isPrivateUse } from "@quern/pages/text/scripts";
import type { CMap } from "./cmap.js";
import { Glyph, guessed, known, type Reading, UNMAPPED } from "./glyph.js";
import { symbolText } from "./standard-fonts.js";

/** What differs between simple fonts (9.6) and composite ones (9.7). */
export interface FontKind {
  readonly style: FontStyle;
  /** How strings divide into codes. Without it each byte is one. */
  readonly encoding?: CMap;
  /** The size of the glyphs' em, where the font size is 1. */
  readonly em: number;
  /** In units of the font size, along the direction of writing. */
  advanceOf(code: number): number;
  /** The text of a code by all means but ToUnicode. */
  read(code: number): Reading | undefined;
}

const DIRECT_CODES = 256;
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
  readonly #toUnicode: CMap | undefined;
  readonly #direct = new Array<Glyph | undefined>(DIRECT_CODES).fill(undefined);
  /** Those of two-byte codes, by their first byte and then their second. */
  readonly #rows = new Array<(Glyph | undefined)[] | undefined>(DIRECT_CODES).fill(undefined);
  readonly #others = new Map<number, Glyph>();

  constructor(kind: FontKind, toUnicode: CMap | undefined) {
    this.style = kind.style;
    this.encoding = kind.encoding;
    this.vertical = kind.encoding?.vertical ?? false;
    this.em = kind.em;
    this.codeLength = kind.encoding?.fixedLength ?? 1;
    this.#kind = kind;
    this.#toUnicode = toUnicode;
  }

  glyph(code: number): Glyph {
    if (code < DIRECT_CODES) return this.#direct[code] ?? this.#load(code);
    return (
      (code <= LAST_SHORT_CODE ? this.#rows[code >> 8]?.[code & 0xff] : this.#others.get(code)) ?? this.#load(code)
    );
  }

  #load(code: number): Glyph {
    const glyph = new Glyph(this.#read(code), this.#kind.advanceOf(code));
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
    if (mapped !== undefined && !isPrivateUse(mapped)) return { text: mapped, certainty: "known" };
    const own = this.#kind.read(code);
    const privateUse = mapped ?? (own && isPrivateUse(own.text) ? own.text : undefined);
    if (privateUse === undefined) return own && !PLACEHOLDER.test(own.text) ? own : UNMAPPED;
    if (own?.certainty === "known" && !isPrivateUse(own.text)) return own;
    return known(meaningOfPrivateUse(privateUse, this.style.name)) ?? guessed(privateUse) ?? UNMAPPED;
  }
}

/** Windows puts the codes of symbol fonts at U+F000, and Adobe puts small capitals and old-style digits at U+F700. */
function meaningOfPrivateUse(text: string, fontName: string): string | undefined {
  const unit = text.charCodeAt(0);
  const code = unit & 0xff;
  if (unit >> 8 === 0xf0) return symbolText(fontName, code) ?? { 32: " ", 167: "▪", 183: "•" }[code];
  return unit >> 8 === 0xf7 && code > 0x20 ? String.fromCharCode(code) : undefined;
}
