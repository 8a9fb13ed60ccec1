import type { Box } from "../../geometry.js";
import type { PieceLine } from "./pieces.js";
import { between, coverage, type Ruling, type Rulings } from "./rulings.js";

/** In ems: an underline is no further below its baseline, and no further out than its text. */
const UNDERLINE_DEPTH = 0.3;
const UNDERLINE_OVERHANG = 0.15;

/** A level that runs along this share of a table's width is a rule across it. */
export const ACROSS = 0.85;
/** Rules with more lines than this for each belong to the page. */
const MAX_LINES_PER_RULE = 40;

/** A part of a page that may be a table. */
export interface Region extends Rulings {
  readonly box: Box;
  readonly lines: readonly PieceLine[];
  /** Whether it was found by its grid, and not by the alignment of its text. */
  readonly isGrid: boolean;
  /** The lines of its pane right above it and under it. */
  readonly neighbours: readonly (PieceLine | undefined)[];
}

/** The levels between a line and the next, without underlines. */
export function levelsUnder(line: PieceLine, next: PieceLine, levels: readonly Ruling[]): Ruling[] {
  const overhang = UNDERLINE_OVERHANG * line.size;
  return between(levels, line.middle, next.middle).filter(
    ({ at, from, to }) =>
      at > line.baseline + UNDERLINE_DEPTH * line.size ||
      !line.pieces.some(({ left, right }) => from > left - overhang && to < right + overhang),
  );
}

/** Whether it has a grid, or rules across it of which one runs between its lines. */
export function isRuled({ isGrid, levels, lines, box }: Region): boolean {
  if (isGrid || levels.length < 2) return isGrid;
  const heights = [-Infinity, ...lines.map(({ middle }) => middle), Infinity];
  const ruled = heights
    .slice(1)
    .map((height, at) => coverage(between(levels, heights[at] as number, height), box.left, box.right) > ACROSS);
  return (
    ruled.slice(1, -1).includes(true) && ruled.filter(Boolean).length > Math.max(1, lines.length / MAX_LINES_PER_RULE)
  );
}
