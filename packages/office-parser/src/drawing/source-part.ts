import type { XmlElement } from "@quern/toolkit/xml";
import type { OpcPackage } from "../ooxml/opc-package.js";

/** The part that an element comes from, whose relationships its ids refer to. */
export interface SourcePart {
  readonly opc: OpcPackage;
  readonly name: string;
}

/** The address in the `a:hlinkClick` of a run's or a shape's properties. Jumps between slides have none. */
export function linkOf(properties: XmlElement | undefined, { opc, name }: SourcePart): string | undefined {
  const id = properties?.child("a:hlinkClick")?.attr("r:id");
  const relationship = id ? opc.relationships(name).get(id) : undefined;
  return relationship?.isExternal ? relationship.target : undefined;
}

/** An xsd:boolean. */
export function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

/** The first child with a local name: slides, sheets and charts each have the same shapes in their own namespace. */
export function childNamed(parent: XmlElement | undefined, local: string): XmlElement | undefined {
  return parent?.children.find((child): child is XmlElement => typeof child !== "string" && child.local === local);
}
