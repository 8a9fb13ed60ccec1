import { type Attributes, type ContentHandler, NO_ATTRIBUTES } from "./content-handler.js";

/** Puts an embedded document's content into its parent's, in a `div` that opens with the first event. */
export class EntryFrame implements ContentHandler {
  readonly #parent: ContentHandler;
  readonly #heading: string | undefined;
  readonly #attributes: Attributes;
  #opened = false;

  constructor(parent: ContentHandler, path: string, role: string, heading: string | undefined) {
    this.#parent = parent;
    this.#attributes = {
      class: "package-entry",
      "data-path": path,
      "data-role": role,
      ...(heading && { "data-name": heading }),
    };
    this.#heading = heading;
  }

  open(): void {
    if (this.#opened) return;
    this.#parent.startElement("div", this.#attributes);
    this.#opened = true;
    if (!this.#heading) return;
    this.#parent.startElement("h1", NO_ATTRIBUTES);
    this.#parent.characters(this.#heading);
    this.#parent.endElement("h1");
  }

  startElement(name: string, attributes: Attributes): void {
    this.open();
    this.#parent.startElement(name, attributes);
  }

  characters(text: string): void {
    this.open();
    this.#parent.characters(text);
  }

  endElement(name: string): void {
    this.#parent.endElement(name);
  }

  async drain(): Promise<void> {
    await this.#parent.drain?.();
  }

  close(): void {
    if (this.#opened) this.#parent.endElement("div");
  }
}
