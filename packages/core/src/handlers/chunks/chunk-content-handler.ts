import { type Attributes, type ContentHandler, IGNORING_HANDLER, NO_ATTRIBUTES } from "../../events/content-handler.js";
import { Keys } from "../../metadata/keys.js";
import type { Metadata } from "../../metadata/metadata.js";
import { proseFlow } from "../flow/reading-flow.js";
import { FigureLabels } from "../markdown/figure-labels.js";
import type { Chunk, ChunkOptions } from "./chunk.js";
import { ChunkSize } from "./chunk-size.js";
import { PieceCutter } from "./piece-cutter.js";

/** Cuts a document's text into chunks: before each heading, and between paragraphs or table rows when one is full. */
export class ChunkContentHandler implements ContentHandler {
  readonly chunks: Chunk[] = [];
  #flow: ContentHandler;

  constructor(options: ChunkOptions = {}) {
    const size = new ChunkSize(options);
    const cutter = new PieceCutter(size, options.onChunk ?? ((chunk) => this.chunks.push(chunk)));
    this.#flow = proseFlow(size.isMarkdown ? new FigureLabels(cutter) : cutter, options.runningHeads);
  }

  startDocument(metadata: Metadata): void {
    if (metadata.get(Keys.embeddedResourceType) === "METADATA") this.#flow = IGNORING_HANDLER;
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
