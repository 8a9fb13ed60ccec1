// Headings, from the bookmarks that the pages' lines bear out.
import type { Block } from "./structure.js";
import { formsOfTitle } from "./wording.js";

const MOST_TITLE_LINES = 3;
const FEWEST_HEADINGS = 3;
/** With fewer of their titles on the pages, bookmarks name something else: pages, files, or topics in other words. */
const LEAST_SHARE_ON_PAGE = 0.75;

function possibleTitlesOn(page: string): Set<string> {
  const lines = page.split("\n").filter((line) => line.trim());
  const runs = lines.flatMap((_, at) =>
    Array.from({ length: MOST_TITLE_LINES }, (_, more) => lines.slice(at, at + more + 1).join(" ")),
  );
  return new Set(runs.flatMap(formsOfTitle));
}

/** A bookmark is a heading if its title fills whole lines of its page, or of the next, to which it may have slipped. */
export function headingsOf(bookmarks: readonly Block[], pageTexts: readonly string[]): Block[] {
  const titles = pageTexts.map(possibleTitlesOn);
  const headings = bookmarks.map((bookmark): Block => {
    const forms = formsOfTitle(bookmark.text);
    const page = [bookmark.page, bookmark.page + 1].find((page) => forms.some((form) => titles[page - 1]?.has(form)));
    return page ? { ...bookmark, page } : { ...bookmark, isOptional: true };
  });
  const onPage = headings.filter(({ isOptional }) => !isOptional).length;
  if (onPage < FEWEST_HEADINGS || onPage < LEAST_SHARE_ON_PAGE * headings.length) return [];
  return headings.sort((a, b) => a.page - b.page);
}
