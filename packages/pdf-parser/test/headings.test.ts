// Which paragraphs are headings, and their levels.
import { describe, expect, test } from "vitest";
import { line, lines, Pdf } from "./build-pdf.js";
import { blocksOf, colored, headingsOf, mixed, pdfOf, prose, rule, small, TEXT } from "./page-setting.js";

/** `content` is at 190, between two paragraphs. */
const between = (content, next = 208) => prose(130) + content + prose(next);
/** A heading for each `[text, font, size]`, and a paragraph under it. */
const sections = (...headings) =>
  prose(100) +
  headings
    .map(([text, font = "B", size = 10], at) => line(text, 72, 170 + 85 * at, font, size) + prose(188 + 85 * at))
    .join("");

describe("a heading", () => {
  test.each([
    ["large", line("Hand mills", 72, 190, "F", 14), "Hand mills"],
    ["bold", line("Hand mills", 72, 190, "B"), "Hand mills"],
    ["in italics", line("Hand mills", 72, 192, "I"), "Hand mills"],
    ["in another font", line("Hand mills", 72, 192, "T"), "Hand mills"],
    ["in colour", colored(line("Hand mills", 72, 192)), "Hand mills"],
    ["underlined", line("Hand mills", 72, 192) + rule(72, 118, 193.5), "Hand mills"],
    ["in capitals, centred", line("HAND MILLS", 190, 187), "HAND MILLS"],
    ["in smaller capitals", line("HAND MILLS", 72, 190, "B", 8.5), "HAND MILLS"],
    ["plain, with the number of a subsection", line("2.1 Hand mills", 72, 190), "2.1 Hand mills"],
    ["numbered, with a stop", line("2.1. Hand mills.", 72, 190, "B"), "2.1. Hand mills."],
    ["lettered like an item", line("(a) Hand mills", 72, 190, "B"), "(a) Hand mills"],
    [
      "with a tab after its number",
      line("2.1", 72, 190, "B") + line("Mills of 1890", 130, 190, "B"),
      "2.1 Mills of 1890",
    ],
    [
      "with a word in another font",
      mixed(
        [
          ["Using the ", "B"],
          ["grind_all", "C"],
          [" call", "B"],
        ],
        72,
        190,
      ),
      "Using the grind_all call",
    ],
    ["that is a command", line("grind", 72, 190, "B"), "grind"],
    ["in capitals with a colon", line("BACKGROUND:", 72, 190, "B"), "BACKGROUND:"],
    ["that ends in an abbreviation", line("Mills, ovens etc.", 72, 190, "B"), "Mills, ovens etc."],
    [
      "of two centred lines",
      line("Hand mills of the North", 150, 184, "B") + line("Their Making", 173.5, 196, "B"),
      "Hand mills of the North Their Making",
    ],
    [
      "whose second line hangs",
      line("2.1 Hand Mills", 72, 184, "B") + line("Their Making", 89, 196, "B"),
      "2.1 Hand Mills Their Making",
    ],
  ])("may be %s", async (_name, content, text) => {
    expect((await headingsOf(between(content))).map((heading) => heading.slice(3))).toEqual([text]);
  });

  test.each([
    ["a bold sentence", line("Never turn the stone dry.", 72, 190, "B")],
    [
      "a long sentence in large type",
      line("Never turn the upper stone when there is no grain under it.", 72, 190, "F", 14),
    ],
    ["a large figure", line("$4,737 million", 72, 190, "B", 20)],
    ["a year", line("1890", 72, 190, "B", 20)],
    ["an address", line("Write to mill@example.org", 72, 190, "B", 14)],
    ["a remark in brackets", line("(in thousands)", 72, 190, "B", 14)],
    ["a caption", line("Figure 2. Hand mills", 72, 190, "B")],
    ["a label", line("You will need:", 72, 190, "B")],
    ["a warning", line("Mind your fingers!", 72, 190, "B")],
    ["a bold item", line("\x95 Hand mills", 72, 190, "B")],
    ["an entry of the contents", line("Hand mills . . . . . . . . . . 12", 72, 190, "B", 12)],
    ["an entry without a leader", line("Hand mills", 72, 190, "B", 12) + line("12", 350, 190, "B", 12)],
    ["bold words before plain ones", mixed([["Saddle and rotary querns", "B"], [" and so"]], 72, 190)],
    ["bold words in mid-sentence", line("turned by hand", 72, 190, "B")],
    ["small print in bold", line("Hand mills", 72, 190, "B", 7)],
    ["a plain short line", line("Hand mills", 72, 190)],
    ["italics that are nearer to the text above", line("An old miller", 72, 184, "I")],
    ["a signature", line("An old miller", 300, 192, "I")],
    ["a line of code", line("grind all", 72, 190, "C", 12)],
    [
      "a formula",
      mixed(
        [
          ["l", "M", 14],
          ["g", "I", 14],
          [" = ", "M", 14],
          ["xy", "I", 14],
        ],
        72,
        190,
      ),
    ],
  ])("is not %s", async (_name, content) => {
    expect(await headingsOf(between(content))).toEqual([]);
  });

  test("is not a bold address, though the last of such lines may head the text", async () => {
    const address = lines(["Upper Mill", "Mill Lane", "Northvale"], 72, 190, "B");
    expect(await headingsOf(between(address, 226))).toEqual([]);
    expect(await headingsOf(between(address + line("Hand mills", 72, 240, "B"), 256))).toEqual(["h1 Hand mills"]);
  });

  test("is not a sentence among much small print", async () => {
    const print = small(Array(12).fill(TEXT.slice(0, 3)).flat(), 72, 300, 7);
    expect(await headingsOf(line("What the millers said", 72, 100) + prose(118) + print)).toEqual([]);
  });

  test("that is set like an earlier one needs no text under it", async () => {
    const late = line("Water mills", 72, 280, "I");
    expect(await headingsOf(between(line("Hand mills", 72, 192, "I")) + late)).toEqual([
      "h1 Hand mills",
      "h1 Water mills",
    ]);
    expect(await headingsOf(prose(208) + late)).toEqual([]);
  });

  test.each([["Chapter 3"], ["3"]])("takes in its label %s", async (label) => {
    const content = line(label, 72, 130, "B", 16) + line("Hand mills", 72, 170, "B", 20) + prose(200);
    expect(await blocksOf(content)).toEqual([`h1 ${label} Hand mills`, "p …"]);
  });

  test("is not an author, an institute or a date under the title", async () => {
    const title = line("Hand mills of the northern valleys", 100, 100, "B", 16);
    const front = line("First Author", 195, 130, "F", 12) + line("Second, Third, Fourth", 72, 160, "F", 12);
    expect(await headingsOf(title + front + line("Abstract", 203, 190, "B", 12) + prose(208))).toEqual([
      "h1 Hand mills of the northern valleys",
      "h2 Abstract",
    ]);
    expect(await headingsOf([title + line("Spring edition", 100, 300, "B", 13), prose(100)])).toHaveLength(1);
  });

  test("is not a title that the next page repeats", async () => {
    const slide = (y) => line("Hand mills", 72, 200, "B", 24) + prose(y);
    expect(await blocksOf([slide(240), slide(260)])).toEqual(["h1 Hand mills", "p …", "p.header Hand mills", "p …"]);
  });
});

describe("levels", () => {
  const levelsOf = async (pages) => (await headingsOf(pages)).map((heading) => Number(heading[1]));

  test.each([
    ["follow sizes", [["Mills", "B", 16], ["Hand", "B", 13], ["Saddle"], ["Water", "B", 13]], [1, 2, 3, 2]],
    ["follow numbers in one type", [["3.4.2 Rye"], ["3.5 Wheat"], ["3.5.1 Spelt"], ["4 Ovens"]], [3, 2, 3, 1]],
    [
      "put capitals above bold, and bold above italics",
      [["GRINDING"], ["Stones"], ["Granite", "I"], ["BAKING"]],
      [1, 2, 3, 1],
    ],
    [
      "put a new kind of number lower",
      [["I. Mills"], ["A. Hand"], ["(1) Saddle"], ["B. Water"], ["II. Ovens"]],
      [1, 2, 3, 2, 1],
    ],
    [
      "put a part above a chapter",
      [["Chapter 1 Rye"], ["Part II Ovens"], ["Chapter 2 Clay"], ["2.1 Shape"]],
      [1, 1, 2, 3],
    ],
    [
      "put words under a subsection, but not the references",
      [["1.1 Mills"], ["Stones"], ["1.2 Ovens"], ["References"]],
      [2, 3, 2, 2],
    ],
    [
      "keep numbered steps inside their section",
      [["2.1 Mills", "B", 13], ["1. Pour"], ["2.2 Ovens", "B", 13]],
      [2, 3, 2],
    ],
    [
      "keep a series on one level",
      [
        ["1 Mills", "B", 12],
        ["Plates", "B", 16],
        ["2 Ovens", "B", 12],
      ],
      [1, 1, 1],
    ],
    ["start lower in the middle of a chapter", [["Saddle"], ["Mills", "B", 14], ["Ovens", "B", 14]], [2, 1, 1]],
  ])("%s", async (_name, headings, levels) => {
    expect(await levelsOf(sections(...headings))).toEqual(levels);
  });

  test("tell two headings in one type apart by their colours, or by one standing right under the other", async () => {
    const pair = (first, y) => first + line("Hand mills", 72, y + 20, "B") + prose(y + 38);
    const blue = (y) => pair(colored(line("Mills", 72, y, "B")), y);
    expect(await levelsOf(prose(100) + blue(170) + blue(280))).toEqual([1, 2, 1, 2]);
    expect(await levelsOf(prose(100) + pair(line("Mills", 72, 170, "B"), 170))).toEqual([1, 2]);
  });

  function withBookmarks(content, [outer, inner]) {
    const pdf = new Pdf();
    const child = pdf.add(`<< /Title (${inner}) >>`);
    pdf.catalog = `/Outlines << /First ${pdf.add(`<< /Title (${outer}) /First ${child} >>`)} >>`;
    return pdfOf(content, pdf).bytes();
  }

  test("are those of the bookmarks, which may lack the numbers and differ in case", async () => {
    const content = sections(["A. Mills"], ["B. Hand mills"]);
    expect(await levelsOf(content)).toEqual([1, 1]);
    expect(await levelsOf(withBookmarks(content, ["MILLS", "Hand-mills"]))).toEqual([1, 2]);
  });

  test("a bookmark makes a heading of what stands out, but not of plain text", async () => {
    const content = sections(["Mills"], ["What is needed:"], ["Ovens", "F"]);
    expect(await headingsOf(content)).toEqual(["h1 Mills"]);
    expect(await headingsOf(withBookmarks(content, ["Mills", "What is needed"]))).toEqual([
      "h1 Mills",
      "h2 What is needed:",
    ]);
    expect(await headingsOf(withBookmarks(content, ["Mills", "Ovens"]))).toEqual(["h1 Mills"]);
  });
});
