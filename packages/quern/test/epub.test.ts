import { readFileSync } from "node:fs";
import { parserContract } from "@quern/core/testing";
import { officePlugin } from "@quern/office-parser";
import { textPlugin } from "@quern/text-parser";
import { describe, expect, it } from "vitest";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { extract } from "../src/library.js";

const mill = (extension) => readFileSync(new URL(`../../../test-corpus/documents/mill.${extension}`, import.meta.url));
const chapter = (body) => `<html xmlns="http://www.w3.org/1999/xhtml"><head><title/></head><body>${body}</body></html>`;
const item = (id, href, type = "application/xhtml+xml", more = "") =>
  `<item id="${id}" href="${href}" media-type="${type}" ${more}/>`;

const BOOK = {
  mimetype: "application/epub+zip",
  "META-INF/container.xml":
    '<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles><rootfile full-path="book/a.opf"/></rootfiles></container>',
  "book/a.opf": `<package xmlns="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/" version="3.0">
    <metadata><dc:title>Mills</dc:title><dc:creator>Author A</dc:creator><dc:creator>Author B</dc:creator></metadata>
    <manifest>${item("n", "nav.xhtml", undefined, 'properties="nav"')}${item("a", "text/10.xhtml")}${item("b", "text/2%20b.xhtml")}
    ${item("c", "text/notes.xhtml")}${item("p", "art/wheel.gif", "image/gif")}</manifest>
    <spine><itemref idref="a"/><itemref idref="b"/></spine></package>`,
  "book/nav.xhtml": chapter("Contents"),
  "book/text/2 b.xhtml": chapter('<p>Second <img src="../art/wheel.gif" alt="Wheel"/></p>'),
  "book/text/10.xhtml": chapter("<h1>First</h1><ol><li>Item</li></ol>"),
  "book/text/notes.xhtml": chapter("Notes"),
  "book/art/wheel.gif": "GIF89a",
};
const without = (name) => buildZip(Object.fromEntries(Object.entries(BOOK).filter(([each]) => each !== name)));
const locked = (algorithm, part) =>
  buildZip({
    ...BOOK,
    "META-INF/encryption.xml": `<encryption><EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"><EncryptionMethod Algorithm="${algorithm}"/><CipherData><CipherReference URI="${part}"/></CipherData></EncryptedData></encryption>`,
  });

describe("EPUB", () => {
  it("gives the chapters in the order of the spine, with their structure and pictures", async () => {
    const { content, metadata, embedded } = await extract(buildZip(BOOK), { format: "markdown", embedded: "separate" });
    expect(content).toBe("# First\n\n1. Item\n\nSecond ![Wheel](embedded:wheel.gif)\n\nNotes\n");
    expect(metadata.toJSON()).toMatchObject({ "dc:title": "Mills", "dc:creator": ["Author A", "Author B"] });
    expect(embedded.map(({ name }) => name)).toEqual(["wheel.gif"]);
  });

  it("loses only a missing chapter", async () => {
    expect(await extract(without("book/text/10.xhtml"), { embedded: "skip" })).toMatchObject({
      content: "Second Wheel\nNotes\n",
      warnings: [{ code: "CORRUPT", where: "book/text/10.xhtml" }],
    });
  });

  it("orders the chapters by their names when the package document is lost", async () => {
    expect((await extract(without("book/a.opf"), { embedded: "skip" })).content).toMatch(/Second.*First/s);
  });

  it("is ENCRYPTED under rights management, but not for a scrambled font", async () => {
    const drm = locked("http://www.w3.org/2001/04/xmlenc#aes128-cbc", "book/text/10.xhtml");
    await expect(extract(drm)).rejects.toMatchObject({
      code: "ENCRYPTED",
      message: expect.stringContaining("rights management"),
    });
    expect((await extract(locked("http://www.idpf.org/2008/embedding", "book/font.otf"))).content).toContain("First");
  });

  // LibreOffice writes headings and list items as plain paragraphs, and leaves out margins, comments and equations.
  it("has the words and the tables of the same document as a docx", async () => {
    const [epub, docx] = await Promise.all(
      ["epub", "docx"].map(async (each) => (await extract(mill(each), { embedded: "skip" })).content),
    );
    const body = docx.slice(docx.indexOf("Wheat is"), docx.indexOf("The gap"));
    for (const word of body.match(/\p{L}{2,}/gu).filter((each) => each !== "IV")) expect(epub).toContain(word);
    expect(epub.replace(/\t[ \u00a0]\t/g, "\t\t")).toContain(
      docx.slice(docx.indexOf("Grain\tKilograms"), docx.indexOf("Each store")),
    );
  });

  for (const { name, run } of parserContract(
    [textPlugin, officePlugin],
    [{ name: "mill.epub", bytes: mill("epub"), contains: ["Winnow it"] }],
  ))
    it(name, run);
});
