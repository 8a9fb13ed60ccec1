// Where a table starts and ends.
import { expect, test } from "vitest";
import { line, lines, onePage } from "./build-pdf.js";
import {
  AT,
  around,
  fill,
  grid,
  levels,
  PROSE,
  put,
  readTables,
  redrawn,
  rows,
  STOCK,
  STOCK_READ,
  tablesOn,
  uprights,
} from "./build-tables.js";
import { read, seeded } from "./reading.js";

const XS = [68, 168, 268, 368];
const stock = (top = 100, left = 0) =>
  rows(
    STOCK,
    AT.map((x) => x + left),
    { top },
  );
const WIDE = `${PROSE[0]} ${PROSE[1]}`;
const RIVERS = ["*River | *Length", "Rhine | 1,233", "Loire | 1,006", "Tagus | 1,007"];
const RIVERS_READ = ["#River | #Length", ...RIVERS.slice(1)];

test.each([
  ["no rules", ""],
  ["a grid", grid(XS, around(4))],
  ["three rules", levels(68, 368, 88, 104, 152)],
  ["a rule under each row", levels(68, 368, ...around(4))],
  ["rules between the columns", levels(68, 368, 104) + uprights(88, 152, 168, 268)],
  ["a grid around the header alone", grid(XS, [88, 104])],
  ["a grid around the body alone", grid(XS, around(3, 116))],
  ["a grid around the values alone", grid(XS.slice(1), around(4))],
  [
    "double rules",
    grid(
      [...XS, 170, 270].sort((a, b) => a - b),
      [88, 104, 106, 120, 136, 152],
    ),
  ],
  ["stripes", fill(68, 88, 368, 104) + fill(68, 120, 368, 136)],
  ["one shaded cell", levels(68, 368, 88, 104, 152) + fill(168, 104, 268, 120)],
  ["two shaded cells", fill(168, 104, 268, 136) + fill(268, 104, 368, 136, "1 0 0 rg")],
  ["a frame around the page", grid([40, 570], [40, 750])],
])("a table with %s", async (_name, drawing) => {
  const { tables, outside } = await readTables(drawing + line(WIDE, 72, 60) + stock() + line(WIDE, 72, 180));
  expect([tables, outside]).toEqual([[STOCK_READ], `${WIDE} ${WIDE}`]);
});

test.each([
  ["no rules", ""],
  ["three rules", levels(68, 368, 88, 104, 152)],
  ["a grid", grid(XS, around(4))],
  ["a grid in their frame", grid(XS, around(4)) + grid([68, 368], [72, 88, 152, 168])],
])("its caption and its note stay outside a table with %s", async (_name, drawing) => {
  const content =
    drawing +
    put("Table 2.", 72, 84) +
    put("Stock", 172, 84) +
    stock() +
    put("Source:", 72, 164) +
    put("the miller", 172, 164);
  expect(await readTables(content)).toMatchObject({
    tables: [STOCK_READ],
    outside: "Table 2. Stock Source: the miller",
  });
});

test("a title over the middle, a larger heading and a note in parts are no rows", async () => {
  const values = rows(STOCK, [72, "250>", "350>"]);
  expect(await tablesOn(put("*What the mill has in store", "205^", 86) + values)).toEqual([STOCK_READ]);
  expect(await tablesOn(line("4", 72, 80, "B", 16) + line("Stock", 172, 80, "B", 16) + stock())).toEqual([STOCK_READ]);
  const note = put("t = 2,", 72, 164) + put("p =", 108, 164) + put("0.05", 172, 164);
  expect(await tablesOn(levels(68, 368, 88, 104, 152) + stock() + note)).toEqual([STOCK_READ]);
});

test("a frame holds a title, two grids with prose between them, and notes", async () => {
  const frame = grid([68, 368], [50, 340]);
  const content =
    frame +
    lines(PROSE.slice(0, 2), 72, 64) +
    grid(XS, around(4)) +
    stock() +
    lines(PROSE.slice(0, 5), 72, 170) +
    grid(XS, around(4, 250)) +
    stock(250) +
    lines(PROSE.slice(0, 2), 72, 316);
  expect(await tablesOn(content)).toEqual([STOCK_READ, STOCK_READ]);
});

test("a band across a grid is a heading over it, the label of a group, or the last row on the page", async () => {
  const content = grid([68, 368], around(7)) + uprights(104, 136, 168, 268) + uprights(152, 184, 168, 268);
  expect(
    await tablesOn(content + rows(["*Store", ...STOCK.slice(0, 2), "Old grain", ...STOCK.slice(2), "New grain"], AT)),
  ).toEqual([["#Store>3", ...STOCK_READ.slice(0, 2), "Old grain>3", ...STOCK_READ.slice(2), "New grain>3"]]);
});

test("rows without uprights under a ruled header are of its grid", async () => {
  const content = levels(68, 368, ...around(4)) + uprights(88, 104, ...XS);
  expect(await tablesOn(content + stock())).toEqual([STOCK_READ]);
});

test("cells that only shading parts", async () => {
  const cell = (x, y) => fill(68 + 100 * x, 70 + 80 * y, 167 + 100 * x, 149 + 80 * y, "0 0 0 0.2 k");
  const text = rows(["Mill | Kind", "Quern | By hand"], AT, { step: 80 });
  expect(await tablesOn(cell(0, 0) + cell(1, 0) + cell(0, 1) + cell(1, 1) + text)).toEqual([
    ["#Mill | #Kind", "Quern | By hand"],
  ]);
});

test.each(["1 g", "1 1 1 rg", "0 0 0 0 k", "1 1 1 sc"])("boxes in white, as %s, show nothing", async (white) => {
  const cell = (x, y) => fill(68 + 100 * x, 70 + 80 * y, 167 + 100 * x, 149 + 80 * y, white);
  const text = rows(["Mill | Kind", "Quern | By hand"], AT, { step: 80 });
  expect(await tablesOn(cell(0, 0) + cell(1, 0) + cell(0, 1) + cell(1, 1) + text)).toEqual([]);
});

test("shading that is drawn line by line is one area", async () => {
  const strips = [104, 116].map((y) => fill(68, y, 368, y + 12)).join("");
  const text = rows(["*Risk | *Effect", "Flood~Frost | Work stops~Stock is lost", "Drought | Dear grain"], AT, {
    step: 14,
  });
  expect(await tablesOn(strips + grid([68, 168, 368], [88, 104, 128, 146]) + text)).toEqual([
    ["#Risk | #Effect", "Flood Frost | Work stops Stock is lost", "Drought | Dear grain"],
  ]);
});

test.each([
  ["white space", "", 180],
  ["a caption", put("Table 3 Rivers", 72, 166), 182],
  ["a line of prose", line(WIDE, 72, 166), 182],
])("two tables with %s between them", async (_name, between, top) => {
  expect(await tablesOn(stock() + between + rows(RIVERS, AT, { top }))).toEqual([STOCK_READ, RIVERS_READ]);
  expect(await tablesOn(rows(RIVERS, AT) + between + stock(top))).toEqual([RIVERS_READ, STOCK_READ]);
});

test("two tables side by side, and a table beside prose", async () => {
  expect(await tablesOn(stock() + rows(RIVERS, [360, 440]))).toEqual([STOCK_READ, RIVERS_READ]);
  const prose = PROSE.map((text, at) => line(text, 40, 68 + 16 * at)).join("");
  expect(await readTables(prose + stock(100, 220))).toMatchObject({ tables: [STOCK_READ], outside: PROSE.join(" ") });
});

test("a table that is drawn column by column", async () => {
  expect(await tablesOn(redrawn(stock(), "down"))).toEqual([STOCK_READ]);
  const words = ["*Grain | *Use", "Rye | Bread", "Barley | Beer", "Oats | Feed"];
  expect(await tablesOn(redrawn(rows(words, AT), "down") + levels(68, 268, 88, 104, 152))).toEqual([
    ["#Grain | #Use", ...words.slice(1)],
  ]);
  const fields = ["Name: | Jane Miller", "Born: | Leeds", "Status: | Active", "Trade: | Milling"];
  expect(await tablesOn(redrawn(rows(fields, AT), "down"))).toEqual([fields]);
});

test("an invoice: addresses, fields, items with sections and descriptions, and totals", async () => {
  const address = lines(["Acme Mills Ltd", "Stone Road", "Leeds", "England"], 72, 60);
  const fields = ["Invoice | 2024-0117", "Date | 17/01/2024", "Due | 16/02/2024"];
  const items = [
    "*Item | *Count | *Price | *Amount",
    "*Flour",
    "Rye, fine~In paper sacks | 2 | 3.50 | 7.00",
    "*Feed",
    "Oats | 1 | 2.00 | 2.00",
    "| | Total | 9.00",
  ];
  const content =
    address + rows(fields, [372, 452], { top: 60, step: 12 }) + rows(items, [72, "300>", "400>", "500>"], { top: 130 });
  expect(await tablesOn(content)).toEqual([
    fields,
    [
      "#Item | #Count | #Price | #Amount",
      "Flour | | |",
      "Rye, fine In paper sacks | 2 | 3.50 | 7.00",
      "Feed | | |",
      ...items.slice(4),
    ],
  ]);
});

test("two lines are a table with rules and a header, or with labels over values", async () => {
  expect(await tablesOn(levels(68, 268, 88, 104, 120) + rows(["*Grain | *Use", "Rye | Bread"], AT))).toEqual([
    ["#Grain | #Use", "Rye | Bread"],
  ]);
  expect(await tablesOn(rows(["*Date | *Due | *Buyer", "May | June | Acme"], AT))).toEqual([
    ["#Date | #Due | #Buyer", "May | June | Acme"],
  ]);
  expect(await tablesOn(rows(["Grain | Sacks | Price", STOCK[1]], AT))).toEqual([STOCK_READ.slice(0, 2)]);
});

test("the last lines of a table: wrapped cells, and all that its bottom rule takes in", async () => {
  const ending = async (last, drawing = "") => (await tablesOn(drawing + rows([...STOCK, ...last], AT)))[0].slice(4);
  expect(await ending(["Oats for~Horses | 1 | 2.00"])).toEqual(["Oats for Horses | 1 | 2.00"]);
  expect(await ending(["Oats | 1 | not yet~known"])).toEqual(["Oats | 1 | not yet known"]);
  expect(await ending(["Oats"])).toEqual([]);
  expect(await ending(["Oats"], levels(68, 368, 88, 104, 168))).toEqual(["Oats | |"]);
  expect(await ending(["Oats"], levels(68, 368, 88, 104, 152, 168))).toEqual([]);
  const across = (text, x) => tablesOn(stock() + put(text, x, 160));
  expect((await across("from Kent", 72))[0].at(-1)).toBe("Winter wheat from Kent | 140 | 2.25");
  expect((await across("Kent", 80))[0].at(-1)).toBe("Winter wheat Kent | 140 | 2.25");
});

test("a typewritten table, with rules of dashes, leaders and single spaces between its columns", async () => {
  const typed = (head) => [
    `Share        ${head}`,
    "------------------------------",
    "0.99 .......  800   960 1,040",
    "0.50-0.75 ..  160 1,176   192",
    "0.25 .......1,080    88    96",
  ];
  const body = ["0.99 | 800 | 960 | 1,040", "0.50-0.75 | 160 | 1,176 | 192", "0.25 | 1,080 | 88 | 96"];
  const page = [...typed(" 1.0   1.5   2.0"), "", ...typed(" 2.5   3.0   3.5"), "------------------------------"];
  expect(await readTables(lines(page, 72, 100, "C"))).toMatchObject({
    tables: [
      ["#Share | #1.0 | #1.5 | #2.0", ...body],
      ["#Share | #2.5 | #3.0 | #3.5", ...body],
    ],
    outside: "",
  });
});

test("leaders are left out, whether they are one span with their row or a span for each dot", async () => {
  const prices = [
    ["Rye bread", "$3.50"],
    ["Spelt loaf", "$4.20"],
    ["Oat cakes", "$12.00"],
  ];
  const expected = { tables: [prices.map((row) => row.join(" | "))], outside: "" };
  expect(await readTables(lines(prices.map((row) => row.join(` ${".".repeat(40)} `))))).toMatchObject(expected);
  const dots = (y) => [0, 1, 2, 3, 4].map((at) => put(".", 140 + 12 * at, y)).join("");
  const spaced = prices.map(
    ([name, price], at) => put(name, 72, 100 + 12 * at) + dots(100 + 12 * at) + put(price, "240>", 100 + 12 * at),
  );
  expect(await readTables(spaced.join(""))).toMatchObject(expected);
});

test("a table has the box of its grid, or else of its text", async () => {
  const boxOf = async (content) =>
    (await read(onePage(content), { format: "xhtml", places: true })).content.match(/<table[^>]* data-box="(.*?)"/)[1];
  expect(await boxOf(grid(XS, around(4)) + stock())).toBe("68 88 368 152");
  expect(await boxOf(stock())).toBe("72 93 298 149");
});

test("random cells among random rules and shading all come back, once each", async () => {
  const random = seeded(15);
  for (let round = 0; round < 150; round++) {
    const [xs, ys] = [Array.from({ length: 3 + random(5) }, (_, at) => 68 + 70 * at), around(3 + random(8))];
    const pick = (all) => all[random(all.length)];
    const texts = [];
    const ends = [];
    let content = random(2) ? grid([xs[0], xs.at(-1)], [ys[0], ys.at(-1)]) : "";
    for (const y of ys.slice(0, -1)) {
      for (const x of xs.slice(0, -1)) {
        const text = `${pick(["", "", "w", "W", "Wide as two cells "])}${1000 + texts.length}`;
        if (random(4) && !(ends[y] > x)) {
          texts.push(text.slice(-4));
          ends[y] = x + 6 * text.length;
          content += put(pick(["", "", "*"]) + text, x + 4 + pick([0, 0, 20]), y + 12 + pick([0, 0, 0, 6]));
        }
        content += pick([
          levels(x, x + 70, y),
          uprights(y, y + 16, x),
          grid([x, x + 70], [y, y + 16]),
          fill(x, y, x + 70, y + 16),
          "",
        ]).repeat(round % 3 ? 1 : 0);
      }
    }
    const { content: text, warnings } = await read(onePage(content), { format: "text" });
    expect([text.match(/1\d{3}/g)?.sort() ?? [], warnings]).toEqual([texts, []]);
  }
});

test("a grid in a cell of another is a table, and the other its frame", async () => {
  const content =
    grid([60, 400, 560], [60, 170, 200]) +
    grid(XS, around(4)) +
    stock() +
    put("Beside", 410, 100) +
    rows(["Under | Corner"], [72, 410], { top: 188 });
  expect(await readTables(content)).toMatchObject({ tables: [STOCK_READ], outside: expect.stringContaining("Corner") });
});

test("a table ends at a wide gap, and after many lines that are no rows", async () => {
  const more = (top) => rows(STOCK.slice(1), AT, { top });
  expect(await tablesOn(stock() + more(220))).toEqual([STOCK_READ, STOCK.slice(1)]);
  expect(await tablesOn(stock() + lines(PROSE.slice(0, 5), 72, 164) + more(228))).toEqual([STOCK_READ, STOCK.slice(1)]);
});

test("a page of more cells than any table has is text", async () => {
  const cells = Array.from({ length: 900 }, (_, at) =>
    line("7", 4 + 2 * (at % 300), 100 + 2 * Math.floor(at / 300), "F", 1),
  );
  const { tables, outside } = await readTables(cells.join(""));
  expect([tables, outside.match(/7/g).length]).toEqual([[], 900]);
});
