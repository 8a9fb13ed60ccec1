// The stage that finds where a paragraph, a listing or a table goes on after a float, a column or a page.
import { type Block, type Cell, isText, type Table, type TextBlock } from "./blocks.js";
import { hasLeader } from "./leaders.js";
import type { Line } from "./line.js";
import { INDENT, SHORTEST_FULL_LINE, widthOf, wouldFit } from "./line-fit.js";
import type { LineJoiner } from "./line-joins.js";
import { isAmbiguous } from "./list-markers.js";
import { endsSentence, goesOn } from "./sentences.js";

// Distances are in ems.
/** A line that ends this near to the others of its paragraph is justified. */
const FLUSH = 0.2;
const SIZE_TOLERANCE = 0.08;
/** Shares of a table's width, and of the page's height. */
const WIDTH_TOLERANCE = 0.15;
const HIGHEST_CUT = 0.65;
const CONTINUED = /\bcont(?:inued|inuation|['’]d|\.)|\bsuite\b|fortsetzung|continuaci|продолжение|[续續続]/i;

/** Whether a block stands outside the running text, which may go on after it. */
function isAside(block: Block): boolean {
  if (isText(block)) return block.role !== undefined && block.role !== "formula";
  return block.kind === "figure" || block.kind === "table";
}

/** The notes under a table and the legend of a figure are set smaller than the text that they interrupt. */
function isSmallPrint(block: Block, size: number): boolean {
  return isText(block) && block.kind === "paragraph" && block.first.size < (1 - SIZE_TOLERANCE) * size;
}

/** The index of the first block from `start` on that could go on with text of `size`. */
function nextInFlow(blocks: readonly Block[], start: number, size: number): number {
  const MOST_ASIDES = 200;
  let at = start;
  for (let hasFloat = false; at < blocks.length && at < start + MOST_ASIDES; at++) {
    const block = blocks[at] as Block;
    if (isAside(block)) hasFloat = true;
    else if (!(hasFloat && isSmallPrint(block, size))) break;
  }
  return at;
}

function nextNote(blocks: readonly Block[], after: number): number {
  return blocks.findIndex((block, at) => at > after && isText(block) && block.role === "footnote");
}

/** Joins the paragraphs of one page that a column or a float cuts. What came between follows them. */
export function withParagraphsJoined(given: readonly Block[]): Block[] {
  const blocks = [...given];
  for (let at = 0; at < blocks.length - 1; at++) {
    const block = blocks[at];
    if (!isText(block) || block.kind !== "paragraph" || (block.role !== undefined && block.role !== "footnote"))
      continue;
    const nextAt = block.role ? nextNote(blocks, at) : nextInFlow(blocks, at + 1, block.last.size);
    const next = blocks[nextAt];
    if (!isText(next) || (nextAt === at + 1 && next.column === block.column && next.tag === block.tag)) continue;
    const isAtHead = next.first.baseline <= block.last.baseline && next.first.start > block.last.start;
    if (!continuesParagraph(block, next, isAtHead)) continue;
    block.append(next);
    blocks.splice(nextAt, 1);
    at--;
  }
  return blocks;
}

/** `isAtHead` says that `next` starts a new column or page, where a break is to be expected. */
function continuesParagraph(block: TextBlock, next: TextBlock, isAtHead: boolean): boolean {
  const above = block.last;
  const line = next.first;
  if (next.kind !== "paragraph" || next.role !== block.role || above.angle !== line.angle) return false;
  if (Math.abs(above.size - line.size) > SIZE_TOLERANCE * line.size || hasLeader(above.text) || hasLeader(line.text))
    return false;
  if (block.role && line.spans[0]?.shift === 1) return false;
  const { marker } = line;
  if (marker && ((!marker.ordered && !isAmbiguous(marker)) || block.first.marker || endsSentence(above))) return false;
  // Some writers tag each line of an item as an item, but give only the first a marker.
  const isOtherItem = next.tag?.item && next.tag.item !== block.tag?.item && !next.tag.item.startsEarlier;
  if (isOtherItem && !(block.first.marker && !marker && goesOn(above, line))) return false;
  if (above.hasWideGap || widthOf(above) < SHORTEST_FULL_LINE / 2) return false;
  const margin = marginOf(block, next);
  if (goesOn(above, line))
    return !wouldFit(above, line, margin, 4) && (widthOf(above) > SHORTEST_FULL_LINE || block.lines.length > 1);
  if (!isAtHead || marker || line.hasWideGap || above.bold !== line.bold || isIndented(next)) return false;
  if (widthOf(above) < SHORTEST_FULL_LINE || wouldFit(above, line, margin, 0.5)) return false;
  if (!endsSentence(above)) return block.lines.length > 1 || widthOf(line) > SHORTEST_FULL_LINE;
  // Where paragraphs are indented and justified, a full line that ends a sentence need not end its paragraph.
  return (
    isIndented(block) &&
    Math.abs(above.end - (block.lines.at(-2) as Line).end) < FLUSH * above.size &&
    next.lines.length > 1
  );
}

/** Where a full last line of `block` would end. A line alone is held against the measure of the next block too. */
function marginOf({ lines, last, column }: TextBlock, next: TextBlock): number {
  let margin = last.end;
  for (let at = lines.length - 2; at >= 0 && (lines[at] as Line).baseline < (lines[at + 1] as Line).baseline; at--)
    margin = Math.max(margin, (lines[at] as Line).end);
  if (margin > last.end || lines.length > 1) return margin;
  return next.lines.length > 1 ? Math.min(column.end, last.start + (next.right - next.left)) : column.end;
}

function isIndented({ lines, first }: TextBlock): boolean {
  const second = lines[1];
  return second !== undefined && second.baseline > first.baseline && first.start - second.start > INDENT * first.size;
}

/** The last block of a page that the next page could go on with. Taken before its lists are gathered. */
export interface PageEnd {
  readonly text: TextBlock | undefined;
  readonly table: Table | undefined;
}

export function endOf(blocks: readonly Block[], pageHeight: number): PageEnd {
  const last = blocks.findLast((block) => block.kind === "table" || !isAside(block));
  const isLow = (bottom: number | undefined): boolean =>
    (bottom ?? Infinity) > HIGHEST_CUT * pageHeight || blocks.at(-1) !== last;
  let text = blocks.findLast((block) => !isAside(block));
  // Small print under a float at the foot of the page.
  const above = blocks.findLast(
    (block) => !isAside(block) && isText(text) && isText(block) && isSmallPrint(text, block.last.size),
  );
  if (isText(above) && nextInFlow(blocks, blocks.indexOf(above) + 1, above.last.size) === blocks.length) text = above;
  return {
    text: isText(text) && text.kind !== "heading" && text.role === undefined ? text : undefined,
    table: last?.kind === "table" && isLow(last.box?.bottom) ? last : undefined,
  };
}

/** Marks the block of a page that goes on from the end of the page before. */
export function markContinuation({ text, table }: PageEnd, blocks: readonly Block[], joiner: LineJoiner): void {
  if (table && markTable(table, blocks)) return;
  const next = text && blocks[nextInFlow(blocks, 0, text.last.size)];
  if (!text || !isText(next)) return;
  const isListing =
    text.kind === "code" && next.kind === "code" && next === blocks[0] && text.last.size === next.first.size;
  if (!isListing && !(text.kind === "paragraph" && continuesParagraph(text, next, true))) return;
  text.continued = true;
  next.continues = isListing ? "direct" : joiner.between(text.last, next.first, text.lines);
}

function markTable(table: Table, blocks: readonly Block[]): boolean {
  const saysContinued = (block: Block): boolean =>
    isText(block) && block.kind !== "heading" && block.lines.length <= 2 && CONTINUED.test(block.text);
  const next = blocks.find((block) => !saysContinued(block));
  if (next?.kind !== "table" || columnCount(next) !== columnCount(table)) return false;
  if (table.box && next.box) {
    const width = table.box.right - table.box.left;
    const nextWidth = next.box.right - next.box.left;
    if (Math.abs(width - nextWidth) > WIDTH_TOLERANCE * width && next === blocks[0]) return false;
  }
  const head = headOf(table);
  let repeated = 0;
  while (
    repeated < Math.min(head.length, next.rows.length - 1) &&
    textOfRow(next.rows[repeated] ?? []) === head[repeated]
  )
    repeated++;
  const hasOwnHeader = repeated === 0 && next.rows[0]?.every(({ header }) => header) === true && next === blocks[0];
  if (hasOwnHeader && !looksLikeData(next.rows[0] ?? [])) return false;
  // A repeated cell that reaches down into the body cannot be left out.
  if (next.rows.slice(0, repeated).some((row, at) => row.some(({ rowSpan }) => at + rowSpan > repeated))) repeated = 0;
  if (hasOwnHeader) for (const cell of next.rows[0] ?? []) cell.header = false;
  table.continued = true;
  next.continues = "direct";
  next.repeatedRows = repeated;
  heads.set(next, head);
  return true;
}

/** For the later parts of a table, the first rows of its first part. */
const heads = new WeakMap<Table, readonly string[]>();

function headOf(table: Table): readonly string[] {
  const MOST_HEADER_ROWS = 4;
  return heads.get(table) ?? table.rows.slice(0, MOST_HEADER_ROWS).map(textOfRow);
}

function textOfCell({ blocks }: Cell): string {
  return blocks.map((block) => (isText(block) ? block.text : "")).join("");
}

function textOfRow(row: readonly Cell[]): string {
  return row.map(textOfCell).join("|").replace(/\s+/g, "");
}

/** Writers that know no better tag the first row on each page as a header. */
function looksLikeData(row: readonly Cell[]): boolean {
  return row.some((cell) => /^\P{L}*\d\P{L}*$/u.test(textOfCell(cell)) && !/^(?:19|20)\d\d$/.test(textOfCell(cell)));
}

function columnCount({ rows }: Table): number {
  return rows.reduce(
    (most, row) =>
      Math.max(
        most,
        row.reduce((sum, { columnSpan }) => sum + columnSpan, 0),
      ),
    0,
  );
}
