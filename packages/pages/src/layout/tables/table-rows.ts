// Which lines of a table without a grid make one row.
import { indexIn } from "../../binary-search.js";
import type { Box } from "../../geometry.js";
import { quantile } from "../column-evidence.js";
import type { Fragment } from "../fragment.js";
import type { Line } from "../line.js";

/** In ems. */
export const WIDEST_LINE_STEP = 1.5;
const CURRENCY = /^\p{Sc}$/u;

export interface Column {
  left: number;
  right: number;
}

/** For each column, the fragments there. */
export type Row = Fragment[][];

/** The heights of the rules that run most of the way across `box`, whole or in pieces, from the top. */
export function rulesAcross({ left, top, right, bottom }: Box, margin: number, rules: readonly Box[]): number[] {
  const lengths = new Map<number, number>();
  for (const rule of rules) {
    if (rule.top !== rule.bottom || rule.top < top - margin || rule.top > bottom + margin) continue;
    const length = Math.min(rule.right, right) - Math.max(rule.left, left);
    if (length > 0) lengths.set(Math.round(rule.top), (lengths.get(Math.round(rule.top)) ?? 0) + length);
  }
  return [...lengths].flatMap(([y, length]) => (length > 0.7 * (right - left) ? y : [])).sort((a, b) => a - b);
}

/** A row takes the lines onto which its cells wrap. `heights` are those of the rules across the table. */
export function rowsOf(
  run: readonly Line[],
  columns: readonly Column[],
  firstColumn: number,
  heights: readonly number[],
): Row[] {
  const steps = run.map((line, at) => (line.baseline - (run[at - 1]?.baseline ?? -Infinity)) / line.size);
  const rowStep = quantile(steps.slice(1), 0.8);
  const isUnderRule = run.map(
    ({ baseline }, at) => (heights[indexIn(heights, run[at - 1]?.baseline ?? Infinity) + 1] ?? Infinity) < baseline,
  );
  const ruledSteps = steps.filter((_, at) => isUnderRule[at]);
  // Where rules part the rows, lines that are closer than any ruled pair are of one row, unless they have values.
  const wrapStep = ruledSteps.length > 1 ? Math.min(WIDEST_LINE_STEP, 0.95 * quantile(ruledSteps, 0)) : 0;
  const mostLines = run.length <= 4 * (ruledSteps.length + 1);
  const rows: Row[] = [];
  for (const [at, line] of run.entries()) {
    const cells = columns.map(({ left, right }) =>
      line.fragments.filter((each) => each.left >= left && each.left <= right),
    );
    const above = rows.at(-1);
    const step = steps[at] as number;
    const isInRuledRow = mostLines && step < wrapStep && line.fragments.every(({ text }) => /\p{L}{2}/u.test(text));
    if (!above || isUnderRule[at] || !(isInRuledRow || wraps(cells, above, step, rowStep, firstColumn)))
      rows.push(cells);
    else for (const [column, cell] of cells.entries()) above[column]?.push(...cell);
  }
  return rows;
}

function wraps(cells: Row, above: Row, step: number, rowStep: number, firstColumn: number): boolean {
  // Cells that are centred in a tall row stand between its lines.
  if (step < 0.9) return true;
  if (step > WIDEST_LINE_STEP) return false;
  const filled = cells.flatMap((cell, column) => (cell[0] ? [{ text: cell[0].text, column }] : []));
  const isCloser = step < 0.9 * rowStep;
  const isPartial = filled.length < cells.length;
  if (isCloser && filled.every(({ column }) => above[column]?.length === 0)) return true;
  if (filled.some(({ text, column }) => above[column]?.length === 0 || !/\p{L}/u.test(text)))
    return isCloser && isPartial;
  const goesOn = filled.every(({ text }) => /^[\p{Ll}(]/u.test(text));
  if (cells[firstColumn]?.length === 0) return isCloser || goesOn || filled.length === 1;
  return isPartial ? isCloser || (goesOn && filled.length === 1) : isCloser && goesOn;
}

/** The rows, with those neighbouring columns joined that are one to the eye. */
export function withColumnsJoined(rows: readonly Row[]): readonly Row[] {
  // A centred heading may stand wholly beside its numbers.
  const isLoneHead = ([head, ...body]: Row): boolean =>
    Boolean(head?.length) && body.every(({ length }) => length === 0);
  const isHeadless = ([head, ...body]: Row): boolean =>
    head?.length === 0 && body.some((cell) => cell.some(({ text }) => /\d/.test(text)));
  // Accounts set the sign of a currency at the left edge of a cell.
  const holdsSigns = (column: Row): boolean => column.every((cell) => cell.every(({ text }) => CURRENCY.test(text)));
  const headed = joined(rows, (left, right) => rows.length > 2 && isLoneHead(left) && isHeadless(right));
  return joined(headed, holdsSigns);
}

function joined(rows: readonly Row[], belongTogether: (left: Row, right: Row) => boolean): readonly Row[] {
  let result = rows;
  const columnAt = (at: number): Row => result.map((row) => row[at] ?? []);
  for (let at = 0; at + 1 < (result[0]?.length ?? 0); at++) {
    if (belongTogether(columnAt(at), columnAt(at + 1)))
      result = result.map((row) => row.toSpliced(at, 2, row.slice(at, at + 2).flat()));
  }
  return result;
}
