import type { Block } from "./blocks.js";

/** The content of a shape on a canvas. Its place is in points, with y growing downwards. */
export interface PlacedBlocks {
  readonly left: number;
  readonly top: number;
  readonly blocks: readonly Block[];
}

/** Shapes whose tops are this close, in points, stand in one row to the eye. */
const ROW_TOLERANCE = 6;

/** From top to bottom, and in a row from left to right. The order of drawing says little about that of reading. */
export function inReadingOrder(shapes: readonly PlacedBlocks[]): Block[] {
  const rows: PlacedBlocks[][] = [];
  let rowTop = Number.NaN;
  for (const shape of shapes.filter(({ blocks }) => blocks.length > 0).sort((a, b) => a.top - b.top)) {
    if (shape.top - rowTop <= ROW_TOLERANCE) rows.at(-1)?.push(shape);
    else {
      rows.push([shape]);
      rowTop = shape.top;
    }
  }
  return rows.flatMap((row) => row.sort((a, b) => a.left - b.left).flatMap(({ blocks }) => blocks));
}
