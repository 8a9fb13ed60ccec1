import { type Attributes, type ContentHandler, ContentHandlerDecorator } from "@quern/core";

/** Points the pictures of an HTML body at the embedded documents that hold them. */
export class PictureLinks extends ContentHandlerDecorator {
  readonly #addresses: ReadonlyMap<string, string>;

  /** `addresses` maps an address, such as `cid:logo@example.org`, to that of an embedded document. */
  constructor(handler: ContentHandler, addresses: ReadonlyMap<string, string>) {
    super(handler);
    this.#addresses = addresses;
  }

  override startElement(name: string, attributes: Attributes): void {
    const address = name === "img" ? attributes.src : undefined;
    const file =
      address &&
      (this.#addresses.get(address) ?? this.#addresses.get(address.replace(/^cid:/i, "cid:").replaceAll("%40", "@")));
    super.startElement(name, file ? { ...attributes, src: file } : attributes);
  }
}
