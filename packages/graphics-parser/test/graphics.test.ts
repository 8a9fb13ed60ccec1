import { AutoDetectParser } from "@quern/core";
import { expect, test } from "vitest";
import { laidOut } from "../../toolkit/test/support/big-endian.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { checkSamples, sample } from "../../toolkit/test/support/samples.js";
import { graphicsPlugin } from "../src/index.js";
import { dwg2004, extTextOut, font, record, select, textOut, wmf } from "./build-graphics.js";

const parser = new AutoDetectParser([graphicsPlugin]);
const lines = async (bytes) => (await parser.extract(bytes)).content.split("\n").filter(Boolean);
const properties = async (bytes) => (await parser.readMetadata(bytes)).toJSON();

checkSamples([graphicsPlugin], {
  "small/label.wmf": "Sluice",
  "small/plan.dwg": "",
  "small/mill.ttf": "",
  "small/mill.woff": "",
  "small/mill.woff2": "",
});

test("runs on one baseline are joined, with a space only at a gap", async () => {
  const bytes = wmf(
    font("Arial"),
    select(0),
    extTextOut("Mil", 0, 5),
    extTextOut("l", 31, 5),
    extTextOut("race", 60, 5),
    textOut("Weir", 0, 30),
  );
  expect(await lines(bytes)).toEqual(["Mill race", "Weir"]);
  expect(await lines(join(laidOut(22, { 0: u32(0x9ac6cdd7) }), bytes))).toEqual(["Mill race", "Weir"]);
});

test("text is in the charset of the selected font, which may have the place of a deleted pen", async () => {
  const objects = [record(0x2fa, u16(0)), font("Symbol", 2), record(0x1f0, u16(0)), font("Arial", 204)];
  expect(
    await lines(wmf(objects, select(0), textOut("\xf0\xee\xe6\xfc", 0, 0), select(1), textOut("p", 0, 9))),
  ).toEqual(["рожь", "π"]);
});

test("the letters of an equation's picture are left out inside a document", async () => {
  const source = wmf(record(0x626, u16(15, 12), "MathTypeUU\0\0"), textOut("xy", 0, 0));
  const host = {
    name: "host",
    types: ["text/plain"],
    parse: (_input, out, _metadata, context) => context.embed({ source }, out),
  };
  expect(await lines(source)).toEqual(["xy"]);
  expect((await new AutoDetectParser([graphicsPlugin]).register(host).extract(Buffer.from("a"))).content.trim()).toBe(
    "",
  );
});

test.each([
  ["AC1018", "\xf0\xee\xe6\xfc \\U+6C34"],
  ["AC1032", "рожь 水"],
])("the properties of a drawing of %s", async (version, title) => {
  const bytes = dwg2004([title, "", "Author A"], { version, custom: ["Site", "Weir"] });
  expect(await properties(bytes)).toMatchObject({
    "dc:title": "рожь 水",
    "dc:creator": "Author A",
    "dcterms:created": "2024-01-01T01:00:00",
    "dwg-custom:Site": "Weir",
  });
  expect((await parser.extract(bytes)).warnings.map(({ code }) => code)).toEqual(["UNSUPPORTED"]);
});

test("the properties of a drawing of AutoCAD 2000", async () => {
  const group = (code, text) => [u16(code, text.length), u8(30), text];
  const bytes = join(
    laidOut(99, { 0: "AC1015" }),
    group(1, "DWGPROPS COOKIE"),
    group(2, "Mill"),
    group(300, "a=b=c"),
    u16(40),
  );
  expect(await properties(bytes)).toMatchObject({ "dc:title": "Mill", "dwg-custom:a": "b=c" });
});

test("encrypted properties are not read as text", async () => {
  await expect(parser.extract(dwg2004(["x"], { security: 2 }))).rejects.toMatchObject({ code: "ENCRYPTED" });
});

test.each(["ttf", "ttc", "woff", "woff2"])("the English names and the date of a font in %s", async (extension) => {
  expect(await properties(sample(`small/mill.${extension}`))).toMatchObject({
    "dc:title": "Mill Bold",
    FontFamilyName: "Mill",
    "dcterms:created": "2024-01-01T00:00:00Z",
  });
});

test("the names of PostScript fonts and their metrics", async () => {
  const metrics = Buffer.from("StartFontMetrics 4.1\r\nComment Cut by hand\r\nFullName Mill Bold\r\n");
  const program = Buffer.from("%!PS-AdobeFont-1.0\n/FontName /Mill def\n/FullName (Mill \\(Bold\\051) readonly def\n");
  expect([await lines(metrics), (await properties(metrics))["dc:title"]]).toEqual([["Cut by hand"], "Mill Bold"]);
  expect(await properties(program)).toMatchObject({ FontName: "Mill", "dc:title": "Mill (Bold)" });
});
