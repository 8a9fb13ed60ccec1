import type { Metadata, MetadataValue } from "@quern/core";
import type { XmlElement } from "@quern/toolkit/xml";

/** Tika's keys for each document property, under the name that Word 2003 XML or OOXML gives it, in lower case. */
const KEYS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    title: "dc:title",
    subject: "dc:subject cp:subject",
    "author creator": "dc:creator",
    keywords: "dc:subject meta:keyword",
    description: "dc:description",
    comments: "dc:description w:Comments",
    identifier: "dc:identifier",
    language: "dc:language",
    "lastauthor lastmodifiedby": "meta:last-author",
    created: "dcterms:created",
    "lastsaved modified": "dcterms:modified",
    lastprinted: "meta:print-date",
    revision: "cp:revision",
    version: "cp:version",
    category: "cp:category",
    contentstatus: "cp:contentStatus",
    application: "extended-properties:Application",
    appversion: "extended-properties:AppVersion",
    template: "extended-properties:Template",
    company: "extended-properties:Company dc:publisher",
    manager: "extended-properties:Manager",
    totaltime: "extended-properties:TotalTime",
    docsecurity: "extended-properties:DocSecurity",
    presentationformat: "extended-properties:PresentationFormat",
    notes: "extended-properties:Notes",
    hiddenslides: "extended-properties:HiddenSlides",
    pages: "meta:page-count xmpTPg:NPages",
    slides: "meta:slide-count xmpTPg:NPages",
    paragraphs: "meta:paragraph-count",
    lines: "meta:line-count",
    words: "meta:word-count",
    characters: "meta:character-count",
    characterswithspaces: "meta:character-count-with-spaces",
  }).flatMap(([names, keys]) => names.split(" ").map((name) => [name, keys.split(" ")] as const)),
);

const PEOPLE = new Set(["author", "creator", "manager"]);
const DATES = new Set(["created", "lastsaved", "modified", "lastprinted"]);
/** Writers put 0 in these when they have not counted. */
const COUNT = /^(meta:.*-count|xmpTPg:|extended-properties:(TotalTime|Notes|HiddenSlides))/;
/** Looking for repeats among more would take quadratic time. */
const VALUES_COMPARED = 256;
const SECURITY: ReadonlyMap<number, string> = new Map([
  [0, "None"],
  [1, "PasswordProtected"],
  [2, "ReadOnlyRecommended"],
  [4, "ReadOnlyEnforced"],
  [8, "LockedForAnnotations"],
]);
const ISO_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?/;

/** Records one standard property. An unknown name, and an empty value, are passed over. */
export function setProperty(metadata: Metadata, name: string, given: MetadataValue | undefined): void {
  const property = name.toLowerCase();
  const value = DATES.has(property) && typeof given === "string" ? isoDate(given) : given;
  if (value === undefined) return;
  const text = value instanceof Date ? isoDate(value.toISOString()) : String(value).trim();
  const values = (PEOPLE.has(property) ? text?.split(";").map((each) => each.trim()) : [text]) ?? [];
  for (const key of KEYS.get(property) ?? []) {
    for (const each of values) {
      const known = metadata.getAll(key);
      const isRepeat = each !== undefined && known.length < VALUES_COMPARED && known.includes(each);
      if (!each || isRepeat || (each === "0" && COUNT.test(key))) continue;
      if (DATES.has(property)) metadata.set(key, each);
      else metadata.add(key, each);
    }
  }
  if (property === "docsecurity") metadata.set("extended-properties:DocSecurityString", SECURITY.get(Number(text)));
}

export function setCustomProperty(
  metadata: Metadata,
  name: string | undefined,
  value: MetadataValue | undefined,
): void {
  if (name && value !== "") metadata.addFromDocument(`custom:${name}`, value);
}

/** To the second, and in UTC if it has a zone. Undefined for the years that stand for "never". */
export function isoDate(written: string): string | undefined {
  const text = written.trim();
  if (/^(0{1,4}|0001|160[01])-/.test(text)) return undefined;
  const local = ISO_DATE.exec(text)?.[0];
  if (!local) return isoOfLooseDate(text);
  const zone = /(Z|[+-]\d\d:?\d\d)$/.exec(text)?.[0];
  const time = zone ? Date.parse(local + zone) : Number.NaN;
  return Number.isNaN(time) ? local : `${new Date(time).toISOString().slice(0, -5)}Z`;
}

/** Scripts write dates as their language prints them. One that has no zone, or is not understood, stays as it is. */
function isoOfLooseDate(text: string): string {
  const time = /\d:\d\d.*(GMT|UTC|[+-]\d\d:?\d\d\b)/.test(text.slice(0, 80)) ? Date.parse(text) : Number.NaN;
  return Number.isNaN(time) ? text : `${new Date(time).toISOString().slice(0, -5)}Z`;
}

/** `o:DocumentProperties` or `o:CustomDocumentProperties` of Word 2003 XML and SpreadsheetML. */
export function readXmlProperties(properties: XmlElement, metadata: Metadata): void {
  for (const property of properties.elements()) {
    const { local, text } = property;
    if (properties.local !== "CustomDocumentProperties") {
      setProperty(metadata, local, text);
      // Tika has it under cp:version, but it is the program's.
      if (local === "Version") setProperty(metadata, "AppVersion", text);
      continue;
    }
    const type = property.attributes().find((attribute) => attribute.local === "dt")?.value;
    const value = type === "boolean" ? text === "1" : type?.startsWith("dateTime") ? isoDate(text) : text;
    setCustomProperty(metadata, unescapeName(local), value);
  }
}

/** ST_Xstring: `_x0020_` is a space. */
export function unescapeName(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_all, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
