import type { XmlElement } from "@quern/toolkit/xml";
import type { PlacedCell, PlacedRow } from "../word/table-layout.js";
import type { DocxStory } from "./docx-story.js";
import { revisionOf } from "./docx-styles.js";
import { integerOf, isOn, valueIn } from "./values.js";

/** ECMA-376 part 1, 17.4. Undefined for a row that a tracked change hides. Cells may stand inside content controls. */
export function readRow(row: XmlElement, story: DocxStory): PlacedRow | undefined {
  const properties = row.child("w:trPr");
  if (properties?.elements().some((each) => story.document.revisions.hides(revisionOf(each)))) return undefined;
  let left = Math.max(integerOf(valueIn(properties, "w:gridBefore")) ?? 0, 0);
  const cells = row.findAll("w:tc").map((element) => {
    const cell = readCell(element, left, story);
    left = cell.right;
    return cell;
  });
  return { isHeader: isOn(properties?.child("w:tblHeader")), cells };
}

function readCell(cell: XmlElement, left: number, story: DocxStory): PlacedCell {
  let [span, joinsLeft, joinsAbove] = [1, false, false];
  for (const property of cell.child("w:tcPr")?.children ?? []) {
    if (typeof property === "string") continue;
    const { name } = property;
    if (name === "w:gridSpan") span = Math.max(integerOf(property.attr("w:val")) ?? 1, 1);
    else if (name === "w:vMerge" || name === "w:vmerge") joinsAbove = property.attr("w:val") !== "restart";
    else if (name === "w:hMerge" || name === "w:hmerge") joinsLeft = property.attr("w:val") !== "restart";
  }
  // Word neither shows nor counts the empty numbered paragraph of a cell that a merged cell covers.
  const isBlank = (joinsLeft || joinsAbove) && !cell.find("w:r") && !cell.find("m:r");
  return { left, right: left + span, joinsLeft, joinsAbove, blocks: isBlank ? [] : story.blocksIn(cell) };
}
