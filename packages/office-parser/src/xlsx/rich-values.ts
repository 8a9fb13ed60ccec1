import type { XmlElement } from "@quern/toolkit/xml";
import { childNamed } from "../drawing/source-part.js";
import type { OpcPackage } from "../ooxml/opc-package.js";

const RICH = "XLRICHVALUE";
/** The errors that came after 2007, by their `errorType`. */
const ERRORS = new Map(
  Object.entries({ 8: "#SPILL!", 9: "#CONNECT!", 10: "#BLOCKED!", 11: "#UNKNOWN!", 12: "#FIELD!", 13: "#CALC!" }),
);

/**
 * What the cells with a `vm` attribute show, by that number ([MS-XLSX] 2.3.6): a linked data type its name, a picture
 * its alt text, and a newer error itself. For older versions of Excel, the cell says #VALUE!.
 */
export function readRichValues(opc: OpcPackage, workbook: string): (string | undefined)[] {
  const partOf = (kind: string): XmlElement | undefined => opc.optionalXml(opc.related(workbook, kind)[0]?.target);
  const values = partOf("rdRichValue")?.elements();
  if (!values) return [];
  const structures = partOf("rdRichValueStructure")?.elements().map(keysOf) ?? [];
  const texts = values.map((value) => textOf(value, structures[Number(value.attr("s"))] ?? []));

  const metadata = partOf("sheetMetadata");
  const types = metadata?.child("metadataTypes")?.elements() ?? [];
  const future = metadata?.elements("futureMetadata").find((each) => each.attr("name") === RICH);
  const numbers = future?.elements("bk").map((block) => childNamed(block.find("ext"), "rvb")?.attr("i")) ?? [];
  const shown = (metadata?.child("valueMetadata")?.elements("bk") ?? []).map((block) => {
    const record = block.elements("rc").find((each) => types[Number(each.attr("t")) - 1]?.attr("name") === RICH);
    return texts[Number(numbers[Number(record?.attr("v"))])];
  });
  return [undefined, ...shown];
}

function keysOf(structure: XmlElement): string[] {
  return structure.elements().map((key) => key.attr("n") ?? "");
}

function textOf(value: XmlElement, keys: readonly string[]): string | undefined {
  const stored = value.elements().filter(({ local }) => local === "v");
  const fields = new Map(stored.map(({ text }, index) => [keys[index], text]));
  if (fields.has("_rvRel:LocalImageIdentifier") || fields.has("WebImageIdentifier")) return fields.get("Text") ?? "";
  return fields.get("_DisplayString") ?? ERRORS.get(fields.get("errorType") ?? "");
}
