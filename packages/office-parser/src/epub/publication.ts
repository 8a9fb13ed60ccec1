import type { Metadata, ParseContext } from "@quern/core";
import { resolvePart } from "@quern/parts/part-names";
import { optionalXml, type Parts } from "@quern/parts/parts";
import { isoDate } from "@quern/properties/properties";
import { corrupt } from "@quern/toolkit/bytes";
import type { XmlElement } from "@quern/toolkit/xml";

export const EPUB_PREFIXES: ReadonlyMap<string, string> = new Map([
  ["urn:oasis:names:tc:opendocument:xmlns:container", ""],
  ["http://www.idpf.org/2007/opf", ""],
  ["http://openebook.org/namespaces/oeb-package/1.0/", ""],
  ["http://www.w3.org/2001/04/xmlenc#", ""],
  ["http://purl.org/dc/elements/1.1/", "dc"],
  ["http://purl.org/dc/elements/1.0/", "dc"],
]);

export interface Item {
  readonly part: string;
  readonly type: string;
  readonly isNavigation: boolean;
}

/** The package document of an EPUB (EPUB 3.3, 5). */
export interface Publication {
  /** In reading order. */
  readonly spine: readonly Item[];
  readonly items: readonly Item[];
}

/** Fonts are only scrambled, which is no lock on the book. */
const FONT_OBFUSCATION = /idpf\.org\/2008\/embedding|ns\.adobe\.com\/pdf\/enc#RC/;

/** Reads the package document, and sets the book's properties from it. */
export function readPublication(parts: Parts, metadata: Metadata, context: ParseContext): Publication {
  const stated = optionalXml(parts, "META-INF/container.xml", context)?.findAll("rootfile") ?? [];
  const names = [
    ...stated.map((file) => file.attr("full-path") ?? ""),
    ...parts.names.filter((name) => /\.opf$/i.test(name)),
  ];
  const name = names.find((each) => parts.find(each));
  const root = name === undefined ? undefined : optionalXml(parts, name, context);
  if (name === undefined || !root) return guessPublication(parts, context);

  metadata.set("epub:version", root.attr("version"));
  const described = root.child("metadata");
  if (described) readProperties(described, metadata);
  const items = new Map<string | undefined, Item>();
  for (const item of root.findAll("item")) {
    const href = item.attr("href") ?? "";
    // An address may end in a fragment or a query, but some books leave the "#" of a file's name unescaped.
    const whole = resolvePart(name, href);
    items.set(item.attr("id"), {
      part: parts.find(whole) ? whole : resolvePart(name, href.replace(/[?#].*/s, "")),
      type: item.attr("media-type")?.toLowerCase() ?? "",
      isNavigation: /\bnav\b/.test(item.attr("properties") ?? ""),
    });
  }
  const spine = root.findAll("itemref").flatMap((reference) => items.get(reference.attr("idref")) ?? []);
  return spine.length > 0
    ? { spine: [...new Set(spine)], items: [...items.values()] }
    : guessPublication(parts, context);
}

/** The parts that rights management has locked. */
export function lockedParts(parts: Parts, context: ParseContext): Set<string> {
  const entries = optionalXml(parts, "META-INF/encryption.xml", context)?.findAll("EncryptedData") ?? [];
  const locked = entries.filter(
    (entry) => !FONT_OBFUSCATION.test(entry.child("EncryptionMethod")?.attr("Algorithm") ?? ""),
  );
  return new Set(locked.map((entry) => resolvePart("", entry.find("CipherReference")?.attr("URI") ?? "")));
}

function guessPublication({ names }: Parts, context: ParseContext): Publication {
  const chapters = names.filter((name) => /\.x?html?$/i.test(name));
  if (chapters.length === 0) throw corrupt("it has neither a spine nor chapters");
  context.warn("CORRUPT", "its spine is lost, so the chapters are in the order of their names");
  const spine = chapters
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .map((part) => ({ part, type: "application/xhtml+xml", isNavigation: false }));
  return { spine, items: spine };
}

function readProperties(described: XmlElement, metadata: Metadata): void {
  for (const element of described.elements()) {
    const name = element.name.toLowerCase();
    const text = element.text.replace(/\s+/g, " ").trim();
    if (name === "dc-metadata") readProperties(element, metadata);
    else if (!text) continue;
    else if (name === "dc:date") readDate(element, text, metadata);
    else if (name.startsWith("dc:")) metadata.add(name, text);
    else if (element.attr("property") === "dcterms:modified") metadata.set("dcterms:modified", isoDate(text));
    else if (element.attr("property") === "rendition:layout") metadata.set("epub:rendition:layout", text);
  }
}

/** EPUB 2 has a date for each event in a book's life. The first stands for its creation. */
function readDate(date: XmlElement, text: string, metadata: Metadata): void {
  const key = date.attr("event") === "modification" ? "dcterms:modified" : "dcterms:created";
  if (!metadata.has(key)) metadata.set(key, isoDate(text));
}
