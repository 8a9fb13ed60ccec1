// The lines nearest to the edges of a page, among which its running heads, feet and numbers are.
import type { Box } from "../../geometry.js";
import type { Fragment } from "../fragment.js";
import { sortByLeft } from "../sorting.js";
import { type PageNumber, pageNumbersIn } from "./page-numbers.js";

export type Side = "top" | "bottom" | "left" | "right";

/** A running head has at most so many lines, and lies within this share of the page's height from its edge. */
const MOST_LINES = 4;
const DEEPEST_SHARE = 0.22;
/** A page that was printed on paper too large for it has its number well inside. */
const DEEPEST_OUTERMOST_SHARE = 0.4;
const MOST_FRAGMENTS = 12;
const LONGEST_TEXT = 300;
// In ems.
const SAME_LINE = 0.5;
/** Lines at least this long show where the text block is. */
const NARROWEST_PROSE = 16;
const FEWEST_PROSE_LINES = 5;
const LEAST_MARGIN_GAP = 0.9;
const MOST_SIDE_FRAGMENTS = 16;

export class EdgeLine {
  readonly text: string;
  /** Its words without their digits, by which it is known on other pages. */
  readonly key: string;
  readonly size: number = 0.5;
  readonly baseline: number = 0.5;
  readonly numbers: { readonly fragment: number; readonly number: PageNumber }[] = [];
  /** The step to the next line towards the middle of the page, and that line's own step, in ems. */
  step = Infinity;
  innerStep = Infinity;
  /** The next line towards the middle. */
  inner: readonly Fragment[] = [];
  /** What other pages show: the same words in the same place, on any or on an earlier one; a number that counts pages. */
  repeats = false;
  repeatsExactly = false;
  repeatsEarlier = false;
  counter: PageNumber | undefined = undefined;

  /** `fragments` are sorted from the left. `distance` is from its edge, in points. */
  constructor(
    readonly side: Side,
    public fragments: readonly Fragment[],
    readonly distance: number,
  ) {
    const texts = fragments.map(textOf);
    this.text = texts.join(" ");
    this.key = this.text.replace(/[\d\s]+/g, "").toLowerCase();
    const main = fragments.reduce((longest, each) => (each.length > longest.length ? each : longest));
    this.size = main.size;
    this.baseline = main.baseline;
    for (const [fragment, text] of texts.entries()) {
      // The mark of a footnote is smaller than its text.
      const { spans, size } = fragments[fragment] as Fragment;
      const isNote = (spans[0]?.size ?? 0) < 0.85 * size;
      for (const number of pageNumbersIn(text))
        if (!isNote || number.start > 0) this.numbers.push({ fragment, number });
    }
  }

  /** Whether it is a number and nothing else. */
  get isNumber(): boolean {
    const number = this.numbers[0]?.number;
    return number !== undefined && number.end - number.start === this.text.length;
  }

  /** Whether it stands further from the text than that text's lines stand from each other. */
  get isApart(): boolean {
    return this.step >= 3 || (this.step >= 1.6 && this.step >= 1.2 * this.innerStep);
  }
}

function textOf({ spans }: Fragment): string {
  let text = "";
  let edge = Infinity;
  for (const span of spans) {
    text += span.spaced || span.left - edge > 0.14 * span.size ? ` ${span.text}` : span.text;
    edge = span.right;
  }
  return text.trimStart();
}

/** Those at the top or at the bottom, from the outermost. */
export function endLines(fragments: readonly Fragment[], page: Box, side: "top" | "bottom"): EdgeLine[] {
  const sign = side === "top" ? 1 : -1;
  const edge = side === "top" ? page.top : page.bottom;
  const height = page.bottom - page.top;
  const lines: EdgeLine[] = [];
  let row = nextRow(fragments, sign, -Infinity);
  let inner = nextRow(fragments, sign, row.end);
  while (row.fragments.length > 0 && row.fragments.length <= MOST_FRAGMENTS && lines.length < MOST_LINES) {
    const distance = row.place - sign * edge;
    if (distance > (lines.length === 0 ? DEEPEST_OUTERMOST_SHARE : DEEPEST_SHARE) * height) break;
    if (row.fragments.some(({ length }) => length > LONGEST_TEXT)) break;
    const after = nextRow(fragments, sign, inner.end);
    const step = stepBetween(row, inner);
    const innerStep = stepBetween(inner, after);
    // Lines of running text follow each other evenly, and the search ends at them.
    if (step < 1.6 && innerStep < 1.6 && stepBetween(after, nextRow(fragments, sign, after.end)) < 1.6 && isLong(row))
      break;
    const line = new EdgeLine(side, sortByLeft(row.fragments), distance);
    line.step = step;
    line.innerStep = Number.isFinite(innerStep) ? innerStep : 0;
    line.inner = inner.fragments;
    lines.push(line);
    [row, inner] = [inner, after];
  }
  return lines;
}

/** Fragments on one baseline. `place` grows towards the middle of the page, and `end` is where the next row may start. */
interface Row {
  readonly fragments: Fragment[];
  readonly place: number;
  readonly end: number;
  readonly size: number;
}

function isLong({ fragments }: Row): boolean {
  return fragments.some(({ left, right, size }) => right - left > NARROWEST_PROSE * size);
}

function stepBetween(outer: Row, inner: Row): number {
  return inner.fragments.length === 0 ? Infinity : (inner.place - outer.place) / Math.max(outer.size, inner.size);
}

function nextRow(fragments: readonly Fragment[], sign: number, after: number): Row {
  let place = Infinity;
  let size = 0;
  for (const fragment of fragments) {
    const own = sign * fragment.baseline;
    if (own > after && own < place) {
      place = own;
      size = fragment.size;
    }
  }
  const end = place + SAME_LINE * size;
  const row: Fragment[] = [];
  for (const fragment of fragments) {
    const own = sign * fragment.baseline;
    if (own > after && own <= end) row.push(fragment);
  }
  return { fragments: row, place, end, size };
}

/** From where to where the lines of running text reach; undefined on a page with few of them. */
export function textBlockOf(fragments: readonly Fragment[]): { left: number; right: number } | undefined {
  let [left, right, count] = [Infinity, -Infinity, 0];
  for (const fragment of fragments) {
    if (fragment.right - fragment.left < NARROWEST_PROSE * fragment.size) continue;
    if (fragment.left < left) left = fragment.left;
    if (fragment.right > right) right = fragment.right;
    count++;
  }
  return count >= FEWEST_PROSE_LINES ? { left, right } : undefined;
}

/** The few fragments that stand beside the text block, each as a line. */
export function sideLines(fragments: readonly Fragment[], page: Box): EdgeLine[] {
  const block = textBlockOf(fragments);
  if (!block) return [];
  const beside = fragments.filter(
    ({ left, right, size }) => Math.max(block.left - right, left - block.right) > LEAST_MARGIN_GAP * size,
  );
  if (beside.length > MOST_SIDE_FRAGMENTS) return [];
  return beside.map(
    (each) => new EdgeLine(each.right < block.left ? "left" : "right", [each], each.baseline - page.top),
  );
}
