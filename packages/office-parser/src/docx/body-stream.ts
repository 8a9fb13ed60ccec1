import type { XmlElement, XmlTag } from "@quern/toolkit/xml";
import { BlockStream } from "../package/block-stream.js";

const CONTAINERS = new Set(["w:document", "w:body", "w:sdt", "w:sdtContent", "w:customXml", "w:tbl"]);

/** Some of the children of a `w:p`, or usually all. */
export interface ParagraphPiece {
  readonly children: XmlElement[];
  isLast: boolean;
}

/** Gathers the blocks of a body. A paragraph comes in pieces, since one can be as long as the whole document. */
export class BodyStream extends BlockStream<ParagraphPiece> {
  #piece: ParagraphPiece | undefined;

  constructor() {
    super(CONTAINERS);
  }

  override open(name: string, tag: XmlTag): void {
    if (this.#piece) tag.collect();
    else if (name === "w:p") this.#startPiece();
    else super.open(name, tag);
  }

  override element(element: XmlElement): void {
    if (this.#piece) this.#piece.children.push(element);
    else super.element(element);
  }

  override close(name: string): void {
    if (this.#piece) this.#piece.isLast = true;
    else super.close(name);
    this.#piece = undefined;
  }

  override take(): (XmlElement | ParagraphPiece | string)[] {
    const taken = super.take();
    if (this.#piece) this.#startPiece();
    return taken;
  }

  #startPiece(): void {
    this.#piece = { children: [], isLast: false };
    this.gathered.push(this.#piece);
  }
}
