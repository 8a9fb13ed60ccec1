import type { XmlElement } from "@quern/toolkit/xml";
import type { OpcPackage } from "../ooxml/opc-package.js";
import { parseRange } from "../spreadsheet/cell-address.js";
import type { CellComment } from "../spreadsheet/sheet-page.js";

/** The conversations that Excel has kept since 2019 ([MS-XLSX] 2.3.7), each reply after its comment. */
export function readThreadedComments(opc: OpcPackage, workbook: string, sheet: string): CellComment[] {
  const entries = (part: string, kind: string, name: string): XmlElement[] =>
    opc.related(part, kind).flatMap(({ target }) => opc.optionalXml(target)?.elements(name) ?? []);
  const comments = entries(sheet, "threadedComment", "threadedComment");
  if (comments.length === 0) return [];
  const names = new Map(
    entries(workbook, "person", "person").map((each) => [each.attr("id"), each.attr("displayName")]),
  );
  return comments.map((comment) => ({
    ...(parseRange(comment.attr("ref") ?? "") ?? { row: 0, column: 0 }),
    author: names.get(comment.attr("personId")),
    text: comment.child("text")?.text ?? "",
  }));
}
