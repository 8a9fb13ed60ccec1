import { type Attributes, NO_ATTRIBUTES } from "../events/content-handler.js";
import { isVoidElement } from "../events/xhtml-writer.js";
import { BLOCK_ELEMENTS } from "./block-elements.js";
import { isPageInfo, withoutPlace } from "./places.js";
import type { OutputStream } from "./stream-sink.js";
import { optionsOf, TextHandler, type TextHandlerOptions } from "./text-handler.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};
const entityOf = (character: string): string => ENTITIES[character] as string;
const escapeText = (text: string): string => (/[&<>\r]/.test(text) ? text.replace(/[&<>\r]/g, entityOf) : text);
const escapeAttribute = (text: string): string => text.replace(/[&<>"\t\n\r]/g, entityOf);

const ENDS_A_LINE: ReadonlySet<string> = new Set([...BLOCK_ELEMENTS, "html", "head", "meta", "title"]);

/** Serialises events as they come. It is our own because xmlbuilder2 is some 70 times slower. */
abstract class MarkupHandler extends TextHandler {
  readonly #keepsPlaces: boolean;
  #inPageInfo = false;
  #preformatted = 0;
  #inTitle = false;

  /** @internal */
  protected abstract readonly emptyTagEnd: string;

  constructor(given: TextHandlerOptions | OutputStream | number = {}) {
    super(given);
    this.#keepsPlaces = optionsOf(given).places === true;
  }

  startElement(name: string, given: Attributes = NO_ATTRIBUTES): void {
    if (!this.#keepsPlaces && isPageInfo(given)) {
      this.#inPageInfo = true;
      return;
    }
    const attributes = this.#keepsPlaces ? given : withoutPlace(name, given);
    let tag = `<${name}`;
    for (const key in attributes) tag += ` ${key}="${escapeAttribute(attributes[key] as string)}"`;
    this.writeMarkup(tag + (name === "meta" || isVoidElement(name) ? this.emptyTagEnd : ">"));
    if (name === "pre") this.#preformatted++;
    this.#inTitle = name === "title";
  }

  characters(text: string): void {
    if (this.#inTitle) this.writeMarkup(escapeText(text));
    else this.write(text, escapeText);
  }

  endElement(name: string): void {
    if (this.#inPageInfo) {
      this.#inPageInfo = false;
      return;
    }
    if (name === "pre") this.#preformatted--;
    this.#inTitle = false;
    const lineEnd = this.#preformatted === 0 && ENDS_A_LINE.has(name) ? "\n" : "";
    this.writeMarkup(name === "meta" || isVoidElement(name) ? lineEnd : `</${name}>${lineEnd}`);
  }
}

/** A well-formed XHTML document. */
export class XhtmlContentHandler extends MarkupHandler {
  /** @internal */
  protected readonly emptyTagEnd = "/>";

  startDocument(): void {
    this.writeMarkup('<?xml version="1.0" encoding="UTF-8"?>\n');
  }
}

/** An HTML document. */
export class HtmlContentHandler extends MarkupHandler {
  /** @internal */
  protected readonly emptyTagEnd = ">";
  #atStartOfPre = false;

  startDocument(): void {
    this.writeMarkup("<!DOCTYPE html>\n");
  }

  override startElement(name: string, attributes: Attributes = NO_ATTRIBUTES): void {
    super.startElement(name, name === "html" ? NO_ATTRIBUTES : attributes);
    if (name === "head") this.writeMarkup('<meta charset="utf-8">\n');
    this.#atStartOfPre = name === "pre";
  }

  override characters(text: string): void {
    // Browsers drop a line end that directly follows <pre>.
    if (this.#atStartOfPre && text.startsWith("\n")) this.writeMarkup("\n");
    this.#atStartOfPre = false;
    super.characters(text);
  }
}
