import { Keys, Metadata, type ParseContext } from "@quern/core";
import { type Block, inlineBlock } from "@quern/flow/blocks";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { baseName } from "@quern/parts/part-names";
import type { ZipArchive } from "@quern/toolkit/zip";

/** The pictures and films of a document. Those that only its theme uses are left out. */
export class DataFiles {
  readonly embeds: EmbedQueue;
  readonly #zip: ZipArchive;
  readonly #folder: string;
  readonly #context: ParseContext;

  constructor(zip: ZipArchive, folder: string, context: ParseContext) {
    this.embeds = new EmbedQueue(context);
    this.#zip = zip;
    this.#folder = folder;
    this.#context = context;
  }

  /** The first of `paths` that the file holds. A template's own pictures stay with the program. */
  picture(paths: readonly string[], alt: string): Block[] {
    const path = paths.find((each) => this.add(each, "INLINE"));
    const source = path && `embedded:${baseName(path)}`;
    return source || alt ? [inlineBlock({ kind: "image", source, alt, link: undefined })] : [];
  }

  addThumbnail(): void {
    for (const path of ["preview.jpg", "QuickLook/Thumbnail.jpg"]) this.add(path, "THUMBNAIL");
  }

  add(path: string, role: "INLINE" | "ATTACHMENT" | "THUMBNAIL"): boolean {
    const entry = this.#zip.find(this.#folder + path);
    if (!entry || entry.isDirectory) return false;
    this.embeds.add(entry.name, () => ({
      name: baseName(path),
      role,
      source: () => this.#zip.source(entry, this.#context),
      metadata: new Metadata().set(Keys.internalPath, entry.name),
    }));
    return true;
  }
}
