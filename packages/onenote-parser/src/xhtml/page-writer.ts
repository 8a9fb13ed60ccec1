import type { XhtmlWriter } from "@quern/core";
import type { Page } from "../model/types.js";
import { BlockWriter } from "./block-writer.js";
import type { Targets } from "./page-files.js";

export function isoTime(time: Date): string {
  return `${time.toISOString().slice(0, 19)}Z`;
}

/** Writes a page's title and content, then its conflict pages and earlier versions, each marked as such. */
export function writePage(out: XhtmlWriter, page: Page, targets: Targets): void {
  const blocks = new BlockWriter(out, targets);
  writeContent(out, page, blocks);
  for (const other of page.conflicts) writeOther(out, other, blocks, "conflict", "Conflicting changes");
  for (const other of page.versions) writeOther(out, other, blocks, "version", "Earlier version");
}

function writeOther(out: XhtmlWriter, page: Page, blocks: BlockWriter, kind: string, label: string): void {
  const { modified, modifiedBy } = page;
  out.startElement("section", { class: kind });
  out.element("hr");
  out.startElement("p", { class: "notice" });
  out.element("b", `${label}${modified ? ` of ${isoTime(modified)}` : ""}${modifiedBy ? ` by ${modifiedBy}` : ""}`);
  out.endElement("p");
  writeContent(out, page, blocks);
  out.endElement("section");
}

function writeContent(out: XhtmlWriter, page: Page, blocks: BlockWriter): void {
  const { id, title, level, created, modified, authors, modifiedBy, heading, dateLine, tags } = page;
  out.startElement("header", {
    ...(id && { id }),
    "data-title": title,
    "data-level": String(level),
    ...(created && { "data-created": isoTime(created) }),
    ...(modified && { "data-modified": isoTime(modified) }),
    ...(authors.length > 0 && { "data-authors": authors.join("; ") }),
    ...(modifiedBy && { "data-modified-by": modifiedBy }),
  });
  if (heading || tags.length > 0) {
    out.startElement("h1", heading?.rightToLeft ? { dir: "rtl" } : undefined);
    blocks.inline.tags(
      tags.filter((tag) => !heading?.tags.some(({ label }) => label === tag.label)),
      title,
    );
    if (heading) blocks.inline.paragraph(heading);
    out.endElement("h1");
  }
  if (dateLine) out.element("p", dateLine, { class: "date" });
  out.endElement("header");

  for (const item of page.items) {
    if (item.kind !== "outline") blocks.block(item);
    else {
      out.startElement("section", { class: "outline" });
      blocks.elements(item.elements);
      out.endElement("section");
    }
  }
}
