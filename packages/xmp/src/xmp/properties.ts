// The RDF of an XMP packet (ISO 16684-1, section 7), flattened.
import { asBuffer } from "@quern/toolkit/bytes";
import { readXml, type XmlElement } from "@quern/toolkit/xml";

/** Values by name, such as `dc:title`. A field of a structure has a path, such as `xmpMM:History/stEvt:action`. */
export type XmpProperties = Map<string, string[]>;

const PREFIXES: ReadonlyMap<string, string> = new Map([
  ["http://www.w3.org/1999/02/22-rdf-syntax-ns#", "rdf"],
  ["http://purl.org/dc/elements/1.1/", "dc"],
  ["http://ns.adobe.com/xap/1.0/", "xmp"],
  ["http://ns.adobe.com/xap/1.0/mm/", "xmpMM"],
  ["http://ns.adobe.com/xap/1.0/rights/", "xmpRights"],
  ["http://ns.adobe.com/xap/1.0/sType/ResourceEvent#", "stEvt"],
  ["http://ns.adobe.com/xap/1.0/sType/ResourceRef#", "stRef"],
  ["http://ns.adobe.com/xmp/1.0/DynamicMedia/", "xmpDM"],
  ["http://ns.adobe.com/pdf/1.3/", "pdf"],
  ["http://ns.adobe.com/photoshop/1.0/", "photoshop"],
  ["http://ns.adobe.com/tiff/1.0/", "tiff"],
  ["http://ns.adobe.com/exif/1.0/", "exif"],
  ["http://iptc.org/std/Iptc4xmpCore/1.0/xmlns/", "Iptc4xmpCore"],
  ["http://www.aiim.org/pdfa/ns/id/", "pdfaid"],
  ["http://www.aiim.org/pdfua/ns/id/", "pdfuaid"],
  ["http://www.npes.org/pdfx/ns/id/", "pdfxid"],
  ["http://www.npes.org/pdfvt/ns/id/", "pdfvtid"],
]);
const CONTAINERS: ReadonlySet<string> = new Set(["rdf:Alt", "rdf:Bag", "rdf:Seq"]);
const END_OF_RDF = /^[\s\S]*<\/(?:\w+:)?(?:xmpmeta|xapmeta)\s*>/;

/** Damage is thrown as CORRUPT, and `properties` then holds what came before it. */
export function parseXmp(packet: Uint8Array | string, properties: XmpProperties = new Map()): XmpProperties {
  readXml(
    typeof packet === "string" ? packet : withoutPadding(packet),
    {
      open: (name, tag) => name === "rdf:Description" && tag.collect(),
      element: (description) => readFields(description, "", properties),
    },
    { prefixes: PREFIXES },
  );
  return properties;
}

/** Containers pad a packet with zeros, and editing in place leaves parts of the old one behind it. */
function withoutPadding(packet: Uint8Array): Uint8Array {
  const text = asBuffer(packet).toString("latin1");
  const end = END_OF_RDF.exec(text)?.[0].length;
  if (end !== undefined) return packet.subarray(text.indexOf("<"), end);
  const isUtf16 = text.slice(0, 4).includes("\0");
  return isUtf16 ? packet : packet.subarray(0, text.lastIndexOf(">") + 1);
}

function readFields(structure: XmlElement, path: string, properties: XmpProperties): void {
  for (const { name, value } of structure.attributes()) {
    if (name.includes(":") && !/^(?:rdf|xml):/.test(name)) add(properties, path + name, value);
  }
  for (const field of structure.elements()) {
    if (field.name === "rdf:Description") readFields(field, path, properties);
    else readValue(field, field.name === "rdf:value" ? path.slice(0, -1) : path + field.name, properties);
  }
}

function readValue(element: XmlElement, name: string, properties: XmpProperties): void {
  const children = element.elements();
  const container = children.find((child) => CONTAINERS.has(child.name));
  if (container) {
    const isDefault = (item: XmlElement): number => Number(item.attr("xml:lang") === "x-default");
    const items = container.elements("rdf:li").sort((a, b) => isDefault(b) - isDefault(a));
    for (const item of items) readValue(item, name, properties);
    return;
  }
  if (children.length === 0) add(properties, name, element.attr("rdf:resource") ?? element.text);
  readFields(element, `${name}/`, properties);
}

function add(properties: XmpProperties, name: string, written: string): void {
  const value = decodePdfString(written.trim());
  if (value === "") return;
  const values = properties.get(name);
  if (values) values.push(value);
  else properties.set(name, [value]);
}

/** Some versions of Ghostscript copy a UTF-16 string of the PDF into the packet with its octal escapes. */
function decodePdfString(value: string): string {
  if (!value.startsWith("\\376\\377")) return value;
  const bytes = value.replace(/\\([0-7]{3}|.)/g, (_, escaped: string) =>
    escaped.length === 3 ? String.fromCharCode(Number.parseInt(escaped, 8)) : escaped,
  );
  return Buffer.from(bytes.slice(2, bytes.length & ~1), "latin1")
    .swap16()
    .toString("utf16le");
}
