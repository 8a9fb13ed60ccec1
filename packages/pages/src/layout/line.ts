import type { FontStyle } from "../font-style.js";
import { IDEOGRAPHIC_WORD_GAP, MONOSPACED_WORD_GAP } from "../gaps.js";
import { type Box, enclose } from "../geometry.js";
import type { Span } from "../span.js";
import { inLogicalOrder, rightToLeftBalance } from "../text/bidi.js";
import { isIdeographic } from "../text/scripts.js";
import type { Marker } from "./blocks.js";
import { Fragment, shareBaseline } from "./fragment.js";
import { markerOf } from "./list-markers.js";
import { withoutOverprint } from "./overprint.js";
import { sortByLeft } from "./sorting.js";

// Distances are in ems. A change of font often brings a small correction, so this gap is wider than inside a span.
const WORD_GAP = 0.14;
const NO_GAP = 0.03;
const OVERLAP = 0.4;
/** Wider than any gap in justified text. */
const WIDE_GAP = 2.5;
const SCRIPT_SIZE = 0.88;
const SCRIPT_SHIFT = 0.1;
const ASCENT = 0.82;
const DESCENT = 0.23;
const WORD = /[\p{L}\p{N}]/u;

/** Text on one baseline. */
export class Line implements Box {
  /** In the order of reading, each knowing whether a space comes before it. */
  spans: Span[];
  text = "";
  /** Along the direction of reading: for right-to-left text these are the edges negated. */
  start = 0.5;
  end = 0.5;
  readonly baseline: number = 0.5;
  readonly size: number = 0.5;
  readonly angle: number = 0;
  /** From the top of its letters to the bottom, and from its left edge to its right. */
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  /** That of most of its text. */
  style: FontStyle;
  /** Whether that holds for all its text. */
  bold = true;
  monospaced = true;
  hasWideGap = false;
  /** What starts it as an item of a list. */
  marker: Marker | undefined = undefined;

  /** `fragments` are sorted from the left. */
  private constructor(
    readonly fragments: readonly Fragment[],
    spans: Span[],
  ) {
    let main = fragments[0] as Fragment;
    for (const fragment of fragments) if (fragment.length > main.length) main = fragment;
    this.baseline = main.baseline;
    this.size = main.size;
    this.spans = spans;
    this.angle = (main.spans[0] as Span).angle;
    this.style = (main.spans[0] as Span).style;
  }

  /** `rightToLeft` is the direction of the text around the line. */
  static of(fragments: readonly Fragment[], rightToLeft: boolean): Line {
    const line = new Line(fragments, inVisualOrder(fragments));
    line.#measure();
    if (rightToLeft) [line.start, line.end] = [-line.end, -line.start];
    if (hasRightToLeft(line.spans)) {
      line.spans = reorder(line.spans, rightToLeft || rightToLeftBalance(line.text) > 0);
      line.text = textOf(line.spans);
    }
    line.marker = markerOf(line.text, line.spans);
    // The tab after a marker parts no cells.
    if (
      line.marker &&
      fragments.length === 2 &&
      (rightToLeft ? fragments[1] : fragments[0])?.length === line.marker.text.length
    )
      line.hasWideGap = false;
    return line;
  }

  /** The parts of a formula, which stand above and below each other, in the order of their drawing. */
  static asDrawn(fragments: readonly Fragment[]): Line {
    // Word's equations are drawn font by font, and then only the places give an order.
    const spans = spansOf(fragments);
    const goesBack = spans.some(
      (span, at) => at > 0 && span.right < (spans[at - 1] as Span).left && span.baseline === spans[at - 1]?.baseline,
    );
    if (goesBack)
      return Line.of(
        sortByLeft(spans).map((span) => new Fragment(span)),
        false,
      );
    const line = new Line(fragments, spans);
    line.#measure();
    for (const { spans, baseline, size } of fragments) {
      for (const [at, span] of spans.entries()) {
        span.shift = shiftOf(span, baseline, size);
        span.spaced =
          at === 0 ? span !== line.spans[0] : isApart(spans[at - 1] as Span, span, (spans[at - 1] as Span).right, size);
      }
    }
    line.text = textOf(line.spans);
    return Object.assign(line, enclose([line, ...fragments]));
  }

  /** The line without its first `length` characters, and a line of those. */
  split(length: number): [head: Line, rest: Line] {
    const [head, rest]: [Span[], Span[]] = [[], []];
    let left = length;
    for (const span of this.spans) {
      if (span.spaced) left--;
      if (left <= 0) rest.push(span);
      else if (left >= span.text.length) head.push(span);
      else {
        const cut = span.left + ((span.right - span.left) * left) / span.text.length;
        head.push(span.part(span.text.slice(0, left), span.left, cut));
        rest.push(span.part(span.text.slice(left).trimStart(), cut));
      }
      left -= span.text.length;
    }
    return [this.#with(head), this.#with(rest)];
  }

  /** A line in the same place with other spans. */
  #with(spans: Span[]): Line {
    const line = new Line(this.fragments, spans);
    if (spans[0]) spans[0].spaced = false;
    line.text = textOf(spans);
    line.start = this.start;
    line.end = this.end;
    Object.assign(line, enclose([this]));
    if (spans.length > 0 && !hasRightToLeft(spans))
      [line.left, line.right] = [(spans[0] as Span).left, (spans.at(-1) as Span).right];
    line.style = this.style;
    line.bold = this.bold;
    line.monospaced = this.monospaced;
    return line;
  }

  #measure(): void {
    const { size, baseline } = this;
    let previous: Span | undefined;
    let left = Infinity;
    let right = -Infinity;
    let longest = 0;
    for (const span of this.spans) {
      span.spaced = previous !== undefined && isApart(previous, span, right, size);
      this.text += span.spaced ? ` ${span.text}` : span.text;
      if (previous && span.left - right > WIDE_GAP * size) this.hasWideGap = true;
      if (span.left < left) left = span.left;
      if (span.right > right) right = span.right;
      span.shift = shiftOf(span, baseline, size);
      // Words in a typewriter font or in symbols are set among the text, and are not its type.
      const weight = span.style.monospaced || span.style.mathematical ? span.text.length / 8 : span.text.length;
      if (weight > longest) {
        longest = weight;
        this.style = span.style;
      }
      if (this.bold && !span.style.bold && !span.style.mathematical && !span.style.monospaced && span.shift === 0)
        this.bold = !WORD.test(span.text);
      if (!span.style.monospaced) this.monospaced = false;
      previous = span;
    }
    this.bold &&= this.spans.some(({ style, text }) => style.bold && WORD.test(text));
    this.start = this.left = left;
    this.end = this.right = right;
    this.top = baseline - ASCENT * size;
    this.bottom = baseline + DESCENT * size;
  }
}

function shiftOf(span: Span, baseline: number, size: number): number {
  const rise = span.size < SCRIPT_SIZE * size ? baseline - span.baseline : 0;
  return Math.abs(rise) > SCRIPT_SHIFT * size ? Math.sign(rise) : 0;
}

export function textOf(spans: readonly Span[]): string {
  let text = "";
  for (const span of spans) text += span.spaced && text ? ` ${span.text}` : span.text;
  return text;
}

/** `edge` is the furthest right that the line has come. */
function isApart(previous: Span, span: Span, edge: number, size: number): boolean {
  const gap = (span.left - edge) / size;
  // Different text in one place is kept apart.
  if (gap < -OVERLAP) return Math.min(span.size, previous.size) > SCRIPT_SIZE * size && span.text.length > 1;
  if (span.spaced && span.order === previous.order) return true;
  if (span.spaced && span.order === previous.order + 1 && Math.abs(gap) > NO_GAP) return true;
  if (span.style.monospaced && previous.style.monospaced) return gap >= MONOSPACED_WORD_GAP;
  const bothIdeographic =
    isIdeographic(span.text.charCodeAt(0)) && isIdeographic(previous.text.charCodeAt(previous.text.length - 1));
  return gap >= (bothIdeographic ? IDEOGRAPHIC_WORD_GAP : WORD_GAP) * Math.max(1, (0.8 * previous.size) / size);
}

function inVisualOrder(fragments: readonly Fragment[]): Span[] {
  const drawn = fragments.length === 1 ? (fragments[0] as Fragment).spans : spansOf(fragments);
  if (!overlaps(drawn) || (fragments.length === 1 && hasStackedScripts(drawn))) return drawn;
  const sorted = withoutOverprint(sortByLeft(drawn.slice()));
  // Texts that really lie on top of each other are left whole.
  return sorted.length < drawn.length || !overlaps(sorted) || hasRightToLeft(drawn) ? sorted : drawn;
}

/** A superscript and the subscript under it are each drawn whole, and sorting would shuffle them. */
function hasStackedScripts(spans: readonly Span[]): boolean {
  return spans.some((span, at) => {
    const before = spans[at - 1];
    return (
      before !== undefined &&
      span.left < before.right - NO_GAP * span.size &&
      span.left < before.left + span.size / 2 &&
      Math.abs(span.baseline - before.baseline) > 0.4 * span.size
    );
  });
}

export function spansOf(fragments: readonly Fragment[]): Span[] {
  const all: Span[] = [];
  for (const { spans } of fragments) for (const span of spans) all.push(span);
  return all;
}

export function hasRightToLeft(spans: readonly Span[]): boolean {
  for (const span of spans) if (span.rightToLeft) return true;
  return false;
}

function overlaps(spans: readonly Span[]): boolean {
  for (let at = 1; at < spans.length; at++) {
    const previous = spans[at - 1] as Span;
    const span = spans[at] as Span;
    if (span.left < previous.right - Math.min(OVERLAP * span.size, 0.6 * (span.right - span.left))) return true;
  }
  return false;
}

function reorder(spans: readonly Span[], rightToLeft: boolean): Span[] {
  const characters = spans.flatMap((span) => [
    ...(span.spaced ? [{ character: " ", span: undefined }] : []),
    ...Array.from(span.text, (character) => ({ character, span: span as Span | undefined })),
  ]);
  const parts: Span[] = [];
  let source: Span | undefined;
  let spaced = false;
  for (const { character, span } of inLogicalOrder(characters, rightToLeft)) {
    const last = parts.at(-1);
    if (!span || character === " ") spaced = parts.length > 0;
    else {
      if (last && span === source) last.text += spaced ? ` ${character}` : character;
      else parts.push(Object.assign(span.part(character), { spaced }));
      source = span;
      spaced = false;
    }
  }
  return parts;
}

/** Whether most letters of these fragments are of right-to-left scripts. On such a page, a quarter is enough. */
export function readsRightToLeft(fragments: readonly Fragment[], onSuchPage = false): boolean {
  if (!fragments.some(({ spans }) => hasRightToLeft(spans))) return false;
  return fragments.reduce((sum, { text }) => sum + rightToLeftBalance(text, onSuchPage ? 3 : 1), 0) > 0;
}

/** Lines of fragments that are in order: each takes those that follow on its baseline. A block is a line by itself. */
export function linesOf(fragments: readonly Fragment[], rightToLeft: boolean): Line[] {
  const lines: Line[] = [];
  for (let from = 0, to = 1; from < fragments.length; from = to++) {
    let main = fragments[from] as Fragment;
    for (let next = fragments[to]; next && isBeside(main, next); next = fragments[++to]) {
      if (next.length > main.length) main = next;
    }
    lines.push(Line.of(to === from + 1 ? [main] : sortByLeft(fragments.slice(from, to)), rightToLeft));
  }
  return lines;
}

function isBeside(a: Fragment, b: Fragment): boolean {
  return !a.block && !b.block && a.spans[0]?.angle === b.spans[0]?.angle && shareBaseline(a, b);
}
