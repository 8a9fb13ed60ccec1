// Files that nest far deeper than the limits allow.
import { gzipSync } from "node:zlib";
import { buildRar5 } from "../../../archive-parser/test/support/build-rar.js";
import { tarEntry } from "../../../archive-parser/test/support/build-tar.js";
import { buildChm } from "../../../chm-parser/test/build-chm.js";
import { buildDocx } from "../../../office-parser/test/documents/build-docx.js";
import {
  container,
  documentOf,
  ppt,
  slide,
  slideEntry,
  text,
  textShape,
} from "../../../office-parser/test/slides/build-ppt.js";
import { worksheet, xlsx } from "../../../office-parser/test/spreadsheets/build-xlsx.js";
import { buildSection } from "../../../onenote-parser/test/support/section-builder.js";
import { line, onePage, Pdf } from "../../../pdf-parser/test/build-pdf.js";
import { buildCab } from "../../../toolkit/test/support/build-cab.js";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { epubParts, lines, MAIL_HEAD, message, nest, odt, pptxParts, times } from "./documents.js";

const wrapped =
  (wrap, depth = 40, core = Buffer.from("Rye")) =>
  () =>
    times(depth, () => 0).reduce((inner) => wrap(inner), core);
const section = (content) => buildSection({ name: "S", pages: [{ title: "P", content }] });

/** Documents inside documents. */
export const NESTED_DOCUMENTS = {
  "a.zip": wrapped((inner) => buildZip({ a: inner })),
  "a.gz": wrapped(gzipSync),
  "a.tar": wrapped((inner) => tarEntry("a", inner)),
  "a.rar": wrapped((data) => buildRar5([{ name: "a", data }], { stored: true })),
  "a.cab": wrapped((inner) => buildCab({ a: inner })),
  "a.eml": wrapped((inner) => message("message/rfc822", inner), 2000),
  "a.docx": wrapped((inner) => buildDocx('<w:altChunk r:id="a"/>', { a: ["aFChunk", "a.docx", inner] })),
  "a.one": wrapped((bytes) => section([{ file: { name: "a.one", bytes } }])),
  "a.pdf": wrapped((inner) => {
    const pdf = new Pdf();
    pdf.catalog = `/Names << /EmbeddedFiles << /Names [(a) << /F (a.pdf) /EF << /F ${pdf.stream(inner)} >> >>] >> >>`;
    return pdf.page("").bytes();
  }),
};

/** Elements, groups and parts inside each other. */
export const NESTED_ELEMENTS = {
  "entities.xml": () =>
    `<?xml version="1.0"?><!DOCTYPE a [${lines(5000, (at) => `<!ENTITY e${at} "&e${at + 1};">`)}]><a>&e0;</a>`,
  "a.xml": () => `<?xml version="1.0"?>${nest("<a>", "</a>")}`,
  "a.svg": () => `<svg xmlns="http://www.w3.org/2000/svg">${nest("<g>", "</g>")}</svg>`,
  "quotes.html": () => `<html>${nest("<blockquote>", "</blockquote>")}`,
  "tables.html": () => `<html>${nest("<table><tr><td>", "")}`,
  "lists.html": () => `<html>${nest("<ul><li>", "")}`,
  "a.epub": () => buildZip(epubParts([nest("<blockquote>", "</blockquote>")])),
  "a.chm": () => buildChm({ "/a.htm": nest("<blockquote>", "", 2000) }),
  "groups.ppt"() {
    const groups = wrapped((inner) => container(0xf003, inner), 2000, textShape(text(1, "a")))();
    return ppt([{ 1: documentOf(slideEntry(2)), 2: slide(groups) }]);
  },
  "a.rtf": () => `{\\rtf1 ${nest("{", "}", 200_000)}}`,
  "parts.eml": () =>
    MAIL_HEAD + lines(20_000, (at) => `Content-Type: multipart/mixed; boundary=b${at}_\n\n--b${at}_\n`),
  "tables.docx": () => buildDocx(nest("<w:tbl><w:tr><w:tc>", "</w:tc></w:tr></w:tbl>")),
  "a.xlsx": () => xlsx(worksheet(nest("<row>", "</row>"))),
  "groups.pptx": () => buildZip(pptxParts([nest("<p:grpSp>", "</p:grpSp>")])),
  "lists.odt": () => odt(nest("<text:list><text:list-item>", "</text:list-item></text:list>")),
  "outline.one": () => section([wrapped((inner) => ({ text: "a", children: [inner] }), 600, "a")()]),
  "arrays.pdf": () => new Pdf().page(line("a"), { entries: `/A ${nest("[", "]")}` }).bytes(),
  "forms.pdf"() {
    const pdf = new Pdf();
    const form = (inner) => pdf.stream("/X Do", `/Subtype /Form /Resources << /XObject << /X ${inner} >> >>`);
    const outer = wrapped(form, 5000, pdf.stream(line("a"), "/Subtype /Form"))();
    return pdf.page("/X Do", { resources: `/XObject << /X ${outer} >>` }).bytes();
  },
};

/** These stop at a depth that no option raises. */
export const OTHER_NESTING = {
  "operands.pdf": () => onePage(`${nest("[", "]")} TJ`),
};
