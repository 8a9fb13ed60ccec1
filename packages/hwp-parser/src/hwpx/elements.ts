import type { XmlElement } from "@quern/toolkit/xml";

// OWPML has had several namespaces, so its elements are known by their local names.

export function children(parent: XmlElement | undefined, local: string): XmlElement[] {
  return parent?.elements().filter((each) => each.local === local) ?? [];
}

/** The element at the end of a path of names. */
export function child(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((element, local) => element?.elements().find((each) => each.local === local), parent);
}

export function integer(element: XmlElement | undefined, name: string, otherwise = 0): number {
  const value = Number.parseInt(element?.attr(name) ?? "", 10);
  return value >= 0 && value < 2 ** 32 ? value : otherwise;
}
