import type { FontStyle } from "@quern/pages/font-style";
import { latin1 } from "../syntax/characters.js";
import { type Dict, type Direct, EMPTY_DICT } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import type { FontKind } from "./font.js";
import { SYMBOLIC, styleOf } from "./font-style.js";
import { guessed, known, type Reading } from "./glyph.js";
import { codeInGlyphName, textOfGlyphName } from "./glyph-names.js";
import { namedEncoding, standardWidths, symbolEncodingOf } from "./standard-fonts.js";
import { symbolFontNamed } from "./symbol-glyphs.js";
import type { MathEncoding } from "./tex-encodings.js";
import { mathEncodingNamed, mathEncodingOf, type NumberedGlyph, textAtPlace, textEncodingOf } from "./tex-fonts.js";
import { baseFontName, Typeface } from "./typeface.js";

const TYPICAL_ADVANCE = 0.5;
/** The longest procedure of a Type 3 glyph that gives its width and box and draws nothing. */
const LONGEST_BLANK_PROCEDURE = 64;

/** A Type 1, TrueType or Type 3 font: one byte for each glyph (9.6). */
export class SimpleFont implements FontKind {
  readonly face: Typeface;
  readonly style: FontStyle;
  readonly glyphCount: number;
  readonly mathEncoding: MathEncoding | undefined;
  readonly em: number;
  readonly #font: Dict;
  readonly #store: ObjectStore;
  readonly #descriptor: Dict;
  readonly #subtype: string | undefined;
  readonly #differences: ReadonlyMap<number, string>;
  readonly #baseEncoding: string | undefined;
  readonly #widths: readonly Direct[];
  readonly #firstCode: number;
  /** Text space for each unit of a width. */
  readonly #scale: number;
  #texEncoding: ReadonlyMap<number, string> | undefined;

  constructor(font: Dict, store: ObjectStore) {
    this.#font = font;
    this.#store = store;
    this.#subtype = font.name("Subtype");
    this.#descriptor = font.dict("FontDescriptor") ?? EMPTY_DICT;
    const encoding = font.dict("Encoding");
    this.#baseEncoding = encoding ? encoding.name("BaseEncoding") : font.name("Encoding");
    this.#differences = readDifferences(encoding ?? EMPTY_DICT);
    this.#widths = font.list("Widths");
    this.face = new Typeface(baseFontName(font, this.#descriptor), this.#descriptor, store);
    this.#firstCode = font.number("FirstChar") ?? 0;
    this.#scale = (this.#subtype === "Type3" && font.numbers("FontMatrix", 6)?.[0]) || 0.001;
    this.em = this.#subtype === "Type3" ? emOfType3(this.#widths, this.#scale) : 1;
    const used = this.#widths.filter((width): width is number => typeof width === "number" && width > 0);
    // Distiller fills the places of the glyphs that a subset lacks with one width.
    const isListed = this.#baseEncoding === undefined && this.#differences.size > 0 && this.face.isEmbedded;
    this.glyphCount = (isListed ? this.#differences.size : used.length) || Infinity;
    const isUnnamed = this.face.hasMadeUpName || this.#subtype === "Type3";
    this.mathEncoding =
      mathEncodingNamed(this.face.name) ?? (isUnnamed ? mathEncodingOf(this.#numberedGlyphs()) : undefined);
    const style = styleOf(
      this.face,
      this.#subtype === "Type3" ? used.map((width) => (1000 * width * this.#scale) / this.em) : used,
    );
    this.style = this.mathEncoding ? { ...style, mathematical: true, italic: false, monospaced: false } : style;
  }

  advanceOf(code: number): number {
    const width = this.#widths[code - this.#firstCode];
    if (typeof width === "number") return width * this.#scale;
    const missing = this.#descriptor.number("MissingWidth");
    if (this.#widths.length > 0 && (missing !== undefined || this.face.isEmbedded)) {
      return (missing ?? 0) * this.#scale;
    }
    const standard = standardWidths(this.style)[this.#nameOf(code) ?? ""];
    return typeof standard === "number" ? standard / 1000 : TYPICAL_ADVANCE;
  }

  /** 9.6.5. */
  read(code: number): Reading | undefined {
    const name = this.#nameOf(code);
    const text =
      name === undefined ? undefined : textOfGlyphName(name, /dingbats|sorts|D050000L/i.test(this.face.name));
    if (text !== undefined) return known(text);
    const { program } = this.face;
    const glyph = program.glyphOfCode?.(code);
    return known(glyph === undefined ? undefined : program.textOfGlyph?.(glyph)) ?? this.#guess(code, name);
  }

  givenNameOf(code: number): string | undefined {
    return this.#differences.get(code);
  }

  glyphOf(code: number): number | undefined {
    const { program } = this.face;
    return program.glyphOfCode?.(code) ?? program.glyphOfName?.(this.#nameOf(code) ?? "");
  }

  ownCodeOf(code: number): number | undefined {
    const name = this.#differences.get(code);
    const numbered = name === undefined ? undefined : codeInGlyphName(name, code);
    if (numbered !== undefined && numbered !== code) return numbered;
    // Quartz numbers the glyphs of a subset from 33.
    const startsAnew = this.#firstCode === 33 && this.#widths.length < 32 && !this.#baseEncoding;
    return this.face.isEmbedded && (startsAnew || this.#numbersAsTheyCome()) ? undefined : code;
  }

  originalGlyphOf(): undefined {
    return undefined;
  }

  drawsNothing(code: number): boolean {
    const name = this.#nameOf(code);
    // Writers leave line ends and tabs in strings, for which the named encodings have no glyph.
    if (this.#subtype !== "Type3") return code < 0x20 && !name && (!this.face.isEmbedded || this.advanceOf(code) === 0);
    const procedure = this.#font.dict("CharProcs")?.stream(name ?? "");
    if (!procedure) return this.#font.has("CharProcs");
    if ((procedure.number("Length") ?? 0) > LONGEST_BLANK_PROCEDURE) return false;
    return /^[\d\s.+-]*d[01]\s*$/.test(latin1(this.#store.decode(procedure), 0, LONGEST_BLANK_PROCEDURE));
  }

  #numberedGlyphs(): NumberedGlyph[] {
    return Array.from(this.#differences)
      .slice(0, 256)
      .flatMap(([code, name]) => {
        const [place, width] = [codeInGlyphName(name, code), this.#widths[code - this.#firstCode]];
        return place !== undefined && typeof width === "number" && width > 0
          ? [{ place, width: width * Math.abs(this.#scale) }]
          : [];
      });
  }

  #nameOf(code: number): string | undefined {
    const different = this.#differences.get(code);
    if (different !== undefined) return different;
    const embedded = this.face.isEmbedded;
    const ownEncoding = symbolEncodingOf(this.style.name);
    if (!embedded && !ownEncoding && symbolFontNamed(this.style.name)) return undefined;
    // Writers name WinAnsiEncoding for Symbol too, and viewers ignore it. Quartz means its MacRomanEncoding.
    const isMeant = embedded && (!this.#baseEncoding || this.#baseEncoding === "MacRomanEncoding");
    const named = namedEncoding(ownEncoding && !isMeant ? ownEncoding : this.#baseEncoding);
    const name = named?.[code] || (embedded ? this.face.program.nameOfCode?.(code) : undefined);
    if (name || named || (embedded && (this.#descriptor.number("Flags") ?? 0) & SYMBOLIC)) return name;
    if (this.#subtype === "Type3" || symbolFontNamed(this.style.name)) return undefined;
    return namedEncoding(this.#subtype === "TrueType" ? "WinAnsiEncoding" : "StandardEncoding")?.[code] || undefined;
  }

  /** Takes the code for what it would be in a usual encoding, unless the font numbers its glyphs as they come. */
  #guess(code: number, name: string | undefined): Reading | undefined {
    if (name === ".notdef") return code === 0x20 ? known(" ") : undefined;
    const usual = name === undefined ? code : codeInGlyphName(name, code);
    if (usual === undefined || symbolFontNamed(this.face.trueName)) return undefined;
    if (this.mathEncoding && (name !== undefined || !this.#numbersAsTheyCome())) {
      const text = textAtPlace(this.mathEncoding, usual);
      return mathEncodingNamed(this.face.name) ? known(text) : guessed(text);
    }
    if (usual === code && this.#numbersAsTheyCome()) return undefined;
    if (name !== undefined && this.#subtype === "Type3") {
      this.#texEncoding ??= textEncodingOf(this.#numberedGlyphs());
      if (this.#texEncoding.has(usual)) return guessed(this.#texEncoding.get(usual));
    }
    return guessed(textOfGlyphName(namedEncoding("WinAnsiEncoding")?.[usual] ?? ""));
  }

  #numbersAsTheyCome(): boolean {
    const FEW = 8;
    const isSubset = this.#firstCode <= 1 && this.#widths.length > 0 && this.#firstCode + this.#widths.length < 120;
    return isSubset && this.#widths.slice(1, FEW).every((width) => width !== 0);
  }
}

function readDifferences(encoding: Dict): Map<number, string> {
  const names = new Map<number, string>();
  let code = 0;
  for (const item of encoding.list("Differences")) {
    if (typeof item === "number") code = item;
    else if (typeof item === "string") names.set(code++, item);
  }
  return names;
}

/** A Type 3 font may draw its glyphs at any scale, so where they are far from the usual, their widths give the em. */
function emOfType3(widths: readonly Direct[], scale: number): number {
  const sorted = widths
    .filter((width): width is number => typeof width === "number" && width > 0)
    .sort((a, b) => a - b);
  const em = ((sorted[sorted.length >> 1] ?? 0) * Math.abs(scale)) / TYPICAL_ADVANCE;
  return em === 0 || (em > 0.4 && em < 2.6) ? 1 : em;
}
