// Small files that ask for much: each is refused, or else read in linear time. A test that is quadratic never ends.
import { Writable } from "node:stream";
import { BodyContentHandler } from "@quern/core";
import { expect, test } from "vitest";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { buildDocx, docxParts, paragraph, part, run } from "./documents/build-docx.js";
import { odf, odt, p } from "./documents/build-odf.js";
import { line, page, pptx, shape } from "./slides/build-pptx.js";
import { inline, worksheet, xlsx } from "./spreadsheets/build-xlsx.js";
import { parser, read } from "./spreadsheets/read.js";

const LONG = "a".repeat(1_000_000);
const many = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("");
const rtf = (content) => Buffer.from(`{\\rtf1 ${content}}`);
const flat = (parts) =>
  Buffer.from(
    `<pkg:package xmlns:pkg="http://schemas.microsoft.com/office/2006/xmlPackage">${Object.entries(parts)
      .map(([name, xml]) => `<pkg:part pkg:name="/${name}"><pkg:xmlData>${xml}</pkg:xmlData></pkg:part>`)
      .join("")}</pkg:package>`,
  );
const CHART = paragraph(
  '<w:r><w:drawing><a:graphicData uri="chart"><c:chart r:id="c"/></a:graphicData></w:drawing></w:r>',
);

test.each(
  Object.entries({
    "a shared string": () =>
      xlsx(worksheet('<row><c t="s"><v>0</v></c></row>'.repeat(1000)), { strings: [`<t>${LONG}</t>`] }),
    "the target of a link": () =>
      buildDocx(paragraph(`<w:hyperlink r:id="x">${run("a")}</w:hyperlink>`).repeat(1000), {
        x: ["hyperlink", `https://example.org/${LONG}`],
      }),
    "a chart of a flat package": () =>
      flat(docxParts(CHART.repeat(1000), { c: ["chart", "c.xml", part("c:chartSpace", LONG)] })),
    "an empty element in one run": () => buildDocx(`<w:p><w:r>${"<a/>".repeat(1_300_000)}</w:r></w:p>`),
    "a run in one paragraph": () => buildDocx(`<w:p>${"<w:r><w:t>a</w:t></w:r>".repeat(400_000)}</w:p>`),
    "a tiny part": () => buildDocx('<w:altChunk r:id="a"/>'.repeat(3000), { a: ["aFChunk", "a.txt", "a"] }),
    "a run of spaces": () => odt(p('<text:s text:c="1024"/>'.repeat(50_000))),
    "a far column": () => xlsx(worksheet(many(4000, (at) => `<row>${inline(`XFD${at + 1}`, "a")}</row>`))),
    "a master page": () =>
      odf(
        "spreadsheet",
        "<table:table/>".repeat(1000),
        `<style:master-page style:name="Default">${LONG}</style:master-page>`,
      ),
  }),
)("%s that is repeated is counted", async (_what, build) => {
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  await expect(parser.parse(build(), new BodyContentHandler({ output }))).rejects.toMatchObject({
    code: "LIMIT",
    message: expect.stringMatching(/raise limits.(work|expansion)Ratio/),
  });
});

test.each(
  Object.entries({
    "roots as degrees of roots": () =>
      buildDocx(
        paragraph(
          `<m:oMath>${"<m:rad><m:deg>".repeat(50)}<m:r><m:t>mill</m:t></m:r>${"</m:deg></m:rad>".repeat(50)}</m:oMath>`,
        ),
      ),
    "spaces in a name": () =>
      buildZip({
        ...docxParts(paragraph("mill")),
        "docProps/core.xml": `<a><creator>a${" ".repeat(1e6)}b</creator></a>`,
      }),
    "a column beyond all numbers": () =>
      Buffer.from(`<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet><Table><Row>
        <Cell Index="${"9".repeat(400)}"><Data>mill</Data></Cell></Row></Table></Worksheet></Workbook>`),
    "a long formula": () =>
      xlsx(worksheet(`<row><c t="str"><f>HYPERLINK("${LONG.repeat(10)}</f><v>mill</v></c></row>`)),
    "a long author of many comments": () => rtf(`{\\*\\atnauthor ${LONG}}${"{\\*\\annotation mill}".repeat(2000)}`),
    "page breaks between bookmarks": () => rtf(`${"{\\*\\bkmkstart a}\\page".repeat(100_000)} mill`),
    "many paragraphs in a shape": () => pptx([page(shape(line("mill").repeat(60_000)))]),
  }),
)("%s cost no more than their size", async (_what, build) => {
  expect(await read(build())).toMatchObject({ content: expect.stringContaining("mill"), warnings: [] });
});

test("a paragraph that is longer than a slice of the XML keeps its role and all its runs", async () => {
  const runs = many(5000, (at) => run(`${at} `, at % 2 ? "<w:i/>" : ""));
  const docx = buildDocx(paragraph(runs, '<w:outlineLvl w:val="0"/>') + paragraph("mill"));
  const expected = many(5000, (at) => (at % 2 ? `*${at}* ` : `${at} `)).trim();
  expect((await read(docx, { format: "markdown" })).content).toBe(`# ${expected}\n\nmill\n`);
});

test.each([
  ["docx", () => buildDocx(paragraph(many(5000, (at) => run("a", at % 2 ? "<w:i/>" : ""))) + paragraph("mill"))],
  ["RTF", () => rtf(`${"a{\\i a}".repeat(2500)}\\par mill`)],
])("a paragraph of %s that is written in parts is one element", async (_, build) => {
  const { content } = await read(build(), { format: "xhtml" });
  expect(content.match(/<p>|<\/p>|mill/g)).toEqual(["<p>", "</p>", "<p>", "mill", "</p>"]);
  expect(content.slice(0, content.indexOf("</p>")).match(/<i>a<\/i>/g)).toHaveLength(2500);
});

test("settings of RTF that nest too deep name the limit, and cost only themselves", async () => {
  const { content, warnings } = await read(rtf(`{\\info${"{".repeat(600)}${"}".repeat(600)}}mill`));
  expect([content, warnings]).toMatchObject([
    "mill\n",
    [{ code: "LIMIT", message: expect.stringContaining("limits.elementDepth") }],
  ]);
});
