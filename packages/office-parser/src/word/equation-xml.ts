import type { Inline } from "@quern/flow/blocks";
import { ifReadable } from "@quern/parts/readable";
import { parseXml } from "@quern/toolkit/xml";
import { OOXML_PREFIXES } from "../ooxml/namespaces.js";
import { readOmml } from "../ooxml/omml.js";

/** In its older formats Word saves an equation as a picture, which keeps the equation in a small XML document. */
export function equationOfXml(xml: Uint8Array | string | undefined): Inline | undefined {
  const root = xml?.length ? ifReadable(() => parseXml(xml, { prefixes: OOXML_PREFIXES })) : undefined;
  const math = root?.find("m:oMath");
  return math && { kind: "math", equation: readOmml(math), isDisplayed: false };
}
