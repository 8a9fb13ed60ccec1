import {
  attempt,
  type ContentHandler,
  type DocumentInput,
  Keys,
  type Metadata,
  type ParseContext,
  QuernError,
  XhtmlWriter,
} from "@quern/core";
import { DocumentLayout, type LaidOutPage } from "@quern/pages/layout/document-layout";
import { PageSelection } from "@quern/pages/page-selection";
import type { Bookmark } from "@quern/pages/tags";
import { Attachments } from "./document/attachments.js";
import { Outline } from "./document/outline.js";
import { type Page, PageReader } from "./document/page-reader.js";
import { openDocument, type PdfDocument } from "./document/pdf-document.js";
import { readProperties } from "./document/properties.js";
import { readSignatures } from "./document/signatures.js";
import { FormWriter } from "./forms/form-writer.js";
import { hostFor } from "./host.js";
import { pdfOptionsOf } from "./options.js";
import { writePage } from "./output/page-writer.js";
import { allows } from "./security/permissions.js";

export async function parsePdf(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const options = pdfOptionsOf(context.options);
  // The selection is of the pages of the file that was asked for, not of those attached to it.
  const selection = new PageSelection("pdf.pages", context.depth === 0 ? options.pages : undefined);
  const host = hostFor(context);
  const out = XhtmlWriter.on(handler);
  const part = async (where: string, write: () => Promise<void>): Promise<void> => {
    const { depth } = out;
    await write().catch((error: unknown) => host.recover(error, where));
    out.closeTo(depth);
  };

  const document = await openDocument(await input.randomAccess(), host, metadata, context);
  readProperties(document, metadata);
  await part("signatures", () => readSignatures(document, metadata, options.verifySignatures ?? !context.metadataOnly));
  if (context.metadataOnly) return;
  if (options.enforcePermissions && !allows(document.permissions, "extract_content")) {
    throw new QuernError(
      "ENCRYPTED",
      "its permissions forbid extracting text; give the owner's password, or turn off pdf.enforcePermissions",
    );
  }

  const { store, catalog, pages } = document;
  const isWhole = selection.countIn(pages.count) === pages.count;
  if (selection.highest > Math.max(1, pages.count)) {
    host.warn("NO_SUCH_PAGE", `pdf.pages names page ${selection.highest}, and the last page is ${pages.count}`);
  }
  const attachments = new Attachments(store, context, out);
  const form = new FormWriter(store, catalog, out);
  const outline = new Outline(catalog);
  attempt(host, "outline", () => outline.readFirst());
  const written = await writePages({
    labels: metadata.getAll("pdf:pageLabels"),
    bookmarks: outline.first,
    document,
    selection,
    attachments,
    form,
    out,
    context,
  });
  if (isWhole && written !== pages.count && selection.hasAny(Infinity)) {
    host.repaired(`the page tree counts ${pages.count} pages and holds ${written}`, "all that it holds were read");
    metadata.set(Keys.pageCount, written);
  }
  await part("form", () => form.write(isWhole));
  if (!isWhole) return;
  await part("outline", () => outline.write(out));
  await part("attachments", () => attachments.embedAll(catalog));
}

interface PageJob {
  readonly labels: readonly string[];
  readonly document: PdfDocument;
  readonly bookmarks: readonly Bookmark[];
  readonly selection: PageSelection;
  readonly attachments: Attachments;
  readonly form: FormWriter;
  readonly out: XhtmlWriter;
  readonly context: ParseContext;
}

/** Returns how many pages there were. */
async function writePages({
  labels,
  bookmarks,
  document,
  selection,
  attachments,
  form,
  out,
  context,
}: PageJob): Promise<number> {
  const { store, catalog, pages } = document;
  const options = context.options.pdf ?? {};
  const reader = new PageReader(store, catalog, options);
  const images = options.images ? new (await import("./images/page-images.js")).PageImages(store, context) : undefined;
  const total = selection.countIn(pages.count);
  const layout = new DocumentLayout<Page>(store.host, bookmarks);
  const output = { out, context, attachments, images, labels, numbered: total < pages.count };
  let done = 0;
  const write = async (finished: Iterable<LaidOutPage<Page>>): Promise<void> => {
    for (const page of finished) {
      await writePage(page, layout.isTypewritten, output);
      context.progress("page", ++done, Math.max(done, total));
      await out.drain();
    }
  };
  for (const next of pages.pages((first, last) => selection.hasAny(first, last))) {
    const page = reader.read(next);
    form.note(page.annotations.widgets);
    await write(layout.add(page));
  }
  await write(layout.finish());
  return done;
}
