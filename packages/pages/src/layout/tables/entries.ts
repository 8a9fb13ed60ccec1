// Puts the pieces of each line into columns.
import { indexIn } from "../../binary-search.js";
import { type Box, enclose } from "../../geometry.js";
import { type Border, isDrawnAt } from "./columns.js";
import { isValue, type Piece, type PieceLine } from "./pieces.js";
import { levelsUnder, type Region } from "./region.js";
import { coverage, type Ruling } from "./rulings.js";

/** A level that runs along this share of a column's text is a border of its cells. */
const RULED_SHARE = 0.7;

/** What one line has in one cell. */
export interface Entry extends Box {
  readonly pieces: readonly Piece[];
  readonly line: PieceLine;
  readonly text: string;
  readonly isValue: boolean;
  readonly bold: boolean;
  /** Its first column and its last. */
  from: number;
  to: number;
}

export interface EntryLine {
  readonly line: PieceLine;
  readonly entries: readonly Entry[];
  /** The levels between it and the line above. */
  readonly levels: readonly Ruling[];
  /** For each column, whether they are a border there. Undefined if they are in none. */
  readonly ruled: readonly boolean[] | undefined;
}

/** How far the text of a column reaches. */
export interface Column {
  left: number;
  right: number;
}

export interface Sheet {
  readonly lines: readonly EntryLine[];
  readonly columns: readonly Column[];
  readonly borders: readonly Border[];
  readonly isGrid: boolean;
}

export function sheetOf({ lines, levels, box, isGrid }: Region, borders: readonly Border[]): Sheet {
  const places = borders.map(({ at }) => at);
  const entries = lines.map((line) => entriesOf(line, borders, places));
  const columns = [box, ...borders].map((): Column => ({ left: Infinity, right: -Infinity }));
  for (const own of entries) {
    for (const { from, to, left, right } of own) {
      const column = columns[from] as Column;
      if (from === to && left < column.left) column.left = left;
      if (from === to && right > column.right) column.right = right;
    }
  }
  for (const [at, { left, right }] of columns.entries())
    if (!(left < right)) columns[at] = { left: places[at - 1] ?? box.left, right: places[at] ?? box.right };

  const all = lines.map((line, at): EntryLine => {
    const above = at > 0 ? levelsUnder(lines[at - 1] as PieceLine, line, levels) : [];
    const ruled = above.length > 0 ? columns.map(({ left, right }) => coverage(above, left, right) > RULED_SHARE) : [];
    return { line, entries: entries[at] as Entry[], levels: above, ruled: ruled.includes(true) ? ruled : undefined };
  });
  if (isGrid) for (const band of bandsOf(all)) widenToUprights(band, borders);
  return { lines: all, columns, borders, isGrid };
}

function entriesOf(line: PieceLine, borders: readonly Border[], places: readonly number[]): Entry[] {
  const groups: { pieces: Piece[]; from: number; to: number }[] = [];
  for (const piece of line.pieces) {
    const inset = Math.min(0.1 * piece.size, (piece.right - piece.left) / 2);
    const [first, last] = [indexIn(places, piece.left + inset) + 1, indexIn(places, piece.right - inset) + 1];
    // Text that overflows its cell does not take the next.
    let from = indexIn(places, (piece.left + piece.right) / 2) + 1;
    let to = from;
    while (from > first && !isDrawnAt(borders[from - 1] as Border, line)) from--;
    while (to < last && !isDrawnAt(borders[to] as Border, line)) to++;
    const group = groups.at(-1);
    if (group && group.to >= from) {
      group.pieces.push(piece);
      group.to = Math.max(group.to, to);
    } else groups.push({ pieces: [piece], from, to });
  }
  return groups.map(({ pieces, from, to }) => {
    const only = pieces.length === 1 ? pieces[0] : undefined;
    const { left, top, right, bottom } = only ?? enclose(pieces);
    const text = only?.text ?? pieces.map((piece) => piece.text).join(" ");
    const bold = pieces.some((piece) => piece.bold);
    return { left, top, right, bottom, pieces, line, text, isValue: only?.isValue ?? isValue(text), bold, from, to };
  });
}

/** The runs of lines that no level parts. */
export function bandsOf(lines: readonly EntryLine[]): EntryLine[][] {
  const bands: EntryLine[][] = [];
  for (const line of lines) if (line.ruled || !bands.at(-1)?.push(line)) bands.push([line]);
  return bands;
}

/** Where an upright breaks off, a cell spans it, unless there is text on both its sides. */
function widenToUprights(band: readonly EntryLine[], borders: readonly Border[]): void {
  const areas = new Map<number, Entry[]>();
  for (const { line, entries } of band) {
    const isOpen = borders.map((border) => border.uprights.length > 0 && !isDrawnAt(border, line));
    for (const entry of isOpen.includes(true) ? entries : []) {
      let { from, to } = entry;
      while (isOpen[from - 1]) from--;
      while (isOpen[to]) to++;
      const key = from * (borders.length + 1) + to;
      if (!areas.get(key)?.push(entry)) areas.set(key, [entry]);
    }
  }
  for (const [key, entries] of areas) {
    if (entries.some(({ line }, at) => line === entries[at - 1]?.line)) continue;
    const [from, to] = [Math.floor(key / (borders.length + 1)), key % (borders.length + 1)];
    for (const entry of entries)
      if (!(entry.isValue && to - from === borders.length)) [entry.from, entry.to] = [from, to];
  }
}

export function overlap(a: Pick<Entry, "from" | "to">, b: Pick<Entry, "from" | "to">): boolean {
  return a.from <= b.to && b.from <= a.to;
}

export function orderOf({ pieces }: Entry): number {
  return (pieces[0] as Piece).order;
}

/** Whether `entry` was drawn right after `before`, as the next line of a cell is. */
export function follows(before: Entry, entry: Entry): boolean {
  return orderOf(entry) === (before.pieces.at(-1) as Piece).order + 1;
}

/** A cell with text, in its place. */
export interface Slot {
  readonly entries: Entry[];
  from: number;
  to: number;
  firstRow: number;
  lastRow: number;
}

export function slotOf(entry: Entry, row: number): Slot {
  return { entries: [entry], from: entry.from, to: entry.to, firstRow: row, lastRow: row };
}

export function addTo(slot: Slot, entry: Entry): void {
  slot.entries.push(entry);
  slot.from = Math.min(slot.from, entry.from);
  slot.to = Math.max(slot.to, entry.to);
}
