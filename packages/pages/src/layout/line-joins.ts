// The stage that decides what a line break inside a paragraph stands for: a space, nothing, or a hyphen that is to go.
import type { Span } from "../span.js";
import { breaksAnywhere, isHangul } from "../text/scripts.js";
import { type Block, forEachText, type Join, type TextBlock } from "./blocks.js";
import type { Line } from "./line.js";

const HYPHENS = "-\u2010\u00ad";
const DASHES = "–—";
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
/** In ems: lines whose ends differ by more are ragged. */
const RAGGED_END = 0.6;
/** About one real hyphen in ten falls at the end of a line. A page with this share there breaks its words. */
const BREAKING_SHARE = 0.3;

/** Joins the lines of the paragraphs of one page. */
export class LineJoiner {
  readonly #spans: readonly Span[];
  #pageText: string | undefined;
  #lookUpsLeft = MOST_LOOK_UPS;
  #marksWordEnds: boolean | undefined;
  #breaksWords: boolean | undefined;
  #ragged: { readonly lines: readonly Line[]; readonly isRagged: boolean } | undefined;

  /** How the page spells a word elsewhere is the best guide to a hyphen in it. */
  constructor(spans: readonly Span[]) {
    this.#spans = spans;
  }

  /** Gives each block its `spans`. */
  joinAll(blocks: readonly Block[]): void {
    forEachText(blocks, (block) => this.#join(block));
  }

  /** What stands between two lines. `lines` are those of the paragraph that `above` is in. */
  between(above: Line, line: Line, lines: readonly Line[]): Join {
    const { text } = above;
    const end = text.charAt(text.length - 1);
    const last = above.spans[above.spans.length - 1];
    if (!last) return "direct";
    if (HYPHENS.includes(end)) return this.#afterHyphen(above, line, lines);
    if (DASHES.includes(end)) return text.charAt(text.length - 2) === " " || text.length === 1 ? "space" : "direct";
    if ((ADDRESS_BREAKS.includes(end) || last.link !== undefined) && isBrokenAddress(last, above, line))
      return "direct";
    const before = end.charCodeAt(0);
    const after = line.text.charCodeAt(0);
    if (isHangul(before) || isHangul(after)) return this.#endsKoreanWord(last) ? "space" : "direct";
    if (!breaksAnywhere(before) && !breaksAnywhere(after)) return "space";
    // A Latin word or a number among ideographs is set off by spaces, and a sign is not.
    return /[\p{sc=Latin}\d]/u.test(end + line.text.charAt(0)) ? "space" : "direct";
  }

  #join(block: TextBlock): void {
    const { lines } = block;
    if (lines.length === 1 || block.kind === "code") {
      block.spans = block.first.spans;
      return;
    }
    const spans: Span[] = [];
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at] as Line;
      const last = spans[spans.length - 1];
      const first = line.spans[0];
      if (last && first) {
        const join = block.role === "formula" ? "space" : this.between(lines[at - 1] as Line, line, lines);
        first.spaced = join === "space";
        if (join === "word") last.text = last.text.slice(0, -1);
      }
      for (const span of line.spans) spans.push(span);
    }
    block.spans = spans;
  }

  /** Korean lines may end inside a word. Most writers that do so draw a space where a line ends with a word. */
  #endsKoreanWord(last: Span): boolean {
    this.#marksWordEnds ??= this.#spans.some((span, at) => {
      const next = this.#spans[at + 1];
      return span.endsWithSpace && next !== undefined && next.baseline > span.baseline + span.size / 2;
    });
    return last.endsWithSpace || !this.#marksWordEnds;
  }

  #afterHyphen(above: Line, line: Line, lines: readonly Line[]): Join {
    const head = HEAD.exec(above.text.slice(-LONGEST_WORD, -1))?.[0];
    const tail = TAIL.exec(line.text.slice(0, LONGEST_WORD))?.[0] ?? "";
    if (!head) return above.text.at(-2) === " " || above.text.length === 1 ? "space" : "direct";
    if (above.text.endsWith("\u00ad")) return "word";
    // As in "pre- and post-war".
    if (/^(?:and|or|und|oder)$/.test(tail)) return "space";
    return this.#isBreakOnly(head, tail, lines) ? "word" : "direct";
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
    if (this.#ragged?.lines !== lines) this.#ragged = { lines, isRagged: isRagged(lines) };
    this.#breaksWords ??= breaksWords(this.#pageText);
    return !this.#ragged.isRagged || this.#breaksWords;
  }
}

function breaksWords(pageText: string): boolean {
  const atEnds = pageText.match(/\p{L}- /gu)?.length ?? 0;
  const inside = pageText.match(/\p{L}-\p{L}/gu)?.length ?? 0;
  return atEnds >= 2 && atEnds > BREAKING_SHARE * (atEnds + inside);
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
    if (baseline > above.baseline && Math.abs(end - above.end) > RAGGED_END * size) uneven++;
  }
  return uneven > 0.3 * (lines.length - 2);
}
