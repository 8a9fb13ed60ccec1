import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { extract } from "../dist/library.js";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const OPEN_XML = "application/vnd.openxmlformats-officedocument";

const relationship = (type, target) =>
  `<Relationships xmlns="${PACKAGE}/relationships"><Relationship Id="r1" Type="${OFFICE}/${type}" Target="${target}"/></Relationships>`;

const docx = buildZip({
  "[Content_Types].xml": `<Types xmlns="${PACKAGE}/content-types"><Override PartName="/word/document.xml" ContentType="${OPEN_XML}.wordprocessingml.document.main+xml"/></Types>`,
  "_rels/.rels": relationship("officeDocument", "word/document.xml"),
  "word/_rels/document.xml.rels": relationship("package", "embeddings/harvest.xlsx"),
  "word/document.xml": `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="${OFFICE}" xmlns:o="urn:schemas-microsoft-com:office:office">
    <w:body><w:p><w:r><w:t>The figures follow.</w:t><w:object><o:OLEObject Type="Embed" ProgID="Excel.Sheet.12" r:id="r1"/></w:object></w:r></w:p></w:body></w:document>`,
  "word/embeddings/harvest.xlsx": readFileSync(new URL("../../../test-corpus/spreadsheets/mill.xlsx", import.meta.url)),
});

const mail = Buffer.from(`From: Author A <a@example.org>
Subject: Harvest
MIME-Version: 1.0
Content-Type: multipart/mixed; boundary=b

--b

The report is attached.
--b
Content-Type: application/octet-stream; name=papers.zip
Content-Transfer-Encoding: base64

${buildZip({ "report.docx": docx }).toString("base64").replace(/.{76}/g, "$&\n")}
--b--
`);

test("a mail with a ZIP with a docx with an xlsx gives all four, with their paths", async () => {
  const chain = [await extract(mail, { embedded: "separate" })];
  while (chain.length < 4) chain.push(chain.at(-1).embedded[0]);
  expect(chain.map(({ type, metadata }) => [type.essence, metadata.get("quern:embedded-resource-path")])).toEqual([
    ["message/rfc822", undefined],
    ["application/zip", "/papers.zip"],
    [`${OPEN_XML}.wordprocessingml.document`, "/papers.zip/report.docx"],
    [`${OPEN_XML}.spreadsheetml.sheet`, "/papers.zip/report.docx/harvest.xlsx"],
  ]);
  expect((await extract(mail)).content).toMatch(/The report is attached\..*The figures follow\..*Wheat/s);
});
