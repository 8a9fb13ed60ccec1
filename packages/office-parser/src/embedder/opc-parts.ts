import { baseName, resolvePart } from "@quern/parts/part-names";
import { corrupt } from "@quern/toolkit/bytes";
import type { XmlElement } from "@quern/toolkit/xml";
import type { PackageFile } from "./package-file.js";
import { escapeAttribute, XmlEditor } from "./xml-editor.js";

export type PartKind = "core" | "extended" | "custom";

const TRANSITIONAL = "http://schemas.openxmlformats.org/";
const STRICT = "http://purl.oclc.org/ooxml/officeDocument/";
const [RELATIONSHIPS, CONTENT_TYPES] = ["_rels/.rels", "[Content_Types].xml"];
const USUAL_NAMES = { core: "docProps/core.xml", extended: "docProps/app.xml", custom: "docProps/custom.xml" };
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

export const CORE_NAMESPACES = {
  cp: `${TRANSITIONAL}package/2006/metadata/core-properties`,
  dc: "http://purl.org/dc/elements/1.1/",
  dcterms: "http://purl.org/dc/terms/",
  xsi: "http://www.w3.org/2001/XMLSchema-instance",
} as const;

/** The namespace of the typed values in a part of properties, which is strict if the part's own is. */
export function variantNamespace(partNamespace: string): string {
  return `${partNamespace.startsWith(STRICT) ? STRICT : `${TRANSITIONAL}officeDocument/2006/`}docPropsVTypes`;
}

/** The three parts of properties in an OPC package. One that is missing is made, and listed, once it has content. */
export class OpcPropertyParts {
  readonly #file: PackageFile;
  readonly #relationships: XmlEditor;
  readonly #isStrict: boolean;
  readonly #parts = new Map<PartKind, { readonly name: string; readonly editor: XmlEditor }>();

  constructor(file: PackageFile) {
    this.#file = file;
    this.#relationships = this.#required(RELATIONSHIPS);
    this.#isStrict = this.#relationships.root.elements().some((each) => each.attr("Type")?.startsWith(STRICT));
  }

  /** The parts that have been asked for. */
  get opened(): [PartKind, XmlEditor][] {
    return Array.from(this.#parts, ([kind, { editor }]) => [kind, editor]);
  }

  part(kind: PartKind): XmlEditor {
    const known = this.#parts.get(kind);
    if (known) return known.editor;
    const stated = this.#statedNames(kind);
    const name =
      [...stated, USUAL_NAMES[kind]].find((each) => this.#file.zip.find(each)) ?? stated[0] ?? USUAL_NAMES[kind];
    const editor = this.#editor(this.#file.read(name) ?? Buffer.from(DECLARATION + this.#emptyPart(kind)));
    this.#parts.set(kind, { name: this.#file.nameOf(name), editor });
    return editor;
  }

  changedParts(): Map<string, Uint8Array> {
    const changed = [...this.#parts].filter(([, { editor }]) => editor.isChanged);
    const types = this.#required(CONTENT_TYPES);
    for (const [kind, { name }] of changed) {
      if (!this.#statedNames(kind).includes(name)) this.#addRelationship(kind, name);
      if (types.root.elements().some((each) => each.attr("PartName")?.toLowerCase() === `/${name}`.toLowerCase()))
        continue;
      const type = `application/vnd.openxmlformats-${kind === "core" ? "package" : "officedocument"}.${kind}-properties+xml`;
      const isDefault = (each: XmlElement): boolean =>
        each.attr("ContentType") === type && name.toLowerCase().endsWith(`.${each.attr("Extension")?.toLowerCase()}`);
      if (types.root.elements().some(isDefault)) continue;
      add(types, "Override", ` PartName="/${escapeAttribute(name)}" ContentType="${type}"`);
    }
    const lists = [
      { name: this.#file.nameOf(RELATIONSHIPS), editor: this.#relationships },
      { name: this.#file.nameOf(CONTENT_TYPES), editor: types },
    ];
    const all = [...changed.map(([, part]) => part), ...lists.filter(({ editor }) => editor.isChanged)];
    return new Map(all.map(({ name, editor }) => [name, editor.bytes()]));
  }

  #statedNames(kind: PartKind): string[] {
    return this.#relationships.root
      .elements()
      .filter((each) => [`${kind}-properties`, `${kind}Properties`].includes(baseName(each.attr("Type") ?? "")))
      .filter((each) => each.attr("TargetMode") !== "External")
      .map((each) => this.#file.nameOf(resolvePart("", each.attr("Target") ?? "")));
  }

  #addRelationship(kind: PartKind, name: string): void {
    const ids = new Set(this.#relationships.root.elements().map((each) => each.attr("Id")));
    let id = `${kind}Properties`;
    while (ids.has(id)) id += "1";
    const type =
      kind === "core"
        ? `${TRANSITIONAL}package/2006/relationships/metadata/core-properties`
        : this.#uri(kind, "relationships/");
    add(this.#relationships, "Relationship", ` Id="${id}" Type="${type}" Target="${escapeAttribute(name)}"`);
  }

  #uri(kind: PartKind, folder = ""): string {
    return this.#isStrict
      ? `${STRICT}${folder}${kind}Properties`
      : `${TRANSITIONAL}officeDocument/2006/${folder}${kind}-properties`;
  }

  #emptyPart(kind: PartKind): string {
    if (kind !== "core")
      return `<Properties xmlns="${this.#uri(kind)}" xmlns:vt="${variantNamespace(this.#uri(kind))}"/>`;
    return `<cp:coreProperties${Object.entries(CORE_NAMESPACES)
      .map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`)
      .join("")}/>`;
  }

  #required(name: string): XmlEditor {
    const bytes = this.#file.read(name);
    if (!bytes) throw corrupt(`the part ${name} is missing`);
    return this.#editor(bytes);
  }

  #editor(bytes: Uint8Array): XmlEditor {
    return new XmlEditor(bytes, this.#file.xmlOptions);
  }
}

function add(list: XmlEditor, local: string, attributes: string): void {
  list.append(list.root, list.element(list.root, [list.root.uri, "", local], attributes, ""));
}
