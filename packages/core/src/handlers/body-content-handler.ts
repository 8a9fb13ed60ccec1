import { type Attributes, type ContentHandler, NO_ATTRIBUTES } from "../events/content-handler.js";
import { FrameUnwrapper } from "./flow/frame-unwrapper.js";
import { TextWriter } from "./text/text-writer.js";
import { TextHandler } from "./text-handler.js";

/** Plain text: a line per block, list markers, tab-separated cells, alt text for images and LaTeX for math. */
export class BodyContentHandler extends TextHandler {
  readonly #flow: ContentHandler = new FrameUnwrapper(new TextWriter((text) => this.write(text)));

  startElement(name: string, attributes: Attributes = NO_ATTRIBUTES): void {
    this.#flow.startElement(name, attributes);
  }

  characters(text: string): void {
    this.#flow.characters(text);
  }

  endElement(name: string): void {
    this.#flow.endElement(name);
  }
}
