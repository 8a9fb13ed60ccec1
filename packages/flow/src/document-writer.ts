import { type ContentHandler, type ParseContext, XhtmlWriter } from "@quern/core";
import { type Block, hasContent } from "./blocks.js";
import type { EmbedQueue } from "./embed-queue.js";
import { FlowWriter } from "./flow-writer.js";

const BLOCKS_BETWEEN_PAUSES = 200;

/** Writes the outermost blocks of a document, with its embedded documents between them, and waits for slow output. */
export class DocumentWriter {
  /** Whether anything but white space has been written. */
  hasContent = false;
  readonly #out: XhtmlWriter;
  readonly #flow: FlowWriter;
  readonly #embeds: EmbedQueue;
  readonly #context: ParseContext;
  #written = 0;
  #pausedAt = 0;

  constructor(handler: ContentHandler, embeds: EmbedQueue, context: ParseContext) {
    this.#out = XhtmlWriter.on(handler);
    this.#flow = new FlowWriter(this.#out);
    this.#embeds = embeds;
    this.#context = context;
  }

  /** True if the caller should await `pause` before it writes more. */
  write(blocks: readonly Block[]): boolean {
    for (const block of blocks) {
      this.#flow.write(block);
      this.hasContent ||= hasContent(block);
      this.#written += block.kind === "table" ? block.rows.length : 1;
    }
    return this.#canEmbed() || this.#written - this.#pausedAt >= BLOCKS_BETWEEN_PAUSES;
  }

  /** Writes any number of blocks, with the pauses that they need. */
  async writeAll(blocks: readonly Block[]): Promise<void> {
    for (const block of blocks) if (this.write([block])) await this.pause();
  }

  async pause(): Promise<void> {
    this.#pausedAt = this.#written;
    if (this.#canEmbed()) await this.#embeds.flush(this.#out);
    this.#context.progress("block", this.#written);
    await this.#out.drain();
  }

  /** Writes the last blocks, and whatever still waits to be embedded. */
  async end(blocks: readonly Block[]): Promise<void> {
    this.write(blocks);
    this.#flow.end();
    await this.pause();
  }

  #canEmbed(): boolean {
    return !this.#embeds.isEmpty && this.#flow.isBetweenBlocks;
  }
}
