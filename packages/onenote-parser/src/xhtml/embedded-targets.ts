import { type ContentHandler, Keys, Metadata, type ParseContext } from "@quern/core";
import type { SectionReader } from "../model/section-reader.js";
import { foldName } from "../notebook/notebook-files.js";
import { PageLinks, statedTarget } from "../notebook/page-links.js";
import type { PageFile, Targets } from "./page-files.js";

/** Makes a page's files embedded documents. Each has its real name, and an id that tells equal names apart. */
export class EmbeddedTargets implements Targets {
  readonly #context: ParseContext;
  #pending = new Map<object, { readonly file: PageFile; readonly address: string }>();

  readonly #links = new PageLinks();
  readonly #laterSections: Set<string>;
  #section = "";

  /** `sections` are the names of all those that the document will have. */
  constructor(context: ParseContext, sections: readonly string[] = []) {
    this.#context = context;
    this.#laterSections = new Set(sections.map(foldName));
  }

  async startSection(section: SectionReader, name: string): Promise<void> {
    this.#section = name;
    this.#laterSections.delete(foldName(name));
    for (const page of (await section.summary()).pages) {
      if (page.id) this.#links.add({ id: section.id, name }, page, `#${page.id}`);
    }
  }

  /** A page of this document has its id on its header. A section that is still to come is known only by its name. */
  link(target: string): string {
    const known = this.#links.find(target, this.#section);
    if (known || this.#laterSections.size === 0) return known ?? target;
    const { pageId, section } = statedTarget(target);
    return pageId && section && this.#laterSections.has(foldName(section)) ? `#${pageId}` : target;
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
