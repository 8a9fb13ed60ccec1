import { expect, test } from "vitest";
import { checkParser, readerFor } from "../../flow/test/support/parser-checks.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { visioPlugin } from "../src/index.js";
import { packVsd, SHAPES, VSDX, visioDocument } from "./build-visio.js";

const read = readerFor(visioPlugin);

test("vsdx: shapes from the top down, with the text of their masters, pictures and comments", async () => {
  const { lines, metadata, embedded, warnings } = await read(buildZip(VSDX), "text");
  expect(lines).toEqual(["Flow", "Step", "Label", "Grind 7 kg", "Sift", "Author A: Check this"]);
  expect([metadata["dc:title"], metadata["xmpTPg:NPages"], embedded, warnings]).toEqual([
    "The mill",
    "1",
    ["wheel.gif"],
    [],
  ]);
});

test.each([5, 6, 11])("vsd of version %i: fields in their units, and the text of masters", async (version) => {
  const { lines, warnings } = await read(packVsd(visioDocument(version, SHAPES)));
  expect(lines).toEqual([...(version > 5 ? ["# Flow"] : []), "Step", "Cut 2.5 cm of rye on 2000-01-01", "Sift"]);
  expect(warnings).toEqual([]);
});

test("before Visio 2003, text is in the code page of its font", async () => {
  const { lines } = await read(packVsd(visioDocument(6, [{ text: "\xd0\xee\xe6\xfc", font: 1 }])));
  expect(lines).toEqual(["# Flow", "Рожь"]);
});

test("a stencil gives its masters", async () => {
  expect((await read(packVsd(visioDocument(11, [])))).lines).toEqual(["# Flow", "Step"]);
});

test("an unknown version is named", async () => {
  expect((await read(packVsd(visioDocument(9, SHAPES)))).warnings).toEqual([
    "UNSUPPORTED: Visio's file version 9 is not read",
  ]);
});

checkParser(visioPlugin, [
  { name: "a.vsdx", parts: VSDX, pack: buildZip, contains: ["Grind"] },
  { name: "a.vsd", parts: visioDocument(11, SHAPES), pack: packVsd, contains: ["Sift"] },
  { name: "old.vsd", parts: visioDocument(5, SHAPES), pack: packVsd, contains: ["Sift"] },
]);
