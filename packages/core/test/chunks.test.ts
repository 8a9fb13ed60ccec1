import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { describe, expect, test } from "vitest";
import { ChunkContentHandler } from "../src/index.js";
import { box, bytes, handle, render, toyParser } from "./toy-formats.js";

async function chunksOf(options, ...nodes) {
  return (await handle(new ChunkContentHandler(typeof options === "number" ? { size: options } : options), ...nodes))
    .chunks;
}
const textsOf = async (...given) => (await chunksOf(...given)).map(({ text }) => text);

test("a heading starts a chunk, which knows its headings and pages", async () => {
  const chunks = await chunksOf(
    100,
    ["div", { class: "page" }, ["p", "Preface"], ["h1", "Mills"], ["h3", "Water"], ["p", "Wheels turn."]],
    [
      "div",
      { class: "page", "data-page": "7" },
      ["p", "Stones grind."],
      ["h2", "Wind"],
      ["h2", "Hand"],
      ["p", "Querns."],
    ],
  );
  expect(chunks).toMatchObject([
    { text: "Preface", headings: [], pages: [1], path: "" },
    { text: "Mills\nWater\nWheels turn.\nStones grind.", headings: ["Mills", "Water"], pages: [1, 7], path: "" },
    { text: "Wind", headings: ["Mills", "Wind"], pages: [7], path: "" },
    { text: "Hand\nQuerns.", headings: ["Mills", "Hand"], pages: [7], path: "" },
  ]);
});

test("a full chunk ends between rows, and a long paragraph between sentences", async () => {
  const row = (name) => ["tr", ["td", ["h1", name]], ["td", ["p", "1"], ["p", "2"]]];
  expect(await textsOf(16, ["table", row("rye"), row("oat"), row("barley")])).toEqual([
    "rye\t1 2\noat\t1 2",
    "barley\t1 2",
  ]);
  expect(await textsOf(24, ["p", "The wheel turns. The stone grinds the rye."])).toEqual([
    "The wheel turns.",
    "The stone grinds the",
    "rye.",
  ]);
});

test.each(["inline", "separate"])("embedded documents have their path when %s", async (embedded) => {
  const found = {};
  const handlerOf = () =>
    new ChunkContentHandler({ onChunk: ({ text, path }) => (found[text.split("\n").at(-1)] = path) });
  const document = box(["dir/a.box", box(["b.txt", "deep"])], ["c.txt", "flat"]);
  await toyParser().parse(bytes(document), handlerOf(), undefined, { embedded, embeddedHandler: handlerOf });
  expect(found).toMatchObject({ deep: "/a.box/b.txt", flat: "/c.txt" });
});

test("no chunk is too long or splits a character, and together they are the text", async () => {
  const text = fc.string({ unit: fc.constantFrom("a", "word", " ", ". ", "\n", "😀"), maxLength: 60, size: "max" });
  const block = fc.oneof(
    fc.tuple(fc.constantFrom("p", "h1", "h2", "pre"), text, text),
    text.map((each) => ["ul", ["li", each]]),
    text.map((each) => ["table", ["tr", ["td", each], ["td", each]]]),
  );
  const property = fc.asyncProperty(fc.integer({ min: 2, max: 80 }), fc.array(block), async (size, nodes) => {
    const texts = await textsOf(size, ...nodes);
    expect(texts.filter((each) => each.length > size || !each.isWellFormed())).toEqual([]);
    expect(texts.join("").replace(/\s/g, "")).toBe((await render("text", ...nodes)).replace(/\s/g, ""));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

const page = (...blocks) => ["div", { class: "page" }, ...blocks];
const row = (name, ...cells) => ["tr", ...cells.map((text) => [name, text])];
const html = (markdown) => micromark(markdown, { extensions: [gfm()], htmlExtensions: [gfmHtml()] });
const words = (text) => text.split(/\s+/).filter(Boolean).length;

describe("each piece of a long table", () => {
  const data = Array.from({ length: 4 }, (_, index) => row("td", `field ${index}`, `${index}00`));
  const caption = (text) => ["p", { class: "caption" }, text];

  test.each([
    ["header cells", [["table", row("th", "Lot", "t"), ...data]], "Lot\tt\n"],
    ["a head of two rows", [["table", ["thead", row("td", "Lot", "t"), row("td", "", "1")], ...data]], "Lot\tt\n\t1\n"],
    ["a first row of titles", [["table", row("td", "Lot", "2020"), ...data]], "Lot\t2020\n"],
    ["titles below a title", [["table", row("td", "Farm"), row("td", "Lot", "t"), ...data]], "Lot\tt\n"],
    ["its caption", [["table", ["caption", "Rye"], row("th", "Lot", "t"), ...data]], "Rye\nLot\tt\n"],
    ["the caption above", [caption("Tab. 1"), ["table", row("th", "Lot", "t"), ...data]], "Tab. 1\nLot\tt\n"],
    ["no figure's caption", [caption("Fig. 1"), ["table", row("th", "Lot", "t"), ...data]], "Lot\tt\n"],
    [
      "no other table's caption",
      [["table", row("td", "1", "2")], caption("Tab. 1"), ["table", row("th", "Lot", "t"), ...data]],
      "Lot\tt\n",
    ],
    [
      "no caption that leaves no room",
      [["table", ["caption", "Rye by the lot"], row("th", "Lot", "t"), ...data]],
      "Lot\tt\n",
    ],
    ["no row of data", [["table", ...data]], ""],
    ["no row that starts with a year", [["table", row("td", "2019", "Rye"), ...data]], ""],
  ])("repeats %s", async (_what, nodes, head) => {
    const last = (await textsOf(32, ...nodes)).at(-1);
    expect(last.replace(/field .*/s, "")).toBe(head);
  });

  test("is a table in Markdown, as wide as its widest row", async () => {
    const table = ["table", row("th", "Lot", "t"), ...data, row("td", "last", "1", "extra")];
    const texts = await textsOf({ size: 80, format: "markdown" }, ["h1", "Rye"], table, ["p", "End"]);
    expect(texts).toEqual([
      "# Rye\n\n| Lot | t |\n| --- | --- |\n| field 0 | 000 |\n| field 1 | 100 |",
      "| Lot | t |\n| --- | --- |\n| field 2 | 200 |\n| field 3 | 300 |",
      "| Lot | t |  |\n| --- | --- | --- |\n| last | 1 | extra |\n\nEnd",
    ]);
  });

  test("has the pages of its own rows", async () => {
    const part = (attributes, head) => [
      "table",
      attributes,
      ["tr", head, ["th", "Lot"], ["th", "t"]],
      ...data.slice(0, 2),
    ];
    const chunks = await chunksOf(
      32,
      page(part({ "data-continued": "true", "data-box": "1 2 3 4" }, {})),
      page(part({ "data-continues": "rows", "data-box": "5 6 7 8" }, { class: "repeated" })),
    );
    const text = "Lot\tt\nfield 0\t000\nfield 1\t100";
    expect(chunks).toMatchObject([
      { text, pages: [1], places: [{ page: 1, box: [1, 2, 3, 4] }] },
      { text, pages: [2], places: [{ page: 2, box: [5, 6, 7, 8] }] },
    ]);
  });
});

test("a paragraph that is cut keeps the places of each part", async () => {
  const chunks = await chunksOf(
    20,
    page(["p", { "data-continued": "true", "data-box": "1 2 3 4" }, "The wheel turns. The stone"]),
    page(["p", { "data-continues": "space" }, "grinds. It is rye flour."]),
  );
  expect(chunks.map(({ text, places }) => [text, ...places])).toEqual([
    ["The wheel turns.", { page: 1, box: [1, 2, 3, 4] }],
    ["The stone grinds.", { page: 1, box: [1, 2, 3, 4] }, { page: 2 }],
    ["It is rye flour.", { page: 2 }],
  ]);
});

test("empty lines do not pile up, nor part a heading from its subheading", async () => {
  let longest = 0;
  const countTokens = (text) => {
    longest = Math.max(longest, text.length);
    return text.length;
  };
  const blanks = Array.from({ length: 5000 }, () => ["p", ["br"]]);
  expect(await textsOf({ size: 20, countTokens }, ["p", "a"], ...blanks, ["p", "b"])).toEqual(["a", "b"]);
  expect(longest).toBeLessThan(100);
  expect(await textsOf(20, ["h1", "a"], ["p", ["br"]], ["h2", "b"])).toEqual(["a\n\nb"]);
});

test("a heading is named without its marks fused", async () => {
  const [chunk] = await chunksOf(
    { format: "markdown" },
    ["h1", ["b", "10"], ["sup", "6"], ["img", { alt: "logo" }]],
    ["p", "a"],
  );
  expect(chunk.headings).toEqual(["10⁶"]);
});

test("in Markdown, each part of code has its fences, and a deep item is no code", async () => {
  const code = ["pre", { class: "language-js" }, "one();\ntwo();\nthree();\n"];
  expect(await textsOf({ size: 24, format: "markdown" }, code)).toEqual([
    "```js\none();\ntwo();\n```",
    "```js\nthree();\n```",
  ]);
  const list = ["ul", ["li", "outermost", ["ul", ["li", "middle", ["ul", ["li", "deep"]]]]], ["li", "next"]];
  const texts = await textsOf({ size: 24, format: "markdown" }, list);
  expect(texts).toEqual(["- outermost\n  - middle", "- deep\n- next"]);
  expect(html(texts[1])).not.toContain("<code>");
});

test("an overlap repeats the end of a full chunk, but not across a heading", async () => {
  const paragraph = ["p", "One is here. Two is here. Three is here. Four."];
  expect(await textsOf({ size: 30, overlap: 15 }, paragraph, ["h1", "Next"], ["p", "Five."])).toEqual([
    "One is here. Two is here.",
    "Two is here. Three is here.",
    "Three is here. Four.",
    "Next\nFive.",
  ]);
  const table = ["table", row("th", "k", "v"), ...[1, 2, 3, 4].map((number) => row("td", `r${number}`, `${number}`))];
  expect(await textsOf({ size: 18, overlap: 5 }, table)).toEqual(["k\tv\nr1\t1\nr2\t2\nr3\t3", "k\tv\nr3\t3\nr4\t4"]);
});

test("small neighbours merge under the heading that they share, and under no other", async () => {
  const section = (name, title, text) => [
    [name, title],
    ["p", text],
  ];
  const chunks = await chunksOf(
    { size: 60, minSize: 20 },
    ...section("h1", "Mills", "a"),
    ...section("h2", "Wind", "b"),
    ...section("h2", "Water", "long enough by itself"),
    ...section("h2", "Tide", "also long enough"),
    ...section("h1", "Ovens", "c"),
  );
  expect(chunks.map(({ text, headings }) => [text, ...headings])).toEqual([
    ["Mills\na\nWind\nb\nWater\nlong enough by itself", "Mills"],
    ["Tide\nalso long enough", "Mills", "Tide"],
    ["Ovens\nc", "Ovens"],
  ]);
});

test("a size in tokens is by the caller's count, which sees each character only a few times", async () => {
  let counted = 0;
  const countTokens = (text) => {
    counted += text.length;
    return words(text);
  };
  const texts = await textsOf({ size: 100, countTokens }, ["p", "grain ".repeat(50_000)]);
  expect(new Set(texts.map(words))).toEqual(new Set([100]));
  expect(texts).toHaveLength(500);
  expect(counted / 300_000).toBeLessThan(30);
});

test.each([
  [{ size: 100, overlap: 51 }, /half of their size/],
  [{ size: 100, minSize: 101 }, /least size/],
  [{ format: "html" }, /text or markdown/],
  [{ countTokens: async () => 1 }, /cannot be asynchronous/],
])("%j is refused", async (options, message) => {
  await expect(chunksOf(options, ["p", "a"])).rejects.toThrow(message);
});

test.each(["inline", "separate"])(
  "a file that only describes its container gives no chunks when %s",
  async (embedded) => {
    const document = bytes(box(["print.txt", "settings", "METADATA"], ["a.txt", "prose"]));
    const texts = [];
    const handlerOf = () => new ChunkContentHandler({ onChunk: ({ text }) => texts.push(text) });
    await toyParser().parse(document, handlerOf(), undefined, { embedded, embeddedHandler: handlerOf });
    expect(texts.join()).toMatch(/^(a.txt\n)?prose$/);
    expect((await toyParser().extract(document, { format: "markdown" })).content).not.toContain("settings");
    expect((await toyParser().extract(document)).content).toContain("settings");
  },
);

test("with any options, no chunk is too long and every word is in one", async () => {
  let next = 0;
  const text = fc.nat(12).map((count) => Array.from({ length: count }, () => `w${next++ % 1000}x`).join(". "));
  const block = fc.oneof(
    fc.tuple(fc.constantFrom("p", "h1", "h2", "pre", "blockquote"), text),
    fc.array(text).map((items) => ["ol", ...items.map((each) => ["li", each])]),
    fc
      .array(fc.array(text, { maxLength: 3 }))
      .map((rows) => ["table", row("th", "k", "v"), ...rows.map((cells) => row("td", ...cells))]),
  );
  const options = fc.record({
    size: fc.integer({ min: 90, max: 300 }),
    overlap: fc.constantFrom(0, 10, 45),
    minSize: fc.constantFrom(0, 50),
    format: fc.constantFrom("text", "markdown"),
    countTokens: fc.constantFrom(undefined, (each) => 2 * words(each) + Math.ceil(each.length / 4)),
  });
  const property = fc.asyncProperty(options, fc.array(block), async (given, nodes) => {
    const texts = await textsOf(given, ...nodes);
    expect(texts.filter((each) => (given.countTokens?.(each) ?? each.length) > given.size)).toEqual([]);
    const found = new Set(texts.join(" ").match(/w\d+x/g));
    expect((JSON.stringify(nodes).match(/w\d+x/g) ?? []).filter((word) => !found.has(word))).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});
