// Cycles, huge declared sizes, and references that multiply. Each may be read or refused, but must end soon.

import { buildRar5 } from "../../../archive-parser/test/support/build-rar.js";
import { tarEntry } from "../../../archive-parser/test/support/build-tar.js";
import { buildChm } from "../../../chm-parser/test/build-chm.js";
import { buildDocx, paragraph, part } from "../../../office-parser/test/documents/build-docx.js";
import { label, record, xls } from "../../../office-parser/test/spreadsheets/build-biff.js";
import { inline, worksheet, xlsx } from "../../../office-parser/test/spreadsheets/build-xlsx.js";
import { line, onePage, Pdf } from "../../../pdf-parser/test/build-pdf.js";
import { buildZip } from "../../../toolkit/test/support/build-zip.js";
import { join, u8, u16, u32, u64 } from "../../../toolkit/test/support/little-endian.js";
import { lines, message, nest, ods, odt, sample, times } from "./documents.js";

const HUGE = 2_000_000_000;
const bigEndian = (value) => u32(value).reverse();

/** A sample with `bytes` written at `offset` from the first `mark`. */
const patched = (path, mark, offset, bytes) => () => {
  const file = sample(path);
  bytes.copy(file, file.indexOf(mark, 0, "latin1") + offset);
  return file;
};

/** Every link of the first FAT sector leads to `next(sector)`. */
const relinked = (path, next) => () => {
  const file = sample(path);
  u32(...times(128, next)).copy(file, 512 * (file.readUInt32LE(76) + 1));
  return file;
};

const pdfWith = (edit) => () => {
  const pdf = new Pdf();
  edit(pdf);
  return (pdf.pages.length > 0 ? pdf : pdf.page(line("a"))).bytes();
};

/** 30 levels that each refer twice to the next. */
const doubling = (leaf, parent) => times(30, () => 0).reduce((inner) => parent(inner), leaf);

const LAUGHS = `<!ENTITY e0 "rye">${lines(9, (at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`)}`;
export const ENTITIES = {
  "nested.xml": () => `<?xml version="1.0"?><!DOCTYPE a [${LAUGHS}]><a>&e9;</a>`,
  "repeated.xml": () =>
    `<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "${"a".repeat(1e5)}">]><a>${"&e;".repeat(1e5)}</a>`,
  "a.svg": () => `<!DOCTYPE svg [${LAUGHS}]><svg xmlns="http://www.w3.org/2000/svg"><text>&e9;</text></svg>`,
  "a.xlsx": () => xlsx(`<!DOCTYPE a [${LAUGHS}]>${worksheet(`<row>${inline("A1", "&e9;")}</row>`)}`),
};

export const CYCLES = {
  "entity.xml": () => `<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>`,
  "sectors.doc": relinked("documents/mill.doc", (sector) => sector),
  "sectors.xls": relinked("spreadsheets/mill.xls", (sector) => (sector + 1) % 16),
  "sectors.ppt": relinked("slides/mill.ppt", (sector) => (sector + 1) % 40),
  "styles.docx": () =>
    buildDocx(paragraph("a", '<w:pStyle w:val="a"/>'), {
      s: ["styles", "styles.xml", part("w:styles", '<w:style w:styleId="a"><w:basedOn w:val="a"/></w:style>')],
    }),
  "chunk.docx": () => buildDocx('<w:altChunk r:id="a"/>', { a: ["aFChunk", "document.xml"] }),
  "notes.docx"() {
    const reference = '<w:p><w:r><w:footnoteReference w:id="2"/></w:r></w:p>'.repeat(2);
    const notes = part("w:footnotes", `<w:footnote w:id="2">${reference}</w:footnote>`);
    return buildDocx(reference, { n: ["footnotes", "footnotes.xml", notes] });
  },
  "pages.pdf": pdfWith((pdf) => pdf.pages.push("2 0 R", "2 0 R")),
  "references.pdf": pdfWith((pdf) => pdf.page("", { contents: pdf.add(pdf.next()) })),
  "outline.pdf": pdfWith((pdf) => {
    pdf.catalog = `/Outlines ${pdf.add(`<< /Title (a) /First ${pdf.next()} /Next ${pdf.next()} >>`)}`;
  }),
  "form.pdf": pdfWith((pdf) => {
    const resources = `/XObject << /X ${pdf.next()} >>`;
    pdf.stream("/X Do /X Do", `/Subtype /Form /Resources << ${resources} >>`);
    pdf.page("/X Do", { resources });
  }),
  "previous.pdf"() {
    const text = onePage(line("a")).toString("latin1");
    return Buffer.from(text.replace("/Root", `/Prev ${text.indexOf("xref")} /Root`), "latin1");
  },
  "doubling-pages.pdf": pdfWith((pdf) => {
    const leaf = pdf.page("").pages.pop();
    pdf.pages.push(doubling(leaf, (kid) => pdf.add(`<< /Type /Pages /Kids [${kid} ${kid}] >>`)));
  }),
  "doubling-forms.pdf": pdfWith((pdf) => {
    const form = (inner) => pdf.stream("/X Do /X Do", `/Subtype /Form /Resources << /XObject << /X ${inner} >> >>`);
    pdf.page("/X Do", { resources: `/XObject << /X ${doubling(pdf.stream(line("a"), "/Subtype /Form"), form)} >>` });
  }),
  "doubling-fields.pdf": pdfWith((pdf) => {
    const root = doubling(pdf.add("<< /T (a) /FT /Tx /V (b) >>"), (kid) =>
      pdf.add(`<< /T (a) /Kids [${kid} ${kid}] >>`),
    );
    pdf.catalog = `/AcroForm << /Fields [${root}] >>`;
  }),
  "directories.tif": () => join("II*\0", u32(8), u16(1, 0x8769, 4), u32(1, 8, 8)),
};

export const DECLARED_SIZES = {
  "entry.zip": patched("archives/mill.zip", "PK\x01\x02", 20, u32(HUGE, HUGE)),
  "count.zip"() {
    const zip = buildZip({ a: "a" }, { zip64: true });
    u64(2 ** 47, 2 ** 47, 2 ** 47).copy(zip, zip.indexOf("PK\x06\x06") + 24);
    return zip;
  },
  "entry.tar": () => tarEntry("a", "a", (header) => header.write("77777777777", 124)),
  "entry.a": patched("archives/mill.a", "ledger.txt/", 48, Buffer.from("9999999999")),
  "dictionary.lzma": patched("archives/mill.txt.lzma", "", 1, join(u32(2 ** 31), u64(2 ** 39))),
  "window.zst": () => join(u32(0xfd2fb528), u8(0, 0xa8, 9, 0, 0), "a"),
  "entry.cab": patched("archives/mill.cab", "ledger.txt", -16, u32(HUGE)),
  "entry.rar": () => buildRar5([{ name: "a", data: "a", packed: Buffer.alloc(99, 0x55) }]),
  "stream.doc": patched("documents/mill.doc", "W\0o\0r\0d\0D\0", 120, u32(HUGE)),
  "strings.xls": () => xls([record(0xfc, u32(HUGE, HUGE))], [label(65_535, 255, "a")]),
  "corner.xlsx": () =>
    xlsx(
      worksheet(
        `<row r="1">${inline("A1", "a")}</row><row r="1048576">${inline("XFD1048576", "a")}</row>`,
        '<mergeCells><mergeCell ref="A1:XFD1048575"/></mergeCells>',
      ),
    ),
  "repeats.ods": () =>
    ods(
      `<table:table-row table:number-rows-repeated="${HUGE}"><table:table-cell table:number-columns-repeated="${HUGE}"><text:p>a</text:p></table:table-cell></table:table-row>`,
    ),
  "spaces.odt": () => odt(`<text:p>${`<text:s text:c="${HUGE}"/>a`.repeat(5000)}</text:p>`),
  "span.docx": () =>
    buildDocx(
      `<w:tbl>${`<w:tr><w:tc><w:tcPr><w:gridSpan w:val="${HUGE}"/></w:tcPr>${paragraph("a")}</w:tc></w:tr>`.repeat(1000)}</w:tbl>`,
    ),
  "span.html": () => `<html><table>${`<tr><td colspan=${HUGE} rowspan=${HUGE}>a`.repeat(1000)}`,
  "binary.rtf": () => `{\\rtf1 a\\itap${HUGE}\\intbl b\\cell{\\pict\\bin${HUGE} a}}`,
  "length.pdf": () =>
    Buffer.from(
      onePage(line("a"))
        .toString("latin1")
        .replace(/(Length|Size|Count) \d+/g, `$1 ${HUGE}`),
      "latin1",
    ),
  "predictor.pdf": pdfWith((pdf) =>
    pdf.page("", {
      contents: pdf.stream(
        "x\x9cK\x04\0\0b\0b",
        `/Filter /FlateDecode /DecodeParms << /Predictor 12 /Columns ${HUGE} >>`,
      ),
    }),
  ),
  "widths.pdf": pdfWith((pdf) => {
    const map = pdf.stream("1 beginbfrange <00000000> <7fffffff> <0041> endbfrange");
    const font = `/Subtype /Type0 /Encoding /Identity-H /ToUnicode ${map} /DescendantFonts [<< /W [${`0 ${HUGE} 500 `.repeat(5000)}] >>]`;
    pdf.page(line("ab", 72, 100, "G"), { fonts: `/G << ${font} >>` });
  }),
  "tag.mp3": patched("media/mill.mp3", "ID3", 6, u8(127, 127, 127, 127)),
  "chunk.wav": patched("media/mill.wav", "LIST", 4, u32(HUGE)),
  "chunk.aiff": patched("media/mill.aiff", "NAME", 4, bigEndian(HUGE)),
  "box.m4a": patched("media/mill.m4a", "\xa9nam", 4, bigEndian(HUGE)),
  "object.wma": patched("media/mill.wma", "\x33\x26\xb2\x75", 16, u32(HUGE)),
  "chunk.png": patched("media/mill.png", "IHDR", -4, bigEndian(HUGE)),
};

const RUN = 300_000;
/** Long runs, on which a regular expression may backtrack. */
export const LONG_RUNS = {
  "header.txt": () => `x${"%PDF-1.1 ".repeat(1000)}`,
  "link.chm": () => buildChm({ "/a.htm": `<img src="${"#".repeat(RUN / 3)}\u2028a">` }),
  "address.eml": () => `To: ${"@".repeat(RUN)} a\n${message("text/plain", "a")}`,
  "picture.html": () => `<html><img src="data:${"a".repeat(RUN)}">`,
  "spans.html": () => `<html>${nest("<span>", "</i>", RUN / 6)}`,
  "brackets.json": () => nest("[", "]", RUN),
  "creator.docx": () =>
    buildZip({
      "_rels/.rels":
        '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>',
      "word/document.xml": part("w:document", ""),
      "docProps/core.xml": `<a xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:creator>a${" ".repeat(RUN)}a</dc:creator></a>`,
    }),
  "word.pdf": () => onePage(line(`${"a".repeat(RUN)}!a-`) + line("a".repeat(RUN), 72, 112)),
};
