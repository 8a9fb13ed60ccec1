import type { EmbeddedSource, RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { joinPath, type Listed, type NotebookFiles } from "./notebook-files.js";

const DEEPEST_PATH = 64;

/** The flat list of an archive's members, as folders. */
export abstract class ArchiveFiles<Member> implements NotebookFiles {
  /** By path, in the archive's order. */
  readonly members = new Map<string, Member>();
  readonly #folders = new Map<string, Listed[]>([["", []]]);

  constructor(members: readonly Member[], nameOf: (member: Member) => string) {
    for (const member of members) {
      const parts = nameOf(member).split(/[\\/]/).filter(Boolean);
      let name = parts.splice(Math.min(parts.length - 1, DEEPEST_PATH)).join("_");
      const folder = parts.reduce((parent, part) => this.#addFolder(parent, part), "");
      // An archive can hold one name twice.
      if (this.members.has(joinPath(folder, name))) name = name.replace(/(\.\w+)?$/, ` (${this.members.size})$1`);
      this.#folders.get(folder)?.push({ name, isFolder: false });
      this.members.set(joinPath(folder, name), member);
    }
  }

  protected abstract access(member: Member): RandomAccess;
  /** For handing a member on without holding it in memory. */
  abstract source(member: Member): EmbeddedSource;

  list(folder: string): readonly Listed[] {
    return this.#folders.get(folder) ?? [];
  }

  open(path: string): RandomAccess {
    const member = this.members.get(path);
    if (!member) throw corrupt("it is a folder where a file should be");
    return this.access(member);
  }

  release(): void {}

  #addFolder(parent: string, name: string): string {
    const path = joinPath(parent, name);
    if (!this.#folders.has(path)) {
      this.#folders.set(path, []);
      this.#folders.get(parent)?.push({ name, isFolder: true });
    }
    return path;
  }
}
