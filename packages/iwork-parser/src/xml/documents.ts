// iWork '05 to '09: one XML file, which may be gzipped.
import { createGunzip } from "node:zlib";
import { inflateWhole } from "@quern/compression/inflate-whole";
import { attempt, Keys, type Metadata, QuernError, XhtmlWriter } from "@quern/core";
import { type Block, division, titleBlock } from "@quern/flow/blocks";
import { CanvasWriter } from "@quern/flow/canvas-writer";
import { append, DeckWriter, Slide } from "@quern/flow/deck-writer";
import { DocumentWriter } from "@quern/flow/document-writer";
import { PageMargins } from "@quern/flow/page-margins";
import { tolerant, xmlOptions } from "@quern/parts/parts";
import { parseXml, type XmlElement } from "@quern/toolkit/xml";
import type { Reading } from "../reading.js";
import { IndexTree, PREFIXES } from "./index-tree.js";
import { XmlDocument } from "./xml-document.js";

const PROPERTIES = Object.entries({
  title: ["dc:title"],
  authors: ["dc:creator"],
  keywords: ["dc:subject", "meta:keyword"],
  comment: ["dc:description"],
  copyright: ["dc:rights"],
});
const DATES = Object.entries({
  "sl:SLCreationDateProperty": Keys.created,
  "sl:SLLastModifiedDateProperty": Keys.modified,
});

export async function readXmlDocument(reading: Reading): Promise<void> {
  const { zip, bundle, metadata, files, context } = reading;
  const stored = zip.read(bundle.index, context);
  const bytes = bundle.index.name.endsWith(".gz")
    ? await inflateWhole(createGunzip(), stored, context, bundle.index.name)
    : stored;
  const root = parseXml(bytes, tolerant(xmlOptions(PREFIXES, context), context, bundle.index.name));
  const write = { "sl:document": writePages, "ls:document": writeNumbers, "key:presentation": writeKeynote }[root.name];
  if (!write) throw new QuernError("UNSUPPORTED", "its index is not of iWork '05 to '09; Keynote 1 is not read");
  readProperties(root, metadata);
  await write(root, new XmlDocument(new IndexTree(root, context), files, context), reading);
}

function readProperties(root: XmlElement, metadata: Metadata): void {
  const properties =
    root
      .elements()
      .find(({ local }) => local === "metadata")
      ?.elements() ?? [];
  for (const [name, keys] of PROPERTIES) {
    const value = properties
      .find(({ local }) => local === name)
      ?.elements()[0]
      ?.attr("sfa:string")
      ?.trim();
    // The programs fill in "(c)" by themselves.
    if (value && value !== "(c)") for (const key of keys) metadata.set(key, value);
  }
  const info = root.child("sl:publication-info");
  metadata.set(Keys.language, info?.child("sl:language")?.elements()[0]?.attr("sfa:string"));
  for (const [name, key] of DATES) {
    const time = Date.parse(info?.child(name)?.elements()[0]?.attr("sf:val") ?? "");
    if (!Number.isNaN(time)) metadata.set(key, new Date(time));
  }
}

/** The shapes in all the layers of a slide or a sheet. */
function shapesOf(page: XmlElement | undefined): XmlElement[] {
  return (page?.child("sf:layers")?.elements("sf:layer") ?? []).flatMap(
    (layer) => layer.child("sf:drawables")?.elements() ?? [],
  );
}

async function writePages(
  root: XmlElement,
  document: XmlDocument,
  { handler, files, context }: Reading,
): Promise<void> {
  if (context.metadataOnly) return;
  const writer = new DocumentWriter(handler, files.embeds, context);
  const margins = new PageMargins();
  for (const kind of ["header", "footer"] as const) {
    for (const margin of root.child(`sf:${kind}s`)?.elements() ?? []) margins.add(kind, document.text(margin));
  }
  const body = root.child("sf:text-storage");
  await writer.writeAll(margins.take("header"));
  await writer.writeAll(attempt(context, "the body", () => document.text(body)) ?? []);

  const drawables = root.child("sl:drawables");
  const groups = drawables?.elements("sl:page-group") ?? [];
  const isLayout =
    root.child("sl:publication-info")?.child("sl:kSFWPHasBodyProperty")?.elements()[0]?.attr("sfa:number") === "0";
  const pages = new CanvasWriter(handler, files.embeds, context);
  await writer.end([]);
  for (const group of groups) {
    if (isLayout) await pages.writePage(undefined, groups.length, () => document.canvas(group.elements()));
    else await writer.end(document.canvas(group.elements()));
  }
  const sections = drawables?.child("sl:masters-group")?.elements() ?? [];
  await writer.end(
    document.canvas(sections.flatMap((section) => section.elements().flatMap((layer) => layer.elements()))),
  );
  for (const annotation of root.findAll("sf:annotation"))
    document.notes.addComment(annotation.attr("sf:author"), document.text(annotation));
  const footnotes = root.findAll("sf:footnotes").flatMap((each) => document.text(each));
  await writer.end([division("footnote", footnotes), ...document.notes.take(), ...margins.take("footer")]);
}

async function writeNumbers(
  root: XmlElement,
  document: XmlDocument,
  { handler, metadata, files, context }: Reading,
): Promise<void> {
  const sheets = root.child("ls:workspace-array")?.elements("ls:workspace") ?? [];
  metadata.set("meta:page-count", sheets.length).set(Keys.pageCount, sheets.length);
  if (context.metadataOnly) return;
  const writer = new CanvasWriter(handler, files.embeds, context);
  for (const sheet of sheets) {
    const page = sheet.child("ls:page-info");
    const margin = (kind: string): Block =>
      division(kind, document.text(sheet.elements().find(({ local }) => local === `${kind}-storage`)));
    await writer.writePage(sheet.attr("ls:workspace-name"), sheets.length, () =>
      document.canvas(shapesOf(page)).concat(document.notes.take(), margin("header"), margin("footer")),
    );
  }
}

async function writeKeynote(
  root: XmlElement,
  document: XmlDocument,
  { handler, metadata, files, context }: Reading,
): Promise<void> {
  const slides = root.child("key:slide-list")?.elements("key:slide") ?? [];
  metadata.set("meta:slide-count", slides.length).set(Keys.pageCount, slides.length);
  if (context.metadataOnly) return;
  const deck = new DeckWriter(XhtmlWriter.on(handler), context);
  for (const stored of slides) {
    const slide = new Slide();
    attempt(deck, undefined, () => readSlide(stored, slide, document));
    await deck.write(slide, slides.length, () => files.embeds.flush(handler));
  }
}

function readSlide(stored: XmlElement, slide: Slide, document: XmlDocument): void {
  const headlines = stored.child("key:bullets")?.elements() ?? [];
  const isTitle = (headline: XmlElement): boolean => headline.attr("key:depth") === "0";
  const title = [stored.child("key:title-placeholder"), ...headlines.filter(isTitle)].flatMap((each) =>
    document.drawable(each),
  );
  slide.titles.push(titleBlock(title.filter((block) => block.kind === "paragraph")));
  for (const headline of headlines) append(slide.content, document.drawable(headline));
  append(
    slide.content,
    document.canvas([...stored.elements("key:body-placeholder"), ...shapesOf(stored.child("key:page"))]),
  );
  append(slide.notes, document.text(stored.child("key:notes")));
  for (const note of stored.child("key:sticky-notes")?.elements() ?? []) document.drawable(note);
  append(slide.content, document.notes.take());
  const master = document.tree.resolve(stored.child("key:master-ref"));
  const drawn = shapesOf(master?.child("key:page")).filter(({ local }) => /^(shape|group|tabular-info)$/.test(local));
  append(slide.master, document.canvas(drawn));
}
