// A narrow column beside the text, which holds its headings, labels or notes. Distances are in ems of the text.
import { enclose } from "../geometry.js";
import { quantile, shareOf } from "./column-evidence.js";
import type { Fragment } from "./fragment.js";
import { isBullet, isItemNumber } from "./list-markers.js";
import { goesOn } from "./sentences.js";
import { fromTheTop } from "./sorting.js";

/** Shares of the text's width, and of the height that the two columns have. */
const WIDEST_SHARE = 0.5;
const FULLEST_SHARE = 0.5;
const NARROWEST_TEXT = 16;
/** Lines of one entry are at most this far apart, and an entry starts within this of its paragraph. */
const WIDEST_PITCH = 1.55;
const LEVEL = 0.75;
const MOST_LINES = 100;
const SIZE_TOLERANCE = 0.06;

/** Fragments that are read from top to bottom. */
export interface Region {
  readonly fragments: readonly Fragment[];
  /** Whether it is a note in the margin. */
  readonly isNote: boolean;
}

/**
 * The parts of the text, each after its heading and before its notes; undefined if `side` is no such column. It
 * `leads` if it is on the side where lines start, and `isDrawnApart` if its lines are not drawn between the text's.
 */
export function interleaved(
  side: readonly Fragment[],
  text: readonly Fragment[],
  leads: boolean,
  isDrawnApart: boolean,
): Region[] | undefined {
  if (side.length === 0 || side.length > MOST_LINES || text.length < 3 || side.some(({ block }) => block))
    return undefined;
  const isCode = ({ spans }: Fragment): boolean => spans.every(({ style }) => style.monospaced);
  if (side.every(isCode) && shareOf(text, isCode) > 0.5) return undefined;
  const [sideBox, textBox] = [enclose(side), enclose(text)];
  const width = textBox.right - textBox.left;
  const size = quantile(
    text.map((each) => each.size),
    0.5,
  );
  if (sideBox.right - sideBox.left > WIDEST_SHARE * width || width < NARROWEST_TEXT * size) return undefined;
  if (shareOf(text, ({ left, right, block }) => block !== undefined || right - left > 0.5 * width) < 0.25)
    return undefined;
  if (shareOf(side, ({ text }) => /\p{L}{3}|\p{Lo}/u.test(text) && !isBullet(text) && !isItemNumber(text)) < 0.5)
    return undefined;

  const entries = entriesOf(side);
  const lines = fromTheTop(text);
  const isHeading = (entry: Entry): boolean =>
    entry[0].size > (1 + SIZE_TOLERANCE) * size || entry.every(({ spans }) => spans.every(({ style }) => style.bold));
  const starts = entries.map((entry) => paragraphBeside(entry[0], lines, size));
  const headings = entries.filter(isHeading);
  // A side bar is a column of its own: it is full, or its headings have nothing to do with the text beside them.
  const height = entries.reduce((sum, entry) => sum + (entry.at(-1) as Fragment).bottom - entry[0].top, 0);
  const isFull =
    height > FULLEST_SHARE * (Math.max(textBox.bottom, sideBox.bottom) - Math.min(textBox.top, sideBox.top));
  const level = shareOf(entries, (_, at) => (starts[at] as number) >= 0);
  if ((isFull && level < 1) || shareOf(headings, (entry) => (starts[entries.indexOf(entry)] as number) < 0) > 0.3)
    return undefined;
  if (!isDrawnApart && !cannotBeReadAcross(entries, lines, size)) return undefined;

  const regions: Region[] = [];
  let notes: Region[] = [];
  let done = 0;
  const addTextUpTo = (end: number): void => {
    if (end > done) regions.push({ fragments: lines.slice(done, end), isNote: false });
    regions.push(...notes);
    [notes, done] = [[], Math.max(done, end)];
  };
  for (const [at, entry] of entries.entries()) {
    const isLabel = isHeading(entry) || (leads && entry[0].size > (1 - SIZE_TOLERANCE) * size);
    const start = isLabel ? (starts[at] as number) : -1;
    if (start >= 0) addTextUpTo(start);
    (start >= 0 ? regions : notes).push({ fragments: entry, isNote: start < 0 });
  }
  addTextUpTo(lines.length);
  return regions;
}

/** A term of one line before its definition reads well across. One that wraps, or stands beside a sentence's middle, does not. */
function cannotBeReadAcross(entries: readonly Entry[], lines: readonly Fragment[], size: number): boolean {
  const interrupts = ({ baseline }: Fragment): boolean => {
    const at = lines.findIndex((line) => line.baseline > baseline - LEVEL * size);
    const [above, line] = [lines[at - 1], lines[at]];
    if (!above || !line || line.baseline - above.baseline > WIDEST_PITCH * size) return false;
    return (
      above.right - above.left > NARROWEST_TEXT * size && above.right > line.right - 4 * size && goesOn(above, line)
    );
  };
  const isUnlike = ([first]: Entry): boolean =>
    Math.abs(first.size - size) > SIZE_TOLERANCE * size || first.spans[0]?.style.bold === true;
  return entries.some((entry) => isUnlike(entry) && entry.some(interrupts));
}

/** Lines in one type with no space between them. */
type Entry = [Fragment, ...Fragment[]];

function entriesOf(side: readonly Fragment[]): Entry[] {
  const entries: Entry[] = [];
  let above: Fragment | undefined;
  for (const fragment of fromTheTop(side)) {
    const step = above ? (fragment.baseline - above.baseline) / fragment.size : Infinity;
    const isAlike = above !== undefined && Math.abs(above.size - fragment.size) < SIZE_TOLERANCE * fragment.size;
    if (step < 0.5 || (step < WIDEST_PITCH && isAlike)) entries.at(-1)?.push(fragment);
    else entries.push([fragment]);
    above = fragment;
  }
  return entries;
}

/** The index of the line beside an entry, if that line has space above it; otherwise -1. */
function paragraphBeside(entry: Fragment, lines: readonly Fragment[], size: number): number {
  const at = lines.findIndex(({ baseline }) => baseline > entry.top - (LEVEL * size) / 2);
  const [above, line] = [lines[at - 1], lines[at]];
  if (!line || line.top > entry.bottom + 2 * LEVEL * size) return -1;
  return !above || line.top - above.bottom > LEVEL * size ? at : -1;
}
