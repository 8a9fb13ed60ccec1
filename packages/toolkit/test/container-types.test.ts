import { AutoDetectParser } from "@quern/core";
import { expect, test } from "vitest";
import { containerTypes } from "../src/index.js";
import { buildOle2 } from "./support/build-ole2.js";
import { buildZip } from "./support/build-zip.js";

const parser = new AutoDetectParser([
  containerTypes([
    { type: "application/x-both", container: "zip", mimetype: "application/x-Stated", entries: ["extra"] },
    { type: "application/x-stated", container: "zip", mimetype: "application/x-stated", extensions: ["stated"] },
    { type: "application/x-listed", container: "zip", entries: ["a.xml", "parts/b.xml"] },
    { type: "application/x-compound", container: "ole2", entries: ["Store/Inner/Text", "Store"] },
  ]),
]);
const OURS = /^application\/x-(both|stated|listed|compound)$/;

test.each([
  ["x-stated", buildZip({ first: "", mimetype: "Application/X-Stated\r\n" })],
  ["x-both", buildZip({ mimetype: "application/x-stated", extra: "" })],
  ["x-listed", buildZip({ "Parts\\B.xml": "", "a.xml": "" })],
  ["x-compound", buildOle2({ STORE: { Inner: { Text: "x" } } })],
])("bytes without a name, or with a wrong one, are %s", async (subtype, bytes) => {
  expect(String(await parser.detect(bytes))).toBe(`application/${subtype}`);
  expect(String(await parser.detect(new Blob([bytes]).stream(), { name: "a.pdf" }))).toBe(`application/${subtype}`);
});

test.each([
  ["one entry of two", buildZip({ "a.xml": "" })],
  ["a longer mimetype", buildZip({ mimetype: "application/x-stated-template" })],
  ["the OLE2 entries in a ZIP", buildZip({ "Store/Inner/Text": "", Store: "" })],
  ["a stream in the wrong storage", buildOle2({ Store: { Text: "x" } })],
  ["a damaged ZIP", Buffer.from("PK\x03\x04")],
  ["a damaged OLE2 file", buildOle2({ Store: { Inner: { Text: "x" } } }).subarray(0, 100)],
])("%s is passed on", async (_what, bytes) => {
  expect(String(await parser.detect(bytes))).not.toMatch(OURS);
});

test("the types are special cases of their containers, and have their extensions", async () => {
  expect((await parser.mediaTypes.typeOfName("a.stated")).parents).toContain("application/zip");
  expect(parser.mediaTypes.resolve("application/x-compound").parents).toContain("application/x-tika-msoffice");
});

test.each([
  { container: "zip" },
  { container: "zip", entries: "a.xml" },
  { container: "tar", entries: ["a"] },
  { container: "ole2", mimetype: "a/b" },
])("%j is refused", (declaration) => {
  expect(() => containerTypes([{ type: "application/x-a", ...declaration }])).toThrow(/the type application\/x-a/);
});
