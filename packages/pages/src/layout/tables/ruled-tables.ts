// Tables with borders: the text inside a grid of rules.
import { indexIn } from "../../binary-search.js";
import type { Box } from "../../geometry.js";
import type { Span } from "../../span.js";
import type { Work } from "../../work.js";
import type { Cell, Table } from "../blocks.js";
import { crossings, isProse, shareOf } from "../column-evidence.js";
import { Fragment, fragmentsOf } from "../fragment.js";
import { hasRightToLeft, linesOf, readsRightToLeft } from "../line.js";
import { fromTheTop } from "../sorting.js";
import { type Grid, gridsOf } from "./grids.js";
import { cellOf, tableOf } from "./table-cells.js";

const MOST_CELLS = 40_000;
const COST_OF_A_CELL = 32;
/** A box with more lines of prose than this is a frame around a column. */
const TALLEST_CELL = 20;

/** A cell as the rules bound it. */
interface Area {
  readonly row: number;
  readonly column: number;
  rowSpan: number;
  columnSpan: number;
  readonly spans: Span[];
  fragments: readonly Fragment[];
}

/** A fragment for each table, and the spans that are in none. */
export function takeRuledTables(
  spans: readonly Span[],
  rules: readonly Box[],
  host: Work,
): [Fragment[], readonly Span[]] {
  const tables: Fragment[] = [];
  let rest = spans;
  for (const grid of gridsOf(rules, host)) {
    host.countWork(2 * rest.length);
    const inside = rest.filter((span) => isInside(span, grid.box));
    const mayBeTable = inside.length >= 3 && grid.xs.length * grid.ys.length <= MOST_CELLS && !runsOut(rest, grid.box);
    if (mayBeTable)
      host.countWork(COST_OF_A_CELL * grid.xs.length * grid.ys.length + ((grid.xs.length * inside.length) >> 1));
    const table = mayBeTable ? tableIn(grid, inside) : undefined;
    if (!table) continue;
    tables.push(Fragment.around(table, grid.box, inside[0] as Span));
    rest = rest.filter((span) => !isInside(span, grid.box));
  }
  return [tables, rest];
}

function middleX({ left, right }: Span): number {
  return (left + right) / 2;
}

function middleY({ baseline, size }: Span): number {
  return baseline - 0.3 * size;
}

function isInside(span: Span, { left, top, right, bottom }: Box): boolean {
  return middleY(span) > top && middleY(span) < bottom && middleX(span) > left && middleX(span) < right;
}

/** Whether lines of text go on across the side of the box, after no more than a space. */
function runsOut(spans: readonly Span[], box: Box): boolean {
  let count = 0;
  for (let at = 1; at < spans.length; at++) {
    const before = spans[at - 1] as Span;
    const span = spans[at] as Span;
    const isNext =
      Math.abs(span.baseline - before.baseline) < 0.3 * span.size &&
      Math.abs(span.left - before.right) < 0.6 * span.size;
    if (isNext && isInside(before, box) !== isInside(span, box)) count++;
  }
  return count > 1;
}

function tableIn(grid: Grid, spans: readonly Span[]): Table | undefined {
  const slots = areasOf(grid);
  const within = (borders: readonly number[], place: number): number =>
    Math.min(indexIn(borders, place), borders.length - 2);
  let crossing = 0;
  for (const span of spans) {
    const area = slots[within(grid.ys, middleY(span))]?.[within(grid.xs, middleX(span))] as Area;
    area.spans.push(span);
    const left = grid.xs[area.column] as number;
    const right = grid.xs[area.column + area.columnSpan] as number;
    if (span.left < left - span.size || span.right > right + span.size) crossing++;
  }
  const byRow = slots.map((slot, row) => slot.filter((area, column) => area.row === row && area.column === column));
  const areas: Area[] = [];
  for (const own of byRow) areas.push(...own);
  const filled = areas.filter((area) => area.spans.length > 0);
  const rows = new Set(filled.map(({ row }) => row));
  const columns = new Set(filled.map(({ column }) => column));
  // The lines of a chart or a diagram leave most boxes empty, and text runs across them.
  const isSparse = filled.length < 0.25 * areas.length && !hasFullHead(slots[0] ?? []);
  if (rows.size < 2 || columns.size < 2 || filled.length < 3 || isSparse || crossing > 0.2 * spans.length)
    return undefined;
  if (filled.length === rows.size) return undefined;
  if (filled.length < 0.85 * areas.length && !spans.some(({ text }) => /\p{L}{2}/u.test(text))) return undefined;

  for (const area of filled) area.fragments = fragmentsOf(area.spans);
  const isFrame = ({ fragments }: Area): boolean => fragments.length > TALLEST_CELL && isProse(fragments);
  if (filled.length <= 6 && filled.some(isFrame)) return undefined;
  const rightToLeft = hasRightToLeft(spans) && readsRightToLeft(filled.flatMap(({ fragments }) => fragments));
  const cells: Cell[][] = [];
  for (const [row, own] of byRow.entries()) {
    // The space between the lines of a double rule is no row.
    if (slots[row]?.every((area) => area.rowSpan === 1 && area.spans.length === 0 && isLow(grid, row, spans[0])))
      continue;
    if (rightToLeft) own.reverse();
    const unruled = slots.length <= 4 || own.length > 2 ? unruledRows(own) : undefined;
    if (unruled) for (const each of unruled) cells.push(each);
    else cells.push(own.map((area) => cellOf(area.fragments, rightToLeft, area.columnSpan, area.rowSpan)));
  }
  return tableOf(cells);
}

/** Whether a row is too low for text like that. */
function isLow({ ys }: Grid, row: number, span: Span | undefined): boolean {
  return (ys[row + 1] as number) - (ys[row] as number) < 0.7 * (span?.size ?? 0);
}

function hasFullHead(head: readonly Area[]): boolean {
  return head.every(({ spans }) => spans.length > 0) && new Set(head).size > 1;
}

/** For each row and column, the area there. An area reaches right and down as far as no border stops it. */
function areasOf(grid: Grid): Area[][] {
  const slots = grid.ys.slice(1).map((): Area[] => []);
  const width = grid.xs.length - 1;
  for (const [row, slot] of slots.entries()) {
    for (let column = 0; column < width; column++) {
      if (slot[column]) continue;
      let end = column + 1;
      while (end < width && !slot[end] && !grid.hasLeftBorder(row, end)) end++;
      let below = row + 1;
      while (below < slots.length && isOpenAbove(grid, below, column, end)) below++;
      const area: Area = { row, column, rowSpan: below - row, columnSpan: end - column, spans: [], fragments: [] };
      for (const covered of slots.slice(row, below)) for (let at = column; at < end; at++) covered[at] = area;
    }
  }
  return slots;
}

function isOpenAbove(grid: Grid, row: number, from: number, to: number): boolean {
  for (let column = from; column < to; column++) {
    if (grid.hasTopBorder(row, column) || (column > from && grid.hasLeftBorder(row, column))) return false;
  }
  return true;
}

/** Many tables have no rules between their rows. Then every cell holds lines that are level with those beside it. */
function unruledRows(areas: readonly Area[]): Cell[][] | undefined {
  if (areas.length < 2 || areas.some(({ rowSpan }) => rowSpan > 1)) return undefined;
  const parts = areas.map((area) => area.fragments);
  if (parts.filter((fragments) => fragments.length > 1).length < 2) return undefined;
  // Wrapped cells are drawn one after the other, and rows are drawn across.
  const [one = [], other = []] = parts.filter((fragments) => fragments.length > 1);
  if (crossings(one, other) < 2) return undefined;
  const all = parts.flat();
  const lines = linesOf(fromTheTop(all), false);
  if (shareOf(lines, ({ fragments }) => fragments.length > 1) < 0.6) return undefined;
  const owners = new Map(parts.flatMap((fragments, column) => fragments.map((each) => [each, column] as const)));
  const rows: Fragment[][][] = [];
  for (const { fragments } of lines) {
    const cells = areas.map((_, column) => fragments.filter((each) => owners.get(each) === column));
    const above = rows.at(-1);
    if (!above || cells[0]?.length) rows.push(cells);
    else for (const [column, cell] of cells.entries()) above[column]?.push(...cell);
  }
  return rows.map((row) => row.map((fragments, column) => cellOf(fragments, false, areas[column]?.columnSpan)));
}
