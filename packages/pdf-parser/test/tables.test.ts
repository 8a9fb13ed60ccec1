import { expect, test } from "vitest";
import { line, lines, onePage } from "./build-pdf.js";
import { markdownOf, textOf } from "./reading.js";

const LEFT = [
  "A quern is a pair of stones for grinding grain by",
  "hand. The lower stone lies still, and the upper one",
  "is turned with a wooden handle. Grain goes in at",
  "a hole in the middle and comes out as fine flour",
];
const ROWS = [
  ["Grain", "Sacks", "Price"],
  ["Rye", "12", "3.50"],
  ["Spelt", "9", "14.00"],
  ["Winter wheat", "140", "2.25"],
];
const TABLE = ROWS.toSpliced(1, 0, ["---", "---", "---"])
  .map((row) => `| ${row.join(" | ")} |`)
  .join("\n");

const cells = (rows, top = 100) =>
  rows.flatMap((row, y) => row.map((text, x) => line(text, 72 + 100 * x, top + 16 * y, y ? "F" : "B"))).join("");
const right = (text, edge, y) => line(text, edge - 5.56 * text.length, y);
const rule = (left, end, y) => `${left} ${792 - y} m ${end} ${792 - y} l S\n`;

test("a table without rules", async () => {
  expect(await markdownOf(onePage(lines(LEFT, 72, 30) + cells(ROWS)))).toBe(`${LEFT.join(" ")}\n\n${TABLE}`);
});

test("a table with rules, and a cell over two columns", async () => {
  const box = (x, y, width = 1) => `${70 + 100 * x} ${688 - 16 * y} ${100 * width} 16 re S\n`;
  const rules = box(0, 0, 2) + box(2, 0) + [1, 2].flatMap((y) => [0, 1, 2].map((x) => box(x, y))).join("");
  const content = rules + cells([["Stock", "", "Price"], ...ROWS.slice(1, 3)]);
  expect((await textOf(onePage(content), { format: "xhtml" })).replace(/\n/g, "")).toContain(
    '<tr><th colspan="2">Stock</th><th>Price</th></tr><tr><td>Rye</td><td>12</td><td>3.50</td></tr>',
  );
});

test("accounts: signs of currency and centred headings join their numbers, and a label parts no table", async () => {
  const row = (label, y, values, sign = "") =>
    line(label, 72, y) +
    values.map((value, at) => line(sign, 250 + 100 * at, y) + right(value, 335 + 100 * at, y)).join("");
  const content =
    line("2023", 275, 100, "B") +
    line("2022", 375, 100, "B") +
    row("Flour", 116, ["120", "95"], "$") +
    row("Bran", 132, ["14", "9"]) +
    line("Costs:", 72, 164) +
    row("Grain", 180, ["70", "61"], "$");
  expect((await markdownOf(onePage(content))).split("\n")).toEqual([
    "|  | 2023 | 2022 |",
    "| --- | --- | --- |",
    "| Flour | \\$ 120 | \\$ 95 |",
    "| Bran | 14 | 9 |",
    "| Costs: |  |  |",
    "| Grain | \\$ 70 | \\$ 61 |",
  ]);
});

test("a heading over a group of columns", async () => {
  const content = line("Spring sales", 205, 84, "B") + rule(170, 300, 88) + cells(ROWS);
  expect(await textOf(onePage(content), { format: "xhtml" })).toContain('<th colspan="2">Spring sales</th>');
});

test("rules between rows hold wrapped cells together", async () => {
  const row = (y, first, second) =>
    lines(first, 72, y) + lines(second, 200, y) + rule(70, 400, y + 12 * first.length - 7);
  const content =
    row(100, ["Risk"], ["Effect"]) +
    row(118, ["Flood at", "Easter"], ["Work stops.", "Stock is lost."]) +
    row(148, ["Drought"], ["Grain is dear."]);
  expect(await markdownOf(onePage(content))).toContain("| Flood at Easter | Work stops. Stock is lost. |\n| Drought |");
});

test("a narrow justified column whose gaps fall under one another is no table", async () => {
  // All these letters have the width of a digit.
  const spread = ["hedge bound", "dough daube", "pound edged"].map((text, at) => {
    const [first, second] = text.split(" ");
    return line(first, 72, 112 + 12 * at) + right(second, 183.2, 112 + 12 * at);
  });
  expect(await markdownOf(onePage(spread.join("")))).toContain("|");
  expect(await markdownOf(onePage(line("handheadedpondhedged") + spread.join("")))).not.toContain("|");
});
