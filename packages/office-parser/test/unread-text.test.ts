import { AutoDetectParser } from "@quern/core";
import { describe, expect, test } from "vitest";
import { textPlugin } from "../../text-parser/src/index.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { officePlugin } from "../src/index.js";
import { content, odf, p } from "./documents/build-odf.js";
import { record, text8, wide, xls } from "./spreadsheets/build-biff.js";
import { xlsx } from "./spreadsheets/build-xlsx.js";

const { raw } = String;
const parser = new AutoDetectParser([officePlugin, textPlugin]);
const read = (bytes) => parser.extract(bytes, { embedded: "skip" });

const PNG = Buffer.from("89504e470d0a1a0a", "hex");
const xml = (text) => Buffer.from(`<?xml version="1.0"?>${text}`);
const rtf = (body) => Buffer.from(raw`{\rtf1{\fonttbl\f0 Arial;}{\info{\title Mill}}${body}}`);
const word2003 = (body) =>
  xml(
    `<w:wordDocument xmlns:w="http://schemas.microsoft.com/office/word/2003/wordml"><w:body><w:p>${body}</w:p></w:body></w:wordDocument>`,
  );
const spreadsheetMl = (row) =>
  xml(
    `<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="S"><Table><Row>${row}</Row></Table></Worksheet></Workbook>`,
  );
const MASTER = `<office:master-styles><style:master-page style:name="M"><draw:frame>${p("Click to edit")}</draw:frame></style:master-page></office:master-styles>`;
const flatOdf = (kind, body) =>
  xml(
    content(body, kind)
      .replaceAll("office:document-content", "office:document")
      .replace(" ", ` office:mimetype="application/vnd.oasis.opendocument.${kind}" `)
      .replace("<office:body>", `${MASTER}<office:body>`),
  );

const binaryRecord = (type, ...data) =>
  join(type < 0x80 ? u8(type) : u8((type & 0x7f) | 0x80, type >> 7), u8(join(data).length), data);
const binaryString = (text) => join(u32(text.length), wide(text));
const xlsb = (strings, ...cells) =>
  xlsx([join(binaryRecord(0, u32(0)), cells)], {
    form: "bin",
    parts: {
      "xl/workbook.bin": binaryRecord(156, u32(0, 1), binaryString("s1"), binaryString("S")),
      "xl/styles.bin": binaryRecord(617),
      "xl/sharedStrings.bin": join(strings.map((text) => binaryRecord(19, u8(0), binaryString(text)))),
    },
  });
const XLS_STRINGS = [record(0xfc, u32(1, 1), text8("Rye"))];

const page = (body) =>
  `<html xmlns="http://www.w3.org/1999/xhtml"><head><title>Mill</title></head><body>${body}</body></html>`;
const epub = (body, parts = {}) =>
  buildZip({
    mimetype: "application/epub+zip",
    "book.opf":
      '<package><manifest><item id="a" href="a.xhtml" media-type="application/xhtml+xml"/><item id="n" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/></manifest><spine><itemref idref="a"/></spine></package>',
    "a.xhtml": page(body),
    "nav.xhtml": page("<h1>Contents</h1>"),
    ...parts,
  });

const FOREIGN = '<x:p xmlns:x="urn:x">Rye</x:p>';
const FRAME = `<draw:frame><draw:image><office:binary-data>${PNG.toString("base64")}</office:binary-data><text:p/></draw:image></draw:frame>`;
const table = (cell) =>
  `<table:table><table:table-row><table:table-cell>${cell}</table:table-cell></table:table-row></table:table>`;
const slide = (shapes) => `<draw:page>${shapes}</draw:page>`;
const ODF_BODIES = [
  ["text", `<text:tracked-changes/><office:scripts>${FOREIGN}</office:scripts>`, p("Rye"), p(" "), p(FRAME)],
  ["spreadsheet", FOREIGN, table(p("Rye")), table(""), table(FRAME)],
  ["presentation", FOREIGN, slide(`<draw:rect>${p("Rye")}</draw:rect>`), slide(""), slide(FRAME)],
];

/** Each format has a file whose text is not read, one whose text is, and files with no text to give. */
const FORMATS = [
  [
    "RTF",
    rtf(raw`{\*\unknown Rye\par}`),
    rtf(raw`Rye\par`),
    rtf(raw`\pard \'a0\par`),
    rtf(raw`{\pict\pngblip ${PNG.toString("hex")}}\par`),
    rtf(raw`{\deleted Rye\par}`),
  ],
  [
    "Word 2003 XML",
    word2003('<x:r xmlns:x="urn:x"><x:t>Rye</x:t></x:r>'),
    word2003("<w:r><w:t>Rye</w:t></w:r>"),
    word2003("<w:r><w:t>\u00a0</w:t></w:r>"),
    word2003(`<w:r><w:pict><w:binData w:name="wordml://1.png">${PNG.toString("base64")}</w:binData></w:pict></w:r>`),
  ],
  [
    "SpreadsheetML",
    spreadsheetMl('<Data ss:Type="String">Rye</Data>'),
    spreadsheetMl('<Cell><Data ss:Type="String">Rye</Data></Cell>'),
    spreadsheetMl('<Cell><Data ss:Type="String"></Data></Cell>'),
    spreadsheetMl("<Cell><Comment><Data>A note</Data></Comment></Cell>"),
  ],
  ...ODF_BODIES.flatMap(([kind, ...bodies]) => [
    [`OpenDocument ${kind}`, ...bodies.map((body) => odf(kind, body))],
    [`flat OpenDocument ${kind}`, ...bodies.map((body) => flatOdf(kind, body)), flatOdf(kind, "")],
  ]),
  ["xls", xls(XLS_STRINGS, []), xls(XLS_STRINGS, [record(0xfd, u16(0, 0, 0), u32(0))]), xls([], [])],
  ["xlsb", xlsb(["Rye"]), xlsb(["Rye"], binaryRecord(7, u32(0, 0, 0))), xlsb([])],
  [
    "EPUB",
    epub("", { "unlisted.xhtml": page("<p>Rye</p>") }),
    epub("<p>Rye</p>"),
    epub("<p>&#160;</p>"),
    epub('<div><img src="a.png"/></div>', { "a.png": PNG }),
  ],
];

describe.each(FORMATS)("%s", (_format, unread, readable, ...textless) => {
  test("warns when it gives none of its text", async () => {
    const { content, metadata, warnings } = await read(unread);
    expect(content).not.toContain("Rye");
    expect(warnings).toMatchObject([{ code: "UNSUPPORTED", message: expect.stringContaining("it has text") }]);
    expect(JSON.stringify(metadata)).toContain("it has text");
  });

  test("does not warn when its text is read, or not asked for", async () => {
    expect(await read(readable)).toMatchObject({ content: expect.stringContaining("Rye"), warnings: [] });
    expect(JSON.stringify(await parser.readMetadata(readable))).not.toContain("it has text");
  });

  test("does not warn when it has no text", async () => {
    for (const bytes of textless) expect((await read(bytes)).warnings).toEqual([]);
  });
});
