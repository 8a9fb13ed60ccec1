import { unescape as percentDecode } from "node:querystring";
import type { EmbeddedDocument, ParseContext } from "@quern/core";

const DATA_URL = /^data:([^,;]*)(;[^,]*)?,/i;
/** Every link repeats the base, and no real one is longer. */
const LONGEST_BASE = 2048;

/** What a page refers to: addresses made absolute, and the files that it carries in itself. */
export class Resources {
  readonly embedded: EmbeddedDocument[] = [];
  readonly #context: ParseContext;
  #base: string | undefined;
  #hasBaseElement = false;

  /** `location` is the address that the page was saved from. */
  constructor(location: string | undefined, context: ParseContext) {
    this.#context = context;
    this.#base = usable(location);
  }

  setBase(href: string | undefined): void {
    if (!href || this.#hasBaseElement) return;
    this.#hasBaseElement = true;
    this.#base = usable(this.resolve(href));
  }

  resolve(written: string): string {
    const address = written.trim().replace(/[\t\n]/g, "");
    if (!this.#base || /^(#|[a-z][a-z\d+.-]*:)/i.test(address) || !URL.canParse(address, this.#base)) return address;
    return new URL(address, this.#base).href;
  }

  /** A picture in a `data:` address becomes an embedded document. */
  resolvePicture(written: string): string {
    const address = written.trim();
    const [prefix, type = "", parameters = ""] = DATA_URL.exec(address) ?? [];
    if (!prefix) return this.resolve(address);
    const extension = /^image\/(?:x-)?([a-z\d]{1,8})/i.exec(type)?.[1]?.toLowerCase().replace("jpeg", "jpg") ?? "bin";
    const name = `image-${this.embedded.length + 1}.${extension}`;
    const data = percentDecode(address.slice(prefix.length));
    // The pages of a book or a help file each count their pictures from 1.
    const key = {};
    this.embedded.push({
      name,
      key,
      type,
      role: "INLINE",
      source: Buffer.from(data, /;\s*base64/i.test(parameters) ? "base64" : "utf8"),
    });
    return this.#context.addressOf(name, key);
  }

  /** The `srcdoc` of an `iframe`. */
  addFrame(html: string | undefined): void {
    if (html) this.embedded.push({ type: "text/html; charset=UTF-8", role: "INLINE", source: Buffer.from(html) });
  }
}

function usable(base: string | undefined): string | undefined {
  return base && base.length <= LONGEST_BASE ? base : undefined;
}
