import type { XhtmlWriter } from "@quern/core";
import type { Block, Cell, Code, Figure, List, ListItem } from "../layout/blocks.js";
import type { LineJoiner } from "../layout/line-joins.js";
import type { Picture } from "../picture.js";
import type { Span } from "../span.js";
import { isPrivateUse } from "../text/scripts.js";
import { IN_CODE, type InlineWriter, NO_EMPHASIS } from "./inline-writer.js";

const WIDEST_PADDING = 120;

export interface PageWriters {
  readonly out: XhtmlWriter;
  readonly inline: InlineWriter;
  readonly joiner: LineJoiner;
  /** Whether the markers of lists are to be written as words. */
  readonly positions: boolean;
  /** The name under which an image is handed over, if it is. */
  nameOf(image: Picture): string | undefined;
}

/** Writes the blocks of one page as XHTML. */
export class BlockWriter {
  readonly #page: PageWriters;

  constructor(page: PageWriters) {
    this.#page = page;
  }

  write(blocks: readonly Block[], ignored = 0): void {
    const { out, inline, joiner } = this.#page;
    const { depth } = out;
    for (const block of blocks) {
      if (block.kind === "paragraph" || block.kind === "heading") {
        out.startElement(block.kind === "heading" ? `h${block.level}` : "p");
        inline.write(joiner.join(block.lines), block.kind === "heading" ? NO_EMPHASIS : ignored);
      } else if (block.kind === "code") this.#writeCode(block);
      else if (block.kind === "list") this.#writeList(block, ignored);
      else if (block.kind === "figure") this.#writeFigure(block);
      else if (block.kind === "quotation") {
        out.startElement("blockquote");
        this.write(block.blocks, ignored);
      } else {
        out.startElement("table");
        for (const row of block.rows) this.#writeRow(row, ignored);
      }
      out.closeTo(depth);
    }
  }

  /** Inside a cell or an item, a first paragraph that is the only one needs no element of its own. */
  #writeContent(blocks: readonly Block[], ignored: number): void {
    const [first, ...rest] = blocks;
    const isText = first?.kind === "paragraph" || (first?.kind === "code" && first.lines.length === 1);
    if (!isText || rest.some(({ kind }) => kind !== "list")) this.write(blocks, ignored);
    else {
      this.#page.inline.write(this.#page.joiner.join(first.lines), ignored);
      this.write(rest, ignored);
    }
  }

  #writeRow(row: readonly Cell[], ignored: number): void {
    const { out } = this.#page;
    out.startElement("tr");
    const { depth } = out;
    for (const { blocks, header, columnSpan, rowSpan } of row) {
      const attributes: Record<string, string> = {};
      if (columnSpan > 1) attributes.colspan = String(columnSpan);
      if (rowSpan > 1) attributes.rowspan = String(rowSpan);
      out.startElement(header ? "th" : "td", attributes);
      this.#writeContent(blocks, header ? NO_EMPHASIS : ignored);
      out.closeTo(depth);
    }
    out.endElement("tr");
  }

  #writeList({ items }: List, ignored: number): void {
    const { out } = this.#page;
    out.startElement(items.some(({ marker }) => marker.ordered) ? "ol" : "ul");
    const { depth } = out;
    for (const item of items) {
      this.#startItem(item);
      this.#writeContent(item.blocks, ignored);
      out.closeTo(depth);
    }
  }

  #startItem({ marker: { text, ordered }, label }: ListItem): void {
    const { out, inline, positions } = this.#page;
    if (positions && label) {
      out.startElement("li", { "data-marker": "" });
      inline.write(label.spans);
      out.characters(" ");
      return;
    }
    const attributes: Record<string, string> = {};
    const number = ordered ? /^\(?(\d{1,9})[.)]?$/.exec(text)?.[1] : undefined;
    if (number) attributes.value = number;
    if (text && !isPrivateUse(text)) attributes["data-marker"] = text;
    out.startElement("li", attributes);
  }

  /** Gaps become as many spaces as characters would fill them. */
  #writeCode({ lines }: Code): void {
    const { out, inline } = this.#page;
    const margin = lines.reduce((least, { start }) => Math.min(least, start), Infinity);
    out.startElement("pre");
    for (const [index, { spans, baseline, size, start }] of lines.entries()) {
      const above = lines[index - 1];
      if (above) out.characters(baseline - above.baseline > 1.8 * size ? "\n\n" : "\n");
      let edge = start < 0 ? Infinity : margin;
      let run: Span[] = [];
      for (const span of spans) {
        const pitch = (span.right - span.left) / span.text.length || size;
        const padding = Math.min(WIDEST_PADDING, Math.round((span.left - edge) / pitch)) - Number(span.spaced);
        if (padding > 0) {
          inline.write(run, IN_CODE);
          out.characters(" ".repeat(padding));
          run = [];
        }
        run.push(span);
        edge = span.right;
      }
      inline.write(run, IN_CODE);
    }
  }

  #writeFigure({ description, image }: Figure): void {
    const { out, nameOf } = this.#page;
    const name = image && nameOf(image);
    if (!name && !description) return;
    out.startElement("p");
    out.element("img", "", { ...(name && { src: `embedded:${name}` }), alt: description ?? "" });
  }
}
