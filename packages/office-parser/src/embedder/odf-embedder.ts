import { type Embedder, Metadata } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { parseXml, type XmlElement, type XmlOptions } from "@quern/toolkit/xml";
import { ODF_PREFIXES } from "../odf/namespaces.js";
import { readOdfProperties } from "../odf/odf-properties.js";
import { encryptedError, PackageFile } from "./package-file.js";
import type { Field, PropertyStore } from "./property-store.js";
import { fitValues, fullDate, type ValueKind, withLegalCharacters } from "./values.js";
import { escapeAttribute, escapeXml, XmlEditor } from "./xml-editor.js";

const OASIS = "urn:oasis:names:tc:opendocument:xmlns:";
const NAMESPACES = { office: `${OASIS}office:1.0`, meta: `${OASIS}meta:1.0`, dc: "http://purl.org/dc/elements/1.1/" };
const DECLARATIONS = Object.entries(NAMESPACES)
  .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`)
  .join("");
const [META, MANIFEST] = ["meta.xml", "META-INF/manifest.xml"];
/** ODF 1.3 part 3, 4.3.2, by what they accept. The last author stands in for a missing author, and so comes after. */
const ELEMENTS: Readonly<Partial<Record<ValueKind, string>>> = {
  people: "meta:initial-creator",
  text: "dc:title dc:subject dc:description dc:language dc:creator meta:generator",
  list: "meta:keyword",
  "date-time": "meta:creation-date dc:date meta:print-date",
  count: "meta:editing-cycles",
};
/** A custom property keeps its type if the new value is of that type, and otherwise becomes text. */
const TYPES: Readonly<Record<string, (text: string) => boolean>> = {
  boolean: (text) => text === "true" || text === "false",
  float: (text) => /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text),
  date: (text) => fullDate(text, true) === text,
};
const SIGNATURES = /^META-INF\/(document|package)signatures\.xml$/i;

/** Writes the `meta.xml` of any OpenDocument package. */
export const prepareOdf: Embedder["prepare"] = async (input, changes, context) => {
  const file = await PackageFile.open(input, context);
  return file.prepare(new OdfStore(file), changes, SIGNATURES);
};

class OdfStore implements PropertyStore {
  readonly fields = Object.entries(ELEMENTS).flatMap(([kind, names]) =>
    names.split(" ").map((name) => this.#field(name, kind as ValueKind)),
  );
  readonly #file: PackageFile;
  readonly #manifest: XmlEditor | undefined;
  readonly #editor: XmlEditor;
  readonly #meta: XmlElement;

  constructor(file: PackageFile) {
    const options = { ...file.xmlOptions, prefixes: ODF_PREFIXES };
    const manifest = file.read(MANIFEST);
    this.#file = file;
    this.#manifest = manifest && new XmlEditor(manifest, options);
    if (this.#manifest?.root.find("manifest:encryption-data")) throw encryptedError();
    const version = this.#listed("/")?.attr("manifest:version");
    const empty = `<?xml version="1.0" encoding="UTF-8"?>\n<office:document-meta${DECLARATIONS}${version ? ` office:version="${escapeAttribute(version)}"` : ""}/>`;
    this.#editor = withMetaElement(new XmlEditor(file.read(META) ?? Buffer.from(empty), options), options);
    const meta = this.#editor.root.child("office:meta");
    if (!meta) throw corrupt(`its ${META} is not OpenDocument's`);
    this.#meta = meta;
  }

  custom(name: string): Field {
    const [editor, meta] = [this.#editor, this.#meta];
    const old = meta.elements("meta:user-defined").filter((each) => each.attr("meta:name") === name);
    const markupOf = (text: string): string => {
      const type = old[0]?.attr("meta:value-type") ?? "";
      const typed = Object.hasOwn(TYPES, type) && TYPES[type]?.(text) && { "value-type": type };
      return editor.element(
        meta,
        [NAMESPACES.meta, "meta", "user-defined"],
        editor.attributes(meta, NAMESPACES.meta, "meta", { name, ...typed }),
        escapeXml(text),
      );
    };
    return {
      keys: [],
      fit: (values) => withLegalCharacters(fitValues(values, "text")),
      write: (texts) => editor.put(meta, old, texts.map(markupOf).join("")),
    };
  }

  read(): Metadata {
    return readMeta(this.#editor.bytes());
  }

  changedParts(): Map<string, Uint8Array> {
    const parts = new Map<string, Uint8Array>();
    if (!this.#editor.isChanged) return parts;
    const manifest = this.#manifest;
    if (manifest && !this.#listed(META)) {
      const { root } = manifest;
      const attributes = manifest.attributes(root, root.uri, "manifest", {
        "full-path": META,
        "media-type": "text/xml",
      });
      manifest.append(root, manifest.element(root, [root.uri, "manifest", "file-entry"], attributes, ""));
      parts.set(this.#file.nameOf(MANIFEST), manifest.bytes());
    }
    return parts.set(this.#file.nameOf(META), this.#editor.bytes());
  }

  #listed(path: string): XmlElement | undefined {
    return this.#manifest?.root.elements().find((entry) => entry.attr("manifest:full-path") === path);
  }

  #field(name: string, kind: ValueKind): Field {
    const [prefix, local] = name.split(":") as [keyof typeof NAMESPACES, string];
    const write = (texts: readonly string[]): void => {
      const [editor, meta] = [this.#editor, this.#meta];
      const markup = texts.map((text) =>
        editor.element(meta, [NAMESPACES[prefix], prefix, local], "", escapeXml(text)),
      );
      editor.put(meta, meta.elements(name), markup.join(""));
    };
    // The parser itself says which keys an element has.
    const keys = readMeta(`<m${DECLARATIONS}><office:meta><${name}>1</${name}></office:meta></m>`).names();
    return { keys, fit: (values) => withLegalCharacters(fitValues(values, kind)), write };
  }
}

function readMeta(xml: Uint8Array | string): Metadata {
  const metadata = new Metadata();
  for (const meta of parseXml(xml, { prefixes: ODF_PREFIXES }).elements("office:meta"))
    readOdfProperties(meta, metadata);
  return metadata;
}

/** `office:meta` is optional. */
function withMetaElement(editor: XmlEditor, options: XmlOptions): XmlEditor {
  const { root } = editor;
  if (root.name !== "office:document-meta" || root.child("office:meta")) return editor;
  editor.append(root, editor.element(root, [NAMESPACES.office, "office", "meta"], "", ""));
  return new XmlEditor(editor.bytes(), options);
}
