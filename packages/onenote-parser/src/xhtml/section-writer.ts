import type { ParseContext, XhtmlWriter } from "@quern/core";
import type { SectionReader } from "../model/section-reader.js";
import type { EmbeddedTargets } from "./embedded-targets.js";
import { writePage } from "./page-writer.js";

/** Streams a section's pages, each with its files after it. */
export async function writeSection(
  out: XhtmlWriter,
  section: SectionReader,
  targets: EmbeddedTargets,
  context: ParseContext,
  name = section.name ?? "",
): Promise<void> {
  await targets.startSection(section, name);
  const depth = out.depth;
  let written = 0;
  for await (const { page, number } of section.pages()) {
    try {
      out.startElement(
        "div",
        number === ++written ? { class: "page" } : { class: "page", "data-page": String(number) },
      );
      writePage(out, page, targets);
    } catch (error) {
      context.recover(error, `page ${number}`);
    }
    out.closeTo(depth + 1);
    await targets.embed(out);
    out.closeTo(depth);
    context.progress("page", number, section.pageCount);
    await out.drain();
  }
}
