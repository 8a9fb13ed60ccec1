import type { Block } from "@quern/flow/blocks";
import { type PlacedRow, TableRows, TWIPS_TOLERANCE } from "./table-layout.js";

const MAX_DEPTH = 32;
/** For cells that their row does not describe. */
const USUAL_WIDTH = 1440;

/** What doc and RTF say of a row at its end. Cell `n` lies between `edges[n]` and `edges[n + 1]`, in twips. */
export class RowShape {
  edges: number[] = [];
  readonly joinsLeft: boolean[] = [];
  readonly joinsAbove: boolean[] = [];
  isHeader = false;
}

interface OpenTable {
  readonly rows: TableRows;
  cells: Block[][];
  blocks: Block[];
}

/** Builds tables from paragraphs that only know how deep in tables they are, and marks that end cells and rows. */
export class NestedTables {
  #outside: Block[] = [];
  readonly #open: OpenTable[] = [];

  /** Whether a cell has ended in a row that has not. */
  get isInRow(): boolean {
    return (this.#open[0]?.cells.length ?? 0) > 0;
  }

  get finishedCount(): number {
    return this.#outside.length;
  }

  /** Where a paragraph of this depth goes. Deeper tables end here. */
  blocksAt(depth: number): Block[] {
    const wanted = Math.min(Math.max(depth, 0), MAX_DEPTH);
    while (this.#open.length > wanted) this.#endTable();
    while (this.#open.length < wanted) this.#open.push({ rows: new TableRows(TWIPS_TOLERANCE), cells: [], blocks: [] });
    return this.#open[wanted - 1]?.blocks ?? this.#outside;
  }

  endCell(depth: number): void {
    const blocks = this.blocksAt(depth);
    const table = this.#open.at(-1);
    table?.cells.push(blocks);
    if (table) table.blocks = [];
  }

  /** A row without a shape was deleted. */
  endRow(depth: number, shape: RowShape | undefined): void {
    if (this.blocksAt(depth).length > 0) this.endCell(depth);
    const table = this.#open.at(-1);
    if (!table) return;
    if (shape && table.cells.length > 0)
      table.rows.add(placedRow(table.cells, shape), this.#open.at(-2)?.blocks ?? this.#outside);
    table.cells = [];
  }

  /** The blocks that have been finished outside tables since the last call. */
  take(): Block[] {
    const blocks = this.#outside;
    this.#outside = [];
    return blocks;
  }

  /** Paragraphs in a cell that never ended are kept, after the table. */
  #endTable(): void {
    const { rows, cells, blocks } = this.#open.pop() as OpenTable;
    const outer = this.#open.at(-1)?.blocks ?? this.#outside;
    if (cells.length > 0) rows.add(placedRow(cells, new RowShape()), outer);
    rows.end(outer);
    const parent = this.#open.at(-1);
    if (parent && outer.length === 0) parent.blocks = blocks;
    else for (const block of blocks) outer.push(block);
  }
}

function placedRow(contents: readonly Block[][], { edges, joinsLeft, joinsAbove, isHeader }: RowShape): PlacedRow {
  let right = edges[0] ?? 0;
  const cells = contents.map((blocks, index) => {
    const left = right;
    right = Math.max(edges[index + 1] ?? left + USUAL_WIDTH, left);
    return { left, right, joinsLeft: joinsLeft[index] ?? false, joinsAbove: joinsAbove[index] ?? false, blocks };
  });
  return { isHeader, cells };
}
