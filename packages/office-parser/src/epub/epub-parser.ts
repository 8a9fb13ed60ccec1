import {
  type Attributes,
  type ContentHandler,
  ContentHandlerDecorator,
  type Parser,
  QuernError,
  XhtmlWriter,
} from "@quern/core";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { openZip } from "@quern/parts/open-zip";
import { resolvePart } from "@quern/parts/part-names";
import { type Parts, tolerant, xmlOptions, zipParts } from "@quern/parts/parts";
import { corrupt } from "@quern/toolkit/bytes";
import { warnOfUnreadText } from "../package/unread-text.js";
import { EPUB_PREFIXES, lockedParts, readPublication } from "./publication.js";

const XHTML = "application/xhtml+xml";
const CHAPTER_TYPE = /html|oeb1-document|dtbook|^(text|application)\/xml$|^$/;
const ATTACHMENT_TYPE = /^(audio|video)\/|^application\/pdf$/;
const CHAPTER_NAME = /\.x?html?$/i;
/** Letters or digits at the start of an element of running text, before any character reference. */
const HTML_TEXT = /<(?:\w{1,16}:)?(?:p|h[1-6]|div|span|li|td)(?:\s[^<>]{0,200})?>[^<&]{0,80}[\p{L}\p{N}]/iu;

export const parseEpub: Parser["parse"] = async (input, handler, metadata, context) => {
  const options = tolerant(xmlOptions(EPUB_PREFIXES, context), context, "the package document");
  const parts = zipParts(await openZip(input, context), context, options);
  const { spine, items } = readPublication(parts, metadata, context);
  if (context.metadataOnly) return;
  const locked = lockedParts(parts, context);
  if (spine.some(({ part }) => locked.has(part))) {
    throw new QuernError(
      "ENCRYPTED",
      "it is locked by rights management (DRM), and no password opens it; use a copy without that",
    );
  }

  const out = XhtmlWriter.on(handler);
  const depth = out.depth;
  const embeds = new EmbedQueue(context);
  const embed = (part: string, role: "INLINE" | "ATTACHMENT"): void =>
    embeds.add(part, () => ({ name: part, role, source: sourceOf(parts, part) }));
  // Notes and glossaries may be reached only by links.
  const linked = items.filter(({ type, isNavigation }) => type === XHTML && !isNavigation);
  const byPart = new Map([...spine, ...linked].map((item) => [item.part, item]));
  const chapters = [...byPart.values()].filter(({ part }) => !locked.has(part));
  let hasText = false;
  for (const [index, { part, type }] of chapters.entries()) {
    if (CHAPTER_TYPE.test(type)) {
      out.startElement("div", { class: "chapter" });
      const pictures = new PictureFinder(out, part, (picture) => {
        embed(picture, "INLINE");
        return context.addressOf(picture);
      });
      const content = { source: () => sourceOf(parts, part), type: type === "text/html" ? type : XHTML };
      await context.include(content, pictures).catch((error) => context.recover(error, part));
      out.closeTo(depth);
      hasText ||= pictures.sawText;
    } else embed(part, "INLINE");
    await embeds.flush(out);
    context.progress("chapter", index + 1, chapters.length);
    await out.drain();
  }
  if (!hasText) {
    // A table of contents is not the book's text, and a page of another type was handed on as an embedded document.
    const others = items.filter(({ type, isNavigation }) => isNavigation || !CHAPTER_TYPE.test(type));
    const passedOver = new Set(others.map(({ part }) => part));
    const pages = parts.names.filter((name) => (byPart.has(name) || CHAPTER_NAME.test(name)) && !passedOver.has(name));
    warnOfUnreadText(parts, pages, context, HTML_TEXT);
  }
  for (const { part, type } of items) {
    if (locked.has(part)) context.warn("ENCRYPTED", "it is locked by rights management (DRM)", part);
    else if (type.startsWith("image/")) embed(part, "INLINE");
    else if (ATTACHMENT_TYPE.test(type)) embed(part, "ATTACHMENT");
  }
  await embeds.flush(out);
};

function sourceOf(parts: Parts, name: string): Uint8Array | AsyncIterable<Uint8Array> {
  const part = parts.find(name);
  if (!part) throw corrupt(`the part ${name} is missing`);
  return part.source();
}

/** Points a chapter's pictures at the embedded documents that they become. */
class PictureFinder extends ContentHandlerDecorator {
  /** Whether anything but white space has passed through. */
  sawText = false;
  readonly #chapter: string;
  readonly #addressOf: (part: string) => string;

  constructor(handler: ContentHandler, chapter: string, addressOf: (part: string) => string) {
    super(handler);
    this.#chapter = chapter;
    this.#addressOf = addressOf;
  }

  override characters(text: string): void {
    this.sawText ||= /\S/.test(text);
    super.characters(text);
  }

  override startElement(name: string, attributes: Attributes): void {
    const source = name === "img" ? attributes.src : undefined;
    if (!source || /^([a-z][\w+.-]*:|\/\/)/i.test(source)) {
      super.startElement(name, attributes);
      return;
    }
    const part = resolvePart(this.#chapter, source.replace(/[?#].*/s, ""));
    super.startElement(name, { ...attributes, src: this.#addressOf(part) });
  }
}
