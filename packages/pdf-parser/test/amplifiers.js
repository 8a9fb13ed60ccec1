// Small files that ask for much work, mostly with little output.
import { deflateSync } from "node:zlib";
import { line, Pdf } from "./build-pdf.js";

const joined = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(" ");
const packed = (pdf, data, entries = "") =>
  pdf.stream(deflateSync(Buffer.from(data, "latin1")), `/Filter /FlateDecode ${entries}`);
const hex = (code) => `<${code.toString(16).padStart(4, "0")}>`;
const word = (x, y, text = "ab") => `1 0 0 1 ${x} ${y} Tm (${text}) Tj`;
const text = (operators) => `BT /F 4 Tf ${operators} ET`;
const LONG_TEXT = `(${"a".repeat(1e6)})`;
const LONG_LIST = `[${"1 ".repeat(60_000)}]`;

/** `make` gives the content of a page and its options. The page comes `copies` times. */
const file =
  (make, copies = 1) =>
  () => {
    const pdf = new Pdf();
    const [content, options] = [make(pdf)].flat();
    pdf.page("", { ...options, contents: packed(pdf, content) });
    pdf.pages = Array(copies).fill(pdf.pages[0]);
    return pdf.bytes("stream");
  };
const annotations = (count, make) => (pdf) => ["", { entries: `/Annots [${`${make(pdf)} `.repeat(count)}]` }];
const fonts = (make) =>
  file((pdf) => {
    const font = make(pdf);
    const content = joined(3000, (at) => `/G${at} 9 Tf <0102> Tj`);
    return [text(content), { fonts: joined(3000, (at) => `/G${at} << ${font} >>`) }];
  });
const fields = (make) =>
  file((pdf) => {
    pdf.catalog = `/AcroForm << /Fields [${`<< ${make(pdf)} >>`.repeat(8000)}] >>`;
    return "";
  });
const inCatalog = (entry, data) =>
  file((pdf) => {
    pdf.catalog = entry.replace("*", packed(pdf, data));
    return "";
  });
const nestedElements = (role) =>
  file((pdf) => {
    let element = pdf.add("<< /S /Div >>");
    for (let depth = 0; depth < 400; depth++) element = pdf.add(`<< /S /${role} /P ${element} >>`);
    pdf.catalog = `/StructTreeRoot << /ParentTree << /Nums [0 [${`${element} `.repeat(9000)}]] >> >>`;
    const content = joined(9000, (at) => `/P << /MCID ${at} >> BDC ${line("a", 9, 12 * at)} EMC`);
    return [content, { entries: "/StructParents 0" }];
  });
const links = (count) => `/Annots [${"<< /Subtype /Link /Rect [0 0 1 999] /A << /URI (a) >> >>".repeat(count)}]`;
const form =
  (content, use, entries = () => "") =>
  (pdf) => [use, { resources: `/XObject << /X ${packed(pdf, content, `/Subtype /Form ${entries(pdf)}`)} >>` }];
const grid = (x, y, size, step) =>
  joined(size + 1, (at) => `${x} ${y + at * step} ${size * step} 0 re f ${x + at * step} ${y} 0 ${size * step} re f`);

/** Their work must count against the limits of expansion. */
export const COUNTED = {
  "one long comment many times": file(annotations(20_000, (pdf) => pdf.add(`<< /Contents ${pdf.add(LONG_TEXT)} >>`))),
  "one list of files many times": file(annotations(20_000, (pdf) => pdf.add(`<< /AF ${pdf.add(LONG_LIST)} >>`))),
  "one tree of assets many times": file(
    annotations(20_000, (pdf) => pdf.add(`<< /RichMediaContent << /Assets << /Names ${pdf.add(LONG_LIST)} >> >> >>`)),
  ),
  "one list of widths in many fonts": fonts((pdf) => `/Subtype /Type3 /Widths ${pdf.add(LONG_LIST)}`),
  "one list of CID widths in many fonts": fonts((pdf) => `/DescendantFonts [<< /W [0 ${pdf.add(LONG_LIST)}] >>]`),
  "one CMap in many fonts": fonts((pdf) => `/ToUnicode ${packed(pdf, `beginbfchar ${"<>1".repeat(2e6)}`)}`),
  "one long name in many fonts": fonts((pdf) => `/BaseFont ${pdf.add(`/${"a".repeat(1e6)}`)}`),
  "one font program in many fonts": fonts((pdf) => {
    const directory = "00010000 0001 000000000000 636d6170 00000000 0000001c 00000028";
    const cmap = "0000 0001 0003 000a 0000000c 000c 0000 0000001c 00000000 00000001 00000000 0010ffff 00000001";
    const program = packed(pdf, Buffer.from(`${directory}${cmap}`.replaceAll(" ", ""), "hex"));
    return `/FontDescriptor << /Flags 4 /FontFile2 ${program} >>`;
  }),
  "one long matrix many times": file(form("", "/X Do ".repeat(1e5), (pdf) => `/Matrix ${pdf.add(LONG_LIST)}`)),
  "one long replacement many times": file(() => [
    "/S /P BDC EMC ".repeat(1e4),
    { resources: `/Properties << /P << /ActualText (${" ".repeat(1e6)}) >> >>` },
  ]),
  "one long name in many fields": fields((pdf) => `/T ${pdf.add(LONG_TEXT)}`),
  "one list of kids in many fields": fields((pdf) => `/Kids ${pdf.add(LONG_LIST)}`),
  "one signature in many fields": fields(
    (pdf) => `/FT /Sig /V ${pdf.add(`<< /Contents <3080${"0500".repeat(9000)}0000> /ByteRange [0 1 2 3] >>`)}`,
  ),
  "one list of kids in many branches": file((pdf) => {
    const kids = pdf.add(LONG_LIST.replaceAll("1", "0"));
    pdf.objects[1] = `<< /Type /Pages /Kids [${`<< /Kids ${kids} >>`.repeat(5000)}] >>`;
    return "";
  }),
  "one list of kids in many elements": file((pdf) => {
    pdf.catalog = `/StructTreeRoot << /K [${`<< /S /P /K ${pdf.add(LONG_LIST)} >>`.repeat(5000)}] >>`;
    return `/P << /MCID 0 >> BDC ${line("a")} EMC`;
  }),
  "one list of kids in many parents": file((pdf) => {
    const parents = `<< /S /P /K ${pdf.add(LONG_LIST)} >>`.repeat(5000);
    pdf.catalog = `/StructTreeRoot << /ParentTree << /Nums [0 [${parents}]] >> >>`;
    return [joined(5000, (at) => `/P << /MCID ${at} >> BDC ${line("a")} EMC`), { entries: "/StructParents 0" }];
  }),
  "a crowded page many times": file(() => text(`4 TL ${"(a)'".repeat(30_000)}`), 2000),
  "a form of text on many pages": file(form(text(`4 TL ${"(a)'".repeat(2000)}`), "/X Do"), 20_000),
  "a form of paths on many pages": file(form("0 0 l ".repeat(1e6), "/X Do"), 2000),
  "right-to-left text on many pages": file((pdf) => {
    const font = `/G << /ToUnicode ${packed(pdf, "beginbfchar <61> <05d0> <62> <05d1>")} >>`;
    return [text(`/G 4 Tf ${word(9, 9, "ab".repeat(200_000))}`), { fonts: font }];
  }, 3),
  "a long chain of filters": file((pdf) => [
    "/X Do",
    {
      resources: `/XObject << /X ${pdf.stream("", `/Subtype /Form /Filter ${pdf.add(`[${"/Fl ".repeat(1e5)}]`)}`)} >>`,
    },
  ]),
  "XMP of empty elements": inCatalog("/Metadata *", `<a>${"<a/>".repeat(1e6)}</a>`),
  "XFA of empty elements": inCatalog("/AcroForm << /XFA * >>", `<a>${"<a/>".repeat(1e6)}</a>`),
  "one long name over many XFA values": inCatalog(
    "/AcroForm << /XFA * >>",
    `<x><datasets><data><${"a".repeat(9000)}>${"<a>b</a>".repeat(9000)}` +
      `</${"a".repeat(9000)}></data></datasets></x>`,
  ),
  "figures in figures": nestedElements("Figure"),
  "empty pages": file(() => "", 1e6),
  "many links beside many lines": file(() => [text("(a)'".repeat(2e6)), { entries: links(5000) }]),
  "many links beside a long line": file(() => [text(word(9, 9, "ab".repeat(2e6))), { entries: links(5000) }]),
  "a large grid on many pages": file(() => `${grid(0, 0, 990, 5)} ${line("a")}`, 2000),
  "a grid of many cells on many pages": file(
    () => grid(0, 0, 190, 9) + text(joined(4, (at) => word(9, 20 * at + 9))),
    9000,
  ),
  "many grids and many words": file(
    () => joined(330, (at) => grid(at * 20, at * 20, 2, 5)) + text(`4 TL ${"(a)'".repeat(100_000)}`),
  ),
  "many tables and many rules": file(
    () =>
      "0 0 9 0 re f ".repeat(20_000) +
      text(joined(30_000, (at) => word((at % 2) * 50, (at >> 1) * 5 + (at >> 2) * 30))),
  ),
  "many headings and notes": file(() =>
    text(joined(40_000, (at) => `/F ${[4, 2, 1][at % 3]} Tf ${word(9, at * 9, "Ab cd")}`)),
  ),
  "many columns": file(() => text(joined(60_000, (at) => word((at % 60) * 20, Math.floor(at / 60) * 5)))),
  "one row of many words": file(() => text(joined(100_000, (at) => word(at * 20, 9)))),
  "pictures that end early": file(() => `${"BI /L 1500000 /F /Fl ID EI Q ".repeat(5e4)}${"EIa".repeat(5e5)}`),
  "many revisions and a missing object": () => {
    let bytes = file(() => ["/X Do ".repeat(1e6), { resources: "/XObject << /X 99 0 R >>" }])().toString("latin1");
    let previous = /(\d+)\n%%EOF/.exec(bytes)[1];
    for (let count = 0; count < 4000; count++) {
      const section = `xref\ntrailer<</Prev ${previous}>>\n`;
      previous = bytes.length;
      bytes += section;
    }
    return Buffer.from(`${bytes}startxref\n${previous}\n%%EOF`, "latin1");
  },
  "attached files that never end": () => Buffer.from(`%PDF-1.4\n${"1 0 obj<<>>stream\n%PDF-%%%%%%%".repeat(15_000)}`),
};

/** They would take minutes if the work grew with the square of their parts. */
export const CHEAP = {
  "headings in headings": nestedElements("H"),
  "one large annotation many times": file(annotations(20_000, (pdf) => pdf.add(`<< /A ${LONG_LIST} >>`))),
  "ranges inside ranges": file((pdf) => {
    const map = packed(pdf, `beginbfrange <0000> <ffff> <0041> ${"<0001> <0001> <0041> ".repeat(100_000)}`);
    const font = `/G << /Subtype /Type0 /Encoding /Identity-H /ToUnicode ${map} >>`;
    return [text(`/G 9 Tf ${joined(30_000, (at) => `${hex(at)} Tj`)}`), { fonts: font }];
  }),
  "a tall table with rules": file(
    () =>
      joined(20_000, (at) => `0 ${at * 5} 99 0 re f`) +
      text(joined(60_000, (at) => word((at % 2) * 50, (at >> 1) * 5))),
  ),
  "many tab stops": file(() =>
    text(
      joined(
        12_000,
        (at) => `${word(0, -at * 5)} ${word(50, -at * 5)} ${word(43.5, -at * 5 - 1e6)} ${word(50, -at * 5 - 1e6)}`,
      ),
    ),
  ),
  "long lines over each other": file(() =>
    text(`${word(0, 9, "a".repeat(2e6))} ${word(2e6, 9, `${"a".repeat(5e5)}b`)}`),
  ),
  "pictures that never end": file(() => "BI /L 99999999 /F /Fl ID EI Q ".repeat(1e5)),
};
