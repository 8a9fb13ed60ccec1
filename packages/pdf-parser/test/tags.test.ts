// Tags are evidence: layout follows them where the page agrees, and looks at the page where they say too little.
import { describe, expect, test } from "vitest";
import { line, lines, Pdf } from "./build-pdf.js";
import { blocksOf, markdown, mixed, prose, small, TEXT } from "./page-setting.js";

/** An element is `[type, ...kids]`, and a string among its kids is content. It is drawn in the order of the tree. */
function tagged(...elements) {
  const pdf = new Pdf();
  const untagged = elements.filter((each) => typeof each === "string").join("");
  const pieces = [];
  const page = "PAGE";
  const add = (kid) => {
    if (typeof kid === "string") return pieces.push(`/P << /MCID ${pieces.length} >> BDC ${kid} EMC\n`) - 1;
    const [type, ...kids] = kid;
    return pdf.add(`<< /S /${type} /Pg ${page} /K [${kids.map(add).join(" ")}] >>`);
  };
  const kids = elements.filter(Array.isArray).map(add);
  pdf.catalog = `/StructTreeRoot ${pdf.add(`<< /K [${kids.join(" ")}] >>`)}`;
  pdf.page(untagged + pieces.join(""));
  pdf.objects = pdf.objects.map((body) => body.replace(`/Pg ${page}`, `/Pg ${pdf.pages[0]}`));
  return pdf.bytes();
}

const cell = (text, x, y) => (text ? ["TD", line(text, x, y)] : ["TD"]);
const row = (y, ...cells) => ["TR", ...cells.map(([text, x]) => cell(text, x, y))];
const HEAD = row(100, ["Grain", 72], ["This week", 200], ["Last week", 300]);
const RYE = row(116, ["Rye", 72], ["3.50", 200], ["3.10", 300]);

describe("a tagged table", () => {
  test.each([
    ["cells out of order", row(132, ["Oats", 72], ["2.10", 300], ["2.40", 200]), "| Oats | 2.40 | 2.10 |"],
    ["no tag for an empty cell", row(132, ["Oats", 72], ["2.10", 300]), "| Oats |  | 2.10 |"],
    ["an empty cell in the wrong place", row(132, ["Oats", 72], ["2.10", 300], [""]), "| Oats |  | 2.10 |"],
  ])("with %s has them where the page shows them", async (_name, last, expected) => {
    expect(
      (await markdown(tagged(["Table", HEAD, RYE, row(148, ["Bran", 72], ["1", 200], ["2", 300]), last])))
        .split("\n")
        .slice(3),
    ).toEqual([expected, "| Bran | 1 | 2 |"]);
  });

  test("gives up a title that is tagged as its first row, and is no table if it is only a frame", async () => {
    expect(await markdown(tagged(["Table", row(70, ["Prices", 72]), HEAD, RYE]))).toMatch(/^Prices\n\n\| Grain/);
    expect(await markdown(tagged(["Table", ["TR", ["TD", prose(100)]], ["TR", ["TD", prose(160)]]]))).toBe("…\n\n…");
  });

  test("is found where its cells are tagged as paragraphs", async () => {
    const cells = [HEAD, RYE, row(132, ["Oats", 72], ["2.40", 200], ["2.10", 300])].flatMap(([, ...own]) =>
      own.map(([, content]) => ["P", content]),
    );
    expect(await markdown(tagged(...cells, ["P", prose(180)]))).toMatch(/\| Oats \| 2.40 \| 2.10 \|\n\n…$/);
  });
});

test("the tags give the order and the levels, unless an option ignores them", async () => {
  const file = tagged(["H3", line("Ovens", 72, 300)], ["P", prose(320)], ["P", line("First on the page.")]);
  expect(await blocksOf(file)).toEqual(["h3 Ovens", "p …", "p First on the page."]);
  expect(await blocksOf(file, { pdf: { ignoreTags: true } })).toEqual(["p First on the page.", "p Ovens", "p …"]);
});

test("where the tags mark only paragraphs, headings and lists are inferred", async () => {
  const rest = [
    ["P", line("Stones", 72, 160, "B")],
    ["P", prose(178)],
    ["P", lines(["\x95 Rye", "\x95 Oats"], 72, 240)],
  ];
  expect(await blocksOf(tagged(["P", prose(100)], ...rest))).toEqual(["p …", "h1 Stones", "p …", "li Rye", "li Oats"]);
  expect(await blocksOf(tagged(["H1", line("Mills", 72, 100, "B")], ...rest))).toContain("p Stones");
});

test("a paragraph in the style of a heading is none", async () => {
  expect(await blocksOf(tagged(["H2", prose(100)]))).toEqual(["p …"]);
});

test("a link, or a tag for each line, ends no paragraph", async () => {
  const linked = [
    ["P", line("See", 72)],
    ["Link", ["P", line("the list", 92.6)]],
    ["P", line("for more.", 124.5)],
  ];
  expect(await blocksOf(tagged(...linked))).toEqual(["p See the list for more."]);
  expect(await blocksOf(tagged(...TEXT.map((text, at) => ["P", line(text, 72, 100 + 12 * at)])))).toEqual(["p …"]);
});

test("a list nests as its tags do, with labels of any kind", async () => {
  const item = (label, text, y, ...more) => [
    "LI",
    ["Lbl", line(label, 72, y)],
    ["LBody", ["P", line(text, 110, y)], ...more],
  ];
  const list = [
    "L",
    item("A-1", "Pour", 100, ["L", item("\x95", "Slowly", 114)]),
    item("A-2", "Turn", 128),
    ["L", item("\x95", "Evenly", 142)],
  ];
  expect(await markdown(tagged(list))).toBe("- A-1 Pour\n  - Slowly\n- A-2 Turn\n  - Evenly");
});

test("roles come from the tags, a note follows the paragraph that calls it, and what they leave out is kept", async () => {
  const paragraph = [
    "P",
    lines(TEXT.slice(0, 2)),
    ["Note", small(["It is old."], 72, 300)],
    lines(TEXT.slice(2), 72, 124),
  ];
  const others = [
    ["Caption", line("A quern", 72, 200)],
    ["Figure", small(["Rim"], 72, 230)],
    ["Formula", line("y = 2", 72, 260)],
    ["Code", line("grind", 72, 280)],
  ];
  expect(await blocksOf(tagged(line("Mills", 72, 60), paragraph, ...others, mixed([["Left out."]], 72, 400)))).toEqual([
    ...["p.header Mills", "p …", "p.footnote It is old.", "p.caption A quern", "div.figure", "p Rim"],
    ...["p.formula y = 2", "pre grind", "p Left out."],
  ]);
  expect(await markdown(tagged(["BlockQuote", ["P", prose(100)]]))).toBe("> …");
});
