// Whether a block looks like a heading: by its size, its weight, its letters, its number and the space around it.
import type { Box } from "../../geometry.js";
import { isPlain, isText, type TextBlock } from "../blocks.js";
import { hasLeader } from "../leaders.js";
import type { Line } from "../line.js";
import { endsSentence, startsInMidSentence } from "../sentences.js";
import { hasWords, isSentence, LEAST_SPACE, lengthOf } from "./candidates.js";
import type { HeadingForm } from "./heading-form.js";
import { isProse, type Neighbours } from "./neighbours.js";
import { DECIMAL, sectionNumberOf } from "./section-numbers.js";

// Times the size of the running text.
export const LARGER = 1.12;
export const MUCH_LARGER = 1.3;
const SLIGHTLY_LARGER = 1.04;
const SMALLEST = 0.93;
/** Capitals, and bold headings with a number, are still plain at this size. */
const SMALLEST_MARKED = 0.83;
// In characters.
const LONGEST_BOLD = 140;
const LONGEST_PLAIN = 80;
const LONGEST_SENTENCE = 50;
/** In ems: spaces that differ by less look alike. */
const SAME_SPACE = 0.18;
const MOST_RULES = 500;

export interface Surroundings {
  readonly neighbours: Neighbours;
  readonly bodySize: number;
  /** Those of the page, in the frame of its text. */
  readonly rules: readonly Box[];
  /** Whether the document has had a heading of the same look. */
  readonly isKnownLook: boolean;
}

/** How many times the size of the running text it has. On a page of small print, larger sentences are that text. */
export function scaleOf({ size }: HeadingForm, { neighbours, bodySize }: Surroundings): number {
  return size / Math.max(bodySize, Math.min(neighbours.prose?.size ?? 0, size));
}

export function looksLikeHeading(form: HeadingForm, around: Surroundings): boolean {
  const scale = scaleOf(form, around);
  if (scale >= LARGER) return isLargeHeading(form, scale) && hasWords(form);
  const { neighbours, bodySize } = around;
  const { prose, after } = neighbours;
  if (!mayBeSmallHeading(form, Math.min(bodySize, prose?.size ?? bodySize))) return false;
  if (isText(after) && hasLeader(after.last.text)) return false;
  const isBold = form.bold && !prose?.bold;
  return (
    (isBold ? isBoldHeading(form, neighbours) : isPlainHeading(form, prose, around)) &&
    hasWords(form) &&
    !neighbours.isInStack
  );
}

function isLargeHeading(form: HeadingForm, scale: number): boolean {
  const { block, number, bold, text } = form;
  const isMarked = scale >= MUCH_LARGER || bold || number !== undefined;
  if (isSentence(form)) return isMarked && lengthOf(block) <= LONGEST_SENTENCE;
  if (isMarked) return true;
  return block.kind !== "code" && block.lines.length <= 2 && !startsSmall(form) && !text.endsWith(":");
}

/** A single word in small letters may be the name of a command. */
function startsSmall(form: HeadingForm): boolean {
  return startsInMidSentence(form) && form.text.includes(" ") && !form.number;
}

function mayBeSmallHeading(form: HeadingForm, textSize: number): boolean {
  const { block, number, bold, capitals, size, text } = form;
  const isNumberedBold = bold && number !== undefined;
  if (size < (capitals || isNumberedBold ? SMALLEST_MARKED : SMALLEST) * textSize || startsSmall(form)) return false;
  if (block.kind === "code") return isNumberedBold;
  // "3. Results." is how mathematical journals set it.
  return !isSentence(form) || (isNumberedBold && text.endsWith(".") && lengthOf(block) < LONGEST_PLAIN);
}

function isBoldHeading({ block, number, text, capitals }: HeadingForm, neighbours: Neighbours): boolean {
  if (lengthOf(block) > LONGEST_BOLD) return false;
  // "1." also starts the bold items of a list, and needs more.
  if (number && (number.family !== DECIMAL || number.depth > 1 || !block.first.marker)) return true;
  const { before, after, isSetOff } = neighbours;
  if (after === undefined || text.endsWith("!")) return false;
  // A label with a colon introduces a value or a list, unless it is in capitals above its own paragraph.
  if (text.endsWith(":")) return capitals && isSetOff && isPlain(after) && isProse(after);
  const endsSentenceAbove = isPlain(before) && !isSetOff && !endsSentence(before.last) && isProse(before);
  const startsSentenceBelow =
    isPlain(after) && startsInMidSentence(after.first) && after.spaceAbove < LEAST_SPACE * block.first.size;
  return !endsSentenceAbove && !(startsSentenceBelow && text.includes(" "));
}

/** In capitals, in italics or another font, in colour, underlined, or only numbered. */
function isPlainHeading(
  form: HeadingForm,
  prose: Line | undefined,
  { neighbours, rules, isKnownLook }: Surroundings,
): boolean {
  const { block, number, capitals, centred, size, text } = form;
  if (!prose || block.lines.length > 2 || lengthOf(block) > LONGEST_PLAIN || !neighbours.isSetOff) return false;
  if (/:$|[=|]/.test(text) || (startsInMidSentence(form) && !number)) return false;
  const isSubsection = number?.family === DECIMAL && number.depth > 1;
  const differs = differsFrom(prose, form) || isUnderlined(block, rules);
  if (!(differs || capitals || isSubsection || (number?.family === "chapter" && centred))) return false;
  if (isSubsection && (differs || size > SLIGHTLY_LARGER * prose.size)) return true;

  const { after } = neighbours;
  if (isKnownLook && (differs || capitals)) return !(isText(after) && startsInMidSentence(after.first));
  if (!isPlain(after)) return after !== undefined && capitals && centred;
  const isClause = isSubsection && !capitals && sectionNumberOf(after.first.text)?.depth === number.depth;
  const startsText = isProse(after) || after.first.marker !== undefined || neighbours.isBeforeNumberedHeading;
  if (isClause || !startsText || startsInMidSentence(after.first)) return false;
  if (capitals || isSubsection) return isNearerToItsText(block, after, SAME_SPACE);
  // A signature, or the source of a quotation, is set in.
  const isFlush = block.first.start < after.first.start + size;
  return (
    (centred || isFlush) && (neighbours.before?.kind === "heading" || isNearerToItsText(block, after, -SAME_SPACE))
  );
}

function differsFrom(prose: Line, { uniform, style, color }: HeadingForm): boolean {
  const isOtherColor = color !== undefined && prose.spans.every((span) => span.color !== color);
  return (uniform && style.name !== prose.style.name) || isOtherColor;
}

function isNearerToItsText(block: TextBlock, text: TextBlock, allowance: number): boolean {
  return text.column !== block.column || text.spaceAbove < block.spaceAbove + allowance * block.first.size;
}

function isUnderlined({ last: { left, right, baseline, size, spans } }: TextBlock, rules: readonly Box[]): boolean {
  if (rules.length > MOST_RULES || spans.some(({ link }) => link !== undefined)) return false;
  const isUnder = ({ top, bottom }: Box): boolean => top === bottom && top > baseline && top < baseline + size / 3;
  const isAsLong = (rule: Box): boolean =>
    Math.abs(rule.right - right) < size && rule.left > left - size && rule.left < (left + right) / 2;
  return rules.some((rule) => isUnder(rule) && isAsLong(rule));
}
