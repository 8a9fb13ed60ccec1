import type { Chunks } from "@quern/compression/stream-reader";
import { collect, untilDamage } from "@quern/compression/unpacking";
import { type ContentHandler, type EmbeddedSource, Keys, Metadata, type ParseContext, XhtmlWriter } from "@quern/core";
import { kindOfMode, LONGEST_LINK } from "./file-mode.js";
import { decodeName, isFinderTwin } from "./names.js";

export interface ArchiveFile {
  /** With its folders. */
  readonly name: string | undefined;
  readonly source: EmbeddedSource;
  readonly isWholeContent?: boolean;
  /** A string is ISO 8601 without a zone. */
  readonly modified?: Date | string | undefined;
  readonly comment?: string | undefined;
  readonly isEncrypted?: boolean | undefined;
}

export interface PackedFile extends Omit<ArchiveFile, "source"> {
  readonly size: number;
  /** The Unix file mode, or 0. */
  readonly mode: number;
}

/** Writes the entries of any kind of archive in the same way. */
export class EntryWriter {
  readonly #out: XhtmlWriter;
  readonly #context: ParseContext;
  readonly #total: number | undefined;
  #done = 0;

  constructor(handler: ContentHandler, context: ParseContext, total?: number) {
    this.#out = XhtmlWriter.on(handler);
    this.#context = context;
    this.#total = total;
  }

  get count(): number {
    return this.#done;
  }

  async file({ name, source, modified, comment, isEncrypted, isWholeContent }: ArchiveFile): Promise<void> {
    if (name && isFinderTwin(name)) return this.#next();
    const isInlined = (this.#context.options.embedded ?? "inline") === "inline";
    if (name) this.#out.element("div", "", { class: "embedded", id: name });
    // An inlined entry is headed by its name. Otherwise the list of names is the archive's own text.
    if (name && !isInlined) this.#out.element("p", name);
    const metadata = new Metadata()
      .set(Keys.modified, modified)
      .set("zip:comment", comment)
      .set(Keys.encrypted, isEncrypted || undefined);
    await this.#context.embed({ name: name || undefined, source, metadata, isWholeContent }, this.#out);
    await this.#next();
  }

  /** An entry that a decoder gives. As in Unix, the content of a link is its target. */
  async unpacked(file: PackedFile, open: () => Chunks | Promise<Chunks>): Promise<void> {
    const { name = "", size, mode } = file;
    const content = async (): Promise<AsyncIterable<Uint8Array>> => untilDamage(await open(), this.#context, name);
    if (kindOfMode(mode) !== "link" || size > LONGEST_LINK || file.isEncrypted)
      return this.file({ ...file, source: content });
    try {
      const target = await collect(await content(), LONGEST_LINK);
      await this.link(name, await decodeName(target, this.#context));
    } catch (error) {
      this.#context.recover(error, name);
    }
  }

  /** A link is shown, and never followed. */
  async link(name: string, target: string): Promise<void> {
    this.#out.element("p", `${name} → ${target}`, { class: "link" });
    await this.#next();
  }

  async #next(): Promise<void> {
    this.#context.progress("entry", ++this.#done, this.#total);
    await this.#out.drain();
  }
}
