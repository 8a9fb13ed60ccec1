import { describe, expect, test } from "vitest";
import { object } from "./support/objects.js";
import { PNG, parser, problemsOf, sectionOf } from "./support/reading.js";
import { BULLET, FORMS, numbered } from "./support/section-builder.js";

describe.each(FORMS)("the %s form", (form) => {
  async function read(pages, format = "text", options = {}) {
    const doc = await parser.extract(sectionOf(pages, { form }), { format, embedded: "separate", ...options });
    expect(problemsOf(doc)).toEqual([]);
    return doc;
  }
  const markdownOf = async (...content) => (await read({ content }, "markdown")).content;

  test("pages come in order, with title, level, authors and times", async () => {
    const first = {
      title: "One",
      cachedTitle: "Stale",
      date: "Monday",
      author: "A",
      created: "2020-01-01T00:00:00Z",
      modified: "2020-03-01T00:00:00Z",
    };
    const second = {
      title: "Two",
      level: 2,
      author: "B",
      created: "2021-01-01T00:00:00Z",
      modified: "2021-02-03T04:05:06Z",
      content: [{ text: "x", author: "C" }],
    };
    const doc = await read([first, { title: "Deleted", deleted: true }, second], "xhtml");
    expect(doc.content.match(/<div class="page">/g)).toHaveLength(2);
    expect(doc.content).toMatch(
      /data-title="One" data-level="1" data-created="2020-01-01T00:00:00Z".*<h1>One<\/h1>\n<p class="date">Monday/,
    );
    expect(doc.content).toContain(
      'data-level="2" data-created="2021-01-01T00:00:00Z" data-modified="2021-02-03T04:05:06Z" data-authors="B; C"',
    );
    expect(doc.metadata.toJSON()).toMatchObject({
      "Content-Type": "application/onenote; format=one",
      "dc:title": "Section",
      "dc:creator": ["A", "B"],
      "meta:last-author": "B",
      "dcterms:created": "2020-01-01T00:00:00Z",
      "dcterms:modified": "2021-02-03T04:05:06Z",
      "xmpTPg:NPages": "2",
      "onenote:color": "#8aa8e4",
    });
    expect((await parser.readMetadata(sectionOf([first, second], { form }))).getAll("dc:creator")).toEqual(["A", "B"]);
  });

  test("a section without pages is no error", async () => {
    expect((await read([])).content).toBe("");
  });

  test.each([
    [false, "top\nleft\nright\n"],
    [true, "top\nright\nleft\n"],
  ])("outlines come in visual order (right to left: %s)", async (rtl, text) => {
    const items = [
      { outline: "right", x: 9, y: 5 },
      { outline: "left", x: 1, y: 5 },
      { outline: "top", x: 20, y: 1 },
    ];
    expect((await read({ items, rtl })).content).toBe(text);
  });

  test("headings, emphasis, code and quotes", async () => {
    const runs = [
      { text: "b", bold: true },
      " ",
      { text: "i", italic: true },
      " ",
      { text: "s", strike: true },
      " x",
      { text: "2", sup: true },
      " ",
      { text: "f()", font: "Consolas" },
      "\vnext",
    ];
    const code = [
      { text: "if (a)", style: "code", children: [{ text: "b()", style: "code" }] },
      { text: "", style: "code" },
      { text: "end", style: "code" },
    ];
    expect(
      await markdownOf({ text: "Head", style: "h1" }, { text: runs }, ...code, { text: "said", style: "blockquote" }),
    ).toBe("## Head\n\n**b** *i* ~~s~~ x<sup>2</sup> `f()`\\\nnext\n\n```\nif (a)\n    b()\n\nend\n```\n\n> said\n");
  });

  test.each([
    [
      "a label in several runs",
      [{ text: "a ", link: "http://x/" }, { text: "b", isLink: true, bold: true }, " c"],
      "[a **b**](http://x/) c",
    ],
    [
      "two in a row",
      [
        { text: "a", link: "http://x/" },
        { text: "b", link: "http://y/" },
      ],
      "[a](http://x/)[b](http://y/)",
    ],
    [
      "one that is its own target",
      [
        { text: "www.x", isLink: true },
        { text: ".org", isLink: true },
      ],
      "[www.x.org](http://www.x.org)",
    ],
    [
      "a marker in several runs",
      [
        { text: '\ufddfHYPERLINK "http://', hidden: true },
        { text: 'x/"', hidden: true },
        { text: "a", isLink: true },
      ],
      "[a](http://x/)",
    ],
    [
      "a first character that is a marker in no hidden run",
      [{ text: "" }, '\ufddfHYPERLINK "http://x/"a', " b"],
      "[a](http://x/) b",
    ],
    ["one that would run script", [{ text: "a", link: "javascript:alert(1)" }], "a"],
    ["hidden text", ["a", { text: "secret", hidden: true }], "a"],
  ])("links: %s", async (_what, text, expected) => {
    expect(await markdownOf({ text })).toBe(`${expected}\n`);
  });

  test("lists are numbered by level and format, across other paragraphs", async () => {
    const letters = [
      { text: "x", list: numbered(4, ")") },
      { text: "y", list: numbered(4, ")"), children: [{ text: "z", list: { format: "§", font: "Wingdings" } }] },
    ];
    const content = [
      { text: "one", list: numbered(), children: letters },
      "between",
      { text: "two", list: numbered(), children: [letters[0]] },
      { text: "nine", list: numbered(0, ".", 9) },
      { text: "ten", list: numbered() },
      { text: "roman", list: numbered(1) },
    ];
    expect((await read({ content })).content).toBe(
      "1. one\n  a) x\n  b) y\n    - z\nbetween\n2. two\n  a) x\n9. nine\n10. ten\nI. roman\n",
    );
  });

  test("an outline group may stand where an element is expected", async () => {
    expect((await read({ content: ["a", { group: [{ group: ["deep"] }, "less"] }, "b"] })).content).toBe(
      "a\n    deep\n  less\nb\n",
    );
  });

  test("tags", async () => {
    const content = [
      { text: "done", list: BULLET, tags: [{ label: "To Do", checked: true }] },
      { text: "star", tags: [{ label: "Important", shape: 13, checked: true }] },
      { text: "task", tags: [{ due: "2024-05-06T00:00:00Z" }] },
    ];
    expect((await read({ content })).content).toBe("- [x] done\n[Important] star\n[ ] [Outlook task] task\n");
    expect((await read({ content }, "xhtml")).content).toContain('data-due="2024-05-06"');
  });

  test("tables nest", async () => {
    expect(
      await markdownOf({
        table: [
          ["a", ["b", "c"]],
          [{ table: [["d", "e"]] }, ""],
        ],
      }),
    ).toBe("| a | b<br>c |\n| --- | --- |\n| <table><tr><td>d</td><td>e</td></tr></table> |  |\n");
  });

  test("CJK, right-to-left, 8-bit and symbol text", async () => {
    const content = [
      { text: "שלום עולם", rtl: true },
      { text: "", properties: { 469775512: Buffer.from("caf\xe9 \x80", "latin1") } },
      { text: [{ text: "\uf0e0J", font: "Wingdings" }] },
    ];
    const doc = await read({ title: "中文标题 한글", content }, "xhtml");
    expect(doc.content).toMatch(
      /<h1>中文标题 한글<\/h1>[\s\S]*<p dir="rtl">שלום עולם<\/p>\n<p>café €<\/p>\n<p>→☺<\/p>/,
    );
  });

  test("equations are LaTeX in text, and MathML in XHTML", async () => {
    const root = { kind: 25, args: ["", { kind: 31, args: ["𝑥", "2"] }] };
    const matrix = { kind: 13, char: "[", closing: "]", args: [{ kind: 20, columns: 2, args: ["1", "0", "0", "1"] }] };
    const content = [
      { text: ["so ", { math: { kind: 21, char: "∑", args: ["𝑖", "𝑛", root] } }, "."] },
      { text: [{ math: matrix }] },
    ];
    expect((await read({ content })).content).toBe(
      "so $\\sum_{i}^{n}\\sqrt{x^{2}}$.\n$$\\left[\\begin{matrix}1 & 0 \\\\ 0 & 1\\end{matrix}\\right]$$\n",
    );
    expect((await read({ content }, "xhtml")).content).toContain(
      "<msqrt><mrow><msup><mrow><mi>𝑥</mi></mrow><mrow><mn>2</mn></mrow></msup></mrow></msqrt>",
    );
  });

  async function filesOf(page) {
    const files = [];
    const onEmbedded = async (file) => void files.push([file.name, Buffer.from(await file.bytes())]);
    return { ...(await read(page, "markdown", { onEmbedded })), files };
  }

  test("pictures and attachments keep their names and bytes, and icons are left out", async () => {
    const large = Buffer.alloc(70_001, "0123456789");
    const { content, files } = await filesOf({
      content: [
        { image: { name: "a.png", bytes: PNG, alt: "A cat", recognized: "line 1 \r\nline 2" } },
        {
          image: {
            name: "a.png",
            bytes: PNG,
            alt: "Machine generated alternative text:\nsame",
            recognized: "same",
            link: "http://x/",
          },
        },
        { file: { name: "../talk.wma", bytes: large, recording: 1 } },
        { file: { name: "empty.txt", bytes: Buffer.alloc(0) } },
      ],
    });
    expect(files).toEqual([
      ["a.png", PNG],
      ["a.png", PNG],
      ["talk.wma", large],
      ["empty.txt", Buffer.alloc(0)],
    ]);
    expect(content).toContain(
      "![A cat](embedded:a.png)\n\nline 1\\\nline 2\n\n[![](embedded:2/a.png)](http://x/)\n\nsame\n",
    );
  });

  test("the pages of a printout share one document, and a video is its address", async () => {
    const shared = {
      jcid: 0x0008003a,
      properties: {},
      file: { bytes: Buffer.from("PK\x03\x04 xps"), extension: ".xps" },
    };
    const pages = [1, 2].map((page) => ({
      y: page,
      image: { name: "paper.pdf", shared, printoutPage: page, recognized: `page ${page}` },
    }));
    const { content, files } = await filesOf({
      items: [...pages, { y: 3, image: { bytes: PNG, video: "https://video.example/1" } }],
    });
    expect(files.map(([name]) => name)).toEqual(["paper.pdf.xps", "image.png"]);
    expect(content).toMatch(/page 1[\s\S]*page 2[\s\S]*\[https:\/\/video.example\/1\]/);
  });

  test("ink is SVG, and its words stand where it stands", async () => {
    const stroke = [
      [100, 200],
      [300, 150],
    ];
    const { content, files } = await filesOf({
      items: [
        { y: 4, ink: [stroke], word: "free", color: 0x0000ff },
        { y: 5, x: 1, ink: [stroke], word: "hand" },
        { y: 1, outline: [{ text: ["typed ", { ink: [stroke], word: "inline" }] }] },
        { y: 9, ink: [] },
      ],
    });
    expect(content).toBe("typed ![](embedded:ink.svg)inline\n\n![](embedded:2/ink.svg)\n\nfree hand\n");
    expect(String(files[1][1])).toContain(
      '<path stroke="#ff0000" stroke-width="50" d="M100 5280l0 0 200 -50"/>\n<path stroke="#000000" stroke-width="50" d="M1370 6550l0 0 200 -50"/>',
    );
  });

  test("words of ink keep their own guesses, spaces and line ends, and white ink gets a dark ground", async () => {
    const word = (guess, color) => ({ ink: [[[0, 0]]], guess, color });
    const gap = (kind) => ({ text: "\ufffc", data: { 335557719: kind } });
    const page = {
      content: [
        {
          text: [
            word("one", 0xffffff),
            { text: "\ufffc", data: { 335551527: 1 } },
            word("two"),
            word("three"),
            gap(0x20027),
            "typed",
          ],
        },
      ],
    };
    expect((await read(page)).content).toBe("one two three\ntyped\n");
    expect((await filesOf(page)).files.map(([, svg]) => svg.includes("<rect"))).toEqual([true, false, false]);
  });

  test("unknown objects and properties are skipped, and take their references with them", async () => {
    const unknown = object(0x00060fff, { 469769250: "not text" });
    const properties = {
      536870913: unknown,
      603979778: [null, unknown],
      1073741827: [{ 536870916: unknown }],
      402653189: 7,
    };
    expect(await markdownOf({ object: unknown }, { text: [{ text: "kept", bold: true }], properties })).toBe(
      "**kept**\n",
    );
  });

  test("history and conflicts come only on request, marked with time and author", async () => {
    const page = {
      title: "Now",
      versions: [
        { title: "Old", author: "A", modified: "2020-01-01T00:00:00Z" },
        { title: "Newer", author: "B", modified: "2021-01-01T00:00:00Z" },
      ],
      conflicts: [{ title: "Theirs", author: "C", modified: "2022-01-01T00:00:00Z" }],
    };
    expect((await read(page)).content).toBe("Now\n");
    expect((await read(page, "text", { onenote: { conflicts: true } })).content).toBe(
      "Now\nConflicting changes of 2022-01-01T00:00:00Z by C\nTheirs\n",
    );
    expect((await read(page, "text", { onenote: { history: true } })).content).toBe(
      "Now\nEarlier version of 2021-01-01T00:00:00Z by B\nNewer\nEarlier version of 2020-01-01T00:00:00Z by A\nOld\n",
    );
  });
});

test("a OneNote 2007 section", async () => {
  const doc = await parser.extract(
    sectionOf({ title: "Cached", earlier: { content: ["old", "text"] }, content: ["café", "last"] }, { form: "2007" }),
  );
  expect([doc.content, doc.warnings]).toEqual(["café\nlast\n", []]);
});

test("a large object that many paragraphs use counts as work", async () => {
  const tags = [{ label: "a".repeat(100_000) }];
  const content = Array.from({ length: 100 }, () => ({ text: "a", tags }));
  await expect(parser.extract(sectionOf({ content })).then(() => {})).rejects.toThrow("limits.workRatio");
});
