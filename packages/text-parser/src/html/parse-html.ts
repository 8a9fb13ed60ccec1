import { type ContentHandler, type DocumentInput, type Metadata, type ParseContext, XhtmlWriter } from "@quern/core";
import { TextSource } from "../decode/text-source.js";
import { isFileOfItsOwn } from "../own-file.js";
import { htmlDeclaredCharset } from "./declared-charset.js";
import { writePage } from "./page-writer.js";
import type { TreeSink } from "./tree-events.js";

export async function parseHtml(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const source = await TextSource.open(input, metadata, context, htmlDeclaredCharset);
  // The body of a mail and the chapter of a book are all content. The page in an MHTML file has an address.
  const isWebPage = isFileOfItsOwn(metadata, context) || metadata.has("Content-Location");
  const filter = context.options.html?.mainContent && isWebPage ? await mainContentFilter(context) : undefined;
  await writePage(source.pieces(), XhtmlWriter.on(handler), metadata, context, filter);
}

async function mainContentFilter(context: ParseContext): Promise<(next: TreeSink) => TreeSink> {
  const { mainContentOf } = await import("./main-content/main-content.js");
  return (next) =>
    mainContentOf(next, () => context.warn("LIMIT", "the page is too large to find its main content, so all is kept"));
}
