// Whether a gutter parts columns of text, which are read one after the other, or cells, which are read across.
import type { Fragment } from "./fragment.js";
import { isBullet, isItemNumber } from "./list-markers.js";
import { fromTheTop, sortNumbers } from "./sorting.js";

/** In ems. Lines of running text are wider. */
const NARROWEST_PROSE = 8;
const NARROWEST_PANEL = 12;
const FEWEST_PROSE_LINES = 3;
const VALUE_OR_LABEL = /^[^\p{L}]*$|^.{1,3}$|:$/u;

export function quantile(values: readonly number[], fraction: number): number {
  return sortNumbers(values.slice())[Math.floor((values.length - 1) * fraction)] ?? 0;
}

export function shareOf<T>(items: readonly T[], holds: (item: T, index: number) => boolean): number {
  let count = 0;
  for (let index = 0; index < items.length; index++) if (holds(items[index] as T, index)) count++;
  return count / (items.length || 1);
}

/** Whether these are lines of running text: wide, mostly of one width, and close together or in mid-sentence. */
export function isProse(fragments: readonly Fragment[]): boolean {
  if (fragments.length < FEWEST_PROSE_LINES) return false;
  if (fragments.every(({ spans }) => spans[0]?.style.monospaced) && shareOf(fragments, goesOnWithSentence) < 0.25)
    return false;
  const widths = fragments.map(({ left, right, size }) => (right - left) / size);
  const full = quantile(widths, 0.9);
  if (shareOf(widths, (width) => width >= Math.max(NARROWEST_PROSE, 0.7 * full)) < 0.6) return false;
  if (shareOf(fragments, goesOnWithSentence) >= 0.25) return true;
  const pitches = fragments
    .slice(1)
    .map(({ baseline, size }, at) => (baseline - (fragments[at]?.baseline ?? 0)) / size);
  return (
    quantile(pitches, 0.75) < 1.6 &&
    shareOf(
      fragments,
      ({ text }) => (text.split(" ", 4).length > 3 && /\p{L}/u.test(text)) || /[^\0-\u2e7f]{8}/u.test(text),
    ) >= 0.6
  );
}

/** How often the drawing goes from one side to the other. */
export function crossings(left: readonly Fragment[], right: readonly Fragment[]): number {
  const lefts = ordersOf(left);
  const rights = ordersOf(right);
  let count = -1;
  for (let l = 0, r = 0, side = 0; l < lefts.length || r < rights.length; ) {
    const next = r === rights.length || (l < lefts.length && (lefts[l] as number) < (rights[r] as number)) ? -1 : 1;
    if (next < 0) l++;
    else r++;
    if (next !== side) count++;
    side = next;
  }
  return count;
}

function ordersOf(fragments: readonly Fragment[]): number[] {
  const orders: number[] = [];
  for (const { order } of fragments) orders.push(order);
  return sortNumbers(orders);
}

/** The share of `few` that stands on a baseline of `many`. */
function alignment(few: readonly Fragment[], many: readonly Fragment[], tolerance = 0.45): number {
  const sorted = fromTheTop(many);
  let at = 0;
  return shareOf(fromTheTop(few), (fragment) => {
    while ((sorted[at]?.baseline ?? Infinity) < fragment.baseline - tolerance * fragment.size) at++;
    const other = sorted[at];
    if (!other || other.block || fragment.block) return false;
    return Math.abs(other.baseline - fragment.baseline) < tolerance * Math.max(fragment.size, other.size);
  });
}

/** Writers nearly always draw columns one after the other and tables row by row, so that order is the main evidence. */
export function areColumns(left: readonly Fragment[], right: readonly Fragment[]): boolean {
  const [few, many] = left.length <= right.length ? [left, right] : [right, left];
  if (few.length === 0 || left.every(({ text }) => isBullet(text) || isItemNumber(text))) return false;
  const isAligned = (): boolean => alignment(few, many) >= 0.8;
  if (areDrawnApart(left, right)) return !isAligned() || !areCells(few, many);
  const proseSides = Number(isProse(few)) + Number(isProse(many));
  if (proseSides === 2 || (proseSides === 1 && !isAligned() && differInSize(few, many))) return true;
  return arePanels(left, right) || isProseBesideCode(left, right);
}

export function areDrawnApart(left: readonly Fragment[], right: readonly Fragment[]): boolean {
  return crossings(left, right) <= Math.max(1, Math.min(left.length, right.length) / 5);
}

/** Two wide sides that each have their own tables, lists or spacing of lines, however they were drawn. */
function arePanels(left: readonly Fragment[], right: readonly Fragment[]): boolean {
  const sides = [left, right];
  const isWide = (side: readonly Fragment[]): boolean =>
    side.filter((each) => each.right - each.left > NARROWEST_PANEL * each.size).length >= FEWEST_PROSE_LINES;
  if (!sides.every(isWide)) return false;
  const hasStructure = (side: readonly Fragment[]): boolean =>
    side.some(({ block }) => block) || side.filter(({ text }) => isBullet(text.split(" ", 1)[0] ?? "")).length > 1;
  const [few, many] = left.length <= right.length ? [left, right] : [right, left];
  return sides.every(hasStructure) || alignment(few, many, 0.1) < 0.5;
}

/** As a manual shows an example beside its explanation. */
function isProseBesideCode(left: readonly Fragment[], right: readonly Fragment[]): boolean {
  const isCode = ({ spans }: Fragment): boolean => spans[0]?.style.monospaced === true;
  const continuing = left.filter((each) => !isCode(each) && /^\p{Ll}\S* /u.test(each.text));
  return (
    right.length > 1 && shareOf(right, isCode) > 0.7 && continuing.length >= 2 && continuing.length > left.length / 3
  );
}

/** Manuscripts, pleadings and listings count their lines in the margin. */
export function numbersLines(numbers: readonly Fragment[], lines: readonly Fragment[]): boolean {
  const FEWEST_NUMBERS = 5;
  const first = Number(numbers[0]?.text);
  if (numbers.length < FEWEST_NUMBERS || !numbers.every(({ text }, at) => text === String(first + at))) return false;
  const isRunningText = lines.length < 1.3 * numbers.length && shareOf(lines, goesOnWithSentence) >= 0.25;
  return isRunningText || (numbers[0]?.size ?? 0) < 0.85 * (lines[0]?.size ?? 0);
}

function goesOnWithSentence({ text }: Fragment): boolean {
  return /^\p{Ll}[^ ]* [^ ]* /u.test(text);
}

/** As between text and the notes in its margin. */
function differInSize(a: readonly Fragment[], b: readonly Fragment[]): boolean {
  const sizeOf = (fragments: readonly Fragment[]): number =>
    quantile(
      fragments.map(({ size }) => size),
      0.5,
    );
  return Math.abs(Math.log(sizeOf(a) / sizeOf(b))) > 0.1;
}

/** Aligned sides that were drawn one after the other may still be labels and values, or a table drawn by columns. */
function areCells(few: readonly Fragment[], many: readonly Fragment[]): boolean {
  if (few.length === 1) return true;
  const holdsValues = (side: readonly Fragment[]): boolean =>
    shareOf(side, ({ text }) => VALUE_OR_LABEL.test(text)) >= 0.6;
  if (holdsValues(few) || holdsValues(many)) return true;
  const isShort = ({ left, right, size }: Fragment): boolean => right - left < NARROWEST_PROSE * size;
  const rows = new Set(many.map(({ baseline }) => Math.round(baseline))).size;
  const isFullGrid = many.length >= 2 * rows && many.length % rows === 0 && few.length % rows === 0;
  return isFullGrid && rows <= 30 && shareOf([...few, ...many], isShort) >= 0.7;
}
