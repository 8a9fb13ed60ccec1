import { type Attributes, type ContentHandler, NO_ATTRIBUTES } from "../../events/content-handler.js";
import type { Metadata } from "../../metadata/metadata.js";
import { proseFlow } from "../flow/reading-flow.js";
import type { OutputStream } from "../stream-sink.js";
import { optionsOf, TextHandler, type TextHandlerOptions } from "../text-handler.js";
import { FigureLabels } from "./figure-labels.js";
import { frontMatterOf } from "./front-matter.js";
import { MarkdownWriter } from "./markdown-writer.js";
import { PageMarkers } from "./page-markers.js";

/** GitHub Flavored Markdown, with math between dollar signs. Blocks that a page or a column cuts are joined. */
export class MarkdownContentHandler extends TextHandler {
  readonly #flow: ContentHandler;
  readonly #writer: MarkdownWriter;
  readonly #wantsFrontMatter: boolean;

  constructor(given: TextHandlerOptions | OutputStream | number = {}) {
    super(given);
    const { runningHeads, pageMarkers, frontMatter } = optionsOf(given);
    const writer = new MarkdownWriter((text) => this.write(text));
    this.#writer = writer;
    this.#wantsFrontMatter = frontMatter === true;
    this.#flow = proseFlow(new FigureLabels(pageMarkers ? new PageMarkers(writer) : writer), runningHeads);
  }

  startDocument(metadata: Metadata): void {
    if (this.#wantsFrontMatter) this.#writer.writeBlock(frontMatterOf(metadata));
  }

  startElement(name: string, attributes: Attributes = NO_ATTRIBUTES): void {
    // The head has one for each value of the metadata, and in a short document those are most of the events.
    if (name !== "meta") this.#flow.startElement(name, attributes);
  }

  characters(text: string): void {
    this.#flow.characters(text);
  }

  endElement(name = ""): void {
    if (name !== "meta") this.#flow.endElement(name);
  }

  override endDocument(): void {
    try {
      this.#flow.endDocument?.();
    } finally {
      super.endDocument();
    }
  }
}
