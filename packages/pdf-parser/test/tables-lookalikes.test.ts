// What stands in rows and columns, and is no table.
import { expect, test } from "vitest";
import { line, lines } from "./build-pdf.js";
import {
  AT,
  around,
  fill,
  grid,
  levels,
  PROSE,
  put,
  redrawn,
  rows,
  STOCK,
  tablesOn,
  uprights,
} from "./build-tables.js";

const TITLES = ["Stones", "Handles and pins", "Grain", "Flour"];
const each = (items, draw) => items.map((item, at) => draw(item, 100 + 14 * at, at)).join("");
const typed = (texts) => lines(PROSE.slice(0, 6), 72, 20) + lines(texts, 72, 110, "C");
const MATH = { fonts: "/M << /Type /Font /Subtype /Type1 /BaseFont /CMMI10 /Encoding /WinAnsiEncoding >>" };
const beside = (count) =>
  Array.from(
    { length: count },
    (_, at) => line(PROSE[at % 8], 72, 116 + 12 * at) + line(PROSE[(at + 3) % 8], 320, 116 + 12 * at),
  ).join("");
const curve = (left, top, right, bottom) =>
  `${left} ${792 - bottom} m ${left} ${792 - top} ${right} ${792 - bottom} ${right} ${792 - top} c S\n`;
const LABELS = rows(["North | 12 | low", "South | 9 | high", "East | 14 | low", "West | 3 | high"], AT);

test.each([
  [
    "a table of contents",
    rows(
      TITLES.map((title, at) => `1.${at + 1} | ${title} | ${3 + 2 * at}`),
      [72, 100, "400>"],
    ),
  ],
  [
    "a table of contents under a bold chapter",
    rows(["*1 | *Mills | *3", ...TITLES.map((title, at) => `1.${at + 1} | ${title} | ${3 + at}`)], [72, 100, "400>"]),
  ],
  [
    "an index with leaders",
    rows(
      TITLES.map((title, at) => `${title} ............ | ${[41, 7, 112, 9][at]}`),
      [72, "300>"],
    ),
  ],
  [
    "an index with lists of pages",
    rows(
      TITLES.map((title, at) => `${title} | ${40 - at}, ${50 + at}`),
      [72, "300>"],
    ),
  ],
  [
    "a numbered list",
    rows(
      TITLES.map((title, at) => `${at + 1}. | a) | ${title}`),
      [72, 100, 130],
    ),
  ],
  [
    "bullets far from their items",
    rows(
      TITLES.map((title) => `\x95 | ${title}`),
      [72, 130],
    ) + rows(["Sum | 3"], [72, 130], { top: 164 }),
  ],
  [
    "the entries of a manual",
    rows(
      TITLES.map((title) => `${title} | [Function]`),
      [72, "400>"],
    ),
  ],
  ["numbered headings", rows(["*2 | *Mills | *and stones", "2.1 | Querns | by hand"], AT)],
  ["a running head over one line", rows(["Mills | Chapter 2 | May", "Name | Jane | Miller"], AT)],
  [
    "monospaced output among prose",
    typed(["grain   sacks   price", "rye        12    3.50", "spelt       9   14.00", "oats      140    2.25"]),
  ],
  [
    "a page of code",
    lines(
      ["rye   = 12;", "spelt = 9;", "oats  = 140;", "bran  = 3;"].map((text) => text.replace("=", "  =  ")),
      72,
      100,
      "C",
    ),
  ],
  [
    "code with comments",
    rows(
      TITLES.map((title, at) => `grind(${at}) | // ${title}`),
      AT,
    ),
  ],
  [
    "code with small numbers before its lines",
    each(
      TITLES,
      (title, y, at) => line(String(at + 1), 60, y, "F", 6) + put(title, 90, y) + put(String((7 * at) % 5), 200, y),
    ),
  ],
  [
    "numbered code in a ruled frame",
    grid([56, 80, 300], [88, 150]) +
      each(
        ["a = 1;", "b = f(a);", "c = g(b);", "h(c);"],
        (text, y, at) => line(String(at + 1), 60, y, "C") + line(text, 90, y, "C"),
      ),
  ],
  ["equations", rows(["a | = b + c | for all b", "d | = e + f | for all e", "g | = h + i | for all h"], AT)],
  ["prose side by side", beside(8)],
  [
    "prose side by side, under a running head and a rule",
    rows(["*Mills | *Chapter two"], [72, 320]) + levels(68, 560, 88, 104) + beside(45),
  ],
  ["panels of prose in frames", grid([68, 316, 560], [104, 420]) + beside(25)],
  [
    "notes in the margin of a paragraph",
    each(PROSE.slice(0, 5), (text, y, at) => put(TITLES[at] ?? "", 72, y) + put(text, 172, y)),
  ],
  [
    "terms with their definitions",
    rows(
      TITLES.map((title) => `${title} | One of the parts~of a mill`),
      AT,
    ),
  ],
  [
    "a list that has a second part on few lines",
    rows(["Rye | old", "Oats", "Bran", "Malt | new", "Meal", "Spelt", "Peas | old"], AT),
  ],
  [
    "addresses side by side",
    redrawn(
      rows(["*Bill to | *Ship to", "Acme Mills | Acme Store", "Stone Road | Canal Street", "Leeds | York"], AT),
      "down",
    ),
  ],
  [
    "the authors of a paper",
    rows(
      ["*Ann Author | *Bob Builder", "University of Leeds | Stone Institute", "ann@example.org | bob@example.org"],
      ["150^", "350^"],
    ),
  ],
  [
    "words whose gaps are not in line",
    ["Rye | and oats", "Spelt | or bran", "Peas | with malt", "Corn | in meal"]
      .map((row, at) => rows([row], [72, 130 + 7 * at], { top: 100 + 12 * at }))
      .join(""),
  ],
  ["words with a narrow gap", rows(["hedge | bound", "dough | daube", "pound | edged"], [72, 108])],
  [
    "scattered labels",
    rows(
      ["a1 | b1 | | | ", "| | c1 | d1 |", "a2 | | | | e1", "| b2 | c2 | |", "| | | d2 | e2"].map((row) =>
        row.replace(/(\w)\d/g, "Box$1"),
      ),
      AT,
      { step: 24 },
    ),
  ],
  ["the labels of a curve", LABELS + curve(110, 95, 165, 145)],
  [
    "the labels of upright bars",
    LABELS + [0, 1, 2, 3].map((at) => fill(200 + 12 * at, 100 + 9 * at, 208 + 12 * at, 148)).join(""),
  ],
  [
    "the labels of level bars",
    LABELS + [0, 1, 2, 3].map((at) => fill(110, 92 + 16 * at, 120 + 11 * at, 100 + 16 * at)).join(""),
  ],
  ["the axes of two charts", rows(["80 | 0.8", "60 | 0.6", "40 | 0.4", "20 | 0.2"], [72, 300], { step: 25 })],
  ["the axes of a chart with a legend", rows(["80 | | 0.8", "60 | Flour | 0.6", "40 | | 0.4", "20 | | 0.2"], AT)],
  [
    "numbers in a few boxes of a grid",
    grid([68, 168, 268, 368], around(3)) + rows(["1 | | 7", "| 3 | 4", "2 | 9 |"], AT),
  ],
  [
    "small charts under their titles",
    grid([68, 168, 268], [88, 188, 288]) +
      rows(["Kent | Fife", "Cork | York"], AT, { step: 100 }) +
      curve(80, 110, 160, 180),
  ],
  [
    "the boxes of a diagram",
    grid([68, 168, 268], [88, 104]) +
      grid([168, 268, 368, 468], [104, 120]) +
      grid([368, 468, 568], [120, 136]) +
      rows(["Field | Barn", "| Cart | Mill | Oven", "| | | Shop | Home"], AT, { top: 100 }).replaceAll(
        " 692 ",
        " 691 ",
      ),
  ],
  ["a ruled box around one column", grid([68, 168, 268], around(3)) + rows(TITLES.slice(0, 3), AT)],
])("%s is no table", async (_name, content) => {
  expect(await tablesOn(content)).toEqual([]);
});

test("a matrix of symbols is no table", async () => {
  const matrix = (font) =>
    each(
      ["a", "b", "c"],
      (letter, y) =>
        put(`${letter}x`, 72, y) + [1, 2].map((at) => line(letter, 72 + 40 * at, y, font)).join("") + put("z", 200, y),
    );
  expect(await tablesOn(matrix("F"), MATH)).toHaveLength(1);
  expect(await tablesOn(matrix("M"), MATH)).toEqual([]);
});

test("a narrow justified column whose gaps fall under one another is no table", async () => {
  const spread = rows(["hedge | bound", "dough | daube", "pound | edged"], [72, "183.2>"], { top: 112, step: 12 });
  expect(await tablesOn(spread)).toHaveLength(1);
  // All these letters have the width of a digit.
  for (const y of [100, 148]) expect(await tablesOn(line("handheadedpondhedged", 72, y) + spread)).toEqual([]);
});

test.each([
  ["rising numbers under a header", rows(["*Region | *Mills", "North | 2", "East | 5", "South | 7"], AT)],
  ["two columns of whole numbers", rows(["North | 1 | 2", "East | 4 | 5", "South | 3 | 7"], AT)],
  ["numbered rows under a header", rows(["*No. | *Part", "1. | Stone", "2. | Handle", "3. | Spindle"], AT)],
  [
    "code under a header",
    rows(["*Call | *Value"], AT) +
      each(["f(a)", "g(b)", "h(c)"], (text, y) => line(text, 72, y + 16, "C") + line("x_1", 172, y + 16, "C")),
  ],
  [
    "labels and values that are near to each other",
    rows(["Name: | Jane", "Born: | Leeds", "Trade: | Milling"], [72, 110]),
  ],
  [
    "paragraphs between rules",
    levels(68, 420, 88, 116, 144, 172) +
      rows(
        [0, 2, 4].map((at) => `${TITLES[at / 2]} | ${PROSE[at]}~${PROSE[at + 1]}`),
        AT,
      ),
  ],
  [
    "paragraphs under a header",
    rows(["*Part | *Use", ...[0, 2, 4].map((at) => `${TITLES[at / 2]} | ${PROSE[at]}~${PROSE[at + 1]}`)], AT),
  ],
  [
    "few marks in a grid",
    grid([68, 168, 268, 368, 468, 568], around(5)) +
      rows(["*Mill | *Rye | *Oats | *Bran | *Malt", "Upper | x", "Lower", "Old", "New | | | x"], AT),
  ],
  [
    "highlights behind its labels",
    [18, 24, 60, 32].map((width, at) => fill(71, 91 + 16 * at, 73 + width, 103 + 16 * at)).join("") + rows(STOCK, AT),
  ],
  ["icons in its cells", rows(STOCK, AT) + curve(150, 108, 158, 116) + uprights(108, 116, 240, 248)],
  ["a frame with round corners", rows(STOCK, AT) + curve(66, 88, 310, 154)],
])("a table with %s is one", async (_name, content) => {
  expect(await tablesOn(content)).toHaveLength(1);
});

test("an index with leaders is no table, even where numbers after its entries look like cells", async () => {
  const entries = TITLES.map((title, at) => `${title} | of ${at + 2} mills .......... | ${[41, 7, 112, 9][at]}`);
  expect(await tablesOn(rows(entries, [72, 172, "300>"]))).toEqual([]);
});

test("monospaced cells are a table in a grid, and so are paragraphs beside terms between rules", async () => {
  const typedCells = each(["rye     bread", "oats    feed", "malt    beer"], (text, y) => line(text, 72, y, "C"));
  expect(
    await tablesOn(lines(PROSE.slice(0, 5), 72, 20) + grid([68, 115, 200], [90, 104, 118, 132]) + typedCells),
  ).toEqual([["rye | bread", "oats | feed", "malt | beer"]]);
});
