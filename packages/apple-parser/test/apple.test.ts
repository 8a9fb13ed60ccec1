import { AutoDetectParser } from "@quern/core";
import { expect, test } from "vitest";
import { textPlugin } from "../../text-parser/src/index.js";
import { be32 } from "../../toolkit/test/support/big-endian.js";
import { checkSamples, sample } from "../../toolkit/test/support/samples.js";
import { applePlugin } from "../src/index.js";
import { appleSingle, buildPlist, plistArray, plistText } from "./build-apple.js";

const PLUGINS = [textPlugin, applePlugin];
const parser = new AutoDetectParser(PLUGINS);

checkSamples(PLUGINS, {
  "small/settings.plist": "Mühle",
  "web-archives/mill.webarchive": "Rye",
  "small/note.as": "Rye",
});

test("a property list is an outline, and its long data is embedded", async () => {
  const { content, embedded } = await parser.extract(sample("small/settings.plist"), {
    format: "markdown",
    embedded: "separate",
  });
  expect(content.trim().split("\n")).toEqual([
    ...["- name: Mühle", "- sacks:", "  - 1", "  - -2", "  - 1099511627776", "  - 9223372036854775809", "  - 0.5"],
    ...["- open: true", "- built: 1999-12-31T23:59:58Z", "- key: 01ff", "- plan: data-1"],
  ]);
  expect(embedded.map(({ name, type }) => [name, type.essence])).toEqual([["data-1", "text/html"]]);
});

test("a collection that holds itself costs only that member", async () => {
  const { content, warnings } = await parser.extract(buildPlist([plistArray([0, 1]), plistText("rye")]));
  expect([content.includes("rye"), warnings.map(({ code }) => code)]).toEqual([true, ["CORRUPT"]]);
});

test("collections that double at each level meet a limit", async () => {
  const objects = [...Array.from({ length: 60 }, (_, at) => plistArray([at + 1, at + 1])), plistArray([])];
  await expect(parser.extract(buildPlist(objects), { limits: { workRatio: 20 } })).rejects.toThrow(/workRatio/);
});

test("Apple's private versions are named", async () => {
  await expect(parser.extract(Buffer.from(`bplist15${"\0".repeat(40)}`))).rejects.toMatchObject({
    code: "UNSUPPORTED",
  });
});

test("a web archive's page is its content, and its pictures and frames are embedded", async () => {
  const result = await parser.extract(sample("web-archives/mill.webarchive"), {
    format: "markdown",
    embedded: "separate",
  });
  expect(result.content).toContain(
    "# Mühle\n\nRye is ground here.![](embedded:wheel.gif)[Sacks](http://example.org/sacks.txt)",
  );
  expect([result.type.essence, result.metadata.get("dc:title")]).toEqual([
    "application/x-bplist-webarchive",
    "The mill",
  ]);
  expect(result.embedded.map(({ name }) => name)).toEqual(["wheel.gif", "frame.html"]);
});

test("AppleSingle gives its data fork with its name and dates", async () => {
  const bytes = appleSingle({ 1: "rye", 3: Buffer.from("M\x9fhle.txt", "latin1"), 8: be32(60, 2 ** 31) });
  const [{ name, metadata }] = (await parser.extract(bytes, { embedded: "separate" })).embedded;
  expect([name, metadata.get("dcterms:created"), metadata.get("dcterms:modified")]).toEqual([
    "Mühle.txt",
    "2000-01-01T00:01:00Z",
    undefined,
  ]);
  expect((await parser.extract(appleSingle({ 2: "resources" }))).warnings[0].message).toMatch(/no data fork/);
});
