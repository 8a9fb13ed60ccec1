import type { ContentHandler, EmbeddedDocument, ParseContext } from "@quern/core";

/** Made when its turn comes, so that nothing is unpacked unless it is wanted. Undefined stands for nothing to embed. */
export type PendingDocument = () => EmbeddedDocument | undefined;

/** Documents met in the middle of a block, which wait for its end. Each is embedded once. */
export class EmbedQueue {
  readonly #context: ParseContext;
  readonly #seen = new Set<string>();
  #waiting: [string, PendingDocument][] = [];

  constructor(context: ParseContext) {
    this.#context = context;
  }

  get isEmpty(): boolean {
    return this.#waiting.length === 0;
  }

  /** `key` tells one document from another, and says where a warning belongs. */
  add(key: string, pending: PendingDocument): void {
    if (!this.#context.wantsEmbedded || this.#seen.has(key)) return;
    this.#seen.add(key);
    this.#waiting.push([key, pending]);
  }

  /** Call it between blocks. */
  async flush(handler: ContentHandler): Promise<void> {
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const [key, pending] of waiting) {
      try {
        const document = pending();
        if (document) await this.#context.embed(document, handler);
      } catch (error) {
        this.#context.recover(error, key);
      }
    }
  }
}
