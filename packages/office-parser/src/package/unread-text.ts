import type { ParseContext } from "@quern/core";
import type { Parts } from "@quern/parts/parts";
import { ifReadable } from "@quern/parts/readable";
import { asBuffer } from "@quern/toolkit/bytes";

/** Text in an element that holds it in OOXML (`t`, `v`) or in OpenDocument (`p`, `h`, `span`), in any namespace. */
const TEXT_ELEMENT = /<(?:\w{1,16}:)?(?:[tvph]|span)(?:\s[^<>]{0,200})?(?<!\/)>\s{0,80}[^<\s]/;
const SEARCHED_BYTES = 2 ** 20;

/** For a reader that has found nothing: warns if one of the parts that it should come from plainly has text. */
export function warnOfUnreadText(parts: Parts, names: readonly string[], context: ParseContext): void {
  const hasText = (name: string): boolean => {
    const bytes = ifReadable(() => parts.find(name)?.bytes());
    return bytes !== undefined && TEXT_ELEMENT.test(asBuffer(bytes).toString("latin1", 0, SEARCHED_BYTES));
  };
  const part = names.find(hasText);
  if (part)
    context.warn("UNSUPPORTED", "it has text in a form that was not read; open the file and save it again", part);
}
