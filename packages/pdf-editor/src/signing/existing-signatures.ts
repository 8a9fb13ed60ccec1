// The signatures that a file has, and what they allow (12.8).
import { QuernError } from "@quern/core";
import { type Dict, textOf } from "@quern/pdf-parser/internal/objects";
import { type FieldNode, fieldTree, inherited } from "../forms/field-tree.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import type { PdfEditOptions } from "../options.js";

/** The level of a certification or a lock that allows no change at all (Tables 236 and 257). */
const NO_CHANGES = 1;

export function signedFields({ catalog }: EditablePdf): FieldNode[] {
  return fieldTree(catalog.dict("AcroForm")).filter((node) => !node.isGroup && signatureOf(node));
}

export function signatureOf(node: FieldNode): Dict | undefined {
  const value = inherited(node, "FT").name("FT") === "Sig" ? inherited(node, "V").dict("V") : undefined;
  return value?.has("Contents") ? value : undefined;
}

/** Whether a signature forbids even filling and signing. */
export function forbidsChanges(signed: readonly FieldNode[]): boolean {
  return signed.some((node) =>
    [...parametersOf(node, "DocMDP"), ...locksOf(node)].some((parameters) => parameters.number("P") === NO_CHANGES),
  );
}

/** Whether a signature has locked the field of that name (12.8.2.4). */
export function isLocked(name: string, signed: readonly FieldNode[]): boolean {
  return signed.flatMap(locksOf).some((lock) => {
    const isListed = lock.list("Fields").some((each) => name === textOf(each) || name.startsWith(`${textOf(each)}.`));
    const action = lock.name("Action");
    return action === "All" || action === (isListed ? "Include" : "Exclude");
  });
}

function locksOf(node: FieldNode): Dict[] {
  return [...node.dict.dicts("Lock"), ...parametersOf(node, "FieldMDP")];
}

function parametersOf(node: FieldNode, method: string): Dict[] {
  const references = signatureOf(node)?.dicts("Reference") ?? [];
  return references.flatMap((each) => (each.name("TransformMethod") === method ? each.dicts("TransformParams") : []));
}

export function refuseToBreak(because: string, { breakSignatures }: PdfEditOptions): void {
  if (breakSignatures) return;
  throw new QuernError(
    "UNSUPPORTED",
    `it is signed, and ${because} would break the signature; to allow that, set breakSignatures (--break-signatures)`,
  );
}

/** For a file that is to be written anew. No signature holds after that, so none is left to look as if it did. */
export function removeSignatures(pdf: EditablePdf, because: string, options: PdfEditOptions): void {
  const { catalog, host } = pdf;
  const signed = signedFields(pdf);
  if (signed.length > 0) refuseToBreak(because, options);
  for (const node of signed) {
    const holder = inherited(node, "V");
    if (holder.ref) pdf.update(holder, { V: null });
    else holder.entries.delete("V");
    host.warn("SIGNED", "its signature was removed", `field ${node.name}`);
  }
  // Bit 2 of /SigFlags asks viewers to save by appending.
  if (signed.length > 0) pdf.updateChild(catalog, "AcroForm", { SigFlags: null });
  if (catalog.dict("Perms")?.has("UR3")) host.warn("SIGNED", "its usage rights for Adobe Reader were removed");
  if (catalog.has("Perms") || catalog.has("DSS")) pdf.update(catalog, { Perms: null, DSS: null });
}
