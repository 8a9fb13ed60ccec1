import { expect, test } from "vitest";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { docxParts } from "./documents/build-docx.js";
import { odt } from "./documents/build-odf.js";
import { rels } from "./spreadsheets/build-xlsx.js";
import { parser } from "./spreadsheets/read.js";

const propertiesOf = async (bytes) => (await parser.readMetadata(bytes)).toJSON();
const docx = (parts) => buildZip({ ...docxParts(""), ...parts });

test.each([
  ["2020-01-02T03:04:05.678+01:00", "2020-01-02T02:04:05Z"],
  ["Wed Jun 13 00:21:34 +0200 2007", "2007-06-12T22:21:34Z"],
  ["1949", "1949"],
  ["0-00-00T00:00:00", undefined],
  ["1601-01-01T00:00:00Z", undefined],
])("the date %s is %s", async (written, expected) => {
  const bytes = docx({ "docProps/core.xml": `<core><created>${written}</created></core>` });
  expect((await propertiesOf(bytes))["dcterms:created"]).toBe(expected);
});

test("a book has one date of creation", async () => {
  const dates = "<dc:date>1949</dc:date><dc:date>2007-06-13</dc:date>";
  const book = `<package><metadata>${dates}</metadata></package>`;
  const bytes = buildZip({ mimetype: "application/epub+zip", "a.opf": book, "a.html": "" });
  expect((await propertiesOf(bytes))["dcterms:created"]).toBe("1949");
});

test("protection and signatures are told under Tika's keys", async () => {
  const signed = docx({
    "_rels/.rels": rels({ o: ["origin", "_xmlsignatures/origin.sigs"] }),
    "docProps/app.xml": "<app><DocSecurity>4</DocSecurity></app>",
  });
  expect(await propertiesOf(signed)).toMatchObject({
    hasSignature: "true",
    "extended-properties:DocSecurityString": "ReadOnlyEnforced",
  });
  expect(await propertiesOf(odt("", { "META-INF/documentsignatures.xml": "<a/>" }))).toHaveProperty(
    "hasSignature",
    "true",
  );
  expect(await propertiesOf(docx({}))).not.toHaveProperty("hasSignature");
});

test("the version in Excel's XML is also under Tika's key", async () => {
  const workbook = `<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
    <DocumentProperties xmlns="urn:schemas-microsoft-com:office:office"><Version>11.5</Version></DocumentProperties></Workbook>`;
  expect(await propertiesOf(Buffer.from(workbook))).toMatchObject({
    "cp:version": "11.5",
    "extended-properties:AppVersion": "11.5",
  });
});
