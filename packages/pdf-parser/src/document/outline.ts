import type { XhtmlWriter } from "@quern/core";
import type { Bookmark } from "@quern/pages/tags";
import { Dict } from "../syntax/objects.js";
import { textAt } from "../syntax/text-string.js";
import { targetOf } from "./annotations.js";

/** Items below this are written at this level. */
const DEEPEST_LEVEL = 33;
/** Enough for some 20,000 bookmarks. */
const MOST_KEPT_CHARACTERS = 2 ** 21;
const CHARACTERS_OF_AN_ITEM = 64;
const ITEMS_BETWEEN_DRAINS = 256;

function linked({ entries, resolver }: Dict, key: string): Dict | undefined {
  const item = resolver.resolve(entries.get(key), false);
  return item instanceof Dict ? item : undefined;
}

interface Item extends Bookmark {
  readonly href: string | undefined;
}

function* itemsOf(catalog: Dict): Generator<Item> {
  const seen = new Set<number | Dict>();
  const due: [Dict | undefined, number][] = [[catalog.dict("Outlines")?.dict("First"), 1]];
  for (let next = due.pop(); next; next = due.pop()) {
    const [item, level] = next;
    if (!item || seen.has(item.ref?.number ?? item)) continue;
    seen.add(item.ref?.number ?? item);
    yield { title: textAt(item, "Title")?.replace(/\s+/g, " ") ?? "", level, href: targetOf(item.dict("A")) };
    due.push([linked(item, "Next"), level], [linked(item, "First"), Math.min(level + 1, DEEPEST_LEVEL)]);
  }
}

/** The bookmarks (12.3.3). The first ones are read before the pages, whose headings they confirm. */
export class Outline {
  readonly first: Item[] = [];
  readonly #rest: Generator<Item>;

  constructor(catalog: Dict) {
    this.#rest = itemsOf(catalog);
  }

  readFirst(): void {
    for (let characters = 0; characters < MOST_KEPT_CHARACTERS; ) {
      const { done, value } = this.#rest.next();
      if (done) return;
      this.first.push(value);
      characters += value.title.length + (value.href?.length ?? 0) + CHARACTERS_OF_AN_ITEM;
    }
  }

  /** As nested lists. */
  async write(out: XhtmlWriter): Promise<void> {
    const { depth } = out;
    let count = 0;
    for (const items of [this.first, this.#rest]) {
      for (const { title, level, href } of items) {
        if (count === 0) out.startElement("div", { class: "outline" });
        // Each level is a list and an item in it.
        const listDepth = depth + 2 * level;
        out.closeTo(listDepth);
        if (out.depth < listDepth) out.startElement("ul");
        out.startElement("li");
        if (href) out.element("a", title, { href });
        else out.characters(title);
        if (++count % ITEMS_BETWEEN_DRAINS === 0) await out.drain();
      }
    }
    out.closeTo(depth);
  }
}
