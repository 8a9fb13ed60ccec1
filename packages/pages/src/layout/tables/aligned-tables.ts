// Tables without borders: lines whose parts stand in columns.

import { type Box, enclose } from "../../geometry.js";
import type { Work } from "../../work.js";
import type { Table } from "../blocks.js";
import { isProse, quantile, shareOf } from "../column-evidence.js";
import { type Fragment, GUTTER } from "../fragment.js";
import { hasLeader } from "../leaders.js";
import type { Line } from "../line.js";
import { isBullet, isItemNumber } from "../list-markers.js";
import { endsSentence, startsInMidSentence } from "../paragraphs.js";
import { CELL_GAP } from "../tab-stops.js";
import { groupHeads } from "./group-heads.js";
import { cellOf, tableOf } from "./table-cells.js";
import { type Column, type Row, rowsOf, rulesAcross, WIDEST_LINE_STEP, withColumnsJoined } from "./table-rows.js";

// Distances are in ems.
const WIDEST_ROW_STEP = 4;
const SECTION_STEP = 2.2;
const ALIGNED = 0.35;
const MOST_COLUMNS = 100;
const VALUE = /^(?:[^\p{L}\d]*\d\P{L}*|\p{Sc}|[-–—])$/u;

/** A table, and how many lines it takes; or only how many lines are known to start none. */
export interface TableSearch {
  readonly table?: Table;
  readonly lineCount: number;
  readonly takesLineBefore?: boolean;
}

const NO_TABLE: TableSearch = { lineCount: 1 };

/** The lines of a region, and the page's rules as evidence. */
export interface Surroundings {
  readonly lines: readonly Line[];
  readonly rules: readonly Box[];
  readonly rightToLeft: boolean;
  readonly host: Work;
}

/** Looks for a table whose columns start at `lines[start]`. It may take the line before that, if that `isFree`. */
export function alignedTableAt(start: number, isFree: boolean, around: Surroundings): TableSearch {
  const { lines, rules, rightToLeft } = around;
  if (!hasCells(lines[start] as Line) || standsApart(lines, start)) return NO_TABLE;
  const run = runFrom(lines, start);
  // Justified lines under a table may fit its columns by chance, but seldom with as many parts.
  const uneven = run.findIndex(({ fragments }) => fragments.length > (run[0]?.fragments.length ?? 0));
  for (const { length } of uneven > 2 ? [run, run.slice(0, uneven)] : [run]) {
    const mayBeTable = length > 1 && !isJustifiedText(lines, start, start + length);
    const rows = mayBeTable ? tableRows(run.slice(0, length), around) : undefined;
    if (!rows) continue;
    const cells = rows.map((row) => (rightToLeft ? row.toReversed() : row).map((each) => cellOf(each, rightToLeft)));
    const heads = isFree && !rightToLeft && groupHeads(lines[start - 1] as Line, run[0] as Line, rows, rules);
    return { table: tableOf(heads ? [heads, ...cells] : cells), lineCount: length, takesLineBefore: Boolean(heads) };
  }
  return run.length > 8 ? { lineCount: run.length >> 1 } : NO_TABLE;
}

function tableRows(run: readonly Line[], { rules, rightToLeft, host }: Surroundings): readonly Row[] | undefined {
  if (run.filter(({ fragments }) => fragments.length > 1).length < 2) return undefined;
  const columns = run.reduce<Column[]>((known, line) => withLine(known, line) ?? known, []);
  host.countWork(rules.length + run.length * columns.length * (8 + (columns.length >> 1)));
  const box = enclose(run.flatMap((line) => line.fragments));
  const heights = rulesAcross(box, 1.5 * (run[0] as Line).size, rules);
  const isRuled = heights.length >= 2 && heights.some((y) => y > box.top && y < box.bottom);
  const rows = withColumnsJoined(rowsOf(run, columns, rightToLeft ? columns.length - 1 : 0, heights));
  return isTable(rows, columns, run, isRuled) ? rows : undefined;
}

/** In a narrow justified column, the gaps between words are wide, and those of a few lines may fall under one another. */
function isJustifiedText(lines: readonly Line[], from: number, to: number): boolean {
  const first = lines[from] as Line;
  const { end, size } = first;
  const isFlush = (line: Line | undefined): boolean => line !== undefined && Math.abs(line.end - end) < 0.1 * size;
  const pitch = (lines[from + 1] as Line).baseline - first.baseline;
  const runsOn = (above: Line | undefined, line: Line | undefined): boolean =>
    above !== undefined &&
    line !== undefined &&
    isFlush(above) &&
    Math.abs(line.baseline - above.baseline - pitch) < 0.1 * size &&
    (startsInMidSentence(line) || endsSentence(above));
  // Every space of such a line is as wide as the others.
  if (first.fragments.some(({ text }) => text.includes(" ") || VALUE.test(text))) return false;
  return runsOn(lines[from - 1], first) || runsOn(lines[to - 1], lines[to]);
}

/** As a running head does, which has parts too. */
function standsApart(lines: readonly Line[], at: number): boolean {
  const [line, next, third] = [lines[at] as Line, lines[at + 1], lines[at + 2]];
  const step = (next?.baseline ?? Infinity) - line.baseline;
  if (at > 0 || !next || step < SECTION_STEP * line.size) return false;
  return line.fragments.length !== next.fragments.length || !third || step > 2 * (third.baseline - next.baseline);
}

/** Monospaced lines keep their columns as code. */
function hasCells({ fragments, size, monospaced }: Line): boolean {
  if (fragments.length < 2 || monospaced) return false;
  return fragments.some((each, at) => each.left - (fragments[at - 1]?.right ?? Infinity) >= GUTTER * size);
}

/** The lines from `start` that keep to one set of columns. */
function runFrom(lines: readonly Line[], start: number): Line[] {
  const run: Line[] = [];
  let columns: Column[] | undefined = [];
  let sure = 0;
  for (let at = start; at < lines.length && run.length - sure < 12; at++) {
    const line = lines[at] as Line;
    const above = run.at(-1) ?? line;
    const step = (line.baseline - above.baseline) / line.size;
    if (line.fragments[0]?.block || step > WIDEST_ROW_STEP || Math.abs(Math.log(line.size / above.size)) > 0.3) break;
    const isAlone = line.fragments.length === 1;
    // A heading or a caption parts two tables.
    if (isAlone && run.length > 0 && step > SECTION_STEP && !labelsValues(line, lines[at + 1], columns)) break;
    columns = withLine(columns, line);
    if (!columns) break;
    run.push(line);
    const isWrap =
      sure === run.length - 1 &&
      step < WIDEST_LINE_STEP &&
      (step < 0.9 ||
        line.start > above.start + line.size ||
        above.fragments.length === 1 ||
        /^\p{Ll}/u.test(line.text));
    if (!isAlone || isWrap) sure = run.length;
  }
  return run.slice(0, sure);
}

/** Whether a line in the first column names a group of rows, which go on with values and with no new header. */
function labelsValues(line: Line, next: Line | undefined, columns: readonly Column[]): boolean {
  if (!next || next.bold || line.size !== next.size || line.end > (columns[1]?.left ?? 0)) return false;
  const cells = next.fragments.slice(1);
  return cells.length > 0 && cells.every(({ text }) => !/\p{L}|^(?:19|20)\d\d$/u.test(text));
}

/** The columns, widened for a line; undefined if it would join two of them. */
function withLine(known: readonly Column[], { fragments, size }: Line): Column[] | undefined {
  const columns: Column[] = [];
  let last: Column | undefined;
  let lastIsKnown = false;
  // Both lists are sorted, so they are merged.
  for (let old = 0, added = 0; old < known.length || added < fragments.length; ) {
    const isKnown =
      added === fragments.length ||
      (old < known.length && (known[old] as Column).left <= (fragments[added] as Fragment).left);
    const { left, right } = (isKnown ? known[old++] : fragments[added++]) as Column;
    if (!last || left - last.right >= CELL_GAP * size) {
      last = { left, right };
      columns.push(last);
      lastIsKnown = isKnown;
    } else {
      if (isKnown && lastIsKnown) return undefined;
      last.right = Math.max(last.right, right);
      lastIsKnown ||= isKnown;
    }
  }
  return columns.length > MOST_COLUMNS ? undefined : columns;
}

function isTable(rows: readonly Row[], columns: readonly Column[], run: readonly Line[], isRuled: boolean): boolean {
  const full = rows.filter((row) => row.filter((cell) => cell.length > 0).length > 1).length;
  if (columns.length < 2 || full < 2 || full < 0.6 * rows.length) return false;
  const fragments = run.flatMap((line) => line.fragments);
  const hasHeader = run[0]?.bold === true && run[1]?.bold === false;
  if (full < 3 && !isRuled && !(hasHeader || columns.length >= 4)) return false;
  // The labels of a chart or a diagram are sparse too, but have no words or no header.
  const hasWords = fragments.some(({ text }) => /\p{L}{2}/u.test(text));
  const leastShare = !hasWords ? 0.85 : isRuled || hasHeader ? 0.4 : 0.6;
  if (shareOf(rows.flat(), (cell) => cell.length > 0) < leastShare) return false;
  if (shareOf(run, ({ text }) => hasLeader(text)) > 0.3 && !isRuled) return false;
  if (shareOf(fragments, ({ spans }) => spans.some(({ style }) => style.mathematical)) > 0.4 && !isRuled) return false;

  const byColumn = (rows[0] ?? []).map((_, column) => rows.flatMap((row) => row[column] ?? []));
  const holdsMarkers = (column: Fragment[] = []): boolean =>
    shareOf(column, ({ text }) => isBullet(text) || (columns.length === 2 && isItemNumber(text))) > 0.7;
  if (holdsMarkers(byColumn[0]) || (columns.length === 2 && holdsMarkers(byColumn[1]) && run[0] && run[0].start < 0))
    return false;
  // The numbers of formulas, and the kinds of the entries of a manual, stand in brackets at the margin.
  const isTagged = columns.length === 2 && byColumn[1]?.every(({ text }) => /^[[(].*[\])]$/.test(text));
  if ((isTagged || byColumn.every(isProse)) && !isRuled && !hasHeader) return false;
  // Labels of values are indented to show their groups.
  const inLine = byColumn.slice(1).every(holdsValues) ? [] : byColumn;
  // The gaps of justified lines may fall under one another, but not with the words beside them in line.
  return inLine.every(isAligned) && (isRuled || hasRealGutter(columns, run[0]?.size ?? 0, full));
}

function hasRealGutter(columns: readonly Column[], size: number, rows: number): boolean {
  return columns.some(({ left }, at) => left - (columns[at - 1]?.right ?? Infinity) >= (rows > 4 ? GUTTER : 1) * size);
}

function isAligned(column: readonly Fragment[]): boolean {
  // The head of a column is often set otherwise than its cells.
  const cells = column.length > 3 ? column.slice(1) : column;
  const edges = [({ left }: Box) => left, ({ right }: Box) => right, ({ left, right }: Box) => (left + right) / 2];
  const isInLine = edges.some((edgeOf) => {
    const usual = quantile(cells.map(edgeOf), 0.5);
    return shareOf(cells, (cell) => Math.abs(edgeOf(cell) - usual) < ALIGNED * cell.size) >= 0.6;
  });
  return isInLine || holdsValues(cells);
}

function holdsValues(column: readonly Fragment[]): boolean {
  return shareOf(column, ({ text }) => VALUE.test(text)) >= 0.8;
}
