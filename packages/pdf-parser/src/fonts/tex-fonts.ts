// Fonts in one of TeX's encodings whose glyphs have numbers or false names: bitmap fonts, and copies of Computer Modern.
import { symbolCodeOf } from "@quern/toolkit/symbol-fonts";
import { type MathEncoding, OML, OMS, OMX, OT1, T1, TS1 } from "./tex-encodings.js";

/** A glyph whose name is the number of its place in the encoding. */
export interface NumberedGlyph {
  readonly place: number;
  /** In units of the font size. */
  readonly width: number;
}

const NAMED: readonly (readonly [RegExp, MathEncoding])[] = [
  [/^(?:cmb?sy\d|AdvP4C4E74|AdvMacMthSy|AdvMT_?SY|AdvTeX.*SY)/i, OMS],
  [/^(?:cmmib?\d|AdvP4C4E51|AdvTeX.*MI)/i, OML],
  [/^(?:cmex\d|AdvP4C4E46|AdvTeX.*EX)/i, OMX],
];
/** Advent 3B2 adds the signs that TeX takes from the text font, at these codes. */
const ADVENT_SIGNS = new Map<MathEncoding, Readonly<Record<number, string>>>([
  [OMS, { 138: "]", 188: "=", 189: "[", 222: ")", 240: "(", 254: "+" }],
  [OMX, { 208: "∫", 240: "∫" }],
]);
/** How far the widths of one font's glyphs may differ from Computer Modern's, beyond a factor that they all share. */
const WIDTH_SPREAD = 1.12;
/** Fonts for small sizes are wider by up to this factor. */
const WIDEST_DESIGN = 1.25;
const FIRST_PRINTABLE = 32;
/** Sums, products and integrals, whose widths no P, R, X, Y or Z has. */
const OPERATOR_PLACES = [80, 82, 88, 89, 90];

export function mathEncodingNamed(fontName: string): MathEncoding | undefined {
  return NAMED.find(([pattern]) => pattern.test(fontName))?.[1];
}

/** The encoding whose widths these glyphs have. */
export function mathEncodingOf(glyphs: readonly NumberedGlyph[]): MathEncoding | undefined {
  return [OMS, OML, OMX].find((encoding) => {
    const own = glyphs.filter(({ place }) => ADVENT_SIGNS.get(encoding)?.[place] === undefined);
    const factors = own.map(({ place, width }) => width / (encoding.widths[place] ?? Number.NaN));
    const [least, most] = [Math.min(...factors), Math.max(...factors)];
    if (own.length === 0 || !(most <= WIDTH_SPREAD * least)) return false;
    // A bitmap font may have any scale, so that only three different widths are evidence. Two could be two digits.
    if (new Set(own.map(({ place }) => encoding.widths[place])).size >= 3) return true;
    const isOperator = encoding === OMX && own.some(({ place }) => OPERATOR_PLACES.includes(place));
    if (isOperator && least > 0.98 && most < 1.02) return true;
    return own.some(({ place }) => place < FIRST_PRINTABLE) && least > 0.95 && most < WIDEST_DESIGN;
  });
}

export function textAtPlace(encoding: MathEncoding, place: number): string | undefined {
  return encoding.texts[place] ?? ADVENT_SIGNS.get(encoding)?.[place];
}

/** The true text of a glyph that is called by the Latin-1 character of its place, if its width bears that out. */
export function textBehind(
  encoding: MathEncoding,
  claimed: string,
  width: number,
  isAdvent: boolean,
): string | undefined {
  const code = symbolCodeOf(claimed);
  if (code === undefined) return undefined;
  const added = isAdvent ? ADVENT_SIGNS.get(encoding)?.[code] : undefined;
  if (added !== undefined) return added;
  const fits = (place: number): boolean => {
    const usual = encoding.widths[place] ?? Number.NaN;
    return width >= usual / WIDTH_SPREAD && width <= usual * WIDEST_DESIGN;
  };
  // The sign for an imaginary part has the code of "=" and nearly its width, and is far rarer.
  if (fits(encoding.texts.indexOf(claimed)) || (claimed === "=" && encoding === OMS)) return undefined;
  const place = controlPlaceOf(code) ?? code;
  return fits(place) ? encoding.texts[place] : undefined;
}

/** Copies for Windows and the Macintosh repeat the places 0 to 32 from 161 on, and leave out 171 and 172. */
function controlPlaceOf(code: number): number | undefined {
  if (code >= 161 && code <= 170) return code - 161;
  return code >= 173 && code <= 195 ? code - 163 : undefined;
}

/** The encoding of a bitmap font for text, by the places that it uses. Empty if they do not show which it is. */
export function textEncodingOf(glyphs: readonly NumberedGlyph[]): ReadonlyMap<number, string> {
  const uses = (first: number, last: number): boolean => glyphs.some(({ place }) => place >= first && place <= last);
  const widthAt = (wanted: number): number => glyphs.find(({ place }) => place === wanted)?.width ?? 0;
  const hasLetters = uses(0x41, 0x5a) || uses(0x61, 0x7a);
  if (!hasLetters && uses(128, 255)) return TS1;
  // T1 has its ligatures where OT1 has rare letters, and rare accents where OT1 has its ligatures.
  if (uses(128, 255) || (uses(27, 31) && !uses(11, 14))) return T1;
  const hasLongDash = widthAt(124) > 1.5 * widthAt(0x65) && widthAt(0x65) > 0;
  if (uses(11, 14) || hasLongDash) return OT1;
  return uses(16, 17) || uses(21, 22) ? T1 : new Map();
}
