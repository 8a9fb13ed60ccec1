import type { Attributes } from "../../events/content-handler.js";
import { ContentHandlerDecorator } from "../content-handler-decorator.js";
import { DocumentPosition } from "../document-position.js";
import { isPageInfo } from "../places.js";
import type { MarkdownWriter } from "./markdown-writer.js";

/** Writes a comment before each page of the outermost document. A joined block stands under the page that it starts on. */
export class PageMarkers extends ContentHandlerDecorator {
  readonly #writer: MarkdownWriter;
  readonly #position = new DocumentPosition();
  /** A page's number may come on its first child, so the marker waits for that. */
  #isDue = false;

  constructor(writer: MarkdownWriter) {
    super(writer);
    this.#writer = writer;
  }

  override startElement(name: string, attributes: Attributes): void {
    if (!isPageInfo(attributes)) this.#writeMarker();
    this.#position.startElement(attributes);
    this.#isDue ||= attributes.class === "page" && this.#position.embeddedDepth === 0;
    this.handler.startElement(name, attributes);
  }

  override characters(text: string): void {
    this.#writeMarker();
    this.handler.characters(text);
  }

  override endElement(name: string): void {
    this.#writeMarker();
    this.#position.endElement();
    this.handler.endElement(name);
  }

  #writeMarker(): void {
    if (!this.#isDue) return;
    this.#isDue = false;
    this.#writer.writeBlock([`<!-- page ${this.#position.page} -->`]);
  }
}
