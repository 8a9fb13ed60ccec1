// Parts the columns of a page from each other, so that a table is looked for in each by itself.
import { isProse, shareOf } from "../column-evidence.js";
import type { Fragment } from "../fragment.js";
import { bandsOf, guttersOf } from "../gutters.js";
import { isValue } from "./pieces.js";
import { between, type Ruling, reaches } from "./rulings.js";

const DEEPEST_CUT = 6;
/** In ems: the drawing goes back up by more than this when it starts a new column. */
const COLUMN_RISE = 2;
/** Sides that the drawing changes between no more often than this were drawn one after the other. */
const FEWEST_CHANGES = 2;
/** Floats and footnotes are drawn out of turn: one more change is allowed for this many lines. */
const LINES_PER_CHANGE = 5;
const LINES_PER_RULED_CHANGE = 12;
/** How many of the tallest gutters are tried. */
const MAX_GUTTERS = 8;

/** The fragments of each pane, in the order of drawing. Those that `mayHoldTable` rules out are left out. */
export function panesOf(
  fragments: readonly Fragment[],
  levels: readonly Ruling[],
  mayHoldTable: (fragments: readonly Fragment[]) => boolean,
  depth = 0,
): (readonly Fragment[])[] {
  if (!mayHoldTable(fragments)) return [];
  const rises = fragments.some(
    ({ baseline, size }, at) => (fragments[at - 1]?.baseline ?? 0) - baseline > COLUMN_RISE * size,
  );
  if (!rises || depth > DEEPEST_CUT) return [fragments];
  const bands = bandsOf(fragments);
  const gutters = guttersOf(bands).sort((a, b) => b.last - b.first - (a.last - a.first));
  for (const gutter of gutters.slice(0, MAX_GUTTERS)) {
    const [top, bottom] = [bands[gutter.first]?.top ?? 0, bands[gutter.last]?.bottom ?? 0];
    const parts: [Fragment[], Fragment[], Fragment[], Fragment[]] = [[], [], [], []];
    let changes = -1;
    let side = 0;
    for (const each of fragments) {
      const part = each.top < top ? 0 : each.top >= bottom ? 3 : each.left < gutter.right ? 1 : 2;
      parts[part].push(each);
      if (part !== side && (part === 1 || part === 2)) [changes, side] = [changes + 1, part];
    }
    const [, left, right] = parts;
    const fewer = Math.min(left.length, right.length);
    const across = between(levels, top, bottom).filter(
      (level) => reaches(level, gutter.left) && reaches(level, gutter.right),
    );
    const isDrawnApart =
      changes <= Math.max(FEWEST_CHANGES, fewer / (across.length > 0 ? LINES_PER_RULED_CHANGE : LINES_PER_CHANGE));
    if (fewer > 2 && isDrawnApart && !isDrawnByColumn(left, right, across.length > 0))
      return parts.flatMap((part) => panesOf(part, levels, mayHoldTable, depth + 1));
  }
  return [fragments];
}

/** Some programs draw a table column by column. Its sides then share their baselines, and neither is whole by itself. */
function isDrawnByColumn(left: readonly Fragment[], right: readonly Fragment[], isRuled: boolean): boolean {
  const [few, many] = left.length < right.length ? [left, right] : [right, left];
  const baselines = new Set(many.map(({ baseline }) => Math.round(baseline)));
  const isLevel = ({ baseline }: Fragment): boolean =>
    baselines.has(Math.floor(baseline)) || baselines.has(Math.ceil(baseline));
  if (shareOf(few, isLevel) < 0.7) return false;
  const hasRows = (side: readonly Fragment[]): boolean =>
    shareOf(side, ({ baseline }, at) => baseline === side[at - 1]?.baseline) > 0.3;
  if (shareOf(right, ({ text }) => isValue(text)) > 0.7) return !(hasRows(left) && hasRows(right));
  // Without values, rules or colons, such sides are addresses or authors.
  if (!isRuled && shareOf(left, ({ text }) => text.endsWith(":")) < 0.5) return false;
  return ![left, right].some((side) => isProse(side) || hasRows(side));
}
