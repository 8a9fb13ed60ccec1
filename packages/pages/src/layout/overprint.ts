import { emphasised } from "../font-style.js";
import type { Span } from "../span.js";

/** In ems: how far a second impression may be from the first. */
const OFFSET = 0.2;
/** How many spans back a first impression is looked for. */
const REACH = 4;
/** In characters. */
const WIDEST_SLACK = 50;

/** Takes out text that is drawn again over itself, for bold or for a shadow. `spans` are sorted from the left. */
export function withoutOverprint(spans: readonly Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans) {
    let rest: Span | undefined = span;
    for (let at = kept.length - 1; rest && at >= 0 && at >= kept.length - REACH; at--) {
      rest = partNotIn(kept[at] as Span, rest);
    }
    if (rest) kept.push(rest);
  }
  return kept;
}

function partNotIn(first: Span, second: Span): Span | undefined {
  const { size, text } = second;
  const overlap = first.right - second.left;
  const isOver =
    overlap > Math.min(OFFSET * size, 0.6 * (second.right - second.left)) &&
    Math.abs(first.baseline - second.baseline) < OFFSET * size &&
    Math.abs(first.size - size) < 0.1 * size;
  if (!isOver) return second;

  // Where in the first text the second starts can only be estimated, from the widths.
  const likely = Math.round((first.text.length * (second.left - first.left)) / (first.right - first.left || 1));
  const slack = Math.min(
    WIDEST_SLACK,
    text.length - 1,
    1 + Math.ceil(0.15 * Math.min(likely, first.text.length - likely)),
  );
  for (let step = 0; step <= 2 * slack; step++) {
    const start = likely + (step % 2 ? (step + 1) / 2 : -step / 2);
    const shared = start < 0 ? "" : first.text.slice(start, start + text.length);
    if (shared === "" || !text.startsWith(shared)) continue;
    if (text === first.text && second.left !== first.left) first.style = emphasised(first.style, true, false);
    if (shared === text) return undefined;
    const rest = second.part(text.slice(shared.length).trimStart(), first.right);
    rest.spaced = text[shared.length] === " ";
    if (rest.spaced) rest.left += OFFSET * size;
    return rest;
  }
  return second;
}
