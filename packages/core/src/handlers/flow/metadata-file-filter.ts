import type { Attributes } from "../../events/content-handler.js";
import { ContentHandlerDecorator } from "../content-handler-decorator.js";

/** Drops the content of embedded files with the role `METADATA`, such as the print settings in a PDF. */
export class MetadataFileFilter extends ContentHandlerDecorator {
  /** How many elements of such a file are open. */
  #depth = 0;

  override startElement(name: string, attributes: Attributes): void {
    if (this.#depth > 0 || (attributes.class === "package-entry" && attributes["data-role"] === "METADATA"))
      this.#depth++;
    else this.handler.startElement(name, attributes);
  }

  override characters(text: string): void {
    if (this.#depth === 0) this.handler.characters(text);
  }

  override endElement(name: string): void {
    if (this.#depth > 0) this.#depth--;
    else this.handler.endElement(name);
  }
}
