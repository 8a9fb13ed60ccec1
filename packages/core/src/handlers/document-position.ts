import type { Attributes } from "../events/content-handler.js";

interface Document {
  /** The depth of the element that holds it. */
  readonly depth: number;
  readonly path: string;
  page: number;
  /** The depth of the open page, or 0 between pages. */
  pageDepth: number;
}

/** Follows the events to know which document and page they are in. An inlined document counts its own pages. */
export class DocumentPosition {
  readonly #outer: Document[] = [];
  #document: Document;
  #depth = 0;
  /** The depth at which the heading with an attachment's name is due, or 0. */
  #nameDepth = 0;
  #atName = false;

  constructor(path = "") {
    this.#document = { depth: 0, path, page: 0, pageDepth: 0 };
  }

  /** The number of the page, slide or sheet, from 1; undefined outside one. */
  get page(): number | undefined {
    return this.#document.pageDepth > 0 ? this.#document.page : undefined;
  }

  /** The embedded path; empty for the outermost document. */
  get path(): string {
    return this.#document.path;
  }

  /** How many inlined documents are open. */
  get embeddedDepth(): number {
    return this.#outer.length;
  }

  /** Whether the latest start tag is the heading that Quern writes with an attachment's name. */
  get atAttachmentName(): boolean {
    return this.#atName;
  }

  startElement(attributes: Attributes): void {
    const depth = ++this.#depth;
    this.#atName = this.#nameDepth === depth;
    this.#nameDepth = 0;
    if (attributes.class === undefined) return;
    const document = this.#document;
    if (attributes.class === "page") {
      document.page = pageNumberOf(attributes) ?? document.page + 1;
      document.pageDepth = depth;
    } else if (attributes.class === "page-info") document.page = pageNumberOf(attributes) ?? document.page;
    else if (attributes.class === "package-entry") {
      this.#outer.push(document);
      this.#document = { depth, path: attributes["data-path"] ?? document.path, page: 0, pageDepth: 0 };
      if ("data-name" in attributes) this.#nameDepth = depth + 1;
    }
  }

  endElement(): void {
    const depth = this.#depth--;
    if (this.#document.pageDepth === depth) this.#document.pageDepth = 0;
    else if (this.#document.depth === depth) this.#document = this.#outer.pop() ?? this.#document;
  }
}

export function pageNumberOf(attributes: Attributes): number | undefined {
  const number = Number(attributes["data-page"]);
  return Number.isSafeInteger(number) && number > 0 ? number : undefined;
}
