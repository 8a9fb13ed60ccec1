import { DEFAULT_LIMITS, type Limits, limitError } from "@quern/core";
import { corrupt } from "../bytes.js";
import type { XmlOptions } from "./contracts.js";

const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }),
);
const REFERENCE = /&(#x[\da-fA-F]+|#\d+|[^\s&;<>#]{1,255});/g;
const CHARACTER_REFERENCE = /&(#x[\da-fA-F]+|#\d+);/g;
const DECLARATION = /<!--.*?(?:-->|$)|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/gs;
/** Entities may give `limits.expansionRatio` characters for each reference, and as many more as this many would. */
const FREE_REFERENCES = 5000;

/** Expands references. Internal entities are bounded and give text only; external ones are never read. */
export class Entities {
  /** An external entity has no value. */
  readonly #declared = new Map<string, string | undefined>();
  /** The entities that are being expanded. */
  readonly #open = new Set<string>();
  readonly #fallback: XmlOptions["entity"];
  readonly #limits: Limits;
  #allowance: number;

  constructor({ entity, limits = DEFAULT_LIMITS }: XmlOptions) {
    this.#fallback = entity;
    this.#limits = limits;
    this.#allowance = FREE_REFERENCES * limits.expansionRatio;
  }

  /** Takes the general entities from a document type declaration. The first of a name counts. */
  declare(doctype: string): void {
    this.#allowance += doctype.length;
    for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
      if (name === undefined || this.#declared.has(name)) continue;
      const value = (double ?? single)?.replace(CHARACTER_REFERENCE, (_all, number: string) => character(number));
      this.#declared.set(name, value?.replace(/<[^<>]*>/g, ""));
    }
  }

  expand(text: string): string {
    if (!text.includes("&")) return text;
    return text.replace(REFERENCE, (written, name: string) => this.#resolve(name) ?? written);
  }

  /** XML 1.0, 3.3.3: a line end or a tab that is written as such is a space. */
  expandAttribute(written: string): string {
    return this.expand(written.replace(/[\n\t]/g, " "));
  }

  #resolve(name: string): string | undefined {
    const simple = PREDEFINED.get(name) ?? (name.startsWith("#") ? character(name) : undefined);
    if (simple !== undefined) return simple;
    const value = this.#declared.get(name);
    if (value === undefined) return this.#fallback?.(name, this.#declared.has(name));
    this.#allowance += (this.#open.size === 0 ? this.#limits.expansionRatio : 0) - value.length - 1;
    if (this.#allowance < 0) throw limitError("expansionRatio", this.#limits);
    if (this.#open.has(name)) throw corrupt(`the XML entity "${name}" holds itself`);
    if (this.#open.size >= this.#limits.elementDepth) throw limitError("elementDepth", this.#limits);
    this.#open.add(name);
    try {
      return this.expand(value);
    } finally {
      this.#open.delete(name);
    }
  }
}

function character(reference: string): string {
  const code = reference[1] === "x" ? Number.parseInt(reference.slice(2), 16) : Number(reference.slice(1));
  return code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
}
