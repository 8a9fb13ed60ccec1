import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type ChunkScope, type Exports, scriptOf } from "./chunk-script.js";
import type { CodeCache } from "./code-cache.js";

/** Loads the chunks of the build in place of Node's module loader, and compiles them through a cache. */
export class ChunkLoader {
  /** The URL of the folder that holds the chunks. */
  readonly #base: string;
  readonly #folder: string;
  readonly #cache: CodeCache;
  readonly #loaded = new Map<string, Exports>();

  constructor(folder: URL, cache: CodeCache) {
    this.#base = folder.href;
    this.#folder = fileURLToPath(folder);
    this.#cache = cache;
  }

  /** As `import()` in a chunk. Whatever is not a chunk is left to Node. */
  readonly importLater = async (specifier: string): Promise<Exports> => {
    const name = this.#nameOf(specifier);
    return name === undefined ? import(specifier) : this.#load(name);
  };

  readonly #importNow = (specifier: string): Exports => {
    const name = this.#nameOf(specifier);
    if (name !== undefined) return this.#load(name);
    const builtIn = process.getBuiltinModule(specifier);
    if (!builtIn) throw new Error(`${specifier} is neither a chunk nor a part of Node`);
    return { ...builtIn, default: builtIn };
  };

  #nameOf(specifier: string): string | undefined {
    const start = ["./", this.#base].find((prefix) => specifier.startsWith(prefix));
    return start && specifier.endsWith(".js") ? specifier.slice(start.length) : undefined;
  }

  #load(name: string): Exports {
    const known = this.#loaded.get(name);
    if (known) return known;
    const path = this.#folder + name;
    const script = this.#cache.compile(path, scriptOf(readFileSync(path, "utf8")));
    const scope: ChunkScope = {
      exports: {},
      meta: { url: this.#base + name, resolve: import.meta.resolve },
      importNow: this.#importNow,
      importLater: this.importLater,
    };
    (script.runInThisContext() as (scope: ChunkScope) => void)(scope);
    this.#loaded.set(name, scope.exports);
    return scope.exports;
  }
}
