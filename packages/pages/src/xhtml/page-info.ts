import type { XhtmlWriter } from "@quern/core";
import type { PageContent } from "../layout/page.js";

/** Writes the first child of a page: its number, its label if it has one, and its size. */
export function writePageInfo({ number, box }: PageContent, label: string | undefined, out: XhtmlWriter): void {
  const points = (length: number): string => String(Math.round(length * 100) / 100);
  const size = { "data-width": points(box.right), "data-height": points(box.bottom) };
  out.element("div", "", {
    class: "page-info",
    "data-page": String(number),
    ...(label && { "data-label": label }),
    ...size,
  });
}
