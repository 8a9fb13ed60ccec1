// The rows of a table's body. Levels give some borders, and the lines between them show the others.
import { quantile, shareOf } from "../column-evidence.js";

import {
  addTo,
  bandsOf,
  type Column,
  type Entry,
  type EntryLine,
  follows,
  orderOf,
  overlap,
  type Sheet,
  type Slot,
  slotOf,
} from "./entries.js";
import type { Piece } from "./pieces.js";

// Distances are in ems.
/** Lines nearer than this overlap: one holds cells that are centred beside the others. */
const HALF_STEP = 0.85;
/** The lines of one paragraph are no further apart. */
export const WIDEST_LEADING = 1.6;
/** A step that is less than this share of the one between rows is the leading inside a cell. */
const CLOSER = 0.92;
const HANGING_INDENT = 0.3;
/** A line that is broken by hand may end this much sooner than it must. */
const ROOM = 2;
/** In a table that is drawn column by column, at least this share of values come right after those above them. */
const DRAWN_DOWN = 0.3;
const STARTS_MID_PHRASE = /^(?:\p{Ll}|\(|&)/u;
const ENDS_MID_PHRASE = /(?:\p{L}[-‐/,]| (?:&|and|or|of|for|to|in|the|with|by|from))$/u;

export interface Row {
  readonly lines: EntryLine[];
  readonly slots: Slot[];
}

/** What the whole table says about each of its lines. */
export interface Habits {
  readonly columns: readonly Column[];
  /** Whether it is drawn cell after cell, so that the order of drawing shows which lines are of one cell. */
  readonly isDrawnByCell: boolean;
  /** The lines above which all is drawn before the drawing goes back to the left, each with the entry that it goes to. */
  readonly cuts: ReadonlyMap<EntryLine, Entry>;
  /** The usual step down to the first line of a row, in points. */
  readonly rowStep: number;
}

export function habitsOf({ columns }: Sheet, body: readonly EntryLine[]): Habits {
  const steps: number[] = [];
  const stacked: boolean[] = [];
  let widest = 0;
  for (const [at, { entries, line }] of body.entries()) {
    const above = body[at - 1];
    if (!above) continue;
    // Wherever the values stand in a tall row, the widest step between two lines of them is the one between rows.
    widest = Math.max(widest, line.baseline - above.line.baseline);
    if (
      entries.length > 1 &&
      !entries.some(({ text }, index) => index > 0 && STARTS_MID_PHRASE.test(text) && !/\d/.test(text))
    ) {
      steps.push(widest);
      widest = 0;
    }
    const upper = above.entries.findLast(({ isValue }) => isValue);
    const lower = upper && entries.find((entry) => entry.isValue && overlap(entry, upper));
    if (lower) stacked.push(follows(upper, lower));
  }
  const cuts = cutsOf(body);
  const isDrawnByCell = cuts.size > 0 && shareOf(stacked, Boolean) < DRAWN_DOWN;
  return { columns, isDrawnByCell, cuts, rowStep: quantile(steps, 0.25) };
}

function cutsOf(body: readonly EntryLine[]): Map<EntryLine, Entry> {
  const drawnOf = ({ entries }: EntryLine): Entry[] => entries.filter((entry) => orderOf(entry) >= 0);
  const drawn: Entry[] = [];
  for (const line of body) drawn.push(...drawnOf(line));
  drawn.sort((a, b) => orderOf(a) - orderOf(b));
  const cuts = new Map<EntryLine, Entry>();
  let count = 0;
  let latest = -1;
  for (const line of body) {
    const [last, next] = [drawn[count - 1], drawn[count]];
    if (last && next && orderOf(last) === latest && next.from < last.from) cuts.set(line, next);
    for (const entry of drawnOf(line)) [count, latest] = [count + 1, Math.max(latest, orderOf(entry))];
  }
  return cuts;
}

export function rowsOf(sheet: Sheet, body: readonly EntryLine[], habits: Habits): Row[] {
  const bands = bandsOf(body).map((band) => {
    const rows: Row[] = [];
    for (const [at, line] of band.entries()) {
      const row = rows.at(-1);
      if (row && !startsRow(line, row, band[at + 1], habits)) addLine(row, line);
      else rows.push(rowOf([line]));
    }
    return rows;
  });
  // Where levels part most rows, a band is one row unless it has several that each could stand alone.
  const isRuled = bands.length > (sheet.isGrid ? 1 : 2) && shareOf(bands, (rows) => rows.length === 1) >= 0.5;
  return bands.flatMap((rows) => {
    if (rows.length === 1 || !(isRuled || sheet.isGrid)) return rows;
    const labelled = rows.filter(({ slots }) => slots.length > 1 && slots[0]?.from === 0).length;
    const whole = rows.filter(isRecord).length + (!isRuled && labelled > (bands.length > 2 ? 2 : 1) ? labelled : 0);
    const isList = !sheet.isGrid && rows.every(({ slots }) => slots.length > 1 && slots[0]?.from === 0);
    const isDrawnAcross = rows.every(
      ({ lines, slots }) =>
        lines.length === 1 &&
        slots.length > 1 &&
        slots.every(({ entries }, at) => at === 0 || follows(slots[at - 1]?.entries[0] as Entry, entries[0] as Entry)),
    );
    return whole > 1 || isList || (habits.isDrawnByCell && isDrawnAcross)
      ? rows
      : rowOf(rows.flatMap(({ lines }) => lines));
  });
}

/** A row with a label and a value, or with values that are no mere remarks in brackets. */
function isRecord({ slots }: Row): boolean {
  const values = slots.filter(
    ({ from, entries }) => from > 0 && entries.every(({ isValue, text }) => isValue && !text.startsWith("(")),
  );
  const label = slots[0]?.from === 0 ? slots[0].entries[0] : undefined;
  if (label?.pieces.at(-1)?.leads) return true;
  return values.length > 0 && (label ? !STARTS_MID_PHRASE.test(label.text) || values.length > 1 : values.length > 1);
}

function rowOf(lines: readonly EntryLine[]): Row {
  const row: Row = { lines: [], slots: [] };
  for (const line of lines) addLine(row, line);
  return row;
}

function addLine({ lines, slots }: Row, line: EntryLine): void {
  lines.push(line);
  for (const entry of line.entries) {
    const [slot, ...others] = slots.filter((each) => overlap(each, entry));
    if (!slot) slots.push(slotOf(entry, 0));
    else {
      for (const other of others) {
        for (const each of other.entries) addTo(slot, each);
        slots.splice(slots.indexOf(other), 1);
      }
      addTo(slot, entry);
    }
  }
  slots.sort((a, b) => a.from - b.from);
}

function startsRow(current: EntryLine, row: Row, next: EntryLine | undefined, habits: Habits): boolean {
  const { entries, line } = current;
  // The top of a tall cell, whose row has its label further down.
  if (habits.isDrawnByCell && (habits.cuts.get(current)?.line ?? line) !== line) return true;
  const first = entries[0] as Entry;
  const hasLabel = first.from === 0;
  const slots = entries.map((entry) => row.slots.find((slot) => overlap(slot, entry)));
  const above = slots.map((slot) => slot?.entries.at(-1));
  const step = (line.baseline - (row.lines.at(-1) as EntryLine).line.baseline) / line.size;

  const isInCell = habits.isDrawnByCell && entries.some((entry, at) => isDrawnInside(entry, above[at], row));
  const stackedValues = entries.filter(({ isValue }, at) => isValue && slots[at]?.entries[0]?.isValue).length;
  if (stackedValues > (isInCell && !hasLabel ? 1 : 0)) return true;
  // A cell that spans the columns of several is a row to itself.
  if (entries.some((entry) => row.slots.filter((slot) => overlap(slot, entry)).length > 1)) return true;
  if (slots.some((slot, at) => slot && slot === slots[at - 1])) return true;
  if (isInCell) return false;
  // The first line of a label that is centred beside its values.
  if (
    hasLabel &&
    above[0] &&
    next &&
    next.line.baseline - line.baseline < HALF_STEP * line.size &&
    step > HALF_STEP &&
    next.entries.some(({ isValue }) => isValue) &&
    row.slots.length > 1
  )
    return true;
  if (above.every((entry) => !entry))
    return step > (hasLabel || row.slots[0]?.entries[0]?.bold !== first.bold ? HALF_STEP : WIDEST_LEADING);

  const wrapped = entries.map((entry, at) => slots[at] && wraps(slots[at], entry, next, habits));
  if (step < HALF_STEP && !wrapped.includes(false)) return false;
  if (!hasLabel)
    return entries.length === 1
      ? (first.isValue && !wrapped[0]) || (first.bold !== above[0]?.bold && step > WIDEST_LEADING)
      : !wrapped.includes(true) || (wrapped.includes(undefined) && !wrapped[0]);
  if (!wrapped[0]) return true;
  return entries.length > 1 && row.slots.length > 1 && !wrapped.every((each) => each !== false);
}

/** Whether an entry was drawn before the row was finished: right after the line above it, or before all the rest. */
function isDrawnInside(entry: Entry, above: Entry | undefined, { slots }: Row): boolean {
  const isEarlier = ({ entries }: Slot): boolean => orderOf(entry) < orderOf(entries[0] as Entry);
  return above ? follows(above, entry) && slots.some(isEarlier) : slots.every(isEarlier);
}

/** Whether an entry reads as the next line of a cell. */
export function wraps(slot: Slot, entry: Entry, next: EntryLine | undefined, { columns, rowStep }: Habits): boolean {
  const [start, above] = [slot.entries[0] as Entry, slot.entries.at(-1) as Entry];
  const { size, baseline } = entry.line;
  const step = baseline - above.line.baseline;
  if (step > WIDEST_LEADING * size || above.text.endsWith(":") || (above.pieces.at(-1) as Piece).leads) return false;
  if (above.bold && !entry.bold && !STARTS_MID_PHRASE.test(entry.text)) return false;
  if (step < CLOSER * rowStep && (entry.bold === above.bold || !entry.bold)) return true;
  if (above.isValue || entry.bold !== above.bold) return false;
  if (ENDS_MID_PHRASE.test(above.text)) return true;
  // A label that is centred beside its values has as many lines above them as below.
  const [below] = next?.entries ?? [];
  if (
    below &&
    follows(above, entry) &&
    follows(entry, below) &&
    entry.line.pieces.length > 1 &&
    above.line.pieces.length === 1 &&
    Math.abs(above.left - entry.left) < HANGING_INDENT * size &&
    Math.abs(below.line.baseline - baseline - step) < 0.1 * size
  )
    return true;

  const column = columns[above.to] as Column;
  const wordWidth = ((entry.right - entry.left) * `${entry.text} `.indexOf(" ")) / entry.text.length;
  // The items of a group may start in lower case too, under a label that leaves room for them.
  const hasRoom =
    entry.from === 0 && above.line.pieces.length === 1 && above.right + wordWidth + ROOM * size < column.right;
  if (STARTS_MID_PHRASE.test(entry.text) && !/^\p{Ll}/u.test(start.text) && !hasRoom) return true;
  const isFull =
    above.text.includes(" ") &&
    above.right - above.left + wordWidth + size / 3 >
      column.right - Math.max(column.left, start.left - (start.right < column.right - size ? 0 : Infinity));
  const following = next?.entries.find((each) => overlap(each, entry));
  // The items under the label of a group are indented too, but then there is another.
  const hangs =
    entry.left > start.left + HANGING_INDENT * size &&
    !(following && following.left > entry.left - HANGING_INDENT * size && (next?.entries.length ?? 0) > 1);
  return isFull && (hangs || (STARTS_MID_PHRASE.test(entry.text) && above.text.split(" ").length > 2));
}
