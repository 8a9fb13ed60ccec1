// Paragraphs, lists and listings: where they start, the order of reading, and how they go on over columns and pages.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { line, lines, Pdf } from "./build-pdf.js";
import { blocksOf, markdown, mixed, pdfOf, prose, rule, small, TEXT } from "./page-setting.js";
import { textOf } from "./reading.js";

const [FIRST, SECOND, THIRD, LAST] = TEXT;
/** As long as the others, and the end of a sentence. */
const FULL_STOP = "that grain goes in at a hole in the middle and comes out as meal.";
const CAPITAL = "Millers of the valley turned the upper stone with a wooden handle";
const NARROW = [
  "A quern is a pair of stones for grinding grain",
  "by hand, of which the lower one lies still and",
  "the upper one is turned with a handle, so that",
];
const NARROW_END = [
  "grain goes in at a hole in the middle, comes",
  "out as flour all around the rim, and then falls",
  "onto a cloth.",
];
/** The first word of each block. */
const startsOf = async (pages) => (await blocksOf(pages)).map((block) => block.split(" ").slice(0, 2).join(" "));

describe("a paragraph starts", () => {
  test.each([
    ["after more space", lines([FIRST, SECOND, FULL_STOP]) + lines([CAPITAL, LAST], 72, 142), ["A", "Millers"]],
    ["after a short line", lines([...TEXT, CAPITAL, LAST]), ["…", "Millers"]],
    [
      "at an indent",
      lines([FIRST, SECOND, FULL_STOP]) + line(CAPITAL, 84, 136) + line(LAST, 72, 148),
      ["A", "Millers"],
    ],
    [
      "at an indent after one full line",
      line(FULL_STOP) + line(CAPITAL, 84, 112) + line(LAST, 72, 124),
      ["that", "Millers"],
    ],
    [
      "where the size changes",
      lines([FIRST, SECOND, FULL_STOP]) + small([CAPITAL, LAST], 72, 135, 9),
      ["A", "Millers"],
    ],
    ["at the number of a clause", lines([FIRST, FULL_STOP, `4.2 ${CAPITAL}`, LAST]), ["A", "4.2"]],
    [
      "at bold words after a sentence",
      lines([FIRST, FULL_STOP]) + mixed([["ACTION:", "B"], [SECOND.slice(8)]], 72, 124),
      ["A", "ACTION:e"],
    ],
    ["after an entry with a leader", lines([`rye ${". ".repeat(50)}3`, `spelt ${". ".repeat(48)}4`]), ["rye", "spelt"]],
    ["after a label with its value", line("rye") + line("12 sacks", 330) + line(SECOND, 72, 112), ["rye", "lower"]],
    [
      "at each of many sentences of one line",
      lines([FULL_STOP, `${CAPITAL}.`, `${CAPITAL}.`]),
      ["that", "Millers", "Millers"],
    ],
    ["at each term of a list in small letters", lines(["rye and oats", "winter wheat", FIRST]), ["rye", "winter", "A"]],
    [
      "at each line of an address",
      lines(["The Upper Mill of the Northern Vale", "Mill Lane 4", "Northvale"]),
      ["The", "Mill", "Northvale"],
    ],
  ])("%s", async (_name, content, starts) => {
    expect(await startsOf(content)).toEqual(starts.map((start) => `p ${start}`));
  });

  test.each([
    ["a sentence that follows a full line", lines([FIRST, FULL_STOP, CAPITAL, LAST])],
    [
      "a number after a word that ends no sentence",
      lines([FIRST, "which was turned by hand for many years until the", "1890 flood closed the mill."]),
    ],
    [
      "a number in brackets inside a sentence",
      lines([FIRST, "(1) lies still while the upper one is turned with a wooden handle, so", LAST]),
    ],
    ["a line that a tall formula pushes down", lines([FIRST, SECOND]) + lines([THIRD, LAST], 72, 128)],
    [
      "lines that are short beside a picture",
      lines([FIRST, SECOND, "that grain goes in at a hole in the middle and", "comes out."]),
    ],
    ["a line that is all a path", line(FIRST) + line("/Mill/Stones/Upper.", 72, 112, "C")],
    ["a line in bold in mid-sentence", line(FIRST) + line("Upper Stone Is Turned.", 72, 112, "B")],
    ["centred lines", line(CAPITAL, 100) + line("Until The Great Flood Of The Year Closed The Old Mill", 127.5, 112)],
  ])("not at %s", async (_name, content) => {
    expect(await startsOf(content)).toHaveLength(1);
  });
});

describe("a line break", () => {
  test.each([
    ["after a dash", "pages 406\x96", "415 of it.", "406–415"],
    ["after a dash that stands apart", "the mill \x96", "or quern.", "mill – or"],
    ["before the second of two prefixes", "the pre-", "and post-war years.", "pre- and post"],
    ["in an address", "https://example.org/", "mills/hand.html", "org/mills"],
  ])("%s", async (_name, end, start, joined) => {
    expect((await blocksOf(lines([FIRST, `${SECOND.slice(0, -end.length)} ${end}`, start]))).join("|")).toContain(
      joined,
    );
  });

  test("in ragged text keeps its hyphen, unless the page breaks other words too", async () => {
    const ragged = (end) =>
      lines([
        FIRST,
        "lower one lies still while the upper one is sus-",
        `pended on a pin, so that the grain goes in at the hole and comes ${end}`,
        "tween them.",
      ]);
    expect(await markdown(ragged("out"))).toContain("sus-pended");
    expect(await markdown(ragged("be-"))).toContain("suspended");
  });
});

describe("a paragraph goes on", () => {
  const note = mixed(
    [
      ["4", "F", 5, 3],
      ["It was opened again.", "F", 8],
    ],
    72,
    600,
  );
  const whole = [...NARROW, ...NARROW_END].join(" ");

  test("in the next column, past a footnote", async () => {
    expect(await blocksOf(lines(NARROW) + note + lines(NARROW_END, 320))).toEqual([
      `p ${whole}`,
      "p.footnote 4It was opened again.",
    ]);
  });

  test("past a caption", async () => {
    expect(
      await startsOf(lines(TEXT.slice(0, 2)) + line("Figure 1. A quern", 72, 200) + lines(TEXT.slice(2), 72, 240)),
    ).toEqual(["p …", "p.caption Figure"]);
  });

  test("on the next page in Markdown, with its word whole, and stays on its pages in text", async () => {
    const pages = [
      lines([FIRST, `${SECOND.slice(0, -4)} grind-`]) + note + line("1", 300, 750),
      lines(["ing the grain.", ""]) + line("2", 300, 750),
    ];
    expect(await markdown(pages)).toMatch(/handle grinding the grain\.\n\n<sup>4<\/sup>It was opened again\.$/);
    expect(await textOf(pdfOf(pages).bytes())).toMatch(/grind-\n.*again\.\n1\n+ing the grain/);
  });

  test("with a name, after a full line", async () => {
    expect(await markdown([lines([FIRST, THIRD]), lines([CAPITAL, LAST])])).toContain("flour Millers");
  });

  test.each([
    ["after the end of its sentence", [FIRST, FULL_STOP], lines([CAPITAL, LAST])],
    ["after a short line", [FIRST, "and so on"], lines([SECOND, LAST])],
    ["with an indented line", [FIRST, THIRD], line(CAPITAL, 84) + line(LAST, 72, 112)],
    ["with an item", [FIRST, THIRD], line(`\x95 ${SECOND}`)],
    ["in other type", [FIRST, SECOND], lines([THIRD, LAST]).replaceAll("10 Tf", "12 Tf")],
    ["past a heading", [FIRST, SECOND], line("Ovens", 72, 100, "B", 14) + lines([THIRD, LAST], 72, 120)],
  ])("not %s", async (_name, first, next) => {
    expect((await markdown([lines(first), next])).split("\n\n")[0]).toBe(first.join(" "));
  });

  test("not over pages that were left out", async () => {
    const text = await markdown([lines(TEXT.slice(0, 2)), prose(100), lines(TEXT.slice(2))], {
      pdf: { pages: [1, 3] },
    });
    expect(text.split("\n\n")).toHaveLength(2);
  });
});

describe("a table goes on on the next page", () => {
  const table = (rows, y, columns = [72, 200, 300]) =>
    rows
      .map((row, at) =>
        row.map((text, column) => line(text, columns[column], y + 16 * at, /^[A-Z]/.test(row[1]) ? "B" : "F")).join(""),
      )
      .join("");
  const HEAD = ["Grain", "Sacks", "Price"];
  const rows = (from) =>
    [0, 1, 2].map((at) => [["Rye", "Oats", "Spelt"][at], `${from + 7 * at * at}`, `${from + at}.50`]);
  const first = (y = 640) => prose(100) + table([HEAD, ...rows(10)], y);
  const countOf = async (pages) => (await markdown(pages)).match(/^\| ---/gm).length;

  test.each([
    ["with its header again", table([HEAD, ...rows(40)], 100)],
    ["without it", table(rows(40), 100)],
    ["under a line that says so", line("Table 1 (continued)", 72, 100) + table([HEAD, ...rows(40)], 130)],
  ])("%s", async (_name, next) => {
    const text = await markdown([first(), next]);
    expect(text.match(/^\|.*/gm)).toHaveLength(8);
    expect(text).toContain("| Spelt | 38 | 12.50 |\n| Rye | 40 | 40.50 |");
  });

  test.each([
    ["with another header", first(), table([["Mill", "Stones", "Rent"], ...rows(40)], 100)],
    [
      "with other columns",
      first(),
      table(
        rows(40).map((row) => [...row, "7"]),
        100,
        [72, 200, 250, 300],
      ),
    ],
    ["of another width", first(), table(rows(40), 100, [72, 300, 500])],
    ["under a caption of its own", first(), line("Table 2. Later yields", 72, 100) + table(rows(40), 130)],
    ["when it ended high on its page", first(200), table(rows(40), 100)],
  ])("not %s", async (_name, before, next) => {
    expect(await countOf([before, next])).toBe(2);
  });
});

describe("a list", () => {
  const item = (marker, text, x, y) => line(marker, x, y) + line(text, x + 18, y);

  test("nests by its indents, and holds the paragraphs that are indented under its items", async () => {
    const content =
      item("1.", "Pour", 72, 100) +
      item("a.", "Slowly", 90, 114) +
      item("2.", "Turn", 72, 128) +
      line("Keep the pace.", 90, 146) +
      prose(170);
    expect(await markdown(content)).toBe("1. Pour\n   - a. Slowly\n2. Turn\n\n   Keep the pace.\n\n…");
  });

  test.each([
    ["a dash", "\x96 Rye", "\x96 Oats"],
    ["an initial", "A. Miller", "B. Baker"],
  ])("needs a second item where its marker may be %s", async (_name, one, other) => {
    expect(await startsOf(line(one))).toEqual([expect.stringMatching(/^p /)]);
    expect((await startsOf(lines([one, other]))).map((block) => block.slice(0, 2))).toEqual(["li", "li"]);
  });

  test("has bullets that are drawn, or are any sign of another font", async () => {
    const dotted = [100, 114].map((y) => `72 ${793.5 - y} 3 3 re f ${line("grind()", 82, y, "C")}`).join("");
    expect(await markdown(dotted)).toBe("- grind()\n- grind()");
    expect(await markdown([100, 114].map((y) => line("\xa6", 72, y, "T") + line("Rye", 84, y)).join(""))).toBe(
      "- Rye\n- Rye",
    );
  });

  test("keeps a line that only starts like an item in the item before", async () => {
    expect(await startsOf(item("\x95", FIRST, 72, 100) + line("B. It lies still.", 90, 112))).toEqual(["li A"]);
  });

  test("goes on in the next column, and on the next page, in the middle of an item too", async () => {
    const long = (marker, x, y, texts) => line(marker, x, y) + lines(texts, x + 18, y);
    const columns = long("1.", 72, 100, [...NARROW, "it grinds."]) + long("2.", 320, 100, NARROW);
    const next = lines(NARROW_END, 90) + item("\x95", "Rye", 90, 140) + item("3.", "Bake", 72, 154);
    expect((await markdown([columns, next])).split("\n")).toEqual([
      `1. ${NARROW.join(" ")} it grinds.`,
      `2. ${[...NARROW, ...NARROW_END].join(" ")}`,
      "   - Rye",
      "3. Bake",
    ]);
  });
});

describe("a listing", () => {
  const CODE = ["if (dry) {", "  stop();", "}"];

  test("stands apart from its line numbers, which are kept", async () => {
    const numbered = CODE.map(
      (text, at) => line(`${at + 1}`, 60, 170 + 12 * at, "F", 6) + line(text, 72, 170 + 12 * at, "C"),
    ).join("");
    expect(await blocksOf(prose(100) + numbered)).toEqual(["p …", `pre ${CODE.join("\n")}`, "p.margin-note 1 2 3"]);
  });

  test("holds a line with a comment in another font, and goes on on the next page", async () => {
    const commented =
      line(CODE[0], 72, 170, "C") +
      mixed(
        [
          ["stop(mill);", "C"],
          [" // at once", "I"],
        ],
        72,
        182,
      ) +
      line("}", 72, 194, "C");
    expect(await markdown([prose(100) + commented, line("done();", 72, 100, "C")])).toBe(
      "…\n\n```\nif (dry) {\nstop(mill); // at once\n}\ndone();\n```",
    );
  });

  test("is neither typewritten prose nor a mail address", async () => {
    expect(await blocksOf(lines(TEXT, 72, 100, "C") + lines(TEXT, 72, 160, "C"))).toEqual(["p …", "p …"]);
    expect(await blocksOf(prose(100) + line("mill@example.org", 150, 170, "C"))).toEqual(["p …", "p mill@example.org"]);
  });
});

describe("the order of reading", () => {
  const column = (x, y, last = NARROW_END) => lines([...NARROW, ...NARROW, ...last], x, y);

  test("puts headings of a side column before their text, and its notes after", async () => {
    const side = lines(["Hand", "Mills"], 40, 100, "B") + small(["See page 4."], 40, 130) + line("Ovens", 40, 170, "B");
    expect(await blocksOf(side + prose(100, 150) + prose(170, 150))).toEqual([
      "h1 Hand Mills",
      "p …",
      "p.margin-note See page 4.",
      "h1 Ovens",
      "p …",
    ]);
  });

  test("takes a note that is drawn in the middle of a sentence out of it", async () => {
    const content = lines(TEXT.slice(0, 2), 150) + small(["Old word"], 72, 124) + lines(TEXT.slice(2), 150, 124);
    expect(await blocksOf(content)).toEqual(["p …", "p.margin-note Old word"]);
  });

  test("keeps a masthead above a rule out of the columns", async () => {
    const masthead = line("Mill news", 72, 150) + line("Spring issue", 320, 150) + rule(72, 540, 160);
    const blocks = await startsOf(
      masthead.replace(line("Spring issue", 320, 150), "") +
        column(72, 175, NARROW) +
        line("Spring issue", 320, 150) +
        column(320, 175),
    );
    expect(blocks.filter((block) => block !== "p A")).toEqual(["p Mill"]);
    expect(blocks[0]).toBe("p Mill");
  });

  test("reads two panels one after the other, though they are drawn across", async () => {
    const rows = [0, 1, 2].map(
      (at) =>
        line(`\x95 Rye is ground in the upper mill ${at}`, 72, 100 + 15 * at) +
        line(`\x95 Oats are rolled in the lower mill ${at}`, 320, 106 + 19 * at),
    );
    expect((await startsOf(rows.join(""))).join()).toBe("li Rye,li Rye,li Rye,li Oats,li Oats,li Oats");
  });

  test("keeps the words of a justified line together", async () => {
    // All these letters have the width of a digit.
    const spread = ["hand", "bound", "pond"].map((word, at) => line(word, [72, 113.7, 160.96][at], 112)).join("");
    expect(await blocksOf(line("handheadedpondhedged") + spread + line("dough.", 72, 124))).toEqual([
      "p handheadedpondhedged hand bound pond dough.",
    ]);
  });
});

test("layout neither loses nor repeats a letter, wherever the text stands", async () => {
  const texts = fc.constantFrom(...TEXT, "\x95 Rye", "2. Oats", "17", "Figure 1. Yields", "Mills", "12.50", "y = 2");
  const placed = fc.tuple(
    texts,
    fc.constantFrom(40, 72, 90, 200, 400),
    fc.constantFrom("F", "F", "B", "C"),
    fc.constantFrom(7, 10, 10, 14),
    fc.constantFrom(0, 12, 12, 30, 120),
  );
  const page = fc.array(placed, { maxLength: 14 });
  const letters = (text) => [...text.replace(/[^a-z\d]/gi, "")].sort().join("");
  await fc.assert(
    fc.asyncProperty(fc.array(page, { minLength: 1, maxLength: 3 }), async (pages) => {
      const contents = pages.map((items) => {
        let y = 30;
        return items.map(([text, x, font, size, step], at) => {
          y += step;
          return line(text, x + (step ? 0 : 700 * at), y + (step ? 0 : at / 7), font, size);
        });
      });
      const bytes = pdfOf(contents.map((parts) => parts.join(""))).bytes();
      const text = await textOf(bytes, { pdf: { offPageText: true } });
      expect(letters(text)).toBe(
        letters(
          pages
            .flat()
            .map(([own]) => own)
            .join(""),
        ),
      );
    }),
    { seed: 15, numRuns: 300 },
  );
});

test.each([
  ["marks the ends of its words", " ", "가나 가나가나"],
  ["does not", "", "가나 가나 가나"],
])("Korean lines are joined as the file %s", async (_name, space, joined) => {
  const pdf = new Pdf();
  const map = pdf.stream("beginbfchar <61> <AC00> <62> <B098> <20> <0020> endbfchar");
  const fonts = `/G << /Subtype /Type1 /BaseFont /Batang /FirstChar 97 /Widths [1000 1000] /ToUnicode ${map} >>`;
  const full = "ab".repeat(10);
  const text = await textOf(
    pdf.page(lines([`${full} ab${space}`, `${full} ab`, "ab"], 72, 100, "G"), { fonts }).bytes(),
  );
  expect(text.endsWith(joined)).toBe(true);
  expect(text.split(" ")).toHaveLength(space ? 4 : 5);
});

test("the fields of a form are rows, and no header", async () => {
  const fields = [
    ["Name:", "Miller"],
    ["Town:", "Northby"],
    ["Sacks:", "40"],
    ["Returned:", "3"],
  ];
  const text = await markdown(
    fields.map(([label, value], at) => line(label, 72, 100 + 16 * at) + line(value, 200, 100 + 16 * at)).join(""),
  );
  expect(text).toMatch(/Name:\W+Miller\W+Town:\W+Northby/);
});
