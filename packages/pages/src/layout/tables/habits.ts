// What a whole table says about each of its lines: the order in which it is drawn, and how its rows are spaced.
import { quantile, shareOf } from "../column-evidence.js";
import { type Column, type Entry, type EntryLine, follows, orderOf, overlap } from "./entries.js";

/** In a table that is drawn column by column, at least this share of values come right after those above them. */
const DRAWN_DOWN = 0.3;
/** Groups of rows are set further apart, so the usual step is among the smaller ones. */
const USUAL_STEP = 0.25;

export interface Habits {
  readonly columns: readonly Column[];
  /** Whether it is drawn cell after cell, so that the order of drawing shows which lines are of one cell. */
  readonly isDrawnByCell: boolean;
  /** The lines before which all above is drawn and the drawing goes back to the left, with the entry that it goes to. */
  readonly returns: ReadonlyMap<EntryLine, Entry>;
  /** The usual step from the last line of a row to the first of the next, in points. */
  readonly rowStep: number;
}

export function habitsOf(columns: readonly Column[], body: readonly EntryLine[]): Habits {
  const returns = returnsOf(body);
  const isDrawnDown: boolean[] = [];
  for (const [at, { entries }] of body.entries()) {
    const upper = body[at - 1]?.entries.findLast(({ isValue }) => isValue);
    const lower = upper && entries.find((entry) => entry.isValue && overlap(entry, upper));
    if (lower) isDrawnDown.push(follows(upper, lower));
  }
  const isDrawnByCell = returns.size > 0 && shareOf(isDrawnDown, Boolean) < DRAWN_DOWN;
  return { columns, isDrawnByCell, returns, rowStep: rowStepOf(body) };
}

function returnsOf(body: readonly EntryLine[]): Map<EntryLine, Entry> {
  const drawn: Entry[] = [];
  for (const { entries } of body) for (const entry of entries) drawn.push(entry);
  drawn.sort((a, b) => orderOf(a) - orderOf(b));
  const returns = new Map<EntryLine, Entry>();
  let count = 0;
  let latest = -1;
  for (const line of body) {
    const last = drawn[count - 1];
    const next = drawn[count];
    if (last && next && orderOf(last) === latest && next.from < last.from) returns.set(line, next);
    for (const entry of line.entries) latest = Math.max(latest, orderOf(entry));
    count += line.entries.length;
  }
  return returns;
}

/** Wherever the values stand in tall rows, the widest step between two lines of them is the one between the rows. */
function rowStepOf(body: readonly EntryLine[]): number {
  const steps: number[] = [];
  let widest = 0;
  for (let at = 1; at < body.length; at++) {
    const { entries, line } = body[at] as EntryLine;
    widest = Math.max(widest, line.baseline - (body[at - 1] as EntryLine).line.baseline);
    if (entries.length < 2 || entries.some(({ text, from }) => from > 0 && /^[\p{Ll}(]\D*$/u.test(text))) continue;
    steps.push(widest);
    widest = 0;
  }
  return quantile(steps, USUAL_STEP);
}
