// Weight and slant as the outlines show them, for fonts that do not say.
import { type Run, runsAt } from "./programs/outline.js";
import type { Typeface } from "./typeface.js";

/** Heights in ems that cut the stems of small letters, capitals and digits, and miss most serifs and bars. */
const [LOW, HIGH] = [0.16, 0.3];
const SAMPLED_GLYPHS = 32;
/** Subsets keep the places of the glyphs that they leave out, and Latin letters come early. */
const SEARCHED_GLYPHS = 256;
const FEWEST_STEMS = 5;
/** A stem's width at one height is within this share of its width at the other. */
const EVENNESS = 0.2;

export interface Stems {
  /** In ems. */
  readonly width: number;
  /** In degrees, to the right. */
  readonly slant: number;
}

const measured = new WeakMap<Typeface, Stems | undefined>();

/** The median upright stroke of the font's first glyphs. Undefined if the program has too few, or cannot be read. */
export function measureStems(face: Typeface): Stems | undefined {
  if (!measured.has(face)) measured.set(face, measure(face));
  return measured.get(face);
}

function measure(face: Typeface): Stems | undefined {
  const widths: number[] = [];
  const slants: number[] = [];
  const count = Math.min(face.program.glyphCount ?? 0, SEARCHED_GLYPHS);
  // Backwards, since small letters follow the digits and capitals, whose stems are thicker.
  for (let glyph = count - 1, sampled = 0; glyph > 0 && sampled < SAMPLED_GLYPHS; glyph--) {
    const outline = face.outlineOf(glyph);
    if (!outline?.length) continue;
    sampled++;
    const [low, high] = [runsAt(outline, LOW), runsAt(outline, HIGH)];
    if (low.length !== high.length) continue;
    for (const [index, [left, right]] of low.entries()) {
      const [upperLeft, upperRight] = high[index] as Run;
      if (Math.abs(upperRight - upperLeft - (right - left)) > EVENNESS * (right - left)) continue;
      widths.push(right - left);
      slants.push((Math.atan2(upperLeft + upperRight - left - right, 2 * (HIGH - LOW)) * 180) / Math.PI);
    }
  }
  return widths.length < FEWEST_STEMS ? undefined : { width: median(widths), slant: median(slants) };
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? 0;
}
