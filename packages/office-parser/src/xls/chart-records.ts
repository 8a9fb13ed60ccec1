import type { Chart, Series } from "../chart/chart.js";
import { type CellContent, textOfCell } from "../spreadsheet/sheet-table.js";
import { isCellRecord, readCells } from "./cell-records.js";
import { type BiffRecords, isBof, Rec } from "./records.js";
import type { Workbook } from "./workbook.js";

const ChartRec = { series: 0x1003, seriesText: 0x100d, begin: 0x1033, end: 0x1034, objectLink: 0x1027, cache: 0x1065 };
const Cache = { values: 1, categories: 2, sizes: 3 } as const;
const LINKED_TO_TITLE = 1;

type OpenSeries = Series & Record<"categories" | "values" | "sizes", Map<number, string>>;

/** Reads a chart substream ([MS-XLS] 2.1.7.20.1) from after its BOF. Records that are not its own go to `other`. */
export function readChart(records: BiffRecords, workbook: Workbook, other: () => void): Chart {
  const titles: string[] = [];
  const series: OpenSeries[] = [];
  let [depth, seriesDepth, cache, labelDepth] = [0, -1, 0, -1];
  // The copy of the data has a row for each point and a column for each series.
  const cell = (point: number, column: number, content: CellContent): void => {
    const text = textOfCell(content);
    if (cache === Cache.values) series[column]?.values.set(point, text);
    else if (cache === Cache.categories) series[column]?.categories.set(point, text);
    else if (cache === Cache.sizes) series[column]?.sizes.set(point, text);
  };
  while (records.next() && records.type !== Rec.eof) {
    switch (records.type) {
      case ChartRec.begin:
        depth++;
        break;
      case ChartRec.end:
        if (--depth < seriesDepth) seriesDepth = -1;
        if (depth < labelDepth) labelDepth = -1;
        break;
      case ChartRec.series:
        series.push({ name: "", categories: new Map(), values: new Map(), sizes: new Map() });
        seriesDepth = depth + 1;
        break;
      case ChartRec.seriesText: {
        const text = workbook.text(records, 2, 1);
        const named = depth === seriesDepth ? series.at(-1) : undefined;
        if (named) named.name = text;
        else titles.push(text);
        labelDepth = named ? -1 : depth;
        break;
      }
      case ChartRec.objectLink:
        if (labelDepth >= 0 && records.u16(0) === LINKED_TO_TITLE) titles.unshift(titles.pop() ?? "");
        labelDepth = -1;
        break;
      case ChartRec.cache:
        cache = records.u16(0);
        break;
      default:
        if (isCellRecord(records.type)) readCells(records, workbook, { cell });
        else if (!isBof(records.type)) other();
    }
  }
  return { titles, series };
}
