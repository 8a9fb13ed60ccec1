// The outline (12.3.3).
import type { Dict, Ref } from "@quern/pdf-parser/internal/objects";
import { addTo, changed, dictOf, type Entries, type Identity, identityOf } from "../objects/values.js";
import type { FileWriter } from "../writer/file-writer.js";
import { targetOf } from "./destinations.js";
import type { Collector, Excerpt, SourceDocument } from "./source-document.js";

/** Items below this become the sisters of those at this level. */
const MAX_LEVEL = 64;
const NO_LINKS: Entries = { Parent: null, Prev: null, Next: null, First: null, Last: null, Count: null };

export interface Bookmark {
  readonly dict: Dict;
  readonly parent: Bookmark | undefined;
  readonly level: number;
  /** Its place among all bookmarks, parents before their children. */
  readonly order: number;
  /** The index of its page: null if that is missing, and undefined if it is only a heading, or leads elsewhere. */
  readonly page: number | null | undefined;
}

interface Outline {
  readonly all: Bookmark[];
  readonly byPage: Map<number, Bookmark[]>;
  /** Those with no page and no children, such as links to the web, by their parents. */
  readonly pageless: Map<Bookmark | undefined, Bookmark[]>;
}

export function outlineOf(source: SourceDocument): Outline {
  const { pdf } = source;
  const outline: Outline = { all: [], byPage: new Map(), pageless: new Map() };
  const seen = new Set<Identity>();
  const due: [Dict | undefined, Bookmark | undefined][] = [[pdf.catalog.dict("Outlines")?.dict("First"), undefined]];
  for (let next = due.pop(); next; next = due.pop()) {
    const [dict, parent] = next;
    if (!dict || seen.has(identityOf(dict))) continue;
    seen.add(identityOf(dict));
    const target = targetOf(source, dict);
    const level = (parent?.level ?? 0) + 1;
    const bookmark = { dict, parent, level, order: outline.all.length, page: target ? target.page : target };
    outline.all.push(bookmark);
    if (target) addTo(outline.byPage, target.page, bookmark);
    else if (target === undefined && !dict.has("First")) addTo(outline.pageless, parent, bookmark);
    due.push([pdf.dictAt(dict.entries.get("Next")), parent]);
    due.push([pdf.dictAt(dict.entries.get("First")), level < MAX_LEVEL ? bookmark : parent]);
  }
  return outline;
}

/** The bookmarks of the excerpt's pages, with the headings above them. One whose page is left out goes, title and all. */
function keptBookmarks({ source, pages, isWhole }: Excerpt): Bookmark[] {
  const { all, byPage, pageless } = source.index(outlineOf);
  if (isWhole) return all;
  const kept = new Set([...pages.keys()].flatMap((index) => byPage.get(index) ?? []));
  for (const bookmark of [...kept]) {
    for (let above = bookmark.parent; above; above = above.parent) if (above.page === undefined) kept.add(above);
  }
  for (const parent of [undefined, ...kept]) for (const bookmark of pageless.get(parent) ?? []) kept.add(bookmark);
  return [...kept].sort((a, b) => a.order - b.order);
}

interface Item {
  readonly ref: Ref;
  readonly dict: Dict;
  readonly isOpen: boolean;
  readonly children: Item[];
  /** The place in the new file of the first page that it or a descendant leads to. */
  position: number;
}

export class Bookmarks implements Collector {
  readonly #top: Item[] = [];

  constructor(readonly writer: FileWriter) {}

  add(excerpt: Excerpt): void {
    if (excerpt.isRepeat) return;
    const { copier, pages, isInOrder } = excerpt;
    const positions = new Map(Array.from(pages.keys(), (index, position) => [index, position]));
    const items = new Map<Bookmark, Item>();
    const top: Item[] = [];
    for (const bookmark of keptBookmarks(excerpt)) {
      const position = positions.get(bookmark.page ?? -1) ?? Infinity;
      const dict = copier.copyDict(changed(bookmark.dict, NO_LINKS));
      const isOpen = (bookmark.dict.number("Count") ?? 0) > 0;
      const item = { ref: this.writer.allocate(), dict, isOpen, children: [], position };
      let parent: Item | undefined;
      for (let above = bookmark.parent; above; above = above.parent) {
        const ancestor = items.get(above);
        parent ??= ancestor;
        if (ancestor) ancestor.position = Math.min(ancestor.position, position);
      }
      (parent?.children ?? top).push(item);
      items.set(bookmark, item);
    }
    if (!isInOrder) {
      const lists = [top, ...Array.from(items.values(), ({ children }) => children)];
      for (const list of lists) list.sort((a, b) => a.position - b.position || 0);
    }
    for (const item of top) this.#top.push(item);
  }

  finish(): Entries {
    if (this.#top.length === 0) return {};
    const root = this.writer.allocate();
    this.writer.write(root, dictOf({ Type: "Outlines", ...this.#writeList(this.#top, root) }));
    return { Outlines: root };
  }

  /** Gives the parent's entries. `Count` is how many items show when the parent is open. */
  #writeList(items: readonly Item[], Parent: Ref): { First: Ref | undefined; Last: Ref | undefined; Count: number } {
    let shown = items.length;
    for (const [at, { ref, dict, isOpen, children }] of items.entries()) {
      const { First, Last, Count } = this.#writeList(children, ref);
      if (isOpen) shown += Count;
      const links = { Parent, Prev: items[at - 1]?.ref, Next: items[at + 1]?.ref, First, Last };
      this.writer.write(ref, changed(dict, { ...links, Count: Count === 0 ? null : isOpen ? Count : -Count }));
    }
    return { First: items[0]?.ref, Last: items.at(-1)?.ref, Count: shown };
  }
}
