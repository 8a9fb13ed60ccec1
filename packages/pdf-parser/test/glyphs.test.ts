// Signs, bullets and boxes, the styles of fonts, and text that is gibberish.
import { AutoDetectParser } from "@quern/core";
import { describe, expect, test } from "vitest";
import { latinTables } from "../src/fonts/font-data.js";
import { styleOf } from "../src/fonts/font-style.js";
import { Typeface } from "../src/fonts/typeface.js";
import { pdfPlugin } from "../src/index.js";
import { EMPTY_DICT } from "../src/syntax/objects.js";
import { box, cff, disc, hole, trueType } from "./build-font.js";
import { line, onePage, Pdf, utf16 } from "./build-pdf.js";
import { markdownOf, read, seeded, textOf } from "./reading.js";

/** A page with `content`, in which /X is the font that `fontOf` describes. */
function page(content, fontOf) {
  const pdf = new Pdf();
  return pdf.page(content, { fonts: `/X << /Type /Font ${fontOf(pdf)} >>` }).bytes();
}
const shown = (string, fontOf) => page(`BT /X 10 Tf 72 700 Td ${string} Tj ET`, fontOf);
const descriptor = (pdf, program, entries = "") =>
  `/FontDescriptor << ${entries} ${program ? `/FontFile2 ${pdf.stream(program)}` : ""} >>`;
const toUnicode = (pdf, pairs) => (pairs ? `/ToUnicode ${pdf.stream(`1 beginbfchar ${pairs} endbfchar`)}` : "");
const simple =
  (name, entries, { program, pairs } = {}) =>
  (pdf) =>
    `/Subtype /TrueType /BaseFont /${name} ${entries} ${descriptor(pdf, program)} ${toUnicode(pdf, pairs)}`;
const composite =
  (name, { program, pairs, widths = "1 [800]", entries } = {}) =>
  (pdf) =>
    `/Subtype /Type0 /Encoding /Identity-H ${toUnicode(pdf, pairs)}
  /DescendantFonts [<< /BaseFont /${name} /W [${widths}] ${descriptor(pdf, program, entries)} >>]`;
const named = (names, widths) => `/FirstChar 1 /Widths [${widths}] /Encoding << /Differences [1 ${names}] >>`;
/** As pdfTeX writes a bitmap font. */
function bitmap(widths, scale = 0.001) {
  const all = Array.from({ length: 256 }, (_, code) => widths[code] ?? 0);
  const names = Object.keys(widths).map((code) => `${code} /a${code}`);
  return () =>
    `/Subtype /Type3 /FontMatrix [${scale} 0 0 ${scale} 0 0] /FirstChar 0 /Widths [${all.join(" ")}] /Encoding << /Differences [${names.join(" ")}] >>`;
}

const BULLET = [disc(250, 300, 130)];
const FRAME = [box(0, 0, 700, 700), hole(box(50, 50, 650, 650))];
const TICK = [120, 330, 170, 380, 280, 250, 540, 590, 590, 540, 280, 120];

describe("signs", () => {
  test.each([
    [
      "Symbol in MacRomanEncoding",
      "<a5>",
      simple("SymbolMT", "/Encoding /MacRomanEncoding /FirstChar 165 /Widths [460]", { program: trueType([]) }),
      "•",
    ],
    [
      "Symbol's own code in MacRomanEncoding",
      "<b7>",
      simple("Symbol", "/Encoding /MacRomanEncoding /FirstChar 183 /Widths [460]", { program: trueType([]) }),
      "•",
    ],
    [
      "Symbol mapped to Latin-1",
      "<6db3b1>",
      simple("Symbol", "", { pairs: "<6d> <006d> <b3> <00b3> <b1> <00b1>" }),
      "μ≥±",
    ],
    ["Symbol by glyph index", "<0078>", composite("SymbolMT", { widths: "120 [460]" }), "•"],
    [
      "Symbol renumbered from 33",
      "<21>",
      simple("SymbolMT", "/FirstChar 33 /Widths [460] /Encoding << /Differences [33 /g1] >>", {
        program: cff([BULLET]),
        pairs: "<21> <0021>",
      }),
      "•",
    ],
    ["Wingdings in WinAnsiEncoding", "<a8fe9f>", simple("Wingdings-Regular", "/Encoding /WinAnsiEncoding"), "☐☑•"],
    ["Wingdings in MacRomanEncoding", "<a8fe>", simple("Wingdings", "/Encoding /MacRomanEncoding"), "☐☑"],
    ["Wingdings mapped to Latin-1", "<0001>", composite("Wingdings", { pairs: "<0001> <00fc>" }), "✓"],
    [
      "Wingdings mapped to its glyph indexes",
      "<003b0079>",
      composite("Wingdings", { pairs: "<0079> <0079> <003b> <003b>", widths: "59 121 800" }),
      "☑•",
    ],
    ["Wingdings' glyph names", "<0102>", simple("TTE1A2B3C8t00", named("/boxcheckbld /head2right", "891 794")), "☑➢"],
    [
      "Wingdings 2 in private use",
      "<00010002>",
      composite("Wingdings#202", { pairs: "<0001> <f0a3> <0002> <f052>" }),
      "☐☑",
    ],
    ["Webdings", "(a)", simple("Webdings", ""), "✔"],
    ["ZapfDingbats mapped to digits", "(48)", simple("ZapfDingbats", "", { pairs: "<34> <0034> <38> <0038>" }), "✔✘"],
    [
      "Linotype's numbers",
      "<01020304>",
      simple("Own", named("/H11002 /H9273 /H11021 /HS11005", "833 556 833 833"), { pairs: "<03> <0021>" }),
      "−χ<≠",
    ],
    ["Mathematical Pi by its keys", "(2,m)", simple("MathematicalPi-One", "/Encoding /WinAnsiEncoding"), "−<μ"],
    [
      "Advent's symbols",
      "<0102030405>",
      simple("AdvP4C4E74", named("/eth /C0 /Thorn /onequarter /one", "385 770 385 770 1000")),
      "(−)=∞",
    ],
    ["Advent's mathematical italic", "<010203>", simple("AdvP4C4E51", named("/colon /C11 /x", "270 635 572")), ".αx"],
    [
      "an unknown font with the widths of TeX's symbols",
      "<0102>",
      simple("AdvP0123", named("/C0 /C15", "781 500")),
      "−•",
    ],
    [
      "TeX's symbols for Windows",
      "<a1b7>",
      simple("cmsy10", `/Encoding /WinAnsiEncoding /FirstChar 161 /Widths [${"778 ".repeat(23)}]`),
      "−≤",
    ],
    ["TeX's symbols as bitmaps, at any scale", "<000f32>", bitmap({ 0: 65, 15: 42, 50: 55 }, 1), "−•∈"],
    [
      "TeX's old text encoding as bitmaps",
      "<5c0c657b22>",
      bitmap({ 12: 556, 34: 500, 92: 500, 101: 444, 123: 500 }),
      "“fie–”",
    ],
    ["a lone sum as a bitmap", "<50>", bitmap({ 80: 1056 }), "∑"],
    ["a lone P as a bitmap", "<50>", bitmap({ 80: 681 }), "P"],
    ["TeX's Cork encoding as bitmaps", "<1c65ffb2>", bitmap({ 28: 556, 101: 444, 178: 394, 255: 500 }), "fießš"],
    ["TeX's text companion as bitmaps", "<88>", bitmap({ 136: 500 }), "•"],
    ["Calibri's ligatures", "<019f014c>", composite("Calibri", { pairs: "<019f> <019f>" }), "tift"],
    ["half of a ligature of Arial", "<00bf>", composite("ArialMT", { pairs: "<00bf> <0069>" }), "fi"],
    ["LaTeX's pieces of lines", "<2d>", simple("LINE10", ""), ""],
  ])("%s", async (_name, string, font, text) => {
    expect(await textOf(shown(string, font))).toBe(text);
  });

  const SHAPES = [
    ["•", BULLET],
    ["●", [disc(400, 350, 330)]],
    ["○", [disc(400, 350, 330), hole(disc(400, 350, 280))]],
    ["◉", [disc(400, 350, 330), hole(disc(400, 350, 280)), disc(400, 350, 160)]],
    ["■", [box(0, 0, 700, 700)]],
    ["◆", [[0, 350, 350, 700, 700, 350, 350, 0]]],
    ["►", [[0, 0, 0, 600, 550, 300]]],
    ["☐", FRAME],
    ["☑", [...FRAME, TICK]],
    ["☒", [...FRAME, [30, 80, 620, 670, 670, 620, 80, 30], [30, 620, 80, 670, 670, 80, 620, 30]]],
    ["✓", [TICK]],
    ["−", [box(80, 230, 700, 275)]],
    ["=", [box(80, 130, 700, 175), box(80, 330, 700, 375)]],
    ["+", [box(80, 230, 680, 280), box(355, -45, 405, 555)]],
    ["\ufffd", [box(0, 0, 90, 700), box(500, 0, 590, 700), box(90, 320, 500, 400)]],
  ];
  test.each(SHAPES)("%s by its shape, in an unknown font of dingbats", async (text, contours) => {
    for (const program of [trueType([contours]), cff([contours])]) {
      const codes = [text === "\ufffd" ? "UNMAPPED_TEXT" : "GUESSED_TEXT"];
      expect(await read(shown("<0001>", composite("OwnDingbats", { program })))).toMatchObject({ text, codes });
    }
  });

  test("a disc of curves in a subroutine, after a width and hints", async () => {
    const code = (...items) => Buffer.from(items.map((item) => (typeof item === "string" ? Number(item) : item + 139)));
    const curves = code(55, 45, 45, 55, 55, -45, 45, -55, -55, -45, -45, -55, -55, 45, -45, 55, "31", "11");
    const glyph = code(90, 0, 20, "18", "19", "128", 100, 100, "21", -107, "29", "14");
    expect(await textOf(shown("<0001>", composite("OwnDingbats", { program: cff([glyph], [curves]) })))).toBe("•");
  });

  test.each([
    ["a bullet called a full stop", "AdvPi1", "002e", BULLET, "•"],
    ["a true full stop", "AdvPi1", "002e", [disc(120, 90, 90)], "."],
    ["a true A", "F1", "0041", [[0, 0, 350, 700, 700, 0], hole([90, 50, 350, 590, 610, 50])], "A"],
    ["a true dash", "F1", "2013", [box(0, 230, 500, 275)], "–"],
    ["any glyph of a font for text", "Garamond", "002e", BULLET, "."],
  ])("%s", async (_name, name, unit, contours, text) => {
    expect(
      await textOf(shown("<0001>", composite(name, { program: cff([contours]), pairs: `<0001> <${unit}>` }))),
    ).toBe(text);
  });

  test("an unmapped glyph without ink is a space, and a line end in a string is nothing", async () => {
    const font = composite("Own", { program: trueType([[], FRAME, FRAME]), pairs: "<0002> <0061> <0003> <0062>" });
    expect(await read(shown("<000200010003>", font))).toMatchObject({ text: "a b", warnings: [] });
    expect(await read(onePage(line("ab\\r")))).toMatchObject({ text: "ab", warnings: [] });
  });

  test.each([
    ["an unmapped stroke in an Arabic word is left out", [box(0, 0, 800, 80)], /^..$/],
    ["an unmapped letter in an Arabic word is not", [box(0, 0, 80, 700)], /^.\ufffd.$/],
  ])("%s", async (_name, contours, pattern) => {
    const font = composite("Own", {
      program: trueType([contours]),
      pairs: "<0002> <0628> <0003> <0644>",
      widths: "1 20 800",
    });
    expect(await textOf(shown("<000200010003>", font))).toMatch(pattern);
  });

  test("InDesign's copy of a bullet's code is left out", async () => {
    const echo = `/F 10 Tf 76.6 700 Td /Span << /ActualText ${utf16("y")} >> BDC ( ) Tj EMC`;
    const content = `BT ${echo} /X 10 Tf -4.6 0 Td <0079> Tj /F 10 Tf 12 0 Td (Item) Tj ET`;
    expect(await markdownOf(page(content, composite("Wingdings", { widths: "121 [458]" })))).toBe("- Item");
  });

  test("a bullet that is set small and raised starts its item", async () => {
    const item = (text, y) => line("\x95", 72, y - 2.5, "F", 5) + line(text, 83, y);
    const items = ["Sacks of barley that were weighed", "Sacks of rye that were not", "Sacks of oats for the horses"];
    const content = items.map((text, at) => item(text, 100 + 14 * at)).join("");
    expect(await markdownOf(onePage(content))).toBe(items.map((text) => `- ${text}`).join("\n"));
  });

  test("damaged programs cost nothing but their glyphs", async () => {
    const random = seeded(7);
    for (let round = 0; round < 150; round++) {
      const program = (round % 2 ? cff : trueType)([BULLET, [...FRAME, TICK]]);
      for (let left = 4; left > 0; left--) program[4 + random(program.length - 4)] = random(256);
      const { text, codes } = await read(
        page(`${line("Kept")} BT /X 9 Tf 72 600 Td <00010002> Tj ET`, composite("F1", { program })),
      );
      expect([text.slice(0, 4), codes.filter((code) => !code.endsWith("_TEXT"))]).toEqual(["Kept", []]);
    }
  });
});

describe("styles", () => {
  const around = (middle) =>
    `BT /F 10 Tf 72 700 Td (Some plain words and ) Tj ET q BT 1 0 0 1 173 700 Tm ${middle} ET Q`;
  const stems = (width, lean = 0) => Array(6).fill([[0, 0, 700 * lean, 700, 700 * lean + width, 700, width, 0]]);
  const emphasisOf = async (bytes) => (await markdownOf(bytes)).replace("Some plain words and ", "");

  test.each([
    ["thick stems", "AdvPS405B8", cff(stems(140)), "", "**ab**"],
    ["thin stems", "AdvPS405B6", cff(stems(85)), "", "ab"],
    ["leaning stems", "TT1A2o00", trueType(stems(85, 0.2)), "", "*ab*"],
    ["macStyle", "CIDFont+F2", trueType(stems(85), { macStyle: 1 }), "", "**ab**"],
    ["a Type 1 weight", "F7", "%!PS\n/Weight (Bold) def currentfile eexec", "", "**ab**"],
    ["a large StemV that is true", "Impact", trueType(stems(170)), "/StemV 170", "**ab**"],
    ["a large StemV that is made up", "Garamond", trueType(stems(80)), "/StemV 170", "ab"],
    ["a slant that the outlines lack", "Helvetica", cff(stems(85)), "/Flags 96 /ItalicAngle -12", "ab"],
    ["a slant that cannot be checked", "Own", undefined, "/ItalicAngle -12", "*ab*"],
    ["an abbreviation", "HelveticaLTStd-BlkIt", undefined, "", "***ab***"],
    ["a name that only holds a style's letters", "DigitalSans", undefined, "", "ab"],
  ])("%s", async (_name, name, program, entries, expected) => {
    const font = composite(name, { program, entries, pairs: "<0001> <0061> <0002> <0062>", widths: "1 [500 560]" });
    expect(await emphasisOf(page(around("/X 10 Tf <00010002> Tj"), font))).toBe(expected);
  });

  test.each([
    ["a stroke", "2 Tr 0.29 w (ab) Tj", "**ab**"],
    ["a hairline", "2 Tr 0.05 w (ab) Tj", "ab"],
    ["a skew", "1 0 0.21 1 173 700 Tm (ab) Tj", "*ab*"],
    ["each letter twice", "[(a) 530 (a) (b) 530 (b)] TJ", "**ab**"],
    ["the word twice", "/F 10.5 Tf (ab) Tj 0.3 0 Td (ab) Tj", "**ab**"],
    ["the word twice in one place", "/F 10.5 Tf (ab) Tj 0 0 Td (ab) Tj", "ab"],
  ])("%s", async (_name, middle, expected) => {
    expect(await emphasisOf(onePage(around(`/F 10 Tf ${middle}`)))).toBe(expected);
  });
});

test.each([
  ["CMCSC10", ["smallCaps"]],
  ["SFXC1200", ["bold", "smallCaps"]],
  ["LMRomanCaps10-Regular", ["smallCaps"]],
  ["MinionPro-Regular-SC700", ["smallCaps"]],
  ["NotoSansSC", []],
  ["SFBMR10", []],
  ["t1xbtt", ["bold", "monospaced"]],
  ["AmericanTypewriter", []],
  ["NewTXMI", ["mathematical"]],
  ["AdvMacMthSyN", ["mathematical"]],
  ["HiraKakuProN-W6", ["bold"]],
])("the name %s says %j", (name, traits) => {
  const style = styleOf(new Typeface(name, EMPTY_DICT), []);
  expect(Object.keys(style).filter((key) => style[key] === true)).toEqual(traits);
});

test("a composite font with a made-up name is monospaced by its widths", async () => {
  const text = "for each sack in mill: weigh(sack) + 1";
  const font = composite("F1", {
    pairs: [...new Set(Buffer.from(text))].map((unit) => `<00${unit.toString(16)}> <00${unit.toString(16)}>`).join(" "),
    widths: `32 [${"600 ".repeat(95)}]`,
  });
  const string = `<${Buffer.from(text, "utf16le").swap16().toString("hex")}>`;
  const content = `${line("The miller weighs every sack, as the following line of his program shows to all.", 72, 60)} BT /X 10 Tf 72 700 Td ${string} Tj ET`;
  expect(await markdownOf(page(content, font))).toMatch(/`\s?for each sack/);
});

test("the line end after a drawn space parts two Korean words, and any other does not", async () => {
  const font = composite("Own", { pairs: "<0001> <ac00> <0002> <0020>", widths: "1 [1000 300]" });
  const [full, last] = ["0001000100010002".repeat(8).slice(0, -4), "00010001"];
  const textWith = (end) =>
    textOf(page(`BT /X 10 Tf 12 TL 72 700 Td <${full}${end}> Tj <${full}0002> ' <${last}> ' ET`, font));
  expect(await textWith("")).toContain("가".repeat(6));
  expect(await textWith("0002")).not.toContain("가".repeat(4));
});

describe("gibberish", () => {
  const PROSE = "The miller weighed every sack of barley, and wrote its Worth in a quite big ledger just fixed for it";
  const CODE = "if (x[i] != q->w) { jmp(%zk, $vb); } // WXYZ_MQ = {fg|hl}; 0x7f3b @pdq #cnt";
  /** Helvetica, with a ToUnicode map that changes each printable character. */
  const mapped = (text, change, entries = "") => {
    const units = [...new Set(Buffer.from(text.replaceAll(" ", "")))];
    const pairs = units.map((unit) => `<${unit.toString(16)}> <${change(unit).toString(16).padStart(4, "0")}>`);
    return page(line(text, 72, 100, "X"), simple("Helvetica", entries, { pairs: pairs.join(" ") }));
  };

  test.each([
    ["shifted down", (unit) => (unit > 61 ? unit - 29 : unit)],
    ["shifted by one", (unit) => unit + 1],
    ["in the upper half of Latin-1", (unit) => unit + 127],
  ])("text %s is reported, and read by OCR", async (_name, change) => {
    expect((await read(mapped(PROSE, change))).codes).toContain("GARBLED_TEXT");
    const openPages = async () => ({ read: async (_page, handler) => handler.characters("read"), close() {} });
    const parser = new AutoDetectParser([pdfPlugin, { recognizer: { imageTypes: [], openPages } }]);
    expect((await parser.extract(mapped(PROSE, change), { ocr: { mode: "auto" } })).content.trim()).toBe("read");
  });

  test("so is text in private use", async () => {
    const codes = Array.from({ length: 50 }, (_, at) => (0x101 + at).toString(16).padStart(4, "0"));
    const pairs = codes.map((code) => `<${code}> <e${code.slice(1)}>`).join(" ");
    expect((await read(shown(`<${codes.join("")}>`, composite("Own", { pairs })))).codes).toContain("GARBLED_TEXT");
  });

  test("code is not, nor is prose with false widths", async () => {
    const widths = Object.values(latinTables().widths.Helvetica).slice(0, 95).reverse();
    expect((await read(mapped(CODE, (unit) => unit))).codes).toEqual([]);
    expect((await read(mapped(PROSE, (unit) => unit, `/FirstChar 32 /Widths [${widths.join(" ")}]`))).codes).toEqual(
      [],
    );
  });
});
