import { FileNamer } from "@quern/core";
import type { Page } from "../model/types.js";
import type { PageFile } from "../xhtml/page-files.js";
import { linkableName } from "./linkable-name.js";

const FILES_FOLDER = "_files";

/** Names the files of one section: a page's sub-pages go in a folder of its name, and all attachments in `_files`. */
export class SectionLayout {
  readonly #folder: string;
  readonly #files = new FileNamer();
  /** The section, then the latest page of each level: where its sub-pages go. */
  readonly #parents: { readonly level: number; readonly folder: string; readonly namer: FileNamer }[];

  constructor(folder: string) {
    this.#folder = folder;
    this.#parents = [{ level: 0, folder, namer: new FileNamer() }];
    this.#parents[0]?.namer.claim(FILES_FOLDER, "");
  }

  /** Call for each page, in order. */
  pagePath({ title, level }: Page): string {
    this.#parents.length = this.#parents.findLastIndex((parent) => parent.level < level) + 1;
    const parent = this.#parents.at(-1) ?? { folder: this.#folder, namer: new FileNamer() };
    // Without a dot before "md", no page's folder can take another page's file name.
    const folder = `${parent.folder}/${parent.namer.claim(linkableName(title || "Untitled page").replace(/\.(md[.\s]*)$/i, "_$1"), "")}`;
    this.#parents.push({ level, folder, namer: new FileNamer() });
    return `${folder}.md`;
  }

  filePath({ name }: PageFile): string {
    return `${this.#folder}/${FILES_FOLDER}/${this.#files.claim(linkableName(name))}`;
  }
}
