import type { Attributes } from "../events/content-handler.js";
import { BLOCK_ELEMENTS } from "./block-elements.js";
import type { Box, Place } from "./blocks/block.js";

const PACKAGE_ENTRY: Attributes = { class: "package-entry" };

/** Whether this is the empty element that gives a page's size, number and label. */
export function isPageInfo(attributes: Attributes): boolean {
  return attributes.class === "page-info";
}

/** The attributes without a block's box or an embedded document's path. A word's box, written on request, stays. */
export function withoutPlace(name: string, attributes: Attributes): Attributes {
  if (attributes.class === "package-entry") return PACKAGE_ENTRY;
  if (attributes["data-box"] === undefined) return attributes;
  if (!BLOCK_ELEMENTS.has(name) && name !== "td" && name !== "th") return attributes;
  const { "data-box": _box, ...others } = attributes;
  return others;
}

/** The places that a `data-box` gives on a page. A picture has no pages, so its boxes are on page 1. */
export function placesOf(page: number | undefined, boxes: string | undefined): Place[] {
  const places: Place[] = [];
  for (const text of boxes?.split(",") ?? []) {
    const box = text.trim().split(" ").map(Number);
    if (box.length === 4 && box.every(Number.isFinite)) places.push({ page: page ?? 1, box: box as Box });
  }
  return places.length > 0 || page === undefined ? places : [{ page }];
}
