import type { ParseContext, XhtmlWriter } from "@quern/core";
import type { LaidOutPage } from "@quern/pages/layout/document-layout";
import { figureOf } from "@quern/pages/layout/pictures";
import type { Span } from "@quern/pages/span";
import { BlockWriter } from "@quern/pages/xhtml/block-writer";
import { CODE } from "@quern/pages/xhtml/inline-writer";
import { writePageInfo } from "@quern/pages/xhtml/page-info";
import type { LinkArea } from "../content/link-areas.js";
import type { PlacedImage } from "../content/page-canvas.js";
import { writeComment } from "../document/annotations.js";
import type { Attachments } from "../document/attachments.js";
import type { Page } from "../document/page-reader.js";
import type { PageImages } from "../images/page-images.js";

const PAGE = { class: "page" };

export interface PageOutput {
  readonly out: XhtmlWriter;
  readonly context: ParseContext;
  readonly labels: readonly string[];
  readonly attachments: Attachments;
  /** Only if they were asked for. */
  readonly images: PageImages | undefined;
  /** Whether some pages are left out, so that the others need their numbers. */
  readonly numbered: boolean;
}

/** With `isTypewritten`, a typewriter font marks no code. */
export async function writePage(
  { page, blocks, angle }: LaidOutPage<Page>,
  isTypewritten: boolean,
  output: PageOutput,
): Promise<void> {
  const { out, context, attachments, images } = output;
  const { depth } = out;
  out.startElement("div", output.numbered ? { ...PAGE, "data-page": String(page.number) } : PAGE);
  writePageInfo(page, output.labels[page.number - 1], out);
  const writer = new BlockWriter(out, {
    positions: context.options.pdf?.positions ? page.number : undefined,
    angle,
    nameOf: (picture) => images?.nameOf(picture as PlacedImage),
  });
  const where = `page ${page.number}`;
  const { ocr } = context.options;
  const wantsOcr = ocr && ocr.pdfPages !== false && (ocr.mode === "always" || page.legibility.needsOcr);
  const isRecognized = wantsOcr && (await recognize(page, output));
  try {
    if (!isRecognized) {
      for (const { code, message } of page.legibility.warnings) context.warn(code, message, where);
      writer.write(blocks, isTypewritten ? CODE : 0);
    }
    // Pictures that the structure tree passes over, or that are on a page that OCR has read.
    if (images) writer.write(page.pictures.filter((image) => !images.isPlaced(image)).map(figureOf));
  } catch (error) {
    context.recover(error, where);
    out.closeTo(depth + 1);
  }
  writeLooseLinks(page.annotations.links, isRecognized ? [] : page.spans, out);
  for (const comment of page.annotations.comments) writeComment(out, comment);
  await images?.embedNew(out, isRecognized === true);
  for (const file of page.annotations.files) await attachments.embed(file);
  out.closeTo(depth);
}

/** False if OCR failed, so that the page's own text is the best that there is. */
async function recognize({ number }: Page, { out, context }: PageOutput): Promise<boolean> {
  try {
    await context.recognizePage(number, out);
    return true;
  } catch (error) {
    context.recover(error, `OCR of page ${number}`);
    return false;
  }
}

/** Links that lie on no word, as those on pictures do. */
function writeLooseLinks(links: readonly LinkArea[], spans: readonly Span[], out: XhtmlWriter): void {
  if (links.length === 0) return;
  const loose = new Set<string | undefined>(links.map(({ target }) => target));
  for (const { link } of spans) loose.delete(link);
  for (const href of loose) {
    out.startElement("div", { class: "annotation" });
    out.element("a", "", { href: href ?? "" });
    out.endElement("div");
  }
}
