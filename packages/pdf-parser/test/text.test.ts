// Fonts, and the operators that place text.
import { AutoDetectParser } from "@quern/core";
import { describe, expect, test } from "vitest";
import { pdfPlugin } from "../src/index.js";
import { line, onePage, Pdf, utf16 } from "./build-pdf.js";
import { read, textOf, wordsOf } from "./reading.js";

/** A page that shows `string` in the font that `fontOf` describes. */
function shown(string, fontOf) {
  const pdf = new Pdf();
  const fonts = `/X << /Type /Font ${typeof fontOf === "string" ? fontOf : fontOf(pdf)} >>`;
  return pdf.page(`BT /X 10 Tf 72 700 Td ${string} Tj ET`, { fonts }).bytes();
}

const simple = (entries) => `/Subtype /Type1 /BaseFont /Own ${entries}`;
const composite = (encoding, entries = "") =>
  `/Subtype /Type0 /Encoding ${encoding} /DescendantFonts [<< /Subtype /CIDFontType2 /BaseFont /Own ${entries} >>]`;
const embedded = (pdf, program) => `/FontDescriptor << /Flags 4 /FontFile ${pdf.stream(program)} >>`;
const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");

/** Only a cmap table, by which U+0416 and U+0417 are glyphs 5 and 6. */
const TRUE_TYPE = hex(
  "00010000 0001 000000000000 636d6170 00000000 0000001c 0000001a 0000 0001 0003 0001 0000000c 0006 000e 0000 0416 0002 0005 0006",
);
/** Codes 1 and 2 are the glyphs with the standard strings 34 and 109: A and fi. */
const CFF = hex("01000401 0001010102 58 0001010107 a40fa910ad11 0000 0000 00 0022006d 00 020102 0003");

describe("fonts", () => {
  test.each([
    ["WinAnsiEncoding", "<80e9>", simple("/Encoding /WinAnsiEncoding"), "€é"],
    ["MacRomanEncoding", "<8ede>", simple("/Encoding /MacRomanEncoding"), "éfi"],
    ["Symbol", "(abg)", "/Subtype /Type1 /BaseFont /Symbol", "αβγ"],
    ["Differences", "<01020304>", simple("/Encoding << /Differences [1 /f_f_i /uni0416 /a.sc /u1F600] >>"), "ffiЖa😀"],
    [
      "a Type 3 font",
      "<0102>",
      "/Subtype /Type3 /FontMatrix [.01 0 0 .01 0 0] /FirstChar 1 /Widths [50 50] /Encoding << /Differences [1 /o /k] >>",
      "ok",
    ],
    [
      "ToUnicode",
      "<000100020003>",
      (pdf) =>
        `${composite("/Identity-H")} /ToUnicode ${pdf.stream("1 beginbfchar <0001> <00650301> endbfchar 1 beginbfrange <0002> <0003> <0431> endbfrange")}`,
      "éбв",
    ],
    ["a predefined CMap", "<93fa967b41>", composite("/90ms-RKSJ-H"), "日本A"],
    ["vertical writing", "<93fa967b8cea>", composite("/90ms-RKSJ-V"), "日本語"],
    [
      "an embedded CMap",
      "<0102>",
      (pdf) =>
        composite(
          pdf.stream("1 begincodespacerange <00> <ff> endcodespacerange 1 begincidrange <01> <02> 843 endcidrange"),
          "/CIDSystemInfo << /Ordering (Japan1) >>",
        ),
      "あぃ",
    ],
    ["a Type 1 program", "<01>", (pdf) => simple(embedded(pdf, "%!PS\ndup 1 /Omega put currentfile eexec")), "Ω"],
    ["a CFF program", "<0102>", (pdf) => simple(embedded(pdf, CFF)), "Afi"],
    ["a TrueType program", "<00050006>", (pdf) => composite("/Identity-H", embedded(pdf, TRUE_TYPE)), "ЖЗ"],
  ])("text by %s", async (_name, string, font, text) => {
    expect(await read(shown(string, font))).toMatchObject({ text, warnings: [] });
  });

  test("glyphs without text are a warning, and U+FFFD", async () => {
    expect(await read(shown("<01230124>", composite("/Identity-H")))).toMatchObject({
      text: "\ufffd\ufffd",
      codes: ["UNMAPPED_TEXT"],
    });
  });
});

test.each([
  [
    "kerning is no space, and a wide gap is one",
    "BT /F 10 Tf 72 700 Td [(W) 80 (at) -30 (er) -280 (mill)] TJ ET",
    "Water mill",
  ],
  ["an accent over a letter", "BT /F 10 Tf 72 700 Td [(caf) -110 (\xb4) 443 (e)] TJ ET", "café"],
  ["ActualText", `/Span << /ActualText ${utf16("naïve")} >> BDC ${line("xyz")} EMC`, "naïve"],
  ["text drawn twice for bold", line("Bold words") + line("Bold words", 72.3), "Bold words"],
  ["turned text", "BT /F 10 Tf 0 1 -1 0 300 300 Tm (Up the) Tj ( side) Tj ET", "Up the side"],
  [
    "an inline image that looks like text",
    `BI /W 16 /H 1 /BPC 8 /CS /G ID  EI (not this)Tj\nEI\n${line("Text")}`,
    "Text",
  ],
])("%s", async (_name, content, text) => {
  expect(await read(onePage(content))).toMatchObject({ text, warnings: [] });
});

test("a form XObject is drawn in its place, and not inside itself", async () => {
  const pdf = new Pdf();
  const form = pdf.stream(`${line("Upper", 72, 300)} /X Do`, "/Subtype /Form /Matrix [1 0 0 1 0 250]");
  pdf.page(`${line("Lower")} /X Do`, { resources: `/XObject << /X ${form} >>` });
  expect(await read(pdf.bytes())).toMatchObject({ text: "Upper\nLower", codes: ["CORRUPT"] });
});

describe("a page without usable text", () => {
  const SCAN = "q 612 0 0 792 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q\n";
  const OUTLINES = `0 0 m ${"1 2 3 4 5 6 c ".repeat(300)} f`;
  test.each([
    ["a picture", SCAN, ["IMAGE_ONLY_PAGE"], "read"],
    ["a picture with a stamp", SCAN + line("Exhibit 7", 72, 780), ["IMAGE_ONLY_PAGE"], "read"],
    ["outlines", OUTLINES, [], "read"],
    ["a picture behind text", SCAN + line("A title", 72, 400), [], "A title"],
    ["nothing", "", [], ""],
  ])("%s", async (_name, content, codes, withOcr) => {
    expect((await read(onePage(content))).codes).toEqual(codes);
    const openPages = async () => ({ read: async (_page, handler) => handler.characters("read"), close() {} });
    const parser = new AutoDetectParser([pdfPlugin, { recognizer: { imageTypes: [], openPages } }]);
    const result = await parser.extract(onePage(content), { ocr: { mode: "auto" } });
    expect([result.content.trim(), result.warnings]).toEqual([withOcr, []]);
  });
});

describe("positions", () => {
  // In Helvetica at 10 points, "Mill" is 14.99 wide and a space 2.78. The crop box is 400 by 600.
  test.each([
    [0, [22, 42, 36.99, 52]],
    [90, [548, 22, 558, 36.99]],
    [180, [363.01, 548, 378, 558]],
    [270, [42, 363.01, 52, 378]],
  ])("under a shifted CropBox, turned by %i degrees", async (degrees, box) => {
    const entries = `/CropBox [50 142 450 742] /Rotate ${degrees}`;
    const [first, second] = await wordsOf(onePage(line("Mill race"), { entries }));
    expect([first, second.text]).toEqual([{ text: "Mill", page: 1, box, font: "Helvetica", size: 10 }, "race"]);
  });

  test("with a user unit, scaled text and spacing", async () => {
    const bytes = onePage("2 0 0 2 0 0 cm BT /C 10 Tf 50 Tz 4 Tw 10 386 Td (ab c) Tj ET", { entries: "/UserUnit 2" });
    expect((await wordsOf(bytes)).map(({ box, size }) => [box[0], box[2], size])).toEqual([
      [40, 64, 40],
      [84, 96, 40],
    ]);
  });
});

test("pages are selected, and numbered then", async () => {
  const pdf = new Pdf();
  for (const text of ["one", "two", "three", "four"]) pdf.page(line(text));
  const bytes = pdf.bytes();
  expect(await textOf(bytes, { pdf: { pages: "1,3-" } })).toBe("one\nthree\nfour");
  expect(await textOf(bytes, { pdf: { pages: [2] }, format: "xhtml" })).toContain('<div class="page" data-page="2">');
  expect(await read(bytes, { pdf: { pages: 9 } })).toMatchObject({ text: "", codes: ["NO_SUCH_PAGE"] });
  await expect(read(bytes, { pdf: { pages: "3-1" } })).rejects.toMatchObject({ code: "CONFIG" });
  await expect(read(bytes, { pdf: { page: 1 } })).rejects.toThrow(/no option pdf.page;/);
});
