import { expect, test } from "vitest";
import { checkParser, readerFor } from "../../flow/test/support/parser-checks.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { idmlPlugin } from "../src/index.js";
import { IDML } from "./build-idml.js";

const read = readerFor(idmlPlugin);

test("each story stands on the page of its first frame, with its structure", async () => {
  const { lines, metadata, embedded, warnings } = await read(buildZip(IDML));
  expect(lines).toMatchInlineSnapshot(`
    [
      "## Milling",
      "Rye is <strong>coarse</strong><sup>\\[1\\]</sup>",
      "1. Sift",
      "2. Grind",
      "\\[1\\] Mostly.",
      "| Grain | Sacks |",
      "|  | 7 |",
      "In no frame",
    ]
  `);
  expect([metadata["xmpTPg:NPages"], embedded, warnings]).toEqual(["2", ["wheel.gif"], []]);
});

test("a damaged story costs only itself", async () => {
  const { lines, warnings } = await read(buildZip({ ...IDML, "Stories/Story_a.xml": "<" }));
  expect([lines.at(-1), warnings.length]).toEqual(["In no frame", 1]);
});

checkParser(idmlPlugin, [{ name: "a.idml", parts: IDML, pack: buildZip, contains: ["Milling"] }]);
