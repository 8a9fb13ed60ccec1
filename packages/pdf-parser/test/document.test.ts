// What a document has beside the text of its pages.
import { deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { line, Pdf, utf16 } from "./build-pdf.js";
import { markdownOf, read, textOf } from "./reading.js";

test("XMP counts before the information dictionary, and pages have labels", async () => {
  const pdf = new Pdf().page("").page("").page("");
  const xmp = pdf.stream(`<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" dc:title="From XMP"/></rdf:RDF>`);
  pdf.catalog = `/Metadata ${xmp} /Version /2.0 /PageLabels << /Nums [0 << /S /r >> 2 << /S /D /P (A-) /St 7 >>] >>`;
  pdf.trailer = `/Info << /Title (From Info) /Author ${utf16("Мельник")} /Keywords (rye\\204spelt) /Subject (Grain)
/CreationDate (D:20240501120000+02'00') /__proto__ (own) >>`;
  expect((await read(pdf.bytes())).keys).toMatchObject({
    "dc:title": "From XMP",
    "pdf:docinfo:title": "From Info",
    "dc:creator": "Мельник",
    "dc:subject": ["rye—spelt", "Grain"],
    "dcterms:created": "2024-05-01T10:00:00Z",
    "pdf:docinfo:custom:__proto__": "own",
    "pdf:PDFVersion": "2.0",
    "pdf:pageLabels": ["i", "ii", "A-7"],
    "xmpTPg:NPages": "3",
  });
});

test("links stay on their words, and comments follow the page", async () => {
  const link = (target, box) => `<< /Subtype /Link /Rect [${box}] /A << /S /URI /URI (${target}) >> >>`;
  const entries = `/Annots [${link("https://example.org/", "92 690 121 700")} ${link("javascript:x", "70 690 91 700")}
<< /Subtype /Text /T (Author A) /Contents (Check this) >>]`;
  expect(await markdownOf(new Pdf().page(line("See these mills"), { entries }).bytes())).toBe(
    "See [these](https://example.org/) mills\n\nAuthor A\n\nCheck this",
  );
});

test("the outline is a nested list, even if it has a cycle", async () => {
  const pdf = new Pdf().page("");
  const [first, inner, second] = [0, 1, 2].map((later) => pdf.next(later));
  pdf.add(`<< /Title (One) /First ${inner} /Next ${second} >>`);
  pdf.add("<< /Title (Inner) >>");
  pdf.add(`<< /Title (Two) /Next ${first} >>`);
  pdf.catalog = `/Outlines << /First ${first} >>`;
  expect(await markdownOf(pdf.bytes())).toBe("- One\n  - Inner\n- Two");
});

const FIELDS = `/Fields [<< /T (miller) /Kids [<< /T (name) /FT /Tx /V ${utf16("Zoë")} >>] >>
<< /T (grain) /TU (Kind of grain) /FT /Ch /Opt [[(r) (Rye)]] /V (r) >> << /T (paid) /FT /Btn /V /Yes >>]`;
const FILLED = "- miller.name: Zoë\n- Kind of grain: Rye\n- paid: Yes";

test("the values of a form, and XFA data that they do not repeat", async () => {
  const pdf = new Pdf().page("");
  const data = "<xdp><datasets><data><f><paid>Yes</paid><sacks>3</sacks></f></data></datasets></xdp>";
  pdf.catalog = `/AcroForm << ${FIELDS} /XFA ${pdf.stream(data)} >>`;
  expect(await markdownOf(pdf.bytes())).toMatch(new RegExp(`^${FILLED}\\s+[-*] f.sacks: 3$`));
});

test("FDF and XFDF", async () => {
  const fdf = `%FDF-1.2\n1 0 obj\n<< /FDF << /F (form.pdf) ${FIELDS} >> >>\nendobj\ntrailer\n<< /Root 1 0 R >>\n%%EOF`;
  expect(await markdownOf(Buffer.from(fdf))).toBe(FILLED);
  const xfdf = `<?xml version="1.0"?><xfdf xmlns="http://ns.adobe.com/xfdf/"><fields><field name="a"><field name="b">
<value>1 &lt; 2</value></field></field></fields><annots><text><contents>Note</contents></text></annots></xfdf>`;
  expect(await textOf(Buffer.from(xfdf))).toMatch(/a\.b: 1 < 2\nNote$/);
});

test("each attachment of a portfolio is handed over once", async () => {
  const pdf = new Pdf();
  const inner = pdf.stream(new Pdf().page(line("Inside")).bytes(), "/Type /EmbeddedFile");
  const file = pdf.add(`<< /UF ${utf16("счёт.pdf")} /Desc (A bill) /EF << /F ${inner} >> >>`);
  pdf.page(line("Cover"), { entries: `/Annots [<< /Subtype /FileAttachment /FS ${file} >>]` });
  pdf.catalog = `/Collection << >> /Names << /EmbeddedFiles << /Kids [<< /Names [(a) ${file}] >>] >> >>`;
  const { embedded, keys } = await read(pdf.bytes());
  expect([keys["pdf:hasCollection"], embedded]).toMatchObject(["true", [{ name: "счёт.pdf", content: "Inside\n" }]]);
  expect(embedded[0].metadata.get("pdf:embeddedFileDescription")).toBe("A bill");
});

test("print settings are an attachment that describes the file", async () => {
  const pdf = new Pdf().page(line("Cover"));
  const file = (name) => `(${name}) << /F (${name}) /EF << /F ${pdf.stream(name, "/Type /EmbeddedFile")} >> >>`;
  pdf.catalog = `/Names << /EmbeddedFiles << /Names [${file("Press.joboptions")} ${file("a.txt")}] >> >>`;
  const { embedded } = await read(pdf.bytes());
  expect(embedded.map(({ metadata }) => metadata.get("embeddedResourceType"))).toEqual(["METADATA", "ATTACHMENT"]);
});

test("pictures are handed over on request, each once", async () => {
  const pdf = new Pdf();
  const image = (filter) =>
    `/Subtype /Image /Width 2 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceCMYK /Filter ${filter}`;
  const jpeg = Buffer.from("ffd8ffe000104a464946", "hex");
  const inks = deflateSync(Buffer.from("ff000000000000ff", "hex"));
  const resources = `/XObject << /A ${pdf.stream(jpeg, image("/DCTDecode"))} /B ${pdf.stream(inks, image("/FlateDecode"))} >>`;
  const bytes = pdf.page(`${line("Text")} /A Do /B Do /A Do`, { resources }).bytes();
  expect((await read(bytes)).embedded).toEqual([]);

  const files = {};
  const onEmbedded = async (file) => Object.assign(files, { [file.name]: Buffer.from(await file.bytes()) });
  expect(await textOf(bytes, { pdf: { images: true }, onEmbedded, format: "xhtml" })).toContain(
    'src="embedded:image1.png"',
  );
  expect([Object.keys(files), files["image0.jpg"]]).toEqual([["image0.jpg", "image1.png"], jpeg]);
  const png = files["image1.png"];
  expect(inflateSync(png.subarray(png.indexOf("IDAT") + 4)).toString("hex")).toBe("0000ffff000000");
});
