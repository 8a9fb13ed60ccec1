import type { Box } from "@quern/pages/geometry";

export type Point = readonly [x: number, y: number];
/** A glyph's contours as polygons, in ems, with y running upwards from the baseline. A blank glyph has none. */
export type Outline = readonly (readonly Point[])[];
/** A stretch of ink along a level line. */
export type Run = readonly [left: number, right: number];

/** No letter or sign has more points or operators. A glyph that does is left unread. */
export const MAX_OUTLINE_STEPS = 2048;

/** `top` is the greatest y. */
export function boundsOf(outline: Outline): Box {
  let [left, top, right, bottom] = [Infinity, -Infinity, -Infinity, Infinity];
  for (const [x, y] of outline.flat()) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [bottom, top] = [Math.min(bottom, y), Math.max(top, y)];
  }
  return { left, top, right, bottom };
}

/** The ink at the height `y`, from the left, by the nonzero winding rule. */
export function runsAt(outline: Outline, y: number): Run[] {
  const crossings: { x: number; turn: number }[] = [];
  for (const contour of outline) {
    let from = contour.at(-1) as Point;
    for (const to of contour) {
      if (from[1] <= y !== to[1] <= y) {
        const x = from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]);
        crossings.push({ x, turn: to[1] > from[1] ? 1 : -1 });
      }
      from = to;
    }
  }
  const runs: Run[] = [];
  let [winding, left] = [0, 0];
  for (const { x, turn } of crossings.sort((a, b) => a.x - b.x)) {
    if (winding === 0) left = x;
    winding += turn;
    if (winding === 0) runs.push([left, x]);
  }
  return runs;
}
