import { QuernError } from "@quern/core";
import { textAt } from "@quern/pdf-parser/internal/objects";
import type { PagePick } from "./assembly.js";
import { outlineOf } from "./bookmarks.js";
import { type PdfPageList, pageIndexes } from "./page-list.js";
import type { SourceDocument } from "./source-document.js";

/** Where to cut: after every so many pages, into a part for each list of pages, or at each top-level bookmark. */
export type PdfSplit = { every: number } | { ranges: readonly PdfPageList[] } | { bookmarks: true };

interface Cut {
  readonly picks: readonly PagePick[];
  readonly title?: string | undefined;
}

export function checkSplit(split: PdfSplit): void {
  const isOne = split instanceof Object && Object.keys(split).length === 1;
  if (isOne && "every" in split && Number.isInteger(split.every) && split.every > 0) return;
  if (isOne && "ranges" in split && Array.isArray(split.ranges) && split.ranges.length > 0) return;
  if (isOne && "bookmarks" in split && split.bookmarks === true) return;
  throw new QuernError("CONFIG", 'say where to split: { every: 10 }, { ranges: ["1-3", "4-"] } or { bookmarks: true }');
}

export function cutsOf(source: SourceDocument, split: PdfSplit): Cut[] {
  const count = source.pages.length;
  if (count === 0) throw new QuernError("UNSUPPORTED", "it has no pages");
  const pickOf = (index: number): PagePick => ({ index, rotation: 0 });
  if ("ranges" in split) return split.ranges.map((list) => ({ picks: pageIndexes(list, count).map(pickOf) }));

  const titles = "bookmarks" in split ? chapterStarts(source) : undefined;
  const cuts: { picks: PagePick[]; title: string | undefined }[] = [];
  for (let index = 0; index < count; index++) {
    const startsPart = "every" in split ? index % split.every === 0 : index === 0 || titles?.has(index);
    if (startsPart) cuts.push({ picks: [], title: titles?.get(index) });
    cuts.at(-1)?.picks.push(pickOf(index));
  }
  return cuts;
}

/** The title at each page where a top-level bookmark starts. One with no page starts at its first descendant's. */
function chapterStarts(source: SourceDocument): Map<number, string> {
  const titles = new Map<number, string>();
  let title: string | undefined;
  for (const { dict, parent, page } of source.index(outlineOf).all) {
    if (!parent) title = textAt(dict, "Title") ?? "";
    if (title === undefined || typeof page !== "number") continue;
    if (!titles.has(page)) titles.set(page, title);
    title = undefined;
  }
  if (titles.size === 0) throw new QuernError("UNSUPPORTED", "it has no bookmarks to split at; split it by pages");
  return titles;
}
