import { type Block, division, inlineBlock, plainParagraph } from "@quern/flow/blocks";
import { gridTable } from "@quern/flow/grid";
import { Story } from "@quern/flow/story";
import type { XmlElement } from "@quern/toolkit/xml";
import { addressOf, type HangulDocument } from "../hangul-document.js";
import { child, children, integer } from "./elements.js";

const CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({ tab: "\t", lineBreak: "\n", hyphen: "-", nbSpace: "\u00a0", fwSpace: " " }),
);
const CAPTION_NUMBERS = /^(PICTURE|TABLE|EQUATION)$/;

/** Reads paragraphs, and the tables, shapes and notes in them. */
export class SectionReader {
  readonly #document: HangulDocument;
  readonly #embed: (id: string) => string | undefined;
  #link: string | undefined;
  /** A tracked deletion may run over several paragraphs. */
  #isDeleted = false;

  /** `embed` queues an item of the manifest, and gives its name. */
  constructor(document: HangulDocument, embed: (id: string) => string | undefined) {
    this.#document = document;
    this.#embed = embed;
  }

  /** All the content of an element, however deep. */
  blocks(element: XmlElement | undefined): Block[] {
    const inside = (): Block[] => element?.elements().flatMap((each) => this.blocks(each)) ?? [];
    switch (element?.local) {
      case "p":
        return this.#paragraph(element);
      case "tbl":
        return this.#table(element);
      case "caption":
        return [division("caption", inside())];
      case "switch":
        return this.blocks(element.elements()[0]);
      case "textart":
        return [plainParagraph(element.attr("text")?.replaceAll("␍␊", "\n") ?? ""), ...inside()];
      case "img": {
        const name = this.#embed(element.attr("binaryItemIDRef") ?? "");
        return name ? [inlineBlock({ kind: "image", source: `embedded:${name}`, alt: "", link: undefined })] : [];
      }
      default:
        return inside();
    }
  }

  #paragraph(paragraph: XmlElement): Block[] {
    const story = new Story();
    this.#link = undefined;
    for (const run of children(paragraph, "run")) {
      const format = this.#document.characterFormats.get(integer(run, "charPrIDRef")) ?? 0;
      for (const item of run.elements()) this.#inline(item, story, format);
    }
    this.#document.endParagraph(story, integer(paragraph, "paraPrIDRef"));
    return story.blocks;
  }

  #inline(item: XmlElement, story: Story, format: number): void {
    const document = this.#document;
    const add = (text = ""): void => story.addText(this.#isDeleted ? "" : text, format, this.#link);
    const { local } = item;
    if (local === "t" || local === "ctrl") {
      for (const node of item.children) {
        if (typeof node !== "string") this.#inline(node, story, format);
        else if (local === "t") add(node);
      }
    } else if (CHARACTERS.has(local)) add(CHARACTERS.get(local));
    else if (local === "deleteBegin" || local === "deleteEnd") this.#isDeleted = local === "deleteBegin";
    else if (local === "header" || local === "footer") document.margins.add(local, this.blocks(item));
    else if (local === "footNote" || local === "endNote")
      document.addNote(story, local === "footNote" ? "footnote" : "endnote", this.blocks(item));
    else if (local === "fieldBegin" || local === "hiddenComment") this.#field(item);
    else if (local === "fieldEnd") this.#link = undefined;
    else if (local === "autoNum") add(CAPTION_NUMBERS.test(item.attr("numType") ?? "") ? item.attr("num") : "");
    else {
      add(
        item.attr("composeText") ??
          item.attr("caption") ??
          (child(item, "script") ?? child(item, "mainText") ?? child(item, "text"))?.text,
      );
      story.anchor(this.blocks(item));
    }
  }

  /** A memo is a field with paragraphs of its own. */
  #field(field: XmlElement): void {
    const parameter = (name: string) =>
      child(field, "parameters")
        ?.elements()
        .find((each) => each.attr("name") === name)?.text;
    this.#document.notes.addComment(parameter("Author"), this.blocks(child(field, "subList")));
    if (field.attr("type") === "HYPERLINK") this.#link = addressOf(parameter("Command") ?? "");
  }

  #table(table: XmlElement): Block[] {
    const caption = this.blocks(child(table, "caption"));
    const rows = children(table, "tr").map((row) => children(row, "tc"));
    const cells = rows.flatMap((row, rowIndex) =>
      row.map((cell, index) => {
        const [address, span] = [child(cell, "cellAddr"), child(cell, "cellSpan")];
        const place = { row: integer(address, "rowAddr", rowIndex), column: integer(address, "colAddr", index) };
        return {
          ...place,
          rows: integer(span, "rowSpan", 1),
          columns: integer(span, "colSpan", 1),
          blocks: this.blocks(cell),
        };
      }),
    );
    const firstOfBody = rows.findIndex((row) => row.some((cell) => cell.attr("header") !== "1"));
    return [...caption, gridTable(cells, Math.max(firstOfBody, 0), this.#document.context)];
  }
}
