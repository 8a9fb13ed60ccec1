import { type Attributes, type ContentHandler, NO_ATTRIBUTES } from "../../events/content-handler.js";
import { readingFlow } from "../flow/reading-flow.js";
import type { OutputStream } from "../stream-sink.js";
import { optionsOf, TextHandler, type TextHandlerOptions } from "../text-handler.js";
import { FigureLabels } from "./figure-labels.js";
import { MarkdownWriter } from "./markdown-writer.js";

/** GitHub Flavored Markdown, with math between dollar signs. Blocks that a page or a column cuts are joined. */
export class MarkdownContentHandler extends TextHandler {
  readonly #flow: ContentHandler;

  constructor(given: TextHandlerOptions | OutputStream | number = {}) {
    super(given);
    const writer = new MarkdownWriter((text) => this.write(text));
    this.#flow = readingFlow(new FigureLabels(writer), optionsOf(given).runningHeads);
  }

  startElement(name: string, attributes: Attributes = NO_ATTRIBUTES): void {
    this.#flow.startElement(name, attributes);
  }

  characters(text: string): void {
    this.#flow.characters(text);
  }

  endElement(name = ""): void {
    this.#flow.endElement(name);
  }

  override endDocument(): void {
    try {
      this.#flow.endDocument?.();
    } finally {
      super.endDocument();
    }
  }
}
