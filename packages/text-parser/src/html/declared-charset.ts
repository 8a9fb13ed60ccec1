import { charsetName } from "@quern/toolkit/charset";
import { xmlDeclaredCharset } from "../xml/declared-charset.js";

const COMMENT_SCRIPT_OR_META = /<!--[\s\S]*?(?:-->|$)|<script\b[\s\S]*?(?:<\/script|$)|<meta[\s/][^<>]*/gi;
const CHARSET = /charset\s*=[\s"']*([\w.:-]+)/i;

/**
 * The charset of the first `meta` that names a known one, else that of an XML declaration. Browsers prescan 1024
 * bytes and then reload the page if a later `meta` disagrees, so one counts wherever it stands.
 */
export function htmlDeclaredCharset(head: string): string | undefined {
  for (const [tag] of head.matchAll(COMMENT_SCRIPT_OR_META)) {
    const label = /^<meta/i.test(tag) && !/\sname\s*=/i.test(tag) ? CHARSET.exec(tag)?.[1] : undefined;
    if (label && charsetName(label)) return label;
  }
  return xmlDeclaredCharset(head);
}
