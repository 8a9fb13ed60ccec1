// The lines nearest to the edges of a page, among which its running heads, feet and numbers are.
import type { Box } from "../../geometry.js";
import type { Span } from "../../span.js";
import type { Fragment } from "../fragment.js";
import { sortByLeft } from "../sorting.js";
import { type PageNumber, pageNumbersIn } from "./page-numbers.js";

export type Side = "top" | "bottom" | "left" | "right";

/** A running head has at most so many lines, and lies within this share of the page's height from its edge. */
const MOST_LINES = 4;
const DEEPEST_SHARE = 0.22;
/** A page that was printed on paper too large for it has its number well inside. */
const DEEPEST_OUTERMOST_SHARE = 0.4;
const DEEPEST_CLOSE_SHARE = 0.17;
const LONGEST_NUMBER = 12;
const MOST_FRAGMENTS = 12;
const LONGEST_TEXT = 300;
// In ems.
const SAME_LINE = 0.5;
/** Lines at least this long show where the text block is. */
const NARROWEST_PROSE = 16;
const FEWEST_PROSE_LINES = 5;
const LEAST_MARGIN_GAP = 0.9;
const MOST_SIDE_FRAGMENTS = 16;

/** The step from a line to the text is plainly a gap if it is this wide, or wider than that text's own by this ratio. */
const WIDE_STEP = 3;
const LEAST_GAP_STEP = 1.6;
const GAP_RATIO = 1.2;
/** A number this far from the words of its line is no part of them. */
const FAR = 2;

/** A number in a line that may be that of the page. */
export interface EdgeNumber extends PageNumber {
  /** The index of its fragment, and whether it is all of that. */
  readonly fragment: number;
  readonly isWhole: boolean;
  /** Whether another page has a number that differs from it as the pages do. */
  countsPages: boolean;
}

export class EdgeLine {
  readonly text: string;
  /** Its words without their digits, by which it is known on other pages. */
  readonly key: string;
  readonly size: number = 0.5;
  readonly numbers: EdgeNumber[] = [];
  readonly isBeside: boolean;
  /** Whether it is a number and nothing else. */
  readonly isNumber: boolean;
  /** The step to the next line towards the middle of the page, and that line's own step, in ems. */
  step = Infinity;
  innerStep = Infinity;
  /** That next line. */
  inner: readonly Fragment[] = [];
  /** Whether another page has its words in its place; with the same numbers too; and whether an earlier page has. */
  repeats = false;
  repeatsExactly = false;
  repeatsEarlier = false;

  /** `fragments` are sorted from the left. `distance` is from its edge, in points; beside the text, from the top. */
  constructor(
    readonly side: Side,
    public fragments: readonly Fragment[],
    readonly distance: number,
  ) {
    let main = fragments[0] as Fragment;
    let all = "";
    for (let fragment = 0; fragment < fragments.length; fragment++) {
      const own = fragments[fragment] as Fragment;
      const text = textOf(own);
      all += fragment > 0 ? ` ${text}` : text;
      if (own.length > main.length) main = own;
      // The mark of a footnote is smaller than its text.
      const isNote = (own.spans[0] as Span).size < 0.85 * own.size;
      for (const { value, start, end, labelled } of pageNumbersIn(text)) {
        if (isNote && start === 0) continue;
        this.numbers.push({
          value,
          start,
          end,
          labelled,
          fragment,
          isWhole: end - start === text.length,
          countsPages: false,
        });
      }
    }
    this.text = all;
    this.key = all.replace(/[\d ]+/g, "");
    this.size = main.size;
    this.isBeside = side === "left" || side === "right";
    this.isNumber = fragments.length === 1 && this.numbers[0]?.isWhole === true;
  }

  get countsPages(): boolean {
    return this.numbers.some(({ countsPages }) => countsPages);
  }

  /** Whether other pages speak for it. */
  get isAttested(): boolean {
    return this.repeats || this.countsPages;
  }

  /** Whether it stands further from the text than that text's lines stand from each other. */
  get isApart(): boolean {
    return this.step >= WIDE_STEP || (this.step >= LEAST_GAP_STEP && this.step >= GAP_RATIO * this.innerStep);
  }

  get isBold(): boolean {
    return this.fragments.every(({ spans }) => spans.every(({ style }) => style.bold));
  }

  /** Between its fragments, in ems. */
  get widestGap(): number {
    const { fragments, size } = this;
    return Math.max(0, ...fragments.slice(1).map(({ left }, at) => (left - (fragments[at] as Fragment).right) / size));
  }

  /** Whether it starts or ends with a number that stands apart from its words. That of a bold heading is near them. */
  get hasFarNumber(): boolean {
    const last = this.fragments.length - 1;
    const hasNumber =
      last > 0 && this.numbers.some(({ isWhole, fragment }) => isWhole && (fragment === 0 || fragment === last));
    return hasNumber && (this.widestGap > FAR || !this.isBold);
  }

  /** Later pages are compared with its words alone, so its page's memory can go. */
  forgetPage(): void {
    this.fragments = this.inner = [];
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
  const edge = side === "top" ? page.top : -page.bottom;
  const height = page.bottom - page.top;
  const lines: EdgeLine[] = [];
  let row = new Row(fragments, sign, -Infinity);
  let inner = new Row(fragments, sign, row.end);
  while (row.fragments.length > 0 && row.fragments.length <= MOST_FRAGMENTS && lines.length < MOST_LINES) {
    const distance = row.place - edge;
    if (distance > (lines.length === 0 ? DEEPEST_OUTERMOST_SHARE : DEEPEST_SHARE) * height || row.length > LONGEST_TEXT)
      break;
    const after = new Row(fragments, sign, inner.end);
    const step = row.stepTo(inner);
    const innerStep = inner.stepTo(after);
    // The search ends where lines follow each other closely: at running text, or well inside the page.
    const isInText = distance > DEEPEST_CLOSE_SHARE * height || (row.isLong && inner.isLong && after.isLong);
    if (
      step < LEAST_GAP_STEP &&
      innerStep < LEAST_GAP_STEP &&
      isInText &&
      !(lines.length === 0 && row.length <= LONGEST_NUMBER)
    )
      break;
    const line = new EdgeLine(side, sortByLeft(row.fragments), distance);
    line.step = step;
    line.innerStep = innerStep === Infinity ? 0 : innerStep;
    line.inner = inner.fragments;
    lines.push(line);
    row = inner;
    inner = after;
  }
  return lines;
}

/** The fragments on the first baseline past some place. Places grow towards the middle of the page. */
class Row {
  readonly fragments: Fragment[] = [];
  readonly place: number = 0.5;
  /** Where the next row may start. */
  readonly end: number = 0.5;
  readonly size: number = 0.5;
  /** In characters. */
  length = 0;
  isLong = false;

  constructor(fragments: readonly Fragment[], sign: number, past: number) {
    let place = Infinity;
    for (let at = 0; at < fragments.length; at++) {
      const { baseline, size } = fragments[at] as Fragment;
      if (sign * baseline <= past || sign * baseline >= place) continue;
      place = sign * baseline;
      this.size = size;
    }
    this.place = place;
    const end = place + SAME_LINE * this.size;
    this.end = end;
    for (let at = 0; at < fragments.length; at++) {
      const fragment = fragments[at] as Fragment;
      if (sign * fragment.baseline <= past || sign * fragment.baseline > end) continue;
      this.fragments.push(fragment);
      this.length += fragment.length;
      this.isLong ||= fragment.right - fragment.left > NARROWEST_PROSE * fragment.size;
    }
  }

  stepTo(inner: Row): number {
    return inner.fragments.length === 0 ? Infinity : (inner.place - this.place) / Math.max(this.size, inner.size);
  }
}

/** From where to where the lines of running text reach; undefined on a page with few of them. */
export function textBlockOf(fragments: readonly Fragment[]): { left: number; right: number } | undefined {
  let left = Infinity;
  let right = -Infinity;
  let count = 0;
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
  // Running heads beside the text are few, and are near the top.
  if (beside.length > MOST_SIDE_FRAGMENTS) return [];
  return beside
    .filter(({ baseline, length }) => length <= 4 || baseline - page.top < (page.bottom - page.top) / 3)
    .map((each) => new EdgeLine(each.right < block.left ? "left" : "right", [each], each.baseline - page.top));
}
