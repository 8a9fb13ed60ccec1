// Footnotes: small print at the foot of a column, under a short rule or starting with a mark that the text has too.
import type { Box } from "../geometry.js";
import { type Block, isPlain, isText, type TextBlock } from "./blocks.js";

/** Times the size of the text above. */
const LARGEST_NOTE = 0.96;
const MARK = /^(?:\d{1,3}|[*∗†‡§¶]{1,3})(?=[.)]?\s|[^\d\s.,])/;
const EXHIBIT_NOTE =
  /^(?:(?:sources?|notes?|abbreviations?|quelle|fuente|fonte|источник|资料来源|注|出典|자료) ?[:：]|[*†‡]+ ?\p{L})/iu;
// In ems: how far above the notes their rule may be, and how far from their start.
const RULE_REACH = 2.2;
const RULE_OFFSET = 3;
/** The rule above notes is shorter than this share of the column, where nothing else speaks for them. */
const LONGEST_BARE_RULE = 0.6;
const MOST_RULES = 2000;

export function markFootnotes(blocks: readonly Block[], rules: readonly Box[], bodySize: number): void {
  const isSmall = (block: Block | undefined): block is TextBlock =>
    isText(block) &&
    block.role === undefined &&
    block.kind !== "heading" &&
    (block.first.size < LARGEST_NOTE * bodySize || (startsWithMark(block) && block.first.size < bodySize + 0.5));
  let references: Set<string> | undefined;
  const isCalled = (block: TextBlock): boolean => {
    if (startsWithMark(block)) return true;
    const mark = MARK.exec(block.first.text)?.[0];
    references ??= mark ? referencesIn(blocks) : undefined;
    return mark !== undefined && references?.has(mark) === true;
  };
  markNotesOfExhibits(blocks);
  for (let end = blocks.length; end > 0; end--) {
    const last = blocks[end - 1];
    if (!isSmall(last)) continue;
    let start = end - 1;
    while (isSmall(blocks[start - 1]) && (blocks[start - 1] as TextBlock).column === last.column) start--;
    const run = blocks.slice(start, end) as TextBlock[];
    const isUnderTable = blocks[start - 1]?.kind === "table";
    const from =
      isUnderTable || isAtFoot(last, blocks, bodySize) ? firstNoteIn(run, rules, isCalled, isUnderTable) : -1;
    if (from >= 0) for (const note of run.slice(from)) note.role = "footnote";
    end = start + 1;
  }
  // Tags put a note where it is called, not where it stands.
  for (const block of blocks) if (isSmall(block) && block.tag && startsWithMark(block)) block.role = "footnote";
}

function startsWithMark({ first: { spans } }: TextBlock): boolean {
  return spans[0]?.shift === 1 && spans.length > 1 && spans[0].text.length <= 3;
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

/** The raised marks in a page's text. */
function referencesIn(blocks: readonly Block[]): Set<string> {
  const marks = new Set<string>();
  for (const block of blocks) {
    for (const { spans } of isText(block) ? block.lines : [])
      for (const { shift, text } of spans) if (shift === 1) for (const mark of text.split(/[,) ]/)) marks.add(mark);
  }
  return marks;
}

/** Whether no running text stands under a block. */
function isAtFoot(note: TextBlock, blocks: readonly Block[], bodySize: number): boolean {
  const NEAR_BLOCKS = 200;
  const from = blocks.indexOf(note);
  return !blocks.slice(from + 1, from + NEAR_BLOCKS).some((block) => {
    const box = isText(block)
      ? block.first.size >= LARGEST_NOTE * bodySize
        ? block
        : undefined
      : "box" in block
        ? block.box
        : undefined;
    return box !== undefined && box.top > note.top && box.left < note.right && box.right > note.left;
  });
}

/** The index of the first note among blocks of small print, or -1. */
function firstNoteIn(
  run: readonly TextBlock[],
  rules: readonly Box[],
  isCalled: (block: TextBlock) => boolean,
  isUnderTable: boolean,
): number {
  const called = run.findIndex((block) => isPlain(block) && isCalled(block));
  if (isUnderTable) return called;
  const ruled =
    rules.length > MOST_RULES
      ? -1
      : run.findIndex((block) => {
          const rule = ruleAbove(block, rules);
          if (!rule || !isPlain(block)) return false;
          const isShort = rule.right - rule.left < LONGEST_BARE_RULE * (block.column.end - block.column.start);
          return isShort || called >= 0 || MARK.test(block.first.text);
        });
  if (ruled >= 0 && (called < 0 || ruled <= called)) return ruled;
  // The rest of a note from the column before has no mark, and stands close above the next.
  const isRest =
    called === 1 &&
    (run[1] as TextBlock).spaceAbove < (run[0] as TextBlock).spaceAbove / 2 &&
    (run[0] as TextBlock).first.size === (run[1] as TextBlock).first.size;
  return isRest ? 0 : called;
}

function ruleAbove({ top, left, first: { size }, spaceAbove }: TextBlock, rules: readonly Box[]): Box | undefined {
  const highest = top - Math.min(RULE_REACH * size, spaceAbove - 0.15 * size);
  return rules.find(
    (rule) =>
      rule.top === rule.bottom &&
      rule.top > highest &&
      rule.top < top + 0.3 * size &&
      Math.abs(rule.left - left) < RULE_OFFSET * size &&
      rule.right - rule.left > RULE_OFFSET * size,
  );
}
