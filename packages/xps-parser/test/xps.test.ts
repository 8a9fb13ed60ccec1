import { expect, test } from "vitest";
import { checkParser, readerFor } from "../../flow/test/support/parser-checks.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { xpsPlugin } from "../src/index.js";
import { glyphs, PAGES, xpsParts } from "./build-xps.js";

const read = readerFor(xpsPlugin);
const XPS = xpsParts(PAGES);
const linesOf = async (page) => (await read(buildZip(xpsParts([page])), "text")).lines;

test("runs become words, paragraphs, headings and tables, with links and pictures", async () => {
  const { lines, metadata, embedded, warnings } = await read(buildZip(XPS));
  expect(lines).toMatchInlineSnapshot(`
    [
      "# Milling",
      "Rye is ground between two stones and then sifted twice.",
      "| Grain | Sacks |",
      "| Rye | 7 |",
      "See [the mill](https://example.org/) today.",
      "![](embedded:wheel.gif)",
    ]
  `);
  expect(metadata).toMatchObject({
    "Content-Type": "application/vnd.ms-xpsdocument",
    "dc:title": "The mill",
    "xmpTPg:NPages": "2",
  });
  expect([embedded, warnings]).toEqual([["wheel.gif"], []]);
});

test("OpenXPS, and a package in pieces, give the same", async () => {
  const pieces = Object.entries(XPS).flatMap(([name, data]) => [
    [`${name}/[1].last.piece`, data.slice(3)],
    [`${name}/[0].piece`, data.slice(0, 3)],
  ]);
  const expected = await read(buildZip(XPS));
  for (const parts of [xpsParts(PAGES, "http://schemas.openxps.org/oxps/v1.0"), Object.fromEntries(pieces)]) {
    const { lines, warnings } = await read(buildZip(parts));
    expect([lines, warnings]).toEqual([expected.lines, []]);
  }
});

test("a run from right to left starts at its right edge", async () => {
  expect(
    await linesOf(glyphs(300, 200, "שלום ", 'BidiLevel="1"') + glyphs(252, 200, "(עולם)", 'BidiLevel="1"')),
  ).toEqual(["שלום (עולם)"]);
});

test("a line of mixed scripts runs the way that its runs were drawn", async () => {
  const hebrew = (x) => glyphs(x, 200, "שלום עולם", 'BidiLevel="1"');
  expect(await linesOf(glyphs(100, 200, "A") + hebrew(189) + glyphs(195, 200, "b"))).toEqual(["A שלום עולם b"]);
  expect(await linesOf(hebrew(300) + glyphs(210, 200, "b"))).toEqual(["שלום עולם b"]);
});

test("ligatures, an escaped brace and turned text", async () => {
  expect(await linesOf(glyphs(100, 200, "{}{fine}", 'Indices=";(2:1)9,60"') + glyphs(148, 200, "r"))).toEqual([
    "{fine}r",
  ]);
  expect(
    await linesOf(
      `<Canvas RenderTransform="0,-1,1,0,0,900">${glyphs(100, 200, "Up the") + glyphs(170, 200, "side")}</Canvas>`,
    ),
  ).toEqual(["Up the side"]);
});

test("a lost page and glyphs without text are warnings", async () => {
  const parts = xpsParts([glyphs(100, 200, "", 'Indices="500"'), ""]);
  delete parts["Documents/1/Pages/1.fpage"];
  expect((await read(buildZip(parts))).warnings).toEqual([
    "UNSUPPORTED: some text is stored only as glyphs, and is shown as U+FFFD",
    "CORRUPT: the part Documents/1/Pages/1.fpage is missing",
  ]);
});

checkParser(xpsPlugin, [{ name: "a.xps", parts: XPS, pack: buildZip, contains: ["Milling"] }]);
