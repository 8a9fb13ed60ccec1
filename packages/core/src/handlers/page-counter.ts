import type { Attributes } from "../events/content-handler.js";

interface Count {
  /** The depth of the element that holds this document. */
  readonly depth: number;
  number: number;
  /** The depth of the open page, or 0 between pages. */
  pageDepth: number;
}

/** Follows the events to know which page they are on. An inlined document counts its own pages. */
export class PageCounter {
  readonly #outer: Count[] = [];
  #count: Count = { depth: 0, number: 0, pageDepth: 0 };
  #depth = 0;

  /** The number of the page, slide or sheet, from 1; undefined outside one. */
  get page(): number | undefined {
    return this.#count.pageDepth > 0 ? this.#count.number : undefined;
  }

  /** How many inlined documents are open. */
  get embeddedDepth(): number {
    return this.#outer.length;
  }

  startElement(attributes: Attributes): void {
    const depth = ++this.#depth;
    if (attributes.class === undefined) return;
    const count = this.#count;
    if (attributes.class === "page") {
      count.number = pageNumberOf(attributes) ?? count.number + 1;
      count.pageDepth = depth;
    } else if (attributes.class === "page-info") count.number = pageNumberOf(attributes) ?? count.number;
    else if (attributes.class === "package-entry") {
      this.#outer.push(count);
      this.#count = { depth, number: 0, pageDepth: 0 };
    }
  }

  endElement(): void {
    const depth = this.#depth--;
    if (this.#count.pageDepth === depth) this.#count.pageDepth = 0;
    else if (this.#count.depth === depth) this.#count = this.#outer.pop() ?? this.#count;
  }
}

function pageNumberOf(attributes: Attributes): number | undefined {
  const number = Number(attributes["data-page"]);
  return Number.isSafeInteger(number) && number > 0 ? number : undefined;
}
