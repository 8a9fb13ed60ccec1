import { firstAbove } from "@quern/binary-search";
import type { Bookmark } from "../../tags.js";
import { sectionNumberOf } from "./section-numbers.js";

/** The headings of so many bookmarks in a row may have been missed, or not be on the pages at all. */
const MOST_SKIPPED = 2;
/** Two finds far ahead that are this near to each other show where the text has come to. */
const WIDEST_STRAY_STEP = 5;

export interface FoundBookmark {
  readonly index: number;
  readonly level: number;
  /** Whether it is the very next bookmark, or nearly. */
  readonly isDue: boolean;
}

/** Finds the bookmark of a heading by its words. Their destinations are often wrong, and are slow to look up. */
export class BookmarkIndex {
  readonly #bookmarks: readonly Bookmark[];
  /** For each title, the indexes of the bookmarks that have it. */
  readonly #indexes = new Map<string, number[]>();
  /** That of the bookmark after the last that was found in its turn, and of the last that was found out of it. */
  #next = 0;
  #stray = -Infinity;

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

  /** The first bookmark with these words that is still to come. */
  find(text: string): FoundBookmark | undefined {
    const indexes = this.#indexes.get(keyOf(text)) ?? [];
    const index = indexes[firstAbove(indexes, this.#next - 1)];
    if (index === undefined) return undefined;
    const { level, title } = this.#bookmarks[index] as Bookmark;
    const isDue = index - this.#next <= MOST_SKIPPED;
    // Far ahead, the same words are the same heading only if no other bookmark has them, and the numbers agree.
    const isSure = indexes.length === 1 && (numberOf(title) === "" || numberOf(title) === numberOf(text));
    return isDue || isSure ? { index, level, isDue } : undefined;
  }

  /** Says that the heading of a bookmark has been found. */
  pass({ index, isDue }: FoundBookmark): void {
    if (isDue || (index > this.#stray && index - this.#stray <= WIDEST_STRAY_STEP)) this.#next = index + 1;
    else this.#stray = index;
  }
}

/** Bookmarks and headings differ in their spaces, signs and ligatures, and one of them may lack the number. */
function keyOf(text: string): string {
  const words = text.slice(sectionNumberOf(text)?.length ?? 0) || text;
  if (!/[^\0-\x7f]/.test(words)) return words.toLowerCase().replace(/[^a-z\d]+/g, "");
  return words
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "");
}

function numberOf(text: string): string {
  return text.slice(0, sectionNumberOf(text)?.length ?? 0).replace(/\D+/g, "");
}
