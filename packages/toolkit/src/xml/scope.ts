/** A name as it is reported. */
export interface ResolvedName {
  readonly name: string;
  readonly local: string;
  readonly uri: string;
}

const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
const NO_PREFIXES: ReadonlyMap<string, string> = new Map();
const usualPrefixes = new WeakMap<object, ReadonlySet<string>>();

/** The namespace declarations in force at an element. */
export class Scope {
  /** Whether every attribute's name is reported just as it is written. */
  keepsNames: boolean;
  readonly #uris = new Map<string, string>();
  readonly #outer: Scope | undefined;
  readonly #prefixes: ReadonlyMap<string, string>;
  readonly #usual: ReadonlySet<string>;

  constructor(prefixes = NO_PREFIXES, outer?: Scope) {
    this.#prefixes = prefixes;
    this.#outer = outer;
    this.#usual = usualPrefixes.get(prefixes) ?? new Set(prefixes.values());
    this.keepsNames = outer?.keepsNames ?? true;
    if (outer) return;
    usualPrefixes.set(prefixes, this.#usual);
    this.#uris.set("xml", XML_NAMESPACE);
  }

  inner(): Scope {
    return new Scope(this.#prefixes, this);
  }

  declare(prefix: string, uri: string): void {
    this.#uris.set(prefix, uri);
    if (prefix && this.reportedPrefix(prefix, uri) !== prefix) this.keepsNames = false;
  }

  /** Empty for a prefix that was never declared, which is tolerated. */
  uriOf(prefix: string): string {
    for (let scope: Scope | undefined = this; scope; scope = scope.#outer) {
      const uri = scope.#uris.get(prefix);
      if (uri !== undefined) return uri;
    }
    return "";
  }

  reportedPrefix(prefix: string, uri: string): string {
    return this.#prefixes.get(uri) ?? (uri && prefix !== "xml" && this.#usual.has(prefix) ? `?${prefix}` : prefix);
  }

  /** An attribute without a prefix is in no namespace. */
  resolveAttribute(written: string): ResolvedName {
    const colon = written.indexOf(":");
    if (colon < 0) return { name: written, local: written, uri: "" };
    const [prefix, local] = [written.slice(0, colon), written.slice(colon + 1)];
    const uri = this.uriOf(prefix);
    return { name: joinName(this.reportedPrefix(prefix, uri), local), local, uri };
  }
}

export function joinName(prefix: string, local: string): string {
  return prefix === "" || prefix === "?" ? prefix + local : `${prefix}:${local}`;
}
