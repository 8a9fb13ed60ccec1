// The cells of a header: lines that are stacked in one column, and tiers of headers over groups of columns.
import {
  addTo,
  type Column,
  type Entry,
  type EntryLine,
  follows,
  overlap,
  type Sheet,
  type Slot,
  slotOf,
} from "./entries.js";
import { coverage } from "./rulings.js";

/** In ems: how far a header may be from the middle of the columns that it is centred over. */
const OFF_CENTRE = 1;

/** The slots of the first `length` lines, whose rows count from 0. */
export function headerSlots({ lines, columns, borders }: Sheet, length: number): Slot[] {
  const head = lines.slice(0, length);
  for (let at = 0; at + 1 < length; at++) {
    const { entries } = head[at] as EntryLine;
    const below = head.slice(at + 1);
    const byRule = entries.filter((entry) => widenToRule(entry, entries, below, columns));
    const isFree = (border: number): boolean => borders[border]?.uprights.length === 0;
    if (byRule.length === 0 && !widenOverRepeats(entries, below, columns.length))
      widenAroundCentres(entries, below, columns, isFree);
  }

  const slots: Slot[] = [];
  /** For each column, the lowest slot so far, and whether a rule has closed it. */
  const lowest: (Slot | undefined)[] = [];
  const closed: boolean[] = [];
  const parents = new Map<Slot, Slot[]>();
  for (const { entries, ruled } of head) {
    for (const [column, isRuled] of ruled?.entries() ?? []) closed[column] ||= isRuled;
    for (const entry of entries) {
      const above = [...new Set(lowest.slice(entry.from, entry.to + 1))].filter((each) => each !== undefined);
      let [slot] = above;
      if (slot && above.length === 1 && !closed[entry.from] && goesOn(slot, entry, entries)) addTo(slot, entry);
      else {
        slot = slotOf(entry, Math.max(-1, ...above.map(({ firstRow }) => firstRow)) + 1);
        slots.push(slot);
        parents.set(slot, above);
      }
      for (let column = slot.from; column <= slot.to; column++) [lowest[column], closed[column]] = [slot, false];
    }
  }
  // Each reaches down to the next under it.
  const lastRow = slots.reduce((last, { firstRow }) => Math.max(last, firstRow), 0);
  for (const slot of slots) slot.lastRow = lastRow;
  for (const [{ firstRow }, above] of parents)
    for (const each of above) each.lastRow = Math.min(each.lastRow, firstRow - 1);
  return slots;
}

/** Whether an entry is the next line of the slot above it, and not a header of its own under that. */
function goesOn(slot: Slot, entry: Entry, line: readonly Entry[]): boolean {
  if (slot.from === entry.from && slot.to === entry.to) return true;
  const last = slot.entries.at(-1) as Entry;
  const isCentred = Math.abs(last.left + last.right - entry.left - entry.right) < entry.line.size;
  return isCentred && follows(last, entry) && !line.some((other) => other !== entry && overlap(other, slot));
}

/** A short rule under a header shows the columns that it stands for. */
function widenToRule(
  entry: Entry,
  line: readonly Entry[],
  below: readonly EntryLine[],
  columns: readonly Column[],
): boolean {
  const next = below.findIndex(({ entries }) => entries.filter((each) => overlap(each, entry)).length > 1);
  const levels = below.slice(0, next < 0 ? 2 : next + 1).flatMap((each) => each.levels);
  const middle = (entry.left + entry.right) / 2;
  const rule = levels.find(({ from, to }) => from < middle && middle < to);
  if (!rule) return false;
  // A rule that is drawn column by column is one, if no other header stands on it.
  const parts = line.length > 1 ? [rule] : levels.filter(({ at }) => at === rule.at);
  const under = columns.map(({ left, right }) => coverage(parts, left, right) > 0.5);
  const range = { from: Math.min(entry.from, under.indexOf(true)), to: Math.max(entry.to, under.lastIndexOf(true)) };
  if (range.from <= 0 || line.some((other) => other !== entry && overlap(other, range))) return false;
  // The other headers on the rule may start a line lower.
  if (below[0]?.levels.length === 0 && below[0].entries.some((each) => overlap(each, range) && !overlap(each, entry)))
    return false;
  Object.assign(entry, range);
  return true;
}

/** Without rules, a header takes the most columns in whose middle it stands. */
function widenAroundCentres(
  line: readonly Entry[],
  below: readonly EntryLine[],
  columns: readonly Column[],
  isFree: (border: number) => boolean,
): void {
  const heads = line.filter(({ from }) => from > 0);
  const ranges: { from: number; to: number }[] = [];
  for (const [at, head] of heads.entries()) {
    let first = head.from;
    let last = head.to;
    while (first > (ranges.at(-1)?.to ?? 0) + 1 && isFree(first - 1)) first--;
    while (last + 1 < (heads[at + 1]?.from ?? columns.length) && isFree(last)) last++;
    let range = { from: head.from, to: head.to };
    for (let from = head.from, to = head.to; from >= first && to <= last; ) {
      const offset = ((columns[from] as Column).left + (columns[to] as Column).right - head.left - head.right) / 2;
      if (Math.abs(offset) < OFF_CENTRE * head.line.size) range = { from, to };
      if (offset > 0) from--;
      else to++;
    }
    ranges.push(range);
  }
  // The first line of a tall header also stands in the middle of its neighbours, but such lines leave columns out.
  const isTier = ranges.every(({ from, to }, at) => to > from && (at === 0 || from === (ranges[at - 1]?.to ?? 0) + 1));
  for (const [at, head] of heads.entries()) {
    const isStacked = below.some(({ entries }) =>
      entries.some((entry) => overlap(entry, head) && follows(head, entry)),
    );
    const isWhole = isTier && (heads.length > 1 || ranges[0]?.to === columns.length - 1);
    if (head.to > head.from || (isWhole && !isStacked)) Object.assign(head, ranges[at]);
  }
}

/** Where the same headers come again under each of a line's own, those part the columns evenly. */
function widenOverRepeats(line: readonly Entry[], below: readonly EntryLine[], count: number): boolean {
  const heads = line.filter(({ from }) => from > 0);
  if (heads.length < 2 || new Set(heads.map(({ text }) => text)).size < heads.length) return false;
  const texts: string[] = [];
  for (const { entries } of below) for (const { from, text } of entries) texts[from] = text;
  for (let width = 2; width * heads.length < count; width++) {
    const start = count - width * heads.length;
    const isOwn = heads.every(({ from, to }, at) => from >= start + at * width && to < start + (at + 1) * width);
    const repeats =
      texts.length === count && texts.slice(start + width).every((text, at) => text === texts[start + at]);
    if (!isOwn || !repeats) continue;
    for (const [at, head] of heads.entries()) [head.from, head.to] = [start + at * width, start + (at + 1) * width - 1];
    return true;
  }
  return false;
}
