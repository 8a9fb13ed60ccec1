import type { Block } from "@quern/flow/blocks";
import type { XmlElement } from "@quern/toolkit/xml";
import { ParagraphBuilder, type ParagraphMark } from "../word/paragraph-builder.js";
import { TableRows } from "../word/table-layout.js";
import { chosenBranch } from "./alternate-content.js";
import type { ParagraphPiece } from "./body-stream.js";
import type { DocxDocument, References } from "./docx-document.js";
import { readParagraphContent } from "./docx-runs.js";
import { applyParagraphProperties } from "./docx-styles.js";
import { readRow } from "./docx-table.js";
import { valueIn } from "./values.js";

const PLAIN: ParagraphMark = { role: "p", item: undefined };

/** Reads the blocks of the body, a note, a header or a text box (ECMA-376 part 1, 17.2 to 17.5). */
export class DocxStory {
  readonly builder: ParagraphBuilder;
  /** The font that the style of the open paragraph names. */
  paragraphFont: string | undefined;
  #rows: TableRows | undefined;
  #pieceProperties: XmlElement | undefined;
  #pieceMark: ParagraphMark | undefined;

  constructor(
    readonly document: DocxDocument,
    readonly references: References,
  ) {
    this.builder = new ParagraphBuilder(document);
  }

  /** The content of an element that is a story of its own. */
  inner(container: XmlElement): Block[] {
    return new DocxStory(this.document, this.references).blocksIn(container);
  }

  blocksIn(container: XmlElement): Block[] {
    return this.end(this.#readChildren(container, []));
  }

  read(element: XmlElement, blocks: Block[]): Block[] {
    switch (element.name) {
      case "w:p":
        readParagraphContent(element.children, this, 0, undefined);
        this.#endParagraph(this.#readMark(element.child("w:pPr")), blocks);
        break;
      case "w:tbl":
        this.endTable(this.#readChildren(element, blocks));
        break;
      case "w:tr":
        this.#readRow(element, blocks);
        break;
      case "w:sectPr":
        this.#readMargins(element);
        break;
      case "mc:AlternateContent":
        this.#readChildren(chosenBranch(element), blocks);
        break;
      case "w:altChunk": {
        const text = this.references.chunk?.(element.attr("r:id"));
        if (text) for (const block of text) blocks.push(block);
        else this.references.embed(element.attr("r:id"));
        break;
      }
      case "w:r":
      case "m:oMath":
      case "m:oMathPara":
      case "w:bookmarkStart":
        readParagraphContent([element], this, 0, undefined);
        break;
      default:
        if (!element.name.endsWith("Pr")) this.#readChildren(element, blocks);
    }
    return blocks;
  }

  readPiece({ children, isLast }: ParagraphPiece, blocks: Block[]): Block[] {
    readParagraphContent(children, this, 0, undefined);
    this.#pieceProperties ??= children.find(({ name }) => name === "w:pPr");
    if (!isLast && !this.builder.isLong) return blocks;
    const mark = this.#pieceMark ?? this.#readMark(this.#pieceProperties);
    this.#pieceMark = isLast ? undefined : mark;
    if (isLast) {
      this.#pieceProperties = undefined;
      this.#endParagraph(mark, blocks);
    } else if (mark) this.builder.partParagraph(blocks, mark);
    return blocks;
  }

  /** Adds whatever is unfinished. */
  end(blocks: Block[]): Block[] {
    return this.builder.flush(this.endTable(blocks));
  }

  /** For a table whose rows were given to `read` one by one. */
  endTable(blocks: Block[]): Block[] {
    this.#rows?.end(blocks);
    this.#rows = undefined;
    return blocks;
  }

  #readRow(element: XmlElement, blocks: Block[]): void {
    const rows = this.#rows ?? new TableRows();
    if (!this.#rows) this.builder.flush(blocks);
    // Its cells may have tables of their own.
    this.#rows = undefined;
    const row = readRow(element, this);
    if (row) rows.add(row, blocks);
    this.#rows = rows;
  }

  #readChildren(parent: XmlElement | undefined, blocks: Block[]): Block[] {
    for (const child of parent?.children ?? []) if (typeof child !== "string") this.read(child, blocks);
    return blocks;
  }

  #endParagraph(mark: ParagraphMark | undefined, blocks: Block[]): void {
    this.paragraphFont = undefined;
    if (mark) this.builder.endParagraph(blocks, mark.role, mark.item);
  }

  /** Takes the next number of the paragraph's list. Undefined if the paragraph joins the next one. */
  #readMark(properties: XmlElement | undefined): ParagraphMark | undefined {
    if (!properties) return PLAIN;
    const { styles, numbering, revisions } = this.document;
    const mark = properties.child("w:rPr");
    if (mark && revisions.hides(styles.applyRunProperties(0, mark))) return undefined;
    // A drop cap is a paragraph of its own, but a part of the next one's first word.
    if (/^(drop|margin)$/.test(properties.child("w:framePr")?.attr("w:dropCap") ?? "")) return undefined;
    const section = properties.child("w:sectPr");
    if (section) this.#readMargins(section);
    const styleId = valueIn(properties, "w:pStyle");
    const format = applyParagraphProperties(styles.paragraph(styleId), properties);
    // Word shows no number for a paragraph that only ends a section.
    return {
      role: format.role ?? "p",
      item: section && this.builder.isEmpty ? undefined : numbering.next(format, styleId),
    };
  }

  /** Word 2003 keeps headers and footers in the section's properties. */
  #readMargins(section: XmlElement): void {
    for (const header of section.elements("w:hdr")) this.document.margins.add("header", this.inner(header));
    for (const footer of section.elements("w:ftr")) this.document.margins.add("footer", this.inner(footer));
  }
}
