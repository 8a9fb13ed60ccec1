// The stage that tells headings from paragraphs: by their type, their numbers, the space around them, tags and bookmarks.
import type { Box } from "../../geometry.js";
import { breaksAnywhere } from "../../text/scripts.js";
import { type Block, isPlain, isText, type TextBlock } from "../blocks.js";
import { hasLeader } from "../leaders.js";
import type { Line } from "../line.js";
import { areCentred, pitchOf, widthOf } from "../line-fit.js";
import { isAmbiguous } from "../list-markers.js";
import { endsSentence, finalCharacter, startsInMidSentence } from "../sentences.js";
import type { BookmarkIndex } from "./bookmarks.js";
import { HeadingForm } from "./heading-form.js";
import { DECIMAL, sectionNumberOf } from "./section-numbers.js";

// Sizes are times that of the running text.
const LARGER = 1.12;
const MUCH_LARGER = 1.3;
const SMALLEST_BOLD = 0.93;
const MOST_LINES = 4;
/** In characters: the longest heading in large type, in bold, and in any other. */
const LONGEST = 200;
const LONGEST_BOLD = 140;
const LONGEST_PLAIN = 80;
/** Tags put more text than this into a heading only where a paragraph was given its style. */
const LONGEST_TAGGED = 300;
// In ems.
const LEAST_SPACE_ABOVE = 0.45;
const NARROWEST_PROSE = 14;
/** The lines of one heading are at most this far apart. */
const WIDEST_PITCH = 1.6;
/** So many paragraphs in one emphatic style, one after the other, are an address or a list. */
const LONGEST_STACK = 2;
const MOST_COVER_BLOCKS = 16;
const ADDRESS = /\S@\S+\.\w|https?:\/\/|www\.\w/;
const CHAPTER_LABEL = /^(?:\d{1,2}|[IVX]{1,5})\.?$/;

/** What the pages so far have shown. */
export interface HeadingEvidence {
  readonly bodySize: number;
  readonly bookmarks: BookmarkIndex;
  /** Those of the page, in the frame of its text. */
  readonly rules: readonly Box[];
  /** Whether the file's tags mark headings, so that what they call a paragraph mostly is one. */
  readonly tagsHeadings: boolean;
  /** Whether it is the document's first page with text. */
  readonly isTitlePage: boolean;
}

/** Makes headings of some paragraphs, and joins their lines. Their levels are still to be set. */
export function withHeadings(given: readonly Block[], evidence: HeadingEvidence): [Block[], HeadingForm[]] {
  const blocks = withStackedLinesJoined(given, evidence.bodySize);
  const forms = blocks.map((block) => (mayBeHeading(block) ? new HeadingForm(block) : undefined));
  const headings: HeadingForm[] = [];
  for (let at = 0; at < blocks.length; at++) {
    const form = forms[at];
    if (form && isHeading(form, { blocks, forms, at, rules: evidence.rules }, evidence)) headings.push(form);
  }
  const kept = evidence.isTitlePage ? withoutFrontMatter(headings, blocks) : headings;
  for (const { block } of kept) block.kind = "heading";
  return withChapterLabelsJoined(blocks, kept, evidence.bodySize);
}

/** A block among those of its page. */
interface Place {
  readonly blocks: readonly Block[];
  readonly forms: readonly (HeadingForm | undefined)[];
  readonly at: number;
  readonly rules: readonly Box[];
}

function lengthOf({ lines }: TextBlock): number {
  let length = 0;
  for (const { text } of lines)
    length += breaksAnywhere(text.charCodeAt(text.length >> 1)) ? 2 * text.length : text.length;
  return length;
}

/** What no heading is, however it is set. */
function mayBeHeading(block: Block): block is TextBlock {
  if (!isText(block) || block.role !== undefined) return false;
  const { tag, lines, first, last } = block;
  if (tag?.kind === "heading") return lengthOf(block) <= LONGEST_TAGGED && /[\p{L}\p{N}]/u.test(block.text);
  if (tag?.kind === "contents" || lines.length > (block.kind === "code" ? 1 : MOST_LINES) || lengthOf(block) > LONGEST)
    return false;
  if (first.marker && !first.marker.ordered && !(isAmbiguous(first.marker) && first.bold)) return false;
  // An entry of a table of contents is set like the heading that it names, and the head of a table is bold too.
  return (
    !hasLeader(last.text) &&
    !(last.hasWideGap && (last.fragments.length > 2 || /\d$|^\p{L}{3}/u.test(last.text)) && !isNumberedOnly(last))
  );
}

/** Whether a line's one wide gap is after its number. */
function isNumberedOnly({ text, fragments }: Line): boolean {
  const number = sectionNumberOf(text);
  return fragments.length === 2 && number !== undefined && (fragments[0]?.length ?? 0) <= number.length;
}

function isHeading(form: HeadingForm, place: Place, { bodySize, bookmarks, tagsHeadings }: HeadingEvidence): boolean {
  const { block, number } = form;
  if (block.tag?.kind === "heading") {
    form.statedLevel = block.tag.level;
    return true;
  }
  const prose = proseNear(place);
  const scale = form.size / Math.max(bodySize, Math.min(prose?.size ?? 0, form.size));
  const looksIt =
    hasWords(form) && (scale >= LARGER ? isLargeHeading(form, scale) : isEmphaticHeading(form, place, prose, bodySize));
  const standsOut = looksIt || scale >= LARGER || form.bold || form.capitals || form.italic;
  const mayBeBookmarked = !bookmarks.isEmpty && (standsOut || (number !== undefined && hasSpaceAbove(block)));
  const bookmark = mayBeBookmarked ? bookmarks.find(form.text) : undefined;
  if (bookmark && (looksIt || (bookmark.isDue && !isInStack(form, place) && !listsContents(place)))) {
    bookmarks.pass(bookmark.index, bookmark.isDue);
    if (!tagsHeadings) form.statedLevel = bookmark.level;
    return true;
  }
  if (block.tag?.item && !(form.bold || scale >= LARGER)) return false;
  if (block.tag && tagsHeadings) return looksIt && (scale >= MUCH_LARGER || (form.bold && number?.family === DECIMAL));
  return looksIt;
}

/** Not a large figure, a formula, an address or a drawing in characters. */
function hasWords({ title, text, number, block }: HeadingForm): boolean {
  if (title === "") return number !== undefined && number.family !== DECIMAL;
  const letters = title.match(/\p{L}/gu)?.length ?? 0;
  const digits = title.match(/\d/g)?.length ?? 0;
  if (letters < (/\p{Lo}/u.test(title) ? 1 : 2) || ADDRESS.test(text)) return false;
  if (/^\P{L}{0,3}\d[\d,.]{3,}\S* ?\S*$/u.test(text) && !(number && number.depth > 1) && !/^\d{4} /.test(text))
    return false;
  const mathematical = block.first.spans.filter(({ style }) => style.mathematical).length;
  return (
    letters >= 0.3 * (title.length - digits) && letters > digits / 3 && (mathematical < 2 || /\p{L}{4}/u.test(title))
  );
}

/** The first line of the nearest paragraph of running text: after the block if there is one, or else before it. */
function proseNear({ blocks, at }: Place): Line | undefined {
  const REACH = 4;
  for (const step of [1, -1]) {
    for (let other = at + step; other >= 0 && Math.abs(other - at) <= REACH; other += step) {
      const block = blocks[other];
      if (isPlain(block) && isProse(block)) return block.lines[block.lines.length >> 1];
    }
  }
  return undefined;
}

function isProse(block: TextBlock): boolean {
  const { lines, first, last } = block;
  if (lines.length === 1) return widthOf(first) > NARROWEST_PROSE && endsSentence(last);
  return (
    lines.length > MOST_LINES ||
    (widthOf(first) > NARROWEST_PROSE && !last.bold && (endsSentence(last) || !areCentred(first, last)))
  );
}

function isSentence(form: HeadingForm): boolean {
  return ".。,;，、".includes(finalCharacter(form)) && !/\b(?:etc|inc|ltd|co|al)\.$|\.\.\.$|\.\w\.$/i.test(form.text);
}

function isLargeHeading(form: HeadingForm, scale: number): boolean {
  const SHORT_SENTENCE = 50;
  const { block, number, bold } = form;
  if (block.kind === "code" && !number && !bold && scale < MUCH_LARGER) return false;
  if (isSentence(form) && (lengthOf(block) > SHORT_SENTENCE || !(number || bold || scale >= MUCH_LARGER))) return false;
  if (scale >= MUCH_LARGER || bold || number) return true;
  return block.lines.length <= 2 && !(startsInMidSentence(form) && form.text.includes(" ")) && !form.text.endsWith(":");
}

function hasSpaceAbove({ spaceAbove, first }: TextBlock): boolean {
  return spaceAbove > LEAST_SPACE_ABOVE * first.size;
}

/** A heading of about the size of the text: in bold, in capitals, in italics, in another font, or only numbered. */
function isEmphaticHeading(form: HeadingForm, place: Place, prose: Line | undefined, bodySize: number): boolean {
  const { block, number, bold } = form;
  const textSize = Math.min(bodySize, prose?.size ?? bodySize);
  if (block.kind === "code" && !(bold && number)) return false;
  if (
    form.size <
    (form.capitals || bold ? SMALLEST_BOLD - (number || form.capitals ? 0.1 : 0) : SMALLEST_BOLD) * textSize
  )
    return false;
  if (isSentence(form) && !(number && bold && form.text.endsWith(".") && lengthOf(block) < LONGEST_PLAIN)) return false;
  if (startsInMidSentence(form) && !number && (!bold || form.text.includes(" "))) return false;
  const next = nextInFlow(place);
  if (isText(next) && hasLeader(next.last.text)) return false;
  if (bold && !prose?.bold) return lengthOf(block) <= LONGEST_BOLD && isBoldHeading(form, place, next);
  if (!prose || block.lines.length > 2 || lengthOf(block) > LONGEST_PLAIN || !hasSpaceAbove(block)) return false;
  if (/[:=]$|[=|]/.test(form.text) || isInStack(form, place)) return false;
  const isDeepNumber = number?.family === DECIMAL && number.depth > 1;
  const isOtherFont = (form.uniform && form.style.name !== prose.style.name) || isUnderlined(block, place.rules);
  if (!(form.capitals || isOtherFont || isDeepNumber || (number?.family === "chapter" && form.centred))) return false;
  if (isDeepNumber && (isOtherFont || form.size > 1.04 * prose.size)) return true;
  if (!isText(next) || next.kind === "code")
    return next !== undefined && ((isDeepNumber && isOtherFont) || (form.capitals && form.centred));
  if (isDeepNumber && !isOtherFont && !form.capitals && sectionNumberOf(next.first.text)?.depth === number.depth)
    return false;
  // A heading is nearer to its text than to what is above it, and that text starts a sentence.
  const isNearer =
    next.column !== block.column ||
    next.spaceAbove < block.spaceAbove + (isDeepNumber || form.capitals ? 0.2 : -0.15) * form.size;
  const startsText =
    isProse(next) || next.first.marker !== undefined || place.forms[place.at + 1]?.number !== undefined;
  return (
    isNearer &&
    startsText &&
    !startsInMidSentence(next.first) &&
    (form.capitals || isDeepNumber || form.centred || isFlushWith(block, next))
  );
}

function isUnderlined({ last: { left, right, baseline, size, spans } }: TextBlock, rules: readonly Box[]): boolean {
  const MOST_RULES = 500;
  if (rules.length > MOST_RULES || spans.some(({ link }) => link !== undefined)) return false;
  const isUnder = (rule: Box): boolean =>
    rule.top === rule.bottom && rule.top > baseline && rule.top < baseline + 0.3 * size;
  return rules.some(
    (rule) =>
      isUnder(rule) && Math.abs(rule.right - right) < size && rule.left < (left + right) / 2 && rule.left > left - size,
  );
}

function isFlushWith({ first }: TextBlock, next: TextBlock): boolean {
  return first.start < next.first.start + first.size;
}

/** The next block that a heading could head. */
function nextInFlow({ blocks, at }: Place): Block | undefined {
  for (let other = at + 1; other < blocks.length; other++) {
    const block = blocks[other];
    if (!isText(block) || (block.role !== "footnote" && block.role !== "margin-note")) return block;
  }
  return undefined;
}

function isBoldHeading(form: HeadingForm, place: Place, next: Block | undefined): boolean {
  const { block, number, text } = form;
  if (number && isInStack(form, place)) return false;
  if (number && (number.family !== DECIMAL || number.depth > 1 || !block.first.marker)) return true;
  if (next === undefined || isInStack(form, place)) return false;
  // A label introduces the value or the list after it, and "Note: ..." has said all that it has to say.
  if (text.endsWith(":"))
    return form.capitals && hasSpaceAbove(block) && isText(next) && !isText(place.blocks[place.at + 1]);
  if (/^\(.*\)$|^\[.*\]$|!$/.test(text)) return false;
  const before = place.blocks[place.at - 1];
  const interrupts = isPlain(before) && !hasSpaceAbove(block) && !endsSentence(before.last) && isProse(before);
  return (
    !interrupts &&
    !(
      isPlain(next) &&
      startsInMidSentence(next.first) &&
      next.spaceAbove < LEAST_SPACE_ABOVE * form.size &&
      text.includes(" ")
    )
  );
}

/** Whether a block is one of several short ones in the same type, one after the other. */
function isInStack(form: HeadingForm, { forms, at }: Place): boolean {
  const isAlike = (other: HeadingForm | undefined): boolean =>
    other !== undefined &&
    Math.abs(other.size - form.size) < 0.1 &&
    other.style.name === form.style.name &&
    other.bold === form.bold &&
    other.capitals === form.capitals &&
    other.number?.depth === form.number?.depth &&
    other.number?.family === form.number?.family &&
    !isProse(other.block);
  let [from, to] = [at, at];
  while (at - from <= LONGEST_STACK && isAlike(forms[from - 1])) from--;
  while (to - at <= LONGEST_STACK && isAlike(forms[to + 1])) to++;
  if (to - from + 1 <= (form.bold ? LONGEST_STACK : 1)) return false;
  // The last may still head the text after it, if it stands clear of the others.
  return !(form.bold && to === at && hasSpaceAbove(form.block) && !forms[at + 1]);
}

function listsContents({ blocks, at }: Place): boolean {
  return [blocks[at - 1], blocks[at + 1]].some((block) => isText(block) && hasLeader(block.last.text));
}

/** The lines of a heading are broken by hand or set loosely, so each may have become a paragraph. */
function withStackedLinesJoined(blocks: readonly Block[], bodySize: number): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const above = joined[joined.length - 1];
    if (isPlain(block) && isPlain(above) && goesOnWithHeading(above, block, bodySize)) above.append(block);
    else joined.push(block);
  }
  return joined;
}

function goesOnWithHeading(heading: TextBlock, next: TextBlock, bodySize: number): boolean {
  const [above, line] = [heading.last, next.first];
  const isLarge = above.size >= LARGER * bodySize;
  if (heading.tag?.kind === "heading" && heading.tag === next.tag) return true;
  if (!(isLarge || (above.bold && line.bold)) || heading.tag?.kind !== next.tag?.kind) return false;
  if (heading.lines.length + next.lines.length > MOST_LINES || Math.abs(above.size - line.size) > 0.1) return false;
  const pitch = pitchOf(above, line);
  if (
    pitch < 0.8 ||
    pitch > WIDEST_PITCH ||
    above.bold !== line.bold ||
    line.start > above.end ||
    line.end < above.start
  )
    return false;
  if (line.marker || line.hasWideGap || hasLeader(above.text) || hasLeader(line.text) || sectionNumberOf(line.text))
    return false;
  if (above.hasWideGap && !isNumberedOnly(above)) return false;
  if (isLarge) return true;
  const hangs = sectionNumberOf(heading.first.text) !== undefined && line.start > heading.first.start + line.size / 2;
  return (
    !endsSentence(above) &&
    above.style === line.style &&
    (hangs || areCentred(above, line) || startsInMidSentence(line))
  );
}

/** Under a title stand authors, their institutes and a date, often in large type. They head nothing. */
function withoutFrontMatter(headings: readonly HeadingForm[], blocks: readonly Block[]): readonly HeadingForm[] {
  const largest = Math.max(...headings.map(({ size }) => size));
  const title = headings.find(({ size }) => size === largest);
  if (!title) return headings;
  const titleAt = blocks.indexOf(title.block);
  const bodyAt = blocks.findIndex((block, at) => at > titleAt && startsBody(block));
  const isCover = bodyAt < 0 && blocks.length <= MOST_COVER_BLOCKS;
  const { first, last } = title.block;
  if (!isCover && (bodyAt < 0 || !(title.centred || areCentred(first, last) || title.block.lines.length > 1)))
    return headings;
  const front = new Set(blocks.slice(titleAt + 1, isCover ? undefined : bodyAt));
  return headings.filter(({ block, number, statedLevel, text, centred }) => {
    if (!front.has(block) || number || statedLevel) return true;
    const listsNames = /,.*,|[*†‡]|\p{L}\d/u.test(text);
    return (
      !isCover &&
      !listsNames &&
      (block === blocks[bodyAt - 1] || !(centred || (title.centred && block.column !== title.block.column)))
    );
  });
}

function startsBody(block: Block): boolean {
  if (!isText(block)) return block.kind === "table";
  return (
    block.role === undefined &&
    (block.first.marker !== undefined ||
      hasLeader(block.last.text) ||
      (isProse(block) && endsSentence(block.last)) ||
      block.lines.length > MOST_LINES)
  );
}

/** "Chapter 3" on a line of its own, or a bare number, and the title under it are one heading. */
function withChapterLabelsJoined(
  blocks: Block[],
  headings: readonly HeadingForm[],
  bodySize: number,
): [Block[], HeadingForm[]] {
  const forms: HeadingForm[] = [];
  for (const form of headings) {
    const at = form.number ? -1 : blocks.indexOf(form.block);
    const label = blocks[at - 1];
    const number =
      isText(label) && label.role === undefined && label.lines.length === 1 ? sectionNumberOf(label.text) : undefined;
    const isLabel =
      isText(label) &&
      label.role === undefined &&
      form.block.top - label.bottom < 6 * form.size &&
      form.block.bottom > label.top &&
      (number
        ? number.length === label.text.length && number.family !== DECIMAL
        : label.first.size >= LARGER * bodySize && CHAPTER_LABEL.test(label.text));
    if (!isLabel) {
      forms.push(form);
      continue;
    }
    const labelForm = forms[forms.length - 1]?.block === label ? forms.pop() : undefined;
    label.append(form.block);
    label.kind = "heading";
    blocks.splice(at, 1);
    const joined = Object.assign(new HeadingForm(label), {
      size: form.size,
      style: form.style,
      bold: form.bold,
      capitals: form.capitals,
    });
    joined.statedLevel = form.statedLevel ?? labelForm?.statedLevel;
    forms.push(joined);
  }
  return [blocks, forms];
}
