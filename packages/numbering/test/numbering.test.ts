import { expect, test } from "vitest";
import { formatListNumber } from "../src/numbering.js";

test.each([
  [0, [7], "7"],
  [1, [4, 1994, 0], "IV MCMXCIV 0"],
  [4, [1, 26, 27, 53], "a z aa aaa"],
  [5, [1, 2, 3, 11, 22, 113], "1st 2nd 3rd 11th 22nd 113th"],
  [6, [3, 21], "Three Twenty-one"],
  [
    7,
    [1, 2, 3, 4, 5, 8, 9, 12, 20, 22],
    "First Second Third Fourth Fifth Eighth Ninth Twelfth Twentieth Twenty-second",
  ],
  [18, [1, 21], "① 21"],
  [22, [3], "03"],
  [37, [10, 15, 101, 120], "十 十五 一百〇一 一百二十"],
  ["japaneseCounting", [111], "百十一"],
  [45, [1, 15, 21], "א טו כא"],
  [58, [2], "б"],
  ["unheardOf", [5], "5"],
])("format %s", (format, numbers, expected) => {
  expect(numbers.map((number) => formatListNumber(number, format)).join(" ")).toBe(expected);
});
