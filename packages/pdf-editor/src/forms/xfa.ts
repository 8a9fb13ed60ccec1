// XML Forms Architecture (Annex K). Adobe's viewers show a form's XFA data, and all others its fields.
import type { EditablePdf } from "../objects/editable-pdf.js";

export const DYNAMIC_XFA =
  "it is a dynamic XFA form, which only Adobe's viewers lay out, so it has no fields that Quern can fill";

/** Such a form is drawn from its XML, and its pages are only a notice to get another viewer. */
export function isDynamicXfa({ catalog }: EditablePdf): boolean {
  const form = catalog.dict("AcroForm");
  return form?.has("XFA") === true && (catalog.get("NeedsRendering") === true || form.items("Fields").length === 0);
}

/** Without the XML, every viewer shows the fields. */
export function removeXfa(pdf: EditablePdf): void {
  pdf.updateChild(pdf.catalog, "AcroForm", { XFA: null });
  pdf.host.warn(
    "XFA",
    "its XFA form was removed, so that Adobe's viewers show the new values too; its scripts are gone",
  );
}
