import fc from "fast-check";
import { expect, test } from "vitest";
import { BlockContentHandler } from "../src/index.js";
import { box, bytes, handle, render, toyParser } from "./toy-formats.js";

const blocksOf = async (...nodes) => (await handle(new BlockContentHandler(), ...nodes)).blocks;
const bare = async (...nodes) => (await blocksOf(...nodes)).map(({ places, path, ...rest }) => rest);
const page = (...blocks) => ["div", { class: "page" }, ...blocks];
const at = (top, more = {}) => ({ "data-box": `10 ${top} 90 ${top + 5}`, ...more });
const place = (number, top) => ({ page: number, box: [10, top, 90, top + 5] });
const CONTINUED = { "data-continued": "true" };
const checkBox = ["input", { type: "checkbox", checked: "" }];

test("each kind of block has what it needs", async () => {
  expect(
    await bare(
      ["h2", "Mills ", ["b", "of"], " stone"],
      ["p", "See ", ["a", { href: "https://example.org/" }, "10", ["sup", "6"]], ["br"], "grains"],
      ["ol", { type: "a" }, ["li", ["p", "one"], ["p", "more"], ["ul", ["li", checkBox, ["p", "two"]]]]],
      ["pre", { class: "language-js" }, "  a\n  b\n"],
      ["blockquote", ["p", "Said"]],
      ["p", ["math", { alttext: "x^2", display: "block" }, ["mi", "x"]]],
      ["p", ["img", { src: "embedded:a.png", alt: "A quern" }]],
      ["p", "Inline ", ["img", { src: "https://example.org/b.png" }]],
      ["p", " "],
    ),
  ).toEqual([
    { kind: "heading", text: "Mills of stone", level: 2 },
    { kind: "paragraph", text: "See 10⁶\ngrains", links: [{ text: "10⁶", href: "https://example.org/" }] },
    { kind: "list-item", text: "one", level: 1, marker: "a." },
    { kind: "list-item", text: "more", level: 1 },
    { kind: "list-item", text: "two", level: 2, marker: "-", checked: true },
    { kind: "code", text: "  a\n  b", language: "js" },
    { kind: "quote", text: "Said" },
    { kind: "formula", text: "$$x^2$$" },
    { kind: "figure", text: "A quern", pictures: [{ path: "/a.png", alt: "A quern" }] },
    { kind: "paragraph", text: "Inline", pictures: [{ url: "https://example.org/b.png" }] },
  ]);
});

test("a role is the kind of a paragraph, and stands beside any other kind", async () => {
  expect(
    await bare(
      ["div", { class: "slide-notes" }, ["p", "Say"], ["ul", ["li", "this"]]],
      ["p", { class: "indent page-number" }, "3"],
      [
        "div",
        { class: "figure" },
        ["img", { src: "embedded:c.png" }],
        ["p", "0"],
        ["p", "10"],
        ["p", { class: "caption" }, "Fig. 1"],
      ],
      ["div", at(1, { class: "figure" })],
    ),
  ).toEqual([
    { kind: "note", text: "Say" },
    { kind: "list-item", text: "this", level: 1, marker: "-", role: "note" },
    { kind: "page-number", text: "3" },
    { kind: "figure", text: "0\n10", pictures: [{ path: "/c.png" }] },
    { kind: "caption", text: "Fig. 1" },
    { kind: "figure", text: "" },
  ]);
});

test("a table has its cells on their grid", async () => {
  const table = [
    "table",
    ["caption", "Yields"],
    ["tr", ["th", { rowspan: "2" }, "Crop"], ["th", { colspan: "2" }, ["a", { href: "#t" }, "Tons"]]],
    ["tr", ["td", checkBox], ["td", at(7), ["p", "a"], ["ul", ["li", "b"]]]],
  ];
  const cell = (row, column, text, more) => ({ row, column, rowSpan: 1, columnSpan: 1, header: false, text, ...more });
  expect(await bare(page(table))).toEqual([
    { kind: "caption", text: "Yields" },
    {
      kind: "table",
      text: "Crop\tTons\n\t[x]\ta - b",
      links: [{ text: "Tons", href: "#t" }],
      cells: [
        cell(0, 0, "Crop", { rowSpan: 2, header: true }),
        cell(0, 1, "Tons", { columnSpan: 2, header: true }),
        cell(1, 1, "[x]"),
        cell(1, 2, "a\n- b", { place: place(1, 7) }),
      ],
    },
  ]);
});

test("a block that pages and columns cut is one block with several places", async () => {
  const info = [
    "div",
    { class: "page-info", "data-page": "3", "data-label": "iii", "data-width": "612", "data-height": "792" },
  ];
  const row = (text, attributes = {}) => ["tr", attributes, ["td", text], ["td", "1"]];
  const { blocks, pages } = await handle(
    new BlockContentHandler(),
    page(
      info,
      ["p", { "data-box": "10 1 90 6,10 2 90 7", ...CONTINUED }, "grin-"],
      ["p", at(3, { class: "footer" }), "Foot"],
    ),
    page(
      ["p", at(4, { "data-continues": "word" }), "ding"],
      ["ul", at(0, CONTINUED), ["li", at(5), "a"], ["li", at(6), "b"]],
    ),
    page(
      [
        "ul",
        { "data-continues": "items" },
        ["li", at(7, { "data-continues": "space" }), "c"],
        ["li", at(8), "d"],
        ["li", "e"],
      ],
      ["table", at(9, CONTINUED), row("k")],
    ),
    page(["table", at(10, { "data-continues": "rows" }), row("k", { class: "repeated" }), row("v")], ["p", "End"]),
  );
  expect(blocks.map(({ text, places }) => [text, ...places])).toEqual([
    ["grinding", place(3, 1), place(3, 2), place(4, 4)],
    ["Foot", place(3, 3)],
    ["a", place(4, 5)],
    ["b c", place(4, 6), place(5, 7)],
    ["d", place(5, 8)],
    ["e", { page: 5 }],
    ["k\t1\nv\t1", place(5, 9), place(6, 10)],
    ["End", { page: 6 }],
  ]);
  expect(pages).toEqual([
    { number: 3, label: "iii", width: 612, height: 792 },
    { number: 4 },
    { number: 5 },
    { number: 6 },
  ]);
});

test("a huge table or text comes in pieces", async () => {
  const rows = Array.from({ length: 30 }, () => ["tr", ["th", "k"], ["td", "x".repeat(50_000)]]);
  const blocks = await blocksOf(["table", ...rows], ["pre", ...Array(30).fill(`${"y".repeat(50_000)}\n`)], ["p", "z"]);
  expect(blocks.map(({ kind, continues, cells }) => [kind, continues, cells?.[0].row])).toEqual([
    ["table", undefined, 0],
    ["table", true, 21],
    ["code", undefined, undefined],
    ["code", true, undefined],
    ["paragraph", undefined, undefined],
  ]);
});

test("blocks of embedded documents have their path, inline or apart", async () => {
  const document = bytes(box(["dir/a.box", box(["b.txt", "deep"])], ["c.txt", "seen", "INLINE"]));
  const summary = ({ blocks }) => blocks.map(({ kind, text, path }) => `${kind} ${text} ${path}`);
  expect(summary(await toyParser().extractBlocks(document))).toEqual([
    "attachment dir/a.box /a.box",
    "attachment b.txt /a.box/b.txt",
    "paragraph deep /a.box/b.txt",
    "paragraph seen /c.txt",
  ]);
  const { embedded } = await toyParser().extractBlocks(document, { embedded: "separate" });
  expect(summary(embedded[0].embedded[0])).toEqual(["paragraph deep /a.box/b.txt"]);
});

test("with onBlock, blocks stream and none is kept", async () => {
  const seen = [];
  const handler = new BlockContentHandler({ onBlock: ({ text }) => seen.push(text) });
  await toyParser().parse(bytes("a\nb"), handler, undefined, { onProgress: () => seen.push("|") });
  expect([seen.join(""), handler.blocks]).toEqual(["a|b|", []]);
});

test("whatever the markup, the blocks have every word of the text once", async () => {
  const names = ["p", "div", "h1", "ul", "li", "pre", "table", "tr", "td", "td", "caption", "a", "sup", "s", "br"];
  const marks = fc.constantFrom(
    {},
    {},
    CONTINUED,
    { "data-continues": "space" },
    { class: "figure" },
    { class: "page" },
  );
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 5 },
      fc.constant("Q"),
      fc
        .tuple(fc.constantFrom(...names), marks, fc.array(tie("node"), { maxLength: 3 }))
        .map(([name, attributes, children]) => [name, attributes, ...children]),
    ),
  }));
  const count = (text) => text.split("Q").length;
  const property = fc.asyncProperty(fc.array(node), async (nodes) => {
    const expected = count(JSON.stringify(nodes));
    expect(count((await blocksOf(...nodes)).map(({ text }) => text).join())).toBe(expected);
    expect(count(await render("text", ...nodes))).toBe(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
