// Cuts spans into words, where a border of cells may run through them.
import type { Span } from "../../span.js";

/** Dots that lead the eye to the next cell. Three may be an ellipsis, or stand for a missing value. */
export const LEADER = /[.·ꞏ․](?: ?[.·ꞏ․]){3,}|[…⋯](?: ?[…⋯.])+/;
export const DOTS = /^[.·ꞏ․…⋯ ]+$/;
/** In ems: the most between the dots of a leader. */
const WIDEST_DOT_GAP = 1.3;
const WORD_OR_LEADER = new RegExp(`${LEADER.source}|(?:(?!${LEADER.source})[^ ])+`, "g");
/** A span keeps no places of letters, so they are estimated: these are about half as wide as the others. */
const NARROW = " .,:;'()/-ijlftrI";

/** The words and leaders of a span, each in its place. */
export function wordsOf(span: Span): Span[] {
  const { text, left, right } = span;
  if (span.rightToLeft) return [span];
  const offsets = [0];
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    width += !span.style.monospaced && NARROW.includes(text.charAt(at)) ? 1 : 2;
    offsets.push(width);
  }
  const placeOf = (at: number): number => left + ((right - left) * (offsets[at] as number)) / width;
  return Array.from(text.matchAll(WORD_OR_LEADER), ({ 0: word, index }) => {
    const part = span.part(word, placeOf(index), placeOf(index + word.length));
    part.spaced ||= index > 0;
    return part;
  });
}

/** The spans that are only dots of a leader. Widely spaced dots are a span each. */
export function leaderSpans(spans: readonly Span[]): Set<Span> {
  const leaders = new Set<Span>();
  for (let from = 0, to = 0; from < spans.length; from = Math.max(to, from + 1)) {
    let text = "";
    for (to = from; to < spans.length; to++) {
      const span = spans[to] as Span;
      const gap = to > from ? Math.abs(span.left - (spans[to - 1] as Span).right) : 0;
      if (!DOTS.test(span.text) || gap > WIDEST_DOT_GAP * span.size) break;
      text += span.text;
    }
    if (to - from > 2 || (text && LEADER.test(text))) for (const span of spans.slice(from, to)) leaders.add(span);
  }
  return leaders;
}
