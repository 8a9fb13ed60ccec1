// The document's metadata (14.3), under Tika's keys.

import { attempt, Keys, Metadata } from "@quern/core";
import { readXmp } from "@quern/xmp/xmp";
import { countMarkup, type Host } from "../host.js";
import { describePermissions } from "../security/permissions.js";
import { latin1 } from "../syntax/characters.js";
import { type Dict, EMPTY_DICT } from "../syntax/objects.js";
import { dateAt, textAt, textOf } from "../syntax/text-string.js";
import { CUSTOM_PREFIX, holdsDate, INFO_ENTRIES } from "./info-entries.js";
import { pageLabels } from "./page-labels.js";
import type { PdfDocument } from "./pdf-document.js";

export function readProperties(document: PdfDocument, metadata: Metadata): void {
  const { store, catalog, pages, permissions } = document;
  const { host } = store;
  const packet = attempt(host, "XMP metadata", () => {
    const stream = catalog.stream("Metadata");
    return stream && countMarkup(store.decode(stream), host);
  });
  const info = attempt(host, "document information", () => store.trailer.dict("Info"));
  const found = describedBy(packet, info ?? EMPTY_DICT, host);
  attempt(host, "catalog", () => readCatalog(document, found));
  // Keys that the container of this file has set give way to the file's own.
  for (const [key, values] of found) metadata.set(key, values);
  metadata.set(Keys.pageCount, pages.count);
  metadata.set(
    "pdf:pageLabels",
    attempt(host, "page labels", () => pageLabels(catalog, pages.count)),
  );
  describePermissions(permissions, metadata);
}

/** What an XMP packet and an information dictionary say. Where they differ, XMP counts. */
export function describedBy(packet: Uint8Array | undefined, info: Dict, host: Host): Metadata {
  const found = new Metadata();
  if (packet?.length) attempt(host, "XMP metadata", () => readXmp(packet, found));
  attempt(host, "document information", () => readInfo(info, found));
  return found;
}

function readInfo(info: Dict, metadata: Metadata): void {
  for (const name of info.entries.keys()) {
    const entry = INFO_ENTRIES.find((each) => each.name === name);
    const value = info.get(name);
    const isPlain = typeof value === "number" || typeof value === "boolean";
    const text = isPlain ? String(value) : entry && holdsDate(entry) ? dateAt(info, name) : textAt(info, name);
    metadata.set(entry?.own ?? CUSTOM_PREFIX + textOf(name), text);
    if (entry?.general && !metadata.has(entry.general)) metadata.set(entry.general, text);
  }
  if (metadata.has(Keys.subject)) return;
  // As in Tika, dc:subject gathers the keywords and the subject.
  for (const text of new Set([textAt(info, "Keywords"), textAt(info, "Subject")])) metadata.add(Keys.subject, text);
}

function readCatalog({ catalog, headerVersion, store }: PdfDocument, metadata: Metadata): void {
  const versions = [headerVersion, catalog.name("Version")].filter((version) => /^\d\.\d$/.test(version ?? ""));
  const version = versions.sort().at(-1);
  metadata.set("pdf:PDFVersion", version);
  if (version && !metadata.has("dc:format")) metadata.set("dc:format", `application/pdf; version=${version}`);
  const extension = catalog.dict("Extensions")?.dict("ADBE");
  const level = extension?.number("ExtensionLevel");
  if (level)
    metadata.set("pdf:PDFExtensionVersion", `${extension?.name("BaseVersion")} Adobe Extension Level ${level}`);
  const part = metadata.get("pdfaid:part");
  if (part) metadata.set("pdfa:PDFVersion", `A-${part}${metadata.get("pdfaid:conformance")?.toLowerCase() ?? ""}`);
  if (!metadata.has(Keys.language)) metadata.set(Keys.language, textAt(catalog, "Lang"));

  const form = catalog.dict("AcroForm");
  metadata
    .set("pdf:hasXMP", catalog.has("Metadata"))
    .set("pdf:hasXFA", form?.has("XFA") ?? false)
    .set("pdf:hasAcroFormFields", (form?.items("Fields").length ?? 0) > 0)
    .set("pdf:hasCollection", catalog.has("Collection"))
    .set("pdf:hasMarkedContent", catalog.has("StructTreeRoot"));
  // A linearised file starts with two sections (Annex F).
  const isLinearised = latin1(store.file.read(0, 1024)).includes("/Linearized");
  if (store.xref)
    metadata.set("pdf:incrementalUpdateCount", Math.max(0, store.xref.sectionCount - (isLinearised ? 2 : 1)));
}
