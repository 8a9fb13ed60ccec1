// Files of about a megabyte, in which very many places refer to one part or one text.

import { docxParts, paragraph, part, run } from "../../../office-parser/test/documents/build-docx.js";
import { record, text8, xls } from "../../../office-parser/test/spreadsheets/build-biff.js";
import { rels, part as sheetPart, worksheet, xlsx } from "../../../office-parser/test/spreadsheets/build-xlsx.js";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { prose } from "../../../toolkit/test/support/reading.js";
import { lines, odfParts, padded, pptxParts, textShape, times, withPadding } from "./documents.js";

const LONG = String(prose(30_000)).replace(/\W+/g, " ");
const CHART_FRAME = '<a:graphicData uri="chart"><c:chart r:id="c"/></a:graphicData>';
const points = (count) => lines(count, (at) => `<c:pt idx="${at}"><c:v>${at}</c:v></c:pt>`);
const CHART = part("c:chartSpace", `<c:ser><c:val><c:numLit>${points(20_000)}</c:numLit></c:val></c:ser>`);
const charts = () =>
  docxParts(`<w:p><w:r><w:drawing>${CHART_FRAME}</w:drawing></w:r></w:p>`.repeat(10_000), {
    c: ["chart", "chart.xml", CHART],
  });
const chunks = (around, content, name) =>
  padded(docxParts(around('<w:altChunk r:id="a"/>'.repeat(100_000)), { a: ["aFChunk", name, content] }));

/** A workbook whose sheets are all one part. */
const sheets = (count, sheet, parts) =>
  xlsx(sheet, {
    parts: withPadding({
      "xl/workbook.xml": sheetPart("workbook", `<sheets>${'<sheet name="S" r:id="s1"/>'.repeat(count)}</sheets>`),
      ...parts,
    }),
  });

export const REPEATS = {
  "chart.docx": () => padded(charts()),
  "flat-chart.xml": () =>
    `<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${Object.entries(charts())
      .map(([name, xml]) => `<pkg:part pkg:name="/${name}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`)
      .join("")}</pkg:package>`,
  "small-chunk.docx": () => chunks(String, "<p>a", "a.html"),
  "large-chunk.docx": () => chunks(String, "<p>a".repeat(10_000), "a.html"),
  "chunk-in-cell.docx": () => chunks((all) => `<w:tbl><w:tr><w:tc>${all}</w:tc></w:tr></w:tbl>`, "a\n", "a.txt"),
  "word-chunk.docx": () => chunks(String, buildZip(docxParts(paragraph("a"))), "a.docx"),
  "link.docx": () =>
    padded(
      docxParts(paragraph(`<w:hyperlink r:id="x">${run("a")}</w:hyperlink>`).repeat(50_000), {
        x: ["hyperlink", `https://example.org/${LONG}`],
      }),
    ),
  "string.xlsx": () =>
    xlsx(worksheet('<row><c t="s"><v>0</v></c></row>'.repeat(100_000)), {
      strings: [`<t>${LONG}</t>`],
      parts: withPadding({}),
    }),
  "wide-string.xlsx": () =>
    xlsx(worksheet('<row><c t="s"><v>0</v></c></row>'.repeat(100_000)), {
      strings: [`<t>${"水車|\n".repeat(7500)}</t>`],
      parts: withPadding({}),
    }),
  "string.xls": () =>
    xls(
      [record(0xfc, u32(1, 1), text8(LONG))],
      times(100_000, (at) => record(0xfd, u16(at >> 1, at & 1, 0), u32(0))),
    ),
  "sheet.xlsx": () => sheets(20_000, worksheet("<row><c><v>1</v></c></row>".repeat(10_000))),
  "drawing.xlsx": () =>
    xlsx(worksheet(""), {
      parts: withPadding({
        "xl/worksheets/_rels/sheet1.xml.rels": rels(
          Object.fromEntries(times(10_000, (at) => [at, ["drawing", "../drawing.xml"]])),
        ),
        "xl/drawing.xml": sheetPart("wsDr", "<a/>".repeat(50_000)),
      }),
    }),
  "notes.pptx": () =>
    padded({
      ...pptxParts(["", textShape("a").repeat(2000)]),
      "ppt/_rels/0.xml.rels": rels(Object.fromEntries(times(10_000, (at) => [at, ["notesSlide", "1.xml"]]))),
    }),
  "columns.html": () => `<html><table>${`<tr>${"<td colspan=1000>a".repeat(4)}`.repeat(14_000)}`,
  "rows.html": () => `<html><table><tr>${"<td colspan=1000 rowspan=60000>a".repeat(16)}${"<tr><td>a".repeat(100_000)}`,
  "runs.docx": () => padded(docxParts(`<w:p>${"<w:r><w:t>a</w:t></w:r>".repeat(4_000_000)}</w:p>`)),
  "cells.ods"() {
    const cell = '<table:table-cell table:number-columns-repeated="1000"><text:p>a</text:p></table:table-cell>';
    const rows = `<table:table-row table:number-rows-repeated="1000">${cell}</table:table-row>`.repeat(100);
    return padded(odfParts("spreadsheet", `<table:table>${rows}</table:table>`));
  },
  "object.odt": () =>
    padded({
      ...odfParts(
        "text",
        '<text:p><draw:frame><draw:object xmlns:x="http://www.w3.org/1999/xlink" x:href="./a"/></draw:frame></text:p>'.repeat(
          10_000,
        ),
      ),
      "a/content.xml": `<math xmlns="http://www.w3.org/1998/Math/MathML">${"<mi>a</mi>".repeat(20_000)}</math>`,
    }),
};
