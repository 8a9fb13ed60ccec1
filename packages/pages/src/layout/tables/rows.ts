// The rows of a table's body. Levels give some borders, and the lines between them show the others.
import { shareOf } from "../column-evidence.js";
import { addTo, bandsOf, type Entry, type EntryLine, follows, orderOf, overlap, type Slot, slotOf } from "./entries.js";
import type { Habits } from "./habits.js";
import { roomAfter, STARTS_MID_PHRASE, WIDEST_LEADING, wraps } from "./wraps.js";

/** In ems. Lines nearer than this overlap: one holds cells that are centred beside the others. */
const HALF_STEP = 0.85;

export interface Row {
  readonly lines: EntryLine[];
  /** From the left. */
  readonly slots: Slot[];
}

export function rowsOf(body: readonly EntryLine[], isGrid: boolean, habits: Habits): Row[] {
  const bands = bandsOf(body).map((band) => rowsIn(band, habits));
  const isEachRowRuled = bands.length > (isGrid ? 1 : 2) && shareOf(bands, ({ length }) => length === 1) >= 0.5;
  const all: Row[] = [];
  for (const rows of bands) {
    const isOne = rows.length > 1 && (isEachRowRuled || isGrid) && !areSeveral(rows, isGrid, isEachRowRuled, habits);
    for (const row of isOne ? [rowOf(rows.flatMap(({ lines }) => lines))] : rows) all.push(row);
  }
  return all;
}

function rowsIn(band: readonly EntryLine[], habits: Habits): Row[] {
  const rows: Row[] = [];
  for (const [at, line] of band.entries()) {
    const row = rows.at(-1);
    if (row && !startsRow(line, row, band[at + 1], habits)) addLine(row, line);
    else rows.push(rowOf([line]));
  }
  return rows;
}

/** A ruled band is one row, unless it has several with values, or with labels that are not broken for want of room. */
function areSeveral(rows: readonly Row[], isGrid: boolean, isEachRowRuled: boolean, { columns }: Habits): boolean {
  // Accounts rule off their rows, but not the labels of the groups above them.
  if (isGrid ? rows.filter(isRecord).length > 1 : rows.findLastIndex(isRecord) > 0) return true;
  const labels = rows
    .filter(({ slots }) => slots.length > 1 && slots[0]?.from === 0)
    .map(({ slots }) => slots[0]?.entries[0] as Entry);
  if (isEachRowRuled && labels.length < Math.max(3, rows.length)) return false;
  return (
    (!isEachRowRuled && labels.length > 3) ||
    labels.slice(1).some((label, at) => roomAfter(labels[at] as Entry, label, columns) > 0)
  );
}

/** A row with a leader, a label and a value, or several values that are no mere remarks in brackets. */
function isRecord({ slots }: Row): boolean {
  const label = slots[0]?.from === 0 ? slots[0].entries[0] : undefined;
  const values = slots.filter(({ from, entries }) => from > 0 && entries.every(({ isValue }) => isValue));
  if (label?.pieces.at(-1)?.leads || (label && values.length > 0 && !STARTS_MID_PHRASE.test(label.text))) return true;
  return values.filter(({ entries }) => !entries[0]?.text.startsWith("(")).length > 1;
}

function rowOf(lines: readonly EntryLine[]): Row {
  const row: Row = { lines: [], slots: [] };
  for (const line of lines) addLine(row, line);
  return row;
}

function addLine({ lines, slots }: Row, line: EntryLine): void {
  const isFirst = lines.push(line) === 1;
  for (const entry of line.entries) {
    const at = isFirst ? -1 : slots.findIndex(({ to }) => to >= entry.from);
    const slot = slots[at];
    if (!slot) slots.push(slotOf(entry, 0));
    else if (slot.from > entry.to) slots.splice(at, 0, slotOf(entry, 0));
    else {
      while ((slots[at + 1]?.from ?? Infinity) <= entry.to)
        for (const each of (slots.splice(at + 1, 1)[0] as Slot).entries) addTo(slot, each);
      addTo(slot, entry);
    }
  }
}

/** The signs are weighed from the surest down: values, spans, the order of drawing, and then spacing and words. */
function startsRow(current: EntryLine, row: Row, next: EntryLine | undefined, habits: Habits): boolean {
  const { entries, line } = current;
  const first = entries[0] as Entry;
  const hasLabel = first.from === 0;
  /** For each entry, the slot of the row that is above it. */
  const slots = entries.map((entry) => row.slots.find((slot) => overlap(slot, entry)));
  const step = (line.baseline - (row.lines.at(-1) as EntryLine).line.baseline) / line.size;

  const isInCell = habits.isDrawnByCell && entries.some((entry, at) => isDrawnInside(entry, slots[at], row));
  const stackedValues = entries.filter(({ isValue }, at) => isValue && slots[at]?.entries[0]?.isValue).length;
  if (stackedValues > (isInCell && !hasLabel ? 1 : 0)) return true;
  if (spansOtherwise(entries, slots, row) || isTopOfTallCell(current, habits)) return true;
  if (isInCell) return false;
  if (slots[0] && hasLabel && step > HALF_STEP && row.slots.length > 1 && hasCentredValues(current, next)) return true;
  // The line fills the cells that the row has left empty: it is centred beside them, or has the values of its label.
  if (slots.every((slot) => !slot)) return step > (hasLabel ? HALF_STEP : WIDEST_LEADING);

  const wrapped = entries.map((entry, at) => slots[at] && wraps(slots[at], entry, next, habits));
  if (step < HALF_STEP && !wrapped.includes(false)) return false;
  if (hasLabel) return !wrapped[0] || (row.slots.length > 1 && wrapped.includes(false));
  // Without a label, lone words are one more paragraph of their cell, but several cells are a row under a shared label.
  if (entries.length === 1) return !wrapped[0] && (first.isValue || slots[0]?.entries[0]?.isValue === true);
  return !wrapped.includes(true);
}

/** Whether an entry was drawn before the row was finished: right after the line above it, or before all the rest. */
function isDrawnInside(entry: Entry, slot: Slot | undefined, { slots }: Row): boolean {
  const isEarlier = ({ entries }: Slot): boolean => orderOf(entry) < orderOf(entries[0] as Entry);
  return slot ? follows(slot.entries.at(-1) as Entry, entry) && slots.some(isEarlier) : slots.every(isEarlier);
}

/** Whether one entry is under several slots, or several are under one, as at the heading of a group. */
function spansOtherwise(entries: readonly Entry[], slots: readonly (Slot | undefined)[], row: Row): boolean {
  return slots.some((slot, at) => {
    const entry = entries[at] as Entry;
    return slot && (slot === slots[at - 1] || row.slots.some((other) => other !== slot && overlap(other, entry)));
  });
}

/** The drawing goes on from the row above to a label further down, which is centred or at the foot of its row. */
function isTopOfTallCell(line: EntryLine, { isDrawnByCell, returns }: Habits): boolean {
  return isDrawnByCell && (returns.get(line)?.line ?? line.line) !== line.line;
}

/** Whether values come half a line under this one, as they do beside a label of two lines. */
function hasCentredValues({ line }: EntryLine, next: EntryLine | undefined): boolean {
  if (!next || next.line.baseline - line.baseline > HALF_STEP * line.size) return false;
  return next.entries.some(({ isValue }) => isValue);
}
