// The stage that makes blocks: the lines of each region become paragraphs and listings.
import type { Drawing } from "../drawing.js";
import type { Box } from "../geometry.js";
import type { TextTag } from "../tags.js";
import { type Block, type Column, TextBlock } from "./blocks.js";
import type { Fragment } from "./fragment.js";
import { type Line, linesOf, readsRightToLeft } from "./line.js";
import { evenRuns } from "./line-spacing.js";
import { markDrawnBullets } from "./list-markers.js";
import { isListing, markMixedCode, unmarkTypewrittenProse, withoutLineNumbers } from "./listings.js";
import { paragraphsIn } from "./paragraph-breaks.js";
import { fromTheTop } from "./sorting.js";

/** Adds the blocks of a region, which is read from top to bottom. */
export function addRegion(fragments: readonly Fragment[], drawing: Drawing, blocks: Block[]): void {
  const rightToLeft = readsRightToLeft(fragments);
  const [lines, numbers] = withoutLineNumbers(linesOf(fromTheTop(fragments), rightToLeft));
  markDrawnBullets(lines, drawing.dots, rightToLeft);
  const column = columnOf(lines);
  let bottom = -Infinity;
  const place = (block: Block, box: Box | undefined): void => {
    if (block instanceof TextBlock) {
      block.column = column;
      block.spaceAbove = block.top - bottom;
    }
    bottom = box?.bottom ?? bottom;
    blocks.push(block);
  };
  for (let from = 0, to = 0; from < lines.length; from = ++to) {
    while (to < lines.length && !lines[to]?.fragments[0]?.block) to++;
    for (const block of to > from ? paragraphsOf(lines.slice(from, to)) : []) place(block, block);
    const ready = lines[to]?.fragments[0];
    if (ready?.block) place(ready.block, ready);
  }
  if (numbers.length > 0) blocks.push(TextBlock.as("margin-note", numbers));
}

export function columnOf(lines: readonly Line[]): Column {
  let start = Infinity;
  let end = -Infinity;
  for (const line of lines) {
    if (line.fragments[0]?.block) continue;
    if (line.start < start) start = line.start;
    if (line.end > end) end = line.end;
  }
  return { start, end };
}

/** With `tag`, the file marks the lines as one block, and only plain signs of a break part them. */
export function paragraphsOf(lines: readonly Line[], tag?: TextTag): TextBlock[] {
  const blocks: TextBlock[] = [];
  const margin = columnOf(lines).end;
  if (lines.some(({ monospaced }) => monospaced)) {
    markMixedCode(lines);
    unmarkTypewrittenProse(lines);
  }
  for (const run of evenRuns(lines, margin, tag !== undefined)) {
    const isCode = tag?.kind === "code" || isListing(run);
    for (const own of isCode ? [run] : paragraphsIn(run, margin, tag !== undefined)) {
      const block = new TextBlock(own);
      if (isCode) block.kind = "code";
      block.tag = tag;
      blocks.push(block);
    }
  }
  return blocks;
}
