import { Dict, Ref } from "@quern/pdf-parser/internal/objects";
import type { Copier } from "../objects/copier.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import type { Entries } from "../objects/values.js";

/** An input's pages, and the indexes of its other parts. A split builds each index once, however many parts it writes. */
export class SourceDocument {
  readonly pages: readonly Dict[];
  /** From a page's object number to its index. */
  readonly pageIndex = new Map<number, number>();
  readonly #indexes = new Map<unknown, unknown>();

  constructor(readonly pdf: EditablePdf) {
    this.pages = Array.from(
      pdf.document.pages.pages(() => true),
      ({ number, dict }) => {
        if (!dict) pdf.host.repaired(`page ${number} is missing`, "a blank page stands in its place");
        if (dict?.ref && !this.pageIndex.has(dict.ref.number)) this.pageIndex.set(dict.ref.number, number - 1);
        return dict ? pdf.current(dict) : pdf.dict();
      },
    );
  }

  index<T>(build: (source: SourceDocument) => T): T {
    if (!this.#indexes.has(build)) this.#indexes.set(build, build(this));
    return this.#indexes.get(build) as T;
  }
}

/** The index of the page that lists each annotation, by the annotation's object number. */
export function annotationPages({ pdf, pages }: SourceDocument): Map<number, number> {
  const found = new Map<number, number>();
  for (const [index, page] of pages.entries()) {
    const annotations = page.items("Annots");
    pdf.host.countWork(annotations.length);
    for (const item of annotations) {
      const ref = item instanceof Dict ? item.ref : item;
      if (ref instanceof Ref && !found.has(ref.number)) found.set(ref.number, index);
    }
  }
  return found;
}

/** Pages of one input, none of them twice, on their way into the new file. */
export interface Excerpt {
  readonly source: SourceDocument;
  readonly copier: Copier;
  /** From the index of each page, in the new order, to its copy. */
  readonly pages: ReadonlyMap<number, Ref>;
  /** The object numbers of the annotations on those pages. */
  readonly annotations: ReadonlySet<number>;
  /** No page is left out, so nothing need be cut away. */
  readonly isWhole: boolean;
  readonly isInOrder: boolean;
  /** These pages have been copied before, along with all that belongs to the document as a whole. */
  readonly isRepeat: boolean;
  /** Whether links to the page of that index have somewhere to lead. */
  hasTarget(index: number): boolean;
}

/** Gathers one part of the new document, such as its bookmarks, from each excerpt in turn. */
export interface Collector {
  add(excerpt: Excerpt): void;
  /** Writes the part, and gives the catalog's entries for it. */
  finish(): Entries;
}
