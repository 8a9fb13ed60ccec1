import { indexIn } from "../../binary-search.js";
import type { Bookmark } from "../../tags.js";
import { sectionNumberOf } from "./section-numbers.js";

/** Bookmarks and headings differ in their spaces, signs and ligatures, and one of them may lack the number. */
function keyOf(text: string): string {
  const words = text.slice(sectionNumberOf(text)?.length ?? 0) || text;
  const plain = /[^\0-\x7f]/.test(words) ? words.normalize("NFKC") : words;
  return plain.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}

/** Finds the bookmark of a heading by its words. Their destinations are often wrong, and are slow to look up. */
export class BookmarkIndex {
  readonly #bookmarks: readonly Bookmark[];
  /** For each title, the indexes of the bookmarks that have it. */
  readonly #indexes = new Map<string, number[]>();
  /** That of the bookmark after the last that was found. */
  #next = 0;

  constructor(bookmarks: readonly Bookmark[]) {
    this.#bookmarks = bookmarks;
    for (const [index, { title }] of bookmarks.entries()) {
      const key = keyOf(title.trim());
      const known = this.#indexes.get(key);
      if (known) known.push(index);
      else if (key) this.#indexes.set(key, [index]);
    }
  }

  get isEmpty(): boolean {
    return this.#bookmarks.length === 0;
  }

  /** The first bookmark with these words that is still to come. It `isDue` if it is the very next, or nearly. */
  find(text: string): { readonly index: number; readonly level: number; readonly isDue: boolean } | undefined {
    const MOST_SKIPPED = 2;
    const indexes = this.#indexes.get(keyOf(text));
    const index = indexes?.[indexIn(indexes, this.#next - 1) + 1];
    if (index === undefined) return undefined;
    const { level, title } = this.#bookmarks[index] as Bookmark;
    const isDue = index - this.#next <= MOST_SKIPPED;
    // Far ahead, the same words are the same heading only if no other has them, and the numbers agree.
    if (!isDue && (indexes?.length !== 1 || (numberOf(title) !== "" && numberOf(title) !== numberOf(text))))
      return undefined;
    return { index, level, isDue };
  }

  /** Says that the heading of a bookmark has been found. One far ahead may be a chance likeness, so two must agree. */
  pass(index: number, isDue: boolean): void {
    const FEW = 5;
    if (isDue || (index > this.#stray && index - this.#stray <= FEW)) this.#next = index + 1;
    else this.#stray = index;
  }

  #stray = -Infinity;
}

function numberOf(text: string): string {
  return text.slice(0, sectionNumberOf(text)?.length ?? 0).replace(/\D+/g, "");
}
