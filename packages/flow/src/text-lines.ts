import type { XhtmlWriter } from "@quern/core";

const LINE_END = /\r\n|[\r\n\v]/;

/** Writes text with a `br` for each of its line ends. */
export function writeLines(out: XhtmlWriter, text: string): void {
  if (!LINE_END.test(text)) {
    out.characters(text);
    return;
  }
  for (const [index, line] of text.split(LINE_END).entries()) {
    if (index > 0) out.element("br");
    out.characters(line);
  }
}
