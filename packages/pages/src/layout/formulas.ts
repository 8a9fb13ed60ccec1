// Displayed formulas. Their parts stand above and below each other, so they are read in the order of drawing.
import { enclose } from "../geometry.js";
import type { Span } from "../span.js";
import { TextBlock } from "./blocks.js";
import { Fragment, shareBaseline } from "./fragment.js";
import { Line } from "./line.js";

const OPERATOR = /[=<>≤≥≠≈≡∼≃≅∝∈⊂⊆→↦⇒⇔⟶∑∏∫∮√±+−]/;
const WORD = /\p{L}{3,}/gu;
const FUNCTION =
  /^(?:a(?:rc)?)?(?:sin|cos|tan|cot)h?$|^(?:log|exp|lim|max|min|sup|inf|det|dim|ker|arg|mod|gcd|deg|for|all|and|otherwise|where|const|sim|softmax)$/;
const EQUATION_NUMBER = /^\([\dA-Z][\d.]{0,6}[a-z']?\)$/;
// In ems.
/** The most white space between the parts of one formula. */
const WIDEST_STEP = 1.2;
/** A display stands at least this far in from the text around it. */
const LEAST_INSET = 1.4;
const WIDEST_PITCH = 1.6;
const MOST_PARTS = 400;

/** The fragments, with one for each displayed formula in place of its parts. */
export function withFormulas(fragments: Fragment[]): Fragment[] {
  if (!fragments.some(hasMathFont)) return fragments;
  const result: Fragment[] = [];
  for (let from = 0, to = 1; from < fragments.length; from = to++) {
    const first = fragments[from] as Fragment;
    if (!mayBePart(first) || endsParagraph(first, result[result.length - 1])) {
      result.push(first);
      continue;
    }
    const box = enclose([first]);
    for (let next = fragments[to]; next && to - from < MOST_PARTS && mayBePart(next); next = fragments[++to]) {
      if (Math.max(next.top - box.bottom, box.top - next.bottom) > WIDEST_STEP * Math.max(first.size, next.size)) break;
      Object.assign(box, enclose([box, next]));
    }
    const parts = fragments.slice(from, to);
    const after = fragments[to];
    if (!isDisplay(parts, fragments[from - 1], after)) result.push(...parts);
    else result.push(Fragment.around(TextBlock.as("formula", formulaLines(parts)), box, first.spans[0] as Span));
  }
  return result;
}

function hasMathFont({ spans }: Fragment): boolean {
  for (const { style } of spans) if (style.mathematical) return true;
  return false;
}

/** Whether a fragment has no words but a name or two among its symbols. */
function mayBePart({ spans, block, length }: Fragment): boolean {
  if (block) return false;
  let letters = 0;
  for (const { text, style } of spans) {
    if (style.monospaced) return false;
    if (style.mathematical || text.length < 3) continue;
    if (text.length > 30) return false;
    for (const word of text.match(WORD) ?? []) if (!FUNCTION.test(word)) letters += word.length;
  }
  return letters <= 0.25 * length;
}

/** Whether symbols start the next line of a paragraph. */
function endsParagraph({ left, baseline, size }: Fragment, above: Fragment | undefined): boolean {
  if (!above || above.block || baseline <= above.baseline) return false;
  return baseline - above.baseline < WIDEST_PITCH * size && left < above.left + LEAST_INSET * size;
}

/** Symbols in a line of text, or the end of a paragraph, are no display. */
function isDisplay(parts: readonly Fragment[], before: Fragment | undefined, after: Fragment | undefined): boolean {
  if (!parts.some(hasMathFont) || !parts.some(({ spans }) => spans.some(({ text }) => OPERATOR.test(text))))
    return false;
  const own = parts.filter(({ text }) => !EQUATION_NUMBER.test(text));
  const { left, top, bottom } = enclose(own);
  const around = [before, after].filter((other) => other !== undefined && !other.block) as Fragment[];
  if (around.some((other) => parts.some((part) => shareBaseline(part, other)))) return false;
  const near = around.filter((other) => Math.max(other.top - bottom, top - other.bottom) < 4 * other.size);
  const isSpaced = near.every((other) => Math.max(other.top - bottom, top - other.bottom) > 0.8 * other.size);
  if (own.length < parts.length) return true;
  return near.length > 0 && (isSpaced || near.some((other) => left - other.left > 2 * LEAST_INSET * other.size));
}

/** A line for each row of the formula, with its parts as they were drawn. */
function formulaLines(parts: readonly Fragment[]): Line[] {
  const rows: Fragment[][] = [];
  let row: Fragment[] = [];
  for (const part of parts) {
    const bottom = row.length > 0 ? enclose(row).bottom : Infinity;
    const isNextRow =
      part.top > bottom &&
      part.size >= (row[0]?.size ?? 0) &&
      part.left < (row[0]?.left ?? 0) + 3 * part.size &&
      row.some(({ text }) => text.includes("="));
    if (row.length === 0 || isNextRow) {
      row = [];
      rows.push(row);
    }
    row.push(part);
  }
  return rows.map((fragments) => Line.asDrawn(fragments));
}
