import type { Block, Cell } from "@quern/flow/blocks";
import type { XmlElement } from "@quern/toolkit/xml";
import { chartBlock } from "../chart/chart.js";
import { readChartPart } from "../chart/chart-part.js";
import { smartArtBlock } from "../chart/smart-art.js";
import type { OpcPackage } from "../ooxml/opc-package.js";
import { paragraphBlocks } from "../slides/paragraphs.js";
import { childNamed, isOn, type SourcePart } from "./source-part.js";
import { readTextBody } from "./text-body.js";

/** The table, chart or SmartArt in an `a:graphicData` element of the part `name`. A damaged part is a warning. */
export function graphicBlocks(opc: OpcPackage, name: string, data: XmlElement): Block[] {
  const table = data.child("a:tbl");
  if (table) return [tableBlock(table, { opc, name })];
  const chart = opc.target(name, childNamed(data, "chart")?.attr("r:id"));
  const target = chart ?? opc.target(name, data.child("dgm:relIds")?.attr("r:dm"));
  const root = opc.optionalXml(target);
  if (!root || !target) return [];
  // Any number of frames can show one part.
  opc.context.check();
  const part = { opc, name: target };
  return [chart ? chartBlock(readChartPart(root, part)) : smartArtBlock(root, part)];
}

/** ECMA-376 part 1, 21.1.3. Every row has all its cells; those that a span covers are marked as merged. */
function tableBlock(table: XmlElement, part: SourcePart): Block {
  const hasHeader = isOn(table.child("a:tblPr")?.attr("firstRow"));
  const cellOf = (cell: XmlElement): Cell => ({
    columns: Number.parseInt(cell.attr("gridSpan") ?? "", 10) || 1,
    rows: Number.parseInt(cell.attr("rowSpan") ?? "", 10) || 1,
    blocks: paragraphBlocks(readTextBody(cell.child("a:txBody"), part)),
  });
  const isShown = (cell: XmlElement): boolean => !isOn(cell.attr("hMerge")) && !isOn(cell.attr("vMerge"));
  const rows = table.elements("a:tr").map((row, index) => ({
    isHeader: hasHeader && index === 0,
    cells: row.elements("a:tc").filter(isShown).map(cellOf),
  }));
  return { kind: "table", rows };
}
