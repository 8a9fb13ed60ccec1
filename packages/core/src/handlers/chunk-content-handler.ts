import { type Attributes, type ContentHandler, NO_ATTRIBUTES } from "../events/content-handler.js";
import type { Metadata } from "../metadata/metadata.js";
import { type Chunk, ChunkCutter, type ChunkOptions } from "./chunk-cutter.js";
import { readingFlow } from "./flow/reading-flow.js";

export type { Chunk, ChunkOptions };

/** Cuts a document's text into chunks: before each heading, and between paragraphs or table rows when one is full. */
export class ChunkContentHandler implements ContentHandler {
  readonly chunks: Chunk[] = [];
  readonly #flow: ContentHandler;

  constructor({ size = 2000, onChunk, runningHeads }: ChunkOptions = {}) {
    this.#flow = readingFlow(new ChunkCutter(size, onChunk ?? ((chunk) => this.chunks.push(chunk))), runningHeads);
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
