import { QuernError } from "@quern/core";
import { type Dict, encodeText, type Value } from "@quern/pdf-parser/internal/objects";
import { FieldPainter } from "../appearance/field-painter.js";
import { FontLibrary } from "../fonts/font-library.js";
import type { Input } from "../io/open-pdf.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import type { Part } from "../objects/stream-data.js";
import { unlessEmpty } from "../objects/values.js";
import { rewrite } from "../pages/assembly.js";
import { SourceDocument } from "../pages/source-document.js";
import {
  forbidsChanges,
  isLocked,
  refuseToBreak,
  removeSignatures,
  signedFields,
} from "../signing/existing-signatures.js";
import { canBeUpdated, incrementalUpdate } from "../writer/incremental-update.js";
import { type Field, fieldsOf, OFF } from "./field.js";
import type { FieldNode } from "./field-tree.js";
import { checkedValues, findField } from "./field-values.js";
import type { FillFormOptions } from "./fill.js";
import { flatten } from "./flatten.js";
import { DYNAMIC_XFA, isDynamicXfa, removeXfa } from "./xfa.js";

export async function fill(
  pdf: EditablePdf,
  { file, pause }: Input,
  given: ReadonlyMap<string, unknown>,
  options: FillFormOptions,
): Promise<Iterable<Part>> {
  pdf.require("filling its form", "fill_in_form", "modify_annotations");
  if (options.flatten) pdf.require("flattening its form", "can_modify");
  if (isDynamicXfa(pdf)) throw new QuernError("UNSUPPORTED", DYNAMIC_XFA);
  const { pages } = new SourceDocument(pdf);
  const fields = fieldsOf(pdf, pages);
  if (fields.size === 0 && given.size > 0) throw new QuernError("UNSUPPORTED", "it has no form fields");
  const changes = new Map<Field, string[]>();
  for (const [name, value] of given) {
    const field = findField(fields, name);
    const values = checkedValues(field, value);
    if (field.type !== "button" && field.type !== "signature") changes.set(field, values);
  }

  const signed = signedFields(pdf);
  const hasXfa = pdf.catalog.dict("AcroForm")?.has("XFA") === true;
  const mustRewrite = options.flatten ? "flattening it" : hasXfa ? "removing its XFA form" : undefined;
  const isSealed = signed.length > 0 || pdf.catalog.dict("Perms")?.has("UR3") === true;
  if (mustRewrite) removeSignatures(pdf, mustRewrite, options);
  else checkLocks([...changes.keys()], signed, options);
  if (hasXfa) removeXfa(pdf);

  const fonts = await FontLibrary.open(pdf, options.font);
  const painter = new FieldPainter(pdf, fonts, { mustShowAll: options.flatten === true });
  for (const [field, values] of changes) {
    store(field, values);
    painter.paint(field, values);
    await pause();
  }
  const others = [...fields.values()].filter((field) => !changes.has(field));
  if (mustRewrite || signed.length === 0) paintUndrawn(pdf, others, painter, options.flatten === true);
  fonts.finish();
  if (options.flatten) flatten(pdf, pages, [...fields.values()]);

  // An update keeps signatures and usage rights valid. Otherwise a new file is better, as it holds no old values.
  if (isSealed && !mustRewrite && canBeUpdated(pdf)) return [file, ...incrementalUpdate(pdf)];
  removeSignatures(pdf, "repairing it", options);
  return rewrite(pdf);
}

function checkLocks(fields: readonly Field[], signed: readonly FieldNode[], options: FillFormOptions): void {
  if (fields.length > 0 && forbidsChanges(signed)) refuseToBreak("any change", options);
  const locked = fields.find(({ name }) => isLocked(name, signed));
  if (locked) refuseToBreak(`changing the locked field ${JSON.stringify(locked.name)}`, options);
}

function store(field: Field, values: readonly string[]): void {
  const { pdf, choices, widgets } = field;
  const indexes = choices.flatMap(({ value }, index) => (values.includes(value) ? index : []));
  let V: Value = values.length > 1 ? values.map(encodeText) : encodeText(values[0] ?? "");
  if (field.isToggle) V = values.length === 0 ? OFF : field.onState(indexes[0] ?? 0);
  // Rich text would be shown in place of the value.
  const entries = { V, RV: null, I: field.type === "list" ? unlessEmpty(indexes) : null };
  for (const node of field.nodes) pdf.update(namedAncestor(node), entries);
  for (const { dict } of widgets) if (dict.has("V")) pdf.update(dict, { V });
}

/** A node with no name is only a widget of the field above it. */
function namedAncestor(node: FieldNode): Dict {
  return node.dict.has("T") || !node.parent ? node.dict : namedAncestor(node.parent);
}

/**
 * /NeedAppearances has viewers draw every field themselves, with the field's own font alone. So the other fields are
 * drawn here too, and it is turned off.
 */
function paintUndrawn(pdf: EditablePdf, fields: readonly Field[], painter: FieldPainter, isFinal: boolean): void {
  const needsAll = pdf.catalog.dict("AcroForm")?.get("NeedAppearances") === true;
  if (!needsAll && !isFinal) return;
  let isComplete = true;
  for (const field of fields) {
    const isDrawn = field.widgets.every(({ dict }) => dict.dict("AP")?.has("N"));
    if (field.type === "signature" || (isDrawn && (!needsAll || field.type === "button"))) continue;
    try {
      painter.paint(field, field.values);
    } catch (error) {
      if (!(error instanceof QuernError) || error.code !== "CONFIG" || (isFinal && !isDrawn)) throw error;
      isComplete &&= isDrawn;
    }
  }
  if (needsAll && isComplete) pdf.updateChild(pdf.catalog, "AcroForm", { NeedAppearances: null });
}
