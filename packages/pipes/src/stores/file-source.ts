import { createHash } from "node:crypto";
import { createReadStream, type Dirent, existsSync, opendirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { QuernError, type Source } from "@quern/core";
import { undecodablePathOf } from "@quern/core/files";
import type { Fetcher, Item, ItemIterator } from "../contracts.js";
import { ioError } from "../io-error.js";
import { asWindowsText, nameOfBytes, systemPath } from "./file-names.js";
import { STATE_FOLDER } from "./output-path.js";

const holds = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** A path with its links resolved, as far as it exists yet. */
export function realPathOf(path: string): string {
  try {
    return nameOfBytes(realpathSync.native(systemPath(path), "latin1"));
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

export function existsAsFile(path: string): boolean {
  return existsSync(systemPath(path)) && statSync(systemPath(path)).isFile();
}

async function checksumOf(path: string | Buffer): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return `sha256:${hash.digest("hex")}`;
}

/** The files under a folder, or one file. */
export class FileSource implements ItemIterator, Fetcher {
  readonly repeatable = true;
  readonly address: string;
  readonly #given: string;
  readonly #onlyFile: string | undefined;
  readonly #avoided: readonly string[];
  readonly #byContent: boolean;

  /** `avoid` has the paths that the run itself writes. With `byContent`, a file's version is its digest. */
  constructor(given: string, avoid: readonly string[] = [], byContent = false) {
    const undecodable = undecodablePathOf(given);
    const path = undecodable ? nameOfBytes(undecodable.toString("latin1")) : given;
    this.#byContent = byContent;
    let isFile: boolean;
    try {
      isFile = !statSync(systemPath(path)).isDirectory();
    } catch (error) {
      throw ioError(`read ${path}`, error);
    }
    this.#given = resolve(isFile ? dirname(path) : path);
    this.#onlyFile = isFile ? basename(path) : undefined;
    this.address = realPathOf(this.#given);
    const avoided = avoid.map((each) => realPathOf(resolve(each)));
    if (!isFile && avoided.includes(this.address)) {
      throw new QuernError(
        "CONFIG",
        "the output and the cache cannot be the input folder itself; a folder inside it will do",
      );
    }
    this.#avoided = avoided.filter((each) => !holds(each, this.address));
  }

  async *items(): AsyncGenerator<Item> {
    yield* this.#onlyFile ? [{ id: this.#onlyFile }] : this.#walk(this.address, "", [this.address]);
  }

  covers(id: string): boolean {
    if (this.#onlyFile) return id === this.#onlyFile;
    // A list may have named a file that the walk passes over, such as one behind a second link to a folder.
    return !existsAsFile(join(this.address, id));
  }

  /** The id of a path in a list: absolute, from the input folder, or failing that from the current one. */
  idOf(line: string): string {
    const readings = [line, asWindowsText(line), line.replaceAll("\\", "/"), resolve(line)].map((path) => {
      const root = holds(this.address, path) ? this.address : this.#given;
      return relative(root, resolve(root, path)).replaceAll(sep, "/") || ".";
    });
    const exists = (id: string): boolean => !id.startsWith("../") && existsSync(systemPath(join(this.address, id)));
    return readings.find(exists) ?? (readings[0] as string);
  }

  async describe(item: Item): Promise<Pick<Item, "size" | "modified" | "changed" | "checksum">> {
    try {
      const path = systemPath(this.#pathOf(item));
      const stats = statSync(path);
      if (!stats.isFile())
        throw new Error(stats.isDirectory() ? "it is a folder; list only files" : "it is not a regular file");
      if (this.#byContent) return { size: stats.size, checksum: await checksumOf(path) };
      // A program can set a file's mtime, as cp -p and rsync do, but not its ctime.
      return { size: stats.size, modified: String(stats.mtimeMs), changed: String(stats.ctimeMs) };
    } catch (error) {
      throw ioError("read it", error);
    }
  }

  async fetch(item: Item): Promise<Source> {
    const path = systemPath(this.#pathOf(item));
    return typeof path === "string" ? path : createReadStream(path);
  }

  #pathOf({ id }: Item): string {
    const path = join(this.address, id);
    if (isAbsolute(id) || !holds(this.address, path)) throw new QuernError("IO", "it is outside the input folder");
    return path;
  }

  /** `entered` has the real paths of the trees that are walked. None is entered a second time. */
  *#walk(folder: string, prefix: string, entered: string[]): Generator<Item> {
    try {
      // Names as bytes: where a file system does not give an entry's kind, Node looks it up by its name.
      const listing = opendirSync(systemPath(folder), { encoding: "buffer" as BufferEncoding, bufferSize: 256 });
      try {
        for (let entry = listing.readSync(); entry; entry = listing.readSync())
          yield* this.#visit(entry, folder, prefix, entered);
      } finally {
        listing.closeSync();
      }
    } catch (error) {
      if (!prefix) throw ioError(`list ${folder}`, error);
      yield { id: prefix.slice(0, -1), problem: ioError("list the folder", error).reason };
    }
  }

  *#visit(entry: Dirent, folder: string, prefix: string, entered: string[]): Generator<Item> {
    const name = nameOfBytes((entry.name as unknown as Buffer).toString("latin1"));
    const isLink = entry.isSymbolicLink();
    const path = isLink ? realPathOf(join(folder, name)) : join(folder, name);
    if (name === STATE_FOLDER || this.#avoided.some((each) => holds(each, path))) return;
    let kind: Pick<Dirent, "isFile" | "isDirectory">;
    try {
      kind = isLink ? statSync(systemPath(path)) : entry;
    } catch (error) {
      yield { id: prefix + name, problem: ioError("follow the link", error).reason };
      return;
    }
    if (kind.isFile()) yield { id: prefix + name };
    if (!kind.isDirectory() || entered.includes(path)) return;
    if (isLink) {
      const leadsUp = holds(path, folder) || holds(path, this.address);
      if (leadsUp || entered.some((tree) => holds(tree, path))) return;
      entered.push(path);
    }
    yield* this.#walk(path, `${prefix}${name}/`, entered);
  }
}
