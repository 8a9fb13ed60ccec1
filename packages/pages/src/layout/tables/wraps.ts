// Whether a line reads as the next of the cell above it, by its spacing, its words and its indent.
import { type Column, type Entry, type EntryLine, follows, overlap, type Slot } from "./entries.js";
import type { Habits } from "./habits.js";

// Distances are in ems.
/** The lines of one paragraph are no further apart. */
export const WIDEST_LEADING = 1.6;
/** A step that is less than this share of the one between rows is the leading inside a cell. */
const CLOSER = 0.92;
const INDENT = 0.3;
const SPACE = 0.3;
/** A line that is broken by hand may end this much sooner than it must. */
const SLACK = 2;
export const STARTS_MID_PHRASE = /^[\p{Ll}(&]/u;
const ENDS_MID_PHRASE = /(?:\p{L}[-‐/,]| (?:&|and|or|of|for|to|in|the|with|by|from))$/u;

/** `next` is the line under that of `entry`. */
export function wraps(slot: Slot, entry: Entry, next: EntryLine | undefined, { columns, rowStep }: Habits): boolean {
  const start = slot.entries[0] as Entry;
  const above = slot.entries.at(-1) as Entry;
  const step = entry.line.baseline - above.line.baseline;
  const isEnded = above.text.endsWith(":") || above.pieces.at(-1)?.leads;
  if (isEnded || step > WIDEST_LEADING * entry.line.size) return false;
  const isAlone = above.from === 0 && above.line.pieces.length === 1;
  // A bold label alone on its line names a group; a bold name beside values may have a plain description under it.
  if (entry.bold !== above.bold && (entry.bold || isAlone)) return false;
  if (step < CLOSER * rowStep) return true;
  if (above.isValue) return false;
  if (ENDS_MID_PHRASE.test(above.text) || (isAlone && isCentredLabel(above, entry, next))) return true;

  const room = roomAfter(above, entry, columns);
  const isFull = room < 0 && above.text.includes(" ");
  if (!STARTS_MID_PHRASE.test(entry.text)) return isFull && hangs(start, entry, next);
  // Names in code start in lower case on every row, and so may the items under the label of a group.
  return /^\p{Ll}/u.test(start.text) ? isFull : !isAlone || room < SLACK;
}

/** How many ems would be left in its column, if a line had the first word of the next too. */
export function roomAfter(above: Entry, entry: Entry, columns: readonly Column[]): number {
  const { left, right } = columns[above.to] as Column;
  const word = ((entry.right - entry.left) * `${entry.text} `.indexOf(" ")) / entry.text.length;
  // Text that is set flush right has its room on the left.
  const isFlushRight = above.from > 0 && right - above.right < INDENT * above.line.size;
  return ((isFlushRight ? above.left - left : right - above.right) - word) / above.line.size - SPACE;
}

/** The items under the label of a group are indented too, but then there is another. */
function hangs(start: Entry, entry: Entry, next: EntryLine | undefined): boolean {
  const indent = INDENT * entry.line.size;
  const isItem = (other: Entry): boolean => overlap(other, entry) && other.left > entry.left - indent;
  return entry.left > start.left + indent && !(next && next.entries.length > 1 && next.entries.some(isItem));
}

/** A label that is centred beside its values has a line above them and one below, all drawn before them. */
function isCentredLabel(above: Entry, entry: Entry, next: EntryLine | undefined): boolean {
  const below = next?.entries[0];
  if (!below || entry.line.pieces.length === 1 || !follows(above, entry) || !follows(entry, below)) return false;
  return Math.abs(above.left - entry.left) < INDENT * entry.line.size;
}
