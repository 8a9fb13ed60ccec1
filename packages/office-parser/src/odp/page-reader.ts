import { textBlock, titleBlock } from "@quern/flow/blocks";
import { append, type Slide } from "@quern/flow/deck-writer";
import type { XmlElement } from "@quern/toolkit/xml";
import { isDrawing } from "../odf/odf-drawing.js";
import type { OdfPackage } from "../odf/odf-package.js";
import { OdfText } from "../odf/odf-text.js";
import { boxAround, inReadingOrder, type PlacedBlocks } from "../slides/reading-order.js";
import { odfComment, odfShapeBlocks } from "./shape-blocks.js";
import { boxOf } from "./shape-box.js";

const MARGINS = { header: "headers", "date-time": "footers", footer: "footers" } as const;
type Margin = keyof typeof MARGINS;
/** Their stored text is only a stand-in, such as "<number>". */
const CHANGING_FIELDS = new Map(["page-number", "page-count", "date", "time"].map((name) => [`text:${name}`, ""]));

const classOf = (shape: XmlElement): string | undefined => shape.attr("presentation:class");
const isMargin = (name: string | undefined): name is Margin => name !== undefined && Object.hasOwn(MARGINS, name);

/** Reads a `draw:page` with its notes, its comments and its master (ODF 1.3 part 3, 10.2.4 and 10.9). */
export class PageReader {
  readonly #odf: OdfPackage;
  readonly #text: OdfText;
  readonly #marginText: OdfText;
  readonly #masterText: OdfText;
  /** The texts of headers and footers that no slide has shown yet, by their kind and name. */
  readonly #declared = new Map<string, string>();
  /** By master, its shapes that no slide has shown yet, under the setting that shows them. */
  readonly #unshown = new Map<XmlElement, Map<string, XmlElement[]>>();
  readonly #fields = new Map([["text:page-count", ""]]);
  #slideNumber = 0;

  constructor(odf: OdfPackage) {
    this.#odf = odf;
    this.#text = new OdfText(odf, odf.styles, undefined, this.#fields);
    this.#marginText = new OdfText(odf, odf.styles, undefined, CHANGING_FIELDS);
    this.#masterText = new OdfText(odf, odf.masterStyles, undefined, CHANGING_FIELDS);
  }

  declare(declaration: XmlElement): void {
    if (declaration.attr("presentation:source") === "current-date") return;
    this.#declared.set(`${declaration.local} ${declaration.attr("presentation:name")}`, declaration.text);
  }

  read(page: XmlElement, slide: Slide): void {
    this.#fields.set("text:page-number", String(++this.#slideNumber));
    this.#readShapes(page, slide, "content");
    const master = this.#odf.masterPages.get(page.attr("draw:master-page-name"));
    if (master) this.#readMaster(master, page, slide);
    const notes = page.child("presentation:notes");
    this.#fields.set("text:page-number", "");
    if (notes) this.#readShapes(notes, slide, "notes");
  }

  #readMaster(master: XmlElement, page: XmlElement, slide: Slide): void {
    if (this.#setting(page, "display-page-number") === "true") slide.number = this.#slideNumber;
    const unshown = this.#unshown.get(master) ?? shapesBySetting(master);
    this.#unshown.set(master, unshown);
    for (const [setting, shapes] of unshown) {
      if (!this.#shows(page, setting)) continue;
      for (const shape of shapes.splice(0)) {
        const kind = classOf(shape);
        append(slide[isMargin(kind) ? MARGINS[kind] : "master"], odfShapeBlocks(shape, this.#masterText));
      }
    }
  }

  #readShapes(page: XmlElement, slide: Slide, into: "content" | "notes"): void {
    const placed: PlacedBlocks[] = [];
    for (const shape of page.elements()) {
      const kind = classOf(shape);
      if (shape.local === "annotation") slide.comments.push(odfComment(shape, this.#text));
      if (kind === "page-number" && into === "content") slide.number = this.#slideNumber;
      if (!isDrawing(shape) || kind === "page-number" || shape.name === "draw:page-thumbnail") continue;
      if (shape.attr("presentation:placeholder") === "true") continue;
      if (isMargin(kind)) append(slide[MARGINS[kind]], odfShapeBlocks(shape, this.#marginText));
      else if (kind === "title" && into === "content")
        slide.titles.push(titleBlock(odfShapeBlocks(shape, this.#text).filter((each) => each.kind === "paragraph")));
      else placed.push(this.#place(shape));
    }
    append(slide[into], inReadingOrder(placed));
    for (const [kind, list] of Object.entries(MARGINS)) {
      const key = `${kind}-decl ${page.attr(`presentation:use-${kind}-name`)}`;
      const text = this.#declared.get(key);
      if (!text || !this.#shows(page, `display-${kind}`)) continue;
      slide[list].push(textBlock(text));
      this.#declared.delete(key);
    }
  }

  /** The members of a group stay together. */
  #place(shape: XmlElement): PlacedBlocks {
    if (shape.name !== "draw:g") {
      const drawn = shape.name === "draw:a" ? shape.elements().find(isDrawing) : shape;
      return { box: drawn && boxOf(drawn), blocks: odfShapeBlocks(shape, this.#text) };
    }
    const members = shape
      .elements()
      .filter(isDrawing)
      .map((member) => this.#place(member));
    return { box: boxAround(members), blocks: inReadingOrder(members) };
  }

  #shows(page: XmlElement, what: string): boolean {
    return this.#setting(page, what) !== "false";
  }

  #setting(page: XmlElement, what: string): string | undefined {
    const style = page.attr("draw:style-name");
    return this.#odf.styles.property("drawing-page", style, `presentation:${what}`, "style:drawing-page-properties");
  }
}

/** Pictures on a master are decoration, and its other placeholders only prompt the author. */
function shapesBySetting(master: XmlElement): Map<string, XmlElement[]> {
  const shapes = new Map<string, XmlElement[]>();
  for (const shape of master.elements().filter(isDrawing)) {
    const kind = classOf(shape);
    if ((kind !== undefined && !isMargin(kind)) || shape.child("draw:image")) continue;
    const setting = kind ? `display-${kind}` : "background-objects-visible";
    const alike = shapes.get(setting) ?? [];
    alike.push(shape);
    shapes.set(setting, alike);
  }
  return shapes;
}
