import { type Attributes, type ContentHandler, ContentHandlerDecorator } from "@quern/core";

const BLOCKS = /^(?:p|pre|h[1-6]|li|tr|table|div|section)$/;
/** How far past the allowance a block may run until it is cut at a space, and then anywhere. */
const SLACK = 20_000;

/** A number of characters that several previews share. */
export interface Allowance {
  left: number;
}

/** Passes the start of a document on. It ends between blocks or rows, so that no word or number is shown in part. */
export class Preview extends ContentHandlerDecorator {
  isCut = false;
  readonly #allowance: Allowance;
  #inBody = false;
  #openRows = 0;
  #dropped = 0;

  constructor(handler: ContentHandler, allowance: Allowance) {
    super(handler);
    this.#allowance = allowance;
  }

  override startElement(name: string, attributes: Attributes): void {
    this.isCut ||= this.#allowance.left <= (this.#openRows > 0 ? -SLACK : 0) && BLOCKS.test(name);
    this.#inBody ||= name === "body";
    if (this.isCut) {
      this.#dropped++;
      return;
    }
    if (name === "tr") this.#openRows++;
    super.startElement(name, attributes);
  }

  override characters(text: string): void {
    if (this.isCut) return;
    if (!this.#inBody) {
      super.characters(text);
      return;
    }
    const room = Math.max(0, this.#allowance.left + SLACK);
    const space = text.slice(room, room + SLACK).search(/\s/);
    const end = space >= 0 ? room + space : Math.max(0, this.#allowance.left + 2 * SLACK);
    this.isCut = end < text.length;
    this.#allowance.left -= text.length;
    super.characters(this.isCut ? text.slice(0, end).replace(/[\ud800-\udbff]$/, "") : text);
  }

  override endElement(name: string): void {
    if (this.#dropped > 0) {
      this.#dropped--;
      return;
    }
    if (name === "tr") this.#openRows--;
    super.endElement(name);
  }
}
