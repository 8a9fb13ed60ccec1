// What no heading is, however it is set.
import { breaksAnywhere } from "../../text/scripts.js";
import { type Block, isText, type TextBlock } from "../blocks.js";
import { hasLeader } from "../leaders.js";
import type { Line } from "../line.js";
import { isAmbiguous } from "../list-markers.js";
import { finalCharacter } from "../sentences.js";
import type { HeadingForm } from "./heading-form.js";
import { DECIMAL, sectionNumberOf } from "./section-numbers.js";

export const MOST_LINES = 4;
/** In ems: the least white space that sets a heading off. */
export const LEAST_SPACE = 0.45;
/** In characters. */
const LONGEST = 200;
/** Tags put more text than this into a heading only where a paragraph was given its style. */
const LONGEST_TAGGED = 300;
const ADDRESS = /\S@\S+\.\w|https?:\/\/|www\.\w/;
/** A large figure with its unit, as in "$4,737 million". */
const AMOUNT = /^\P{L}{0,3}\d+[,.][\d,.]{2,}\S* ?\S*$/u;
const IN_BRACKETS = /^\([^()]*\)$/;
const ABBREVIATION = /\b(?:etc|inc|ltd|co|al)\.$|\.\.\.$|\.\w\.$/i;
/** Of a heading's characters other than digits, at least this share are letters. */
const LEAST_LETTER_SHARE = 0.3;

/** In characters, of which an ideograph counts as two. */
export function lengthOf({ lines }: TextBlock): number {
  let length = 0;
  for (const { text } of lines)
    length += breaksAnywhere(text.charCodeAt(text.length >> 1)) ? 2 * text.length : text.length;
  return length;
}

export function mayBeHeading(block: Block, above: Block | undefined, bodySize: number): block is TextBlock {
  if (!isText(block) || block.role !== undefined) return false;
  const { tag, lines, first, last } = block;
  if (tag?.kind === "heading") return lengthOf(block) <= LONGEST_TAGGED && /[\p{L}\p{N}]/u.test(block.text);
  if (tag?.kind === "contents" || lines.length > (block.kind === "code" ? 1 : MOST_LINES)) return false;
  if (isLikeText(block, above, bodySize)) return false;
  const isItem = first.marker && !first.marker.ordered && !(isAmbiguous(first.marker) && first.bold);
  return !isItem && lengthOf(block) <= LONGEST && !hasLeader(last.text) && !hasCells(last);
}

/** Most paragraphs are ruled out here: they are neither larger nor bold, and are sentences, code or close under other text. */
function isLikeText({ first, last, kind, spaceAbove }: TextBlock, above: Block | undefined, bodySize: number): boolean {
  if (first.size > bodySize + 0.3) return false;
  for (const { style } of first.spans) if (style.bold) return false;
  const isClose =
    spaceAbove < LEAST_SPACE * first.size && !(isText(above) && (above.first.bold || above.first.size > first.size));
  return kind === "code" || isClose || ".,;:".includes(last.text.charAt(last.text.length - 1));
}

/** An entry of a table of contents is set like the heading that it names, and so is a row of bold labels. */
export function hasCells({ hasWideGap, text, fragments }: Line): boolean {
  if (!hasWideGap) return false;
  const number = sectionNumberOf(text);
  if (fragments.length === 2 && number !== undefined && (fragments[0]?.length ?? 0) <= number.length) return false;
  return fragments.length > 2 || /\d$|^\p{L}{3}/u.test(text);
}

/** Not a large figure, a formula, an address, a remark in brackets or a drawing in characters. */
export function hasWords({ title, text, number, block }: HeadingForm): boolean {
  if (title === "") return number !== undefined && number.family !== DECIMAL;
  if (ADDRESS.test(text) || IN_BRACKETS.test(text) || (AMOUNT.test(text) && (number?.depth ?? 1) === 1)) return false;
  const letters = title.match(/\p{L}/gu)?.length ?? 0;
  const digits = title.match(/\d/g)?.length ?? 0;
  if (letters < (/\p{Lo}/u.test(title) ? 1 : 2) || letters < LEAST_LETTER_SHARE * (title.length - digits)) return false;
  const isFormula = block.first.spans.filter(({ style }) => style.mathematical).length > 1 && !/\p{L}{4}/u.test(title);
  return !isFormula && (letters > digits / 3 || (number?.depth ?? 1) > 1);
}

export function isSentence(form: HeadingForm): boolean {
  return ".。,;，、".includes(finalCharacter(form)) && !ABBREVIATION.test(form.text);
}
