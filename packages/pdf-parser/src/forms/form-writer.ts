import { attempt, type XhtmlWriter } from "@quern/core";
import type { Dict } from "../syntax/objects.js";
import type { ObjectStore } from "../xref/object-store.js";
import { writeFields } from "./field-list.js";
import { type Field, type FieldValue, fieldOfWidget, fieldsOf, readField } from "./fields.js";

/** Writes the values of a document's form after its pages. */
export class FormWriter {
  readonly #store: ObjectStore;
  readonly #catalog: Dict;
  readonly #out: XhtmlWriter;
  /** The values that the pages show. Merging files often leaves fields there that the catalog does not list. */
  readonly #shown = new Map<string, FieldValue>();

  constructor(store: ObjectStore, catalog: Dict, out: XhtmlWriter) {
    this.#store = store;
    this.#catalog = catalog;
    this.#out = out;
  }

  note(widgets: readonly Dict[]): void {
    for (const widget of widgets)
      attempt(this.#store.host, "form", () => this.#add(fieldOfWidget(widget), this.#shown));
  }

  /** Unless the `whole` document was read, only the fields on the pages that were. */
  async write(whole: boolean): Promise<void> {
    const { host } = this.#store;
    const form = whole ? this.#catalog.dict("AcroForm") : undefined;
    const values = new Map<string, FieldValue>();
    attempt(host, "form", () => {
      for (const field of fieldsOf(form)) this.#add(field, values);
    });
    for (const [key, value] of this.#shown) values.set(key, value);
    await writeFields(this.#out, "acroform", values.values());
    if (form?.has("XFA"))
      await (await import("./xfa.js")).writeXfa(form, this.#catalog, this.#store, this.#out, [...values.values()]);
  }

  #add(field: Field, values: Map<string, FieldValue>): void {
    const value = readField(field, this.#store);
    if (value.value !== "") values.set(`${value.name}\n${value.value}`, value);
  }
}
