import { expect, it } from "vitest";
import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { parser, sample } from "../spreadsheets/read.js";

const typeOf = async (bytes, name) => (await parser.detect(bytes, { name })).essence;
const opc = (main) =>
  buildZip({ "[Content_Types].xml": `<Types><Override ContentType="application/${main}"/></Types>` });

it.each([
  ["docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"],
  ["dotx", "application/vnd.openxmlformats-officedocument.wordprocessingml.template"],
  ["docm", "application/vnd.ms-word.document.macroenabled.12"],
  ["doc", "application/msword"],
  ["rtf", "application/rtf"],
  ["odt", "application/vnd.oasis.opendocument.text"],
  ["epub", "application/epub+zip"],
])("knows a %s whatever it is called", async (extension, type) => {
  for (const name of [undefined, "a.xls", "a.pptx", "a.zip"])
    expect(await typeOf(sample(`documents/mill.${extension}`), name)).toBe(type);
});

it.each([
  ["vnd.ms-word.template.macroenabled.12", opc("vnd.ms-word.template.macroEnabledTemplate.main+xml")],
  ["vnd.ms-excel.sheet.binary.macroenabled.12", opc("vnd.ms-excel.sheet.binary.macroEnabled.main")],
  ["vnd.ms-visio.drawing", opc("vnd.ms-visio.drawing.main+xml")],
  ["vnd.ms-xpsdocument", opc("vnd.ms-package.xps-fixeddocumentsequence+xml")],
  ["vnd.openxmlformats-officedocument.spreadsheetml.sheet", buildZip({ "_rels/.rels": "", "xl/workbook.xml": "" })],
  [
    "vnd.oasis.opendocument.spreadsheet",
    buildZip({ "meta.xml": "", "content.xml": "<office:body><office:spreadsheet>" }),
  ],
  ["epub+zip", buildZip({ "META-INF/container.xml": '<rootfile media-type="application/oebps-package+xml"/>' })],
  ["zip", buildZip({ mimetype: "text/html", "content.xml": "" })],
  ["x-mspublisher", buildOle2({ Quill: { QuillSub: "x" } })],
  ["vnd.ms-project", buildOle2({ "\x01CompObj": "MSProject.MPP14" })],
  ["x-tika-msoffice", buildOle2({ Other: "x" })],
])("knows application/%s by its entries", async (subtype, bytes) => {
  expect(await typeOf(bytes)).toBe(`application/${subtype}`);
});
