import { type Block, type Cell, type Table, TextBlock } from "../blocks.js";
import type { Fragment } from "../fragment.js";
import { linesOf, readsRightToLeft } from "../line.js";
import { fromTheTop } from "../sorting.js";

export function cellOf(fragments: readonly Fragment[], rightToLeft: boolean, columnSpan = 1, rowSpan = 1): Cell {
  const lines = linesOf(fromTheTop(fragments), readsRightToLeft(fragments, rightToLeft));
  const blocks: Block[] = lines.length > 0 ? [new TextBlock(lines)] : [];
  return { blocks, header: false, columnSpan, rowSpan };
}

function isBold(row: readonly Cell[]): boolean {
  let hasText = false;
  for (const { blocks } of row) {
    for (const block of blocks) {
      if (block.kind !== "paragraph" || !block.lines[0]?.bold) return false;
      hasText = true;
    }
  }
  return hasText;
}

/** A first row in bold, above one that is not, is the header. */
export function tableOf(rows: readonly (readonly Cell[])[]): Table {
  const [first = []] = rows;
  if (isBold(first) && !rows.every(isBold)) for (const cell of first) cell.header = true;
  return { kind: "table", rows };
}
