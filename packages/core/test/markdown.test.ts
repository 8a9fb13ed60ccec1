import fc from "fast-check";
import { Parser } from "htmlparser2";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { render } from "./toy-formats.js";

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
