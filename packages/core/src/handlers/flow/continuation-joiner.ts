import type { Attributes, ContentHandler } from "../../events/content-handler.js";
import { ContentHandlerDecorator } from "../content-handler-decorator.js";
import { DocumentPosition } from "../document-position.js";
import { headingLevel } from "../roles.js";
import { HeldEvents } from "./held-events.js";
import { JoinedBlock } from "./joined-block.js";

const CONTINUABLE: ReadonlySet<string> = new Set(["p", "pre", "ul", "ol", "table"]);
/** When more than this waits behind a block, the block ends, and its next part starts another. 10,000 bare pages fit. */
const MAX_HELD_WEIGHT = 2 ** 21;

/**
 * Joins a block marked `data-continued` with the later one marked `data-continues`. The joined block streams; what
 * came between its parts, page boundaries included, is held and follows it.
 */
export class ContinuationJoiner extends ContentHandlerDecorator {
  readonly #position = new DocumentPosition();
  readonly #between = new HeldEvents();
  #block: JoinedBlock | undefined;
  /** That of the document which the block belongs to. */
  #embeddedDepth = 0;
  /** How many elements of the block's current part are open: 0 between parts. */
  #depthInPart = 0;
  #goesOn = false;

  override startElement(name: string, attributes: Attributes): void {
    this.#position.startElement(attributes);
    if (this.#block && this.#depthInPart > 0) {
      this.#depthInPart++;
      this.#block.startElement(name, attributes);
      return;
    }
    const goesOn = attributes["data-continued"] !== undefined && CONTINUABLE.has(name);
    if (this.#block && this.#isNextPart(this.#block, name, attributes)) {
      this.#depthInPart = 1;
      this.#goesOn = goesOn;
      this.#block.startNextPart(name, attributes, this.#position.page);
    } else if (goesOn) this.#startBlock(name, attributes);
    else {
      if (this.#block && this.#breaksChain(name, attributes)) this.#endBlock();
      this.#current.startElement(name, attributes);
    }
  }

  override characters(text: string): void {
    if (this.#block && this.#between.weight > MAX_HELD_WEIGHT && this.#depthInPart === 0) this.#endBlock();
    this.#current.characters(text);
  }

  override endElement(name: string): void {
    this.#position.endElement();
    this.#current.endElement(name);
    if (!this.#block) return;
    if (this.#depthInPart > 0 && --this.#depthInPart > 0) return;
    if (!this.#goesOn || this.#position.embeddedDepth < this.#embeddedDepth) this.#endBlock();
  }

  override endDocument(): void {
    this.#endBlock();
    super.endDocument();
  }

  get #current(): ContentHandler {
    if (!this.#block) return this.handler;
    return this.#depthInPart > 0 ? this.#block : this.#between;
  }

  #isNextPart(block: JoinedBlock, name: string, attributes: Attributes): boolean {
    return (
      "data-continues" in attributes && this.#position.embeddedDepth === this.#embeddedDepth && block.accepts(name)
    );
  }

  #breaksChain(name: string, attributes: Attributes): boolean {
    return headingLevel(name) > 0 || "data-continues" in attributes || this.#between.weight > MAX_HELD_WEIGHT;
  }

  #startBlock(name: string, attributes: Attributes): void {
    this.#endBlock();
    this.#block = new JoinedBlock(this.handler);
    this.#embeddedDepth = this.#position.embeddedDepth;
    this.#depthInPart = 1;
    this.#goesOn = true;
    this.#block.startElement(name, attributes);
  }

  #endBlock(): void {
    const block = this.#block;
    this.#block = undefined;
    block?.end();
    this.#between.release(this.handler);
  }
}
