import { type Block, BOLD, ITALIC, type ListItem, STRIKE, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "@quern/flow/blocks";
import { ListCounter, listLevel } from "@quern/flow/list-counter";
import { noteReference } from "@quern/flow/notes";
import { Story } from "@quern/flow/story";
import { formatListNumber } from "@quern/numbering/numbering";
import type { XmlElement } from "@quern/toolkit/xml";
import { roleOfIworkStyle } from "../style-roles.js";
import { numberAt } from "./index-tree.js";
import type { XmlDocument } from "./xml-document.js";

const SWITCHES = Object.entries({
  "sf:bold": BOLD,
  "sf:italic": ITALIC,
  "sf:underline": UNDERLINE,
  "sf:strikethru": STRIKE,
});
const CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({ tab: "\t", lnbr: "\n", intratopicbr: "\n", crbr: "\n" }),
);
const NUMBER_FORMATS: ReadonlyMap<string | undefined, string> = new Map(
  Object.entries({
    decimal: "decimal",
    "lower-alpha": "lowerLetter",
    "upper-alpha": "upperLetter",
    "lower-roman": "lowerRoman",
    "upper-roman": "upperRoman",
  }),
);
/** A template's dummy text, which goes at the first keystroke, and numbers that differ from page to page. */
const LEFT_OUT = new Set(["ghost-text", "ghost-text-ref", "page-number", "page-count"]);
const MAX_LABEL_LENGTH = 32;

/** Reads one `sf:text-body`. */
export class TextBodyReader {
  readonly #document: XmlDocument;
  readonly #story = new Story();
  readonly #counter = new ListCounter();

  constructor(document: XmlDocument) {
    this.#document = document;
  }

  read(parent: XmlElement): Block[] {
    for (const element of parent.elements()) {
      if (element.local === "p") this.#readParagraph(element);
      else this.read(element);
    }
    return this.#story.blocks;
  }

  #readParagraph(paragraph: XmlElement): void {
    const { tree } = this.#document;
    const styles = tree.ancestry(paragraph.attr("sf:style"));
    this.#readInlines(paragraph, this.#format(styles, 0), undefined);
    const name =
      tree.root.name === "sl:document" ? styles.find((style) => style.attr("sf:name"))?.attr("sf:name") : undefined;
    this.#story.endParagraph(
      name ? roleOfIworkStyle(name) : "p",
      this.#story.hasText ? this.#listItem(paragraph, styles) : undefined,
    );
  }

  #readInlines(parent: XmlElement, format: number, link: string | undefined): void {
    const story = this.#story;
    for (const node of parent.children) {
      if (typeof node === "string") story.addText(node, format, link);
      else if (LEFT_OUT.has(node.local) || node.attr("sf:kind") === "deletion") continue;
      else if (CHARACTERS.has(node.local)) story.addText(CHARACTERS.get(node.local) as string, format, link);
      else if (node.local === "attachment-ref" || node.local === "attachment")
        story.anchor(this.#document.drawable(node));
      else if (node.local === "footnote")
        story.addInline(noteReference(node.attr("sf:mark") ?? node.attr("sf:autonumber") ?? "*"));
      else if (node.local === "footnote-mark") story.addText(`[${node.attr("sf:mark") ?? "*"}]`);
      else {
        const own = this.#format(this.#document.tree.ancestry(node.attr("sf:style")), format);
        this.#readInlines(node, own, node.attr("href") ?? link);
      }
    }
  }

  #format(styles: readonly XmlElement[], inherited: number): number {
    const stated = (name: string) => numberAt(this.#document.tree.property(styles, name), "sfa:number");
    let format = inherited | ([0, SUPERSCRIPT, SUBSCRIPT][stated("sf:superscript") ?? 0] ?? 0);
    for (const [name, bit] of SWITCHES) {
      const value = stated(name);
      if (value !== undefined) format = value ? format | bit : format & ~bit;
    }
    return format;
  }

  /** Levels count from 1, and a list style's first label is that of paragraphs outside the list. */
  #listItem(paragraph: XmlElement, styles: readonly XmlElement[]): ListItem | undefined {
    const { tree } = this.#document;
    const depth = listLevel(numberAt(paragraph, "sf:list-level") ?? 0);
    const list = tree.property(styles, "sf:listStyle");
    const labels = tree.property(tree.ancestry(list?.attr("sfa:ID")), "sf:listLabelTypes");
    const info = tree.resolve(labels?.elements()[depth]);
    if (!info || info.attr("sf:type") === "none") return undefined;
    const level = Math.max(depth - 1, 0);
    const label = tree.child(info, "sf:text-label");
    const format = NUMBER_FORMATS.get(label?.attr("sf:type"));
    if (!format) return { level };
    const first = numberAt(label, "sf:first") || 1;
    const value = this.#counter.next(level, first, paragraph.attr("sf:restart-list") === "true" ? first : undefined);
    const above = Array.from(this.#counter.values.slice(0, -1), (each) => `${each ?? 1}.`).join("");
    const pattern = label?.attr("sf:format")?.slice(0, MAX_LABEL_LENGTH) ?? "%L.";
    return { level, value, marker: pattern.replace("%P", above).replace("%L", formatListNumber(value, format)) };
  }
}
