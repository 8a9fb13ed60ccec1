import { type ParseContext, WorkCost } from "@quern/core";
import { type Block, type Cell, hasContent, type Row } from "./blocks.js";

/** A cell of a format that gives each its place. Rows and columns count from 0. */
export interface GridCell extends Cell {
  readonly row: number;
  readonly column: number;
}

/**
 * The table of cells that come in any order. Gaps become empty cells, so that each value stays in its column. Rows and
 * columns past the last content are left out, and so are rows that nothing is in.
 */
export function gridTable(
  cells: readonly GridCell[],
  headerRows: number,
  work: Pick<ParseContext, "countWork">,
): Block {
  const filled = cells.filter(({ blocks }) => blocks.some(hasContent));
  const width = filled.reduce((most, { column }) => Math.max(most, column + 1), 0);
  const rowNumbers = [...new Set(filled.map(({ row }) => row))].sort((a, b) => a - b);
  work.countWork(rowNumbers.length * width * WorkCost.object);

  const byRow = new Map(rowNumbers.map((row) => [row, new Map<number, GridCell>()]));
  for (const cell of cells.concat(filled)) byRow.get(cell.row)?.set(cell.column, cell);
  /** For each column, the cell that was last seen to cover it. */
  const covering: (Cell & { readonly endRow: number; countedIn: number })[] = [];
  const rows = rowNumbers.map((row): Row => {
    const own: Cell[] = [];
    const placed = byRow.get(row) as Map<number, GridCell>;
    const isFilled = (column: number): boolean => placed.get(column)?.blocks.some(hasContent) === true;
    const isCovered = (column: number): boolean => (covering[column]?.endRow ?? 0) > row;
    for (let column = 0; column < width; column++) {
      const above = covering[column];
      if (above && isCovered(column)) {
        if (above.countedIn !== row) above.rows++;
        above.countedIn = row;
        // Content under a merged cell is not shown by its program, but it is not dropped.
        for (const block of placed.get(column)?.blocks ?? []) above.blocks.push(block);
        continue;
      }
      const { rows = 1, columns = 1, blocks = [] } = placed.get(column) ?? {};
      const cell = { rows: 1, columns: 1, blocks: [...blocks], endRow: row + rows, countedIn: row };
      covering[column] = cell;
      for (
        ;
        cell.columns < columns && column + 1 < width && !isCovered(column + 1) && !isFilled(column + 1);
        cell.columns++
      )
        covering[++column] = cell;
      own.push(cell);
    }
    return { isHeader: row < headerRows, cells: own };
  });
  return { kind: "table", rows };
}
