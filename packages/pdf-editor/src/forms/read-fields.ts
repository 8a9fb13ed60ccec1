import type { Source, Warning } from "@quern/core";
import { boxOf } from "@quern/pages/geometry";
import { type Dict, displayOf } from "@quern/pdf-parser/internal/objects";
import { withPdf } from "../io/open-pdf.js";
import type { PdfOpenOptions } from "../options.js";
import { SourceDocument } from "../pages/source-document.js";
import { signatureOf } from "../signing/existing-signatures.js";
import { type Field, fieldsOf } from "./field.js";
import { DYNAMIC_XFA, isDynamicXfa } from "./xfa.js";

export interface PdfField {
  /** The full name, by which `fillForm` knows it. */
  name: string;
  /** What a person is told that it is for. */
  label?: string;
  type: "text" | "checkbox" | "radio" | "dropdown" | "list" | "button" | "signature";
  /** The values that it takes. */
  choices?: string[];
  /** What a list shows for each choice, if that is something else. */
  choiceLabels?: string[];
  /** A boolean for a checkbox, and for whether a signature field is signed. A list where several can be chosen. */
  value: string | string[] | boolean | null;
  /** Of its first widget, from 1. A field that no page shows has neither page nor box. */
  page?: number;
  /** In points from the top left corner of the page as it is shown. */
  box?: [left: number, top: number, right: number, bottom: number];
  maxLength?: number;
  multiline?: boolean;
  readOnly?: boolean;
  required?: boolean;
}

export interface ReadFieldsResult {
  fields: PdfField[];
  warnings: Warning[];
}

/** The fields of a form, in the form's order. */
export async function readFields(source: Source, options: PdfOpenOptions = {}): Promise<ReadFieldsResult> {
  const { value: fields, warnings } = await withPdf(source, options, async (pdf) => {
    if (isDynamicXfa(pdf)) pdf.host.warn("XFA", DYNAMIC_XFA);
    const { pages } = new SourceDocument(pdf);
    return Array.from(fieldsOf(pdf, pages).values(), (field) => describe(field, pages));
  });
  return { fields, warnings };
}

function describe(field: Field, pages: readonly Dict[]): PdfField {
  const { name, label, type, maxLength } = field;
  const choices = [...new Map(field.choices.map((each) => [each.value, each.label]))];
  return {
    name,
    ...(label && { label }),
    type,
    ...(choices.length > 0 && { choices: choices.map(([value]) => value) }),
    ...(choices.some(([value, shown]) => value !== shown) && { choiceLabels: choices.map(([, shown]) => shown) }),
    value: valueOfField(field, choices.length),
    ...placeOf(field, pages),
    ...(maxLength && { maxLength }),
    ...(type === "text" && field.is("multiline") && { multiline: true }),
    ...(field.is("readOnly") && { readOnly: true }),
    ...(field.is("required") && { required: true }),
  };
}

function valueOfField(field: Field, choiceCount: number): PdfField["value"] {
  const { type } = field;
  if (type === "signature") return signatureOf(field.node) !== undefined;
  if (type === "button") return null;
  const { values } = field;
  // Checkboxes of one name with different values behave as radio buttons do.
  if (type === "checkbox") return choiceCount > 1 ? (values[0] ?? false) : values.length > 0;
  if (type === "text") return values[0]?.replace(/\r\n?/g, "\n") ?? "";
  return type === "list" && field.is("multiSelect") ? values : (values[0] ?? null);
}

function placeOf({ widgets }: Field, pages: readonly Dict[]): Pick<PdfField, "page" | "box"> {
  const widget = widgets.find(({ page }) => page !== undefined);
  if (widget?.page === undefined) return {};
  const { matrix } = displayOf(pages[widget.page] as Dict);
  const { left, top, right, bottom } = boxOf(widget.dict.numbers("Rect", 4) ?? [], matrix);
  const rounded = (points: number): number => Math.round(points * 100) / 100 || 0;
  return { page: widget.page + 1, box: [rounded(left), rounded(top), rounded(right), rounded(bottom)] };
}
