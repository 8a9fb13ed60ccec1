import { QuernError, WorkCost } from "@quern/core";
import { parseXml, type XmlElement } from "@quern/toolkit/xml";
import type { Dict } from "../syntax/objects.js";
import { textAt } from "../syntax/text-string.js";

/** The text of XHTML in an annotation or a field (12.7.4.4), with a line for each paragraph. */
export function plainTextOf(element: XmlElement): string {
  let text = "";
  for (const child of element.children) text += typeof child === "string" ? child : plainTextOf(child);
  return /^(?:p|div|br|li)$/.test(element.local) ? `${text}\n` : text;
}

export function richTextAt(dict: Dict, key: string): string | undefined {
  const markup = textAt(dict, key);
  if (!markup) return undefined;
  dict.resolver.host?.countWork(WorkCost.item * markup.length);
  try {
    return plainTextOf(parseXml(markup)).trim() || undefined;
  } catch (error) {
    if (!(error instanceof QuernError)) throw error;
    return markup.replace(/<[^<>]*>/g, " ").trim() || undefined;
  }
}
