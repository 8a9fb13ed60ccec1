// The columns, rows and spans of a table's body.
import { expect, test } from "vitest";
import { line } from "./build-pdf.js";
import {
  AT,
  around,
  grid,
  levels,
  put,
  redrawn,
  rows,
  STOCK,
  STOCK_READ,
  tablesOn,
  uprights,
  widthOf,
} from "./build-tables.js";

const XS = [68, 168, 268, 368];
const tableOn = async (content) => {
  const tables = await tablesOn(content);
  expect(tables).toHaveLength(1);
  return tables[0];
};
/** The rows that are read under the header and the first row of STOCK. */
const under = async (texts, { way, drawing = "", places = AT, ...options } = {}) => {
  const content = rows([...STOCK.slice(0, 2), ...texts], places, options);
  return (await tableOn(drawing + (way ? redrawn(content, way) : content))).slice(2);
};

test.each(["cell by cell", "down"])(
  "accounts that are drawn %s: signs, brackets and centred years join their numbers",
  async (way) => {
    const row = (label, y, values, sign = "") =>
      put(label, 72, y) +
      values
        .map(
          (value, at) =>
            put(sign, 250 + 100 * at, y) +
            put(value, `${335 + 100 * at}>`, y) +
            put(value[0] === "(" ? ")" : "", 338 + 100 * at, y),
        )
        .join("");
    const content =
      put("*2023", 275, 100) +
      put("*2022", 375, 100) +
      row("Flour", 116, ["120", "95"], "$") +
      row("Bran", 132, ["(14", "9"]) +
      put("Costs:", 72, 164) +
      row("Grain", 180, ["70", "61"], "$");
    const byPlace = (a, b) =>
      Number(a.split(" ")[4] > 240) - Number(b.split(" ")[4] > 240) ||
      Number(b.includes("($)")) - Number(a.includes("($)"));
    expect(
      await tableOn(
        way === "down"
          ? content
              .split(/(?<=\n)/)
              .sort(byPlace)
              .join("")
          : content,
      ),
    ).toEqual(["# | #2023 | #2022", "Flour | $ 120 | $ 95", "Bran | (14) | 9", "Costs: | |", "Grain | $ 70 | $ 61"]);
  },
);

test("a sign of currency that is nearer to the amount before it goes with the one after", async () => {
  const row = (label, y) =>
    put(label, 72, y) + put("$", 200, y) + put("120", "250>", y) + put("$", 256, y) + put("95", "310>", y);
  expect(await tableOn(row("Rye", 100) + row("Oats", 116) + row("Bran", 132))).toEqual(
    ["Rye", "Oats", "Bran"].map((name) => `${name} | $ 120 | $ 95`),
  );
});

test("a ruled column with a gutter is two", async () => {
  expect(await tableOn(grid([68, 168, 368], around(4)) + rows(STOCK, AT))).toEqual(STOCK_READ);
  expect(await tableOn(grid([68, 268, 368], around(3)) + rows(STOCK.slice(1), AT))).toEqual(STOCK.slice(1));
  const words = ["*Grain | *Use | *Price", "Rye | Bread | 3.50", "Oats | Feed | 2.00"];
  expect(await tableOn(grid([68, 268, 368], around(3)) + rows(words, AT))).toEqual([
    "#Grain | #Use | #Price",
    ...words.slice(1),
  ]);
});

test("a remark or a bullet in a ruled cell makes no column", async () => {
  const shares = rows(
    ["*Grain | *Sacks and share", "Rye | 12 | (7)", "Spelt | 9 | (6)", "Oats | 14 | (8)"],
    [72, 172, 230],
  );
  expect((await tableOn(grid([68, 168, 268], around(4)) + shares))[1]).toBe("Rye | 12 (7)");
  const bullets = rows(
    ["*Grain | *Use", "Rye | \x95 | Bread", "Spelt | \x95 | Cakes", "Oats | \x95 | Feed"],
    [72, 172, 200],
  );
  expect((await tableOn(grid([68, 168, 268], around(4)) + bullets))[1]).toBe("Rye | • Bread");
});

test("an upright parts words that are a space apart, and text that overflows it keeps to its cell", async () => {
  const tight = ["Rye Bread", "Rye Cakes", "Rye Flour"];
  expect(await tableOn(grid([68, 91, 168], around(3)) + rows(tight, AT))).toEqual(
    tight.map((row) => row.replace(" ", " | ")),
  );
  expect(
    await under(["Unpronounceablegrainname | | 1.00", ...STOCK.slice(2), ...STOCK.slice(2)], {
      drawing: grid(XS, around(7)),
    }),
  ).toContain("Unpronounceablegrainname | | 1.00");
});

test("numbers that are a space apart are two cells, unless they are thousands", async () => {
  const table = (...cells) =>
    tableOn(
      rows(
        cells.map((cell, at) => `Mill ${"ABC"[at]} | ${cell}`),
        AT,
      ),
    );
  expect((await table("10.5 20.1", "11.5 21.1", "12.5 22.1"))[0]).toBe("Mill A | 10.5 | 20.1");
  expect((await table("10 500", "11 500", "12 500"))[0]).toBe("Mill A | 10 500");
  expect((await table("10 (5.0)", "11 (5.1)", "12 (5.2)"))[0]).toBe("Mill A | 10 (5.0)");
  const places = [72, "200>", "219.5>"];

  expect(await tableOn(rows(["Oats | 1 | 2", "Bran | 3 | 4", "Rye | 5 | 6", "Spelt | 12 | 345"], places))).toEqual([
    "Oats | 1 | 2",
    "Bran | 3 | 4",
    "Rye | 5 | 6",
    "Spelt | 12 | 345",
  ]);
});

test("a full cell comes as near to the next as a word does", async () => {
  const full = (gap) =>
    rows(
      ["*Code | *Name", "1 | Rye", "2 | Oats", "1001 | Spelt", "1002 | Bran", "1003 | Malt"],
      [72, 72 + widthOf("1001") + gap, 300],
    ).replace(/.*\(Code.*\n.*\n/, "") + rows(["5.0", "6.0", "7.0", "8.0", "9.0"], [300], { top: 116 });
  for (const gap of [2.78, 5])
    expect((await tableOn(redrawn(full(gap), "across"))).slice(-2)).toEqual(["1002 | Bran | 8.0", "1003 | Malt | 9.0"]);
});

test("debits and credits never share a line, and are still two columns", async () => {
  const entries = [
    "Rent | 10.00 | | 90.00",
    "Flour | | 25.00 | 115.00",
    "Coal | 5.00 | | 110.00",
    "Bran | | 7.50 | 117.50",
  ];
  expect(await tableOn(rows(entries, AT))).toEqual(entries);
});

test("a ruled column without text stays, unless it only keeps others apart", async () => {
  const body = ["Rye | | 3.50", "Spelt | | 14.00", "Oats | | 2.00"];
  expect(await tableOn(grid(XS, around(3)) + rows(body, AT))).toEqual(body);
  expect(await tableOn(grid([68, 260, 268, 368], around(3)) + rows(body, AT))).toEqual(
    body.map((row) => row.replace("| |", "|")),
  );
});

test("a ruled band with several aligned lines is several rows", async () => {
  expect(await under(STOCK.slice(2), { drawing: grid(XS, [88, 104, 152]) })).toEqual(STOCK.slice(2));
  expect(await under([...STOCK.slice(2), "Sum | 161 | 5.00"], { drawing: grid(XS, [88, 104, 120, 152, 168]) })).toEqual(
    [...STOCK.slice(2), "Sum | 161 | 5.00"],
  );
  const words = ["*Grain | *Use", "Winter wheat | Bread", "Rye | Cakes", "Oats | Feed"];
  expect((await tableOn(grid([68, 168, 268], [88, 104, 152]) + rows(words, AT))).slice(1)).toEqual(words.slice(1));
  const led = rows(["*Work | *Cost", "Wiring ........ | Up to 79 hours", "Testing ........ | Up to 40 hours"], AT);
  expect((await tableOn(grid([68, 168, 268], [88, 104, 136]) + led)).slice(1)).toEqual([
    "Wiring | Up to 79 hours",
    "Testing | Up to 40 hours",
  ]);
});

test.each([
  ["rules", levels(68, 368, 88, 104, 120, 148, 164)],
  ["the lines of a grid", grid(XS.slice(0, 3), [88, 104, 120, 148, 164])],
])("%s between the rows hold their lines together, however they are drawn", async (_name, drawing) => {
  const texts = [
    "*Risk | *Effect",
    "Fire | All is lost",
    "Flood At~Easter | Work Stops~Stock Rots",
    "Drought | Dear grain",
  ];
  expect((await tableOn(drawing + redrawn(rows(texts, AT), "across")))[2]).toBe(
    "Flood At Easter | Work Stops Stock Rots",
  );
});

test("a remark under a value in a ruled cell is of its row, and an underline parts nothing", async () => {
  const drawing = grid(XS, [88, 104, 120, 148, 164]);
  expect(await under(["Spelt~(husked) | 9~(1) | 14.00~(0.2)", STOCK[3]], { drawing })).toEqual([
    "Spelt (husked) | 9 (1) | 14.00 (0.2)",
    STOCK[3],
  ]);
  const link = levels(72, 72 + widthOf("Seed and spelt"), 133.5);
  expect(await under(["Seed and spelt~Kent | 9 | 14.00", "Oats | 1 | 2.00"], { drawing: link })).toEqual([
    "Seed and spelt Kent | 9 | 14.00",
    "Oats | 1 | 2.00",
  ]);
});

test("the label of a group shares a band with its first row", async () => {
  const texts = ["Old grain", ...STOCK.slice(2), "Oats | 1 | 2.00"];
  expect(await under(texts, { drawing: levels(68, 368, 88, 104, 120, 152, 168, 184) })).toEqual([
    "Old grain | |",
    ...texts.slice(1),
  ]);
});

test.each([0, 0.5, 1])("wrapped cells without rules, at %d of the height of their rows", async (lift) => {
  const texts = [
    "*Risk | *Effect | *Cure",
    "Flood | Work Stops~And Stock~Is Lost | Dam",
    "Frost In~Spring | Ice | Wait~For Thaw",
    "Drought | Dear Grain~Poor Flour | Buy",
  ];
  const expected = ["#Risk | #Effect | #Cure", ...texts.slice(1).map((row) => row.replaceAll("~", " "))];
  expect(
    await tableOn(levels(68, 368, 88, 103, 190) + rows(texts, AT, { lift, step: 12 }).replace(/ 692 Td/g, " 694 Td")),
  ).toEqual(expected);
});

test.each([
  ["it starts in lower case", "Spelt from the fields~near Leeds", 12],
  ["the line before ends in mid-phrase", "Spelt and~Emmer", 12],
  ["it is nearer than a row", "Spelt~Emmer", 16],
])("a line is the rest of a label if %s", async (_name, label, step) => {
  for (const lift of [0, 1])
    expect(await under([`${label} | 9 | 14.00`, STOCK[3], STOCK[3]], { step, lift, way: "across" })).toEqual([
      `${label.replace("~", " ")} | 9 | 14.00`,
      STOCK[3],
      STOCK[3],
    ]);
});

test("a line is the rest of a label if it hangs under a full one, but not if it is the first of several items", async () => {
  const head = rows([...STOCK.slice(0, 2), "Grain From Kent"], AT, { step: 12 });
  const item = (text, x, top) => rows([text], [x, 172, 272], { top });
  expect((await tableOn(head + item("Spelt | 9 | 1.00", 80, 136) + item("Oats | 1 | 2.00", 72, 148))).slice(2)).toEqual(
    ["Grain From Kent Spelt | 9 | 1.00", "Oats | 1 | 2.00"],
  );
  expect(
    (await tableOn(head + item("Spelt | 9 | 1.00", 80, 136) + item("Oats | 1 | 2.00", 80, 148))).slice(2, 4),
  ).toEqual(["Grain From Kent | |", "Spelt | 9 | 1.00"]);
});

test.each(["*Grain from the fields", "Grain from the fields:", "Old"])(
  "%s is the label of a group, over items in lower case",
  async (label) => {
    const texts = [label, "spelt | 9 | 1.00", "Wheat of the winter | 1 | 2.00"];
    expect(await under(texts, { step: 12 })).toEqual([`${label.replace("*", "")} | |`, ...texts.slice(1)]);
  },
);

test("names in lower case are each a row", async () => {
  const texts = ["*Option | *Meaning", "wet | soak first", "dry | roast first", "coarsely | one pass"];
  expect((await tableOn(rows(texts, AT, { step: 12 }))).slice(1)).toEqual(texts.slice(1));
});

test("labels of two and three lines that are centred beside their values", async () => {
  const texts = ["Spelt~Emmer | 9 | 1.00", "Oats~Barley | 1 | 2.00", "Bran~Malt~Meal | 3 | 4.00"];
  const expected = texts.map((row) => row.replaceAll("~", " "));
  expect(await under(texts, { lift: 0.5, step: 12 })).toEqual(expected);
  expect(await under(texts.slice(0, 2), { lift: 0.5, step: 14, way: "across" })).toEqual(expected.slice(0, 2));
});

test("a label that is centred beside rows spans them, and one at the top of its rows does not", async () => {
  const head = rows(["*Mill | *Grain | *Price"], AT);
  const body = rows(["| Rye | 1.00", "| Oats | 2.00", "| Bran | 3.00", "| Malt | 4.00", "| Meal | 5.00"], AT, {
    top: 116,
  });
  expect(
    (await tableOn(redrawn(head + put("Upper", 72, 132) + put("Lower", 72, 172) + body, "across"))).slice(1),
  ).toEqual(["Upper v3 | Rye | 1.00", "Oats | 2.00", "Bran | 3.00", "Lower v2 | Malt | 4.00", "Meal | 5.00"]);
  const errors = ["| (0.2) | (0.3)", "Oats | 1.1 | 2.2", "| (0.4) | (0.5)"];
  expect(await under(errors)).toEqual(errors);
});

test("a label of two lines beside two rows is one cell", async () => {
  const label = put("Upper", 72, 116) + put("Mill", 72, 128);
  const content =
    rows(["*Mill | *Grain | *Price"], AT) +
    label +
    rows(["| Rye | 1.00", "| Oats | 2.00", "Lower | Bran | 3.00"], AT, { top: 116, step: 12 });
  expect((await tableOn(content)).slice(1)).toEqual([
    "Upper Mill v2 | Rye | 1.00",
    "Oats | 2.00",
    "Lower | Bran | 3.00",
  ]);
});

test("cells span the borders that a grid leaves out", async () => {
  const drawing =
    levels(68, 368, 88, 104, 136, 152, 168) +
    levels(68, 268, 120) +
    uprights(88, 168, 68, 168, 368) +
    uprights(88, 136, 268) +
    uprights(152, 168, 268);
  expect(
    (await tableOn(drawing + rows([STOCK[0], "Rye | 12", "Spelt | 9 | 14.00", "Oats | sold", STOCK[3]], AT))).slice(
      1,
      4,
    ),
  ).toEqual(["Rye | 12 | 14.00 v2", "Spelt | 9", "Oats | sold>2"]);
  const open = levels(68, 368, 88, 104, 168) + levels(168, 368, 120, 136, 152) + uprights(88, 168, ...XS);
  expect(
    (
      await tableOn(
        open +
          redrawn(
            rows([STOCK[0], "Rye | 1 | 1.00", "from Kent | 2 | 2.00", "Oats | 3 | 3.00", "| 4 | 4.00"], AT),
            "across",
          ),
      )
    ).slice(1),
  ).toEqual(["Rye from Kent v2 | 1 | 1.00", "2 | 2.00", "Oats v2 | 3 | 3.00", "4 | 4.00"]);
});

test("a heading in the body spans the columns that it is centred over", async () => {
  const places = [72, "220>", "300>", "380>", "460>"];
  const body = (top) => rows(["Rye | 1.0 | 2.0 | 3.0 | 4.0", "Oats | 5.0 | 6.0 | 7.0 | 8.0"], places, { top });
  expect((await tableOn(body(100) + put("In thousands of full sacks", "333^", 132) + body(148)))[2]).toBe(
    "| In thousands of full sacks>4",
  );
  expect((await tableOn(body(100) + put("Sold", "266^", 132) + body(148)))[2]).toBe("Sold>5");
});

test("a raised mark that is drawn later stays with its value", async () => {
  expect((await tableOn(rows(STOCK, AT) + line("a", 292, 112, "F", 6)))[1]).toBe("Rye | 12 | 3.50a");
});

test("a sign of currency half a space after an amount starts the next cell", async () => {
  const row = (label, y) => put(label, 72, y) + put("$ 120", "250>", y) + put("$ 95", 256, y);
  expect((await tableOn(row("Rye", 100) + row("Oats", 116)))[0]).toBe("Rye | $ 120 | $ 95");
});

test("a lone value without a label is a row, and so are lone words under a value", async () => {
  expect(await under(["| about | 1.00", "| 7", "| sold out", STOCK[3]])).toEqual([
    "| about | 1.00",
    "| 7 |",
    "| sold out |",
    STOCK[3],
  ]);
});

test("a label that its values follow on the next line is of their row", async () => {
  expect(await under(["Spelt", "| 9 | 14.00", STOCK[3]], { step: 12 })).toEqual(STOCK.slice(2));
});

test("a label that the rules between its rows pass by spans them", async () => {
  const drawing = levels(68, 368, 88, 104, 136, 168) + levels(168, 368, 120, 152);
  const texts = [
    "*Mill | *Grain | *Price",
    "Upper | Rye | 1.00",
    "| Oats | 2.00",
    "Lower | Bran | 3.00",
    "| Malt | 4.00",
  ];
  expect((await tableOn(drawing + rows(texts, AT))).slice(1, 3)).toEqual(["Upper v2 | Rye | 1.00", "Oats | 2.00"]);
});

test("rules between the columns alone leave rows of words apart", async () => {
  const words = ["Rye | Bread", "Oat | Cakes", "Pea | Soup", "Nut | Loaf"];
  expect((await tableOn(grid([68, 168, 268], [88, 104, 168]) + rows(["*Crop | *Use", ...words], AT))).slice(1)).toEqual(
    words,
  );
});
