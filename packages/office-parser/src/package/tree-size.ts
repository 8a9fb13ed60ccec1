import type { XmlNode } from "@quern/toolkit/xml";

/** About what the two tags of an element take. */
const TAG_BYTES = 32;

/** For counting, where any number of places can have one tree read again. */
export function sizeOf(node: XmlNode): number {
  return typeof node === "string" ? node.length : node.children.reduce((sum, child) => sum + sizeOf(child), TAG_BYTES);
}
