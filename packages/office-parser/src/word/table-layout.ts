import { type Block, type Cell, hasOwnContent, ROWS_PER_PART, type Row } from "@quern/flow/blocks";

/** A cell as Word stores it: with its edges, and as a part of a merged cell if it is one. */
export interface PlacedCell {
  readonly left: number;
  readonly right: number;
  readonly joinsLeft: boolean;
  readonly joinsAbove: boolean;
  readonly blocks: Block[];
}

export interface PlacedRow {
  readonly isHeader: boolean;
  readonly cells: readonly PlacedCell[];
}

/** Edges in twips that are this close are one line to the eye. */
export const TWIPS_TOLERANCE = 40;

/** Gathers the rows of one table. A long table is given out in parts, so that it is never in memory whole. */
export class TableRows {
  readonly #tolerance: number;
  #rows: PlacedRow[] = [];
  #isParted = false;

  constructor(tolerance = 0) {
    this.#tolerance = tolerance;
  }

  add(row: PlacedRow, blocks: Block[]): void {
    if (this.#rows.length >= ROWS_PER_PART && !row.cells.some(({ joinsAbove }) => joinsAbove)) {
      this.#giveOut(blocks, this.#isParted ? "later" : "first");
      this.#isParted = true;
    }
    this.#rows.push(row);
  }

  end(blocks: Block[]): void {
    if (this.#rows.length > 0) this.#giveOut(blocks, this.#isParted ? "later" : undefined);
    this.#isParted = false;
  }

  #giveOut(blocks: Block[], part: "first" | "later" | undefined): void {
    blocks.push({ kind: "table", rows: layOut(this.#rows, this.#tolerance), part });
    this.#rows = [];
  }
}

/** Rows with spans. The columns lie between all the edges that the cells have. */
function layOut(placed: readonly PlacedRow[], tolerance: number): Row[] {
  const columnOf = columnsByEdge(placed, tolerance);
  let above = new Map<number, Cell>();
  return placed.map(({ isHeader, cells: own }): Row => {
    const cells: Cell[] = [];
    const starting = new Map<number, Cell>();
    let next = 0;
    for (const { left, right, joinsAbove, blocks } of joinAcross(own)) {
      const first = Math.max(next, columnOf.get(left) ?? 0);
      const columns = Math.max(1, (columnOf.get(right) ?? 0) - first);
      if (first > next) cells.push({ columns: first - next, rows: 1, blocks: [] });
      const merged = joinsAbove ? above.get(first) : undefined;
      if (merged?.columns === columns) {
        merged.rows++;
        for (const block of blocks) if (hasOwnContent(block)) merged.blocks.push(block);
        starting.set(first, merged);
      } else {
        const cell = { columns, rows: 1, blocks };
        cells.push(cell);
        starting.set(first, cell);
      }
      next = first + columns;
    }
    above = starting;
    return { isHeader, cells };
  });
}

function joinAcross(cells: readonly PlacedCell[]): readonly PlacedCell[] {
  if (!cells.some(({ joinsLeft }) => joinsLeft)) return cells;
  const joined: PlacedCell[] = [];
  for (const cell of cells) {
    const first = cell.joinsLeft ? joined.pop() : undefined;
    if (first) for (const block of cell.blocks) if (hasOwnContent(block)) first.blocks.push(block);
    joined.push(first ? { ...first, right: cell.right } : cell);
  }
  return joined;
}

function columnsByEdge(rows: readonly PlacedRow[], tolerance: number): Map<number, number> {
  const edges = new Set<number>();
  for (const { cells } of rows) for (const { left, right } of cells) edges.add(left).add(right);
  const columns = new Map<number, number>();
  let [column, line] = [-1, Number.NEGATIVE_INFINITY];
  for (const edge of [...edges].sort((a, b) => a - b)) {
    if (edge - line > tolerance) [column, line] = [column + 1, edge];
    columns.set(edge, column);
  }
  return columns;
}
