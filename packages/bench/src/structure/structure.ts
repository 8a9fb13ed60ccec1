// What the scorer compares: the blocks of a document, as its bookmarks and tags have them or as Quern found them.

export interface Block {
  readonly text: string;
  /** Counted from 1. */
  readonly page: number;
  /** A heading's level or a list item's depth, from 1. */
  readonly level?: number;
  /** In the truth: it may fairly be read either way, so finding it earns nothing and costs nothing. */
  readonly isOptional?: boolean;
}

export interface Cell {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly text: string;
}

/** The part of a table that lies on one page. */
export interface Table {
  readonly page: number;
  readonly cells: readonly Cell[];
  readonly isOptional?: boolean;
}

export interface Structure {
  readonly headings: Block[];
  readonly items: Block[];
  readonly paragraphs: Block[];
  readonly tables: Table[];
}

export const emptyStructure = (): Structure => ({ headings: [], items: [], paragraphs: [], tables: [] });

export interface RowCell {
  readonly text: string;
  readonly rowSpan: number;
  readonly columnSpan: number;
}

/** Gives each cell its place, as HTML does: the first one in its row that no cell from above covers. */
export function placeCells(rows: readonly (readonly RowCell[])[]): Cell[] {
  const cells: Cell[] = [];
  const firstFreeRow: number[] = [];
  for (const [top, row] of rows.entries()) {
    let left = 0;
    for (const { text, rowSpan, columnSpan } of row) {
      while ((firstFreeRow[left] ?? 0) > top) left++;
      cells.push({ top, left, bottom: top + rowSpan - 1, right: left + columnSpan - 1, text });
      for (const end = left + columnSpan; left < end; left++) firstFreeRow[left] = top + rowSpan;
    }
  }
  return cells;
}
