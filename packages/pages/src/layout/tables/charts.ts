// The labels of a chart or a diagram stand in rows and columns too, and its lines make a grid.
import { type Drawing, type Fill, WHITE } from "../../drawing.js";
import { type Box, hasMiddleIn } from "../../geometry.js";
import { quantile, shareOf } from "../column-evidence.js";
import type { Entry } from "./entries.js";
import type { PieceLine } from "./pieces.js";
import type { Structure } from "./structure.js";

/** In ems. A smaller shape is an icon in a cell, and a lower one is a rounded label or a sparkline. */
const ICON_SIZE = 2;
const LABEL_HEIGHT = 2.5;
/** A table has text in more of its cells than this; a chart seldom has. */
const FULL = 0.8;
/** In ems: a grid with this much height for each line of text holds small charts under their titles. */
const PANEL_HEIGHT = 5;
const FEWEST_BARS = 4;
const FEWEST_TICKS = 4;
/** In ems: the ticks of an axis are further apart than the rows of numbers mostly are. */
const TICK_STEP = 1.5;

export function isChart({
  drawing,
  region,
  rows,
  sheet,
  entries,
}: Structure & { drawing: Drawing; entries: readonly Entry[] }): boolean {
  const { box } = region;
  const { size } = region.lines[0] as PieceLine;
  let filled = 0;
  for (const { slots } of rows) for (const { from, to } of slots) filled += to - from + 1;
  const isFull = filled > FULL * rows.length * sheet.columns.length;
  const hasWords = entries.some(({ text }) => /\p{L}{2}/u.test(text));
  if (!hasWords && !isFull) return true;

  const isPlot = (shape: Box): boolean => {
    const [width, height] = [shape.right - shape.left, shape.bottom - shape.top];
    // A larger one is a frame or a background with round corners.
    const fits = hasMiddleIn(shape, box) && width < box.right - box.left;
    return fits && (height > LABEL_HEIGHT * size || (!isFull && width > ICON_SIZE * size));
  };
  const isCloseSet = box.bottom - box.top < PANEL_HEIGHT * size * region.lines.length;
  if (!(region.isGrid && isFull && isCloseSet) && drawing.shapes.some(isPlot)) return true;
  if (
    hasBars(
      drawing.fills.filter((fill) => fill.color !== WHITE && hasMiddleIn(fill, box)),
      entries,
    )
  )
    return true;
  if (isFull && hasWords) return false;
  return sheet.columns.some((_, column) =>
    isAxis(
      entries.filter(({ from, isValue }) => from === column && isValue),
      isFull ? TICK_STEP * size : 0,
    ),
  );
}

/** Bars start on one line and end on many. Shaded cells end on few, and a highlight ends where its words do. */
function hasBars(fills: readonly Fill[], entries: readonly Entry[]): boolean {
  const isVaried = (start: keyof Box, end: keyof Box): Fill[] | undefined => {
    const groups = new Map<number, Fill[]>();
    for (const fill of fills)
      if (!groups.get(Math.round(fill[start]))?.push(fill)) groups.set(Math.round(fill[start]), [fill]);
    return [...groups.values()].find(
      (group) => new Set(group.map((fill) => Math.round(fill[end]))).size >= Math.max(FEWEST_BARS, 0.6 * group.length),
    );
  };
  const bars = isVaried("left", "right")?.slice(0, 2 * FEWEST_BARS);
  const holdsStart = (bar: Fill): boolean =>
    entries.some(
      (entry) =>
        hasMiddleIn({ ...entry, right: entry.left + entry.line.size }, bar) && entry.left - bar.left < entry.line.size,
    );
  return isVaried("bottom", "top") !== undefined || (bars !== undefined && shareOf(bars, holdsStart) < 0.5);
}

/** The ticks of an upright axis fall by even steps. */
function isAxis(ticks: readonly Entry[], leastStep: number): boolean {
  const numbers = ticks.map(({ text }) => Number(text.replace("−", "-").replace(/[^\d.-]/g, "")));
  const falls = numbers.slice(1).map((number, at) => (numbers[at] as number) - number);
  const usual = quantile(falls, 0.5);
  const step = quantile(
    ticks.slice(1).map(({ top }, at) => top - (ticks[at] as Entry).top),
    0.5,
  );
  return (
    ticks.length >= FEWEST_TICKS &&
    step > leastStep &&
    shareOf(falls, (fall) => Math.abs(fall - usual) < usual / 100) > 0.7
  );
}
