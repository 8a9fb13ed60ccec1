import type { XmlAttribute } from "./contracts.js";
import type { Scope } from "./scope.js";
import { AMPERSAND, APOSTROPHE, EQUALS, QUOTE, SPACE, type Window } from "./window.js";

// Attributes stay unread in the tag's bytes, from `start` to `end`, until one is asked for. The tokeniser has checked them.

export function findAttribute(
  window: Window,
  scope: Scope,
  start: number,
  end: number,
  name: string,
): string | undefined {
  if (!scope.keepsNames) return findRenamed(window, scope, start, end, name);
  const { bytes } = window;
  for (let at = start; at < end; at++) {
    if ((bytes[at] as number) <= SPACE) continue;
    let matched = 0;
    while (matched < name.length && bytes[at + matched] === name.charCodeAt(matched)) matched++;
    at += matched;
    let byte = bytes[at] as number;
    if (byte >= 0x80) return findRenamed(window, scope, start, end, name);
    const isWanted = matched === name.length && (byte === EQUALS || byte <= SPACE);
    while (byte !== QUOTE && byte !== APOSTROPHE && at < end) byte = bytes[++at] as number;
    if (isWanted) return valueAt(window, at);
    for (at++; at < end && bytes[at] !== byte; ) at++;
  }
  return undefined;
}

function findRenamed(window: Window, scope: Scope, start: number, end: number, name: string): string | undefined {
  let value: string | undefined;
  eachAttribute(window, start, end, (written, quoteAt) => {
    if (value === undefined && scope.resolveAttribute(written).name === name) value = valueAt(window, quoteAt);
  });
  return value;
}

export function listAttributes(window: Window, scope: Scope, start: number, end: number): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  eachAttribute(window, start, end, (written, quoteAt) => {
    if (!isDeclaration(written))
      attributes.push({ ...scope.resolveAttribute(written), value: valueAt(window, quoteAt) });
  });
  return attributes;
}

/** The scope inside a tag that may declare namespaces. */
export function declareNamespaces(window: Window, outer: Scope, start: number, end: number): Scope {
  const scope = outer.inner();
  eachAttribute(window, start, end, (written, quoteAt) => {
    if (isDeclaration(written)) scope.declare(written.slice("xmlns:".length), valueAt(window, quoteAt));
  });
  return scope;
}

function isDeclaration(written: string): boolean {
  return written === "xmlns" || written.startsWith("xmlns:");
}

function eachAttribute(
  window: Window,
  start: number,
  end: number,
  visit: (name: string, quoteAt: number) => void,
): void {
  const { bytes, latin1 } = window;
  for (let at = start; at < end; at++) {
    if ((bytes[at] as number) <= SPACE) continue;
    const nameStart = at;
    let seen = 0;
    for (; (bytes[at] as number) > SPACE && bytes[at] !== EQUALS; at++) seen |= bytes[at] as number;
    const name = seen < 0x80 ? latin1.slice(nameStart, at) : window.decode(nameStart, at);
    while (at < end && bytes[at] !== QUOTE && bytes[at] !== APOSTROPHE) at++;
    visit(name, at);
    at = latin1.indexOf(latin1.charAt(at), at + 1);
  }
}

function valueAt(window: Window, quoteAt: number): string {
  const { bytes } = window;
  const quote = bytes[quoteAt];
  let end = quoteAt + 1;
  let isPlain = true;
  for (let byte = bytes[end] as number; byte !== quote; byte = bytes[++end] as number) {
    if (byte >= 0x80 || byte < SPACE || byte === AMPERSAND) isPlain = false;
  }
  return isPlain ? window.latin1.slice(quoteAt + 1, end) : window.attributeValue(quoteAt + 1, end);
}
