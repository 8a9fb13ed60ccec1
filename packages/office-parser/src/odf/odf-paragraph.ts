import { addText, type Block, DELETED, type Inline, PAGE_NUMBER } from "@quern/flow/blocks";
import { noteReference } from "@quern/flow/notes";
import { mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import type { XmlElement } from "@quern/toolkit/xml";
import { isDrawing, readDrawing } from "./odf-drawing.js";
import type { OdfText } from "./odf-text.js";
import { spacesOf } from "./spaces.js";

const SOFT_HYPHEN = "\u00ad";
const COLLAPSIBLE = /[\t\n\r]| {2}/;

/** Gathers the content of one paragraph. */
export class OdfParagraph {
  readonly inlines: Inline[] = [];
  /** Text boxes and charts, which follow the paragraph that they are anchored in. */
  readonly anchored: Block[] = [];
  #afterSpace = true;
  #font: string | undefined;

  constructor(readonly reader: OdfText) {}

  read(paragraph: XmlElement): void {
    const { on, font } = this.reader.styles.formatOf("paragraph", paragraph.attr("text:style-name"));
    this.#font = font;
    this.#readChildren(paragraph, on, undefined);
  }

  add(inline: Inline): void {
    this.inlines.push(inline);
    this.#afterSpace = false;
  }

  #readChildren(parent: XmlElement, format: number, link: string | undefined): void {
    for (const child of parent.children) {
      if (typeof child === "string") this.#addCollapsed(child, format, link);
      else this.#readElement(child, format, link);
    }
  }

  #readElement(element: XmlElement, format: number, link: string | undefined): void {
    const { styles, changes, revisions } = this.reader;
    switch (element.name) {
      case "text:span": {
        const { on, off, font } = styles.formatOf("text", element.attr("text:style-name"));
        const outer = this.#font;
        this.#font = font ?? outer;
        this.#readChildren(element, (format & ~off) | on, link);
        this.#font = outer;
        break;
      }
      case "text:a":
        this.#readChildren(element, format, element.attr("xlink:href") || link);
        break;
      case "text:s":
        this.#addText(spacesOf(element, this.reader.odf.context), format, link);
        break;
      case "text:tab":
      case "text:tab-stop":
        this.#addText("\t", format, link);
        break;
      case "text:line-break":
        this.#addText("\n", format, link);
        break;
      case "text:bookmark":
      case "text:bookmark-start":
        this.inlines.push({ kind: "bookmark", name: element.attr("text:name") ?? "", link });
        break;
      case "text:change-start":
      case "text:change-end":
        changes.mark(element);
        break;
      case "text:change":
        if (!revisions.hides(DELETED))
          changes.readDeleted(element, (deleted) => this.#readDeleted(deleted, format, link));
        break;
      case "text:note":
      case "text:footnote":
      case "text:endnote":
        this.#readNote(element);
        break;
      case "text:ruby-text":
        this.#addText(` (${element.text})`, format, link);
        break;
      case "office:annotation":
        this.reader.blocksOf(element);
        break;
      case "text:number":
      case "text:script":
      case "office:event-listeners":
        break;
      default: {
        const field = this.reader.fields?.get(element.name);
        if (field !== undefined) this.#addText(field, format, link);
        else if (element.name === "text:page-number")
          this.add({ kind: "run", text: element.text, format: format | PAGE_NUMBER, link });
        else if (!isDrawing(element)) this.#readChildren(element, format, link);
        else if (!revisions.hides(changes.current)) readDrawing(element, this, link);
      }
    }
  }

  #readNote(note: XmlElement): void {
    const { notes, revisions, changes } = this.reader;
    if (revisions.hides(changes.current)) return;
    const kind = (note.attr("text:note-class") ?? note.local) === "endnote" ? "endnote" : "footnote";
    const part = (suffix: string): XmlElement | undefined => note.elements().find(({ name }) => name.endsWith(suffix));
    const label = part("-citation")?.text.trim() || notes.nextLabel(kind);
    this.add(noteReference(label));
    notes.add(kind, label, this.reader.blocksIn(part("-body")));
  }

  /** 5.5.5: the first deleted paragraph continues this one, and the last is continued by it. */
  #readDeleted(deletion: XmlElement, format: number, link: string | undefined): void {
    const blocks = deletion.elements().filter(({ name }) => name !== "office:change-info");
    for (const [index, block] of blocks.entries()) {
      if (index > 0) this.#addText("\n", format, link);
      if (block.name === "text:p" || block.name === "text:h") this.#readChildren(block, format, link);
      else this.reader.blocksOf(block, this.anchored);
    }
  }

  /** 6.1.2: each run of white space in the XML is one space, and none at the start. */
  #addCollapsed(written: string, format: number, link: string | undefined): void {
    const collapsed = COLLAPSIBLE.test(written) ? written.replace(/[ \t\n\r]+/g, " ") : written;
    const text = this.#afterSpace && collapsed.startsWith(" ") ? collapsed.slice(1) : collapsed;
    if (!text) return;
    this.#addText(mapSymbolFont(text.replaceAll(SOFT_HYPHEN, ""), this.#font), format, link);
    this.#afterSpace = text.endsWith(" ");
  }

  #addText(text: string, format: number, link: string | undefined): void {
    const { revisions, changes } = this.reader;
    if (!revisions.hides(changes.current)) addText(this.inlines, text, revisions.shown(format | changes.current), link);
    this.#afterSpace = false;
  }
}
