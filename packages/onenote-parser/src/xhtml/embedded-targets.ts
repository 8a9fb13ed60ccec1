import { type ContentHandler, Keys, Metadata, type ParseContext } from "@quern/core";
import type { PageFile, Targets } from "./page-files.js";

/** Makes a page's files embedded documents. Each has its real name, and an id that tells equal names apart. */
export class EmbeddedTargets implements Targets {
  readonly #context: ParseContext;
  #pending = new Map<object, { readonly file: PageFile; readonly address: string }>();

  constructor(context: ParseContext) {
    this.#context = context;
  }

  link(target: string): string {
    return target;
  }

  file(file: PageFile): string {
    let entry = this.#pending.get(file.identity);
    if (!entry) {
      entry = { file, address: this.#context.addressOf(file.name, file) };
      this.#pending.set(file.identity, entry);
    }
    return entry.address;
  }

  /** Hands over the files of the page that was just written. */
  async embed(handler: ContentHandler): Promise<void> {
    const pending = this.#pending;
    this.#pending = new Map();
    if (!this.#context.wantsEmbedded) return;
    for (const { file, address } of pending.values()) {
      const { name, role, type, open } = file;
      const metadata = new Metadata().set(Keys.embeddedRelationshipId, address.slice("embedded:".length));
      await this.#context.embed({ name, key: file, role, type, source: open, metadata }, handler);
    }
  }
}
