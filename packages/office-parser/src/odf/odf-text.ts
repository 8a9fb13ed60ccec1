import { type Block, DELETED, division, headingRole, type ListItem } from "@quern/flow/blocks";
import { Notes } from "@quern/flow/notes";
import type { XmlElement } from "@quern/toolkit/xml";
import { Revisions } from "../flow/revisions.js";
import { OdfChanges } from "./odf-changes.js";
import { OdfControls } from "./odf-controls.js";
import { isDrawing, readDrawing } from "./odf-drawing.js";
import { integerOf, type ListCounters, OdfLists } from "./odf-lists.js";
import type { OdfPackage } from "./odf-package.js";
import { OdfParagraph } from "./odf-paragraph.js";
import type { OdfStyles } from "./odf-styles.js";
import { OdfTables } from "./odf-tables.js";

/** Declarations and templates, whose text is not the document's. */
const NOT_CONTENT =
  /-(source|decls|configuration)$|^(office:(change-info|event-listeners)|dc:|meta:|svg:|text:number$)/;

const LIST_CONTENT = /^text:(p|h|(\w+-)?list(-item|-header)?)$/;

interface OpenList {
  readonly counters: ListCounters;
  readonly style: XmlElement | undefined;
  readonly level: number;
}

/** Reads OpenDocument's text content, wherever it stands, into blocks for `writeBlocks`. */
export class OdfText {
  readonly revisions: Revisions;
  readonly changes = new OdfChanges();
  readonly #lists = new OdfLists();
  readonly controls = new OdfControls();
  readonly tables = new OdfTables(this);

  /** Footnotes and comments that it meets are added to `notes`. `fields` has, by name, what to show in place of a stored text. */
  constructor(
    readonly odf: OdfPackage,
    readonly styles: OdfStyles = odf.styles,
    readonly notes = new Notes(),
    readonly fields?: ReadonlyMap<string, string>,
  ) {
    this.revisions = new Revisions(odf.context);
  }

  /** The paragraphs, lists, tables and drawings inside an element, such as a cell or a text box. */
  blocksIn(container: XmlElement | undefined, blocks: Block[] = []): Block[] {
    for (const child of container?.children ?? []) if (typeof child !== "string") this.blocksOf(child, blocks);
    return blocks;
  }

  /** One paragraph, list, table, section or drawing. */
  blocksOf(element: XmlElement, blocks: Block[] = []): Block[] {
    switch (element.name) {
      case "text:p":
      case "text:h":
        this.#readParagraph(element, this.#outlineItem(element), blocks);
        break;
      case "text:list":
      case "text:ordered-list":
      case "text:unordered-list":
        this.#readList(element, undefined, blocks);
        break;
      case "text:numbered-paragraph": {
        const level = Math.min(integerOf(element.attr("text:level")) || 1, 10) - 1;
        this.#readItem(element, { ...this.#openList(element, undefined), level }, blocks);
        break;
      }
      case "table:table":
      case "table:sub-table":
      case "loext:table":
        blocks.push(this.tables.read(element));
        break;
      case "office:forms":
        this.controls.declare(element);
        break;
      case "text:tracked-changes":
        this.changes.declare(element);
        break;
      case "text:change-start":
      case "text:change-end":
        this.changes.mark(element);
        break;
      case "text:change":
        if (!this.revisions.hides(DELETED))
          this.changes.readDeleted(element, (deleted) => this.blocksIn(deleted, blocks));
        break;
      case "office:annotation":
      case "officeooo:annotation":
        this.notes.addComment(element.child("dc:creator")?.text, this.blocksIn(element));
        break;
      case "draw:page":
        blocks.push(division("page", this.blocksIn(element)));
        break;
      default:
        if (isDrawing(element)) this.#readAnchored(element, blocks);
        else if (!NOT_CONTENT.test(element.name)) this.blocksIn(element, blocks);
    }
    return blocks;
  }

  #readParagraph(element: XmlElement, item: ListItem | undefined, blocks: Block[]): void {
    const paragraph = new OdfParagraph(this);
    paragraph.read(element);
    const role =
      element.name === "text:h"
        ? headingRole(outlineLevel(element))
        : this.styles.roleOf(element.attr("text:style-name"));
    blocks.push({ kind: "paragraph", role, item, inlines: paragraph.inlines });
    for (const block of paragraph.anchored) blocks.push(block);
  }

  #readAnchored(drawing: XmlElement, blocks: Block[]): void {
    const paragraph = new OdfParagraph(this);
    readDrawing(drawing, paragraph, undefined);
    if (paragraph.inlines.length > 0)
      blocks.push({ kind: "paragraph", role: "p", item: undefined, inlines: paragraph.inlines });
    for (const block of paragraph.anchored) blocks.push(block);
  }

  /** The number of a heading outside any list. An empty `style:list-style-name` takes a style out of the outline. */
  #outlineItem(element: XmlElement): ListItem | undefined {
    if (element.name !== "text:h" || element.attr("text:is-list-header") === "true") return undefined;
    if (this.styles.property("paragraph", element.attr("text:style-name"), "style:list-style-name") === "")
      return undefined;
    const restarts = element.attr("text:restart-numbering") === "true";
    const start = restarts ? (integerOf(element.attr("text:start-value")) ?? 1) : undefined;
    return this.#lists.outline.next(this.styles.get("outline-style", ""), outlineLevel(element) - 1, start);
  }

  #openList(list: XmlElement, outer: OpenList | undefined): OpenList {
    const ofParagraph = (): string | undefined => {
      const first = firstParagraph(list);
      return this.styles.property("paragraph", first?.attr("text:style-name"), "style:list-style-name");
    };
    const name = list.attr("text:style-name") ?? (outer?.style ? undefined : ofParagraph());
    const own = this.styles.get("list-style", name);
    if (outer) return { counters: outer.counters, style: own ?? outer.style, level: outer.level + 1 };
    const outline = this.styles.get("outline-style", "");
    if (!own && name && name === outline?.attr("style:name"))
      return { counters: this.#lists.outline, style: outline, level: 0 };
    return { counters: this.#lists.open(list, name), style: own, level: 0 };
  }

  #readList(element: XmlElement, outer: OpenList | undefined, blocks: Block[]): void {
    const list = this.#openList(element, outer);
    for (const item of element.elements()) this.#readItem(item, list, blocks);
  }

  /** Only an item that starts with a paragraph has a label; one that starts with a list is just a way down. */
  #readItem(item: XmlElement, list: OpenList, blocks: Block[]): void {
    const { counters, level } = list;
    const style = this.styles.get("list-style", item.attr("text:style-override")) ?? list.style;
    let isLabelDue = item.name !== "text:list-header";
    for (const child of item.elements()) {
      if (child.name === "text:p" || child.name === "text:h") {
        const start = integerOf(item.attr("text:start-value"));
        const isCounted = isLabelDue && child.attr("text:is-list-header") !== "true";
        this.#readParagraph(child, isCounted ? counters.next(style, level, start) : { level, continues: true }, blocks);
        isLabelDue = false;
      } else if (child.local.endsWith("list")) {
        this.#readList(child, list, blocks);
        isLabelDue = false;
      } else this.blocksOf(child, blocks);
    }
  }
}

function outlineLevel(heading: XmlElement): number {
  return Math.min(integerOf(heading.attr("text:outline-level") ?? heading.attr("text:level")) || 1, 10);
}

function firstParagraph(list: XmlElement): XmlElement | undefined {
  // Only a page break or a number may come before it, each with white space around it.
  const first = list.children.slice(0, 8).find((child) => typeof child !== "string" && LIST_CONTENT.test(child.name));
  if (typeof first !== "object") return undefined;
  return first.name === "text:p" || first.name === "text:h" ? first : firstParagraph(first);
}
