// The text of a table, in pieces that each belong to one cell.
import { WORD_GAP } from "../../gaps.js";
import { type Box, turn } from "../../geometry.js";
import type { Span } from "../../span.js";
import type { Fragment } from "../fragment.js";
import { isBullet } from "../list-markers.js";
import { fromTheTop, sortByLeft } from "../sorting.js";

import { between, type Ruling, reaches } from "./rulings.js";
import { CELL_GAP, TabStops } from "./tab-stops.js";
import { DOTS, leaderSpans, partsOf, wordsOf } from "./words.js";

// Distances are in ems.
/** Baselines this near are those of one line. Cells that are centred beside two lines are further off. */
const SAME_LINE = 0.35;
/** How far an upright may be from the estimated place of the space that it runs through. */
const ESTIMATE_ERROR = 0.3;
/** Shorter uprights are the sides of checkboxes and of frames around words. */
const SHORTEST_UPRIGHT = 1.3;
/** How far a bullet may hang before its text. A dash further off than the second is an empty cell. */
const BULLET_REACH = 2.5;
const DASH_REACH = 1.3;
/** How far under one leader a shorter one may be. */
const LEADER_REACH = 5;
const LONGEST_VALUE = 40;
const LONGEST_NUMBER = 20;
/** A number with its signs and a short unit, or what stands for a missing one. */
const VALUE = /^(?:\p{Sc}\d.*|[^\p{L}\d]*\d\P{L}*(?:\p{L}{1,3}\P{L}*)?|[^\p{L}\d]{1,5}|n[./]?a\.?|\(?x\)?)$/iu;
const NUMBER = /^[-−–+(]?(?:\p{Sc} ?)?\d[\d.,]*[%)*]*$/u;
const NONE: readonly Ruling[] = [];
/** A number in the thousands that is not round is a datum, even on a line that is set off as a header is. */
export const SUM = /^[\p{Sc} (−-]*\d{1,3}(?:,\d{3})+(?<!00)\)?$/u;
export const CURRENCY = /^[A-Z]{0,2}\p{Sc}$/u;

export function isValue(text: string): boolean {
  return text.length <= LONGEST_VALUE && VALUE.test(text);
}

/** Words on one line that no border of cells can part, as far as is known. */
export class Piece implements Box {
  left = Infinity;
  top = 0.5;
  right = -Infinity;
  bottom = 0.5;
  baseline = 0.5;
  size = 0.5;
  text = "";
  /** That of its first word. */
  bold = false;
  /** Whether a leader comes after it. */
  leads = false;
  /** The fragment of its bullet or sign of currency, where that is not its source. */
  prefix: Fragment | undefined = undefined;
  readonly spans: Span[] = [];
  #isValue: boolean | undefined = undefined;

  /** `order` counts the pieces as they were drawn; it is -1 for turned text. */
  constructor(
    public source: Fragment,
    readonly order: number,
  ) {
    this.top = source.top;
    this.bottom = source.bottom;
    this.baseline = source.baseline;
    this.size = source.size;
  }

  add(span: Span): this {
    if (this.text.length < 2) this.bold = span.style.bold;
    this.text += this.text && span.left - this.right > WORD_GAP * span.size ? ` ${span.text}` : span.text;
    if (span.left < this.left) this.left = span.left;
    if (span.right > this.right) this.right = span.right;
    this.spans.push(span);
    return this;
  }

  /** What it has so far is a prefix of the text of `source`, whose line it takes. */
  goOnIn(source: Fragment): void {
    this.prefix = this.source;
    this.source = source;
    this.baseline = source.baseline;
  }

  /** Not to be asked before it is complete. */
  get isValue(): boolean {
    this.#isValue ??= isValue(this.text);
    return this.#isValue;
  }

  get isNumber(): boolean {
    return this.isValue && /\d/.test(this.text);
  }
}

/** Pieces on one baseline, from the left. */
export interface PieceLine {
  readonly pieces: Piece[];
  readonly top: number;
  readonly baseline: number;
  /** The height of the middle of its small letters. */
  readonly middle: number;
  readonly size: number;
}

/** `fragments` are in the order of drawing. Leaders are left out. */
export function piecesOf(fragments: readonly Fragment[], uprights: readonly Ruling[]): Piece[] {
  const pieces: Piece[] = [];
  const spans: Span[] = [];
  for (const fragment of fragments) if (!fragment.block) for (const span of fragment.spans) spans.push(span);
  const stops = new TabStops(spans);
  const leaders = leaderSpans(spans);
  let lastLeader = -Infinity;
  for (const fragment of fragments) {
    if (fragment.block) continue;
    const { left, right, size, baseline } = fragment;
    const last = pieces[pieces.length - 1];
    const isNext = last !== undefined && Math.abs(last.baseline - baseline) < SAME_LINE * size && last.right <= left;
    let piece =
      isNext && !last.prefix && isPrefix(last, fragment) && !isParted(last.right, left, fragment, uprights)
        ? last
        : undefined;
    piece?.goOnIn(fragment);
    const borders = isParted(left + size / 2, right - size / 2, fragment, uprights) ? uprights : NONE;
    for (const span of fragment.spans) {
      const isLeader = leaders.has(span);
      const words = isLeader
        ? []
        : partsOf(
            span,
            isParted(span.left, span.right, span, borders),
            baseline - lastLeader < LEADER_REACH * size && !DOTS.test(span.text),
          );
      for (const word of isLeader ? [undefined] : words) {
        if (!word) {
          if (piece ?? isNext) (pieces[pieces.length - 1] as Piece).leads = true;
          piece = undefined;
          lastLeader = baseline;
          continue;
        }
        if (
          !piece ||
          startsPiece(piece, word, borders, words.length) ||
          (stops.isAt(word, piece.right) && !isPrefix(piece, word))
        ) {
          piece = new Piece(fragment, pieces.length);
          pieces.push(piece);
        }
        piece.add(piece.text && word.text.startsWith(")") ? closedUp(word, piece.right) : word);
      }
    }
  }
  return pieces;
}

/** Whether an upright runs between two places on the line of some text. */
function isParted(
  low: number,
  high: number,
  { baseline, size }: Fragment | Span,
  uprights: readonly Ruling[],
): boolean {
  return (
    uprights.length > 0 &&
    between(uprights, low, high).some(
      (each) => reaches(each, baseline - size / 3) && each.to - each.from > SHORTEST_UPRIGHT * size,
    )
  );
}

/** Accounts set the sign of a currency at the far side of its cell, and a bullet hangs before its text. */
function isPrefix({ text, right }: Piece, next: Fragment | Span): boolean {
  if (text.length > 3) return false;
  if (CURRENCY.test(text)) return /^[(\d.–—−-]/.test(next.text);
  const reach = /[-–—−*]/.test(text) ? DASH_REACH : BULLET_REACH;
  return isBullet(text) && next.left - right < reach * next.size && /\p{L}/u.test(next.text) && !isValue(next.text);
}

/** `count` is the number of words in the span that `word` comes from. */
function startsPiece(piece: Piece, word: Span, borders: readonly Ruling[], count: number): boolean {
  const gap = (word.left - piece.right) / piece.size;
  if (gap < WORD_GAP) return false;
  const slack = count > 1 ? ESTIMATE_ERROR * piece.size : 0;
  if (isParted(piece.right - slack, word.left + slack, word, borders)) return true;
  if (piece.text.length > LONGEST_NUMBER || !NUMBER.test(piece.text)) return false;
  if (CURRENCY.test(word.text)) return gap >= CELL_GAP && (count === 1 || !word.style.monospaced);
  // Many languages put a space between thousands, and a share may follow its count in brackets.
  const isThousands = /(?<![\d.,])\d{1,3}$/.test(piece.text) && /^\d{3}(?!\d)/.test(word.text);
  const isTyped = word.style.monospaced ? count > 2 : gap >= CELL_GAP;
  return NUMBER.test(word.text) && (isTyped || !(isThousands || word.text.startsWith("(")));
}

/** A piece that stands for turned text, at its lower end. `angle` is that of the upright text. */
export function turnedPiece(fragment: Fragment, angle: number): Piece {
  const piece = fragment.spans.reduce((whole, span) => whole.add(span), new Piece(fragment, -1));
  const degrees = (fragment.spans[0] as Span).angle - angle;
  const endAt = (x: number): Box => turn({ left: x, top: fragment.top, right: x, bottom: fragment.bottom }, degrees);
  const [start, end] = [endAt(fragment.left), endAt(fragment.right)];
  const foot = start.bottom > end.bottom ? start : end;
  piece.left = foot.left;
  piece.right = foot.right;
  piece.top = Math.min(start.top, end.top);
  piece.bottom = piece.baseline = foot.bottom;
  return piece;
}

export function linesOfPieces(pieces: readonly Piece[]): PieceLine[] {
  const lines: PieceLine[] = [];
  const sorted = fromTheTop(pieces);
  for (let from = 0, to = 1; from < sorted.length; from = to++) {
    let main = sorted[from] as Piece;
    let { top } = main;
    for (
      let next = sorted[to];
      next && (isOnLine(main, next) || next.baseline === sorted[to - 1]?.baseline);
      next = sorted[++to]
    ) {
      if (next.size > 1.1 * main.size) main = next;
      top = Math.min(top, next.top);
    }
    const { baseline, size } = main;
    lines.push({ pieces: sortByLeft(sorted.slice(from, to)), top, baseline, middle: baseline - size / 3, size });
  }
  return lines;
}

/** A raised mark that is drawn by itself is further from its line than text of one size. */
function isOnLine(above: Piece, piece: Piece): boolean {
  return piece.baseline - above.baseline < SAME_LINE * piece.size + Math.max(0, piece.size - above.size) / 2;
}

/** The piece in two, if it has a space between `low` and `high`. */
export function cutPiece(piece: Piece, low: number, high: number): [head: Piece, tail: Piece] | undefined {
  const words = piece.order < 0 ? [] : piece.spans.flatMap(wordsOf);
  const at = words.findLastIndex(({ left, size }, index) => {
    const end = words[index - 1]?.right ?? Infinity;
    return left > low && end < high && left - end > WORD_GAP * size;
  });
  if (at < 0) return undefined;
  const of = (some: readonly Span[]): Piece =>
    some.reduce((part, word) => part.add(word), new Piece(piece.source, piece.order));
  const [head, tail] = [of(words.slice(0, at)), of(words.slice(at))];
  head.prefix = piece.prefix;
  return [head, tail];
}

/** Accounts set the bracket after a loss in a column of its own, to keep the digits in line. */
function closedUp(bracket: Span, edge: number): Span {
  return Object.assign(bracket.part(bracket.text, Math.min(edge, bracket.left)), { spaced: false });
}

/** How a line starts: a caption may be in two pieces, but a line with more is a row. */
export function textOf({ pieces: [first, second, third] }: PieceLine): string {
  return second && !third ? `${first?.text} ${second.text}` : (first?.text ?? "");
}
