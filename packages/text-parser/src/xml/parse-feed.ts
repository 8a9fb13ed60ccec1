import { type ContentHandler, type DocumentInput, type Metadata, type ParseContext, XhtmlWriter } from "@quern/core";
import { SaxXmlReader } from "@quern/toolkit/sax-xml";
import type { XmlElement, XmlHandler } from "@quern/toolkit/xml";
import { TextSource } from "../decode/text-source.js";
import { xmlDeclaredCharset } from "./declared-charset.js";
import { addDublinCore } from "./dublin-core.js";
import { addressOf, fieldOf, htmlOf, plainTextOf } from "./feed-fields.js";
import { streamXml } from "./stream-xml.js";

const CONTAINERS = /^(rss|RDF|channel|feed)$/;
const LONGEST_ELLIPSIS = 48;
const ITEMS = /^(item|entry)$/;
/** The Dublin Core term that each of a channel's or feed's own fields stands for. */
const TERMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    title: "title",
    description: "description",
    subtitle: "description",
    tagline: "description",
    language: "language",
    copyright: "rights",
    rights: "rights",
    author: "creator",
    creator: "creator",
    managingEditor: "creator",
    category: "subject",
    pubDate: "created",
    lastBuildDate: "modified",
    updated: "modified",
    modified: "modified",
  }),
);

/** RSS 0.9 to 2.0 and Atom: the feed's title and description, then each item under its own heading. */
export async function parseFeed(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const source = await TextSource.open(input, metadata, context, xmlDeclaredCharset);
  const out = XhtmlWriter.on(handler);
  const items: XmlElement[] = [];
  const events: XmlHandler = {
    open(_name, tag) {
      if (!CONTAINERS.test(tag.local)) tag.collect();
    },
    element(element) {
      const term = TERMS.get(element.local);
      if (term) addDublinCore(metadata, term, plainTextOf(element));
      else if (ITEMS.test(element.local) && !context.metadataOnly) items.push(element);
    },
  };

  let hasHeading = context.metadataOnly;
  const writeItems = async (isEnd: boolean): Promise<void> => {
    if (!hasHeading && (isEnd || items.length > 0)) {
      hasHeading = true;
      writeLine("h1", metadata.get("dc:title"), out);
      writeLine("p", metadata.get("dc:description"), out);
    }
    for (const item of items.splice(0)) await writeItem(item, out, context);
    await out.drain();
  };
  await streamXml(source, SaxXmlReader, events, context, () => writeItems(false));
  await writeItems(true);
}

async function writeItem(item: XmlElement, out: XhtmlWriter, context: ParseContext): Promise<void> {
  out.startElement("div", { class: "feed-item" });
  const href = addressOf(item);
  const title = plainTextOf(fieldOf(item, "title"));
  if (title) {
    out.startElement("h2");
    if (href) out.element("a", title, { href });
    else out.characters(title);
    out.endElement("h2");
  }
  const byline = [
    fieldOf(item, "author", "creator"),
    fieldOf(item, "pubDate", "published", "issued", "date", "updated"),
  ];
  writeLine("p", byline.map(plainTextOf).filter(Boolean).join(", "), out);

  const summary = fieldOf(item, "description", "summary") ?? item.find("media:description");
  const content = fieldOf(item, "encoded", "content");
  const repeats = content && plainTextOf(content).includes(withoutEllipsis(plainTextOf(summary)));
  for (const body of repeats ? [content] : [summary, content]) {
    if (body) await context.include({ source: Buffer.from(htmlOf(body)), type: "text/html; charset=UTF-8" }, out);
  }
  out.endElement("div");
}

/** A summary is mostly the start of the content, and ends in something like "[…] Read more". */
function withoutEllipsis(summary: string): string {
  const end = summary.slice(-LONGEST_ELLIPSIS);
  return summary.slice(0, summary.length - end.length) + end.replace(/[\s[(]*(\.\.\.|…).*/, "");
}

function writeLine(element: string, text: string | undefined, out: XhtmlWriter): void {
  if (text) out.element(element, text);
}
