// Symbol, Wingdings and their kin, whose glyphs writers often call by the letters that have the same codes.
import { type SymbolFont, symbolCodeOf, symbolFontOf, symbolText } from "@quern/toolkit/symbol-fonts";
import type { FontKind } from "./font.js";
import { latinTables } from "./font-data.js";
import { textOfGlyphName } from "./glyph-names.js";

/** In ems. Writers round widths, some to a 96th. */
const WIDTH_TOLERANCE = 0.012;
const SPACE_GLYPH = 3;
/** The codes of the glyphs of Microsoft's fonts, from the space on. A pair is a range. */
const GLYPH_ORDERS: Readonly<Partial<Record<SymbolFont, string>>> = {
  Symbol: "20-7e a1-ef f1-fe",
  Wingdings: `20-54 fb-fe 55-6b 7d-7e 7b-7c 96-9d 78-7a 80-95 9e-9f 6c a1-a6 6d a0 a7 6e a8 6f-70 72 71 77 75 73-74 a9-b3 76
    b4-fa`,
};

/** Writers add tags of their own after a name. Advent 3B2 has its own names for Symbol. */
export function symbolFontNamed(name: string): SymbolFont | undefined {
  return /^Adv(?:PS)?Symb?$/.test(name) ? "Symbol" : symbolFontOf(name.replace(/[+~*_].*|-Identity$/, ""));
}

/** What a code shows. `claimed` is the text that the file gives it, if any. */
export function readSymbol(font: SymbolFont, kind: FontKind, code: number, claimed: string): string | undefined {
  const textAt = (place: number | undefined): string | undefined =>
    place === undefined ? undefined : symbolText(font, place);
  const ownText = (): string | undefined => textAt(kind.ownCodeOf(code) ?? codeInGlyphOrder(font, kind, code));
  const claimedCode = symbolCodeOf(claimed);
  if (claimed.startsWith(" ") || (claimed >= "\uf020" && claimed <= "\uf0ff")) return textAt(claimedCode);
  if (font !== "Symbol") {
    if (claimed === "•" || (claimed !== "" && claimedCode === undefined)) return claimed;
    // A claim that only repeats the code is no evidence.
    return (claimedCode === code ? undefined : textAt(claimedCode)) ?? ownText();
  }
  // Symbol has digits and some signs of Latin-1, so a claim may be true. The glyph's width shows whether it is.
  const advance = kind.advanceOf(code);
  const fits = (text: string | undefined): boolean =>
    Math.abs((symbolWidths().get(text) ?? Infinity) - advance) < WIDTH_TOLERANCE;
  if (fits(claimed)) return claimed;
  const fitting = fits(textAt(claimedCode)) ? textAt(claimedCode) : [ownText()].find(fits);
  if (fitting !== undefined || claimed === "") return fitting ?? ownText();
  // Where the codes are the subset's own, the glyph's shape is better evidence.
  if (claimedCode === code && kind.ownCodeOf(code) === undefined) return undefined;
  return /^[a-zA-Z]$/.test(claimed) ? textAt(claimedCode) : claimed;
}

function codeInGlyphOrder(font: SymbolFont, kind: FontKind, code: number): number | undefined {
  const glyph = kind.originalGlyphOf(code);
  if (glyph === undefined || glyph < SPACE_GLYPH) return undefined;
  let left = glyph - SPACE_GLYPH;
  for (const range of GLYPH_ORDERS[font]?.split(/\s+/) ?? []) {
    const [first = 0, last = first] = range.split("-").map((digits) => Number.parseInt(digits, 16));
    if (first + left <= last) return first + left;
    left -= last - first + 1;
  }
  return undefined;
}

let widths: Map<string | undefined, number> | undefined;

/** In ems, by each glyph's text in our table and in Adobe's glyph list. */
function symbolWidths(): ReadonlyMap<string | undefined, number> {
  if (widths) return widths;
  const { encodings, widths: standard } = latinTables();
  widths = new Map();
  for (const [code, name] of (encodings.Symbol ?? []).entries()) {
    const width = (standard.Symbol?.[name] ?? 0) / 1000;
    if (name) widths.set(textOfGlyphName(name), width).set(symbolText("Symbol", code), width);
  }
  return widths;
}
