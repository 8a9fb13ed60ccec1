import { type Embedder, Metadata } from "@quern/core";
import { isoDate, setCustomProperty, setProperty, unescapeName } from "@quern/properties/properties";
import { parseXml, type XmlElement } from "@quern/toolkit/xml";
import { CORE_NAMESPACES, OpcPropertyParts, variantNamespace } from "./opc-parts.js";
import { PackageFile } from "./package-file.js";
import type { Field, PropertyStore } from "./property-store.js";
import { escapeOfficeText, fitValues, fullDate, type ValueKind } from "./values.js";
import { escapeAttribute, escapeXml } from "./xml-editor.js";

/** The elements of ECMA-376 part 2, 11, and, without a prefix, of part 1, 22.2, by what they accept. */
const ELEMENTS: Readonly<Partial<Record<ValueKind, string>>> = {
  text: `dc:title dc:subject cp:keywords dc:description dc:identifier dc:language cp:lastModifiedBy cp:version cp:category
    cp:contentStatus Application Template Company PresentationFormat`,
  people: "dc:creator Manager",
  date: "dcterms:created dcterms:modified",
  "date-time": "cp:lastPrinted",
  version: "AppVersion",
  count: `cp:revision TotalTime DocSecurity Notes HiddenSlides Pages Slides Paragraphs Lines Words Characters
    CharactersWithSpaces`,
};
/** It is the count of pages in one format and of slides in another. */
const AMBIGUOUS_KEY = "xmpTPg:NPages";
const USER_DEFINED = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}";
const FIRST_PROPERTY_ID = 2;
/** A custom property keeps its type if the new value is of that type, and otherwise becomes text. */
const VARIANTS: Readonly<Record<string, (text: string) => boolean>> = {
  bool: (text) => text === "true" || text === "false",
  i4: (text) => String(Number(text) | 0) === text,
  r8: (text) => /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text),
  filetime: (text) => fullDate(text) === text && text.endsWith("Z"),
};
const SIGNATURES = /^(_xmlsignatures|package\/services\/digital-signature\/xml-signature)\/[^/]+$/i;

/** Writes the core, extended and custom properties of any OOXML package. */
export const prepareOpc: Embedder["prepare"] = async (input, changes, context) => {
  const file = await PackageFile.open(input, context);
  return file.prepare(new OpcStore(new OpcPropertyParts(file)), changes, SIGNATURES);
};

class OpcStore implements PropertyStore {
  readonly fields = Object.entries(ELEMENTS).flatMap(([kind, names]) =>
    names.split(/\s+/).map((name) => this.#field(name, kind as ValueKind)),
  );
  readonly #parts: OpcPropertyParts;
  readonly #added: string[] = [];

  constructor(parts: OpcPropertyParts) {
    this.#parts = parts;
  }

  custom(name: string): Field {
    const editor = this.#parts.part("custom");
    const { root } = editor;
    const old = root.elements().filter((each) => each.attr("name") === name);
    const names = [...root.elements().map((each) => each.attr("name") ?? ""), ...this.#added];
    const twin = old.length === 0 && names.find((each) => each.toLowerCase() === name.toLowerCase());
    const markupOf = (text: string): string => {
      const type = old[0]?.elements()[0]?.local ?? "";
      const local = Object.hasOwn(VARIANTS, type) && VARIANTS[type]?.(text) ? type : "lpwstr";
      const value = editor.element(
        root,
        [variantNamespace(root.uri), "vt", local],
        "",
        escapeXml(escapeOfficeText(text)),
      );
      const id = old[0]?.attr("pid") ?? String(highestId(root) + this.#added.push(name));
      const attributes = ` fmtid="${USER_DEFINED}" pid="${escapeAttribute(id)}" name="${escapeAttribute(name)}"`;
      return editor.element(root, [root.uri, "op", "property"], attributes, value);
    };
    return {
      keys: [],
      fit: (values) =>
        twin
          ? { loss: `differs from custom:${twin} only in letter case, which Office does not allow` }
          : fitValues(values, "text"),
      write: (texts) => editor.put(root, old, texts.map(markupOf).join("")),
    };
  }

  read(): Metadata {
    const metadata = new Metadata();
    for (const [kind, editor] of this.#parts.opened) {
      for (const element of parseXml(editor.bytes()).elements()) {
        const text = unescapeName(element.elements()[0]?.text ?? element.text);
        if (kind !== "custom") setProperty(metadata, element.local, unescapeName(element.text));
        else
          setCustomProperty(
            metadata,
            element.attr("name"),
            element.elements()[0]?.local === "filetime" ? isoDate(text) : text,
          );
      }
    }
    return metadata;
  }

  changedParts(): Map<string, Uint8Array> {
    return this.#parts.changedParts();
  }

  #field(name: string, kind: ValueKind): Field {
    const [local = "", prefix] = name.split(":").reverse() as [string, (keyof typeof CORE_NAMESPACES)?];
    const write = (texts: readonly string[]): void => {
      const editor = this.#parts.part(prefix ? "core" : "extended");
      const { root } = editor;
      const typed = editor.nameIn(root, CORE_NAMESPACES.xsi, "xsi", "type");
      const dateType = editor.nameIn(root, CORE_NAMESPACES.dcterms, "dcterms", "W3CDTF").name;
      const attributes = kind === "date" ? `${typed.declaration} ${typed.name}="${dateType}"` : "";
      const fullName = [prefix ? CORE_NAMESPACES[prefix] : root.uri, prefix ?? "ap", local] as const;
      const markup = texts.map((text) => editor.element(root, fullName, attributes, escapeXml(escapeOfficeText(text))));
      editor.put(
        root,
        root.elements().filter((each) => each.local.toLowerCase() === local.toLowerCase()),
        markup.join(""),
      );
    };
    return { keys: keysOf(local), fit: (values) => fitValues(values, kind), write };
  }
}

/** The parser's own table says which keys an element has. */
function keysOf(local: string): string[] {
  const probe = new Metadata();
  setProperty(probe, local, "1");
  return probe.names().filter((key) => key !== AMBIGUOUS_KEY);
}

function highestId(properties: XmlElement): number {
  return properties
    .elements()
    .reduce((highest, each) => Math.max(highest, Number(each.attr("pid")) || 0), FIRST_PROPERTY_ID - 1);
}
