import { type Box, turn } from "./geometry.js";

export const WHITE = -1;

export interface Fill extends Box {
  /** `WHITE`, or a number that only tells one colour from another. */
  readonly color: number;
}

/** What a page draws besides its text and its pictures. */
export interface Drawing {
  /** Level and upright lines, as boxes without height or without width. */
  readonly rules: readonly Box[];
  /** Small discs and squares, which may be bullets. */
  readonly dots: readonly Box[];
  /** Filled rectangles that are too thick to be rules: shaded cells, panels, the bars of a chart. */
  readonly fills: readonly Fill[];
  /** The bounds of paths with curves or slanted lines, which are mostly parts of figures. */
  readonly shapes: readonly Box[];
}

/** The drawing in the frame in which text that runs at `angle` is upright. Slanted text has no use for it. */
export function uprightDrawing(drawing: Drawing, angle: number): Drawing {
  if (angle === 0) return drawing;
  const upright = <T extends Box>(boxes: readonly T[]): T[] =>
    angle % 90 === 0 ? boxes.map((box) => ({ ...box, ...turn(box, -angle) })) : [];
  const { rules, dots, fills, shapes } = drawing;
  return { rules: upright(rules), dots: upright(dots), fills: upright(fills), shapes: upright(shapes) };
}
