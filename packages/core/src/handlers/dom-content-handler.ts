import { createRequire } from "node:module";
import type { XMLBuilder } from "xmlbuilder2/lib/interfaces.js";
import type { Attributes, ContentHandler } from "../events/content-handler.js";
import { XhtmlContentHandler } from "./markup-handlers.js";
import { isPageInfo, withoutPlace } from "./places.js";
import { TeeContentHandler } from "./tee-content-handler.js";

/** Builds the document as an xmlbuilder2 tree. For small documents: all of it stays in memory. */
export class DomContentHandler extends TeeContentHandler {
  /** The document; `document.node` is its DOM node. */
  readonly document: XMLBuilder;
  readonly #xhtml: XhtmlContentHandler;

  constructor() {
    // Loaded here, since it takes longer to load than all of Quern's core.
    const { create } = createRequire(import.meta.url)("xmlbuilder2") as { create(): XMLBuilder };
    const document = create();
    const xhtml = new XhtmlContentHandler();
    super(treeBuilder(document), xhtml);
    this.document = document;
    this.#xhtml = xhtml;
  }

  /** The XHTML as it was parsed. Prefer it to `document.end()`, which leaves text such as `&nbsp;` unescaped. */
  override toString(): string {
    return this.#xhtml.toString();
  }
}

function treeBuilder(document: XMLBuilder): ContentHandler {
  let current = document;
  let inPageInfo = false;
  return {
    startElement(name: string, given: Attributes): void {
      const { xmlns, ...attributes } = withoutPlace(name, given);
      inPageInfo = isPageInfo(given);
      if (inPageInfo) return;
      current = xmlns ? current.ele(xmlns, name, attributes) : current.ele(name, attributes);
    },
    characters(text: string): void {
      current.txt(text);
    },
    endElement(): void {
      if (!inPageInfo) current = current.up();
      inPageInfo = false;
    },
  };
}
