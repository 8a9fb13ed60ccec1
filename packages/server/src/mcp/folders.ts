import { constants, type Stats } from "node:fs";
import { type FileHandle, open, readdir, realpath, stat } from "node:fs/promises";
import { basename, isAbsolute, join, relative, resolve, sep } from "node:path";
import { QuernError } from "@quern/core";
import { ToolError } from "./tool-error.js";

export interface OpenFile {
  readonly name: string;
  readonly handle: FileHandle;
  readonly stats: Stats;
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The folders that may be read. Every path from a client goes through here. */
export class Folders {
  /** Without symbolic links. */
  readonly roots: readonly string[];
  /** As the user spelled them, which a client may do too. */
  readonly #given: readonly string[];

  static async of(paths: readonly string[]): Promise<Folders> {
    const roots = paths.map(async (path) => {
      const stats = await stat(path).catch(() => undefined);
      if (!stats?.isDirectory()) throw new QuernError("IO", `cannot serve ${path}: there is no such folder`);
      return realpath(path);
    });
    return new Folders(await Promise.all(roots), paths);
  }

  private constructor(roots: readonly string[], given: readonly string[]) {
    this.roots = roots;
    this.#given = given.map((path) => resolve(path));
  }

  /** The caller closes the handle. */
  async open(path: string): Promise<OpenFile> {
    const real = await this.#locate(path);
    const found = await stat(real);
    if (found.isDirectory()) throw new ToolError("That is a folder. Use list_files to see what is in it.");
    if (!found.isFile()) throw new ToolError("That is a device or a pipe. Choose an ordinary file.");
    const handle = await open(real, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK).catch(denied);
    try {
      // A folder on the way may have been replaced by a link since the path was checked.
      const [stats, now] = await Promise.all([handle.stat(), this.#locate(real).then((again) => stat(again))]);
      if (stats.ino !== now.ino || stats.dev !== now.dev || !stats.isFile())
        throw new ToolError("The file was replaced while it was opened. Try again.");
      return { name: basename(path), handle, stats };
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  /** A folder's files and folders by name, without the links that lead out. */
  async list(path: string): Promise<{ path: string; stats: Stats }[]> {
    const folder = await this.#locate(path);
    if (!(await stat(folder)).isDirectory()) throw new ToolError("That is a file. Use describe_file or read_file.");
    const entries = (await readdir(folder).catch(denied)).sort().map(async (name) => {
      const stats = await this.#locate(join(folder, name)).then(
        (real) => stat(real),
        () => undefined,
      );
      return stats && (stats.isFile() || stats.isDirectory()) ? [{ path: join(folder, name), stats }] : [];
    });
    return (await Promise.all(entries)).flat();
  }

  /** A relative path is tried in each folder. What lies outside gets the same answer as what does not exist. */
  async #locate(path: string): Promise<string> {
    for (const candidate of new Set(this.roots.map((root) => resolve(root, path)))) {
      // Even to ask about a path elsewhere could reach a network share.
      if (![...this.roots, ...this.#given].some((folder) => isWithin(folder, candidate))) continue;
      const real = await realpath(candidate).catch(() => undefined);
      if (real && this.roots.some((root) => isWithin(root, real))) return real;
    }
    throw new ToolError(
      `There is no such path inside the folders that may be read: ${this.roots.join(", ")}. Use list_files to find it.`,
    );
  }
}

function denied({ code }: NodeJS.ErrnoException): never {
  throw new ToolError(`It cannot be opened (${code}). Ask the user to check its permissions.`);
}
