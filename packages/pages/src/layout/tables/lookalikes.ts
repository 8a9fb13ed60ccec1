// Tells tables from what else stands in rows and columns.
import type { Drawing } from "../../drawing.js";
import { isProse, quantile, shareOf } from "../column-evidence.js";
import { isChart } from "./charts.js";
import { isDrawnAt } from "./columns.js";
import type { Entry } from "./entries.js";
import { isUnderRule } from "./header-lines.js";
import type { Piece, PieceLine } from "./pieces.js";
import { isRuled } from "./region.js";
import type { Structure } from "./structure.js";
import { isNumberedHeading } from "./text-lookalikes.js";
import { WIDEST_LEADING } from "./wraps.js";

/** In ems: edges this near are in line. */
const IN_LINE = 0.35;
const FLUSH = 0.1;
/** Boxes with more lines of text than this, on average, are frames. */
const TALLEST_CELL = 20;
/** Rows of more lines than this, on average, are paragraphs. */
const PARAGRAPH_LINES = 1.4;

interface Candidate extends Structure {
  readonly drawing: Drawing;
  readonly entries: readonly Entry[];
  /** The first entry of each cell of the body, by column. */
  readonly columns: readonly (readonly Entry[])[];
  /** How many rows have two cells or more, the header's included. */
  readonly fullRows: number;
  /** Whether it has a grid, or rules across it of which one runs between its lines. */
  readonly isRuled: boolean;
  /** Whether most columns have a header. */
  readonly isHeaded: boolean;
  /** Whether a column other than the first holds numbers. */
  readonly hasValues: boolean;
}

/** Whether a structure is a table. Rules and a header together outweigh most signs of other things. */
export function isTable(structure: Structure, drawing: Drawing): boolean {
  const candidate = candidateOf(structure, drawing);
  const isShown = candidate.region.isGrid || (candidate.isRuled && candidate.isHeaded);
  const tests = [isTooSmall, isSparse, isFramedProse, isChart];
  if (!isShown) tests.push(isRunningText, isJustified, isByline, isRagged);
  return !tests.some((test) => test(candidate));
}

function candidateOf(structure: Structure, drawing: Drawing): Candidate {
  const { sheet, rows, headerRows, region, slots } = structure;
  const all = sheet.columns.map((): Entry[] => []);
  for (const row of rows) for (const { from, entries } of row.slots) all[from]?.push(entries[0] as Entry);
  const columns = all.filter(({ length }) => length > 0);
  const entries: Entry[] = [];
  for (const line of sheet.lines) for (const entry of line.entries) entries.push(entry);
  const hasRules = isRuled(region);
  const heads = slots.filter(({ lastRow }) => lastRow === headerRows - 1).map(({ entries }) => entries[0] as Entry);
  return {
    region,
    sheet,
    slots,
    headerRows,
    rows,
    drawing,
    entries,
    columns,
    fullRows: Math.sign(headerRows) + rows.filter((row) => row.slots.length > 1).length,
    isRuled: hasRules,
    isHeaded:
      heads.length >= Math.max(2, 0.6 * columns.length) &&
      shareOf(heads, ({ text }) => /[\p{L}\d]/u.test(text)) > 0.5 &&
      !isNumberedHeading(region.lines[0] as PieceLine) &&
      (hasRules ||
        heads.some(({ bold }) => bold) ||
        columns.some((column) => shareOf(column, ({ isValue }) => isValue) > 0.5 && column !== columns[0])),
    hasValues: columns.slice(1).some((column) => column.length > 1 && holdsValues(column)),
  };
}

function holdsValues(column: readonly Entry[]): boolean {
  return shareOf(column, (entry) => entry.isValue) >= 0.7 && column.some(({ text }) => /\d/.test(text));
}

/** Two lines in parts are mostly a running head and what follows it, or two headings. */
function isTooSmall({ fullRows, isRuled, isHeaded, columns, rows, hasValues, region, sheet }: Candidate): boolean {
  if (region.isGrid) return rows.length === 0 || fullRows < (rows.length > 2 ? 1 : 2);
  if (fullRows < Math.max(2, (hasValues || isRuled ? 0.35 : 0.75) * rows.length)) return true;
  if (fullRows > 2 || (isRuled && isHeaded)) return false;
  const isFull = rows.every(({ slots }) => slots.length >= columns.length - 1);
  const isLabelled = isHeaded && sheet.lines[0]?.entries.every(({ bold, text }) => bold || text.endsWith(":"));
  return !(
    isFull &&
    columns.length > 2 &&
    (isLabelled || hasValues || (isHeaded && columns.slice(1).every(holdsValues)))
  );
}

/** The boxes of a diagram are mostly empty, or have text across their sides. */
function isSparse({ slots, rows, headerRows, sheet, isRuled, isHeaded, entries }: Candidate): boolean {
  const used = new Set(slots.map(({ from }) => from)).size;
  const isCrossed = ({ left, right, line }: Entry): boolean =>
    sheet.borders.some(
      (border) => border.at > left + line.size && border.at < right - line.size && isDrawnAt(border, line),
    );
  const least = isHeaded && isRuled ? 0.15 : isRuled || isHeaded ? 0.3 : 0.55;
  return used < 2 || slots.length < least * (rows.length + headerRows) * used || shareOf(entries, isCrossed) > 0.2;
}

function proseColumns({ sheet, entries }: Candidate): boolean[] {
  return sheet.columns.map((_, column) =>
    isProse(entries.filter(({ from }) => from === column).map(({ pieces }) => (pieces[0] as Piece).source)),
  );
}

/** Panels side by side in frames, or the columns of a page between the rules of its head and foot. */
function isFramedProse(candidate: Candidate): boolean {
  const { region, sheet, hasValues } = candidate;
  const isTall = sheet.lines.length > TALLEST_CELL * (sheet.lines.filter(isUnderRule).length + 1);
  return isTall && !hasValues && (region.isGrid || proseColumns(candidate).every(Boolean));
}

/** Columns of prose; or paragraphs with terms, headings or notes beside them. */
function isRunningText(candidate: Candidate): boolean {
  const { sheet, isRuled, isHeaded, hasValues, rows, columns } = candidate;
  if (hasValues) return false;
  const prose = proseColumns(candidate);
  if (prose.every(Boolean)) return true;
  const isEachRowRuled = isRuled && sheet.lines.filter(({ ruled }) => ruled).length >= rows.length - 1;
  const isFull = rows.length > 1 && rows.every(({ slots }) => slots.length > (isHeaded ? 1 : 2));
  if (isEachRowRuled || isFull || (isHeaded && columns.length > 2)) return false;
  const isTall = sheet.lines.length > PARAGRAPH_LINES * rows.length;
  return columns.length > 2
    ? prose[0] || sheet.lines.length > 2 * PARAGRAPH_LINES * rows.length
    : isTall || (prose.includes(true) && !isHeaded);
}

/** The gaps of justified lines may fall under one another, but not with the words beside them in line. */
function isRagged({ columns, sheet, fullRows, region, hasValues, isHeaded }: Candidate): boolean {
  const { size } = region.lines[0] as PieceLine;
  const widest = Math.max(...sheet.columns.map(({ left }, at) => left - (sheet.columns[at - 1]?.right ?? Infinity)));
  const hasColons = columns[0]?.every(({ text }) => text.endsWith(":"));
  if (!hasValues && !isHeaded && !hasColons && widest < (fullRows > 4 ? 0.5 : 1) * size) return true;
  const isAligned = (column: readonly Entry[]): boolean =>
    holdsValues(column) ||
    [0, 0.5, 1].some((share) => {
      const edges = column.map(({ left, right }) => left + share * (right - left));
      const usual = quantile(edges, 0.5);
      return shareOf(edges, (edge) => Math.abs(edge - usual) < IN_LINE * size) >= 0.6;
    });
  const [labels = [], ...others] = columns;
  // The labels of values are indented to show their groups.
  return shareOf(others, isAligned) < 0.75 || (!isAligned(labels) && !others.every(holdsValues));
}

/** The lines of a narrow justified column may have two words each. The paragraph then goes on between the same edges. */
function isJustified({ region: { lines, neighbours }, hasValues, isHeaded }: Candidate): boolean {
  const edgesOf = ({ pieces }: PieceLine): number[] => [(pieces[0] as Piece).left, (pieces.at(-1) as Piece).right];
  const goesOn = (line: PieceLine, other: PieceLine | undefined): boolean =>
    other !== undefined &&
    Math.abs(other.baseline - line.baseline) < WIDEST_LEADING * line.size &&
    edgesOf(line).every((edge, at) => Math.abs(edge - (edgesOf(other)[at] as number)) < FLUSH * line.size);
  return (
    !hasValues &&
    !isHeaded &&
    (goesOn(lines[0] as PieceLine, neighbours[0]) || goesOn(lines.at(-1) as PieceLine, neighbours[1]))
  );
}

/** The authors of a paper, each centred over an address. */
function isByline({ columns: [first = []], entries, hasValues }: Candidate): boolean {
  const isCentred =
    shareOf(first, ({ left, line }) => Math.abs(left - (first[0] as Entry).left) < IN_LINE * line.size) < 1;
  return !hasValues && isCentred && entries.some(({ from, text }) => from === 0 && text.includes("@"));
}
