import { AutoDetectParser, MediaType, type ParseOptions, QuernError, type Source, type Warning } from "@quern/core";
import { PageSelection } from "@quern/pages/page-selection";
import type { RenderedPage, RenderOptions } from "./index.js";
import { BlockOverlay } from "./render/block-overlay.js";
import { DEFAULT_MAX_PIXELS, PageRenderer, positive } from "./render/page-renderer.js";

const DEFAULT_DPI = 150;
const PDF = new MediaType("application/pdf");
const NO_OUTPUT = { startElement(): void {}, characters(): void {}, endElement(): void {} };

/** Draws pages of a PDF, and gives each to `onPage`. One that cannot be drawn is a warning. */
export async function renderPages(
  source: Source,
  onPage: (page: RenderedPage) => void | Promise<void>,
  options: RenderOptions & ParseOptions = {},
): Promise<{ pageCount: number; warnings: Warning[] }> {
  const dpi = positive("dpi", options.dpi ?? DEFAULT_DPI);
  const maxPixels = positive("maxPixels", options.maxPixels ?? DEFAULT_MAX_PIXELS);
  const overlay = options.blocks && new BlockOverlay(options.blocks);
  let pageCount = 0;
  // As a parse, it gets every kind of source, the limits, abort, progress and passwords.
  const parser = new AutoDetectParser([{ detect: async () => PDF }]).register({
    name: "render",
    types: [PDF.essence],
    async parse(input, handler, _metadata, context) {
      const renderer = new PageRenderer(await input.randomAccess(), context);
      try {
        pageCount = await renderer.pageCount();
        const numbers = selected(options.pages, pageCount);
        for (const [index, number] of numbers.entries()) {
          await handler.drain?.();
          const page = await renderer
            .render(number, { dpi, maxPixels, forOcr: false, overlay })
            .catch((error: unknown) => context.recover(error, `page ${number}`));
          if (page && page.dpi < dpi)
            context.warn(
              "LIMIT",
              `it was drawn at ${Math.floor(page.dpi)} dpi to stay within maxPixels`,
              `page ${number}`,
            );
          if (page) await deliver(page, onPage);
          context.progress("page", index + 1, numbers.length);
        }
      } finally {
        renderer.close();
      }
    },
  });
  const { warnings } = await parser.parse(source, NO_OUTPUT, undefined, { ...options, ocr: undefined });
  return { pageCount, warnings };
}

async function deliver(page: RenderedPage, onPage: (page: RenderedPage) => void | Promise<void>): Promise<void> {
  try {
    await onPage(page);
  } catch (cause) {
    throw cause instanceof QuernError ? cause : new QuernError("HANDLER", `onPage failed: ${String(cause)}`, { cause });
  }
}

function selected(pages: RenderOptions["pages"], count: number): number[] {
  const selection = new PageSelection("pages", pages);
  const numbers = Array.from({ length: count }, (_, index) => index + 1).filter((number) => selection.hasAny(number));
  if (numbers.length === 0) throw new QuernError("CONFIG", `it has no page ${pages ?? 1}, only ${count}`);
  return numbers;
}
