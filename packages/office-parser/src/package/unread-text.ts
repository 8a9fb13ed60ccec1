import type { ParseContext, RandomAccess } from "@quern/core";
import type { Parts } from "@quern/parts/parts";
import { ifReadable } from "@quern/parts/readable";
import { asBuffer } from "@quern/toolkit/bytes";

/** Text in an element that holds it in OOXML (`t`, `v`) or in OpenDocument (`p`, `h`, `span`), in any namespace. */
const TEXT_ELEMENT = /<(?:\w{1,16}:)?(?:[tvph]|span)(?:\s[^<>]{0,200})?(?<!\/)>\s{0,80}[^<\s]/;
/** What comes before the body of a flat file, such as the prompts of master slides, is not its text. */
const BODY_START = /<(?:\w{1,16}:)?body[\s>]/;
export const SEARCHED_BYTES = 2 ** 20;

/** Warns that a file, or one part of it, has text of which none was read. */
export function reportUnreadText(context: ParseContext, part?: string): void {
  context.warn("UNSUPPORTED", "it has text in a form that was not read; open the file and save it again", part);
}

/** The start of some markup. Without its zero bytes, UTF-16 shows the same tags as UTF-8. */
export function searchedText(bytes: Uint8Array): string {
  return asBuffer(bytes).toString("utf8", 0, SEARCHED_BYTES).replaceAll("\0", "");
}

/** For a reader that has found nothing: warns if one of the parts that it should come from plainly has text. */
export function warnOfUnreadText(
  parts: Parts,
  names: readonly string[],
  context: ParseContext,
  textElement = TEXT_ELEMENT,
): void {
  const hasText = (name: string): boolean => {
    const bytes = ifReadable(() => parts.find(name)?.bytes());
    return bytes !== undefined && textElement.test(searchedText(bytes));
  };
  const part = names.find(hasText);
  if (part) reportUnreadText(context, part);
}

/** As `warnOfUnreadText`, for the body of a document that is one XML file. */
export function warnOfUnreadBody(file: RandomAccess, context: ParseContext): void {
  const xml = searchedText(file.read(0, SEARCHED_BYTES));
  const start = xml.search(BODY_START);
  if (start >= 0 && TEXT_ELEMENT.test(xml.slice(start))) reportUnreadText(context);
}
