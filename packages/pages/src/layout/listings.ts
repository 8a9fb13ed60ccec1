// Code: lines in a typewriter font, perhaps with their numbers in the margin.
import { Fragment } from "./fragment.js";
import { Line } from "./line.js";

/** Lines of typewritten prose have at least so many characters, and only those of prose. */
const SHORTEST_TYPED_LINE = 50;
const PROSE = /^[\p{L}\d("“][\p{L}\d ,.;:'’"“”()?!%$&/–—-]+$/u;
const LEAST_PROSE_SHARE = 0.4;
const MAIL_ADDRESSES = /^[<{]?[\w.+, -]+\}?@[\w.-]+>?$/;
/** Comments and signs in a listing may be in other fonts, up to this share of a line. */
const LEAST_TYPED_SHARE = 0.4;
const LINE_NUMBER = /^\d{1,5}:?$/;
/** Some listings number only every fifth or tenth line. */
const WIDEST_NUMBER_STEP = 10;
/** In ems. */
const LEAST_GAP_AFTER_NUMBER = 0.3;

export function isListing(run: readonly Line[]): boolean {
  return run.every(({ monospaced }) => monospaced) && !run.every(({ text }) => MAIL_ADDRESSES.test(text));
}

/** Where most lines are sentences from a typewriter, its font marks only what is set in columns as code. */
export function unmarkTypewrittenProse(lines: readonly Line[]): void {
  const typed = lines.filter(({ monospaced }) => monospaced);
  if (typed.length < 2) return;
  const isProse = ({ text, hasWideGap }: Line): boolean =>
    !hasWideGap && text.length > SHORTEST_TYPED_LINE && PROSE.test(text) && /(?:\p{L}{2,} ){4}/u.test(text);
  const count = typed.filter(isProse).length;
  if (count < LEAST_PROSE_SHARE * lines.length) return;
  for (const line of typed) line.monospaced = line.fragments.length > 2 && line.hasWideGap;
}

function typedShare({ spans }: Line): number {
  let typed = 0;
  let all = 0;
  for (const { text, style } of spans) {
    all += text.length;
    if (style.monospaced) typed += text.length;
  }
  return typed / all;
}

/** Counts a line as code that is partly in other fonts, if it starts as code between lines of code. */
export function markMixedCode(lines: readonly Line[]): void {
  for (let at = 1; at < lines.length - 1; at++) {
    const line = lines[at] as Line;
    if (line.monospaced || !(lines[at - 1] as Line).monospaced || !line.spans[0]?.style.monospaced) continue;
    const next = lines[at + 1] as Line;
    line.monospaced = next.spans[0]?.style.monospaced === true && typedShare(line) >= LEAST_TYPED_SHARE;
  }
}

/** The number before a line of code, if it is set in another font or size. */
function numberOf({ spans }: Line): number | undefined {
  const number = spans[0];
  const code = spans.length > 1 ? spans[1] : undefined;
  if (!number || number.text.length > 6 || number.shift !== 0 || !LINE_NUMBER.test(number.text)) return undefined;
  if (!code) return Number.parseInt(number.text, 10);
  const isUnlike = !number.style.monospaced || number.size < 0.9 * code.size;
  const isApart = code.left - number.right > LEAST_GAP_AFTER_NUMBER * code.size;
  return code.style.monospaced && isUnlike && isApart ? Number.parseInt(number.text, 10) : undefined;
}

/** The lines without the numbers of listings, and those numbers as lines of their own. */
export function withoutLineNumbers(lines: readonly Line[]): [lines: readonly Line[], numbers: Line[]] {
  const numbered: { readonly at: number; readonly number: number }[] = [];
  for (let at = 0; at < lines.length; at++) {
    const number = numberOf(lines[at] as Line);
    if (number !== undefined) numbered.push({ at, number });
  }
  if (numbered.length < 2) return [lines, []];
  const taken = new Set<Line>();
  for (let from = 0, to = 1; from < numbered.length; from = to++) {
    for (; to < numbered.length && follows(numbered[to - 1], numbered[to]); to++);
    const series = numbered.slice(from, to).map(({ at }) => lines[at] as Line);
    if (series.length > 1 && series.some(({ spans }) => spans.length > 1)) for (const line of series) taken.add(line);
  }
  if (taken.size === 0) return [lines, []];
  const rest = lines.flatMap((line) => (taken.has(line) ? lineOf(line, 1) : line));
  return [rest, [...taken].flatMap((line) => lineOf(line, 0, 1))];
}

function follows(before?: { at: number; number: number }, next?: { at: number; number: number }): boolean {
  if (!before || !next) return false;
  const step = next.number - before.number;
  return step >= 1 && step <= WIDEST_NUMBER_STEP && next.at - before.at <= step + 2;
}

/** Some spans of a line as a line, if there are any. */
function lineOf({ spans }: Line, from: number, to?: number): Line[] {
  const [first, ...others] = spans.slice(from, to);
  if (!first) return [];
  const fragment = new Fragment(first);
  for (const span of others) fragment.add(span);
  return [Line.of([fragment], false)];
}
