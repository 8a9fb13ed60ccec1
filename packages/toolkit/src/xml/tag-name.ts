import { joinName, type ResolvedName, type Scope } from "./scope.js";

const CACHE_SIZE = 4096;
const LONGEST_CACHED = 128;
/** The names that were met last, by their hash. Documents of one format share nearly all their names. */
const cache: (TagName | undefined)[] = new Array(CACHE_SIZE).fill(undefined);

/** An element's name as it is written. */
export class TagName {
  readonly bytes: Uint8Array;
  readonly written: string;
  readonly #prefix: string;
  readonly #local: string;
  #scope: Scope | undefined;
  #reportedPrefix: string | undefined;
  #resolved: ResolvedName = { name: "", local: "", uri: "" };

  /** `hash` may be any function of the name's bytes. */
  static at(bytes: Buffer, start: number, end: number, hash: number): TagName {
    const slot = (hash ^ (hash >>> 12)) & (CACHE_SIZE - 2);
    const first = cache[slot];
    if (first?.isAt(bytes, start, end)) return first;
    const second = cache[slot + 1];
    if (second?.isAt(bytes, start, end)) return second;
    const name = new TagName(bytes.subarray(start, end));
    if (end - start <= LONGEST_CACHED) [cache[slot], cache[slot + 1]] = [name, first];
    return name;
  }

  constructor(bytes: Buffer) {
    this.bytes = Uint8Array.from(bytes);
    this.written = bytes.toString();
    const colon = this.written.indexOf(":");
    this.#prefix = this.written.slice(0, Math.max(colon, 0));
    this.#local = interned(this.written.slice(colon + 1));
  }

  isAt(bytes: Uint8Array, start: number, end: number): boolean {
    const own = this.bytes;
    if (own.length !== end - start) return false;
    for (let index = 0; index < own.length; index++) if (own[index] !== bytes[start + index]) return false;
    return true;
  }

  resolve(scope: Scope): ResolvedName {
    if (scope === this.#scope) return this.#resolved;
    const uri = scope.uriOf(this.#prefix);
    const prefix = scope.reportedPrefix(this.#prefix, uri);
    const name = prefix === this.#reportedPrefix ? this.#resolved.name : interned(joinName(prefix, this.#local));
    this.#scope = scope;
    this.#reportedPrefix = prefix;
    this.#resolved = { name, local: this.#local, uri };
    return this.#resolved;
  }
}

/** The engine keeps one copy of each property name, so comparing it with a literal compares two pointers. */
function interned(text: string): string {
  const holder: Record<string, true> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
