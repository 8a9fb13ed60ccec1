import { type Attributes, NO_ATTRIBUTES } from "../../events/content-handler.js";
import { ContentHandlerDecorator } from "../content-handler-decorator.js";
import { roleOf } from "../roles.js";

/** Sets the labels inside a figure apart from the prose: as one quotation, with a line for each. */
export class FigureLabels extends ContentHandlerDecorator {
  #depth = 0;
  /** The depth of the open figure, or -1. */
  #figureDepth = -1;
  #inQuote = false;

  override startElement(name: string, attributes: Attributes): void {
    const depth = ++this.#depth;
    if (this.#figureDepth < 0) {
      if (name === "div" && roleOf(name, attributes) === "figure") this.#figureDepth = depth;
    } else if (depth === this.#figureDepth + 1) {
      if (name === "p" && !roleOf(name, attributes)) {
        this.#startLabel();
        return;
      }
      this.#endQuote();
    }
    this.handler.startElement(name, attributes);
  }

  override endElement(name: string): void {
    const depth = this.#depth--;
    if (this.#inQuote && depth === this.#figureDepth + 1) return;
    if (depth === this.#figureDepth) {
      this.#figureDepth = -1;
      this.#endQuote();
    }
    this.handler.endElement(name);
  }

  #startLabel(): void {
    const name = this.#inQuote ? "br" : "blockquote";
    this.#inQuote = true;
    this.handler.startElement(name, NO_ATTRIBUTES);
    if (name === "br") this.handler.endElement(name);
  }

  #endQuote(): void {
    if (!this.#inQuote) return;
    this.#inQuote = false;
    this.handler.endElement("blockquote");
  }
}
