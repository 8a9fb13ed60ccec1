import { byteOrderMark, decode } from "@quern/toolkit/charset";
import { create } from "xmlbuilder2";
import { cutProperties, RDF } from "./xmp-writer/cut-properties.js";

/** For each property, such as `dc:title`, its new values, or null to remove it. */
export type XmpChanges = ReadonlyMap<string, readonly string[] | null>;

const NAMESPACES: ReadonlyMap<string, string> = new Map([
  ["dc", "http://purl.org/dc/elements/1.1/"],
  ["xmp", "http://ns.adobe.com/xap/1.0/"],
  ["xmpMM", "http://ns.adobe.com/xap/1.0/mm/"],
  ["xmpNote", "http://ns.adobe.com/xmp/note/"],
  ["xmpRights", "http://ns.adobe.com/xap/1.0/rights/"],
  ["pdf", "http://ns.adobe.com/pdf/1.3/"],
  ["pdfx", "http://ns.adobe.com/pdfx/1.3/"],
  ["photoshop", "http://ns.adobe.com/photoshop/1.0/"],
  ["tiff", "http://ns.adobe.com/tiff/1.0/"],
  ["exif", "http://ns.adobe.com/exif/1.0/"],
  ["exifEX", "http://cipa.jp/exif/1.0/"],
  ["Iptc4xmpCore", "http://iptc.org/std/Iptc4xmpCore/1.0/xmlns/"],
]);

/** The properties that are arrays (XMP specification, part 1, section 8, and part 2). */
const ARRAYS: readonly (readonly [RegExp, "Alt" | "Seq" | "Bag"])[] = [
  [/^(dc:(title|description|rights)|xmpRights:UsageTerms|exif:UserComment)$/, "Alt"],
  [/^dc:(creator|date)$/, "Seq"],
  [
    /^(dc:(subject|contributor|language|publisher|relation|type)|xmp:Identifier|xmpRights:Owner|photoshop:SupplementalCategories)$/,
    "Bag",
  ],
];

const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const EMPTY_PACKET =
  `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n<x:xmpmeta xmlns:x="adobe:ns:meta/">\n` +
  `<rdf:RDF xmlns:rdf="${RDF}">\n</rdf:RDF>\n</x:xmpmeta>\n<?xpacket end="w"?>`;

/** The values as the property can hold them: one, unless it is a list, and with only the characters that XML has. */
export function xmpValues(property: string, values: readonly string[]): string[] {
  const legal = values.map((value) => value.replace(NOT_IN_XML, "\ufffd"));
  return (arrayOf(property) ?? "Alt") === "Alt" ? [legal.join("; ")] : legal;
}

/**
 * The packet in UTF-8 with these changes, or a new packet. The named properties are cut out and their new values
 * are added in a description of their own, so all else stays as it was written. Throws CORRUPT if there is no RDF.
 */
export function updateXmp(packet: Uint8Array | undefined, changes: XmpChanges): Uint8Array {
  const names = new Set([...changes.keys()].map((property) => namespaceOf(property) + property.split(":")[1]));
  const { before, after, about } = cutProperties(textOf(packet), names);
  return Buffer.from(before + describe(changes, about) + after);
}

function textOf(packet: Uint8Array | undefined): string {
  if (!packet?.includes("<".charCodeAt(0))) return EMPTY_PACKET;
  const wide = packet[0] === 0 ? "UTF-16BE" : packet[1] === 0 ? "UTF-16LE" : "UTF-8";
  return decode(packet, byteOrderMark(packet)?.charset ?? wide);
}

function describe(changes: XmpChanges, about: string): string {
  const description = create().ele(RDF, "rdf:Description").att(RDF, "rdf:about", about);
  for (const [property, given] of changes) {
    if (!given) continue;
    const array = arrayOf(property);
    const element = description.ele(namespaceOf(property), property);
    const list = array && element.ele(RDF, `rdf:${array}`);
    for (const value of xmpValues(property, given)) {
      const item = list?.ele(RDF, "rdf:li") ?? element;
      if (array === "Alt") item.att("xml:lang", "x-default");
      // xmlbuilder2 leaves anything that looks like an entity as it is, so these are escaped here.
      item.txt(value.replaceAll("&", "&amp;").replaceAll("\r", "&#13;"));
    }
  }
  return description.node.hasChildNodes() ? description.end({ headless: true }) : "";
}

function arrayOf(property: string): "Alt" | "Seq" | "Bag" | undefined {
  return ARRAYS.find(([pattern]) => pattern.test(property))?.[1];
}

function namespaceOf(property: string): string {
  const namespace = NAMESPACES.get(property.split(":", 1)[0] ?? "");
  if (!namespace) throw new TypeError(`${property} is not in a known XMP schema`);
  return namespace;
}
