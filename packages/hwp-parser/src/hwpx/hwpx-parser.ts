// HWPX is OWPML (KS X 6101) in a ZIP, with a list of its parts like that of EPUB.
import { attempt, Keys, type Metadata, type Parser, QuernError } from "@quern/core";
import { baseName } from "@quern/parts/part-names";
import { openPackage } from "@quern/parts/part-package";
import { setProperty } from "@quern/properties/properties";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";
import type { XmlElement } from "@quern/toolkit/xml";
import { HangulDocument } from "../hangul-document.js";
import { child, children } from "./elements.js";
import { readHeader } from "./header.js";
import { SectionReader } from "./section.js";

const MANIFEST = "META-INF/manifest.xml";
const SECTION = /^Contents\/section\d+\.xml$/i;
const MASTER_PAGE = /^Contents\/masterpage\d+\.xml$/i;
const OBJECT = /\.ole$/i;
/** An OLE object is stored after its size. */
const OBJECT_AT = 4;
const PROPERTIES: ReadonlyMap<string | undefined, string> = new Map(
  Object.entries({
    title: "Title",
    language: "Language",
    creator: "Author",
    subject: "Subject",
    description: "Description",
    keyword: "Keywords",
    lastsaveby: "LastAuthor",
    CreatedDate: "Created",
    ModifiedDate: "LastSaved",
  }),
);

export const parseHwpx: Parser["parse"] = async (input, handler, metadata, context) => {
  const parts = await openPackage(input, context, new Map());
  const content = parts.optionalXml("Contents/content.hpf");
  readProperties(child(content, "metadata"), metadata);
  if (parts.has(MANIFEST) && asBuffer(parts.bytes(MANIFEST)).includes("encryption-data")) {
    metadata.set(Keys.encrypted, true);
    throw new QuernError(
      "ENCRYPTED",
      "it is an encrypted HWPX file, which Quern cannot open; save a copy without protection",
    );
  }
  if (context.metadataOnly) return;

  const items = new Map(
    children(child(content, "manifest"), "item").map((item) => [item.attr("id"), item.attr("href") ?? ""]),
  );
  const document = new HangulDocument(handler, context);
  const embed = (path: string | undefined): string | undefined => {
    if (!path || !parts.has(path)) return undefined;
    const [name, isObject] = [baseName(path), OBJECT.test(path)];
    const source = isObject ? () => parts.bytes(path).subarray(OBJECT_AT) : parts.part(path).source;
    document.embeds.add(path, () => ({ name, role: isObject ? "ATTACHMENT" : "INLINE", source }));
    return name;
  };
  readHeader(parts.optionalXml("Contents/header.xml"), document);
  const reader = new SectionReader(document, (id) => embed(items.get(id)));

  const spine = children(child(content, "spine"), "itemref").map((each) => items.get(each.attr("idref")) ?? "");
  const stored = parts.names.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const sections = new Set([...spine, ...stored].filter((name) => SECTION.test(name)));
  if (sections.size === 0) throw corrupt("it has no section of text");
  for (const name of [...sections, ...stored.filter((each) => MASTER_PAGE.test(each))]) {
    const paragraphs: XmlElement[] = [];
    const write = async (): Promise<void> => {
      for (const paragraph of paragraphs.splice(0)) await document.write(reader.blocks(paragraph));
    };
    await attempt(context, name, () =>
      parts.stream(
        name,
        {
          open: (_name, tag) => void (tag.local === "p" && tag.collect()),
          element: (paragraph) => void paragraphs.push(paragraph),
        },
        write,
      ),
    );
  }
  for (const name of parts.names) if (name.startsWith("BinData/")) embed(name);
  await document.end();
};

function readProperties(properties: XmlElement | undefined, metadata: Metadata): void {
  for (const property of properties?.elements() ?? []) {
    const name = PROPERTIES.get(property.local === "meta" ? property.attr("name") : property.local);
    if (name) setProperty(metadata, name, property.text);
  }
}
