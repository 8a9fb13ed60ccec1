// Tells text that its fonts have mapped to the wrong characters.
import type { Span } from "@quern/pages/span";
import type { Font } from "../fonts/font.js";

const FEWEST_CHARACTERS = 40;
/** With this share of its characters wrong, a page's text is of no use. */
const MOST_WRONG = 0.4;
/** Of Latin letters, in any language. */
const [FEWEST_VOWELS, MOST_VOWELS, MOST_ACCENTED] = [0.28, 0.6, 0.45];
/** The share of b, f, j, k, p, q, v, w, x and z is a tenth in English, a fifth in Polish, and over a third by chance. */
const MOST_RARE_LETTERS = 0.24;
/** Of the characters of prose and of tables, apart from spaces. */
const MOST_SIGNS = 0.2;

/**
 * The names of the fonts that make a page gibberish. Two things must agree, since some files have false widths and
 * some true text has no words: the glyphs' widths are not those of their text, and that text does not look like language.
 */
export function fontsOfGibberish(fonts: Iterable<Font>, spans: readonly Span[]): string[] {
  const texts = new Map<string, string>();
  for (const font of fonts) if (font.isSuspect) texts.set(font.style.name, "");
  if (texts.size === 0) return [];
  let all = 0;
  for (const { style, text } of spans) {
    all += text.length;
    if (texts.has(style.name)) texts.set(style.name, texts.get(style.name) + text);
  }
  const wrong = [...texts].filter(([, text]) => !looksLikeLanguage(text));
  const count = wrong.reduce((sum, [, text]) => sum + text.length, 0);
  return count >= FEWEST_CHARACTERS && count > MOST_WRONG * all ? wrong.map(([name]) => name) : [];
}

function looksLikeLanguage(text: string): boolean {
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
  const all = text.length - count(/[\s.]/g);
  if (count(/[\ue000-\uf8ff]/g) > all / 2) return false;
  const latin = count(/[a-zß-öø-ÿ]/gi);
  if (all - count(/[\p{L}\p{M}\d,%-]/gu) > MOST_SIGNS * all) return false;
  // Numbers, or another script.
  if (latin <= all / 2) return true;
  if (count(/[bfjkpqvwxz]/gi) > MOST_RARE_LETTERS * latin) return false;
  const vowels = count(/[aeiouyà-æè-ïò-öø-ý]/gi) / latin;
  return vowels >= FEWEST_VOWELS && vowels <= MOST_VOWELS && count(/[ß-öø-ÿ]/gi) <= MOST_ACCENTED * latin;
}
