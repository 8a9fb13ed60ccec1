import { type Parser, XhtmlWriter } from "@quern/core";
import { division, textBlock } from "@quern/flow/blocks";
import { writeBlocks } from "@quern/flow/flow-writer";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";
import { openOle2 } from "@quern/toolkit/ole2";
import { SheetTable } from "../spreadsheet/sheet-table.js";
import { readChart } from "./chart-records.js";
import { BiffRecords, isBof, Rec } from "./records.js";
import { biffVersion } from "./substreams.js";
import { Workbook } from "./workbook.js";

const FORMAT_AT = 5;
const VALUE_AT = 7;

/** A Microsoft Graph object, the chart of Word and PowerPoint before 2007: its titles and its data sheet. */
export const parseGraph: Parser["parse"] = async (input, handler, _metadata, context) => {
  if (context.metadataOnly) return;
  const root = openOle2(await input.randomAccess());
  const stream = root.stream("Workbook") ?? root.stream("Book");
  if (!stream) throw corrupt("it has no Workbook stream");
  const bytes = asBuffer(stream.bytes());
  const workbook = new Workbook(bytes, root.stream("Workbook") ? 8 : (biffVersion(bytes) ?? 5));
  const out = XhtmlWriter.on(handler);
  const table = new SheetTable(out, context);
  let chartAt = 0;
  // In [MS-OGRAPH], cells are laid out as in BIFF2, with the strings and formats of BIFF8. Graph 5 has those of BIFF5.
  for (const records = new BiffRecords(workbook.bytes, 0); records.next(); ) {
    const [row, column] = [records.u16(0), records.u16(2)];
    if (isBof(records.type)) chartAt = records.end;
    else if (records.type === Rec.label2) table.cell(row, column, workbook.text(records, VALUE_AT, 1));
    else if (records.type !== Rec.number2) workbook.read(records);
    else table.cell(row, column, workbook.formats.ofId(records.u16(FORMAT_AT)).number(records.double(VALUE_AT)));
  }
  table.end();
  const { titles } = readChart(new BiffRecords(workbook.bytes, chartAt), workbook, () => {});
  writeBlocks(out, [division("chart", titles.map(textBlock))]);
};
