import { type Block, type Cell, division, textBlock } from "@quern/flow/blocks";

/** Values by the number of their point. Points may be missing. */
export type Points = ReadonlyMap<number, string>;

export interface Series {
  name: string;
  categories: Points;
  values: Points;
  /** Of the bubbles in a bubble chart. */
  sizes?: Points;
}

/** The text of a chart, whatever format it came from. */
export interface Chart {
  /** The title first, then those of the axes, and other labels. */
  readonly titles: string[];
  readonly series: Series[];
}

const SERIES_PER_TABLE = 64;
const MAX_POINTS_ACROSS = 24;
const EMPTY_CELL: Cell = { columns: 1, rows: 1, blocks: [] };

/** The titles, then the data as in a chart's own data table, with a row for each series. Long series run down. */
export function chartBlock({ titles, series }: Chart): Block {
  const filled = series.filter(({ name, categories, values }) => name || categories.size > 0 || values.size > 0);
  const tables = groupByCategories(filled).map((group, index, groups) =>
    dataTable(group, group[0]?.categories === groups[index - 1]?.[0]?.categories),
  );
  return division("chart", [...titles.map(textBlock), ...tables]);
}

/** The series of a scatter chart can each have their own categories, and then share no table. */
function groupByCategories(series: readonly Series[]): Series[][] {
  const groups: Series[][] = [];
  for (const each of series) {
    const group = groups.at(-1);
    const shared = group?.[0]?.categories;
    const fits =
      shared === each.categories || [...each.categories].every(([point, text]) => shared?.get(point) === text);
    if (group && fits && group.length < SERIES_PER_TABLE) group.push(each);
    else groups.push([each]);
  }
  return groups;
}

/** A table that `continues` another has only the categories for which it has values. */
function dataTable(group: readonly Series[], continues: boolean): Block {
  const categories = group[0]?.categories;
  const data = group.flatMap(({ name, values, sizes }) => [
    { name, points: values },
    ...(sizes?.size ? [{ name: name ? `${name} (size)` : "Size", points: sizes }] : []),
  ]);
  const lines = [...(categories?.size ? [{ name: "", points: categories }] : []), ...data];
  const numbered = continues ? data : lines;
  const numbers = [...new Set(numbered.flatMap(({ points }) => [...points.keys()]))].sort((a, b) => a - b);
  const hasNames = lines.some(({ name }) => name);
  const across = lines.map(({ name, points }) => [
    ...(hasNames ? [name] : []),
    ...numbers.map((at) => points.get(at) ?? ""),
  ]);
  const isAcross = numbers.length <= MAX_POINTS_ACROSS && lines.length > data.length;
  const grid = isAcross ? across : (across[0] ?? []).map((_, at) => across.map((line) => line[at] ?? ""));
  const rows = grid.map((texts, index) => ({
    isHeader: index === 0 && (isAcross || hasNames),
    cells: texts.map((text) => (text ? { ...EMPTY_CELL, blocks: [textBlock(text)] } : EMPTY_CELL)),
  }));
  return { kind: "table", rows };
}
