import { type Parser, XhtmlWriter } from "@quern/core";
import type { Block } from "@quern/flow/blocks";
import { append } from "@quern/flow/deck-writer";
import { readOpcProperties } from "@quern/properties/opc-properties";
import { corrupt } from "@quern/toolkit/bytes";
import type { XmlElement } from "@quern/toolkit/xml";
import { ZipArchive } from "@quern/toolkit/zip";
import { shapeBlocks, shapesIn } from "../drawing/shape-tree.js";
import { OpcPackage } from "../ooxml/opc-package.js";
import { reportUnreadText } from "../package/unread-text.js";
import { cellKey } from "../spreadsheet/cell-address.js";
import { SheetPage } from "../spreadsheet/sheet-page.js";
import { BINARY_FORMAT } from "../xlsb/binary-format.js";
import { SheetPart } from "./sheet-part.js";
import { readThreadedComments } from "./threaded-comments.js";
import { openWorkbook, type Workbook } from "./workbook.js";

/** Reads xlsx and its macro, template and strict forms, and xlsb. */
export const parseXlsx: Parser["parse"] = async (input, handler, metadata, context) => {
  const opc = await OpcPackage.open(input, context);
  readOpcProperties(opc, metadata);
  if (context.metadataOnly) return;
  const zip = ZipArchive.open(await input.randomAccess());
  const workbook = await openWorkbook(opc);
  const out = XhtmlWriter.on(handler);
  let hasCells = false;
  for (const [index, { name, part }] of workbook.sheets.entries()) {
    const page = new SheetPage(name, out, context);
    let sheet: SheetPart | undefined;
    await page.readCells(() => {
      if (!part) throw corrupt("the workbook does not say which part holds it");
      sheet = new SheetPart(opc, zip, part);
      return workbook.format.readSheet(sheet, page, workbook);
    });
    hasCells ||= page.hasCells;
    if (part) await writeDrawings(opc, part, sheet?.namesDrawing ?? true, page);
    if (part) await writeAdditions(opc, workbook, part, page);
    await opc.embeds.flush(out);
    page.end();
    await out.drain();
    context.progress("sheet", index + 1, workbook.sheets.length);
  }
  if (!hasCells && workbook.format === BINARY_FORMAT && workbook.strings.get(0)) reportUnreadText(context);
  else if (!hasCells) opc.warnOfUnreadText(opc.names.filter((name) => /worksheets\/[^/]+\.xml$/i.test(name)));
  await opc.embedRest(out);
};

async function writeDrawings(opc: OpcPackage, sheet: string, namesDrawing: boolean, page: SheetPage): Promise<void> {
  for (const { target } of opc.related(sheet, "drawing")) {
    // R's openxlsx relates every sheet to a drawing, and stores only those that are used.
    if (!namesDrawing && !opc.has(target)) continue;
    const blocksOf = (shape: XmlElement): Block[] => shapeBlocks(shape, { opc, name: target });
    await page.attempt(() => page.writeBlocks(shapesIn(opc.xml(target)).flatMap(blocksOf)), "drawing");
  }
}

/** A sheet's comments and embedded files. */
async function writeAdditions(opc: OpcPackage, workbook: Workbook, sheet: string, page: SheetPage): Promise<void> {
  append(page.comments, readThreadedComments(opc, workbook.main, sheet));
  // Each thread has a note that repeats it behind a notice for older versions of Excel.
  const threaded = new Set(page.comments.map(({ row, column }) => cellKey(row, column)));
  for (const { target } of opc.related(sheet, "comments")) {
    await page.attempt(() => {
      const notes = workbook.format.readComments(opc, target);
      append(
        page.comments,
        notes.filter(({ row, column }) => !threaded.has(cellKey(row, column))),
      );
    }, "comments");
  }
  page.writeNotes();
  opc.embedRelated(sheet);
}
