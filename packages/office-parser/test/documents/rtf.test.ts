import { describe, expect, it } from "vitest";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { bodyOf, read, textOf } from "../spreadsheets/read.js";

const { raw } = String;
const rtf = (content) => Buffer.from(`{\\rtf1${content}}`, "latin1");
const FONTS = raw`{\fonttbl{\f0\fcharset0 Arial;}{\f1\fcharset204{\*\panose 0}Cyr;}{\f2\fcharset128 Mincho;}{\f3\fcharset2 Symbol;}}`;
/** String.raw cannot hold "\u" before a sign. */
const U = "\\u";

describe("RTF text", () => {
  it.each([
    ["the document's code page", raw`\ansi\ansicpg1250 \'9a\'e8`, "šč"],
    ["the Mac's", raw`\mac \'8e`, "é"],
    ["each font's code page", raw`${FONTS}\'e9{\f1\'ec}\'e9`, "éмé"],
    ["the default font", raw`\deff1${FONTS}\'ec{\f0\'e9\plain\'ec}`, "мéм"],
    ["double bytes over a line end, the second a letter", `${FONTS}\\f2\\'83\r\nA\\'95\\\\`, "ア表"],
    ["the font for double bytes", raw`${FONTS}\f0\dbch\af2\'83A`, "ア"],
    ["symbol fonts", `${FONTS}{\\f3 a\\'b3${U}-3913?}`, "α≥•"],
    [
      "Unicode with its stand-ins",
      `${U}8364?a{${U}c2${U}26085\\'93\\'fab}${U}8211\\endash c{${U}c0${U}233 d}`,
      "€a日b–céd",
    ],
    ["a surrogate pair", `${U}-10180?${U}-8386?`, "🌾"],
    ["UTF-8 that was pasted in", ` ${Buffer.from("café").toString("latin1")}`, "café"],
    ["escaped braces", raw` \{a\\b\}\~\-c`, "{a\\b}\u00a0c"],
    ["only the Unicode form of a pair", `{${U}pr{?}{\\*${U}d{${U}1078?}}}`, "ж"],
    ["no unknown group, though its binary data has braces", raw` a{\*\unknown\bin2 }}x}b`, "ab"],
  ])("reads %s", async (_what, content, text) => {
    expect(await textOf(rtf(content))).toBe(`${text}\n`);
  });
});

describe("RTF", () => {
  it("makes lists of the markers that WordPad writes", async () => {
    const content = raw`${FONTS}{\pntext\f3\'b7\tab}{\*\pn\pnlvlblt{\pntxtb\'b7}}a\par{\pntext 4.\tab}b\par\pard c\par`;
    expect(await textOf(rtf(content))).toBe("- a\n4. b\nc\n");
  });

  it("merges cells by their flags and by their widths", async () => {
    const content = raw`\trowd\trhdr\clmgf\cellx100\clmrg\cellx200\clvmgf\cellx300\intbl a\cell\cell b\cell\row
\trowd\cellx100\cellx205\clvmrg\cellx300\intbl c\cell d\cell\cell\row\trowd\cellx300\intbl e\cell\row\pard f\par`;
    expect(await bodyOf(rtf(content))).toMatch(
      /^<table><tr><th colspan="2">a<\/th><th rowspan="2">b<\/th><\/tr><tr><td>c<\/td><td>d<\/td><\/tr><tr><td colspan="3">e<\/td><\/tr><\/table><p>f<\/p>$/,
    );
  });

  it("unwraps a packaged file under its Unicode name", async () => {
    const wide = (text) => join(u32(text.length), Buffer.from(text, "utf16le"));
    const native = join(
      u16(2),
      "m?.txt\0C:\\m?.txt\0",
      u16(0, 3),
      u32(2),
      "t\0",
      u32(5),
      "flour",
      wide("t"),
      wide("mж.txt"),
      wide("C:\\mж.txt"),
    );
    const data = join(u32(0x501, 2, 8), "Package", u8(0), u32(0, 0, native.length), native).toString("hex");
    const files = [];
    const onEmbedded = async (file) => files.push([file.name, Buffer.from(await file.bytes()).toString()]);
    await read(rtf(`{\\object\\objemb{\\*\\objclass Package}{\\*\\objdata ${data.replace(/.{33}/g, "$&\r\n")}}}`), {
      onEmbedded,
    });
    expect(files).toEqual([["mж.txt", "flour"]]);
  });

  it("shows the state of form fields", async () => {
    const content = raw`{\field{\*\fldinst FORMDROPDOWN{\*\formfield{\fftype2\ffres1{\*\ffl Rye}{\*\ffl Oats}}}}{\fldrslt}}`;
    expect(await textOf(rtf(content))).toBe("Oats\n");
  });

  it("reads past a brace too many, and warns of a file cut short", async () => {
    expect(await textOf(rtf(raw` a\par} b\par`))).toBe("a\n b\n");
    const { content, warnings } = await read(Buffer.from(raw`{\rtf1 a{\footnote b`));
    expect(content).toBe("a[1]\n[1] b\n");
    expect(warnings).toMatchObject([{ code: "CORRUPT" }]);
  });

  it.each([
    ["blank lines before it", Buffer.from("\r\n\r\n {\\rtf1 café}")],
    ["a byte-order mark", Buffer.from("\ufeff{\\rtf1 café}")],
    ["UTF-16", Buffer.from("\ufeff{\\rtf1 café}", "utf16le")],
  ])("is read when it was saved with %s", async (_how, bytes) => {
    expect(await textOf(bytes, { name: "a.doc" })).toBe("café\n");
  });

  it("leaves out settings that lack their asterisk", async () => {
    expect(await textOf(rtf(raw`{\docvar {a}{b}}a{\bkmkend x}{{\NeXTGraphic mill.png \width20}}b`))).toBe("ab\n");
  });

  it("keeps a paragraph that stands in the group for its marker", async () => {
    expect(await textOf(rtf(raw`{\listtext\pard{\tab Sieve it}{\par}}\pard Then grind\par`))).toBe(
      "- Sieve it\nThen grind\n",
    );
  });

  it.each([
    ["the name of its font", raw`{\fonttbl{\f0 Arial Cyr;}}`, "Мука"],
    ["its language", raw`\deflang1049`, "Мука"],
    ["its header before its language", raw`\ansicpg1252\deflang1049`, "Ìóêà"],
  ])("knows the code page of old text by %s", async (_what, header, expected) => {
    expect(await textOf(rtf(raw`${header}\'cc\'f3\'ea\'e0`))).toBe(`${expected}\n`);
  });

  it("bounds nesting", async () => {
    await expect(read(rtf("{".repeat(200_000)))).rejects.toMatchObject({ code: "LIMIT" });
    expect(await textOf(rtf(`${"{\\shptxt ".repeat(5000)}\\itap99999 deep\\par${"}".repeat(5000)}`))).toBe("deep\n");
  });
});
