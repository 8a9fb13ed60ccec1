import type { GridCell } from "@quern/flow/grid";
import type { Message } from "./message.js";
import type { ObjectStore } from "./object-store.js";

/** Later versions keep each merged range as a formula of the table's TST.MergeOwnerArchive. */
const MERGE_OWNER = { field: 47, store: 2, formulas: 3, formula: 2 };
/** The node of a formula that is a range, and its TSCE.ASTColonTractArchive. */
const TRACT = { field: 40, columns: 3, rows: 4 };
/** Older ones have a TST.MergeRegionMapArchive, with a column and a row packed into each number. */
const MERGE_MAP = 13;

type Range = Omit<GridCell, "blocks">;

/** `cells` with the spans of those at which a merged range starts. */
export function mergedRanges(model: Message, data: Message, store: ObjectStore, cells: GridCell[]): GridCell[] {
  const formulas = model.message(MERGE_OWNER.field, MERGE_OWNER.store).messages(MERGE_OWNER.formulas);
  const ranges =
    formulas.length > 0
      ? formulas.flatMap(rangesOfFormula)
      : store.follow(data, MERGE_MAP).messages(1).map(packedRange);
  if (ranges.length === 0) return cells;
  const byStart = new Map(ranges.map((range) => [`${range.row} ${range.column}`, range]));
  const spanning = cells.map((cell) => ({ ...cell, ...byStart.get(`${cell.row} ${cell.column}`) }));
  return ranges.map((range): GridCell => ({ ...range, blocks: [] })).concat(spanning);
}

function rangesOfFormula(pair: Message): Range[] {
  const nodes = pair.message(MERGE_OWNER.formula, 1).messages(1);
  return nodes
    .filter((node) => node.has(TRACT.field))
    .map((node) => {
      const [column, columns] = extent(node.message(TRACT.field, TRACT.columns));
      const [row, rows] = extent(node.message(TRACT.field, TRACT.rows));
      return { row, column, rows, columns };
    });
}

function extent(range: Message): [first: number, count: number] {
  const first = range.integer(1) ?? 0;
  return [first, (range.integer(2) ?? first) - first + 1];
}

function packedRange(range: Message): Range {
  const [origin, size] = [range.message(1).fixed32(1), range.message(2).fixed32(1)];
  return { row: origin & 0xffff, column: origin >>> 16, rows: size & 0xffff, columns: size >>> 16 };
}
