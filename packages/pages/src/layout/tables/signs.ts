// A quick look at a page or a column, so that prose, lists, code and formulas cost the search for tables next to nothing.
import type { Box } from "../../geometry.js";
import type { Span } from "../../span.js";
import type { Fragment } from "../fragment.js";

/** In ems: the cells of one column are no further apart, and a rule of their table no further from them. */
const REACH = 12;
/** How many earlier cells are searched for one in the same column. */
const LOOK_BACK = 16;
const MAX_RULES = 64;
const SHORT_VALUE = /^[-−(]?\p{Sc}?\d[\d.,% )]{0,12}$/u;
const LED_TO_AMOUNT = /\.\. ?\p{Sc}?\d+[.,]\d\S*$/u;
const MARKER = /^(?:[^\p{L}\d]|\(?[\da-z]{1,3}[.)]|\[\w+\]|[\d.]+)$/u;

/** Whether two fragments that look like cells stand over one another. */
export function mayHoldTable(fragments: readonly Fragment[], isTypewritten: boolean, rules: readonly Box[]): boolean {
  const cells: Fragment[] = [];
  for (let at = 1; at < fragments.length; at++) {
    const cell = fragments[at] as Fragment;
    if (!looksLikeCell(cell, fragments[at - 1] as Fragment, isTypewritten, rules)) continue;
    for (let back = cells.length - 1; back >= 0 && back >= cells.length - LOOK_BACK; back--) {
      const { left, right, baseline } = cells[back] as Fragment;
      if (left < cell.right && cell.left < right && Math.abs(cell.baseline - baseline) < REACH * cell.size) return true;
    }
    cells.push(cell);
  }
  return false;
}

/** `before` was drawn before it. */
function looksLikeCell(cell: Fragment, before: Fragment, isTypewritten: boolean, rules: readonly Box[]): boolean {
  const first = cell.spans[0] as Span;
  const last = before.spans[before.spans.length - 1] as Span;
  if (cell.left < before.right || cell.top > before.bottom) {
    // A table that is drawn column by column, or whose leaders run right up to its values.
    if (cell.length < 14) return cell.size > 0.8 * before.size && SHORT_VALUE.test(cell.text);
    const { text } = cell.spans[cell.spans.length - 1] as Span;
    return text.charCodeAt(text.length - 1) < 0x41 && (isTypewritten || LED_TO_AMOUNT.test(text.slice(-20)));
  }
  const isText =
    (first.style.monospaced && !isTypewritten && (last.style.monospaced || last.size < 0.9 * first.size)) ||
    first.style.mathematical ||
    (before.length < 9 && MARKER.test(before.text) && !SHORT_VALUE.test(cell.text)) ||
    (cell.length < 5 &&
      last.text.endsWith(".") &&
      /^\d+$/.test(first.text) &&
      /\. ?\.$|^\.$/.test(last.text.slice(-3)));
  return !isText || isNearRule(cell, before, rules);
}

function isNearRule(cell: Fragment, before: Fragment, rules: readonly Box[]): boolean {
  return (
    rules.length > MAX_RULES ||
    (rules.length > 1 &&
      rules.some(
        ({ left, right, top }) => left < before.right && right > cell.left && Math.abs(top - cell.top) < 2 * cell.size,
      ))
  );
}
