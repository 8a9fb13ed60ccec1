import { expect, test } from "vitest";
import { seededNumbers } from "../../toolkit/test/support/reading.js";
import { plainParagraph, textOfBlocks } from "../src/blocks.js";
import { gridTable } from "../src/grid.js";
import { inReadingOrder } from "../src/placed-blocks.js";

const work = { countWork() {} };
const cell = (row, column, text, rows = 1, columns = 1) => ({
  row,
  column,
  rows,
  columns,
  blocks: [plainParagraph(text)],
});
const shapeOf = ({ rows }) =>
  rows.map(({ cells }) => cells.map((each) => `${textOfBlocks(each.blocks)}:${each.rows}x${each.columns}`).join(" "));

test("a gap stays a cell, and a span counts only the rows that are kept", () => {
  const table = gridTable(
    [cell(5, 2, "c"), cell(0, 0, "a", 6, 2), cell(0, 2, "b"), cell(9, 1, "d"), cell(9, 7, "")],
    1,
    work,
  );
  expect(shapeOf(table)).toEqual(["a:2x2 b:1x1", "c:1x1", ":1x1 d:1x1 :1x1"]);
  expect(table.rows.map(({ isHeader }) => isHeader)).toEqual([true, false, false]);
});

test("whatever the spans, no text is lost and the cells tile the grid", () => {
  const next = seededNumbers(3);
  for (let round = 0; round < 300; round++) {
    const places = [...new Set(Array.from({ length: 1 + next(12) }, () => next(25)))];
    const cells = places.map((at) => cell(Math.floor(at / 5), at % 5, `<${at}>`, 1 + next(3), 1 + next(3)));
    const table = gridTable(cells, 0, work);
    expect(textOfBlocks([table]).match(/<\d+>/g).sort()).toEqual(places.map((at) => `<${at}>`).sort());
    const area = table.rows.flatMap((row) => row.cells).reduce((sum, { rows, columns }) => sum + rows * columns, 0);
    expect(area).toBe(table.rows.length * Math.max(...places.map((at) => (at % 5) + 1)));
  }
});

test("shapes are read in rows, though their tops differ a little", () => {
  const shapes = [
    [0, 90, "c"],
    [200, 10, "b"],
    [0, 13, "a"],
  ].map(([left, top, text]) => ({ left, top, blocks: [plainParagraph(text)] }));
  expect(textOfBlocks(inReadingOrder(shapes))).toBe("a\nb\nc");
});
