import type { Metadata } from "@quern/core";
import { isoDate, setCustomProperty, setProperty } from "@quern/properties/properties";
import type { XmlElement } from "@quern/toolkit/xml";

/** In OpenDocument `dc:creator` is the last author, and `dc:date` the time of the last change. */
const PROPERTIES = new Map(
  Object.entries({
    "dc:title": "Title",
    "dc:subject": "Subject",
    "dc:description": "Description",
    "dc:language": "Language",
    "dc:creator": "LastAuthor",
    "dc:date": "Modified",
    "meta:initial-creator": "Author",
    "meta:creation-date": "Created",
    "meta:print-date": "LastPrinted",
  }),
);
const OWN_KEYS = new Map(
  Object.entries({
    "meta:generator": "generator",
    "meta:editing-cycles": "editing-cycles",
    "meta:editing-duration": "Edit-Time",
  }),
);

/** The children of `office:meta` (ODF 1.3 part 3, 4.3). */
export function readOdfProperties(meta: XmlElement, metadata: Metadata): void {
  for (const element of meta.elements()) {
    const { name, text } = element;
    const key = OWN_KEYS.get(name);
    if (key) metadata.set(key, text.trim() || undefined);
    else if (name === "meta:document-statistic") readStatistics(element, metadata);
    else if (name === "meta:user-defined") {
      const isDate = element.attr("meta:value-type") === "date";
      setCustomProperty(metadata, element.attr("meta:name"), isDate ? isoDate(text) : text);
    } else setProperty(metadata, PROPERTIES.get(name) ?? "", text);
  }
  const keywords = meta.findAll("meta:keyword").map(({ text }) => text.trim());
  setProperty(metadata, "Keywords", keywords.filter(Boolean).join(", "));
  if (!metadata.has("dc:creator")) setProperty(metadata, "Author", metadata.get("meta:last-author"));
}

function readStatistics(statistics: XmlElement, metadata: Metadata): void {
  for (const { name, value } of statistics.attributes()) {
    if (/^meta:[a-z-]+-count$/.test(name)) metadata.set(name, value);
    if (name === "meta:page-count") metadata.set("xmpTPg:NPages", value);
  }
}
