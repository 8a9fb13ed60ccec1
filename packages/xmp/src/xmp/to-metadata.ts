import type { Metadata } from "@quern/core";
import { parseXmp, type XmpProperties } from "./properties.js";

/** Simple properties of these schemas keep their names as keys. */
const KEPT_SCHEMAS =
  /^(?:dc|xmp|xmpMM|xmpRights|xmpDM|photoshop|tiff|exif|Iptc4xmpCore|pdfaid|pdfuaid|pdfxid|pdfvtid):[^/]+$/;
/** Digests and lists of other files, which can run to megabytes and say nothing of this one. */
const NOISE = /:(?:NativeDigest|DocumentAncestors|LegacyIPTCDigest|Thumbnails)$/;

/** Keys that take a property under another name. Of several for one key, the first that is present counts. */
const ALIASES: readonly (readonly [key: string, property: string])[] = [
  ["dcterms:created", "xmp:CreateDate"],
  ["dcterms:created", "photoshop:DateCreated"],
  ["dcterms:modified", "xmp:ModifyDate"],
  ["dc:title", "pdf:Title"],
  ["dc:title", "xmp:Title"],
  ["dc:creator", "pdf:Author"],
  ["dc:creator", "xmp:Author"],
  ["pdf:producer", "pdf:Producer"],
  ["meta:keyword", "pdf:Keywords"],
  ["xmpMM:DerivedFrom:DocumentID", "xmpMM:DerivedFrom/stRef:documentID"],
  ["xmpMM:DerivedFrom:InstanceID", "xmpMM:DerivedFrom/stRef:instanceID"],
  ["xmpMM:History:Action", "xmpMM:History/stEvt:action"],
  ["xmpMM:History:InstanceID", "xmpMM:History/stEvt:instanceID"],
  ["xmpMM:History:SoftwareAgent", "xmpMM:History/stEvt:softwareAgent"],
  ["xmpMM:History:When", "xmpMM:History/stEvt:when"],
];

const DATE_KEY = /^dcterms:|date|:When$/i;
const ZONED_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)$/;
const COORDINATE = /^(\d+),(\d+(?:\.\d+)?)(?:,(\d+(?:\.\d+)?))?([NSEW])$/;

/**
 * Sets the properties of an XMP packet under Tika's keys. A key that already has a value keeps it, so read the
 * more trusted source first. Damage is thrown as CORRUPT, after what came before it has been set.
 */
export function readXmp(packet: Uint8Array | string, metadata: Metadata): void {
  const properties: XmpProperties = new Map();
  try {
    parseXmp(packet, properties);
  } finally {
    const fill = (key: string, values: readonly string[] = []): void => {
      if (metadata.has(key)) return;
      // The lists of a history run side by side, so their repeats mean something.
      const kept = key.startsWith("xmpMM:History") ? values : [...new Set(values)];
      metadata.addFromDocument(key, DATE_KEY.test(key) ? kept.map(inUtc) : kept);
    };
    for (const [name, values] of properties) if (KEPT_SCHEMAS.test(name) && !NOISE.test(name)) fill(name, values);
    for (const [key, property] of ALIASES) fill(key, properties.get(property));
    fill("geo:lat", properties.get("exif:GPSLatitude")?.flatMap(inDegrees));
    fill("geo:long", properties.get("exif:GPSLongitude")?.flatMap(inDegrees));
  }
}

function inUtc(value: string): string {
  const time = ZONED_TIME.test(value) ? Date.parse(value) : Number.NaN;
  return Number.isNaN(time) ? value : new Date(time).toISOString().replace(".000Z", "Z");
}

/** "DDD,MM,SSk" or "DDD,MM.mmk", where k is the side of the globe. */
function inDegrees(value: string): string[] {
  const [, degrees, minutes, seconds = 0, side] = COORDINATE.exec(value) ?? [];
  if (!side) return [];
  const angle = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return [String(Number((side === "S" || side === "W" ? -angle : angle).toFixed(6)))];
}
