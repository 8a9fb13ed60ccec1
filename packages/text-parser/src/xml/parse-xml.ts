import {
  type ContentHandler,
  type DocumentInput,
  type EmbeddedDocument,
  type Metadata,
  type ParseContext,
  XhtmlWriter,
} from "@quern/core";
import { type XmlElement, type XmlHandler, XmlReader, type XmlTag } from "@quern/toolkit/xml";
import { TextSource } from "../decode/text-source.js";
import { writeBlock } from "../plain/write-block.js";
import { xmlDeclaredCharset } from "./declared-charset.js";
import { addDublinCore, isDublinCore } from "./dublin-core.js";
import { streamXml } from "./stream-xml.js";
import { XmlText } from "./xml-text.js";

const XHTML = "http://www.w3.org/1999/xhtml";
const SVG = "http://www.w3.org/2000/svg";
const SVG_TYPE = "image/svg+xml";
const FICTION_BOOK = /^http:\/\/www\.gribuser\.ru\/xml\/fictionbook/;
/** An output that is held back this long is let go, though metadata may still follow. */
const MOST_HELD_EVENTS = 2000;

/** The text of every element, and Dublin Core as metadata. Attributes are not text. */
export async function parseXml(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const source = await TextSource.open(input, metadata, context, xmlDeclaredCharset);
  const out = XhtmlWriter.on(handler);
  if (!source.sample.trimStart().startsWith("<")) return writeAsText(source, out, context);
  const reader = new DocumentReader(new XmlText(out), metadata, context);
  // Plain XML can be a database's export, which sax makes several times slower; see docs/architecture.md.
  const Reader = context.type.is(SVG_TYPE) ? (await import("@quern/toolkit/sax-xml")).SaxXmlReader : XmlReader;
  await streamXml(source, Reader, reader, context, () => out.drain());
  reader.end();
  for (const document of reader.embedded) await context.embed(document, out);
}

/** Only its name said that it is XML. */
async function writeAsText(source: TextSource, out: XhtmlWriter, context: ParseContext): Promise<void> {
  if (context.metadataOnly || (source.isWhole && source.sample.trim() === "")) return;
  context.warn("CORRUPT", "it does not start with markup, so it was read as plain text");
  await writeBlock(source, "p", {}, out);
}

class DocumentReader implements XmlHandler {
  readonly embedded: EmbeddedDocument[] = [];
  readonly #text: XmlText;
  readonly #metadata: Metadata;
  readonly #context: ParseContext;
  readonly #isSvg: boolean;
  readonly #locals: string[] = [];
  /** The Dublin Core element that is being read. Each of its `rdf:li` is a value. */
  #term: { readonly name: string; readonly depth: number; value: string } | undefined;
  #silentFrom = 0;
  /** The first events wait, so that metadata near the start reaches the head of the output. */
  #held: (() => void)[] | undefined = [];

  constructor(text: XmlText, metadata: Metadata, context: ParseContext) {
    this.#text = text;
    this.#metadata = metadata;
    this.#context = context;
    this.#isSvg = context.type.is(SVG_TYPE);
  }

  open(_name: string, tag: XmlTag): void {
    const { local, uri, depth } = tag;
    const isWeb = this.#isSvg || uri === SVG || uri === XHTML;
    if (isWeb && (local === "script" || local === "style")) {
      tag.skip();
      return;
    }
    if (local === "binary" && FICTION_BOOK.test(uri)) {
      tag.collect();
      return;
    }
    if (this.#isSvg && local === "metadata") this.#silentFrom ||= depth;
    const term = isDublinCore(uri) ? local : this.#standInFor(local, uri, depth);
    if (term) this.#term ??= { name: term, depth, value: "" };
    this.#locals.push(local);
    const startsLine = local === "tspan" && (tag.attr("x") ?? tag.attr("dy")) !== undefined;
    this.#send(() => this.#text.open(startsLine ? "line" : local));
    // OPML keeps all its text in an attribute.
    const outline = local === "outline" ? tag.attr("text") : undefined;
    if (outline) this.#send(() => this.#text.paragraph(outline));
  }

  text(text: string): void {
    if (this.#term) this.#term.value += text;
    if (!this.#silentFrom) this.#send(() => this.#text.text(text));
  }

  close(): void {
    const depth = this.#locals.length;
    const local = this.#locals.pop() ?? "";
    if (this.#term) {
      addDublinCore(this.#metadata, this.#term.name, this.#term.value);
      this.#term.value = "";
      if (depth === this.#term.depth) this.#term = undefined;
    }
    if (depth === this.#silentFrom) this.#silentFrom = 0;
    this.#send(() => this.#text.close(local));
  }

  /** A FictionBook's picture. */
  element(binary: XmlElement): void {
    if (!this.#context.wantsEmbedded) return;
    const source = Buffer.from(binary.text, "base64");
    this.embedded.push({ source, name: binary.attr("id"), type: binary.attr("content-type"), role: "INLINE" });
  }

  end(): void {
    this.#release();
    this.#text.end();
  }

  #standInFor(local: string, uri: string, depth: number): string | undefined {
    if (this.#isSvg && depth === 2) return local === "title" ? "title" : local === "desc" ? "description" : undefined;
    return local === "book-title" && FICTION_BOOK.test(uri) ? "title" : undefined;
  }

  #send(event: () => void): void {
    if (this.#context.metadataOnly) return;
    if (!this.#held) event();
    else if (this.#held.push(event) > MOST_HELD_EVENTS) this.#release();
  }

  #release(): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    for (const event of held) event();
  }
}
