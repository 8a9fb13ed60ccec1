import { lstatSync, type Stats, statSync } from "node:fs";
import { mkdir, utimes } from "node:fs/promises";
import { dirname, join, posix } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { accessBytes, QuernError, type RandomAccess, StagedFile } from "@quern/core";

const CHUNK_BYTES = 2 ** 20;

/** The folder that an export writes to. Paths are made of safe names, with "/" between them. */
export class OutputFolder {
  readonly #root: string;
  readonly #overwrite: boolean;

  constructor(root: string, overwrite: boolean) {
    this.#root = root;
    this.#overwrite = overwrite;
  }

  /** Call before anything is written, so that a refused export leaves nothing half done. */
  refuseToReplace(paths: readonly string[]): void {
    for (const folder of foldersOf(paths)) {
      if (this.#look(folder, statSync)?.isDirectory() === false) throw this.#inTheWay(folder, "a file", "a folder");
    }
    const taken = paths.filter((path) => {
      const found = this.#look(path, lstatSync);
      if (found?.isDirectory()) throw this.#inTheWay(path, "a folder", "a file");
      return found;
    });
    if (this.#overwrite || taken.length === 0) return;
    const what = `${join(this.#root, taken[0] ?? "")}${taken.length > 1 ? ` and ${taken.length - 1} more exist` : " exists"}`;
    throw new QuernError("IO", `${what} already; export to another folder, or allow overwriting (--overwrite)`);
  }

  async write(path: string, content: RandomAccess | Uint8Array, modified: Date | undefined): Promise<void> {
    const target = join(this.#root, path);
    const data = content instanceof Uint8Array ? accessBytes(content) : content;
    try {
      await mkdir(dirname(target), { recursive: true });
      // What is there stays until its successor is whole, and a link in its place is replaced and not followed.
      const file = new StagedFile(target);
      try {
        for (let offset = 0; offset < data.size; offset += CHUNK_BYTES) {
          file.write(data.read(offset, CHUNK_BYTES));
          await nextTurn();
        }
        file.close();
        if (modified) await utimes(file.path, modified, modified);
        if (this.#overwrite) await file.replace(target);
        else file.create(target);
      } finally {
        file.discard();
      }
    } catch (cause) {
      throw new QuernError("IO", `cannot write ${target}: ${(cause as Error).message}`, { cause });
    }
  }

  #inTheWay(path: string, found: string, needed: string): QuernError {
    return new QuernError(
      "IO",
      `${join(this.#root, path)} is ${found}, where the export needs ${needed}; move it, or export to another folder`,
    );
  }

  #look(path: string, stat: typeof statSync): Stats | undefined {
    try {
      return stat(join(this.#root, path), { throwIfNoEntry: false });
    } catch (cause) {
      throw new QuernError("IO", `cannot write ${join(this.#root, path)}: ${(cause as Error).message}`, { cause });
    }
  }
}

/** All the folders that `paths` lie in, the outer ones first. */
function foldersOf(paths: readonly string[]): string[] {
  const folders = new Set(["."]);
  for (const path of paths) {
    for (let folder = posix.dirname(path); !folders.has(folder); folder = posix.dirname(folder)) folders.add(folder);
  }
  return [...folders].sort((a, b) => a.length - b.length);
}
