// On a tagged page the tags give the regions and their order. What each region is, later stages weigh.
import { turn } from "../geometry.js";
import type { Span } from "../span.js";
import { type FigureTag, spansIn, type TableTag, type Tag, type TextTag } from "../tags.js";
import { type Block, isText, type Role, type TextBlock } from "./blocks.js";
import { labelBlocks } from "./figures.js";
import { type Fragment, fragmentsOf } from "./fragment.js";
import { linesOf, readsRightToLeft } from "./line.js";
import { withLists } from "./lists.js";
import { columnOf, paragraphsOf } from "./paragraphs.js";
import { tableOf } from "./tables/table-cells.js";
import { boxOfSpans, rowsAsShown } from "./tagged-tables.js";

const ROLES: Partial<Record<TextTag["kind"], Role>> = { caption: "caption", footnote: "footnote", formula: "formula" };
/** In ems: text that starts this near to the end of other text goes on with its line. */
const WIDEST_SPACE = 0.9;
/** More text than this in a figure is a box of prose that was tagged as one. */
const LONGEST_LABEL = 80;

export interface TaggedPage {
  /** That of most of its text. */
  readonly angle: number;
  readonly rightToLeft: boolean;
  /** Whether a span is still to be placed: it is on the page, and neither furniture nor in a table that was found. */
  isFree(span: Span): boolean;
  /** Tables that the tags do not mark, by the `order` of their first span. */
  readonly found: ReadonlyMap<number, Block>;
}

/** The tags, with a table that is only a frame around other content replaced by that content. */
export function withoutFrames(tags: readonly Tag[]): readonly Tag[] {
  if (!tags.some(({ kind }) => kind === "table")) return tags;
  return tags.flatMap((tag) => {
    if (tag.kind !== "table") return tag;
    const isFrame = tag.rows.every(
      (row) => row.filter(({ content }) => content.length > 0).length <= 1 && row.length <= 2,
    );
    const contentOf = (rows: TableTag["rows"]): readonly Tag[] =>
      withoutFrames(rows.flatMap((row) => row.flatMap(({ content }) => content)));
    if (isFrame) return contentOf(tag.rows);
    // A spreadsheet's title is tagged as rows of one cell, which do not reach across the table.
    const titleRows = tag.rows.findIndex((row) => row.length !== 1 || row[0]?.columnSpan !== 1);
    return titleRows <= 0
      ? tag
      : [...contentOf(tag.rows.slice(0, titleRows)), { kind: "table", rows: tag.rows.slice(titleRows) }];
  });
}

export function blocksOfTags(tags: readonly Tag[], page: TaggedPage): Block[] {
  const blocks: Block[] = [];
  for (let at = 0; at < tags.length; at++) {
    const tag = tags[at] as Tag;
    if (tag.kind === "table") blocks.push(tableOfTag(tag, page));
    else if (tag.kind === "figure") blocks.push(...figureOfTag(tag, page));
    else {
      const spans = [...tag.spans];
      // Some writers end the paragraph at each link.
      for (let next = tags[at + 1]; goesOnWithLine(spans, tag, next); next = tags[++at + 1])
        for (const span of next.spans) spans.push(span);
      addText(spans, tag, page, blocks);
    }
  }
  return blocks;
}

function goesOnWithLine(spans: readonly Span[], tag: TextTag, next: Tag | undefined): next is TextTag {
  if (!next || next.kind === "table" || next.kind === "figure" || (next.item && next.item !== tag.item)) return false;
  const [last, first] = [spans[spans.length - 1], next.spans[0]];
  if (!last || !first || last.angle !== first.angle || Math.abs(first.baseline - last.baseline) > 0.5 * last.size)
    return false;
  return Math.abs(first.left - last.right) < WIDEST_SPACE * last.size;
}

function addText(spans: readonly Span[], tag: TextTag, page: TaggedPage, blocks: Block[]): void {
  if (page.found.size > 0)
    for (const order of new Set(spans.map((span) => span.order)))
      if (page.found.has(order)) blocks.push(page.found.get(order) as Block);
  const fragments = fragmentsOf(spans.filter(page.isFree));
  if (fragments.length === 0) return;
  const lines = linesOf(fragments, readsRightToLeft(fragments, page.rightToLeft));
  for (const block of paragraphsOf(lines, tag)) {
    const above = blocks[blocks.length - 1];
    block.role = ROLES[tag.kind];
    if (isText(above) && block.top > above.top) block.spaceAbove = block.top - above.bottom;
    // Writers tag each line of a listing by itself.
    if (
      isText(above) &&
      above.kind === "code" &&
      block.kind === "code" &&
      block.top > above.top &&
      above.tag?.item === tag.item &&
      tag.kind !== "heading" &&
      above.tag?.kind !== "heading"
    ) {
      block.column = above.column;
      above.append(block);
    } else blocks.push(block);
  }
}

/** Gives the blocks that stand under each other one column, as the regions of an untagged page have. */
export function setColumns(blocks: readonly Block[]): void {
  const texts = blocks.filter(isText);
  for (let from = 0, to = 1; from < texts.length; from = to++) {
    while (to < texts.length && (texts[to] as TextBlock).top > (texts[to - 1] as TextBlock).top) to++;
    const own = texts.slice(from, to);
    const column = columnOf(own.flatMap(({ lines }) => lines));
    for (const block of own) block.column = column;
  }
}

function tableOfTag(tag: TableTag, page: TaggedPage): Block {
  const rows = rowsAsShown(tag, page.angle, page.rightToLeft).map((row) =>
    row.map(({ content, header, columnSpan, rowSpan }) => ({
      blocks: withLists(blocksOfTags(withoutFrames(content), page)),
      header,
      columnSpan,
      rowSpan,
    })),
  );
  const box = boxOfSpans(spansIn([tag]), page.angle);
  const hasHeader = rows.some((row) => row.some(({ header }) => header));
  return { ...(hasHeader ? { kind: "table", rows } : tableOf(rows)), ...(box && { box }) };
}

function figureOfTag({ description, picture, content }: FigureTag, page: TaggedPage): Block[] {
  const holdsLabels = content.every(
    (tag) =>
      tag.kind === "figure" ||
      (tag.kind === "paragraph" && tag.spans.reduce((sum, { text }) => sum + text.length, 0) < LONGEST_LABEL) ||
      (tag.kind === "paragraph" && isScattered(fragmentsOf(tag.spans))),
  );
  const spans = holdsLabels ? spansIn(content).filter(page.isFree) : [];
  const labelled = boxOfSpans(spans, page.angle);
  const box = labelled ? turn(labelled, page.angle) : picture?.box;
  const figure: Block = { kind: "figure", box, description, picture, labels: labelBlocks(fragmentsOf(spans)) };
  const isShown = description !== undefined || picture !== undefined || spans.length > 0;
  return [...(isShown ? [figure] : []), ...(holdsLabels ? [] : blocksOfTags(content, page))];
}

/** Whether text is many short pieces, as the ticks of a chart are. */
function isScattered(fragments: readonly Fragment[]): boolean {
  return fragments.reduce((sum, { length }) => sum + length, 0) < (LONGEST_LABEL / 4) * fragments.length;
}
