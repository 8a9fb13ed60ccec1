// What a line break inside a paragraph stands for: a space, nothing, or a hyphen that is to go.
import type { Span } from "../span.js";
import { breaksAnywhere } from "../text/scripts.js";
import type { Line } from "./line.js";

const HYPHENS = "-\u2010\u00ad";
const HEAD = /[\p{L}\p{M}\d-]+$/u;
const TAIL = /^[\p{L}\p{M}-]+/u;
const ADDRESS_BREAKS = "/._=?&#:";
/** More broken words than any real page has. */
const MOST_LOOK_UPS = 200;
const LONGEST_WORD = 40;
/** Parts of English words that take a hyphen wherever they stand. */
const COMPOUND_HEAD = /^(?:self|well|non|half|cross|high|low|long|short|full|two|three|four|open|built|so|third)$/i;
const COMPOUND_TAIL = /^(?:based|specific|related|dependent|defined|oriented|driven|known|free|level|only|style|like)$/;
const ENDING = /^(?:[st]ions?|ings?|ments?|ed|ly|ers?|it(?:y|ies)|[ai]ble|[ae]n(?:ce|t)s?|tives?|tures?|ous|cal|ness)$/;

/** Joins the lines of the paragraphs of one page. */
export class LineJoiner {
  readonly #spans: readonly Span[];
  #pageText: string | undefined;
  #lookUpsLeft = MOST_LOOK_UPS;
  /** For the paragraph in hand, once it is needed. */
  #isRagged: boolean | undefined;

  /** How the page spells a word elsewhere is the best guide to a hyphen in it. */
  constructor(spans: readonly Span[]) {
    this.#spans = spans;
  }

  /** The spans of the lines as one run. The lines are used up. */
  join(lines: readonly Line[]): readonly Span[] {
    if (lines.length === 1) return (lines[0] as Line).spans;
    this.#isRagged = undefined;
    const spans: Span[] = [];
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at] as Line;
      const last = spans.at(-1);
      const first = line.spans[0];
      if (last && first) first.spaced = this.#isSpace(last, lines[at - 1] as Line, line, lines);
      for (const span of line.spans) spans.push(span);
    }
    return spans;
  }

  #isSpace(last: Span, above: Line, line: Line, lines: readonly Line[]): boolean {
    const end = last.text.slice(-1);
    if (end === "" || !HYPHENS.includes(end)) {
      if (end === "—") return above.text.at(-2) === " ";
      if ((ADDRESS_BREAKS.includes(end) || last.link !== undefined) && isBrokenAddress(last, above, line)) return false;
      return !(breaksAnywhere(end.charCodeAt(0)) && breaksAnywhere(line.text.charCodeAt(0)));
    }
    const head = HEAD.exec(above.text.slice(-LONGEST_WORD, -1))?.[0];
    const tail = TAIL.exec(line.text.slice(0, LONGEST_WORD))?.[0] ?? "";
    if (!head) return above.text.at(-2) === " " || above.text.length === 1;
    // As in "pre- and post-war".
    if (end !== "\u00ad" && /^(?:and|or|und|oder)$/.test(tail)) return true;
    if (end === "\u00ad" || this.#isBreakOnly(head, tail, lines)) last.text = last.text.slice(0, -1);
    return false;
  }

  #isBreakOnly(head: string, tail: string, lines: readonly Line[]): boolean {
    const keepsCase = /^\p{Ll}/u.test(tail)
      ? /\p{Ll}$/u.test(head)
      : /^\p{Lu}{2}/u.test(tail) && /\p{Lu}{2}$/u.test(head);
    if (head.length < 2 || !keepsCase) return false;
    if (this.#lookUpsLeft-- === 0) this.#pageText = "";
    this.#pageText ??= this.#spans
      .map(({ text }) => text)
      .join(" ")
      .toLowerCase();
    if (this.#pageText.includes((head + tail).toLowerCase())) return true;
    if (this.#pageText.includes(`${head}-${tail}`.toLowerCase())) return false;
    if (ENDING.test(tail)) return true;
    if (`${head}${tail}`.includes("-") || COMPOUND_HEAD.test(head) || COMPOUND_TAIL.test(tail)) return false;
    // Words are broken to fill justified lines. Ragged lines mostly break at hyphens that are there anyway.
    this.#isRagged ??= isRagged(lines);
    return !this.#isRagged;
  }
}

/** Whether a line ends inside a web address or a path. */
function isBrokenAddress(last: Span, above: Line, line: Line): boolean {
  const word = above.text.slice(above.text.lastIndexOf(" ") + 1);
  const next = line.spans[0];
  if (last.link !== undefined && next?.link === last.link)
    return /[/.:]/.test(word) && last.link.includes(last.text.slice(-3) + next.text.slice(0, 2));
  if (!ADDRESS_BREAKS.includes(word.slice(-1))) return false;
  if (/^\W?https?:\/{0,2}$/.test(word)) return true;
  if (/.\/$/.test(word) && last.style.monospaced && next?.style === last.style) return true;
  return /^\W?(?:https?:|www\.)/.test(word) && /^[a-z\d][\w%-]*[/._=]\S/.test(line.text);
}

function isRagged(lines: readonly Line[]): boolean {
  let uneven = 0;
  for (let at = 1; at < lines.length - 1; at++) {
    const [above, { end, size, baseline }] = [lines[at - 1] as Line, lines[at] as Line];
    if (baseline > above.baseline && Math.abs(end - above.end) > 0.6 * size) uneven++;
  }
  return uneven > 0.3 * (lines.length - 2);
}
