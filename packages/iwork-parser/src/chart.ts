import { type ParseContext, WorkCost } from "@quern/core";
import { type Block, division, plainParagraph } from "@quern/flow/blocks";
import { type GridCell, gridTable } from "@quern/flow/grid";

export interface ChartData {
  readonly title: string;
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
  readonly values: readonly (readonly string[])[];
}

/** A chart as its title and a table of its data. */
export function chartBlock({ title, rowNames, columnNames, values }: ChartData, context: ParseContext): Block {
  const cells: GridCell[] = [];
  const add = (row: number, column: number, text: string): void => {
    context.countWork(WorkCost.object);
    cells.push({ row, column, rows: 1, columns: 1, blocks: [plainParagraph(text)] });
  };
  for (const [column, name] of columnNames.entries()) add(0, column + 1, name);
  for (const [row, name] of rowNames.slice(0, values.length || undefined).entries()) add(row + 1, 0, name);
  for (const [row, each] of values.entries())
    for (const [column, value] of each.entries()) add(row + 1, column + 1, value);
  return division("chart", [plainParagraph(title), gridTable(cells, 1, context)]);
}
