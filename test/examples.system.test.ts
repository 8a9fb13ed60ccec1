// The examples for ZIP and OLE2 formats, on files that Publisher and InDesign wrote.
import { existsSync, readFileSync } from "node:fs";
import { AutoDetectParser } from "quern/core";
import { expect, test } from "vitest";
import idml from "../examples/idml-parser.js";
import publisher from "../examples/publisher-parser.js";

const shared = new URL("../../shared/", import.meta.url);
if (!existsSync(shared)) console.warn("../shared is absent, so the examples are not checked on public files");

test.skipIf(!existsSync(shared)).each([
  ["corpus/other/testIndesign.idml", /^Lorem ipsum dolor sit amet.*\nOdio euismod lacinia/],
  ["corpus/other/testPUBLISHER.pub", /^0123456789\n0123456789abcdef\n/],
  ["sets/formats/publisher/Sample.pub", /\nP2 table left\nP2 table right\n/],
  ["sets/formats/publisher/Sample98.pub", /^This is some text on the first page\nIt’s in times new roman/],
])("%s is read from its bytes alone", async (file, text) => {
  const { content, warnings } = await new AutoDetectParser([idml, publisher]).extract(
    readFileSync(new URL(file, shared)),
  );
  expect(content).toMatch(text);
  expect(warnings).toEqual([]);
});
