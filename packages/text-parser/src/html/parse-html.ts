import {
  type ContentHandler,
  type DocumentInput,
  limitError,
  type Metadata,
  type ParseContext,
  XhtmlWriter,
} from "@quern/core";
import { TextSource } from "../decode/text-source.js";
import { htmlDeclaredCharset } from "./declared-charset.js";
import type { Sink } from "./flow-writer.js";
import { LayoutTables } from "./layout-tables.js";
import { PageMetadata } from "./page-metadata.js";
import { Renderer } from "./renderer.js";
import { Resources } from "./resources.js";
import { TagReader } from "./tag-reader.js";
import { TreeBuilder } from "./tree-builder.js";

/** Levels of the output that the page's own blocks must leave free, for a table's parts and inline styles. */
const SPARE_DEPTH = 24;

export async function parseHtml(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const source = await TextSource.open(input, metadata, context, htmlDeclaredCharset);
  const out = XhtmlWriter.on(handler);
  const page = new PageMetadata(metadata);
  const resources = new Resources(metadata.get("Content-Location"), context);
  let isInBody = false;
  const body: Sink = {
    startElement(name, attributes) {
      if (!isInBody) page.fillGaps();
      isInBody = true;
      if (!context.metadataOnly) out.startElement(name, attributes);
    },
    characters: (text) => context.metadataOnly || out.characters(text),
    endElement: (name) => context.metadataOnly || out.endElement(name),
  };
  const renderer = new Renderer(new LayoutTables(body), page, resources);
  const room = context.limits.elementDepth - out.depth;
  const tree = new TreeBuilder(renderer, Math.max(room - SPARE_DEPTH, room / 2));
  const reader = new TagReader(tree, context.type.is("application/xhtml+xml"));

  for await (const piece of source.pieces()) {
    reader.write(piece);
    if (context.metadataOnly && isInBody) break;
    await out.drain();
  }
  const unclosed = reader.end();
  tree.end();
  for (const markup of renderer.unread.splice(0)) {
    const again = new TagReader(tree, false);
    again.write(markup);
    again.end();
    tree.end();
  }
  if (!context.metadataOnly) {
    if (unclosed) context.warn("CORRUPT", `a ${unclosed} is never closed, and hides the rest of the page`);
    if (tree.hasFlattened) context.recover(limitError("elementDepth", context.limits));
  }
  renderer.end();
  page.fillGaps();
  for (const document of resources.embedded) await context.embed(document, out);
}
