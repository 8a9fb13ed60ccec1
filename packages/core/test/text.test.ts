import { describe, expect, test } from "vitest";
import { render } from "./toy-formats.js";

const text = (...nodes) => render("text", ...nodes);
const row = (...cells) => ["tr", ...cells.map((content) => ["td", ...[content].flat()])];
const GRAIN = ["table", row("Rye", "40"), row("Oats", "12")];

test.each([
  [["10", ["sup", "6"], " grains"], "10⁶ grains"],
  [["24.91", ["sup", ["a", { href: "#n" }, "2"], ",3"], "7"], "24.91²,³7"],
  [["H", ["sub", "2"], "O at 10", ["sup", "−3 "], "bar"], "H₂O at 10⁻³ bar"],
  [["2", ["sup", "n"], " x", ["sup", "2k"], " y", ["sub", "1.5"]], "2^n x^(2k) y_(1.5)"],
  [["e", ["sup", "x", ["sup", "2"]]], "e^(x^2)"],
  [["1", ["sup", "st"], " M", ["sup", "lle"], " 5", ["sup", "[1]"], " 6", ["sup", "*"]], "1st Mlle 5[1] 6*"],
  [
    ["7", ["sup", "1 is a whole line of small print, set raised 2"], "8"],
    "7 1 is a whole line of small print, set raised 2 8",
  ],
  [["$", ["s", "40"], "35, ", ["del", "old"], ". 1", ["del", "2"], "-3"], "$ 40 35, old. 1 2 -3"],
])("raised, lowered and struck-out text does not fuse: %j", async (content, expected) => {
  expect(await text(["p", ...content])).toBe(`${expected}\n`);
});

test("an inner table keeps its rows and cells, under its own cell", async () => {
  expect(await text(["table", row("a", ["b", GRAIN, "c"], "d"), row("e", "f", "g")])).toBe(
    "a\tb\n\tRye\t40\n\tOats\t12\n\tc\td\ne\tf\tg\n",
  );
});

test("far to the right, an inner table stays on its line", async () => {
  const wide = ["tr", ["td", { colspan: "70" }, "a"], ["td", GRAIN], ["td", "b"]];
  expect(await text(["table", wide, row("c")])).toBe(`a${"\t".repeat(70)}Rye 40 Oats 12\tb\nc\n`);
});

test("a check box alone in a cell stays in it", async () => {
  expect(await text(["table", row([["input", { type: "checkbox" }]], "No")])).toBe("[ ]\tNo\n");
});

describe("a table that only frames content", () => {
  const heading = ["h1", "Record"];
  const section = [heading, ["p", "a"], ["p", "b"]];
  const INNER = "| Rye | 40 |\n| --- | --- |\n| Oats | 12 |\n";

  test.each([
    ["one cell", [row([heading, GRAIN])], `# Record\n\n${INNER}`],
    ["one cell inside another", [row([["table", ["tr", ["th", "a"]]]])], "a\n"],
    ["one column with a heading", [row([heading]), row("a")], "# Record\n\na\n"],
    ["one column with a table", [row("a"), row([GRAIN])], `a\n\n${INNER}`],
    ["a section beside a margin", [row("c", section)], "c\n\n# Record\n\na\n\nb\n"],
    ["tables side by side", [row([GRAIN], [GRAIN])], `${INNER}\n${INNER}`],
  ])("is unwrapped: %s", async (_what, rows, expected) => {
    expect(await render("markdown", ["table", ...rows])).toBe(expected);
  });

  test("is unwrapped in text, however long", async () => {
    const lines = Array.from({ length: 5000 }, () => ["p", "a line"]);
    expect(await text(["table", row(lines)])).toBe("a line\n".repeat(5000));
  });

  test.each([
    ["one column of values", [row("a"), row("b")]],
    ["headings as column titles", [row([heading, ["p", "a"]], [heading]), row("1", "2")]],
    ["header cells", [["tr", ["th", "k"], ["th", "v"]], row("c", section)]],
    ["many rows", [row("c", section), row("1", "2"), row("3", "4"), row("5", "6")]],
    ["a very long first cell", [row("x".repeat(300_000), "y")]],
  ])("is not one with %s", async (_what, rows) => {
    expect(await render("markdown", ["table", ...rows])).toContain("\n| --- |");
  });
});
