import { tolerant, xmlOptions } from "@quern/parts/parts";
import { streamXml } from "@quern/parts/stream-xml";
import type { XmlHandler } from "@quern/toolkit/xml";
import { isOn } from "../drawing/source-part.js";
import { OOXML_PREFIXES } from "../ooxml/namespaces.js";
import { parseRange } from "../spreadsheet/cell-address.js";
import type { FontRun } from "../spreadsheet/cell-fonts.js";
import type { CellFormats } from "../spreadsheet/cell-formats.js";
import type { StringTable } from "../spreadsheet/string-table.js";
import { CellReader } from "./cell-reader.js";
import { readFont, textOfStringItem, unescapeText } from "./string-item.js";
import { withoutCells } from "./without-cells.js";
import type { WorkbookFormat } from "./workbook-format.js";
import { SheetCells, SheetSurroundings } from "./worksheet-xml.js";

/** The parts of an xlsx file (ECMA-376 part 1, 18). */
export const XML_FORMAT: WorkbookFormat = {
  readWorkbook(opc, part) {
    const root = opc.wholeXml(part);
    const sheets = root.child("sheets")?.elements("sheet") ?? [];
    return {
      sheets: sheets.map((sheet) => ({
        name: unescapeText(sheet.attr("name") ?? ""),
        relationshipId: sheet.attr("r:id"),
      })),
      from1904: isOn(root.child("workbookPr")?.attr("date1904")),
    };
  },

  readStyles: (opc, part, formats) => opc.stream(part, stylesHandler(formats), () => opc.context.check()),

  readStrings: (opc, part, strings) => opc.stream(part, stringsHandler(strings), () => opc.context.check()),

  async readSheet(part, page, tables) {
    const { context } = part.opc;
    const options = xmlOptions(OOXML_PREFIXES, context);
    const surroundings = new SheetSurroundings(part, page);
    await part.scan((chunks) => streamXml(withoutCells(chunks), surroundings, { ...options, onError() {} }));
    const cells = new SheetCells(new CellReader(page, tables), surroundings);
    await streamXml(part.chunks(), cells, tolerant(options, context, page.where), () => page.table.pause());
  },

  readComments(opc, part) {
    const root = opc.xml(part);
    const authors = root.child("authors")?.elements("author") ?? [];
    return (root.child("commentList")?.elements("comment") ?? []).map((comment) => ({
      ...(parseRange(comment.attr("ref") ?? "") ?? { row: 0, column: 0 }),
      author: authors[Number(comment.attr("authorId"))]?.text,
      text: textOfStringItem(comment.child("text")),
    }));
  },
};

function stylesHandler(formats: CellFormats): XmlHandler {
  return {
    open(name, tag) {
      if (tag.depth === 1 || name === "numFmts" || name === "cellXfs" || name === "fonts") return;
      const id = Number(tag.attr("numFmtId") ?? 0);
      if (name === "numFmt") formats.definePattern(id, unescapeText(tag.attr("formatCode") ?? ""));
      else if (name === "xf") formats.addStyle(id, Number(tag.attr("fontId") ?? 0));
      if (name === "font") tag.collect();
      else tag.skip();
    },
    element: (font) => formats.fonts.push(readFont(font)),
  };
}

function stringsHandler(strings: StringTable): XmlHandler {
  let [item, piece, isInText] = ["", "", false];
  let runs: FontRun[] | undefined;
  return {
    open(name, tag) {
      isInText = name === "t";
      if (isInText || isStringItem(name) || tag.depth === 1) return;
      if (name === "r") {
        runs ??= [];
        runs.push({ start: item.length, font: undefined });
      } else if (name === "rPr") tag.collect();
      else tag.skip();
    },
    element(properties) {
      const run = runs?.at(-1);
      if (run) run.font = readFont(properties);
    },
    text(text) {
      if (isInText) piece += text;
    },
    close(name) {
      if (isInText) item += unescapeText(piece);
      piece = "";
      isInText = false;
      if (!isStringItem(name)) return;
      strings.add(item, runs);
      item = "";
      runs = undefined;
    },
  };
}

/** The second name is that of the previews of Excel 2007. */
function isStringItem(name: string): boolean {
  return name === "si" || name === "sstItem";
}
