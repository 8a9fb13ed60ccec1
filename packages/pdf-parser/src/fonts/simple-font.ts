import type { FontStyle } from "@quern/pages/font-style";
import { type Dict, type Direct, EMPTY_DICT } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import type { FontKind } from "./font.js";
import { type FontProgram, hasFontProgram, loadFontProgram } from "./font-program.js";
import { baseFontName, SYMBOLIC, styleOf } from "./font-style.js";
import { guessed, known, type Reading } from "./glyph.js";
import { codeInGlyphName, textOfGlyphName } from "./glyph-names.js";
import {
  isDingbats,
  isWingdings,
  namedEncoding,
  standardWidths,
  symbolEncodingOf,
  symbolText,
} from "./standard-fonts.js";

const TYPICAL_ADVANCE = 0.5;
/** The ligatures of TeX's text encodings OT1 and T1, for bitmap fonts whose glyphs have no names. */
const TEX_LIGATURES: Readonly<Record<number, string>> = {
  11: "ff",
  12: "fi",
  13: "fl",
  14: "ffi",
  15: "ffl",
  16: "“",
  17: "”",
  21: "–",
  22: "—",
  27: "ff",
  28: "fi",
  29: "fl",
  30: "ffi",
  31: "ffl",
};

/** A Type 1, TrueType or Type 3 font: one byte for each glyph (9.6). */
export class SimpleFont implements FontKind {
  readonly style: FontStyle;
  readonly em: number;
  readonly #store: ObjectStore;
  readonly #descriptor: Dict;
  readonly #subtype: string | undefined;
  readonly #differences: ReadonlyMap<number, string>;
  readonly #baseEncoding: string | undefined;
  readonly #widths: readonly Direct[];
  readonly #firstCode: number;
  /** Text space for each unit of a width. */
  readonly #scale: number;
  #loadedProgram: FontProgram | undefined;

  constructor(font: Dict, store: ObjectStore) {
    this.#store = store;
    this.#subtype = font.name("Subtype");
    this.#descriptor = font.dict("FontDescriptor") ?? EMPTY_DICT;
    const encoding = font.dict("Encoding");
    this.#baseEncoding = encoding ? encoding.name("BaseEncoding") : font.name("Encoding");
    this.#differences = readDifferences(encoding ?? EMPTY_DICT);
    this.#widths = font.list("Widths");
    this.style = styleOf(baseFontName(font, this.#descriptor), this.#descriptor, this.#widths);
    this.#firstCode = font.number("FirstChar") ?? 0;
    this.#scale = (this.#subtype === "Type3" && font.numbers("FontMatrix", 6)?.[0]) || 0.001;
    this.em = this.#subtype === "Type3" ? emOfType3(this.#widths, this.#scale) : 1;
  }

  advanceOf(code: number): number {
    const width = this.#widths[code - this.#firstCode];
    if (typeof width === "number") return width * this.#scale;
    const missing = this.#descriptor.number("MissingWidth");
    if (this.#widths.length > 0 && (missing !== undefined || hasFontProgram(this.#descriptor))) {
      return (missing ?? 0) * this.#scale;
    }
    const standard = standardWidths(this.style)[this.#nameOf(code) ?? ""];
    return typeof standard === "number" ? standard / 1000 : TYPICAL_ADVANCE;
  }

  /** 9.6.5. */
  read(code: number): Reading | undefined {
    const fontName = this.style.name;
    if (isWingdings(fontName) && this.#baseEncoding) return known(symbolText(fontName, code));
    const name = this.#nameOf(code);
    const text = name === undefined ? undefined : textOfGlyphName(name, isDingbats(fontName));
    if (text !== undefined) return known(text);
    const glyph = this.#program.glyphOfCode?.(code);
    return known(glyph === undefined ? undefined : this.#program.textOfGlyph?.(glyph)) ?? this.#guess(code, name);
  }

  get #program(): FontProgram {
    this.#loadedProgram ??= loadFontProgram(this.#descriptor, this.#store);
    return this.#loadedProgram;
  }

  #nameOf(code: number): string | undefined {
    const different = this.#differences.get(code);
    if (different !== undefined) return different;
    const embedded = hasFontProgram(this.#descriptor);
    const ownEncoding = symbolEncodingOf(this.style.name);
    // Writers name WinAnsiEncoding for Symbol too, and viewers ignore it.
    const named = namedEncoding(ownEncoding && (!embedded || this.#baseEncoding) ? ownEncoding : this.#baseEncoding);
    const name = named?.[code] || (embedded ? this.#program.nameOfCode?.(code) : undefined);
    if (name || named || (embedded && (this.#descriptor.number("Flags") ?? 0) & SYMBOLIC)) return name;
    if (this.#subtype === "Type3" || isWingdings(this.style.name)) return undefined;
    return namedEncoding(this.#subtype === "TrueType" ? "WinAnsiEncoding" : "StandardEncoding")?.[code] || undefined;
  }

  /** Takes the code for what it would be in a usual encoding, unless the font numbers its glyphs as they come. */
  #guess(code: number, name: string | undefined): Reading | undefined {
    if (name === ".notdef") return code === 0x20 ? known(" ") : undefined;
    const usual = name === undefined ? code : codeInGlyphName(name, code);
    if (usual === undefined || (usual === code && this.#numbersAsTheyCome())) return undefined;
    if (isWingdings(this.style.name) || symbolEncodingOf(this.style.name)) {
      return known(symbolText(this.style.name, usual));
    }
    if (usual < 0x20) return guessed(this.#subtype === "Type3" && name ? TEX_LIGATURES[usual] : undefined);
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
