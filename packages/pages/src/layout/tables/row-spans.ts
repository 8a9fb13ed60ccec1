// Cells that reach over several rows: those that the levels pass by, and labels that are centred beside their rows.
import { enclose } from "../../geometry.js";
import { addTo, type Column, type Entry, follows, orderOf, type Sheet, type Slot } from "./entries.js";
import { type Habits, type Row, wraps } from "./rows.js";

/** In ems: how far a label may be from the middle of its rows. */
const OFF_CENTRE = 0.4;
/** And a heading from the middle of its columns, whose cells are wider than their text. */
const HEADING_OFF_CENTRE = 2.5;

/** The slots of the rows, with their numbers counted from `offset`. */
export function bodySlots(sheet: Sheet, rows: readonly Row[], offset: number, habits: Habits): Slot[] {
  const places = rows.map(({ slots }, row) => {
    const own: (Slot | undefined)[] = sheet.columns.map(() => undefined);
    if (slots.length === 1) widenAcrossValues(slots[0] as Slot, sheet);
    for (const slot of slots) own.fill(Object.assign(slot, { firstRow: row, lastRow: row }), slot.from, slot.to + 1);
    return own;
  });
  const levelAbove = (row: number): readonly boolean[] | undefined => rows[row]?.lines[0]?.ruled;
  /** Gives the slot those rows, if no other has them. */
  const stretch = (slot: Slot, first: number, last: number): boolean => {
    const wanted = places.slice(first, last + 1);
    if (wanted.some((own) => own.slice(slot.from, slot.to + 1).some((each) => each && each !== slot))) return false;
    for (const own of wanted) own.fill(slot, slot.from, slot.to + 1);
    [slot.firstRow, slot.lastRow] = [first, last];
    return true;
  };

  for (const column of sheet.columns.keys()) {
    for (let first = 0, last = 0; first < rows.length; first = ++last) {
      while (last + 1 < rows.length && !levelAbove(last + 1)?.[column]) last++;
      if (first === last) continue;
      const isPassedBy = rows.slice(first + 1, last + 1).every(({ lines }) => lines[0]?.ruled);
      const slots: Slot[] = [];
      for (let row = first; row <= last; row++) {
        const slot = places[row]?.[column];
        if (slot?.from !== column) continue;
        const above = slots.at(-1);
        if (
          above?.to === slot.to &&
          above.lastRow === row - 1 &&
          isOneCell(above, slot, rows, isPassedBy && sheet.isGrid, habits)
        ) {
          for (const entry of slot.entries) addTo(above, entry);
          places[row]?.fill(above, slot.from, slot.to + 1);
          above.lastRow = row;
        } else slots.push(slot);
      }

      if (isPassedBy && slots.length === 1 && (sheet.isGrid || column === 0)) stretch(slots[0] as Slot, first, last);
      else if (isPassedBy && sheet.isGrid && slots[0]?.firstRow === first)
        for (const [at, slot] of slots.entries())
          stretch(slot, slot.firstRow, (slots[at + 1]?.firstRow ?? last + 1) - 1);
      else {
        let top = first;
        let isAfterCentred = true;
        for (const [at, slot] of slots.entries()) {
          const end = centredEnd(slot, rows, top, (slots[at + 1]?.firstRow ?? last + 1) - 1, isAfterCentred);
          isAfterCentred = end > top && stretch(slot, top, end);
          if (isAfterCentred) top = end + 1;
          else if (slot.firstRow === top) top = slot.lastRow + 1;
          else break;
        }
      }
    }
  }
  const slots: Slot[] = [];
  for (const [row, own] of places.entries())
    for (const [column, slot] of own.entries()) if (slot?.firstRow === row && slot.from === column) slots.push(slot);
  for (const slot of slots) [slot.firstRow, slot.lastRow] = [slot.firstRow + offset, slot.lastRow + offset];
  return slots;
}

/** Whether the slots of two rows are the lines of one label. */
function isOneCell(above: Slot, slot: Slot, rows: readonly Row[], isBoxed: boolean, habits: Habits): boolean {
  const [last, first] = [above.entries.at(-1) as Entry, slot.entries[0] as Entry];
  const hasOthers = [above.lastRow, slot.firstRow].every((row) => (rows[row] as Row).slots.length > 1);
  const isEarly = (rows[above.firstRow] as Row).slots.some(
    ({ entries }) => orderOf(entries[0] as Entry) > orderOf(first),
  );
  if (habits.isDrawnByCell && follows(last, first) && (isEarly || isBoxed)) return isBoxed || !first.isValue;
  return isBoxed && (!hasOthers || wraps(above, first, undefined, habits));
}

/** The last of the rows from `top` in whose middle the slot stands; -1 if there are none up to `limit`. */
function centredEnd(slot: Slot, rows: readonly Row[], top: number, limit: number, isAfterCentred: boolean): number {
  if (limit === top) return -1;
  const boxOf = (row: number): ReturnType<typeof enclose> =>
    enclose((rows[row] as Row).slots.flatMap((each) => (each.from > slot.to ? each.entries : [])));
  const own = enclose(slot.entries);
  const { size } = (slot.entries[0] as Entry).line;
  const start = boxOf(top).top;
  // Only a label can be told from a cell with empty ones above and below it; any other must stand between two lines.
  const isBetween = slot.entries.every(
    ({ line }) => line.pieces.length === 1 || (rows[slot.firstRow] as Row).lines.length > 1,
  );
  for (let end = slot.lastRow; end <= limit && ((slot.from === 0 && isAfterCentred) || isBetween); end++)
    if (Math.abs(start + boxOf(end).bottom - own.top - own.bottom) < 2 * OFF_CENTRE * size) return end;
  return -1;
}

/** Words that are alone in their row, in the middle of the columns of values or of all, are a heading over those. */
function widenAcrossValues(slot: Slot, { columns, isGrid }: Sheet): void {
  const { left, right, isValue, line } = slot.entries[0] as Entry;
  if (isValue || slot.from === 0 || (isGrid && slot.from === slot.to)) return;
  const end = (columns.at(-1) as Column).right;
  const from = [1, 0].find(
    (at) => Math.abs(left + right - (columns[at] as Column).left - end) < 2 * HEADING_OFF_CENTRE * line.size,
  );
  if (from !== undefined) [slot.from, slot.to] = [from, columns.length - 1];
}
