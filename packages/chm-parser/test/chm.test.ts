import { AutoDetectParser } from "@quern/core";
import { assertSurvives, parserContract } from "@quern/core/testing";
import { expect, test } from "vitest";
import { textPlugin } from "../../text-parser/src/index.js";
import { join, u8, u32 } from "../../toolkit/test/support/little-endian.js";
import { mutants, prose } from "../../toolkit/test/support/reading.js";
import { chmPlugin } from "../src/index.js";
import { buildChm } from "./build-chm.js";

const PLUGINS = [textPlugin, chmPlugin];
const parser = new AutoDetectParser(PLUGINS);
const sitemap = (...links) =>
  links.map((link) => `<LI><OBJECT type="text/sitemap"><PARAM value="${link}" NAME=Local></OBJECT>`).join("");
const words = ({ content }) => content.trim().split(/\s+/);

const BOOK = {
  "/html/Third one.htm": "<p>third",
  "/html/unlisted.html": "<p>unlisted",
  "/html/first.htm": '<p>first<img src="../Art/Wheel.gif">',
  "/html/a&b.htm": "<p>second",
  "/cover.htm": "<p>cover",
  "/art/wheel.gif": "GIF89a",
  "/style.css": "p { color: tan }",
  "/html/book.hhc": sitemap(
    "first.htm#top",
    "ms-its:book.chm::/html/a&amp;b.htm",
    "html\\THIRD%20one.htm",
    "first.htm",
    "http://example.org/",
  ),
};
const SYSTEM = { 0: "html\\book.hhc", 2: "cover.htm", 3: "The Mill" };
const book = buildChm(BOOK, { lcid: 0x809, system: SYSTEM });

test("gives the opening page, the contents in order, and then the rest, each once", async () => {
  const result = await parser.extract(book, { embedded: "separate" });
  expect(words(result)).toEqual(["cover", "first", "second", "third", "unlisted"]);
  expect([result.embedded.map(({ name }) => name), result.warnings]).toEqual([["wheel.gif"], []]);
});

test("marks topics, and points pictures at the embedded documents", async () => {
  const { content } = await parser.extract(book, { format: "xhtml" });
  expect(content).toMatch(/<div class="topic" id="html\/first.htm">\s*<p>first<img src="embedded:wheel.gif"/);
});

test("follows the compiled contents when there is no sitemap", async () => {
  const node = (flags, topic, next, child = 0) => u32(0, flags, topic, 0, next, child, 0);
  const chm = buildChm({
    "/a.htm": "<p>last",
    "/b.htm": "<p>child",
    "/c.htm": "<p>parent",
    "/#TOCIDX": join(u32(4), node(12, 2, 32, 60), node(8, 0, 4), node(8, 1, 0)),
    "/#TOPICS": join([0, 12, 24].map((url) => u32(0, 0, url, 0))),
    "/#URLTBL": join([0, 14, 28].map((text) => u32(0, 0, text))),
    "/#URLSTR": join(["a", "b", "c"].map((name) => [u32(0, 0), `${name}.htm\0`])),
  });
  expect(words(await parser.extract(chm))).toEqual(["parent", "child", "last"]);
});

test("reads each topic in its own charset, or else in the project's code page", async () => {
  const mill = u8(0xcc, 0xe5, 0xeb);
  const files = {
    "/a.htm": join("<p>", mill),
    "/b.htm": join("<meta charset=koi8-r><p>", u8(0xed, 0xc5, 0xcc)),
    "/c.htm": "<p>Мел",
  };
  const result = await parser.extract(buildChm(files, { lcid: 0x419, system: { 3: mill } }));
  expect([...words(result), result.metadata.get("dc:title"), result.metadata.get("dc:language")]).toEqual([
    "Мел",
    "Мел",
    "Мел",
    "Мел",
    "ru-RU",
  ]);
});

test("finds the title through the index, without the rest of the listing", async () => {
  const damaged = Buffer.from(book);
  damaged.write("XXXX", damaged.lastIndexOf("PMGL"));
  expect((await parser.readMetadata(damaged)).toJSON()).toMatchObject({
    "dc:title": "The Mill",
    "dc:language": "en-GB",
  });
});

const large = () => {
  const page = (word, seed) => `<p>${word}<!--${prose(70_000, seed)}-->`;
  return buildChm({
    "/c.hhc": sitemap("c.htm", "a.htm", "b.htm"),
    "/a.htm": page("two", 1),
    "/b.htm": page("three", 2),
    "/c.htm": page("one", 3),
  });
};

test("starts the decoder again at each reset, in any order", async () => {
  expect(words(await parser.extract(large()))).toEqual(["one", "two", "three"]);
});

test("loses only the topics whose data is missing", async () => {
  const result = await parser.extract(large().subarray(0, -5000));
  expect([words(result), result.warnings.map(({ code, where }) => [code, where])]).toEqual([
    ["two", "three"],
    [["CORRUPT", "/c.htm"]],
  ]);
});

for (const { name, run } of parserContract(PLUGINS, [{ name: "book.chm", bytes: book, contains: ["second"] }]))
  test(name, run);

test("survives damage", async () => {
  for (const bytes of mutants(book, 400)) await assertSurvives(parser, bytes, {});
});

test("names the scripts of Chinese as BCP 47 does", async () => {
  expect((await parser.readMetadata(buildChm(BOOK, { lcid: 4 }))).get("dc:language")).toBe("zh-Hans");
});

test("one long path in many nodes of the contents counts as work", async () => {
  const nodes = Array.from({ length: 1000 }, (_, at) => u32(0, 8, 0, 0, 24 + 20 * at));
  const tables = { "/#TOPICS": Buffer.alloc(16), "/#URLTBL": Buffer.alloc(16), "/#URLSTR": "a".repeat(40_000) };
  const bytes = buildChm({ "/a.htm": "a", "/#TOCIDX": join(u32(4), nodes), ...tables });
  await expect(parser.extract(bytes)).rejects.toThrow("raise limits.workRatio");
});
