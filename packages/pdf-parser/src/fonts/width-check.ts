// In any proportional design an i is narrow and an M is wide. A font whose widths disagree has been given the wrong text.
import { once } from "./once.js";

const FEWEST_GLYPHS = 12;
/** Of the widths with the usual ones: near 1 for the right text, and near 0 by chance. */
const LEAST_CORRELATION = 0.4;
/** In ems. Widths that deviate by less are those of a typewriter, and no evidence. */
const LEAST_DEVIATION = 0.04;

/** Rough widths in ems. The first pattern that matches counts. */
const USUAL_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[fijlrtI!'(),\-./:;[\]|ì-ïÌ-Ï]/, 0.3],
  [/[mwMW%@æÆ]/, 0.85],
  [/[A-Z&À-Ý]/, 0.68],
  [/[!-~ß-ÿ]/, 0.52],
];

export interface GlyphWidth {
  readonly text: string;
  readonly advance: number;
}

/** Whether the glyphs that are said to be Latin letters and signs are clearly not. */
export function widthsBelieText(glyphs: readonly GlyphWidth[], em: number): boolean {
  // Where only the small letters are mixed up, capitals and digits would hide it.
  const smallLetters = glyphs.filter(({ text }) => text >= "a" && text <= "z");
  return areUncorrelated(glyphs, em) || areUncorrelated(smallLetters, em);
}

function areUncorrelated(glyphs: readonly GlyphWidth[], em: number): boolean {
  let [count, sumOfUsual, sumOfOwn, squaresOfUsual, squaresOfOwn, products] = [0, 0, 0, 0, 0, 0];
  for (const { text, advance } of glyphs) {
    const usual = text.length === 1 && advance > 0 ? usualWidths()[text.charCodeAt(0)] : undefined;
    if (usual === undefined) continue;
    count++;
    sumOfUsual += usual;
    sumOfOwn += advance;
    squaresOfUsual += usual * usual;
    squaresOfOwn += advance * advance;
    products += usual * advance;
  }
  if (count < FEWEST_GLYPHS) return false;
  const deviationOfUsual = Math.sqrt(squaresOfUsual / count - (sumOfUsual / count) ** 2);
  const deviationOfOwn = Math.sqrt(squaresOfOwn / count - (sumOfOwn / count) ** 2);
  const covariance = products / count - (sumOfUsual * sumOfOwn) / count ** 2;
  const isEvidence = deviationOfUsual > LEAST_DEVIATION && deviationOfOwn > LEAST_DEVIATION * em;
  return isEvidence && covariance < LEAST_CORRELATION * deviationOfUsual * deviationOfOwn;
}

const usualWidths = once(() =>
  Array.from(
    { length: 256 },
    (_, unit) => USUAL_WIDTHS.find(([pattern]) => pattern.test(String.fromCharCode(unit)))?.[1],
  ),
);
