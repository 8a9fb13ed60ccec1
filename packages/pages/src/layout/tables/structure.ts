// From a region to its cells, in the same way whether rules or alignment found it.
import type { Work } from "../../work.js";
import { bordersOf } from "./columns.js";
import { type Sheet, type Slot, sheetOf } from "./entries.js";
import { habitsOf } from "./habits.js";
import { headerSlots } from "./header-cells.js";
import { headerLength } from "./header-lines.js";
import type { Region } from "./region.js";
import { bodySlots } from "./row-spans.js";
import { type Row, rowsOf } from "./rows.js";

/** Lines times columns. A region with more is a drawing. */
const MAX_PLACES = 40_000;
/** In steps of work. */
const COST_OF_A_PLACE = 64;

export interface Structure {
  readonly region: Region;
  readonly sheet: Sheet;
  readonly slots: readonly Slot[];
  readonly headerRows: number;
  /** Those under the header. */
  readonly rows: readonly Row[];
}

export function structureOf(region: Region, work: Work): Structure | undefined {
  const borders = bordersOf(region);
  if (borders.length === 0 || borders.length * region.lines.length > MAX_PLACES) return undefined;
  work.countWork(COST_OF_A_PLACE * borders.length * region.lines.length);
  const sheet = sheetOf(region, borders);
  const length = headerLength(sheet);
  const header = headerSlots(sheet, length);
  const headerRows = header.reduce((count, { lastRow }) => Math.max(count, lastRow + 1), 0);
  const body = sheet.lines.slice(length);
  const habits = habitsOf(sheet.columns, body);
  const rows = rowsOf(body, sheet.isGrid, habits);
  return { region, sheet, slots: header.concat(bodySlots(sheet, rows, headerRows, habits)), headerRows, rows };
}
