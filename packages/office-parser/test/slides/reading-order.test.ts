import { plainParagraph, textOfBlocks } from "@quern/flow/blocks";
import { expect, test } from "vitest";
import { u32 } from "../../../toolkit/test/support/little-endian.js";
import { inReadingOrder } from "../../src/slides/reading-order.js";
import { bodyOf, read, textOf } from "../spreadsheets/read.js";
import { documentOf, ppt, slide, slideEntry, text, textShape } from "./build-ppt.js";
import { frame, line, page, pptx, root, shape, WITH_LAYOUT } from "./build-pptx.js";

const at = (words, left, top, width = 10, height = 10) => ({
  box: { left, top, right: left + width, bottom: top + height },
  blocks: [plainParagraph(words)],
});

test.each([
  ["a grid by rows", [at("d", 20, 20), at("a", 0, 0), at("b", 20, 1), at("c", 0, 20)], "abcd"],
  ["a tall box beside two", [at("c", 20, 20), at("b", 20, 0), at("a", 0, 0, 10, 30)], "abc"],
  ["boxes on a panel", [at("c", 50, 40), at("b", 30, 41), at("a", 0, 0, 100, 100)], "abc"],
  [
    "a box without a place where it is stored",
    [at("c", 0, 20), { blocks: [plainParagraph("b")] }, at("a", 0, 0)],
    "abc",
  ],
  ["Hebrew from the right", [at("ב", 0, 0), at("א", 20, 0)], "אב"],
])("reads %s", (_what, shapes, order) => {
  expect(textOfBlocks(inReadingOrder(shapes)).replaceAll("\n", "")).toBe(order);
});

test("a placeholder has its place and its font from the layout, and may be a caption", async () => {
  const placed = (xml, top) =>
    xml.replace("<p:txBody>", `<p:spPr><a:xfrm><a:off x="0" y="${top}"/><a:ext cx="9" cy="9"/></a:xfrm></p:spPr>$&`);
  const greek =
    '<a:lstStyle><a:lvl1pPr><a:buNone/><a:defRPr><a:latin typeface="Symbol"/></a:defRPr></a:lvl1pPr></a:lstStyle>';
  const layout = page(placed(shape(greek, 'type="body" idx="2"'), 50), "", 'type="picTx"');
  const shapes = shape(line("a"), 'type="body" idx="2"') + placed(shape(line("above")), 0);
  expect(await bodyOf(pptx([page(shapes)], { ...WITH_LAYOUT, parts: { "ppt/layout.xml": layout } }))).toContain(
    '<p>above</p><p class="caption">α</p>',
  );
});

test("a bubble chart has its sizes", async () => {
  const points = (name, value) =>
    `<c:${name}><c:numLit><c:pt idx="0"><c:v>${value}</c:v></c:pt></c:numLit></c:${name}>`;
  const chart = root(
    "c:chartSpace",
    `<c:ser><c:tx><c:v>Rye</c:v></c:tx>${points("xVal", 1)}${points("yVal", 2)}${points("bubbleSize", 7)}</c:ser>`,
  );
  const deck = pptx([page(frame('<c:chart r:id="x"/>'))], {
    related: { x: ["chart", "../x.xml"] },
    parts: { "ppt/x.xml": chart },
  });
  expect(await textOf(deck)).toBe("\t1\nRye\t2\nRye (size)\t7\n");
});

test("a ppt whose chain of saves is broken gives its slides, with a warning", async () => {
  const document = documentOf([slideEntry(2)]);
  const file = Buffer.from(ppt([{ 1: document, 2: slide([textShape(text(4, "Rye"))]) }, { 1: document }]));
  file.set(u32(3), file.lastIndexOf(u32(0x0ff50000)) + 16);
  expect(await read(file)).toMatchObject({ content: "Rye\n", warnings: [{ code: "CORRUPT" }] });
});

test("a deck that gives none of its text warns", async () => {
  const unlisted = ppt([{ 1: documentOf([]), 2: slide([textShape(text(4, "Rye"))]) }]);
  expect((await read(unlisted)).warnings).toMatchObject([{ code: "CORRUPT" }]);
  expect((await read(pptx(['<sld xmlns="urn:other"><t>Rye</t></sld>']))).warnings).toMatchObject([
    { code: "UNSUPPORTED" },
  ]);
});
