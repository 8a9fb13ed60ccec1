import { type AttributeSource, findAttribute, listAttributes } from "./attributes.js";
import type { XmlAttribute } from "./contracts.js";
import type { ResolvedName, Scope } from "./scope.js";

export type XmlNode = XmlElement | string;

/** Past these sizes a search is remembered: any number of places can ask one style for the same thing. */
const [LONG_TAG, MANY_CHILDREN] = [512, 64];
const foundAttributes = new WeakMap<XmlElement, Map<string, string | undefined>>();
const foundChildren = new WeakMap<XmlElement, Map<string, XmlElement | undefined>>();

function remembered<T>(
  found: WeakMap<XmlElement, Map<string, T | undefined>>,
  element: XmlElement,
  name: string,
  search: (this: XmlElement, name: string) => T | undefined,
): T | undefined {
  const byName = found.get(element) ?? new Map<string, T | undefined>();
  if (!byName.has(name)) found.set(element, byName.set(name, search.call(element, name)));
  return byName.get(name);
}

/** An element of a small tree. Names are those that the reader reports. */
export class XmlElement {
  // Fields are only declared, so that each is stored once: a document makes millions of these.
  declare readonly name: string;
  /** Elements and text in document order. */
  declare readonly children: readonly XmlNode[];
  declare private readonly resolved: ResolvedName;
  declare private readonly source: AttributeSource;
  declare private readonly scope: Scope;
  declare private readonly start: number;
  declare private readonly end: number;

  /** @internal */
  constructor(
    resolved: ResolvedName,
    children: readonly XmlNode[],
    source: AttributeSource,
    scope: Scope,
    start: number,
    end: number,
  ) {
    this.name = resolved.name;
    this.children = children;
    this.resolved = resolved;
    this.source = source;
    this.scope = scope;
    this.start = start;
    this.end = end;
  }

  get local(): string {
    return this.resolved.local;
  }

  get uri(): string {
    return this.resolved.uri;
  }

  attr(name: string): string | undefined {
    return this.end - this.start > LONG_TAG
      ? remembered(foundAttributes, this, name, this.searchTag)
      : this.searchTag(name);
  }

  private searchTag(name: string): string | undefined {
    return findAttribute(this.source, this.scope, this.start, this.end, name);
  }

  /** All but the namespace declarations. */
  attributes(): XmlAttribute[] {
    return listAttributes(this.source, this.scope, this.start, this.end);
  }

  /** The first child of that name. */
  child(name: string): XmlElement | undefined {
    return this.children.length > MANY_CHILDREN
      ? remembered(foundChildren, this, name, this.searchChildren)
      : this.searchChildren(name);
  }

  private searchChildren(name: string): XmlElement | undefined {
    for (const child of this.children) if (typeof child !== "string" && child.name === name) return child;
    return undefined;
  }

  /** The child elements: all, or those of one name. */
  elements(name?: string): XmlElement[] {
    const found: XmlElement[] = [];
    for (const child of this.children) {
      if (typeof child !== "string" && (name === undefined || child.name === name)) found.push(child);
    }
    return found;
  }

  /** The first descendant of that name. */
  find(name: string): XmlElement | undefined {
    for (const child of this.children) {
      const found = typeof child === "string" ? undefined : child.name === name ? child : child.find(name);
      if (found) return found;
    }
    return undefined;
  }

  /** The descendants of that name, without those inside another. */
  findAll(name: string): XmlElement[] {
    return this.gather(name, []);
  }

  private gather(name: string, found: XmlElement[]): XmlElement[] {
    for (const child of this.children) {
      if (typeof child === "string") continue;
      if (child.name === name) found.push(child);
      else child.gather(name, found);
    }
    return found;
  }

  /** All the text inside. */
  get text(): string {
    let text = "";
    for (const child of this.children) text += typeof child === "string" ? child : child.text;
    return text;
  }
}
