import type { XmlAttribute } from "./contracts.js";
import type { Entities } from "./entities.js";
import type { Scope } from "./scope.js";
import { AMPERSAND, APOSTROPHE, EQUALS, QUOTE, SPACE, type Window } from "./window.js";

// Attributes stay unread in the tag's bytes, from `start` to `end`, until one is asked for. The tokeniser has checked them.

/** The attributes of one tag that sax has taken apart. Here `start`, `end` and a value's place count attributes. */
export class ParsedAttributes {
  readonly names: readonly string[];

  constructor(
    private readonly written: Readonly<Record<string, string>>,
    private readonly entities: Entities,
  ) {
    this.names = Object.keys(written);
  }

  get mayDeclare(): boolean {
    return this.names.some(isDeclaration);
  }

  valueAt(index: number): string {
    return this.entities.expandAttribute(this.written[this.names[index] ?? ""] ?? "");
  }
}

export type AttributeSource = Window | ParsedAttributes;

export function findAttribute(
  source: AttributeSource,
  scope: Scope,
  start: number,
  end: number,
  name: string,
): string | undefined {
  if (!scope.keepsNames || source instanceof ParsedAttributes) return findRenamed(source, scope, start, end, name);
  const { bytes } = source;
  for (let at = start; at < end; at++) {
    if ((bytes[at] as number) <= SPACE) continue;
    let matched = 0;
    while (matched < name.length && bytes[at + matched] === name.charCodeAt(matched)) matched++;
    at += matched;
    let byte = bytes[at] as number;
    if (byte >= 0x80) return findRenamed(source, scope, start, end, name);
    const isWanted = matched === name.length && (byte === EQUALS || byte <= SPACE);
    while (byte !== QUOTE && byte !== APOSTROPHE && at < end) byte = bytes[++at] as number;
    if (isWanted) return valueAt(source, at);
    for (at++; at < end && bytes[at] !== byte; ) at++;
  }
  return undefined;
}

function findRenamed(
  source: AttributeSource,
  scope: Scope,
  start: number,
  end: number,
  name: string,
): string | undefined {
  let value: string | undefined;
  eachAttribute(source, start, end, (written, quoteAt) => {
    if (value === undefined && scope.resolveAttribute(written).name === name) value = valueAt(source, quoteAt);
  });
  return value;
}

export function listAttributes(source: AttributeSource, scope: Scope, start: number, end: number): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  eachAttribute(source, start, end, (written, quoteAt) => {
    if (!isDeclaration(written))
      attributes.push({ ...scope.resolveAttribute(written), value: valueAt(source, quoteAt) });
  });
  return attributes;
}

/** The scope inside a tag that may declare namespaces. */
export function declareNamespaces(source: AttributeSource, outer: Scope, start: number, end: number): Scope {
  const scope = outer.inner();
  eachAttribute(source, start, end, (written, quoteAt) => {
    if (isDeclaration(written)) scope.declare(written.slice("xmlns:".length), valueAt(source, quoteAt));
  });
  return scope;
}

function isDeclaration(written: string): boolean {
  return written === "xmlns" || written.startsWith("xmlns:");
}

function eachAttribute(
  source: AttributeSource,
  start: number,
  end: number,
  visit: (name: string, quoteAt: number) => void,
): void {
  if (source instanceof ParsedAttributes) {
    source.names.forEach(visit);
    return;
  }
  const { bytes, latin1 } = source;
  for (let at = start; at < end; at++) {
    if ((bytes[at] as number) <= SPACE) continue;
    const nameStart = at;
    let seen = 0;
    for (; (bytes[at] as number) > SPACE && bytes[at] !== EQUALS; at++) seen |= bytes[at] as number;
    const name = seen < 0x80 ? latin1.slice(nameStart, at) : source.decode(nameStart, at);
    while (at < end && bytes[at] !== QUOTE && bytes[at] !== APOSTROPHE) at++;
    visit(name, at);
    at = latin1.indexOf(latin1.charAt(at), at + 1);
  }
}

function valueAt(source: AttributeSource, quoteAt: number): string {
  if (source instanceof ParsedAttributes) return source.valueAt(quoteAt);
  const { bytes } = source;
  const quote = bytes[quoteAt];
  let end = quoteAt + 1;
  let isPlain = true;
  for (let byte = bytes[end] as number; byte !== quote; byte = bytes[++end] as number) {
    if (byte >= 0x80 || byte < SPACE || byte === AMPERSAND) isPlain = false;
  }
  return isPlain ? source.latin1.slice(quoteAt + 1, end) : source.attributeValue(quoteAt + 1, end);
}
