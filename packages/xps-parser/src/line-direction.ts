import { WORD_GAP } from "@quern/pages/gaps";
import type { Span } from "@quern/pages/span";
import { inLogicalOrder } from "@quern/pages/text/bidi";

/**
 * Layout has to guess which way a line of mixed scripts runs. XPS draws runs in the order of reading, so it shows:
 * where each change of script moves to the right, the line runs that way. Its right-to-left stretches are then put in
 * reading order here, and layout leaves them as they are.
 */
export function withStatedDirections(spans: Span[]): Span[] {
  if (!spans.some((span) => span.rightToLeft)) return spans;
  const lines = groups(spans, (a, b) => a.angle === b.angle && Math.abs(a.baseline - b.baseline) < a.size / 2);
  return lines.flatMap((line) => {
    const stretches = groups(line, (a, b) => a.rightToLeft === b.rightToLeft);
    const starts = stretches.map((stretch) => (stretch[0] as Span).left);
    const runsRight = starts.every((start, index) => index === 0 || start > (starts[index - 1] as number));
    if (stretches.length < 2 || !runsRight) return line;
    return stretches.flatMap((stretch) => (stretch[0]?.rightToLeft ? inReadingOrder(stretch) : stretch));
  });
}

function groups(spans: readonly Span[], belong: (a: Span, b: Span) => boolean): Span[][] {
  const all: Span[][] = [];
  for (const span of spans) {
    const group = all.at(-1);
    if (group && belong(group.at(-1) as Span, span)) group.push(span);
    else all.push([span]);
  }
  return all;
}

/** Spans that lie side by side become one. A wide gap may be the border of a cell, and stays. */
function inReadingOrder(stretch: readonly Span[]): Span[] {
  return groups(
    stretch.toSorted((a, b) => b.right - a.right),
    (a, b) => Math.abs(a.left - b.right) < a.size,
  ).map((run) => {
    const [first, last] = [run[0] as Span, run.at(-1) as Span];
    const text = run.map((span, index) => {
      const isApart = index > 0 && (run[index - 1] as Span).left - span.right > WORD_GAP * span.size;
      const letters = inLogicalOrder(
        [...span.text].map((character) => ({ character })),
        true,
      );
      return (isApart ? " " : "") + letters.map(({ character }) => character).join("");
    });
    const joined = first.part(text.join(""), last.left, first.right);
    joined.rightToLeft = false;
    return joined;
  });
}
