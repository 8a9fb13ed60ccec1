import { WorkCost } from "@quern/core";
import type { XmlElement } from "@quern/toolkit/xml";
import type { OdfPackage } from "../odf/odf-package.js";
import { shownMargin } from "../odf/odf-styles.js";
import { sizeOf } from "../package/tree-size.js";
import { PAGE_FIELD } from "../spreadsheet/header-footer.js";
import type { SheetPage } from "../spreadsheet/sheet-page.js";

const LONGEST_NAME = 255;
/** A master page serves many sheets, so these hold a stand-in such as "???" or the day of saving. */
const FIELDS: ReadonlyMap<string, string> = new Map([
  ...["page-number", "page-count"].map((name) => [`text:${name}`, PAGE_FIELD] as const),
  ...["date", "time", "title", "file-name"].map((name) => [`text:${name}`, ""] as const),
  ["text:s", " "],
  ["text:tab", "\t"],
  ["text:line-break", "\n"],
]);

/** Gives a sheet the headers and footers of the master page that its style names. */
export function addMargins(page: SheetPage, style: string | undefined, odf: OdfPackage): void {
  const name = odf.styles.property("table", style, "style:master-page-name") ?? "Default";
  const master = odf.masterPages.get(name);
  if (!master) return;
  odf.context.countWork(sizeOf(master) * WorkCost.item);
  const textOf = (element: XmlElement): string =>
    element.name === "text:sheet-name"
      ? page.name.slice(0, LONGEST_NAME)
      : (FIELDS.get(element.name) ??
        element.children.map((child) => (typeof child === "string" ? child : textOf(child))).join(""));
  for (const element of master.elements()) {
    const margin = shownMargin(element);
    if (!margin) continue;
    const regions = element.elements().filter(({ local }) => local.startsWith("region-"));
    for (const region of [element, ...regions])
      page.addMargin(margin, region.elements("text:p").map(textOf).join("\n"));
  }
}
