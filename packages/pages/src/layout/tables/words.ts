// Cuts spans into words, where a border of cells may run through them.
import type { Span } from "../../span.js";

/** Dots that lead the eye to the next cell. Three may be an ellipsis, or stand for a missing value. */
const LEADER = /[.·ꞏ․](?: ?[.·ꞏ․]){3,}|[…⋯](?: ?[…⋯.])+/g;
/** After a long label, there is room for only a few. */
const ANY_LEADER = new RegExp(`${LEADER.source}|\\.(?: ?\\.){1,2}$`, "g");
export const DOTS = /^[.·ꞏ․…⋯ ]+$/;
/** In ems: the most between the dots of a leader. */
const WIDEST_DOT_GAP = 1.3;
const NUMBERS = /^[-−–+($€£¥\d.,%)*]+(?: [-−–+($€£¥\d.,%)*]+)+$/;
/** A span keeps no places of letters, so they are estimated: these are about half as wide as the others. */
const NARROW = new Set(Array.from(" .,:;'()/-ijlftrI", (letter) => letter.charCodeAt(0)));

/** Gives the parts of a span by their indexes in its text, which must come in order. */
function cutterOf(span: Span): (start: number, end: number) => Span {
  const { text, left, right, style } = span;
  const widthOf = (start: number, end: number): number => {
    let width = 2 * (end - start);
    for (let at = start; at < end && !style.monospaced; at++) if (NARROW.has(text.charCodeAt(at))) width--;
    return width;
  };
  const scale = (right - left) / widthOf(0, text.length);
  let index = 0;
  let place = left;
  return (start, end) => {
    const from = place + scale * widthOf(index, start);
    place = from + scale * widthOf(start, end);
    index = end;
    const part = span.part(text.slice(start, end), from, end === text.length ? right : place);
    part.spaced ||= start > 0;
    return part;
  };
}

/** The words of a span, each in its place. */
export function wordsOf(span: Span): Span[] {
  if (span.rightToLeft || !span.text.includes(" ")) return [span];
  const cut = cutterOf(span);
  return Array.from(span.text.matchAll(/[^ ]+/g), ({ 0: word, index }) => cut(index, index + word.length));
}

/** The parts of a span that may be in different cells, with undefined for each leader. `isCrossed`: by an upright. */
export function partsOf(span: Span, isCrossed: boolean, isAmongLeaders = false): (Span | undefined)[] {
  const { text } = span;
  const pattern = isAmongLeaders ? ANY_LEADER : LEADER;
  if (span.rightToLeft || text.search(pattern) < 0) return isCrossed || NUMBERS.test(text) ? wordsOf(span) : [span];
  const cut = cutterOf(span);
  const parts: (Span | undefined)[] = [];
  const addText = (from: number, to: number): void => {
    const [start, end] = [text[from] === " " ? from + 1 : from, text[to - 1] === " " ? to - 1 : to];
    if (start < end) for (const part of partsOf(cut(start, end), isCrossed)) parts.push(part);
  };
  let done = 0;
  for (const { 0: leader, index } of text.matchAll(pattern)) {
    addText(done, index);
    parts.push(undefined);
    done = index + leader.length;
  }
  addText(done, text.length);
  return parts;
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
    if (to - from > 2 || (text && text.search(LEADER) >= 0))
      for (const span of spans.slice(from, to)) leaders.add(span);
  }
  return leaders;
}
