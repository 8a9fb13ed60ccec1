// The parts of one heading that have become blocks of their own.
import { type Block, isPlain, isText, type TextBlock } from "../blocks.js";
import { hasLeader } from "../leaders.js";
import { areCentred, pitchOf, wouldFit } from "../line-fit.js";
import { endsSentence, startsInMidSentence } from "../sentences.js";
import { hasCells, MOST_LINES } from "./candidates.js";
import { HeadingForm } from "./heading-form.js";
import { LARGER } from "./heading-looks.js";
import { DECIMAL, sectionNumberOf } from "./section-numbers.js";

// In ems of the heading.
const NARROWEST_PITCH = 0.8;
const WIDEST_PITCH = 1.6;
const WIDEST_GAP_AFTER_LABEL = 6;
const BARE_NUMBER = /^(?:\d{1,2}|[IVX]{1,5})\.?$/;

/** The lines of a heading are broken by hand or set loosely, so each may look like a paragraph. */
export function withStackedLinesJoined(blocks: readonly Block[], bodySize: number): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const above = joined.at(-1);
    if (isPlain(block) && isPlain(above) && goesOnWithHeading(above, block, bodySize)) above.append(block);
    else joined.push(block);
  }
  return joined;
}

function goesOnWithHeading(heading: TextBlock, next: TextBlock, bodySize: number): boolean {
  const above = heading.last;
  const line = next.first;
  const isLarge = above.size >= LARGER * bodySize;
  if (heading.tag?.kind === "heading" && heading.tag === next.tag) return true;
  if (
    !(isLarge || above.bold) ||
    heading.tag?.kind !== next.tag?.kind ||
    heading.lines.length + next.lines.length > MOST_LINES
  )
    return false;
  const pitch = pitchOf(above, line);
  const isUnder = pitch > NARROWEST_PITCH && pitch < WIDEST_PITCH && line.start < above.end && line.end > above.start;
  if (!isUnder || above.bold !== line.bold || Math.abs(above.size - line.size) > 0.1) return false;
  const startsOwn = line.marker || line.hasWideGap || hasLeader(line.text) || sectionNumberOf(line.text);
  if (startsOwn || hasLeader(above.text) || hasCells(above) || above.spans[0]?.color !== line.spans[0]?.color)
    return false;
  if (isLarge) return true;
  // Two bold lines of the size of the text may also be a heading and its first subheading.
  const hangs = sectionNumberOf(heading.first.text) !== undefined && line.start > heading.first.start + line.size / 2;
  const wraps =
    hangs ||
    areCentred(above, line) ||
    startsInMidSentence(line) ||
    !wouldFit(above, line, heading.column.end + line.size, 0);
  return wraps && above.style === line.style && !endsSentence(above);
}

/** "Chapter 3" on a line of its own, or a large bare number, and the title under it are one heading. Changes `blocks`. */
export function withChapterLabelsJoined(
  blocks: Block[],
  headings: readonly HeadingForm[],
  bodySize: number,
): HeadingForm[] {
  const forms: HeadingForm[] = [];
  let at = 0;
  for (const form of headings) {
    at = blocks.indexOf(form.block, at);
    const label = at > 0 ? blocks[at - 1] : undefined;
    if (form.number || !isText(label) || !isLabelOf(form, label, bodySize)) {
      forms.push(form);
      continue;
    }
    const labelForm = forms.at(-1)?.block === label ? forms.pop() : undefined;
    label.append(form.block);
    label.kind = "heading";
    blocks.splice(at--, 1);
    forms.push(
      Object.assign(new HeadingForm(label, form.block), { statedLevel: form.statedLevel ?? labelForm?.statedLevel }),
    );
  }
  return forms;
}

function isLabelOf({ block, size }: HeadingForm, label: TextBlock, bodySize: number): boolean {
  if (label.role !== undefined || label.lines.length > 1) return false;
  if (block.bottom < label.top || block.top - label.bottom > WIDEST_GAP_AFTER_LABEL * size) return false;
  const { text } = label;
  const number = sectionNumberOf(text);
  return number
    ? number.length === text.length && number.family !== DECIMAL
    : label.first.size >= LARGER * bodySize && BARE_NUMBER.test(text);
}
