// In a narrow justified column the spaces of a line may be as wide as a gutter. Such a line is put together again.
import { type Fragment, shareBaseline } from "./fragment.js";

// In ems.
const WIDEST_SPACE = 4;
/** Spaces are stretched alike, and lines end alike, to within this. */
const TOLERANCE = 0.25;
const WIDEST_PITCH = 2.1;
/** TeX stretches the space after a stop or a comma further. */
const ENDS_CLAUSE = /[.,:;!?]\W?$/;

/** `fragments` are in the order of drawing, and are used up. */
export function withJustifiedLinesJoined(fragments: Fragment[]): Fragment[] {
  const joined: Fragment[] = [];
  for (let from = 0, to = 1; from < fragments.length; from = to++) {
    const first = fragments[from] as Fragment;
    while (isNextWord(fragments[to - 1] as Fragment, fragments[to])) to++;
    joined.push(first);
    const isLine = to > from + 1 && isJustified(fragments.slice(from, to), joined[joined.length - 2], fragments[to]);
    for (let at = from + 1; at < to; at++) {
      const word = fragments[at] as Fragment;
      if (isLine) for (const span of word.spans) first.add(span);
      else joined.push(word);
    }
  }
  return joined;
}

function isNextWord(word: Fragment, next: Fragment | undefined): boolean {
  return (
    next !== undefined &&
    next.left > word.right &&
    next.left - word.right < WIDEST_SPACE * word.size &&
    shareBaseline(word, next)
  );
}

/** Whether the words are evenly spaced, and end where an unbroken line just above or below them does. */
function isJustified(words: readonly Fragment[], above: Fragment | undefined, below: Fragment | undefined): boolean {
  const first = words[0] as Fragment;
  const last = words[words.length - 1] as Fragment;
  const { size } = first;
  const isFlush = (line: Fragment | undefined): boolean =>
    line !== undefined &&
    Math.abs(line.right - last.right) < TOLERANCE * size &&
    line.left < first.right &&
    !shareBaseline(line, first) &&
    Math.abs(line.baseline - first.baseline) < WIDEST_PITCH * size;
  if (!(isFlush(above) || isFlush(below)) || words.some(({ spans }) => spans.every(({ style }) => style.monospaced)))
    return false;
  let least = Infinity;
  let most = 0;
  for (let at = 1; at < words.length; at++) {
    const word = words[at - 1] as Fragment;
    const space = (words[at] as Fragment).left - word.right;
    least = Math.min(least, space);
    if (!ENDS_CLAUSE.test(word.text)) most = Math.max(most, space);
  }
  // A label before its text, or a number after it, is further from it than the words of that text are from each other.
  const hasPlainSpaces = words.some(({ spans }) => spans.some(({ text }) => text.includes(" ")));
  return most - least < TOLERANCE * size && !hasPlainSpaces && words.some(({ text }) => /\p{L}{2}/u.test(text));
}
