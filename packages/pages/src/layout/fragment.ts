import { type Box, enclose } from "../geometry.js";
import type { Span } from "../span.js";
import type { Block } from "./blocks.js";

// Distances are in ems.
/** The narrowest gap between two columns of text or of a table. */
export const GUTTER = 0.75;
/** In spans. */
const LONGEST_SCRIPT = 12;
const LARGEST_OVERLAP = 0.4;
/** Raised and lowered text is within this of its line. */
const SAME_LINE = 0.55;
/** The part of a line's height that no other line enters. */
const ABOVE_BASELINE = 0.7;
const BELOW_BASELINE = 0.1;

/** A part of a line that nothing divides; or a finished block, such as a table, that stands among such parts. */
export class Fragment implements Box {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  /** Those of its main text. */
  baseline = 0.5;
  size = 0.5;
  /** In characters. */
  length = 0;
  readonly order: number = 0;
  readonly spans: Span[];
  block: Block | undefined = undefined;

  constructor(first: Span) {
    this.left = first.left;
    this.right = first.right;
    this.order = first.order;
    this.#alignWith(first);
    this.length = first.text.length;
    this.spans = [first];
  }

  /** `first` is the first span inside the block. It is copied, since making a line of the fragment changes it. */
  static around(block: Block, box: Box, first: Span): Fragment {
    const fragment = Object.assign(new Fragment(first.part(first.text)), enclose([box]));
    fragment.block = block;
    fragment.baseline = box.top + first.size;
    return fragment;
  }

  get text(): string {
    return this.spans.length === 1 ? (this.spans[0] as Span).text : this.spans.map(({ text }) => text).join(" ");
  }

  add(span: Span): void {
    // A large operator is larger than the text that it stands in.
    const isLarger = span.size > 1.05 * this.size && span.size < 1.7 * this.size && !span.style.mathematical;
    const isMain = span.text.length > 2 * this.length || isLarger;
    if (isMain && !(span.size < 0.85 * this.size && span.size > 0.55 * this.size)) this.#alignWith(span);
    if (span.left < this.left) this.left = span.left;
    if (span.right > this.right) this.right = span.right;
    this.length += span.text.length;
    this.spans.push(span);
  }

  #alignWith({ baseline, size }: Span): void {
    this.baseline = baseline;
    this.size = size;
    this.top = baseline - ABOVE_BASELINE * size;
    this.bottom = baseline + BELOW_BASELINE * size;
  }
}

/** Joins spans that were drawn one after another and stand so. */
export function fragmentsOf(spans: readonly Span[]): Fragment[] {
  const fragments: Fragment[] = [];
  let fragment: Fragment | undefined;
  let last: Span | undefined;
  for (const span of spans) {
    if (fragment && last && (continues(fragment, last, span) || isDropCap(fragment, last, span))) fragment.add(span);
    else {
      fragment = new Fragment(span);
      fragments.push(fragment);
    }
    last = span;
  }
  return fragments;
}

function continues(fragment: Fragment, last: Span, span: Span): boolean {
  if (span.angle !== last.angle) return false;
  const em = Math.max(span.size, fragment.size);
  // Measured from the last span too, so that a line that slopes stays whole.
  const rise = Math.min(Math.abs(span.baseline - fragment.baseline), Math.abs(span.baseline - last.baseline));
  if (rise > SAME_LINE * Math.min(em, 1.6 * Math.min(span.size, fragment.size))) return false;
  const gap = span.left - fragment.right;
  if (gap > -LARGEST_OVERLAP * em) return gap < GUTTER * em;
  // A subscript under a superscript starts where that does.
  if (span.size < 0.85 * fragment.size) return span.left > startOfScript(fragment) - 0.2 * em;
  // Right-to-left text may be drawn in the order of reading.
  return Math.abs(fragment.left - span.right) < LARGEST_OVERLAP * em;
}

/** Where the raised or lowered text at the end of a fragment starts; or else its last span. */
function startOfScript({ spans, size }: Fragment): number {
  let at = spans.length - 1;
  const isScript = (span: Span | undefined): boolean => span !== undefined && span.size < 0.85 * size;
  while (at > spans.length - LONGEST_SCRIPT && isScript(spans[at]) && isScript(spans[at - 1])) at--;
  return (spans[at] as Span).left;
}

/** A large first letter whose foot is some lines below the rest of its word. */
function isDropCap(fragment: Fragment, letter: Span, span: Span): boolean {
  if (fragment.length !== 1 || letter.size < 2 * span.size || span.angle !== letter.angle) return false;
  const drop = letter.baseline - span.baseline;
  const isBeside = drop > 0 && drop < letter.size && Math.abs(span.left - letter.right) < span.size;
  return isBeside && span.text.length > 2 && /\p{Lu}/u.test(letter.text);
}

/** Whether two fragments stand on one line. */
export function shareBaseline(a: Fragment, b: Fragment): boolean {
  // The mark of a note is raised by up to half the size of its text.
  const mark = a.size < b.size ? a : b;
  const text = a.size < b.size ? b : a;
  const rise = text.baseline - mark.baseline;
  if (
    mark.length <= 3 &&
    mark.size < 0.8 * text.size &&
    rise > 0 &&
    rise < SAME_LINE * text.size &&
    text.size < 2 * mark.size
  )
    return true;
  return Math.abs(a.baseline - b.baseline) < 0.45 * Math.min(a.size, b.size) + 0.1 * Math.abs(a.size - b.size);
}
