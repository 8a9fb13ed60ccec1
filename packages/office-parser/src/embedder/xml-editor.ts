import { asBuffer, corrupt } from "@quern/toolkit/bytes";
import { parseXml, type XmlElement, type XmlOptions } from "@quern/toolkit/xml";

/** Where an element lies in the text. */
interface Span {
  readonly start: number;
  /** After its start tag. */
  readonly content: number;
  /** Before its end tag. Undefined for `<a/>`. */
  contentEnd?: number;
  end: number;
}

const MARKUP =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|<!(?:"[^"]*"|'[^']*'|[^"'<>[])*[>[]|<(\/?)(?:"[^"]*"|'[^']*'|[^"'<>])*>/gs;
const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const OTHER_ENCODING = /^[^>]*\sencoding\s*=\s*["'](?!utf-?8)/i;

/** Text for an element. A carriage return that is written as such would be read as a line feed. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>\r]/g, (character) => ESCAPES[character] ?? "&#13;");
}

export function escapeAttribute(text: string): string {
  return escapeXml(text).replace(/["\t\n]/g, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}

/** Changes elements of a small XML document, and leaves every other byte as it is. */
export class XmlEditor {
  readonly root: XmlElement;
  /** A character for each byte, or for each pair of bytes in UTF-16. */
  readonly #text: string;
  readonly #form: "bytes" | "little-endian" | "big-endian";
  readonly #spans = new Map<XmlElement, Span>();
  readonly #edits: { readonly start: number; readonly end: number; readonly markup: string }[] = [];
  readonly #appended = new Map<XmlElement, string>();

  constructor(bytes: Uint8Array, options: XmlOptions) {
    this.root = parseXml(bytes, options);
    const [first, second] = bytes;
    this.#form =
      first === 0xff || second === 0 ? "little-endian" : first === 0xfe || first === 0 ? "big-endian" : "bytes";
    const units =
      this.#form === "big-endian" ? Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16() : asBuffer(bytes);
    this.#text = units.toString(this.#form === "bytes" ? "latin1" : "utf16le");
    this.#findSpans();
  }

  get isChanged(): boolean {
    return this.#edits.length > 0 || this.#appended.size > 0;
  }

  /** The name for a new element inside `parent`, and the declaration that it needs, if any. */
  nameIn(
    parent: XmlElement,
    uri: string,
    usualPrefix: string,
    local: string,
    isAttribute = false,
  ): { name: string; declaration: string } {
    const declared = [this.root, parent].flatMap((each) => [
      ...this.#startTag(each).matchAll(/\sxmlns(?::([^\s=]+))?\s*=\s*(["'])(.*?)\2/gs),
    ]);
    const inForce = new Map(declared.map(([, prefix = "", , value]) => [prefix, value]));
    const known = [...inForce].find(
      ([prefix, value]) => value === uri && !(isAttribute && prefix === "") && /^[\w.-]*$/.test(prefix),
    )?.[0];
    const prefix = known ?? usualPrefix;
    return {
      name: prefix ? `${prefix}:${local}` : local,
      declaration: known === undefined ? ` xmlns${prefix && ":"}${prefix}="${uri}"` : "",
    };
  }

  /** The markup of attributes in one namespace. They need a prefix even where the elements have none. */
  attributes(parent: XmlElement, uri: string, usualPrefix: string, values: Readonly<Record<string, string>>): string {
    const { name: prefix, declaration } = this.nameIn(parent, uri, usualPrefix, "", true);
    const pairs = Object.entries(values).map(([local, value]) => ` ${prefix}${local}="${escapeAttribute(value)}"`);
    return declaration + pairs.join("");
  }

  /** The markup of a new element. `attributes` starts with a space, and `content` is markup too. */
  element(
    parent: XmlElement,
    [uri, prefix, local]: readonly [string, string, string],
    attributes: string,
    content: string,
  ): string {
    const { name, declaration } = this.nameIn(parent, uri, prefix, local);
    return `<${name}${attributes.startsWith(declaration) ? "" : declaration}${attributes}>${content}</${name}>`;
  }

  replace(element: XmlElement, markup: string): void {
    const { start, end } = this.#span(element);
    this.#edits.push({ start, end, markup: this.#encoded(markup) });
  }

  append(parent: XmlElement, markup: string): void {
    this.#appended.set(parent, (this.#appended.get(parent) ?? "") + this.#encoded(markup));
  }

  /** Puts `markup` in place of the first of `old`, or at the end of `parent`, and removes the others. */
  put(parent: XmlElement, old: readonly XmlElement[], markup: string): void {
    for (const [index, element] of old.entries()) this.replace(element, index === 0 ? markup : "");
    if (old.length === 0 && markup) this.append(parent, markup);
  }

  bytes(): Uint8Array {
    const edits = [
      ...this.#edits,
      ...Array.from(this.#appended, ([parent, markup]) => this.#appending(parent, markup)),
    ];
    let [text, from] = ["", 0];
    for (const { start, end, markup } of edits.sort((a, b) => a.start - b.start)) {
      text += this.#text.slice(from, start) + markup;
      from = end;
    }
    const bytes = Buffer.from(text + this.#text.slice(from), this.#form === "bytes" ? "latin1" : "utf16le");
    return this.#form === "big-endian" ? bytes.swap16() : bytes;
  }

  #appending(parent: XmlElement, markup: string): { start: number; end: number; markup: string } {
    const { contentEnd, end } = this.#span(parent);
    if (contentEnd !== undefined) return { start: contentEnd, end: contentEnd, markup };
    return { start: end - "/>".length, end, markup: `>${markup}</${/[^\s</>]+/.exec(this.#startTag(parent))}>` };
  }

  #encoded(markup: string): string {
    if (this.#form !== "bytes") return markup;
    if (!OTHER_ENCODING.test(this.#text)) return Buffer.from(markup).toString("latin1");
    return markup.replace(/[^\0-\x7f]/gu, (character) => `&#${character.codePointAt(0)};`);
  }

  #startTag(element: XmlElement): string {
    const { start, content } = this.#span(element);
    return this.#text.slice(start, content);
  }

  #span(element: XmlElement): Span {
    return this.#spans.get(element) as Span;
  }

  /** The tree knows the names and the text knows the places; both have the elements in one order. */
  #findSpans(): void {
    const inOrder = (element: XmlElement): XmlElement[] => [element, ...element.elements().flatMap(inOrder)];
    const [elements, open]: [XmlElement[], Span[]] = [inOrder(this.root), []];
    for (const { 0: tag, 1: slash, index } of this.#text.matchAll(MARKUP)) {
      const end = index + tag.length;
      if (slash === "/") Object.assign(open.pop() ?? {}, { contentEnd: index, end });
      else if (slash === "") {
        const [element, span] = [elements[this.#spans.size], { start: index, content: end, end }];
        if (!element) break;
        this.#spans.set(element, span);
        if (!tag.endsWith("/>")) open.push(span);
      }
      if (open.length === 0 && this.#spans.size > 0) break;
    }
    if (this.#spans.size !== elements.length || open.length > 0)
      throw corrupt("the XML of its properties is too unusual to change safely");
  }
}
