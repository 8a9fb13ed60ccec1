import { altText } from "@quern/flow/blocks";
import { describe, expect, test } from "vitest";
import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { bodyOf, read, textOf } from "../spreadsheets/read.js";
import { buildDoc, docStreams } from "./build-doc.js";
import { buildDocx, paragraph, part, run } from "./build-docx.js";

const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const instruction = (text) => `${mark("begin")}<w:r><w:instrText>${text}</w:instrText></w:r>`;
const docxLine = (line, field) =>
  `<w:p>${line
    .split(/[{}]/)
    .map((text, at) => (at % 2 ? field(text) : run(text)))
    .join("")}</w:p>`;
const docx = (field) => (lines) => buildDocx(lines.map((line) => docxLine(line, field)).join(""));
const rtfField = (_, text) => `{\\field{\\*\\fldinst ${text.replaceAll("\\", "\\\\")}}{\\fldrslt}}`;

/** Each writes lines in which a field stands in braces. */
const WRITERS = {
  docx: docx((text) => instruction(text) + mark("end")),
  "docx with empty results": docx((text) => instruction(text) + mark("separate") + mark("end")),
  "docx with simple fields": docx((text) => `<w:fldSimple w:instr='${text}'/>`),
  doc: (lines) => buildDoc(lines.map((line) => [`${line.replaceAll("{", "\x13").replaceAll("}", "\x15")}\r`])),
  rtf: (lines) =>
    Buffer.from(`{\\rtf1 ${lines.map((line) => `${line.replace(/\{(.*?)\}/g, rtfField)}\\par `).join("")}}`),
};

describe.each(Object.entries(WRITERS))("fields in %s", (_name, write) => {
  test.each([
    [["{AUTONUM} a", "b", "{AUTONUM \\s )} c", "{AUTONUM \\* ROMAN}"], "1. a\nb\n2) c\nIII.\n"],
    [["{LISTNUM} a {LISTNUM} b {LISTNUM} c", "{LISTNUM} d"], "1) a a) b b) c\n2) d\n"],
    [
      ["{LISTNUM LegalDefault \\l 1 \\s 4}", "{LISTNUM LegalDefault \\l 2}", "{LISTNUM OutlineDefault}"],
      "4.\n4.1.\nI.\n",
    ],
    [["{EQ \\o\\ac(O,1)} {EQ \\o\\ad(\\s\\up 9(kawa),river)}"], "O1 river (kawa)\n"],
  ])("%j", async (lines, text) => {
    expect(await textOf(write(lines))).toBe(text);
  });

  test("a fraction is an equation", async () => {
    expect(await bodyOf(write(["{EQ \\f(1,2)}"]))).toContain('alttext="\\frac{1}{2}"');
  });
});

test.each([
  ["\\F(1,5;2)", "\\frac{1,5}{2}"],
  ["\\f(f(a,b),\\r(3,x))", "\\frac{f(a,b)}{\\sqrt[3]{x}}"],
  ["x\\s\\up8(2)", "{x}^{2}"],
  ["x\\s\\do4(2)", "{x}_{2}"],
  ["\\i\\su(1,n,k)", "\\sum_{1}^{n}k"],
  ["\\x\\to(z)", "\\overline{z}"],
  ["\\b\\bc\\[(\\a\\co2(1,2,3,4))", /\[.*1.*&amp;.*2.*\\\\.*3.*&amp;.*4.*\]|bmatrix/],
])("EQ %s", async (source, latex) => {
  const [, found] = /alttext="(.*?)"/.exec(await bodyOf(WRITERS.docx([`{EQ ${source}}`])));
  const bare = (text) => text.replace(/[{} ]/g, "");
  expect(bare(found)).toMatch(typeof latex === "string" ? bare(latex) : latex);
});

test("AUTONUM fields follow the levels of headings", async () => {
  const line = (style, kind) =>
    `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr><w:fldSimple w:instr="${kind}"/></w:p>`;
  const outline = (kind) =>
    buildDocx(["Heading1", "Heading2", "Heading2", "Heading1", "Normal"].map((style) => line(style, kind)).join(""));
  expect((await textOf(outline("AUTONUMLGL"))).split(/\s+/).join(" ")).toBe("1. 1.1. 1.2. 2. 2.1. ");
  expect((await textOf(outline("AUTONUMOUT"))).split(/\s+/).join(" ")).toBe("I. A. B. II. A. ");
});

describe("in a list", () => {
  const levels = ["decimal", "lowerLetter"].map(
    (format, at) =>
      `<w:lvl w:ilvl="${at}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="(%${at + 1})"/></w:lvl>`,
  );
  const lists = `<w:abstractNum w:abstractNumId="0">${levels.join("")}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`;
  const related = { numbering: ["numbering", "numbering.xml", part("w:numbering", lists)] };
  const item = (level, content = "") =>
    `<w:p><w:pPr><w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="1"/></w:numPr></w:pPr>${content}</w:p>`;

  test("LISTNUM takes the next level", async () => {
    const body = item(0, '<w:fldSimple w:instr="LISTNUM"/>') + item(1, run("next"));
    expect(await textOf(buildDocx(body, related))).toMatch(/^\(1\) \(a\)\s+\(b\) next/);
  });

  test("a cell that a merged cell covers has no number", async () => {
    const row = (merge) => `<w:tr><w:tc><w:tcPr>${merge}</w:tcPr>${item(0)}</w:tc></w:tr>`;
    const table = `<w:tbl>${row('<w:vMerge w:val="restart"/>')}${row("<w:vMerge/>")}${row("")}</w:tbl>`;
    expect((await textOf(buildDocx(table, related))).match(/\d/g)).toEqual(["1", "2"]);
  });
});

test("a page number stays in the body", async () => {
  const body = `<w:p>${run("Page ")}${instruction("PAGE")}${mark("separate")}${run("4")}${mark("end")}</w:p>`;
  expect(await textOf(buildDocx(body))).toBe("Page 4\n");
});

test("a document that gives none of its text warns", async () => {
  const unknown = '<w:p><x:r xmlns:x="urn:x"><x:t>Rye</x:t></x:r></w:p>';
  expect((await read(buildDocx(unknown))).warnings).toMatchObject([{ code: "UNSUPPORTED" }]);
  expect((await read(buildDocx(paragraph(" ")))).warnings).toEqual([]);
  const streams = docStreams([["Rye\r"]], { isOld: true });
  streams.WordDocument.writeUInt32LE(0, 0x34);
  expect((await read(buildOle2(streams))).warnings).toMatchObject([{ code: "CORRUPT" }]);
});

test("Far East Word 95 has 16 bits for each character of its code page", async () => {
  const streams = docStreams([["A\x10\xac\x8f\x9e\x94\r\0"]], { isOld: true, language: 0x411 });
  streams.WordDocument.writeUInt16LE(0x1000, 0x0a);
  streams.WordDocument.writeUInt32LE(4, 0x34);
  expect(await textOf(buildOle2(streams))).toBe("A小麦\n");
});

test("two pictures in RTF have their own addresses and bytes", async () => {
  const picture = (digits) => `{\\pict{\\*\\picprop{\\sp{\\sn wzName}{\\sv mill.png}}}\\pngblip ${digits}}`;
  const file = Buffer.from(`{\\rtf1 ${picture("01")}${picture("0202")}}`);
  const { content, embedded } = await read(file, { format: "xhtml", embedded: "separate" });
  expect([...content.matchAll(/src="embedded:(.*?)"/g)].map(([, name]) => name)).toEqual(["image1.png", "image2.png"]);
  expect(embedded.map(({ name, metadata }) => `${name} ${metadata.get("Content-Length")}`)).toEqual([
    "image1.png 1",
    "image2.png 2",
  ]);
});

test("a file's name or path is no alt text", () => {
  const names = [
    "logo.JPG",
    "Screen Shot 2020-01-01 at 10.00.png",
    "C:\\Users\\a\\x",
    "/Users/a/b c",
    "cid:image001.png@01D",
    "https://example.org/a?b",
  ];
  expect(names.map((name) => altText(name, name)).join("")).toBe("");
  expect(altText("wheel.png", "The wheel, 3/4 view")).toBe("The wheel, 3/4 view");
});
