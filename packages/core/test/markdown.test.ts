import fc from "fast-check";
import { Parser } from "htmlparser2";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { handlerFor } from "../src/index.js";
import { bytes, handle, parserOf, render } from "./toy-formats.js";

const markdown = (...nodes) => render("markdown", ...nodes);
const cell = (...content) => ["td", ...content];
const box = (checked) => ["input", { type: "checkbox", ...(checked && { checked: "" }) }];

test.each([
  [
    "headings and paragraphs",
    [["h2", "Title #"], ["p", "a", ["br"], "b"], ["p", " "], ["hr"]],
    "## Title \\#\n\na\\\nb\n\n___\n",
  ],
  [
    "emphasis",
    [["p", ["b", "bold "], ["b", ["i", "both"]], " ", ["s", "out"], ["sup", "2"]]],
    "**bold *both*** <del>out</del><sup>2</sup>\n",
  ],
  ["emphasis between marks", [["p", "“", ["b", "File"], "”, ", ["i", "a"], "/b"]], "“**File**”, *a*/b\n"],
  ["only needed escapes", [["p", "snake_case AT&T 1.5 a-b #1 *x*"]], "snake_case AT&T 1.5 a-b #1 \\*x\\*\n"],
  [
    "links and images",
    [["p", ["a", { href: "a b(1)" }, "l"], " ", ["img", { src: "p.png", alt: "[x]" }]]],
    "[l](a%20b%281%29) ![\\[x\\]](p.png)\n",
  ],
  [
    "code",
    [
      ["pre", { class: "language-js" }, "a\n```\n"],
      ["p", ["code", "`x`"]],
    ],
    "````js\na\n```\n````\n\n`` `x` ``\n",
  ],
  [
    "quotes",
    [
      ["blockquote", ["p", "a"], ["p", "b"]],
      ["p", "c"],
    ],
    "> a\n>\n> b\n\nc\n",
  ],
  [
    "nested lists",
    [
      ["ol", { start: "9" }, ["li", "a", ["ul", ["li", ["p", "b"]]]], ["li", ["p", "c"], ["p", "d"]]],
      ["ol", { type: "a" }, ["li", "e"]],
    ],
    "9. a\n   - b\n10. c\n\n    d\n\n- a. e\n",
  ],
  [
    "tasks",
    [
      ["ul", ["li", box(true), "a"]],
      ["p", box(false), "b"],
    ],
    "- [x] a\n\n- [ ] b\n",
  ],
  [
    "math",
    [
      ["p", "so ", ["math", { alttext: "a<b|$" }, ["mi", "a"]]],
      ["p", ["math", { alttext: "x^2", display: "block" }]],
    ],
    'so $a\\lt b\\vert \\char"24$\n\n$$\nx^2\n$$\n',
  ],
  [
    "ragged and merged tables",
    [
      [
        "table",
        ["tr", cell({ rowspan: "2" }, "a|b")],
        ["tr", cell(["p", "c"], ["ul", ["li", "d"]]), cell(["table", ["tr", cell("e"), cell("f")]])],
      ],
    ],
    "| a\\|b |  |  |\n| --- | --- | --- |\n|  | c<br>• d | <table><tr><td>e</td><td>f</td></tr></table> |\n",
  ],
])("%s", async (_what, nodes, expected) => {
  expect(await markdown(...nodes)).toBe(expected);
});

/** Each visible character with the styles on it, and the elements, as a GFM reader sees them. */
function readBack(source) {
  const html = micromark(source, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  const open = [];
  const seen = { characters: [], elements: new Set() };
  new Parser({
    onopentag: (name) => open.push(name) && seen.elements.add(name),
    onclosetag: () => open.pop(),
    ontext: (text) => seen.characters.push(...styled(text, open)),
  }).end(html);
  return seen;
}

const STYLES = ["strong", "em", "del", "code", "sup", "a"];
const styled = (text, open) =>
  [...text.replace(/\s/g, "")].map((each) => each + STYLES.filter((style) => open.includes(style)));
const flatten = (node, open = []) =>
  typeof node === "string" ? styled(node, open) : node.slice(2).flatMap((child) => flatten(child, [...open, node[0]]));

const nest = ([name, ...inner], content) => [name, {}, ...(inner.length > 0 ? [nest(inner, content)] : content)];

test("a row wider than the header loses nothing, however late it comes", async () => {
  const rows = Array.from({ length: 1500 }, (_, row) => ["tr", cell("a"), ...(row === 1200 ? [cell("Z")] : [])]);
  expect(readBack(await markdown(["table", ...rows])).characters.join("")).toBe(
    `${"a".repeat(1201)}Z${"a".repeat(299)}`,
  );
});

test("any text, in any style and block, reads back as itself", async () => {
  const pieces = [...'ab1é語😀 *_`~[]()<>|\\#-+=!&;$.:"\n\t', "<b>", "&amp;", "1. ", "    ", "---", "[x] ", "[^1]"];
  const text = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(""));
  const { inline } = fc.letrec((tie) => ({
    inline: fc.oneof(
      { maxDepth: 3 },
      text,
      fc
        .tuple(fc.constantFrom(...STYLES), fc.array(tie("inline"), { maxLength: 3 }))
        .map(([name, children]) => [name, name === "a" ? { href: "t" } : {}, ...children]),
    ),
  }));
  const blocks = [["p"], ["h1"], ["ul", "li"], ["blockquote", "p"], ["table", "tr", "td"]];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...blocks), fc.array(inline, { maxLength: 4 }), async (names, content) => {
      const tree = nest(names, content);
      const { characters, elements } = readBack(await markdown(tree));
      expect(characters).toEqual(flatten(tree));
      const allowed = [...names, ...STYLES, "p", "br", "thead", "th"];
      expect([...elements].filter((name) => !allowed.includes(name))).toEqual([]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

const rendered = async (...nodes) =>
  micromark(await markdown(...nodes), {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  }).replace(/\n|<\/?p>/g, "");

test.each([
  [["http://a.org/b", ["br"], "c"], '<a href="http://a.org/b">http://a.org/b</a><br />c'],
  [["<http://a.org/b>"], '&lt;<a href="http://a.org/b">http://a.org/b</a>&gt;'],
  [
    ["(https://a.org/~b/_c_(d)).", " ", ["b", "e"]],
    '(<a href="https://a.org/~b/_c_(d)">https://a.org/~b/_c_(d)</a>). <strong>e</strong>',
  ],
  [["http://a.org/b ", ["br"], ["i", "c"]], '<a href="http://a.org/b">http://a.org/b</a><br /><em>c</em>'],
  [["www.a.org/$b"], '<a href="http://www.a.org/$b">www.a.org/$b</a>'],
  [["http://a.org/b", ["i", "c"]], '<a href="http://a.org/b">http://a.org/b</a><em>c</em>'],
  [[["a", { href: "t" }, "http://a.org/~b"]], '<a href="t">http://a.org/~b</a>'],
])("no backslash or markup lands in a bare URL: %j", async (content, expected) => {
  expect(await rendered(["p", ...content])).toBe(expected);
});

test("a bare URL that needs nothing stays bare", async () => {
  expect(await markdown(["p", "See http://a.org/b_c?d=1&e=2."])).toBe("See http://a.org/b_c?d=1&e=2.\n");
});

const item = (text, value) => ["li", value ? { value } : {}, text];

test.each([
  [
    "two lists in a row",
    [
      ["ol", item("a"), item("b")],
      ["ol", item("c"), item("d")],
    ],
    "<ol><li>a</li><li>b</li></ol><ol><li>c</li><li>d</li></ol>",
  ],
  [
    "numbers that jump",
    [["ol", item("a"), item("b", "5"), item("c"), item("d", "9")]],
    '<ol><li>a</li></ol><ol start="5"><li>b</li><li>c</li></ol><ol start="9"><li>d</li></ol>',
  ],
  ["text between items", [["ol", item("a"), "b", item("c")]], "<ol><li>ab</li><li>c</li></ol>"],
  ["an empty item", [["ol", item("a"), item(""), item("c")]], '<ol><li>a</li></ol><ol start="3"><li>c</li></ol>'],
  [
    "a list directly in a list",
    [["ol", item("a"), ["ul", item("b")], item("c")]],
    "<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>",
  ],
  [
    "a list that starts with a list",
    [["ul", ["ul", item("a")], item("b")]],
    "<ul><li><ul><li>a</li></ul></li><li>b</li></ul>",
  ],
])("lists render as they were: %s", async (_what, nodes, expected) => {
  expect(await rendered(...nodes)).toBe(expected);
});

test("lists that are apart keep their full stops", async () => {
  const inner = ["ol", item("x")];
  expect(await markdown(["ol", ["li", "a", inner], ["li", "b", inner]], ["p", "c"], ["ol", item("d")])).not.toContain(
    ")",
  );
});

test("page markers stand before each page of the outermost document", async () => {
  const page = (...blocks) => ["div", { class: "page" }, ...blocks];
  const handler = await handle(
    handlerFor("markdown", { pageMarkers: true }),
    page(["div", { class: "page-info", "data-page": "4" }], ["p", { "data-continued": "true" }, "a"]),
    page(["p", { "data-continues": "space" }, "b"], ["div", { class: "package-entry" }, page(["p", "c"])]),
    page(),
  );
  expect(String(handler)).toBe("<!-- page 4 -->\n\na b\n\n<!-- page 5 -->\n\nc\n\n<!-- page 6 -->\n");
});

test("front matter holds any text as a string", async () => {
  const parser = parserOf(async (_input, out, metadata) => {
    metadata.set("dc:title", 'a: "b"\n---\n<script>[c](d)').set("Message-To", ["A <a@b.org>", "c@d.org"]);
    out.element("p", "Text");
  });
  expect((await parser.extract(bytes("x"), { format: "markdown", frontMatter: true })).content).toMatch(
    /^---\ntitle: "a: \\"b\\"\\n---\\n\\u003cscript>\[c\]\\u0028d\)"\nto: \["A <a@b.org>", "c@d.org"\]\ntype: "text\/plain.*"\n---\n\nText\n$/,
  );
});
