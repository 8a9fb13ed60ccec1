import { firstAbove } from "@quern/binary-search";
import type { Block, Row } from "@quern/flow/blocks";
import { u32At } from "@quern/toolkit/bytes";
import { Property } from "../office-art/shape-properties.js";
import type { Shape } from "../office-art/shapes.js";

const IS_TABLE = 1;

export function isTable({ properties, children }: Shape): boolean {
  return children.length > 0 && ((properties.number(Property.table) ?? 0) & IS_TABLE) !== 0;
}

/** A table is a group of rectangles and border lines. Its grid follows from where the rectangles start. */
export function tableBlock(group: Shape, blocksOf: (shape: Shape) => Block[]): Block {
  const boxes = group.children
    .map((shape) => {
      const edge = (index: number): number => (shape.childAnchor ? u32At(shape.childAnchor, index * 4) | 0 : 0);
      return { shape, left: edge(0), top: edge(1), right: edge(2), bottom: edge(3) };
    })
    .filter(({ shape, left, top, right, bottom }) => shape.clientTextbox || (right > left && bottom > top))
    .sort((a, b) => a.top - b.top || a.left - b.left);
  const tops = [...new Set(boxes.map(({ top }) => top))];
  const lefts = [...new Set(boxes.map(({ left }) => left))].sort((a, b) => a - b);
  const rows = tops.map((): Row => ({ isHeader: false, cells: [] }));
  for (const { shape, left, top, right, bottom } of boxes) {
    const row = countBelow(tops, top);
    rows[row]?.cells.push({
      blocks: blocksOf(shape),
      rows: countBelow(tops, bottom - 1) - row,
      columns: countBelow(lefts, right - 1) - countBelow(lefts, left),
    });
  }
  return { kind: "table", rows };
}

function countBelow(sorted: readonly number[], limit: number): number {
  return firstAbove(sorted, limit - 1);
}
