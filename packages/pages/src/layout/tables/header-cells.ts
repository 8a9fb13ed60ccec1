// The cells of a header: lines that are stacked in one column, and tiers of headers over groups of columns.
import { addTo, type Entry, follows, type Sheet, type Slot, slotOf } from "./entries.js";
import { widenSpanningHeaders } from "./header-spans.js";

/** The slots of the first `length` lines, whose rows count from 0. */
export function headerSlots(sheet: Sheet, length: number): Slot[] {
  widenSpanningHeaders(sheet, length);
  /** For each column, the lowest slot so far, and whether a rule has closed it. */
  const lowest: (Slot | undefined)[] = [];
  const closed: boolean[] = [];
  const parents = new Map<Slot, Slot[]>();
  let lastRow = 0;
  for (const { entries, ruled } of sheet.lines.slice(0, length)) {
    for (const [column, isRuled] of ruled?.entries() ?? []) closed[column] ||= isRuled;
    for (const entry of entries) {
      const above = [...new Set(lowest.slice(entry.from, entry.to + 1))].filter((each) => each !== undefined);
      let [slot] = above;
      if (slot && above.length === 1 && !closed[entry.from] && goesOn(slot, entry)) addTo(slot, entry);
      else {
        slot = slotOf(entry, Math.max(-1, ...above.map(({ firstRow }) => firstRow)) + 1);
        lastRow = Math.max(lastRow, slot.firstRow);
        parents.set(slot, above);
      }
      for (let column = slot.from; column <= slot.to; column++) [lowest[column], closed[column]] = [slot, false];
    }
  }
  // Each reaches down to the next under it.
  for (const slot of parents.keys()) slot.lastRow = lastRow;
  for (const [{ firstRow }, above] of parents)
    for (const each of above) each.lastRow = Math.min(each.lastRow, firstRow - 1);
  return [...parents.keys()];
}

/** Whether an entry is the next line of the slot above it, and not a header of its own under that. */
function goesOn(slot: Slot, entry: Entry): boolean {
  if (slot.from === entry.from && slot.to === entry.to) return true;
  // The short last line of a spanning header.
  const last = slot.entries.at(-1) as Entry;
  const isCentred = Math.abs(last.left + last.right - entry.left - entry.right) < entry.line.size;
  return isCentred && follows(last, entry);
}
