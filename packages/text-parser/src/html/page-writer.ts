import { limitError, type Metadata, type ParseContext, type XhtmlWriter } from "@quern/core";
import type { Sink } from "./flow-writer.js";
import { LayoutTables } from "./layout-tables.js";
import { PageMetadata } from "./page-metadata.js";
import { Renderer } from "./renderer.js";
import { Resources } from "./resources.js";
import { rewritten } from "./rewrites/rewrites.js";
import { TagReader } from "./tag-reader.js";
import { TreeBuilder } from "./tree-builder.js";
import type { TreeSink } from "./tree-events.js";

/** Levels of the output that the page's own blocks must leave free, for a table's parts and inline styles. */
const SPARE_DEPTH = 24;

/** Writes HTML as Quern's XHTML, with its metadata and its embedded files. `filter` may leave parts of it out. */
export async function writePage(
  pieces: AsyncIterable<string>,
  out: XhtmlWriter,
  metadata: Metadata,
  context: ParseContext,
  filter = (next: TreeSink): TreeSink => next,
): Promise<void> {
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
  const tree = new TreeBuilder(
    rewritten(filter((event) => renderer.write(event))),
    Math.max(room - SPARE_DEPTH, room / 2),
  );
  const reader = new TagReader(tree, context.type.is("application/xhtml+xml"));

  for await (const piece of pieces) {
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
  page.fillGaps();
  for (const document of resources.embedded) await context.embed(document, out);
}
