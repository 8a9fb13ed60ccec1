// Which rows of a table are its header, and the cells of those.
import { expect, test } from "vitest";
import {
  AT,
  around,
  fill,
  grid,
  levels,
  put,
  readTables,
  redrawn,
  rows,
  STOCK,
  STOCK_READ,
  tablesOn,
  uprights,
} from "./build-tables.js";

const XS = [68, 168, 268, 368];
const BODY = STOCK.slice(1);
const WORDS = ["Grain | Use | Place", "Rye | Bread | Kent", "Barley | Beer | Fife", "Oats | Feed | Cork"];
const headerOn = async (content) => (await tablesOn(content))[0].filter((row) => row.startsWith("#"));
const CENTRES = [72, "200^", "270^", "340^", "410^"];
const values = (top) =>
  rows(["Rye | 1.0 | 2.0 | 3.0 | 4.0", "Oats | 5.0 | 6.0 | 7.0 | 8.0", "Bran | 1.5 | 2.5 | 3.5 | 4.5"], CENTRES, {
    top,
  });
const SUBHEADS = "Grain | In | Out | Old | New";
const TIERS = ["#Grain v2 | #Spring>2 | #Autumn>2", "#In | #Out | #Old | #New"];

test.each([
  ["words over values", rows(["Grain | Sacks | Price", ...BODY], AT), STOCK_READ[0]],
  ["years over values", rows(["Grain | 2022 | 2023", ...BODY], AT), "#Grain | #2022 | #2023"],
  ["numbers with no label", rows(["| 10 | 20", ...BODY], AT), "# | #10 | #20"],
  ["numbers above the only rule", rows(["Grain | 10 | 20", ...BODY], AT) + levels(68, 368, 104), "#Grain | #10 | #20"],
  ["bold words", rows(["*Grain | *Use | *Place", ...WORDS.slice(1)], AT), "#Grain | #Use | #Place"],
  ["words above the only rule", rows(WORDS, AT) + levels(68, 368, 88, 104, 152), "#Grain | #Use | #Place"],
  ["shaded words", fill(68, 88, 368, 104) + rows(WORDS, AT) + grid(XS, around(4)), "#Grain | #Use | #Place"],
  ["words with no label", rows(["| Use | Place", ...WORDS.slice(1)], AT) + grid(XS, around(4)), "# | #Use | #Place"],
  [
    "words that end in numbers",
    rows(["Grain | Under~10 | Over~20", ...BODY], AT, { lift: 1 }) + grid(XS, [88, ...around(3, 128)]),
    "#Grain | #Under 10 | #Over 20",
  ],
])("a header of %s", async (_name, content, header) => {
  expect(await headerOn(content)).toEqual([header]);
});

test.each([
  ["values", rows([...BODY, ...BODY], AT) + grid(XS, around(6))],
  ["words like the others", rows(WORDS, AT) + grid(XS, around(4))],
  ["a label with empty cells", rows(["Old grain", ...BODY], AT) + grid(XS, around(4))],
  ["a bold total", rows(["*All | *1,204 | *3,512", ...BODY], AT) + levels(68, 368, 88, 104, 152)],
  ["years over years", rows(["Upper mill | 1921 | 1987", "Lower mill | 1930 | 1990", "New mill | 1950 | 2001"], AT)],
  [
    "words, above several more and a rule",
    rows([...WORDS, ...WORDS.slice(1, 2), ...WORDS, ...WORDS], AT) + levels(68, 368, 88, 168, 296),
  ],
  ["words, above several more and then values", rows([...WORDS, ...BODY, ...BODY, ...BODY], AT)],
])("a first row of %s is no header", async (_name, content) => {
  expect(await headerOn(content)).toEqual([]);
});

test.each([0, 0.5, 1])("a header of several lines, at %d of its height", async (lift) => {
  const content = rows(["Kind of~grain | Sacks | Mean~price~paid | Tax | Net~sum"], CENTRES, { lift }) + values(140);
  for (const drawing of ["", levels(68, 440, 88, 128, 176)])
    expect(await headerOn(drawing + content)).toEqual(["#Kind of grain | #Sacks | #Mean price paid | #Tax | #Net sum"]);
  expect(await headerOn(levels(68, 440, 88, 128, 176) + redrawn(content, "across"))).toHaveLength(1);
});

test("the label of the first group, and a row that has no label, are not of the header", async () => {
  expect(await tablesOn(rows(["Grain | Sacks | Price", "Old grain", ...BODY], AT))).toEqual([
    [STOCK_READ[0], "Old grain | |", ...BODY],
  ]);
  expect(await headerOn(rows([STOCK[0], "| 5 | 7", ...BODY], AT))).toEqual([STOCK_READ[0]]);
});

test.each([
  ["short rules", put("Spring", 185, 84) + put("Autumn", 325, 84) + levels(180, 290, 88) + levels(320, 430, 88)],
  ["their places in the middle", put("Spring", "235^", 84) + put("Autumn", "375^", 84)],
  [
    "a grid",
    put("Spring", 172, 84) +
      put("Autumn", 312, 84) +
      levels(168, 445, 88) +
      grid([68, 168, 305, 445], [72, ...around(3, 116)]) +
      uprights(88, 152, 235, 375),
  ],
])("headers over groups of columns, by %s", async (_name, tier) => {
  expect(await headerOn(tier + rows([SUBHEADS], CENTRES) + values(116))).toEqual(TIERS);
});

test("headers over groups of columns, by the headers that come again under them", async () => {
  const content = rows(["| Spring | | Autumn", "Grain | In | Out | In | Out"], CENTRES, { top: 84 }) + values(116);
  expect(await headerOn(content)).toEqual([TIERS[0], "#In | #Out | #In | #Out"]);
});

test("a header over all the values, under the top rule or on a rule in pieces", async () => {
  const rest = rows([SUBHEADS], CENTRES) + values(116);
  const expected = ["#Grain v2 | #Sacks>4", TIERS[1]];
  expect(await headerOn(put("Sacks", "305^", 84) + rest)).toEqual(expected);
  expect(await headerOn(put("Sacks", "305^", 84) + levels(68, 440, 72, 88, 104, 152) + rest)).toEqual([
    "# | #Sacks>4".replace("# |", "#Grain v2 |"),
    TIERS[1],
  ]);
  const pieces = [0, 1, 2, 3].map((at) => levels(168 + 70 * at, 234 + 70 * at, 88)).join("");
  expect(await headerOn(put("Sacks", 180, 84) + pieces + rest)).toEqual(expected);
});

test("a spanning header whose last line is short", async () => {
  const tier = put("Sacks that came in", "235^", 72) + put("late", "235^", 84) + put("Autumn", "375^", 84);
  expect((await headerOn(tier + rows([SUBHEADS], CENTRES) + values(116)))[0]).toBe(
    "#Grain v2 | #Sacks that came in late>2 | #Autumn>2",
  );
});

test("tiers in a full grid of words", async () => {
  const content =
    grid([68, 168, 368], around(5, 84)) + uprights(88, 152, 268) + put("Where it goes", 172, 84) + rows(WORDS, AT);
  expect(await headerOn(content)).toEqual(["#Grain v2 | #Where it goes>2", "#Use | #Place"]);
});

const turned = (text, x, y, matrix = "0 1 -1 0", size = 10) =>
  `BT /F ${size} Tf ${matrix} ${x} ${792 - y} Tm (${text}) Tj ET\n`;

test.each([
  [
    "upwards in a grid",
    grid([68, 168, 208, 248], [50, ...around(3, 116)]),
    turned("Sacks", 184, 100) + turned("Price", 224, 100),
  ],
  [
    "downwards in a grid",
    grid([68, 168, 208, 248], [50, ...around(3, 116)]),
    turned("Sacks", 176, 54, "0 -1 1 0") + turned("Price", 216, 54, "0 -1 1 0"),
  ],
  [
    "aslant without rules",
    "",
    turned("Sacks", 180, 100, "0.707 0.707 -0.707 0.707") + turned("Price", 220, 100, "0.707 0.707 -0.707 0.707"),
  ],
])("headers that are turned %s", async (_name, drawing, headers) => {
  const content = drawing + put("Grain", 72, 100) + headers + rows(BODY, [72, 172, 212], { top: 116 });
  expect(await readTables(content)).toMatchObject({ tables: [STOCK_READ], outside: "" });
});

test("a watermark across a table, and a stamp beside it, stay outside", async () => {
  const marks = turned("DRAFT", 150, 148, "0.94 0.34 -0.34 0.94", 30) + turned("Received", 40, 100);
  for (const drawing of ["", grid(XS, around(4))])
    expect(await tablesOn(drawing + rows(STOCK, AT) + marks)).toEqual([STOCK_READ]);
});
