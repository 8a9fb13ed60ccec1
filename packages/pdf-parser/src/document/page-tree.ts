import { attempt } from "@quern/core";
import { countItems } from "../host.js";
import type { Steps } from "../steps.js";
import { Dict, type Value } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";

/** No page's dictionary and its entry in the cross-reference data fit in less, however they are compressed. */
const LEAST_BYTES_FOR_A_PAGE = 2;

export interface NumberedPage {
  /** From 1. */
  readonly number: number;
  /** Undefined for a page that is lost. */
  readonly dict: Dict | undefined;
}

function isBranch(node: Dict): boolean {
  return node.has("Kids") && node.name("Type") !== "Page";
}

/** The pages of a document (7.7.3), read one at a time. */
export class PageTree {
  #count = 0;
  readonly #store: ObjectStore;
  readonly #roots: readonly Value[];

  private constructor(store: ObjectStore, roots: readonly Value[]) {
    this.#store = store;
    this.#roots = roots;
  }

  static *open(store: ObjectStore, catalog: Dict): Steps<PageTree> {
    const root = catalog.dict("Pages");
    const declared = root && isBranch(root) ? root.number("Count") : undefined;
    const isSound =
      root &&
      (declared === 0 ||
        !isBranch(root) ||
        root.resolver.resolve(root.items("Kids")[0]) ||
        root.dicts("Kids").length > 0);
    if (!isSound && !(yield* store.rebuild("the page tree is missing"))) {
      store.host.repaired("the page tree is missing", "the pages are given in the order of their objects");
    }
    const roots: Value[] = isSound ? [root] : [];
    if (!isSound) yield* store.visitScanned("Page", (page) => roots.push(page.ref ?? page));
    const tree = new PageTree(store, roots);
    const isPlausible =
      isSound &&
      Number.isInteger(declared) &&
      Number(declared) > 0 &&
      Number(declared) < store.file.size / LEAST_BYTES_FOR_A_PAGE;
    if (isPlausible) tree.#count = Number(declared);
    else {
      for (const { number } of tree.pages(() => true)) {
        tree.#count = number;
        yield;
      }
    }
    return tree;
  }

  get count(): number {
    return this.#count;
  }

  /** The pages for which `wanted` holds. It is asked for ranges, so that whole branches are left unread. */
  *pages(wanted: (first: number, last: number) => boolean): Generator<NumberedPage> {
    const store = this.#store;
    const seen = new Set<number | Dict>();
    const due = this.#roots.toReversed();
    let number = 1;
    for (let next = due.pop(); next !== undefined && wanted(number, Infinity); next = due.pop()) {
      const node = attempt(store.host, `page ${number}`, () => store.resolve(next));
      if (!(node instanceof Dict) || !isBranch(node)) {
        if (node instanceof Dict && node.name("Type") === "Pages") continue;
        if (wanted(number, number)) yield { number, dict: node instanceof Dict ? node : undefined };
        number++;
        continue;
      }
      const identity = node.ref?.number ?? node;
      const count = node.number("Count") ?? 0;
      if (seen.has(identity)) store.host.repaired("the page tree has a branch twice", "its pages are given once");
      else if (seen.size > 0 && Number.isInteger(count) && count > 0 && !wanted(number, number + count - 1))
        number += count;
      else {
        const kids = node.items("Kids");
        countItems(kids, store.host);
        for (const kid of kids.toReversed()) due.push(kid);
      }
      seen.add(identity);
      store.host.check();
    }
  }
}
