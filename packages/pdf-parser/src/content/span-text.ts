import { WorkCost } from "@quern/core";
import type { Span } from "@quern/pages/span";
import { hasRightToLeft } from "@quern/pages/text/bidi";
import type { Host } from "../host.js";

const SPANS_IN_A_BATCH = 2 ** 15;
const SPACE_UNIT = 0x20;
/** Gaps between spaced letters are narrower than this, in ems, unless wider gaps show where the words end. */
const NARROWEST_SPACE = 0.24;
const LETTER_GAP_TOLERANCE = 0.12;
const SPACED_LETTERS = /^\p{L}[\p{L}\d .,:'’&-]+$/u;

/** A space inside a span. */
interface Gap {
  /** Its index in the page's text. */
  readonly at: number;
  readonly left: number;
  readonly right: number;
  /** Whether it was drawn as a glyph. */
  readonly drawn: boolean;
}

/** The text of a page's spans. It grows in one buffer, and becomes strings only when the page is complete. */
export class SpanText {
  units = new Uint16Array(4096);
  length = 0;
  #spans: Span[] = [];
  #starts: number[] = [];
  /** The four numbers of each `Gap`. */
  #gaps = new Float32Array(2048);
  #gapsLength = 0;
  readonly #host: Pick<Host, "countWork">;

  /** The memory of a page that is far larger than any real one counts against the limit of work. */
  constructor(host: Pick<Host, "countWork">) {
    this.#host = host;
  }

  get spanCount(): number {
    return this.#spans.length;
  }

  clear(): this {
    this.#spans = [];
    this.#starts = [];
    this.length = 0;
    this.#gapsLength = 0;
    return this;
  }

  start(span: Span): void {
    if (this.#spans.push(span) % SPANS_IN_A_BATCH === 0) this.#host.countWork(SPANS_IN_A_BATCH * WorkCost.heldObject);
    this.#starts.push(this.length);
  }

  append(text: string): void {
    this.#reserve(text.length);
    for (let at = 0; at < text.length; at++) this.units[this.length++] = text.charCodeAt(at);
  }

  appendSpace(left: number, right: number, drawn: boolean): void {
    this.#reserve(1);
    if (this.#gapsLength === this.#gaps.length)
      this.#gaps = this.#grown(this.#gaps, new Float32Array(2 * this.#gapsLength));
    const gaps = this.#gaps;
    gaps[this.#gapsLength++] = this.length;
    gaps[this.#gapsLength++] = left;
    gaps[this.#gapsLength++] = right;
    gaps[this.#gapsLength++] = drawn ? 1 : 0;
    this.units[this.length++] = SPACE_UNIT;
  }

  /** The spans with their text; with `byWord`, a span for each word. */
  finish(byWord: boolean): Span[] {
    const page = Buffer.from(this.units.buffer, 0, 2 * this.length).toString("utf16le");
    const spans: Span[] = [];
    const isMixed = hasRightToLeft(page);
    let gapsEnd = 0;
    for (let index = 0; index < this.#spans.length; index++) {
      const span = this.#spans[index] as Span;
      const start = this.#starts[index] as number;
      const end = this.#starts[index + 1] ?? this.length;
      const gapsStart = gapsEnd;
      while (gapsEnd < this.#gapsLength && (this.#gaps[gapsEnd] as number) < end) gapsEnd += 4;
      span.text = page.slice(start, end);
      span.rightToLeft = isMixed && hasRightToLeft(span.text);
      const count = (gapsEnd - gapsStart) / 4;
      const isSparse = count >= 3 && count >= 0.8 * (end - start - count - 1) && SPACED_LETTERS.test(span.text);
      if (!isSparse && !(byWord && count > 0)) {
        spans.push(span);
        continue;
      }
      const gaps = this.#gapsBetween(gapsStart, gapsEnd);
      for (const word of wordsOf(span, start, isSparse ? withoutLetterGaps(gaps, span.size) : gaps)) spans.push(word);
    }
    return spans;
  }

  #reserve(count: number): void {
    if (this.length + count > this.units.length)
      this.units = this.#grown(this.units, new Uint16Array(2 * (this.length + count)));
  }

  #grown<T extends Uint16Array | Float32Array>(full: T, larger: T): T {
    this.#host.countWork(larger.byteLength);
    larger.set(full);
    return larger;
  }

  #gapsBetween(from: number, to: number): Gap[] {
    return Array.from({ length: (to - from) / 4 }, (_, index) => {
      const [at = 0, left = 0, right = 0, drawn] = this.#gaps.subarray(from + 4 * index, from + 4 * index + 4);
      return { at, left, right, drawn: drawn === 1 };
    });
  }
}

/** Where letters are spaced for emphasis, the usual gap does not part words. */
function withoutLetterGaps(gaps: Gap[], size: number): Gap[] {
  const emsOf = ({ left, right }: Gap): number => (right - left) / size;
  const usual = gaps.map(emsOf).sort((a, b) => a - b)[gaps.length >> 1] ?? 0;
  const wider = gaps.filter((gap) => gap.drawn || emsOf(gap) > usual + LETTER_GAP_TOLERANCE);
  return usual < NARROWEST_SPACE || wider.length > 0 ? wider : gaps;
}

/** `start` is the index of the span's text in the page's. */
function wordsOf(span: Span, start: number, gaps: readonly Gap[]): Span[] {
  return [undefined, ...gaps].map((before, index) => {
    const after = gaps[index];
    const text = span.text.slice(before ? before.at + 1 - start : 0, after && after.at - start);
    const word = span.part(text.replaceAll(" ", ""), before?.right, after?.left);
    word.spaced ||= before !== undefined;
    return word;
  });
}
