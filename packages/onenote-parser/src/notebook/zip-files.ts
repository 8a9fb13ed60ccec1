import { accessBytes, type EmbeddedSource, type ParseContext, QuernError, type RandomAccess } from "@quern/core";
import { ZipArchive, type ZipEntry } from "@quern/toolkit/zip";
import { ArchiveFiles } from "./archive-files.js";
import { isClutter, isContents, isSection } from "./notebook-files.js";

/** Whether a ZIP is a downloaded notebook: it has a table of contents and sections, and needs no password. */
export function holdsNotebook(bytes: RandomAccess): boolean {
  try {
    const { entries } = ZipArchive.open(bytes);
    const holds = (kind: (name: string) => boolean): boolean =>
      entries.some(({ name }) => kind(name) && !isClutter(name));
    return holds(isContents) && holds(isSection) && !entries.some(({ isEncrypted }) => isEncrypted);
  } catch (error) {
    // The archive parser will say what is wrong with it.
    if (error instanceof QuernError) return false;
    throw error;
  }
}

export class ZipFiles extends ArchiveFiles<ZipEntry> {
  readonly #zip: ZipArchive;
  readonly #context: ParseContext;

  constructor(bytes: RandomAccess, context: ParseContext) {
    const zip = ZipArchive.open(bytes);
    super(
      zip.entries.filter(({ isDirectory }) => !isDirectory),
      ({ name }) => name,
    );
    this.#zip = zip;
    this.#context = context;
    if (zip.damage) context.warn("CORRUPT", zip.damage);
  }

  source(entry: ZipEntry): EmbeddedSource {
    return () => this.#zip.source(entry, this.#context);
  }

  protected access(entry: ZipEntry): RandomAccess {
    return accessBytes(this.#zip.read(entry, this.#context));
  }
}
