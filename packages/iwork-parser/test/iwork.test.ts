import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { checkParser, readerFor } from "../../flow/test/support/parser-checks.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { iworkPlugin } from "../src/index.js";
import {
  index09,
  KEYNOTE,
  KEYNOTE_09,
  NUMBERS,
  NUMBERS_09,
  objects,
  PAGES,
  PAGES_09,
  packIwa,
  ref,
  storage,
} from "./build-iwork.js";

const read = readerFor(iworkPlugin);

test("Pages: the body in order with its structure, then boxes and notes", async () => {
  const { lines, metadata, embedded, warnings } = await read(
    packIwa(PAGES, { "Data/wheel.gif": "GIF89a", "Data/theme.gif": "GIF89a" }),
  );
  expect(lines).toMatchInlineSnapshot(`
    [
      "Head",
      "## Milling",
      "Rye is <strong>coarse</strong><sup>\\[1\\]</sup>, see [the mill](https://example.org/).",
      "3) Sift",
      "4) Grind",
      "   - Fine",
      "| Grain | Sacks |",
      "![A wheel](embedded:wheel.gif)",
      "In a box",
      "\\[1\\] Mostly.",
      "Author A: Check this",
      "Foot",
    ]
  `);
  expect(metadata).toMatchObject({ "Content-Type": "application/vnd.apple.pages.13", "dc:language": "en" });
  expect([embedded, warnings]).toEqual([["wheel.gif"], []]);
});

test("Numbers: cells as they are displayed, merged ranges and charts", async () => {
  const { lines, metadata, warnings } = await read(packIwa(NUMBERS));
  expect(lines).toMatchInlineSnapshot(`
    [
      "# Stock",
      "Ledger",
      "| Sales |  | Note |",
      "| -€1,234.56 | 12.5% | 1,500.0 kg |",
      "| 1 Feb 2001 | 1h 30m | TRUE |",
      "| Rich | #ERROR | Spelt |",
      "|  | May |",
      "| Rye | 2.5 |",
    ]
  `);
  expect([metadata["Content-Type"], warnings]).toEqual(["application/vnd.apple.numbers.13", []]);
  expect((await read(packIwa(NUMBERS), "xhtml")).content).toContain('<th colspan="2">Sales');
});

test("Keynote: slides in the order of their tree, with notes, and a master's own text once", async () => {
  const { lines, metadata } = await read(packIwa(KEYNOTE));
  expect(lines).toEqual(["# The mill", "Upper", "Lower", "On the master", "Speak up", "Indented"]);
  expect(metadata).toMatchObject({ "Content-Type": "application/vnd.apple.keynote.13", "meta:slide-count": "3" });
});

test("a zipped package gives the same, and an archive that holds more is not taken for one", async () => {
  const files = { "Talk.key/Index.zip": packIwa(KEYNOTE), "__MACOSX/._Talk.key": "" };
  const { lines, metadata } = await read(buildZip(files));
  expect([lines[0], metadata["Content-Type"]]).toEqual(["# The mill", "application/vnd.apple.keynote.18"]);
  expect((await read(buildZip({ ...files, "notes.txt": "Rye" }))).metadata["Content-Type"]).toBe("application/zip");
});

test("a package whose folder has lost its extension is known by its identifier", async () => {
  const files = { "Talk/Index.zip": packIwa(KEYNOTE) };
  expect((await read(buildZip(files))).metadata["Content-Type"]).toBe("application/zip");
  expect((await read(buildZip({ ...files, "Talk/Metadata/DocumentIdentifier": "1" }))).lines[0]).toBe("# The mill");
});

test("iWork '09, also gzipped", async () => {
  const pages = await read(buildZip({ "Mill.pages/index.xml.gz": gzipSync(PAGES_09) }));
  expect(pages.lines).toMatchInlineSnapshot(`
    [
      "Head",
      "## Milling",
      "Rye<sup>\\[1\\]</sup>",
      "4. Sift",
      "| Grain |  | 2001-01-01 |",
      "|  | -\\$7.50 | TRUE |",
      "\\[1\\] Mostly.",
    ]
  `);
  expect(pages.metadata).toMatchObject({ "Content-Type": "application/vnd.apple.pages", "dc:title": "The mill" });
  expect((await read(buildZip({ "index.xml": NUMBERS_09 }), "text")).lines).toEqual([
    "Stock",
    "Grain\t\t2001-01-01",
    "\t-$7.50\tTRUE",
  ]);
  expect((await read(buildZip({ "index.apxl": KEYNOTE_09 }))).lines).toEqual(["# The mill", "Upper", "Speak up"]);
});

test("a locked document, and Keynote 1, are refused by name", async () => {
  await expect(read(buildZip({ "Index/Document.iwa": "xx", ".iwpv2": "x" }))).rejects.toMatchObject({
    code: "ENCRYPTED",
  });
  await expect(read(buildZip({ "presentation.apxl": index09("presentation", "") }))).rejects.toMatchObject({
    code: "UNSUPPORTED",
  });
});

test("a missing object is a warning beside the rest", async () => {
  const { lines, warnings } = await read(packIwa(objects({ 1: [10000, { 3: ref(9), 4: ref(2) }], 2: storage("Rye") })));
  expect([lines, warnings]).toEqual([["Rye"], ["CORRUPT: it refers to objects that are missing from its index"]]);
});

checkParser(iworkPlugin, [
  { name: "a.pages", parts: PAGES, pack: packIwa, contains: ["Milling"] },
  { name: "a.numbers", parts: NUMBERS, pack: packIwa, contains: ["Spelt"] },
  { name: "a.key", parts: KEYNOTE, pack: packIwa, contains: ["Speak up"] },
  { name: "old.pages", parts: { "index.xml": PAGES_09 }, pack: buildZip, contains: ["Milling"] },
]);
