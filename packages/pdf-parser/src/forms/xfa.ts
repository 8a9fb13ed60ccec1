// XML Forms Architecture (Annex K): a template that says what the form shows, and the data that was filled in.

import type { XhtmlWriter } from "@quern/core";
import { parseXml, type XmlElement } from "@quern/toolkit/xml";
import { countMarkup, type Host } from "../host.js";
import { type Dict, Stream } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import { writeFields } from "./field-list.js";
import type { FieldValue } from "./fields.js";
import { plainTextOf } from "./rich-text.js";

/** Pictures are stored in the data as base64. */
const ENCODED_IMAGE = /^[A-Za-z0-9+/=\r\n]{1024,}$/;

function childOf(element: XmlElement | undefined, local: string): XmlElement | undefined {
  return element?.elements().find((child) => child.local === local);
}

function wordsOf(element: XmlElement | undefined): string | undefined {
  const content = element && childOf(element, "image") === undefined ? plainTextOf(element) : "";
  return content.replace(/\s+/g, " ").trim() || undefined;
}

/**
 * Writes the fields with their data. The fixed text is written too if the pages are only a notice to get another
 * viewer. `written` are the AcroForm's values, which mostly repeat the data.
 */
export async function writeXfa(
  form: Dict,
  catalog: Dict,
  store: ObjectStore,
  out: XhtmlWriter,
  written: readonly FieldValue[],
): Promise<void> {
  const packets = form.list("XFA").filter((item) => item instanceof Stream);
  if (packets.length === 0) return;
  const root = parseXml(Buffer.concat(packets.map((packet) => countMarkup(store.decode(packet), store.host))));
  const template = new Template(childOf(root, "template"));
  const isDynamic = catalog.get("NeedsRendering") === true || form.items("Fields").length === 0;
  if (isDynamic && template.texts.length > 0) {
    out.startElement("div", { class: "xfa_content" });
    for (const text of template.texts) out.element("p", text);
    out.endElement("div");
  }

  const repeats = new Set(written.map(({ name, value }) => `${lastPart(name)}\n${value}`));
  const data = dataIn(childOf(childOf(root, "datasets"), "data"), "", store.host);
  const filled = new Set(data.map(({ name }) => lastPart(name)));
  const values = data
    .filter(({ name, value }) => !repeats.has(`${lastPart(name)}\n${value}`))
    .map((field) => ({ ...field, label: template.fields.get(lastPart(field.name))?.label }));
  const unfilled = [...template.fields.values()].filter(({ name }) => !filled.has(name));
  await writeFields(out, "xfa_form", [...values, ...unfilled]);
}

function lastPart(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1).replace(/\[\d+\]$/, "");
}

function dataIn(group: XmlElement | undefined, path: string, host: Host): FieldValue[] {
  return (group?.elements() ?? []).flatMap((element) => {
    const name = path + element.local;
    host.countWork(name.length);
    if (element.elements().length > 0 && !childOf(element, "body")) return dataIn(element, `${name}.`, host);
    const value = plainTextOf(element).trim();
    return value === "" || ENCODED_IMAGE.test(value) ? [] : [{ name, value }];
  });
}

class Template {
  readonly texts: string[] = [];
  /** By name, with their captions and their default values. */
  readonly fields = new Map<string, FieldValue>();

  constructor(root: XmlElement | undefined) {
    if (root) this.#read(root);
  }

  #read(element: XmlElement): void {
    const name = element.attr("name");
    const hasValue = element.local === "draw" || (element.local === "field" && name);
    const value = hasValue ? wordsOf(childOf(element, "value")) : undefined;
    if (element.local === "draw" && value) this.texts.push(value);
    else if (element.local === "field" && name) {
      const label =
        wordsOf(childOf(childOf(element, "caption"), "value")) ??
        wordsOf(childOf(childOf(element, "assist"), "toolTip"));
      if (!this.fields.has(name)) this.fields.set(name, { name, label, value: value ?? "" });
    } else for (const child of element.elements()) this.#read(child);
  }
}
