// Cells that reach over several rows: those that the levels pass by, and labels that are centred beside their rows.
import { type Box, enclose } from "../../geometry.js";
import { addTo, type Column, type Entry, follows, orderOf, type Sheet, type Slot } from "./entries.js";
import type { Habits } from "./habits.js";
import type { Row } from "./rows.js";
import { STARTS_MID_PHRASE, wraps } from "./wraps.js";

/** In ems: how far a label may be from the middle of its rows. */
const OFF_CENTRE = 0.4;
/** And a heading from the middle of its columns, whose cells are wider than their text. */
const HEADING_OFF_CENTRE = 2.5;
/** Words with an edge this near to that of a cell above or under them are in its column. */
const FLUSH = 0.1;

/** Rows that no level parts in one column, and their slots there. */
interface Stack {
  readonly first: number;
  readonly last: number;
  /** Whether levels part all these rows in other columns. */
  readonly isPassedBy: boolean;
  readonly slots: Slot[];
}

/** The slots of the rows, with their numbers counted from `offset`. */
export function bodySlots(sheet: Sheet, rows: readonly Row[], offset: number, habits: Habits): Slot[] {
  const body = new Body(sheet, rows, habits);
  for (const column of sheet.columns.keys()) {
    for (let first = 0, last = 0; first < rows.length; first = ++last) {
      while (last + 1 < rows.length && !rows[last + 1]?.lines[0]?.ruled?.[column]) last++;
      if (first < last) body.stretchAll(body.stackOf(column, first, last));
    }
  }
  const slots: Slot[] = [];
  for (const row of rows) for (const slot of row.slots) if (!body.absorbed.has(slot)) slots.push(slot);
  for (const slot of slots) {
    slot.firstRow += offset;
    slot.lastRow += offset;
  }
  return slots;
}

class Body {
  /** The slots whose text has gone to the ones above them. */
  readonly absorbed = new Set<Slot>();
  /** For each row and column, the slot there. */
  readonly #places: (Slot | undefined)[][];

  constructor(
    readonly sheet: Sheet,
    readonly rows: readonly Row[],
    readonly habits: Habits,
  ) {
    this.#places = rows.map(({ slots }, row) => {
      const places = new Array<Slot | undefined>(sheet.columns.length).fill(undefined);
      if (slots.length === 1) widenHeading(slots[0] as Slot, rows.slice(Math.max(0, row - 1), row + 2), sheet);
      for (const slot of slots) {
        slot.firstRow = slot.lastRow = row;
        places.fill(slot, slot.from, slot.to + 1);
      }
      return places;
    });
  }

  /** The lines of a label that goes on beside the next row become one slot. */
  stackOf(column: number, first: number, last: number): Stack {
    const isPassedBy = this.rows.slice(first + 1, last + 1).every(({ lines }) => lines[0]?.ruled);
    const slots: Slot[] = [];
    for (let row = first; row <= last; row++) {
      const slot = this.#places[row]?.[column];
      if (slot?.from !== column) continue;
      const above = slots.at(-1);
      if (above?.to === slot.to && above.lastRow === row - 1 && this.#isOneCell(above, slot, isPassedBy)) {
        for (const entry of slot.entries) addTo(above, entry);
        this.#places[row]?.fill(above, slot.from, slot.to + 1);
        this.absorbed.add(slot);
        above.lastRow = row;
      } else slots.push(slot);
    }
    return { first, last, isPassedBy, slots };
  }

  #isOneCell(above: Slot, slot: Slot, isPassedBy: boolean): boolean {
    const [last, first] = [above.entries.at(-1) as Entry, slot.entries[0] as Entry];
    const mayGoOn = STARTS_MID_PHRASE.test(first.text) || first.line.pieces.length === 1;
    if (isPassedBy && mayGoOn && !first.isValue && wraps(above, first, undefined, this.habits)) return true;
    if (!this.habits.isDrawnByCell || !follows(last, first)) return false;
    const isLater = ({ entries }: Slot): boolean => orderOf(entries[0] as Entry) > orderOf(first);
    return (isPassedBy && this.sheet.isGrid) || (!first.isValue && this.#row(above.firstRow).slots.some(isLater));
  }

  stretchAll({ first, last, isPassedBy, slots }: Stack): void {
    const limitOf = (at: number): number => (slots[at + 1]?.firstRow ?? last + 1) - 1;
    if (isPassedBy && slots.length === 1 && (this.sheet.isGrid || slots[0]?.from === 0))
      this.#stretch(slots[0] as Slot, first, last);
    else if (isPassedBy && this.sheet.isGrid && slots[0]?.firstRow === first)
      for (const [at, slot] of slots.entries()) this.#stretch(slot, slot.firstRow, limitOf(at));
    else {
      let top = first;
      let isAfterCentred = true;
      for (const [at, slot] of slots.entries()) {
        // Empty cells above and below are as likely, except among labels that are all centred.
        const mayBeCentred: boolean =
          limitOf(at) > top && ((slot.from === 0 && isAfterCentred) || this.#isBetweenLines(slot));
        const end: number = mayBeCentred ? this.#centredEnd(slot, top, limitOf(at)) : -1;
        isAfterCentred = end > top && this.#stretch(slot, top, end);
        if (!isAfterCentred && slot.firstRow > top) break;
        top = slot.lastRow + 1;
      }
    }
  }

  #isBetweenLines({ entries, firstRow }: Slot): boolean {
    return this.#row(firstRow).lines.length > 1 || entries.every(({ line }) => line.pieces.length === 1);
  }

  /** The last of the rows from `top` in whose middle the slot stands; -1 if there are none up to `limit`. */
  #centredEnd(slot: Slot, top: number, limit: number): number {
    const boxOf = (row: number): Box =>
      enclose(
        this.#row(row)
          .slots.filter(({ from }) => from > slot.to)
          .map(({ entries }) => enclose(entries)),
      );
    const own = enclose(slot.entries);
    const tolerance = 2 * OFF_CENTRE * (slot.entries[0] as Entry).line.size;
    const start = boxOf(top).top;
    for (let end = slot.lastRow; end <= limit; end++)
      if (Math.abs(start + boxOf(end).bottom - own.top - own.bottom) < tolerance) return end;
    return -1;
  }

  /** Gives the slot those rows, if no other has them. */
  #stretch(slot: Slot, first: number, last: number): boolean {
    const wanted = this.#places.slice(first, last + 1);
    if (wanted.some((row) => row.slice(slot.from, slot.to + 1).some((each) => each && each !== slot))) return false;
    for (const row of wanted) row.fill(slot, slot.from, slot.to + 1);
    slot.firstRow = first;
    slot.lastRow = last;
    return true;
  }

  #row(at: number): Row {
    return this.rows[at] as Row;
  }
}

/** Words that are alone in their row, in the middle of the columns of values or of all, are a heading over those. */
function widenHeading(slot: Slot, rowsAround: readonly Row[], { columns, isGrid }: Sheet): void {
  const { left, right, isValue, line } = slot.entries[0] as Entry;
  const isCell =
    slot.from === slot.to &&
    (isGrid ||
      rowsAround.some(({ slots }) => slots.some((other) => other !== slot && isFlush(other, left, right, line.size))));
  if (isValue || slot.from === 0 || isCell) return;
  const end = (columns.at(-1) as Column).right;
  const offsetFrom = (first: number): number => Math.abs(left + right - (columns[first] as Column).left - end) / 2;
  const from = [1, 0].find((first) => offsetFrom(first) < HEADING_OFF_CENTRE * line.size);
  if (from !== undefined) [slot.from, slot.to] = [from, columns.length - 1];
}

function isFlush({ entries }: Slot, left: number, right: number, size: number): boolean {
  return entries.some((other) => Math.min(Math.abs(other.left - left), Math.abs(other.right - right)) < FLUSH * size);
}
