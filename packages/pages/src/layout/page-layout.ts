// From the spans and rules of a page to its blocks, by their places alone.

import { type Drawing, uprightDrawing } from "../drawing.js";
import type { Box } from "../geometry.js";
import type { Span } from "../span.js";
import type { Work } from "../work.js";
import type { Block } from "./blocks.js";
import { type Fragment, fragmentsOf } from "./fragment.js";
import { hasLeader } from "./leaders.js";
import { type Line, linesOf, readsRightToLeft } from "./line.js";
import { DRAWN_DOT } from "./list-markers.js";
import { endsSentence, paragraphsOf, startsInMidSentence } from "./paragraphs.js";
import { regionsOf } from "./reading-order.js";
import { fromTheTop } from "./sorting.js";
import { runsAndTables, withTables } from "./tables/find-tables.js";

const MOST_DOTS = 300;

/** Text of each direction is laid out by itself, the commonest first. */
export function layOut(spans: readonly Span[], drawing: Drawing, host: Work): Block[] {
  const blocks: Block[] = [];
  const [main = [], ...others] = byAngle(spans);
  const turned = new Set(others.flat());
  const add = (group: readonly Span[], turned: Set<Span>): void => {
    const upright = uprightDrawing(drawing, group[0]?.angle ?? 0);
    const fragments = withTables({ fragments: fragmentsOf(group), drawing: upright, turned }, host);
    for (const region of regionsOf(fragments, host)) addRegion(region, upright, blocks, host);
  };
  add(main, turned);
  for (const group of others)
    add(
      group.filter((span) => turned.has(span)),
      new Set(),
    );
  return blocks;
}

function byAngle(spans: readonly Span[]): (readonly Span[])[] {
  const angle = spans[0]?.angle;
  if (spans.every((span) => span.angle === angle)) return [spans];
  const groups = new Map<number, { spans: Span[]; length: number }>();
  for (const span of spans) {
    const group = groups.get(span.angle) ?? { spans: [], length: 0 };
    groups.set(span.angle, group);
    group.spans.push(span);
    group.length += span.text.length;
  }
  return [...groups.values()].sort((a, b) => b.length - a.length).map((group) => group.spans);
}

function addRegion(fragments: readonly Fragment[], drawing: Drawing, blocks: Block[], host: Work): void {
  const dots = drawing.dots.length > MOST_DOTS ? [] : drawing.dots;
  const rightToLeft = readsRightToLeft(fragments);
  const lines = linesOf(fromTheTop(fragments), rightToLeft);
  host.countWork((lines.length * dots.length) >> 1);
  for (const line of dots.length > 0 ? lines : [])
    if (dots.some((dot) => isBulletOf(dot, line, rightToLeft))) line.marker = DRAWN_DOT;
  const start = blocks.length;
  for (let from = 0, to = 0; from < lines.length; from = ++to) {
    while (to < lines.length && !lines[to]?.fragments[0]?.block) to++;
    for (const part of runsAndTables(lines.slice(from, to), drawing, rightToLeft, host)) {
      if ("kind" in part) blocks.push(part);
      else for (const block of paragraphsOf(part)) blocks.push(block);
    }
    const ready = lines[to]?.fragments[0]?.block;
    if (ready) blocks.push(ready);
  }
  joinAcrossColumns(blocks, start);
}

/** Joins the block at `index`, which starts a column, to the paragraph that it goes on with. */
function joinAcrossColumns(blocks: Block[], index: number): void {
  const [before, after] = [blocks[index - 1], blocks[index]];
  if (before?.kind !== "paragraph" || after?.kind !== "paragraph") return;
  const [above, line] = [before.lines.at(-1) as Line, after.lines[0] as Line];
  const isNextColumn =
    line.baseline <= above.baseline && line.start > above.end && Math.abs(line.size - above.size) < 0.1;
  const isFull = above.end - above.start > 0.6 * (line.end - line.start) && above.text.length > 15;
  if (
    !isNextColumn ||
    !isFull ||
    endsSentence(above) ||
    !startsInMidSentence(line) ||
    line.marker ||
    hasLeader(above.text)
  )
    return;
  blocks.splice(index - 1, 2, { kind: "paragraph", lines: before.lines.concat(after.lines), tagged: false });
}

/** Browsers draw the bullets of a list as shapes. */
function isBulletOf({ left, top, right, bottom }: Box, { start, baseline, size }: Line, rightToLeft: boolean): boolean {
  const height = (baseline - (top + bottom) / 2) / size;
  const distance = (start - (rightToLeft ? -left : right)) / size;
  return height > 0.15 && height < 0.5 && distance > 0.3 && distance < 1.5 && right - left < 0.5 * size;
}
