import { describe, expect, test } from "vitest";
import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { bof, double, EOF, label, latin, number, record, text8, wide, workbookStream, xls } from "./build-biff.js";
import { read, textOf, warningsOf } from "./read.js";

const shared = (column, index) => record(0xfd, u16(0, column, 0), u32(index));
const formula = (column, result) => record(0x06, u16(0, column, 0), result, u16(0), u32(0), u16(0));
const special = (kind, value = 0) => join(u8(kind, 0, value, 0, 0, 0), u16(0xffff));

describe("BIFF8", () => {
  test("shared strings may change their width at a Continue record, and split their extras", async () => {
    const sst = [
      record(0xfc, u32(3, 1), u16(5), u8(0), "ab"),
      record(0x3c, u8(1), wide("вгд"), u16(1), u8(0x0c), u16(1), u32(4), "x", u16(0)),
      record(0x3c, u16(0), u32(0), u16(2), u8(0)),
      record(0x3c, u8(0), "yz"),
    ];
    expect(await textOf(xls(sst, [shared(0, 0), shared(1, 1), shared(2, 2)]))).toBe("S1\nabвгд\tx\tyz\n");
  });

  test("formula results of each kind, and packed numbers", async () => {
    const cells = [
      formula(0, double(2.5)),
      formula(1, special(0)),
      record(0x4bc, u32(0, 0, 0)),
      record(0x207, text8("text")),
      formula(2, special(1, 1)),
      formula(3, special(2, 0x2a)),
      formula(4, special(3)),
      record(0xbd, u16(0, 5), u16(0), u32(((-7 << 2) | 2) >>> 0), u16(0), u32(0x3ff00001), u16(6)),
    ];
    expect(await textOf(xls([], cells))).toBe("S1\n2.5\ttext\tTRUE\t#N/A\t\t-7\t0.01\n");
  });

  test("cells come out row by row, however they were written", async () => {
    expect(await textOf(xls([], [label(1, 1, "d"), label(0, 1, "b"), label(1, 0, "c"), label(0, 0, "a")]))).toBe(
      "S1\na\tb\nc\td\n",
    );
  });

  test("dates from 1904", async () => {
    expect(await textOf(xls([record(0x22, u16(1)), record(0xe0, u16(0, 15))], [number(0, 0, 366)]))).toBe(
      "S1\n1-Jan-05\n",
    );
  });

  test("a chart's titles and data are not cells of its sheet", async () => {
    const text = (words) => record(0x100d, u16(0), u8(words.length, 0), words);
    const nested = (type, ...inner) => [record(type), record(0x1033), inner, record(0x1034)];
    const chart = [
      bof(0x20),
      nested(0x1003, text("Flour")),
      nested(0x1025, text("Month"), record(0x1027, u16(3))),
      nested(0x1025, text("Output"), record(0x1027, u16(1))),
      [record(0x1065, u16(2)), label(0, 0, "May"), record(0x1065, u16(1)), number(0, 0, 7)],
      EOF,
    ];
    expect(await textOf(xls([], [label(0, 0, "cell"), chart], [label(0, 0, "next")]))).toBe(
      "S1\ncell\nOutput\nMonth\n\tMay\nFlour\t7\nS2\nnext\n",
    );
  });

  test("sheets are found when their offsets are wrong", async () => {
    const stream = workbookStream([], [[label(0, 0, "one")], [label(0, 0, "two")]]);
    stream.writeUInt32LE(3, bof(5).length + 4);
    expect(await textOf(buildOle2({ Workbook: stream }))).toBe("S1\none\nS2\ntwo\n");
  });

  test("a workbook that is cut short keeps what is there", async () => {
    const stream = workbookStream([], [[label(0, 0, "one"), label(1, 0, "lost")], [label(0, 0, "two")]]);
    const bytes = buildOle2({ Workbook: stream.subarray(0, stream.indexOf(wide("lost")) - 12) });
    expect(await textOf(bytes)).toBe("S1\none\nS2\n");
    expect(await warningsOf(bytes)).toEqual([expect.stringContaining("sheet S1"), expect.stringContaining("sheet S2")]);
  });
});

describe("older versions", () => {
  const bytesLabel = (row, column, text) => record(0x204, u16(row, column, 0, text.length), latin(text));

  test("BIFF5 has text in its code page, notes in pieces and text boxes", async () => {
    const box = Buffer.alloc(70);
    box.writeUInt16LE(6, 4);
    box.writeUInt16LE(3, 44);
    const sheet = [
      bytesLabel(0, 0, "\xcc\xf3\xea\xe0"),
      record(0x1c, u16(0, 0, 6), "lon"),
      record(0x1c, u16(0xffff, 0, 3), "ger"),
      record(0x5d, box, "box"),
    ];
    const bytes = buildOle2({ Book: workbookStream([record(0x42, u16(1251))], [sheet], 0x500) });
    expect(await textOf(bytes)).toBe("S1\nМука\nbox\nA1: longer\n");
  });

  test("a BIFF4 workbook has names and formats for each sheet", async () => {
    const sheet = (name, pattern) => [
      record(0x8f, u32(0), u8(name.length), name),
      [
        record(0x409, u16(0, 0x10, 0)),
        record(0x41e, u16(0), u8(pattern.length), pattern),
        record(0x443, u8(0, 0)),
        number(0, 0, 0.5),
        EOF,
      ],
    ];
    const bytes = join(record(0x409, u16(0, 0x100, 0)), sheet("A", "0.00"), sheet("B", "0%"), EOF);
    expect(await textOf(bytes)).toBe("A\n0.50\nB\n50%\n");
  });

  test("BIFF3", async () => {
    const formats = [
      record(0x1e, u8(7), "General"),
      record(0x1e, u8(3), "0.0"),
      record(0x243, u8(0, 0)),
      record(0x243, u8(0, 1)),
    ];
    expect(
      await textOf(join(record(0x209, u16(0, 0x10, 0)), formats, bytesLabel(0, 0, "a"), number(0, 1, 2, 1), EOF)),
    ).toBe("a\t2.0\n");
  });

  test("BIFF2", async () => {
    const cell = (type, column, format, ...value) => record(type, u16(0, column), u8(0, format, 0), value);
    const cells = [
      cell(2, 0, 0, u16(7)),
      cell(3, 1, 1, double(0.5)),
      cell(4, 2, 0, u8(2), "ab"),
      cell(5, 3, 0, u8(1, 0)),
      cell(6, 4, 0, special(0)),
      record(7, u8(1), "c"),
    ];
    const bytes = join(
      record(0x09, u16(2, 0x10)),
      record(0x1e, u8(7), "General"),
      record(0x1e, u8(2), "0%"),
      cells,
      EOF,
    );
    expect(await textOf(bytes)).toBe("7\t50%\tab\tTRUE\tc\n");
  });

  test("the bare stream that web applications export", async () => {
    const { type, content } = await read(join(bof(0x10, 0), bytesLabel(0, 0, "caf\xc3\xa9"), number(0, 1, 3), EOF));
    expect([String(type), content]).toEqual(["application/vnd.ms-excel", "café\t3\n"]);
  });
});

test("a Microsoft Graph object gives its data sheet", async () => {
  const cells = [
    record(4, u16(1, 0), u8(0), u16(0), u8(3, 0), "Rye"),
    record(3, u16(1, 1), u8(0), u16(9), double(0.25)),
  ];
  const bytes = buildOle2({
    "\x01CompObj": "MSGraph.Chart.8",
    Workbook: join(bof(5, 0x680), EOF, bof(0x8000, 0x680), cells, EOF),
  });
  expect(await textOf(bytes)).toBe("Rye\t25%\n");
});
