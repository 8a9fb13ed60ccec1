import type { ParseContext } from "@quern/core";
import type { XmlElement, XmlTag } from "@quern/toolkit/xml";
import { integerOf } from "./odf-lists.js";

const MAX_SPACES = 1024;
/** As many as the element itself has bytes. */
const FREE_SPACES = 20;

/** The spaces that a `text:s` stands for, which are a compression of their own. */
export function spacesOf(element: XmlElement | XmlTag, context: ParseContext): string {
  const count = Math.min(integerOf(element.attr("text:c")) ?? 1, MAX_SPACES);
  if (count > FREE_SPACES) context.countExpanded(count);
  return " ".repeat(count);
}
