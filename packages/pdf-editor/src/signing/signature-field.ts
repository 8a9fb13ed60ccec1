// The field that holds a signature (12.7.5.5), and what it shows.
import { QuernError } from "@quern/core";
import { boxOf, type Matrix } from "@quern/pages/geometry";
import { type Dict, displayOf, encodeText, holderOf, type Ref } from "@quern/pdf-parser/internal/objects";
import { TextBox } from "../appearance/text-box.js";
import { WidgetFrame } from "../appearance/widget-frame.js";
import { FontLibrary } from "../fonts/font-library.js";
import { type Field, fieldsOf } from "../forms/field.js";
import { misfit } from "../forms/field-values.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import { changed } from "../objects/values.js";
import { SourceDocument } from "../pages/source-document.js";
import { forbidsChanges, isLocked, refuseToBreak, signatureOf, signedFields } from "./existing-signatures.js";
import type { SignPdfOptions } from "./sign.js";

/** The annotation flags Print and Locked (Table 167). */
const PRINT_AND_LOCKED = 4 | 128;
/** The form has signatures, and must be saved by appending (Table 225). */
const SIGNATURE_FLAGS = 3;
/** In points: the box at the bottom right of a page, if none is given. */
const DEFAULT_BOX = { width: 200, height: 56, margin: 36 };
const TEXT_SIZE = 10;

/** What a visible signature says. */
export interface Statement {
  readonly name: string;
  readonly time: Date;
  readonly reason: string | undefined;
  readonly location: string | undefined;
}

export function checkRequest({ box, page, field, name, reason, location, contact }: SignPdfOptions): void {
  const isBox =
    Array.isArray(box) && box.length === 4 && box.every(Number.isFinite) && box[2] > box[0] && box[3] > box[1];
  if (box !== undefined && !isBox) {
    throw new QuernError("CONFIG", "the box must be left, top, right and bottom, in points from the page's top left");
  }
  if (page !== undefined && !Number.isInteger(page)) throw new QuernError("CONFIG", "the page must be a whole number");
  if (![field, name, reason, location, contact].every((text) => text === undefined || typeof text === "string")) {
    throw new QuernError("CONFIG", "field, name, reason, location and contact must be strings");
  }
}

/** Puts the signature into the field that was asked for, or into a new one. Gives the field's name. */
export async function placeSignature(
  pdf: EditablePdf,
  signature: Dict,
  statement: Statement,
  options: SignPdfOptions,
): Promise<string> {
  const { pages } = new SourceDocument(pdf);
  const fields = fieldsOf(pdf, pages);
  const name = options.field?.normalize("NFC") ?? unusedName(fields);
  const existing = fields.get(name);
  const signed = signedFields(pdf);
  if (forbidsChanges(signed)) refuseToBreak("any change", options);
  if (existing && isLocked(name, signed)) refuseToBreak(`signing the locked field ${JSON.stringify(name)}`, options);

  const V = pdf.add(signature);
  const widgets = existing
    ? signExisting(existing, V, options)
    : [addField(pdf, pages, name, V, [...fields.keys()], options)];
  const flags = pdf.catalog.dict("AcroForm")?.number("SigFlags");
  if (flags !== SIGNATURE_FLAGS) pdf.updateChild(pdf.catalog, "AcroForm", { SigFlags: SIGNATURE_FLAGS });

  const fonts = await FontLibrary.open(pdf, options.font);
  for (const widget of widgets)
    pdf.update(widget, { AP: pdf.dict({ N: appearanceOf(pdf, widget, statement, fonts) }) });
  fonts.finish();
  return name;
}

function unusedName(fields: ReadonlyMap<string, Field>): string {
  let number = 1;
  while (fields.has(`Signature${number}`)) number++;
  return `Signature${number}`;
}

function signExisting(field: Field, V: Ref, { page, box }: SignPdfOptions): Dict[] {
  const { pdf, node } = field;
  pdf.require("signing it", "fill_in_form", "modify_annotations");
  if (field.type !== "signature") throw misfit(field, "is not for a signature");
  if (signatureOf(node)) throw misfit(field, "is already signed");
  if (page !== undefined || box) throw misfit(field, "has its own place; give no page or box");
  pdf.update(node.dict, { V });
  // The fields that the form's author wants locked by this signature are named in the signature too (12.8.2.4).
  const lock = node.dict.dict("Lock");
  if (lock) {
    const TransformParams = changed(lock, { Type: "TransformParams", V: "1.2" });
    const Data = pdf.catalog.ref;
    const reference = pdf.dict({ Type: "SigRef", TransformMethod: "FieldMDP", TransformParams, Data });
    pdf.update(pdf.dictAt(V) as Dict, { Reference: [reference] });
  }
  return field.widgets.map(({ dict }) => dict);
}

function addField(
  pdf: EditablePdf,
  pages: readonly Dict[],
  name: string,
  V: Ref,
  otherNames: readonly string[],
  options: SignPdfOptions,
): Dict {
  // Table 22 asks for both.
  pdf.require("adding a signature field", "modify_annotations");
  pdf.require("adding a signature field", "can_modify");
  if (name.trim() === "" || name.includes(".") || otherNames.some((other) => other.startsWith(`${name}.`))) {
    throw misfit({ name }, "is not a signature field, and a new one needs a name of its own, without dots");
  }
  const { page: number = 1 } = options;
  const page = pages[number - 1];
  if (!page)
    throw new QuernError("CONFIG", `it has no page ${number}; its pages are counted from 1 to ${pages.length}`);
  const isVisible = options.page !== undefined || options.box !== undefined;
  const rotation = holderOf(page, "Rotate").number("Rotate") ?? 0;
  const widget = pdf.dict({
    Type: "Annot",
    Subtype: "Widget",
    FT: "Sig",
    T: encodeText(name),
    V,
    F: PRINT_AND_LOCKED,
    P: page.ref,
    Rect: isVisible ? rectangleOn(page, options.box) : [0, 0, 0, 0],
    MK: isVisible ? pdf.dict({ R: ((rotation % 360) + 360) % 360 || null }) : null,
  });
  const ref = pdf.add(widget);
  pdf.update(page, { Annots: [...page.items("Annots"), ref] });
  pdf.updateChild(pdf.catalog, "AcroForm", { Fields: [...(pdf.catalog.dict("AcroForm")?.items("Fields") ?? []), ref] });
  return widget;
}

/** From the page as it is shown to the page's own space. */
function rectangleOn(page: Dict, given: SignPdfOptions["box"]): number[] {
  const { matrix, box: shown } = displayOf(page);
  const { width, height } = DEFAULT_BOX;
  const margin = Math.min(DEFAULT_BOX.margin, shown.right / 10, shown.bottom / 10);
  const [right, bottom] = [shown.right - margin, shown.bottom - margin];
  const box = given ?? [Math.max(margin, right - width), Math.max(margin, bottom - height), right, bottom];
  if (box[0] < 0 || box[1] < 0 || box[2] > Math.ceil(shown.right) || box[3] > Math.ceil(shown.bottom)) {
    const size = `${Math.round(shown.right)} by ${Math.round(shown.bottom)} points`;
    throw new QuernError("CONFIG", `the box is not inside the page, which is ${size}`);
  }
  const own = boxOf(box, inverseOf(matrix));
  return [own.left, own.top, own.right, own.bottom].map((points) => Math.round(points * 100) / 100);
}

function inverseOf([a, b, c, d, e, f]: Matrix): Matrix {
  const scale = 1 / (a * d - b * c);
  return [d * scale, -b * scale, -c * scale, a * scale, (c * f - d * e) * scale, (b * e - a * f) * scale];
}

/** An invisible signature gets an empty appearance, which PDF/A asks for. */
function appearanceOf(
  pdf: EditablePdf,
  widget: Dict,
  { name, time, reason, location }: Statement,
  library: FontLibrary,
): Ref {
  const frame = new WidgetFrame(widget);
  if (!frame.hasArea) return frame.form(pdf, "");
  const lines = [
    `Digitally signed by ${name}`,
    `Date: ${time.toISOString().slice(0, 19).replace("T", " ")} UTC`,
    reason && `Reason: ${reason}`,
    location && `Location: ${location}`,
  ];
  const text = lines.filter(Boolean).join("\n").normalize("NFC");
  const refuse = (fault: string): QuernError => new QuernError("CONFIG", `the signature ${fault}`);
  const fonts = library.chainFor(undefined, widget, text, refuse);
  const box = new TextBox(frame, { fonts, size: TEXT_SIZE, colour: "0 g", alignment: 0 });
  // A box that is only a line high gets one line.
  const wrapped = box.paragraphs(text);
  const { content, fits } = wrapped.fits ? wrapped : box.paragraphs(text.replaceAll("\n", ", "));
  if (!fits) throw refuse("does not fit into its box, even in tiny type; shorten the reason, or give a larger box");
  return frame.form(pdf, frame.decoration() + content, fonts.resources());
}
