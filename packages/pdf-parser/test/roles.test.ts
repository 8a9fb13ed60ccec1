// Running heads, page numbers, footnotes, captions, figures, formulas and margin notes.
import { describe, expect, test } from "vitest";
import { line, lines } from "./build-pdf.js";
import { blocksOf, markdown, mixed, prose, rule, small, TEXT } from "./page-setting.js";

const BODY = prose(100) + prose(160);
const rolesOf = async (pages, options) => (await blocksOf(pages, options)).filter((block) => /^\w+\./.test(block));
const pages = (count, furniture, body = BODY) => Array.from({ length: count }, (_, at) => furniture(at) + body);
const turned = (text, x, y, size = 10) => `BT /F ${size} Tf 0 1 -1 0 ${x} ${792 - y} Tm (${text}) Tj ET\n`;

describe("furniture", () => {
  test("a head that facing pages mirror comes once in Markdown, without its numbers", async () => {
    const head = (at) =>
      at
        ? line("Mills", 72, 70) + line("Vale Press 49", 300, 70)
        : line("48 Vale Press", 72, 70) + line("Mills", 340, 70);
    expect(await rolesOf(pages(2, head))).toEqual([
      ...["p.page-number 48", "p.header Vale Press", "p.header Mills"],
      ...["p.header Mills", "p.header Vale Press", "p.page-number 49"],
    ]);
    expect(await markdown(pages(2, head))).toBe("Vale Press\n\nMills\n\n…\n\n…\n\n…\n\n…");
  });

  test("a head that names each section is known by its place", async () => {
    const head = (at) => line(["Mills", "Mills", "Mills", "Ovens"][at], 72, 70);
    expect((await rolesOf(pages(4, head))).at(-1)).toBe("p.header Ovens");
  });

  test.each([
    ["two lines", () => lines(["Upper Mill", "Yearly report"], 72, 55), ["header Upper Mill", "header Yearly report"]],
    [
      "a typed rule",
      () => lines(["Upper Mill", "_".repeat(40)], 72, 55),
      ["header Upper Mill", `header ${"_".repeat(40)}`],
    ],
    ["a bold letterhead", () => line("Upper Mill", 72, 60, "B", 12), ["header Upper Mill"]],
    [
      "a bold letterhead of several lines",
      () => ["Upper Mill", "Notes", "Continued"].map((text, at) => line(text, 72, 45 + 12 * at, "B", 10.5)).join(""),
      ["header Continued"],
    ],
    ["a foot", () => line("Printed at the mill.", 72, 700), ["footer Printed at the mill."]],
    ["roman numbers", (at) => line(["ix", "x"][at], 72, 600), ["page-number x"]],
    [
      "a number that moves from the foot to the head",
      (at) => (at ? line("Mills", 72, 70) + line("31", 400, 70) : line("30", 72, 600)),
      ["header Mills", "page-number 31"],
    ],
  ])("on two pages: %s", async (_name, furniture, roles) => {
    expect((await rolesOf(pages(2, furniture))).slice(-roles.length)).toEqual(roles.map((role) => `p.${role}`));
  });

  test.each([
    ["a centred number", line("- 17 -", 295, 740), ["p.page-number - 17 -"]],
    ["a number in the corner", line("17", 530, 750), ["p.page-number 17"]],
    [
      "a number that says what it is",
      line("Appendix 5 Page 8 of 11", 300, 60, "B", 12),
      ["p.header Appendix 5", "p.page-number Page 8 of 11"],
    ],
    ["words far from a number", line("Mills", 72, 60) + line("17", 500, 60), ["p.header Mills", "p.header 17"]],
    ["small words at the top", line("Mills", 72, 50, "F", 8), ["p.header Mills"]],
    ["bold words at the foot", line("Chapter 17: Mills 283", 300, 750, "B", 12), ["p.footer Chapter 17: Mills 283"]],
    ["no year", line("1890", 295, 740), []],
    ["no number inside the page", line("300", 500, 600), []],
    ["no total", line("Total", 72, 740) + line("279.84", 400, 740), []],
    ["no last sentence", line("The mill was closed.", 72, 740), []],
    ["no formula", line("x = y + z", 150, 60) + line("(3)", 500, 60), []],
    ["no title", line("Mills", 72, 60, "B"), []],
  ])("on a page alone: %s", async (_name, content, roles) => {
    expect(await rolesOf(BODY + content)).toEqual(roles);
  });

  test.each([
    [
      "numbered sections that each start a page",
      (at) => line(`${at + 3}`, 72, 70, "B", 11) + line(["Mills", "Ovens"][at], 90, 70, "B", 11),
    ],
    ["a repeated caption", () => line("Table 2. Yields", 72, 70)],
    ["rows of data", (at) => line(`Rye ${at}.5 ${at}.7 ${at}.9`, 72, 70)],
  ])("is not %s", async (_name, top) => {
    expect((await rolesOf(pages(2, top))).filter((block) => !block.includes("caption"))).toEqual([]);
  });

  test("the numbers of invoices go up with the pages, and are kept", async () => {
    const text = await markdown(pages(2, (at) => line(`Invoice No. ${1001 + at}`, 72, 70)));
    expect(text.match(/Invoice.*/g)).toEqual(["Invoice No. 1001", "Invoice No. 1002"]);
  });

  test("heads in the outer margin, above the page number", async () => {
    const body = (x) => prose(100, x) + prose(160, x);
    const left = line("Vale", 30, 100, "F", 13) + line("168", 30, 150, "B", 13) + body(120);
    const right = line("Mills", 450, 100, "F", 13) + line("169", 450, 150, "B", 13) + body(72);
    expect(await rolesOf([left, right])).toEqual([
      "p.header Vale",
      "p.page-number 168",
      "p.header Mills",
      "p.page-number 169",
    ]);
    expect(await rolesOf(left)).toEqual(["p.header Vale", "p.page-number 168"]);
  });

  test("a turned stamp is no heading, and comes once if each page has it", async () => {
    const stamp = () => turned("Archive copy of 30 May", 35, 400, 20);
    expect(await rolesOf(pages(1, stamp))).toEqual(["p.margin-note Archive copy of 30 May"]);
    expect((await markdown(pages(2, stamp))).match(/.*Archive.*/g)).toEqual(["Archive copy of 30 May"]);
  });
});

describe("a footnote", () => {
  const called = BODY + mixed([["The mill was closed."], ["4", "F", 6, 4]], 72, 230);
  const raised = (y) =>
    mixed(
      [
        ["4", "F", 5, 3],
        ["It was opened again.", "F", 8],
      ],
      72,
      y,
    );

  test.each([
    ["starts with a raised mark", BODY + raised(600), "4It was opened again."],
    [
      "starts with a mark that the text has",
      called + small(["4. It was opened again."], 72, 600),
      "4. It was opened again.",
    ],
    [
      "stands under a short rule",
      BODY + rule(72, 150, 590) + small(["It was opened again."], 72, 600),
      "It was opened again.",
    ],
    ["may stand above other text, if it is called", called + raised(300) + prose(400), "4It was opened again."],
  ])("%s", async (_name, content, text) => {
    expect(await rolesOf(content)).toEqual([`p.footnote ${text}`]);
  });

  test.each([
    ["a reference in small print", BODY + small(["4. Mills of the north."], 72, 600)],
    ["small print under a long rule", BODY + rule(72, 380, 590) + small(["It was opened again."], 72, 600)],
    ["small print inside the text", BODY + rule(72, 150, 290) + small(["It was opened again."], 72, 300) + prose(400)],
  ])("is not %s", async (_name, content) => {
    expect(await rolesOf(content)).toEqual([]);
  });

  test("of addresses is no numbered listing", async () => {
    const note = (mark, y) =>
      mixed(
        [
          [mark, "F", 5, 3],
          ["  ", "F", 8],
          ["http://example.org/", "C", 8],
        ],
        72,
        y,
      );
    expect(await rolesOf(BODY + note("1", 600) + note("2", 610))).toEqual([
      "p.footnote 1 http://example.org/",
      "p.footnote 2 http://example.org/",
    ]);
  });
});

describe("a caption", () => {
  test.each([
    [line("Figure 3. A saddle quern", 72, 230), "Figure 3. A saddle quern"],
    [line("TABLE IV Yields", 72, 230), "TABLE IV Yields"],
    [line("Abb. 2-1: Eine Handm\xfchle", 72, 230), "Abb. 2-1: Eine Handmühle"],
    [line("TABLE. Yields", 72, 230), "TABLE. Yields"],
    [line("Table 1", 72, 230, "B") + line("Yields by year", 72, 244), "Table 1 Yields by year"],
    [line("Listing 2: Grinding", 72, 230) + line("grind(rye);", 72, 250, "C"), "Listing 2: Grinding"],
  ])("%#", async (content, text) => {
    expect(await rolesOf(BODY + content)).toEqual([`p.caption ${text}`]);
  });

  test.each([
    "Figure 3 shows a quern.",
    "table 3. It is old.",
    "Figure 3. A quern . . . . . . . 12",
    "Example 2. Let x be rye.",
  ])("is not: %s", async (text) => {
    expect(await rolesOf(BODY + line(text, 72, 230))).toEqual([]);
  });
});

describe("a figure", () => {
  const curve = (x, y) => `${x} ${792 - y} m ${x + 20} ${850 - y} ${x + 40} ${800 - y} ${x + 45} ${842 - y} c S\n`;
  const curves = [100, 140, 180, 220].map((x) => curve(x, 330)).join("");
  const axes = "95 452 m 95 522 l S 95 452 m 280 452 l S 110 452 20 40 re f 150 452 20 60 re f\n";
  const labels = small(["Rye"], 120, 300) + small(["Year"], 170, 350);

  test("keeps its labels, turned ones too, out of the prose, and its source is a note", async () => {
    const content =
      BODY +
      curves +
      small(["Rye"], 120, 300) +
      small(["Year"], 170, 340) +
      turned("Sacks", 90, 320, 8) +
      line("Source: the mill's books.", 72, 380);
    expect((await blocksOf(content)).slice(2)).toEqual([
      "div.figure",
      "p Rye",
      "p Year",
      "p Sacks",
      "p.footnote Source: the mill's books.",
    ]);
  });

  test("of straight lines needs a caption or an axis", async () => {
    const ticks = ["0", "10", "20", "30"].map((text, at) => small([text], 80, 340 - 20 * at)).join("");
    expect(await rolesOf(BODY + axes + labels)).toEqual([]);
    expect(await rolesOf(BODY + axes + labels + ticks)).toEqual(["div.figure"]);
    expect(await rolesOf(BODY + axes + labels + line("Figure 1. Yields", 72, 375))).toEqual([
      "div.figure",
      "p.caption Figure 1. Yields",
    ]);
  });

  test("takes in neither the last line of the text above it, nor a heading below, nor prose on an ornament", async () => {
    const above = lines([...TEXT.slice(0, 3), "or so."], 72, 238);
    expect(
      await blocksOf(above + curves + small(["Rye"], 120, 300) + line("Ovens", 100, 343, "B") + prose(360)),
    ).toEqual([`p ${TEXT.slice(0, 3).join(" ")} or so.`, ...["div.figure", "p Rye", "h1 Ovens", "p …"]]);
    expect(
      await rolesOf(BODY + curves + lines(["Turn the stone with care", "and it lasts a life."], 110, 300)),
    ).toEqual([]);
  });
});

describe("a formula", () => {
  const fraction =
    mixed(
      [
        ["y ", "I"],
        ["= ", "M"],
      ],
      180,
      230,
    ) +
    line("a", 202, 223, "I") +
    line("b", 202, 238, "I") +
    mixed([["+ p", "M"]], 212, 230);

  test("is one block, read as it was drawn, with its number", async () => {
    expect(await rolesOf(BODY + fraction + line("(3)", 360, 230) + prose(265))).toEqual(["p.formula y = a b + π (3)"]);
  });

  test("that is drawn font by font is read from the left", async () => {
    expect(
      await rolesOf(BODY + line("16", 208, 230) + line("y", 180, 230, "I") + line("=", 192, 230, "M") + prose(265)),
    ).toEqual(["p.formula y = 16"]);
  });

  test("at the end of a paragraph stays in it", async () => {
    const content =
      lines(TEXT.slice(0, 3)) +
      mixed(
        [
          ["y ", "I"],
          ["= p", "M"],
        ],
        72,
        136,
      ) +
      prose(170);
    expect(await blocksOf(content)).toEqual([`p ${TEXT.slice(0, 3).join(" ")} y = π`, "p …"]);
  });

  test("with a superscript over a subscript breaks no paragraph", async () => {
    const stacked =
      mixed([["the sum w"], ["(", "T", 7, 4], ["i", "I", 7, 4], [")", "T", 7, 4]], 72, 136) +
      line("s", 116.5, 138.5, "I", 7) +
      line("is small.", 126, 136);
    expect(await blocksOf(lines(TEXT.slice(0, 3)) + stacked)).toEqual([
      `p ${TEXT.slice(0, 3).join(" ")} the sum w(i)s is small.`,
    ]);
  });
});

test("text outside the page is left out unless it is asked for, but a line that runs off it is whole", async () => {
  const content =
    BODY +
    line("The facing page", 700, 300) +
    mixed([["A long line that runs "], ["off", "B"], [" the page."]], 530, 400);
  const text = await markdown(content);
  expect(text).toContain("runs **off** the page.");
  expect(text).not.toContain("facing");
  expect(await markdown(content, { pdf: { offPageText: true } })).toContain("The facing page");
});
