// Makes the block of a table from its structure.
import { type Block, type Cell, type Table, TextBlock } from "../blocks.js";
import { type Fragment, fragmentsOf } from "../fragment.js";
import { linesOf, readsRightToLeft } from "../line.js";
import { fromTheTop } from "../sorting.js";
import type { Slot } from "./entries.js";
import type { Structure } from "./structure.js";

/** In ems. A ruled column without text that is narrower than this only keeps its neighbours apart. */
const NARROWEST_BLANK = 2.5;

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

export function tableFrom({ region, sheet, slots, headerRows, rows }: Structure): Table {
  const fragments = new Map(slots.map((slot) => [slot, fragmentsIn(slot)]));
  const rightToLeft =
    slots.some(({ entries }) => entries[0]?.pieces[0]?.spans[0]?.rightToLeft) &&
    readsRightToLeft([...fragments.values()].flat());
  const starts = new Set(slots.map(({ from }) => from));
  const spanned = new Set(slots.flatMap(({ from, to }) => (to > from ? to : [])));
  const size = region.lines[0]?.size ?? 0;
  const columns = [...sheet.columns.entries()].flatMap(([at, { left, right }]) =>
    starts.has(at) || (region.isGrid && !spanned.has(at) && right - left > NARROWEST_BLANK * size) ? at : [],
  );
  if (rightToLeft) columns.reverse();

  const places = Array.from(
    { length: headerRows + rows.length },
    () => new Array<Slot | undefined>(sheet.columns.length),
  );
  for (const slot of slots) {
    for (const row of places.slice(slot.firstRow, slot.lastRow + 1)) row.fill(slot, slot.from, slot.to + 1);
  }
  const written = new Set<Slot>();
  const cells = places.map((row, at) =>
    columns.flatMap((column) => {
      const slot = row[column];
      if (slot && written.has(slot)) return [];
      if (slot) written.add(slot);
      const width = slot && slot.to > slot.from ? columns.filter((each) => row[each] === slot).length : 1;
      const cell = cellOf((slot && fragments.get(slot)) ?? [], rightToLeft, width, slot ? slot.lastRow - at + 1 : 1);
      cell.header = at < headerRows;
      return cell;
    }),
  );
  return { kind: "table", box: region.box, rows: cells };
}

function fragmentsIn({ entries }: Slot): Fragment[] {
  const fragments: Fragment[] = [];
  for (const { pieces } of entries)
    for (const { spans } of pieces) for (const each of fragmentsOf(spans)) fragments.push(each);
  return fragments;
}
