import { expect, test } from "vitest";
import { checkParser, readerFor } from "../../flow/test/support/parser-checks.js";
import { buildOle2 } from "../../toolkit/test/support/build-ole2.js";
import { publisherPlugin } from "../src/index.js";
import { PUBLICATION, PUBLICATION_97, PUBLICATION_98 } from "./build-publisher.js";

const read = readerFor(publisherPlugin);

test("2002: pages in their order, boxes from the top, a linked story once, and merged cells", async () => {
  const { lines, embedded, warnings } = await read(buildOle2(PUBLICATION), "text");
  expect(lines.map((line) => line.trim())).toEqual(["Upper", "line", "Lower", "Stock", "Rye\t7", "On no page"]);
  expect([embedded, warnings]).toEqual([[expect.stringMatching(/\.png$/)], []]);
  const { content } = await read(buildOle2(PUBLICATION), "xhtml");
  expect([content.match(/class="page"/g).length, content.includes('<td colspan="2">Stock')]).toEqual([2, true]);
});

test("98 and 97", async () => {
  expect((await read(buildOle2(PUBLICATION_98), "text")).lines).toEqual(["Upper", "Rye\t7"]);
  expect((await read(buildOle2(PUBLICATION_97))).lines).toEqual(["The miller’s rye", "Second story"]);
});

test("if the pages are damaged, all the stories still come", async () => {
  const { lines, warnings } = await read(
    buildOle2({ ...PUBLICATION_98, Contents: PUBLICATION_98.Contents.subarray(0, 40) }),
  );
  expect([lines, warnings]).toEqual([["Rye", "7", "Upper"], ["CORRUPT: the publication's directory is cut short"]]);
});

checkParser(publisherPlugin, [
  { name: "a.pub", parts: PUBLICATION, pack: buildOle2, contains: ["Lower"] },
  { name: "98.pub", parts: PUBLICATION_98, pack: buildOle2, contains: ["Upper"] },
]);
