import { remembering } from "../remembering.js";
import { listedDefinition, listedTypeOf, listedTypeOfFile, listedTypes } from "./catalogue-lookup.js";
import { MediaType } from "./media-type.js";

export const OCTET_STREAM = "application/octet-stream";

/** Bytes at a fixed place. In a string, each character stands for one byte. */
export interface Signature {
  readonly bytes: string | Uint8Array;
  readonly offset?: number;
}

/** What a plugin says about a type. It adds to what is already known of that type. */
export interface MediaTypeDefinition {
  readonly type: string;
  readonly aliases?: readonly string[];
  readonly parent?: string;
  /** Without the dot; the first is the usual one. */
  readonly extensions?: readonly string[];
  /** Any one of them identifies the type. */
  readonly signatures?: readonly Signature[];
}

type Family = Pick<MediaType, "essence" | "aliases" | "parents">;

/** The names, parents, extensions and signatures of media types: what was defined, and behind that the catalogue. */
export class MediaTypeRegistry {
  readonly #definitions = new Map<string, MediaTypeDefinition>();
  readonly #canonical = new Map<string, string>();
  readonly #byExtension = new Map<string, string>();
  readonly #signed: MediaTypeDefinition[] = [];
  /** Each document resolves its type several times. A new definition drops the answers. */
  #familyOf: ((name: string) => Family) | undefined;

  /** @internal Others define types through a plugin. */
  define(definition: MediaTypeDefinition): void {
    const type = new MediaType(definition.type).essence;
    const earlier = this.#definitions.get(type);
    const aliases = (definition.aliases ?? []).map((alias) => alias.toLowerCase());
    const extensions = (definition.extensions ?? []).map((extension) => extension.replace(/^\./, "").toLowerCase());
    this.#definitions.set(type, {
      type,
      parent: definition.parent?.toLowerCase() ?? earlier?.parent,
      aliases: [...(earlier?.aliases ?? []), ...aliases],
      extensions: [...(earlier?.extensions ?? []), ...extensions],
    });
    this.#familyOf = undefined;
    this.#canonical.delete(type);
    for (const alias of aliases) this.#canonical.set(alias, type);
    for (const extension of extensions) this.#byExtension.set(extension, type);
    if (definition.signatures) this.#signed.unshift(definition);
  }

  /** The type under its usual name, with its aliases and parents. */
  resolve(type: string | MediaType): MediaType {
    const given = new MediaType(String(type));
    this.#familyOf ??= remembering((name) => this.#findFamily(name));
    const { essence, aliases, parents } = this.#familyOf(given.essence);
    const text = essence + String(given).slice(given.essence.length);
    return new MediaType(text, { aliases: aliases.slice(), parents: parents.slice() });
  }

  definitions(): MediaTypeDefinition[] {
    const names = new Set([...this.#definitions.keys(), ...listedTypes()]);
    return [...names].map((name) => this.#definitionOf(name));
  }

  /** @internal The type whose signature `head` has; the latest definition wins. */
  matchSignature(head: Uint8Array): string | undefined {
    return this.#signed.find(({ signatures }) => signatures?.some((signature) => matches(head, signature)))?.type;
  }

  /** @internal Whether a definition gives signatures for this very type. */
  hasSignature(type: MediaType): boolean {
    return this.#signed.some((definition) => this.usualName(definition.type) === type.essence);
  }

  /** The type that a file name suggests. */
  async typeOfName(name: string): Promise<MediaType | undefined> {
    const base = name
      .slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1)
      .trim()
      .toLowerCase();
    const extension = base.includes(".") ? base.slice(base.lastIndexOf(".") + 1) : "";
    let type = this.#byExtension.get(extension);
    if (type === undefined || type === "text/plain") type = listedTypeOfFile(base) ?? type ?? listedTypeOf(extension);
    if (extension) type ??= (await import("./mime-db.js")).typeOfExtension(extension);
    return type === undefined ? undefined : this.resolve(type);
  }

  /** The usual extension of a type, without the dot. */
  async extensionOf(type: MediaType): Promise<string | undefined> {
    const own = this.#definitionOf(type.essence).extensions?.[0];
    return own ?? (await import("./mime-db.js")).extensionOfType([type.essence, ...type.aliases]);
  }

  /** @internal The usual name of a type or an alias, without parameters. */
  usualName(name: string): string {
    const essence = (name.split(";", 1)[0] ?? "").trim().toLowerCase();
    if (this.#definitions.has(essence) || this.#canonical.has(essence)) return this.#canonical.get(essence) ?? essence;
    const listed = (essence.includes("/") && listedTypeOf(essence)) || essence;
    return this.#canonical.get(listed) ?? listed;
  }

  #findFamily(name: string): Family {
    const essence = this.usualName(name);
    const parents: string[] = [];
    for (let at = this.#parentOf(essence); at && at !== essence && !parents.includes(at); at = this.#parentOf(at)) {
      parents.push(at);
    }
    return { essence, aliases: this.#definitionOf(essence).aliases ?? [], parents };
  }

  #definitionOf(type: string): MediaTypeDefinition {
    const own = this.#definitions.get(type);
    const listed = listedDefinition(type);
    if (!own || !listed) return own ?? listed ?? { type };
    return {
      type,
      parent: own.parent ?? listed.parent,
      aliases: [...new Set([...(own.aliases ?? []), ...(listed.aliases ?? [])])],
      extensions: [...new Set([...(own.extensions ?? []), ...(listed.extensions ?? [])])],
    };
  }

  #parentOf(essence: string): string | undefined {
    const stated = this.#definitionOf(essence).parent;
    if (stated) return this.usualName(stated);
    if (essence.endsWith("+xml")) return "application/xml";
    if (essence.endsWith("+json")) return "application/json";
    if (essence.endsWith("+zip")) return "application/zip";
    if (essence.startsWith("text/") && essence !== "text/plain") return "text/plain";
    return essence === OCTET_STREAM ? undefined : OCTET_STREAM;
  }
}

function matches(head: Uint8Array, { bytes, offset = 0 }: Signature): boolean {
  for (let index = 0; index < bytes.length; index++) {
    if (head[offset + index] !== (typeof bytes === "string" ? bytes.charCodeAt(index) : bytes[index])) return false;
  }
  return bytes.length > 0;
}
