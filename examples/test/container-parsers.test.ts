import { AutoDetectParser } from "quern/core";
import { parserContract } from "quern/testing";
import { expect, test } from "vitest";
import idml from "../idml-parser.js";
import publisher from "../publisher-parser.js";
import { IDML, idmlOf, PUBLICATION, publicationOf } from "./container-samples.js";

const parser = new AutoDetectParser([idml, publisher]);

test("an InDesign package without a name gives its title, paragraphs, footnotes and tables", async () => {
  const { content, metadata, warnings } = await parser.extract(IDML);
  expect(content).toBe("Stones turn\nOf gritstone\nRye\t12\nSpelt\t7\n");
  expect([metadata.get("dc:title"), warnings]).toEqual(["Mills", []]);
});

test("a damaged story costs only itself", async () => {
  const { content, warnings } = await parser.extract(idmlOf(["<Content>", "<Content>Kept</Content>"]));
  expect([content, warnings]).toMatchObject(["Kept\n", [{ code: "CORRUPT", where: "Stories/0.xml" }]]);
});

test("a publication without a name gives its paragraphs", async () => {
  expect((await parser.extract(PUBLICATION)).content).toBe("Flour for sale\nMüller’s mill\n");
});

test("a publication whose lists form a loop is refused", async () => {
  await expect(parser.extract(publicationOf("x", 0x18))).rejects.toMatchObject({ code: "CORRUPT" });
});

for (const { name, run } of [
  ...parserContract(idml, [{ name: "a.idml", bytes: IDML, contains: ["Spelt"] }]),
  ...parserContract(publisher, [{ name: "a.pub", bytes: PUBLICATION, contains: ["Flour"] }]),
])
  test(name, run);
