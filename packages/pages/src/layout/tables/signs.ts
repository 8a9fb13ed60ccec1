// A quick look at a page or a column, so that prose, lists, code and formulas cost the search for tables next to nothing.
import type { Box } from "../../geometry.js";
import type { Span } from "../../span.js";
import type { Fragment } from "../fragment.js";

/** In ems: the cells of one column are no further apart, and a rule of their table no further from them. */
const REACH = 12;
/** How many earlier cells are searched for one in the same column. */
const LOOK_BACK = 16;
/** On a page with more rules, one is taken to be near without looking. */
const MAX_RULES = 64;
/** In characters. */
const LONGEST_VALUE = 13;

const LAST_DIGIT = 0x39;
/** Text that is smaller than this beside its neighbour is an index, or the number of a line. */
const SCRIPT_SIZE = 0.85;
const SHORT_VALUE = /^[-−(]?\p{Sc}?\d[\d.,% )]{0,12}$/u;
const LED_TO_AMOUNT = /\.\. ?\p{Sc}?\d+[.,]\d\S*$/u;
const LEADER_OR_TAG = /^(?:\.(?!\d)|\[\p{L})/u;
const MARKER = /^(?:[^\p{L}\d]|\(?[\da-z]{1,3}[.)]|\[\w+\]|[\d.]+)$/u;

/** Whether two fragments that look like cells stand over one another. */
export function mayHoldTable(fragments: readonly Fragment[], isTypewritten: boolean, rules: readonly Box[]): boolean {
  const cells: Fragment[] = [];
  for (let at = 1; at < fragments.length; at++) {
    const cell = fragments[at] as Fragment;
    const before = fragments[at - 1] as Fragment;
    const isBeside = cell.left >= before.right && cell.top <= before.bottom;
    if (!isBeside && !isLoneValue(cell, before, isTypewritten)) continue;
    // The top of the next column of a form or a ruled table that is drawn column by column.
    if (
      isBeside &&
      before.top - cell.bottom > cell.size &&
      (before.text.endsWith(":") || isNearRule(cell, before, rules))
    )
      return true;
    for (let back = cells.length - 1; back >= 0 && back >= cells.length - LOOK_BACK; back--) {
      const { left, right, baseline } = cells[back] as Fragment;
      if (left < cell.right && cell.left < right && Math.abs(cell.baseline - baseline) < REACH * cell.size) return true;
    }
    if (!isBeside || !isOtherText(cell, before, isTypewritten) || isNearRule(cell, before, rules)) cells.push(cell);
  }
  return false;
}

/** Of a table that is drawn column by column, or whose leaders run right up to its values. */
function isLoneValue(cell: Fragment, before: Fragment, isTypewritten: boolean): boolean {
  if (cell.length <= LONGEST_VALUE) return cell.size > SCRIPT_SIZE * before.size && SHORT_VALUE.test(cell.text);
  const { text } = cell.spans[cell.spans.length - 1] as Span;
  return (
    text.charCodeAt(text.length - 1) <= LAST_DIGIT &&
    (isTypewritten || LED_TO_AMOUNT.test(text.slice(-2 * LONGEST_VALUE)))
  );
}

/** Code after code or its line number, a term of a formula, an item after its marker, a tag, or a leader and its page. */
function isOtherText(cell: Fragment, before: Fragment, isTypewritten: boolean): boolean {
  const { style, size, text } = cell.spans[0] as Span;
  const last = before.spans[before.spans.length - 1] as Span;
  return (
    (style.monospaced && !isTypewritten && (last.style.monospaced || last.size < SCRIPT_SIZE * size)) ||
    style.mathematical ||
    (before.length <= LONGEST_VALUE && MARKER.test(before.text) && !SHORT_VALUE.test(cell.text)) ||
    LEADER_OR_TAG.test(text) ||
    (last.text.endsWith(".") && /^\d{1,4}$/.test(text))
  );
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
