// Footnotes: small print at the foot of a column, under a short rule or starting with a mark that the text has too.
import type { Box } from "../geometry.js";
import { type Block, isPlain, isText, type TextBlock } from "./blocks.js";

/** Times the size of the running text. */
const LARGEST_NOTE = 0.96;
const LARGEST_MARKED_NOTE = 1.04;
const MARK = /^(?:\d{1,3}|[*∗†‡§¶]{1,3})(?=[.)]?\s|[^\d\s.,])/;
const LONGEST_MARK = 3;
const EXHIBIT_NOTE =
  /^(?:(?:sources?|notes?|abbreviations?|quelle|fuente|fonte|источник|资料来源|注|出典|자료) ?[:：]|[*†‡]+ ?\p{L})/iu;
// In ems: how far above the notes their rule may be, and how far from their start.
const RULE_REACH = 2.2;
const RULE_OFFSET = 3;
/** The rule above notes is shorter than this share of the column, where nothing else speaks for them. */
const LONGEST_BARE_RULE = 0.6;
const MOST_RULES = 2000;
/** How many blocks after a note are searched for text that stands under it. */
const REACH = 200;

export function markFootnotes(blocks: readonly Block[], rules: readonly Box[], bodySize: number): void {
  markNotesOfExhibits(blocks);
  const isSmall = (block: Block | undefined): block is TextBlock =>
    isText(block) &&
    block.role === undefined &&
    block.first.size < (startsWithMark(block) ? LARGEST_MARKED_NOTE : LARGEST_NOTE) * bodySize;
  let references: Set<string> | undefined;
  const isCalled = (block: TextBlock): boolean => {
    const mark = startsWithMark(block) ? block.first.spans[0]?.text : MARK.exec(block.first.text)?.[0];
    if (mark === undefined) return false;
    references ??= referencesIn(blocks);
    return references.has(mark);
  };
  for (let end = blocks.length; end > 0; end--) {
    const last = blocks[end - 1];
    if (!isSmall(last)) continue;
    let start = end - 1;
    while (start > 0 && isSmall(blocks[start - 1]) && (blocks[start - 1] as TextBlock).column === last.column) start--;
    const run = blocks.slice(start, end) as TextBlock[];
    const marked = run.findIndex((block) => startsWithMark(block) || isCalled(block));
    let from = run.findIndex((block) => startsWithMark(block) && isCalled(block));
    if (start > 0 && blocks[start - 1]?.kind === "table") from = marked < 0 ? -1 : 0;
    else if (isAtFoot(blocks, end - 1, bodySize)) from = firstNoteAtFoot(run, marked, rules);
    if (from >= 0) for (const note of run.slice(from)) note.role = "footnote";
    end = start + 1;
  }
}

function startsWithMark({ first: { spans } }: TextBlock): boolean {
  return spans.length > 1 && spans[0]?.shift === 1 && spans[0].text.length <= LONGEST_MARK;
}

/** "Source: ..." under a table or a figure. */
function markNotesOfExhibits(blocks: readonly Block[]): void {
  let isUnder = false;
  for (const block of blocks) {
    if (!isText(block)) isUnder = block.kind === "table" || block.kind === "figure";
    else if (isUnder && isPlain(block) && EXHIBIT_NOTE.test(block.first.text)) (block as TextBlock).role = "footnote";
    else isUnder = block.role === "caption";
  }
}

/** The raised marks in a page's text, other than those that start a line. */
function referencesIn(blocks: readonly Block[]): Set<string> {
  const marks = new Set<string>();
  for (const block of blocks) {
    for (const { spans } of isText(block) ? block.lines : []) {
      for (const { shift, text } of spans.slice(1))
        if (shift === 1) for (const mark of text.split(/[,) ]/)) marks.add(mark);
    }
  }
  return marks;
}

/** Whether no running text, table or figure stands under a block. */
function isAtFoot(blocks: readonly Block[], at: number, bodySize: number): boolean {
  const note = blocks[at] as TextBlock;
  return !blocks.slice(at + 1, at + REACH).some((block) => {
    if (isText(block) && block.first.size < LARGEST_NOTE * bodySize) return false;
    const box = isText(block) ? block : "box" in block ? block.box : undefined;
    return box !== undefined && box.top > note.top && box.left < note.right && box.right > note.left;
  });
}

/** The index of the first note in small print at the foot of a column, or -1. `marked` is that of the first with a mark. */
function firstNoteAtFoot(run: readonly TextBlock[], marked: number, rules: readonly Box[]): number {
  const isUnderRule = (block: TextBlock): boolean => {
    const rule = isPlain(block) && rules.length <= MOST_RULES ? ruleAbove(block, rules) : undefined;
    if (!rule) return false;
    const isShort = rule.right - rule.left < LONGEST_BARE_RULE * (block.column.end - block.column.start);
    return isShort || marked >= 0 || MARK.test(block.first.text);
  };
  const ruled = run.slice(0, marked < 0 ? REACH : marked + 1).findIndex(isUnderRule);
  if (ruled >= 0) return ruled;
  // The rest of a note from the column before has no mark, and stands close above the next.
  const [rest, next] = run;
  return marked === 1 && rest && next && rest.first.size === next.first.size && next.spaceAbove < rest.spaceAbove
    ? 0
    : marked;
}

function ruleAbove({ top, left, first: { size }, spaceAbove }: TextBlock, rules: readonly Box[]): Box | undefined {
  // Above this, a rule would underline the text before.
  const highest = top - Math.min(RULE_REACH * size, spaceAbove - size / 6);
  return rules.find(
    (rule) =>
      rule.top === rule.bottom &&
      rule.top > highest &&
      rule.top < top + size / 3 &&
      Math.abs(rule.left - left) < RULE_OFFSET * size &&
      rule.right - rule.left > RULE_OFFSET * size,
  );
}
