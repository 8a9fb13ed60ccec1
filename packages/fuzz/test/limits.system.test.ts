import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { OWN_CORPUS } from "../dist/seeds.js";
import { HOSTILE, runCapped, writeFiles } from "./hostile/cases.js";
import { GROWTH } from "./hostile/growth.js";

/** Only a guard against hangs: the time of a refusal is shown by the benchmark. */
const CPU_MS = 30_000;
const folder = mkdtempSync(join(tmpdir(), "quern-limits-"));
afterAll(() => rmSync(folder, { recursive: true }));

function expectAll(results, refusal) {
  const misses = results.filter(
    ({ faults, refusals }) => faults.length > 0 || refusal?.test(refusals.join()) === false,
  );
  expect(misses).toEqual([]);
}

describe("under the default limits and a cap of 512 MB", () => {
  test.each(Object.entries(HOSTILE))("%s", async (kind, { files, refusal }) => {
    expectAll(await runCapped(writeFiles(files, join(folder, kind)), CPU_MS), refusal);
  });
});

const DOCUMENTS = [
  ...["doc", "docx", "odt", "rtf", "epub"].map((type) => `documents/mill.${type}`),
  ...["xls", "xlsx", "ods"].map((type) => `spreadsheets/mill.${type}`),
  ...["ppt", "pptx", "odp"].map((type) => `slides/mill.${type}`),
  ...["txt", "csv", "html", "xml"].map((type) => `text/mill.${type}`),
  ...["pdf/tagged.pdf", "onenote/milling.one", "onenote/milling-packaged.one", "media/mill.mp3"],
  ...["mill.sqlite", "foxpro.dbf", "sacks.mdb", "types.parquet", "sacks.sas7bdat"].map((name) => `data/${name}`),
  ...["small/yields.ipynb", "small/mill.mobi", "small/settings.plist", "web-archives/crawl.warc.gz"],
];
const PACKED = [
  ...["mill.zip", "mill.7z", "mill.cab", "sacks-4.rar", "sacks-5.rar", "sacks.chm", "mill-pax.tgz", "mill-newc.cpgz"],
  ...["Z", "br", "bz2", "gz", "lz", "lz4", "lzma", "xz", "zst"].map((type) => `mill.txt.${type}`),
].map((name) => `archives/${name}`);
const HOLDERS = [...PACKED, "archives/mill.a", "mail/mill.mbox", "onenote/milling.one", "onenote/grain.onepkg"];
const ALL = [...new Set([...DOCUMENTS, ...HOLDERS])];

test.each([
  ["inputBytes", 100, ALL],
  ["outputCharacters", 10, ALL],
  ["elementDepth", 0, ALL],
  ["expandedBytes", 100, [...PACKED, ...DOCUMENTS.filter((name) => /x$|\.od.$|epub|pdf/.test(name))]],
  ["embeddedCount", 0, HOLDERS],
  ["embeddedDepth", 0, HOLDERS],
])("every family names limits.%s when it is set to %i", async (name, value, files) => {
  const seeds = files
    .map((file) => join(OWN_CORPUS, file))
    .map((path) => ({ path, size: statSync(path).size, limits: { [name]: value } }));
  expectAll(await runCapped(seeds, CPU_MS), new RegExp(` ${value} .*raise limits\\.${name}`));
});

test("limits.timeMs ends a long parse of each family", async () => {
  const names = ["lines.txt", "rows.csv", "paragraphs.html", "elements.xml", "messages.mbox", "paragraphs.rtf"];
  const more = ["paragraphs.docx", "rows.ods", "rows.xls", "slides.pptx", "topics.chm", "entries.zip"];
  const files = Object.fromEntries(
    [...names, ...more].map((name) => [name, () => GROWTH[name][1](3 * GROWTH[name][0])]),
  );
  const seeds = writeFiles(files, join(folder, "long")).map((seed) => ({ ...seed, limits: { timeMs: 1 } }));
  expectAll(await runCapped(seeds, CPU_MS), /longer than 1 ms.*raise limits\.timeMs/);
});
