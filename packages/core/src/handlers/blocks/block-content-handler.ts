import { type Attributes, type ContentHandler, NO_ATTRIBUTES } from "../../events/content-handler.js";
import type { Metadata } from "../../metadata/metadata.js";
import { joinedFlow } from "../flow/reading-flow.js";
import type { Block, Page } from "./block.js";
import { BlockBuilder } from "./block-builder.js";

export interface BlockOptions {
  /** Receives each block as it is finished. Without it they are collected in `blocks`. */
  onBlock?: ((block: Block) => void) | undefined;
}

/** Gives a document as a flat list of blocks in reading order, each with its kind and its places. */
export class BlockContentHandler implements ContentHandler {
  readonly blocks: Block[] = [];
  /** The pages, slides or sheets so far, without those of embedded documents. */
  readonly pages: Page[] = [];
  readonly #flow: ContentHandler;

  constructor({ onBlock }: BlockOptions = {}) {
    this.#flow = joinedFlow(new BlockBuilder(onBlock ?? ((block) => this.blocks.push(block)), this.pages));
  }

  startDocument(metadata: Metadata): void {
    this.#flow.startDocument?.(metadata);
  }

  startElement(name: string, attributes: Attributes = NO_ATTRIBUTES): void {
    this.#flow.startElement(name, attributes);
  }

  characters(text: string): void {
    this.#flow.characters(text);
  }

  endElement(name: string): void {
    this.#flow.endElement(name);
  }

  endDocument(): void {
    this.#flow.endDocument?.();
  }
}
