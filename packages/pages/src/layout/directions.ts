// The first stage: from a page's spans to fragments of lines, apart for each direction of writing.
import { type Box, turn } from "../geometry.js";
import type { Span } from "../span.js";
import { fragmentsOf, GUTTER } from "./fragment.js";
import { lowerHangingSymbols } from "./hanging-symbols.js";
import { withJustifiedLinesJoined } from "./justified-lines.js";
import type { Direction } from "./page.js";

/** The commonest direction comes first. */
export function directionsOf(spans: readonly Span[]): Direction[] {
  if (spans.length === 0) return [];
  lowerHangingSymbols(spans);
  const { angle } = spans[0] as Span;
  if (spans.every((span) => span.angle === angle))
    return [{ angle, fragments: withJustifiedLinesJoined(fragmentsOf(spans)) }];
  const groups = new Map<number, { spans: Span[]; length: number }>();
  for (const span of spans) {
    const group = groups.get(span.angle) ?? { spans: [], length: 0 };
    groups.set(span.angle, group);
    group.spans.push(span);
    group.length += span.text.length;
  }
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([angle, group]) => ({ angle, fragments: withJustifiedLinesJoined(fragmentsOf(group.spans)) }));
}

/** Without the text that no viewer shows, as when a spread was cropped to one of its pages. */
export function spansOnPage(spans: readonly Span[], page: Box): readonly Span[] {
  const isShown = ({ left, right, baseline, size, angle }: Span): boolean => {
    const box = angle === 0 ? page : turn(page, -angle);
    return right >= box.left && left <= box.right && baseline + size > box.top && baseline - size < box.bottom;
  };
  if (spans.every(isShown)) return spans;
  // A line that is too long for the page is kept to its end.
  let last: Span | undefined;
  return spans.filter((span) => {
    const runsOn = last?.baseline === span.baseline && Math.abs(span.left - last.right) < GUTTER * span.size;
    last = runsOn || isShown(span) ? span : undefined;
    return last !== undefined;
  });
}
