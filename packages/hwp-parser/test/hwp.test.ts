import { expect, test } from "vitest";
import { checkParser, readerFor } from "../../flow/test/support/parser-checks.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { hwpPlugin } from "../src/index.js";
import { DOC_INFO, HWPX, packHwp, SECTION } from "./build-hwp.js";

const read = readerFor(hwpPlugin);
const HWP = { info: DOC_INFO, section: SECTION };

test("HWP 5: headings, formats, links, lists, tables, boxes, pictures and notes", async () => {
  const { lines, embedded, warnings } = await read(packHwp(HWP));
  expect(lines).toMatchInlineSnapshot(`
    [
      "머리말",
      "## 제분",
      "호밀	<strong>가루</strong><sup>\\[1\\]</sup> [방앗간](https://example.org/)",
      "- 가) 하나",
      "- 나) 둘",
      "표",
      "| 재고 |  |",
      "|  | 7 |",
      "글상자",
      "![](embedded:BIN0001.gif)",
      "\\[1\\] 각주",
    ]
  `);
  expect([embedded, warnings]).toEqual([["BIN0001.gif"], []]);
});

test.each([
  ["not compressed", packHwp(HWP, 0)],
  ["for distribution", packHwp(HWP, 5)],
  ["as HWPX", buildZip(HWPX)],
])("the same document %s gives the same", async (_form, bytes) => {
  const { lines, embedded, warnings } = await read(bytes);
  expect([lines, embedded, warnings]).toEqual([(await read(packHwp(HWP))).lines, ["BIN0001.gif"], []]);
});

test("HWPX has its properties", async () => {
  expect((await read(buildZip(HWPX))).metadata).toMatchObject({
    "Content-Type": "application/hwp+zip",
    "dc:title": "방앗간",
    "dc:creator": "Author A",
  });
});

test("a section that is cut short keeps its first paragraphs", async () => {
  const { content, warnings } = await read(packHwp({ ...HWP, section: SECTION.subarray(0, -9) }));
  expect([content.includes("재고"), warnings]).toEqual([true, ["CORRUPT: a record is cut short"]]);
});

test("locked files and HWP 3 are refused by name", async () => {
  await expect(read(packHwp(HWP, 3))).rejects.toMatchObject({ code: "ENCRYPTED" });
  await expect(read(buildZip({ ...HWPX, "META-INF/manifest.xml": "<odf:encryption-data/>" }))).rejects.toMatchObject({
    code: "ENCRYPTED",
  });
  const older = Buffer.concat([Buffer.from("HWP Document File V3.00 \x1a\x01\x02\x03\x04\x05"), Buffer.alloc(1000)]);
  await expect(read(older)).rejects.toMatchObject({ code: "UNSUPPORTED" });
});

checkParser(hwpPlugin, [
  { name: "a.hwp", parts: HWP, pack: packHwp, contains: ["호밀"] },
  { name: "a.hwpx", parts: HWPX, pack: buildZip, contains: ["호밀"] },
]);
