// What the edges of nearby pages show about each other: words that come again, and numbers that count pages.
import type { EdgeLine } from "./edge-lines.js";

const REMEMBERED_PAGES = 8;
/** In points: lines of two pages that are this near are in one place. */
const SAME_PLACE = 3;
/** A running head differs from page to page in the numbers of its page and its section. More differ in rows of data. */
const MOST_CHANGING_NUMBERS = 2;

export class RecentPages {
  readonly #pages: { readonly number: number; readonly lines: readonly EdgeLine[] }[] = [];

  get count(): number {
    return this.#pages.length;
  }

  /** Notes on the lines of a new page, and on those of the earlier ones, what they have in common. */
  add(number: number, lines: readonly EdgeLine[]): void {
    for (const earlier of this.#pages) {
      for (let at = 0; at < earlier.lines.length; at++) {
        for (let own = 0; own < lines.length; own++)
          compare(earlier.lines[at] as EdgeLine, lines[own] as EdgeLine, number - earlier.number);
      }
    }
    if (this.#pages.push({ number, lines }) > REMEMBERED_PAGES) this.#pages.shift();
  }

  /** The lines of other pages in the same place. */
  peersOf(line: EdgeLine): EdgeLine[] {
    const peers: EdgeLine[] = [];
    for (const { lines } of this.#pages)
      for (const other of lines) if (other !== line && sharePlace(line, other)) peers.push(other);
    return peers;
  }
}

/** The left margin of one page answers to the right margin of the next. */
function sharePlace(a: EdgeLine, b: EdgeLine): boolean {
  return Math.abs(a.distance - b.distance) < SAME_PLACE && (a.side === b.side || (a.isBeside && b.isBeside));
}

function compare(earlier: EdgeLine, later: EdgeLine, pagesApart: number): void {
  const isInPlace = sharePlace(earlier, later);
  if (isInPlace && earlier.key === later.key && /\p{L}/u.test(later.key) && differLittle(earlier.text, later.text)) {
    earlier.repeats = later.repeats = true;
    if (earlier.text === later.text) earlier.repeatsExactly = later.repeatsExactly = later.repeatsEarlier = true;
  }
  // The first page of a chapter has its number at the foot, and the others have it in their heads.
  const mayHaveMoved = !earlier.isBeside && !later.isBeside && (earlier.isNumber || later.isNumber);
  if ((!isInPlace && !mayHaveMoved) || earlier.numbers.length === 0) return;
  for (const first of earlier.numbers) {
    for (const second of later.numbers) {
      if (second.value - first.value === pagesApart) first.countsPages = second.countsPages = true;
    }
  }
}

function differLittle(a: string, b: string): boolean {
  if (a === b) return true;
  const others: readonly string[] = b.match(/[\d.]+/g) ?? [];
  return (a.match(/[\d.]+/g) ?? []).filter((number) => !others.includes(number)).length <= MOST_CHANGING_NUMBERS;
}
