import { AutoDetectParser, MediaType } from "@quern/core";
import { expect, test } from "vitest";
import { checkParser, readerFor } from "../../flow/test/support/parser-checks.js";
import { buildOle2 } from "../../toolkit/test/support/build-ole2.js";
import { wordperfectPlugin } from "../src/index.js";
import { group5, VERSION_5, VERSION_6, wp5 } from "./build-wordperfect.js";

const read = readerFor(wordperfectPlugin);
const changed = (bytes, at, value) => Buffer.from(bytes).fill(value, at, at + 1);

test("version 6: headings, characters, lists, tables, boxes and notes, without deleted text", async () => {
  const { lines, metadata, warnings } = await read(VERSION_6);
  expect(lines).toMatchInlineSnapshot(`
    [
      "Head",
      "## Milling",
      "Café <strong>rye</strong><sup>\\[4\\]</sup> α grinding",
      "2. Sift",
      "| Stock |  |",
      "| Rye | 7 |",
      "End",
      "In a box",
      "\\[4\\] Mostly.",
    ]
  `);
  expect(metadata).toMatchObject({
    "Content-Type": "application/vnd.wordperfect; version=6.x",
    "dc:creator": "Author A",
    "dcterms:created": "1999-03-04T05:06:07",
  });
  expect(warnings).toEqual([]);
});

test("version 5", async () => {
  const { lines, warnings } = await read(VERSION_5);
  expect(lines).toMatchInlineSnapshot(`
    [
      "Café *rye*-meal<sup>\\[4\\]</sup>",
      "| Rye | 7 |",
      "End",
      "\\[4\\] Mostly.",
      "Foot",
    ]
  `);
  expect(warnings).toEqual([]);
});

test("the file may be wrapped in a compound file", async () => {
  const detector = { detect: async () => MediaType.parse("application/vnd.wordperfect") };
  const parser = new AutoDetectParser([wordperfectPlugin, { detectors: [detector] }]);
  expect((await parser.extract(buildOle2({ PerfectOffice_MAIN: VERSION_6 }))).content).toContain("Milling");
});

test("what is not read is named", async () => {
  await expect(read(changed(VERSION_6, 12, 9))).rejects.toMatchObject({ code: "ENCRYPTED" });
  await expect(read(changed(VERSION_6, 10, 3))).rejects.toMatchObject({ code: "UNSUPPORTED" });
  expect((await read(wp5("Rye", group5(0xda, 2)))).warnings).toEqual([
    "UNSUPPORTED: the text inside the boxes of WordPerfect 5 is not read",
  ]);
});

test("a file that ends within a code keeps its text", async () => {
  const { lines, warnings } = await read(wp5("Rye", group5(0xd0, 1, "abcd").subarray(0, 6)));
  expect([lines, warnings]).toEqual([["Rye"], ["CORRUPT: its text is cut short"]]);
});

checkParser(wordperfectPlugin, [
  { name: "a.wpd", parts: VERSION_6, pack: (bytes) => bytes, contains: ["Milling"] },
  { name: "a.wp5", parts: VERSION_5, pack: (bytes) => bytes, contains: ["meal"] },
]);
