import type { Metadata } from "@quern/core";
import type { XmlElement } from "@quern/toolkit/xml";
import { isoDate, setCustomProperty, setProperty, unescapeName } from "./properties.js";

/** What is needed of a package. */
interface OpcPackage {
  has(name: string): boolean;
  related(part: string, kind: string): readonly { readonly target: string }[];
  optionalXml(name: string | undefined): XmlElement | undefined;
}

/** The core, extended and custom properties (ECMA-376 part 2, 11, and part 1, 22.2 and 22.3). */
export function readOpcProperties(opc: OpcPackage, metadata: Metadata): void {
  const standard = [...propertiesOf(opc, "core", "core"), ...propertiesOf(opc, "extended", "app")];
  for (const { local, text } of standard) setProperty(metadata, local, unescapeName(text));
  for (const property of propertiesOf(opc, "custom", "custom")) {
    const [value] = property.elements();
    if (value) setCustomProperty(metadata, property.attr("name"), variantOf(value));
  }
  if (opc.related("", "origin").length > 0) metadata.set("hasSignature", true);
}

function propertiesOf(opc: OpcPackage, kind: string, usual: string): XmlElement[] {
  const stated = [...opc.related("", `${kind}-properties`), ...opc.related("", `${kind}Properties`)];
  const name = [...stated.map(({ target }) => target), `docProps/${usual}.xml`].find((each) => opc.has(each));
  return opc.optionalXml(name)?.elements() ?? [];
}

function variantOf({ local, text }: XmlElement): string | boolean | undefined {
  if (local === "bool") return /^\s*(1|true)/i.test(text);
  if (local === "filetime" || local === "date") return isoDate(text);
  return /blob|stream|storage/.test(local) ? undefined : unescapeName(text);
}
