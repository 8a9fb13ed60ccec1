import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ChunkContentHandler, DomContentHandler, handlerFor } from "../src/index.js";
import { handle, render } from "./toy-formats.js";

const BOX = { "data-box": "1 2 3 4" };
const CONTINUED = { "data-continued": "true" };
const continues = (how) => ({ "data-continues": how });
const page = (...blocks) => ["div", { class: "page" }, ...blocks];
const printed = (role, text) => ["p", { class: role, ...BOX }, text];
const row = (name, ...cells) => ["tr", ...cells.map((text) => [name, text])];
const repeated = (...cells) => ["tr", { class: "repeated" }, ...cells.map((text) => ["th", text])];
const markdown = (...nodes) => render("markdown", ...nodes);

const REPORT = [
  page(
    ["div", { class: "page-info", "data-page": "1", "data-width": "612", "data-height": "792" }],
    printed("header", "Mills, page 9"),
    ["p", { ...CONTINUED, ...BOX }, "The stone ", ["i", "grin-"]],
    printed("footnote", "1 Of granite."),
    printed("page-number", "9"),
  ),
  page(
    printed("header", "Mills, page 10"),
    ["p", continues("word"), ["i", "ds"], " rye."],
    printed("page-number", "10"),
  ),
];

describe("what is printed on each page", () => {
  test("stays on its page in text", async () => {
    expect(await render("text", ...REPORT)).toBe(
      "Mills, page 9\nThe stone grin-\n1 Of granite.\n9\nMills, page 10\nds rye.\n10\n",
    );
  });

  test("comes once in Markdown and chunks, after the block that it cuts", async () => {
    expect(await markdown(...REPORT)).toBe("Mills, page 9\n\nThe stone *grinds* rye.\n\n1 Of granite.\n");
    expect((await handle(new ChunkContentHandler(), ...REPORT)).chunks).toMatchObject([
      { text: "Mills, page 9\nThe stone grinds rye.\n1 Of granite.", pages: [1, 2] },
    ]);
  });

  test.each([
    ["all", "Mills, page 9\n\nThe stone *grinds* rye.\n\n1 Of granite.\n\n9\n\nMills, page 10\n\n10\n"],
    ["none", "The stone *grinds* rye.\n\n1 Of granite.\n"],
  ])("runningHeads: %s", async (runningHeads, expected) => {
    expect(String(await handle(handlerFor("markdown", { runningHeads }), ...REPORT))).toBe(expected);
  });

  test("heads without a box differ by their digits, and each embedded document has its own", async () => {
    const head = (text) => ["div", { class: "header" }, ["p", text]];
    const entry = ["div", { class: "package-entry" }, head("Q1")];
    expect(await markdown(page(head("Q1")), page(head("Q2")), entry, page(head("Q2")))).toBe("Q1\n\nQ2\n\nQ1\n");
  });

  test("a head too long to be one is kept", async () => {
    const long = printed("header", "x".repeat(70_000));
    expect(await markdown(long, long)).toHaveLength(140_003);
  });

  test.each(["xhtml", "html"])("%s has boxes and page sizes only on request", async (format) => {
    const word = ["span", { class: "word", "data-box": "5 6 7 8" }, "w"];
    const nodes = [...REPORT, ["table", BOX, ["tr", ["td", BOX, word]]]];
    const plain = await render(format, ...nodes);
    expect(plain).toContain('<div class="page"><p class="header">Mills, page 9</p>');
    expect(plain.match(/data-box="[^"]*"|page-info/g)).toEqual(['data-box="5 6 7 8"']);
    const placed = String(await handle(handlerFor(format, { places: true }), ...nodes));
    expect(placed).toContain('data-height="792"></div>\n<p class="header" data-box="1 2 3 4">');
  });

  test("the DOM leaves them out too", async () => {
    const { document } = await handle(new DomContentHandler(), ...REPORT);
    expect(document.end()).toContain('<div class="page"><p class="header">Mills, page 9</p>');
  });
});

test.each([
  [
    "with a space",
    [
      ["p", CONTINUED, "a"],
      ["p", { ...continues("space"), ...CONTINUED }, "b "],
      ["p", continues("space"), "c"],
    ],
    "a b c\n",
  ],
  [
    "directly",
    [
      ["p", CONTINUED, "well-"],
      ["p", continues("direct"), "known"],
    ],
    "well-known\n",
  ],
  [
    "code, at a line's end",
    [
      ["pre", CONTINUED, "a"],
      ["pre", continues("space"), "  b"],
    ],
    "```\na\n  b\n```\n",
  ],
  [
    "a table, with its header once",
    [
      page(["table", CONTINUED, row("th", "k", "v"), row("td", "a", "1")], ["p", "Note"]),
      page(["table", continues("rows"), repeated("k", "v"), row("td", "b", "2")]),
    ],
    "| k | v |\n| --- | --- |\n| a | 1 |\n| b | 2 |\n\nNote\n",
  ],
  [
    "a table without header cells",
    [
      ["table", CONTINUED, row("td", "a", "1")],
      ["table", continues("rows"), row("td", "b", "2")],
    ],
    "| a | 1 |\n| --- | --- |\n| b | 2 |\n",
  ],
  [
    "a list, between items",
    [
      ["ol", CONTINUED, ["li", "a"]],
      ["p", "Note"],
      ["ol", { ...continues("items"), start: "2" }, ["li", "b"]],
    ],
    "1. a\n2. b\n\nNote\n",
  ],
  [
    "a list, inside its deepest item",
    [
      ["ol", CONTINUED, ["li", "a", ["ul", ["li", ["p", "gr-"]]]]],
      [
        "ol",
        { ...continues("items"), start: "1" },
        ["li", continues("word"), ["p", "ind"], ["ul", ["li", "c"]]],
        ["li", "d"],
      ],
    ],
    "1. a\n   - grind\n   - c\n2. d\n",
  ],
  [
    "a list that goes on as another kind",
    [
      ["ol", CONTINUED, ["li", "a"]],
      ["ul", continues("items"), ["li", continues("space"), "b"], ["li", "c"]],
    ],
    "1. a b\n\n- c\n",
  ],
  [
    "nothing, over a heading",
    [
      ["p", CONTINUED, "a-"],
      ["h2", "T"],
      ["p", continues("word"), "b"],
    ],
    "a-\n\n## T\n\nb\n",
  ],
  [
    "nothing, if nothing comes",
    [
      ["p", CONTINUED, "a"],
      ["p", "b"],
      ["p", CONTINUED, "c"],
      ["p", "d"],
    ],
    "a\n\nb\n\nc\n\nd\n",
  ],
  [
    "nothing across documents",
    [
      ["div", { class: "package-entry" }, ["p", CONTINUED, "a"]],
      ["div", { class: "package-entry" }, ["p", continues("space"), "b"]],
    ],
    "a\n\nb\n",
  ],
])("Markdown joins %s", async (_what, nodes, expected) => {
  expect(await markdown(...nodes)).toBe(expected);
});

test("a table with much between its parts starts again, with its header, rather than hold it all", async () => {
  const part = ["table", { ...CONTINUED, ...continues("rows") }, repeated("k", "v"), row("td", "a", "1")];
  const text = await markdown(...Array.from({ length: 50 }, () => page(part, ["p", "x".repeat(100_000)])));
  expect(text.match(/\| k \| v \|/g)).toHaveLength(3);
  expect(text.match(/\| a \| 1 \|/g)).toHaveLength(50);
});

test("a figure's labels are one quotation", async () => {
  const figure = [
    "div",
    { class: "figure" },
    ["img", { src: "c.png" }],
    ["p", "10"],
    ["p", "20"],
    printed("caption", "Fig. 1"),
  ];
  expect(await markdown(figure, ["p", "Prose"])).toBe("![](c.png)\n\n> 10\\\n> 20\n\nFig. 1\n\nProse\n");
});

test("however continuations are marked, no word is lost or doubled", async () => {
  const marks = fc.constantFrom({}, CONTINUED, continues("space"), { ...CONTINUED, ...continues("word") });
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constant("w"),
      fc
        .tuple(
          fc.constantFrom("p", "ul", "ol", "li", "li", "div", "b", "h2", "pre"),
          marks,
          fc.array(tie("node"), { maxLength: 3 }),
        )
        .map(([name, attributes, children]) => [name, attributes, ...children]),
    ),
  }));
  const count = (text) => text.split("w").length;
  const property = fc.asyncProperty(fc.array(node), async (nodes) => {
    expect(count(await markdown(...nodes))).toBe(count(await render("text", ...nodes)));
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
