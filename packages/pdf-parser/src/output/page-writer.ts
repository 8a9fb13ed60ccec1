import type { ParseContext, XhtmlWriter } from "@quern/core";
import type { Block } from "@quern/pages/layout/blocks";
import { withHeadingsAndLists } from "@quern/pages/layout/headings-and-lists";
import { LineJoiner } from "@quern/pages/layout/line-joins";
import type { TypeScale } from "@quern/pages/layout/type-scale";
import type { Span } from "@quern/pages/span";
import { BlockWriter } from "@quern/pages/xhtml/block-writer";
import { CODE, InlineWriter } from "@quern/pages/xhtml/inline-writer";
import type { LinkArea } from "../content/link-areas.js";
import type { PlacedImage } from "../content/page-canvas.js";
import { writeComment } from "../document/annotations.js";
import type { Attachments } from "../document/attachments.js";
import type { Page } from "../document/page-reader.js";
import type { PageImages } from "../images/page-images.js";

/** Going through more than these for each block counts as expansion. */
const MANY_IMAGES = 100;
const PAGE = { class: "page" };

export interface PageOutput {
  readonly out: XhtmlWriter;
  readonly context: ParseContext;
  readonly scale: TypeScale;
  readonly attachments: Attachments;
  /** Only if they were asked for. */
  readonly images: PageImages | undefined;
  /** Whether some pages are left out, so that the others need their numbers. */
  readonly numbered: boolean;
}

export async function writePage(page: Page, output: PageOutput): Promise<void> {
  const { out, context, scale, attachments, images } = output;
  const { depth } = out;
  out.startElement("div", output.numbered ? { ...PAGE, "data-page": String(page.number) } : PAGE);
  const positions = context.options.pdf?.positions === true;
  const writer = new BlockWriter({
    out,
    positions,
    inline: new InlineWriter(out, positions ? page.number : undefined),
    joiner: new LineJoiner(page.spans),
    nameOf: (image) => images?.nameOf(image as PlacedImage),
  });
  const where = `page ${page.number}`;
  const { ocr } = context.options;
  const isRecognized = ocr && (ocr.mode === "always" || page.legibility.needsOcr) && (await recognize(page, output));
  try {
    if (!isRecognized) {
      for (const { code, message } of page.legibility.warnings) context.warn(code, message, where);
      writer.write(
        withHeadingsAndLists(images ? withFigures(page, context) : page.blocks, scale),
        scale.isTypewritten ? CODE : 0,
      );
    }
    // Pictures that the structure tree passes over, or that stand beside no text.
    if (images) writer.write(page.images.filter((image) => !images.isPlaced(image)).map(figureOf));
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

function figureOf(image: PlacedImage): Block {
  return { kind: "figure", description: undefined, image };
}

/** Puts each picture that no tag places before the first text that is under it. */
function withFigures({ blocks, images }: Page, context: ParseContext): Block[] {
  let due = images.filter(({ mark }) => !mark);
  return blocks.flatMap((block) => {
    const line = "lines" in block ? block.lines[0]?.fragments[0] : undefined;
    if (!line) return [block];
    if (due.length > MANY_IMAGES) context.countWork(due.length);
    const isAbove = ({ box }: PlacedImage): boolean =>
      box.top < line.top && box.left < line.right && box.right > line.left;
    const above = due.filter(isAbove);
    if (above.length > 0) due = due.filter((image) => !isAbove(image));
    return [...above.map(figureOf), block];
  });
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
