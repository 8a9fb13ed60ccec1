import { corrupt } from "@quern/toolkit/bytes";

export const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

const MARKUP = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<(\/?)([^\s<>/?!]+)((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>/gs;
const ATTRIBUTE = /(?<!\s)\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const DEEPEST = 256;

interface Element {
  /** Its namespace followed by its local name. */
  readonly name: string;
  readonly start: number;
  readonly namespaces: ReadonlyMap<string, string>;
  /** It describes the document itself, and not a structure inside a property. */
  readonly isSubject: boolean;
  keepsProperty: boolean;
  lostProperty: boolean;
}

/** A packet split where a description can be added, and the `rdf:about` that its descriptions share, still escaped. */
export interface CutPacket {
  readonly before: string;
  readonly after: string;
  readonly about: string;
}

/** Removes top-level properties, whether elements or attributes. Each name is a namespace followed by a local name. */
export function cutProperties(text: string, names: ReadonlySet<string>): CutPacket {
  const cuts: (readonly [start: number, end: number])[] = [];
  const open: Element[] = [];
  let about = "";
  const textUpTo = (end: number): string =>
    [...cuts, [end, end]].map(([start], index) => text.slice(cuts[index - 1]?.[1] ?? 0, start)).join("");

  for (const { 0: tag, 1: slash, 2: written, 3: attributes = "", index } of text.matchAll(MARKUP)) {
    if (written === undefined) continue;
    if (open.length > DEEPEST) break;
    if (!slash) {
      const element = openElement(written, attributes, index, open.at(-1));
      open.push(element);
      for (const attribute of element.isSubject ? attributes.matchAll(ATTRIBUTE) : []) {
        const [whole, key = "", double, single] = attribute;
        const name = expand(key, element.namespaces);
        const start = index + 1 + written.length + attribute.index;
        if (names.has(name)) {
          cuts.push([start, start + whole.length]);
          element.lostProperty = true;
        } else if (name === `${RDF}about` || key === "about") about ||= double ?? single ?? "";
        else if (!key.startsWith("xmlns")) element.keepsProperty = true;
      }
      if (!attributes.endsWith("/")) continue;
    }
    const [element, parent] = [open.pop(), open.at(-1)];
    if (!element) break;
    if (element.name === `${RDF}RDF`) {
      if (slash) return { before: textUpTo(index), after: text.slice(index), about };
      return {
        before: `${text.slice(0, index + tag.length - 2)}>`,
        after: `</${written}>${text.slice(index + tag.length)}`,
        about,
      };
    }
    const isNamed = parent?.isSubject && names.has(element.name);
    if (parent?.isSubject) parent[isNamed ? "lostProperty" : "keepsProperty"] = true;
    if (isNamed || (element.lostProperty && !element.keepsProperty)) {
      while ((cuts.at(-1)?.[0] ?? -1) >= element.start) cuts.pop();
      cuts.push([element.start, index + tag.length]);
    }
  }
  throw corrupt("its XMP is damaged, so it cannot be changed safely");
}

function openElement(written: string, attributes: string, start: number, parent: Element | undefined): Element {
  const declared = [...attributes.matchAll(ATTRIBUTE)]
    .filter(([, key = ""]) => /^xmlns(:|$)/.test(key))
    .map(([, key = "", double, single]) => [key.slice("xmlns:".length), double ?? single ?? ""] as const);
  const namespaces =
    parent && declared.length === 0 ? parent.namespaces : new Map([...(parent?.namespaces ?? []), ...declared]);
  const isSubject = parent?.name === `${RDF}RDF`;
  return { name: expand(written, namespaces), start, namespaces, isSubject, keepsProperty: false, lostProperty: false };
}

function expand(name: string, namespaces: ReadonlyMap<string, string>): string {
  const colon = name.indexOf(":");
  return (namespaces.get(name.slice(0, Math.max(0, colon))) ?? "") + name.slice(colon + 1);
}
