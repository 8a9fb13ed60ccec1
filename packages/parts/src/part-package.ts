import { type DocumentInput, type ParseContext, QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { parseXml, type XmlElement, type XmlHandler } from "@quern/toolkit/xml";
import { openZip } from "./open-zip.js";
import { baseName, resolvePart } from "./part-names.js";
import { type Part, type Parts, xmlOptions, zipParts } from "./parts.js";
import { ifReadable } from "./readable.js";
import type { Pause } from "./stream-xml.js";

export interface Relationship {
  readonly id: string;
  /** The last segment of its type, such as `image` or `worksheet`, which is the same in strict files. */
  readonly kind: string;
  /** A part's name, or an address that is never followed. */
  readonly target: string;
  readonly isExternal: boolean;
}

/** `prefixes` are those under which the names of each namespace are reported. */
export async function openPackage(
  input: DocumentInput,
  context: ParseContext,
  prefixes: ReadonlyMap<string, string>,
): Promise<PartPackage> {
  const parts = zipParts(await openZip(input, context), context, xmlOptions(prefixes, context));
  return new PartPackage(parts, context, prefixes);
}

/** Parts by name, with no leading slash, and the relationships between them if it has any (ECMA-376 part 2). */
export class PartPackage {
  readonly #prefixes: ReadonlyMap<string, string>;
  readonly #relationships = new Map<string, ReadonlyMap<string, Relationship>>();

  constructor(
    protected readonly parts: Parts,
    readonly context: ParseContext,
    prefixes: ReadonlyMap<string, string>,
  ) {
    this.#prefixes = prefixes;
  }

  get names(): readonly string[] {
    return this.parts.names;
  }

  has(name: string): boolean {
    return this.parts.find(name) !== undefined;
  }

  /** The name of the main part. `usual` are the names to try if the package does not say. */
  mainPart(...usual: string[]): string {
    const stated = this.related("", "officeDocument").map(({ target }) => target);
    const main = [...stated, ...usual].find((name) => this.has(name));
    if (main === undefined) throw corrupt(`its main part (${stated[0] ?? usual[0]}) is missing`);
    return main;
  }

  /** Like `xml` and `stream`, it throws if the part is missing or cannot be read at all. */
  bytes(name: string): Uint8Array {
    return this.part(name).bytes();
  }

  /** XML that is not well-formed is only a warning, if some of its text can be kept. */
  xml(name: string): XmlElement {
    const part = this.part(name);
    try {
      return part.xml();
    } catch (error) {
      const isDamage = error instanceof QuernError && error.code === "CORRUPT";
      const options = { ...xmlOptions(this.#prefixes, this.context), onError(): void {} };
      const rest = isDamage ? ifReadable(() => parseXml(part.bytes(), options)) : undefined;
      if (!rest?.text.trim()) throw error;
      this.context.recover(error, name);
      return rest;
    }
  }

  /** For a list of sheets or slides, of which a part is worse than none: the names of the parts then serve. */
  wholeXml(name: string): XmlElement {
    return this.part(name).xml();
  }

  async stream(name: string, handler: XmlHandler, pause?: Pause): Promise<void> {
    await this.part(name).stream(handler, pause);
  }

  countReading(name: string): void {
    this.part(name).countReading();
  }

  /** A part that the document can do without: if it is missing or damaged, that is a warning. */
  optionalXml(name: string | undefined): XmlElement | undefined {
    try {
      return name === undefined ? undefined : this.xml(name);
    } catch (error) {
      this.context.recover(error, name);
      return undefined;
    }
  }

  /** By id. Those of the package itself belong to the part "". */
  relationships(part: string): ReadonlyMap<string, Relationship> {
    const known = this.#relationships.get(part);
    if (known) return known;
    const found = new Map<string, Relationship>();
    const name = resolvePart(part, `_rels/${baseName(part)}.rels`);
    for (const element of (this.has(name) ? this.optionalXml(name)?.elements() : undefined) ?? []) {
      const id = element.attr("Id") ?? "";
      const written = element.attr("Target") ?? "";
      const isExternal = element.attr("TargetMode") === "External" || written.startsWith("#");
      const target = isExternal ? written : resolvePart(part, written);
      found.set(id, { id, kind: baseName(element.attr("Type") ?? ""), target, isExternal });
    }
    this.#relationships.set(part, found);
    return found;
  }

  /** The relationships of one kind from `part` to other parts. */
  related(part: string, kind: string): Relationship[] {
    return [...this.relationships(part).values()].filter((each) => each.kind === kind && !each.isExternal);
  }

  /** The part that `part` refers to by `id`, unless it lies outside the package. */
  target(part: string, id: string | undefined): string | undefined {
    const relationship = id === undefined ? undefined : this.relationships(part).get(id);
    return relationship?.isExternal ? undefined : relationship?.target;
  }

  part(name: string): Part {
    const part = this.parts.find(name);
    if (!part) throw corrupt(`the part ${name} is missing`);
    return part;
  }
}
