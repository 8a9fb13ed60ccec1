import type { Attributes } from "../events/content-handler.js";
import { BLOCK_ELEMENTS } from "./block-elements.js";

/** Whether this is the empty element that gives a page's size, number and label. */
export function isPageInfo(attributes: Attributes): boolean {
  return attributes.class === "page-info";
}

/** The attributes without a block's or a cell's box. The box of a word, which is written on request, stays. */
export function withoutPlace(name: string, attributes: Attributes): Attributes {
  if (attributes["data-box"] === undefined) return attributes;
  if (!BLOCK_ELEMENTS.has(name) && name !== "td" && name !== "th") return attributes;
  const { "data-box": _box, ...others } = attributes;
  return others;
}
