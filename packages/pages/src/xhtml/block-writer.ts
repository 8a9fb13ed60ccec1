import type { XhtmlWriter } from "@quern/core";
import { type Box, turn } from "../geometry.js";
import {
  type Block,
  type Cell,
  type Figure,
  isText,
  type List,
  type ListItem,
  type Table,
  type TextBlock,
} from "../layout/blocks.js";
import type { Picture } from "../picture.js";
import { isPrivateUse } from "../text/scripts.js";
import { InlineWriter, NO_EMPHASIS } from "./inline-writer.js";
import { writeListing } from "./listing-writer.js";
import { boxOfText, formatBox, placeOfLines } from "./places.js";

type Attributes = Record<string, string>;

export interface BlockWriterOptions {
  /** The page's number, if each word is to be written with its position. */
  readonly positions: number | undefined;
  /** The direction of most of the page's text. */
  readonly angle: number;
  /** The name under which a picture is handed over, if it is. */
  nameOf(picture: Picture): string | undefined;
}

/** Writes the blocks of one page as XHTML, with the roles and places of docs/plugins.md. It decides nothing. */
export class BlockWriter {
  readonly #out: XhtmlWriter;
  readonly #inline: InlineWriter;
  readonly #options: BlockWriterOptions;

  constructor(out: XhtmlWriter, options: BlockWriterOptions) {
    this.#out = out;
    this.#inline = new InlineWriter(out, options.positions);
    this.#options = options;
  }

  /** `ignored` are the appearances that mean nothing here. Only blocks at the `top` may go on over pages. */
  write(blocks: readonly Block[], ignored = 0, top = true): void {
    const out = this.#out;
    const { depth } = out;
    for (const block of blocks) {
      if (isText(block)) this.#writeText(block, ignored, top);
      else if (block.kind === "list") this.#writeList(block, ignored, top);
      else if (block.kind === "table") this.#writeTable(block, ignored);
      else if (block.kind === "figure") this.#writeFigure(block, ignored);
      else {
        out.startElement("blockquote");
        this.write(block.blocks, ignored, false);
      }
      out.closeTo(depth);
    }
  }

  #writeText(block: TextBlock, ignored: number, top: boolean): void {
    const { kind, role, lines } = block;
    const attributes: Attributes = { "data-box": placeOfLines(lines) };
    if (role) attributes.class = role;
    if (top && block.continues) attributes["data-continues"] = block.continues;
    if (top && block.continued) attributes["data-continued"] = "true";
    this.#out.startElement(kind === "heading" ? `h${block.level}` : kind === "code" ? "pre" : "p", attributes);
    if (kind === "code") writeListing(lines, this.#out, this.#inline);
    else this.#inline.write(block.spans ?? [], kind === "heading" ? NO_EMPHASIS : ignored);
  }

  /** Inside a cell or an item, a first paragraph that is the only one needs no element of its own. */
  #writeContent(blocks: readonly Block[], ignored: number): void {
    const first = blocks[0];
    if (!isBare(first, blocks)) this.write(blocks, ignored, false);
    else {
      this.#inline.write(first.spans ?? [], ignored);
      if (blocks.length > 1) this.write(blocks.slice(1), ignored, false);
    }
  }

  #writeTable(table: Table, ignored: number): void {
    const out = this.#out;
    const { angle } = this.#options;
    const attributes = placeOf(table.box ? turn(table.box, angle) : boxOfText([table]));
    if (table.continues) attributes["data-continues"] = "rows";
    if (table.continued) attributes["data-continued"] = "true";
    out.startElement("table", attributes);
    for (const [index, row] of table.rows.entries()) {
      out.startElement("tr", index < (table.repeatedRows ?? 0) ? { class: "repeated" } : undefined);
      for (const cell of row) this.#writeCell(cell, ignored);
      out.endElement("tr");
    }
  }

  #writeCell({ blocks, header, columnSpan, rowSpan }: Cell, ignored: number): void {
    const out = this.#out;
    const { depth } = out;
    const attributes = placeOf(boxOfText(blocks));
    if (columnSpan > 1) attributes.colspan = String(columnSpan);
    if (rowSpan > 1) attributes.rowspan = String(rowSpan);
    out.startElement(header ? "th" : "td", attributes);
    this.#writeContent(blocks, header ? NO_EMPHASIS : ignored);
    out.closeTo(depth);
  }

  #writeList({ items, continues, continued }: List, ignored: number, top: boolean): void {
    const out = this.#out;
    const attributes: Attributes = {};
    if (top && continues) attributes["data-continues"] = "items";
    if (top && continued) attributes["data-continued"] = "true";
    out.startElement(items.some(({ marker }) => marker.ordered) ? "ol" : "ul", attributes);
    const { depth } = out;
    for (const item of items) {
      this.#startItem(item);
      this.#writeContent(item.blocks, ignored);
      out.closeTo(depth);
    }
  }

  #startItem({ marker: { text, ordered }, label, blocks, continues }: ListItem): void {
    const out = this.#out;
    const [first] = blocks;
    const attributes: Attributes = isBare(first, blocks) ? { "data-box": placeOfLines(first.lines) } : {};
    if (continues) Object.assign(attributes, { "data-continues": continues, "data-marker": "" });
    if (this.#options.positions !== undefined && label) {
      out.startElement("li", { ...attributes, "data-marker": "" });
      this.#inline.write(label.spans);
      out.characters(" ");
      return;
    }
    const number = ordered ? /^\(?(\d{1,9})[.)]?$/.exec(text)?.[1] : undefined;
    if (number) attributes.value = number;
    // A code that a font has drawn as a bullet means nothing as a character.
    if (text && !isPrivateUse(text) && (ordered || !/^[\ufffd.¦]$/.test(text))) attributes["data-marker"] = text;
    out.startElement("li", attributes);
  }

  #writeFigure({ description, picture, labels, box }: Figure, ignored: number): void {
    const out = this.#out;
    const name = picture && this.#options.nameOf(picture);
    if (!name && !description && labels.length === 0) return;
    out.startElement("div", { class: "figure", ...placeOf(box) });
    if (name || description)
      out.element("img", "", { ...(name && { src: `embedded:${name}` }), alt: description ?? "" });
    this.write(labels, ignored, false);
  }
}

function placeOf(box: Box | undefined): Attributes {
  return box ? { "data-box": formatBox(box) } : {};
}

function isBare(first: Block | undefined, blocks: readonly Block[]): first is TextBlock {
  if (!isText(first) || !(first.kind === "paragraph" || (first.kind === "code" && first.lines.length === 1)))
    return false;
  return blocks.every((block) => block === first || block.kind === "list");
}
