import type { Span } from "../span.js";
import type { Block, Paragraph } from "./blocks.js";
import { hasLeader } from "./leaders.js";
import type { Line } from "./line.js";
import { isAmbiguous } from "./list-markers.js";
import { RunningHeads } from "./running-heads.js";

const LARGER = 1.12;
/** A paragraph that the structure tree does not call a heading needs more to pass for one. */
const MUCH_LARGER = 1.3;
/** Word tags its style for titles as a plain paragraph. */
const TITLE = 1.7;
const MOST_HEADING_LINES = 3;
const LONGEST_HEADING = 200;
const LONGEST_BOLD_HEADING = 100;
const DEEPEST_LEVEL = 6;

/** In half points, since sizes vary a little with the rounding of matrices. */
function sizeOf({ size }: Line | Span): number {
  return Math.round(size * 2);
}

/** The sizes of a document's text, as far as it has been read. They tell headings from the rest, and their levels. */
export class TypeScale {
  /** Characters by size, and likewise those in bold. */
  readonly #characters = new Map<number, number>();
  readonly #boldCharacters = new Map<number, number>();
  /** For each size, how strongly it is attested as that of headings. */
  readonly #headings = new Map<number, number>();
  readonly #runningHeads = new RunningHeads();
  #hasTaggedHeadings = false;
  #bodySize = 0;
  /** Monospaced characters, less a multiple of the others. */
  #typed = 0;

  /** Whether nearly all is from a typewriter, so that such a font marks no code. */
  get isTypewritten(): boolean {
    return this.#typed > 0;
  }

  note(spans: readonly Span[], blocks: readonly Block[]): void {
    this.#countText(spans);
    this.#runningHeads.note(blocks, (LARGER * this.#bodySize - 1) / 2);
    for (const block of blocks) {
      if (block.kind === "heading") this.#hasTaggedHeadings = true;
      else if (block.kind === "paragraph" && mayBeHeading(block)) this.#countHeading(block.lines[0] as Line);
    }
    let most = 0;
    for (const count of this.#characters.values()) most = Math.max(most, count);
    // Notes and listings may outweigh the running text, but headings never come near it.
    this.#bodySize = 0;
    for (const [size, count] of this.#characters) {
      if (size > this.#bodySize && (count === most || (count > 0.4 * most && count > 600))) this.#bodySize = size;
    }
  }

  /** The level of a paragraph that is a heading. `next` is the block after it. */
  levelOf(paragraph: Paragraph, next: Block | undefined): number | undefined {
    const first = paragraph.lines[0] as Line;
    const size = sizeOf(first);
    const body = this.#bodySize;
    if (paragraph.tagged && size < (this.#hasTaggedHeadings ? TITLE : MUCH_LARGER) * body) return undefined;
    const isLarge = size >= LARGER * body;
    if (!(isLarge || (first.bold && size >= 0.95 * body)) || !mayBeHeading(paragraph)) return undefined;
    if (size < MUCH_LARGER * body && this.#runningHeads.has(first)) return undefined;
    if (!isLarge && !this.#isBoldHeading(paragraph, next)) return undefined;
    let above = 0;
    const largest = Math.max(...this.#headings.keys());
    for (const [other, weight] of this.#headings)
      if (other > 1.04 * size && (weight >= 2 || other === largest)) above++;
    return Math.min(DEEPEST_LEVEL, above + 1);
  }

  #countText(spans: readonly Span[]): void {
    let count = 0;
    for (let at = 0; at < spans.length; at++) {
      const span = spans[at] as Span;
      const { length } = span.text;
      const { bold, monospaced } = span.style;
      this.#typed += monospaced ? length : -4 * length;
      if (bold) add(this.#boldCharacters, sizeOf(span), length);
      count += monospaced ? (length >> 3) + 1 : length;
      if (at + 1 < spans.length && (spans[at + 1] as Span).size === span.size) continue;
      add(this.#characters, sizeOf(span), count);
      count = 0;
    }
  }

  /** On a page with little text, headings would outweigh the rest if they counted in full. */
  #countHeading(line: Line): void {
    add(this.#headings, sizeOf(line), line.bold ? 2 : 1);
    if (!line.monospaced) add(this.#characters, sizeOf(line), -(line.text.length >> 1));
  }

  /** A short line in bold, of about the size of the text, that has plain text after it. */
  #isBoldHeading({ lines }: Paragraph, next: Block | undefined): boolean {
    const body = this.#bodySize;
    if ((this.#boldCharacters.get(body) ?? 0) > 0.7 * (this.#characters.get(body) ?? 0)) return false;
    const text = lines.map((line) => line.text).join(" ");
    if (text.length > LONGEST_BOLD_HEADING || /[.:;,!]$/.test(text) || !lines.every(({ bold }) => bold)) return false;
    return (
      next !== undefined &&
      !(next.kind === "paragraph" && (next.lines[0]?.bold || hasLeader(next.lines[0]?.text ?? "")))
    );
  }
}

function add(counts: Map<number, number>, key: number, amount: number): void {
  const MOST_SIZES = 500;
  if (counts.size < MOST_SIZES || counts.has(key)) counts.set(key, (counts.get(key) ?? 0) + amount);
}

function mayBeHeading({ lines }: Paragraph): boolean {
  if (lines.length > MOST_HEADING_LINES) return false;
  const marker = lines[0]?.marker;
  if (marker && !marker.ordered && !isAmbiguous(marker)) return false;
  let length = 0;
  for (const line of lines) length += line.text.length;
  const { text, hasWideGap, spans, fragments } = lines.at(-1) as Line;
  // An entry of a table of contents is set like the heading that it names, and the head of a table is bold too.
  if (
    length > LONGEST_HEADING ||
    hasLeader(text) ||
    (hasWideGap && (fragments.length > 2 || /\d$|^\p{L}{3}/u.test(text)))
  )
    return false;
  if (length > 60 && text.endsWith(".")) return false;
  return /\p{L}[^\p{L}\d]*[\p{L}\d]/u.test(text) && !spans.every(({ style }) => style.mathematical);
}
