import { type ParseOptions, QuernError, type Source, type Warning } from "@quern/core";
import type { ChosenDocument } from "./chosen-document.js";

/** What the `renderer` module of `WorkerModules` exports. */
interface Renderer {
  renderPages(
    source: Source,
    onPage: (page: { png: Uint8Array }) => void,
    options: ParseOptions & Drawing,
  ): Promise<{ warnings: Warning[] }>;
}

export interface Drawing {
  readonly pages: number;
  readonly dpi: number;
  readonly maxPixels: number;
}

/** One page of a PDF as PNG. A CONFIG error says that there is no such page, or nothing to draw it with. */
export async function drawPage(
  renderer: string | undefined,
  { source, options }: ChosenDocument,
  drawing: Drawing,
): Promise<Uint8Array> {
  if (!renderer) throw new QuernError("CONFIG", "this server cannot draw pages");
  const { renderPages } = (await import(/* webpackIgnore: true */ /* @vite-ignore */ renderer)) as Renderer;
  let drawn: Uint8Array | undefined;
  const onPage = ({ png }: { png: Uint8Array }): void => {
    drawn = png;
  };
  const { password, limits } = options;
  const { warnings } = await renderPages(source, onPage, { password, limits, ...drawing });
  if (!drawn) throw new QuernError("CORRUPT", warnings.at(-1)?.message ?? "the page cannot be drawn");
  return drawn;
}
