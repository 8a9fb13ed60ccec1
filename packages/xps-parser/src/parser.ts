// XPS and OpenXPS (ECMA-388). Like PDF, they only say where glyphs are drawn, so they go through the same layout.
import { attempt, Keys, Metadata, type Parser, XhtmlWriter } from "@quern/core";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { DocumentLayout, type LaidOutPage } from "@quern/pages/layout/document-layout";
import type { Bookmark } from "@quern/pages/tags";
import { BlockWriter } from "@quern/pages/xhtml/block-writer";
import { CODE } from "@quern/pages/xhtml/inline-writer";
import { writePageInfo } from "@quern/pages/xhtml/page-info";
import { openZip } from "@quern/parts/open-zip";
import { baseName, resolvePart } from "@quern/parts/part-names";
import { PartPackage } from "@quern/parts/part-package";
import { xmlOptions, zipParts } from "@quern/parts/parts";
import { readOpcProperties } from "@quern/properties/opc-properties";
import { corrupt } from "@quern/toolkit/bytes";
import type { XmlElement } from "@quern/toolkit/xml";
import { Fonts, PageReader, type XpsPage, type XpsPicture } from "./page-reader.js";
import { joiningPieces } from "./pieces.js";

/** XPS and OpenXPS differ in their namespaces, so elements are known by their local names. */
const NO_PREFIXES: ReadonlyMap<string, string> = new Map();

export const parseXps: Parser["parse"] = async (input, handler, metadata, context) => {
  const options = xmlOptions(NO_PREFIXES, context);
  const opc = new PartPackage(
    joiningPieces(zipParts(await openZip(input, context), context, options), options),
    context,
    NO_PREFIXES,
  );
  readOpcProperties(opc, metadata);
  const sequence =
    opc.related("", "fixedrepresentation")[0]?.target ?? opc.names.find((name) => /\.fdseq$/i.test(name));
  const documents = sourcesIn(opc, sequence);
  const listed = documents.flatMap((document) => sourcesIn(opc, document));
  const pages = listed.length > 0 ? listed : storedPages(opc);
  metadata.set(Keys.pageCount, pages.length);
  if (context.metadataOnly) return;
  if (pages.length === 0) throw corrupt("it has no page");

  const out = XhtmlWriter.on(handler);
  const embeds = new EmbedQueue(context);
  const embed = (part: string, role: "INLINE" | "THUMBNAIL"): void =>
    embeds.add(part, () => ({
      name: baseName(part),
      role,
      source: opc.part(part).source,
      metadata: new Metadata().set(Keys.internalPath, part),
    }));
  const layout = new DocumentLayout<XpsPage>(
    context,
    documents.flatMap((document) => outlineOf(opc, document)),
  );
  const write = async ({ page, blocks, angle }: LaidOutPage<XpsPage>): Promise<void> => {
    const { depth } = out;
    out.startElement("div", { class: "page" });
    writePageInfo(page, undefined, out);
    const writer = new BlockWriter(out, {
      positions: undefined,
      angle,
      nameOf: (picture) => baseName((picture as XpsPicture).part),
    });
    attempt(context, `page ${page.number}`, () => writer.write(blocks, layout.isTypewritten ? CODE : 0));
    out.closeTo(depth + 1);
    for (const { part } of page.pictures) embed(part, "INLINE");
    await embeds.flush(out);
    out.closeTo(depth);
    context.progress("page", page.number, pages.length);
  };
  const fonts = new Fonts(opc);
  for (const [index, part] of pages.entries()) {
    for (const page of layout.add(new PageReader(opc, fonts).read(part, index + 1))) await write(page);
    await out.drain();
  }
  for (const page of layout.finish()) await write(page);
  for (const { target } of opc.related("", "thumbnail")) embed(target, "THUMBNAIL");
  await embeds.flush(out);
};

/** The documents of a sequence, or the pages of a document. */
function sourcesIn(opc: PartPackage, part: string | undefined): string[] {
  const sources = opc
    .optionalXml(part)
    ?.elements()
    .flatMap((element) => element.attr("Source") ?? []);
  return sources?.map((source) => resolvePart(part ?? "", source)) ?? [];
}

/** For a package whose lists are lost. */
function storedPages(opc: PartPackage): string[] {
  return opc.names.filter((name) => /\.fpage$/i.test(name)).sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
}

function outlineOf(opc: PartPackage, document: string): Bookmark[] {
  const entriesIn = (element: XmlElement): Bookmark[] =>
    element.local === "OutlineEntry"
      ? [{ title: element.attr("Description") ?? "", level: Number(element.attr("OutlineLevel")) || 1 }]
      : element.elements().flatMap(entriesIn);
  const structure = opc.optionalXml(opc.related(document, "documentstructure")[0]?.target);
  return structure ? entriesIn(structure) : [];
}
