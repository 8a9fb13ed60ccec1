import { attempt, type ContentHandler, type ParseContext, XhtmlWriter } from "@quern/core";
import type { Block } from "./blocks.js";
import type { EmbedQueue } from "./embed-queue.js";
import { writeBlocks } from "./flow-writer.js";

/** Writes the pages of a drawing, a publication or a workbook of canvases, each with its pictures. */
export class CanvasWriter {
  readonly #out: XhtmlWriter;
  readonly #embeds: EmbedQueue;
  readonly #context: ParseContext;
  #written = 0;

  constructor(handler: ContentHandler, embeds: EmbedQueue, context: ParseContext) {
    this.#out = XhtmlWriter.on(handler);
    this.#embeds = embeds;
    this.#context = context;
  }

  /** `name` becomes the page's heading. If `read` fails, that is a warning and the page stays empty. */
  async writePage(name: string | undefined, total: number, read: () => readonly Block[]): Promise<void> {
    const out = this.#out;
    const { depth } = out;
    out.startElement("div", { class: "page" });
    if (name) out.element("h1", name);
    writeBlocks(out, attempt(this.#context, `page ${this.#written + 1}`, read) ?? []);
    await this.#embeds.flush(out);
    out.closeTo(depth);
    this.#context.progress("page", ++this.#written, total);
    await out.drain();
  }

  /** Writes what belongs to no page, and whatever still waits to be embedded. */
  async end(blocks: readonly Block[] = []): Promise<void> {
    writeBlocks(this.#out, blocks);
    await this.#embeds.flush(this.#out);
  }
}
