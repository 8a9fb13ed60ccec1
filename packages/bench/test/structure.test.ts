import { describe, expect, test } from "vitest";
import { headingsOf } from "../src/structure/bookmarks.js";
import { structureOfXhtml } from "../src/structure/found.js";
import { score } from "../src/structure/score.js";
import { emptyStructure } from "../src/structure/structure.js";
import { structureOfTags } from "../src/structure/tags.js";
import { summarize } from "../src/structure/totals.js";

const pages = (...bodies) => structureOfXhtml(bodies.map((body) => `<div class="page">${body}</div>`).join(""));
const texts = (blocks) => blocks.map(({ text }) => text);
const tag = (type, ...children) => ({
  type,
  rowSpan: 1,
  columnSpan: 1,
  children: children.map((child) => (typeof child === "string" ? { page: 1, text: child } : child)),
});

describe("headings", () => {
  const headings = [
    { text: "Setup", page: 1, level: 1 },
    { text: "1.1 Files", page: 1, level: 2 },
    { text: "Use", page: 2, level: 1 },
  ];
  const tally = (...bodies) => score({ ...emptyStructure(), headings }, pages(...bodies)).headings;

  test("match with or without their numbering, and at any first level", () => {
    const found = tally("<h2>Chapter 1 Setup</h2><h3>Files</h3>", "<h2>II. Use</h2>");
    expect(found).toMatchObject({ right: 3, missed: [], spurious: [], levels: { compared: 2, wrong: [] } });
  });

  test("must be on their page and keep their steps", () => {
    const found = tally("<h1>Setup</h1><h1>Files</h1><h1>Use</h1>", "<p>Use</p>");
    expect([texts(found.missed), texts(found.spurious), found.levels.wrong.length]).toEqual([["Use"], ["Use"], 1]);
  });

  test("are not judged before the first bookmark or below the deepest", () => {
    const found = tally("<h1>Title</h1><h1>Setup</h1><h2>Files</h2><h3>Detail</h3>", "<h2>Draft</h2><h1>Index</h1>");
    expect([texts(found.spurious), found.unjudged]).toEqual([["Draft"], 3]);
  });

  test("come only from bookmarks whose titles fill lines", () => {
    expect(texts(headingsOf(headings, ["1\nSetup\nFiles", "Use"]))).toEqual(texts(headings));
    expect(headingsOf(headings, ["Setup is easy\nFiles", "Use"])).toEqual([]);
  });

  test("score nothing where none is found", () => {
    const perfect = tally("<h1>Setup</h1><h2>Files</h2>", "<h1>Use</h1>");
    expect(summarize([perfect, tally("", "")]).f1).toBe(0.5);
  });
});

test("list items are compared with their depth, and one with a typed marker is free", () => {
  const item = (...body) => tag("LI", tag("Lbl", "•"), tag("LBody", ...body));
  const truth = structureOfTags(tag("Document", tag("L", item("Fruit", tag("L", item("Pear")))), tag("P", "1. Typed")));
  const { items } = score(truth, pages("<ul><li>Fruit</li><li>Pear</li><li>Typed</li><li>Other</li></ul>"));
  expect([items.right, texts(items.spurious), items.levels.wrong.length]).toEqual([2, ["Other"], 1]);
});

test("tables are compared by adjacent cells", () => {
  const row = (...cells) => tag("TR", ...cells.map((cell) => tag("TD", cell)));
  const truth = structureOfTags(tag("Table", row("a", "b", "c"), row("d", "e", "f")));
  const found = pages(
    '<table><tr><td colspan="2">a b</td><td>c</td></tr><tr><td>d</td><td>e</td><td>f</td></tr></table>',
  );
  const { tables } = score(truth, found);
  expect([tables.right, tables.missed.length]).toEqual([3, 4]);
  expect(texts(tables.spurious)).toEqual(["ab > c", "ab v d", "ab v e"]);
});

test("a break counts against a paragraph unless it is marked as a continuation", () => {
  const truth = structureOfTags(
    tag("Document", tag("P", "The mill stands by the river bank."), tag("P", "It grinds.")),
  );
  const tally = (attribute) =>
    score(truth, pages(`<p>Running head</p><p>The mill stands</p><p${attribute}>by the river bank.</p>`)).paragraphs;
  expect([texts(tally("").spurious), texts(tally("").missed)]).toEqual([["by the river bank."], ["It grinds."]]);
  expect(tally(' data-continues="space"').spurious).toEqual([]);
});
