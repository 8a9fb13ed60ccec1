import { parserContract } from "@quern/core/testing";
import { describe, expect, test } from "vitest";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";
import { officePlugin } from "../../src/index.js";
import { double, wide } from "./build-biff.js";
import { rels, xlsx } from "./build-xlsx.js";
import { bodyOf, read, textOf } from "./read.js";

const variable = (value) => (value < 0x80 ? u8(value) : join(u8((value & 0x7f) | 0x80), variable(value >> 7)));
const record = (type, ...data) => join(variable(type), variable(join(data).length), data);
const string = (text) => join(u32(text.length), wide(text));
const NULL = u32(0xffff_ffff);

const SHEET = [
  record(0, u32(1)),
  record(7, u32(1, 0, 0)),
  record(2, u32(3, 0, (1234 << 2) | 3)),
  record(16, u32(1), double(1)),
  record(15, u32(0), u8(1)),
  record(0, u32(2)),
  record(11, u32(0, 0), u8(7), u16(0)),
  record(8, u32(1, 0), string("result"), u16(0), u32(0, 0)),
  record(176, u32(1, 1, 1, 2)),
  record(494, u32(2, 2, 1, 1), string("link"), string(""), string(""), string("")),
  record(479, u16(0), string("&CTop"), NULL, NULL, string("&LBottom"), NULL, NULL),
];

const xlsb = (sheet) =>
  xlsx([sheet], {
    form: "bin",
    parts: {
      "xl/workbook.bin": join(
        record(153, u32(1, 0), string("")),
        record(156, u32(0, 1), string("s1"), string("Первый")),
      ),
      "xl/styles.bin": join(
        record(44, u16(164), string("yyyy")),
        record(47, u16(0, 9)),
        record(617),
        record(47, u16(0, 0)),
        record(47, u16(0, 164)),
        record(618),
      ),
      "xl/sharedStrings.bin": record(19, u8(0), string("shared")),
      "xl/worksheets/_rels/sheet1.bin.rels": rels({
        link: ["hyperlink", "https://example.org/"],
        notes: ["comments", "../notes.bin"],
      }),
      "xl/notes.bin": join(
        record(632, string("Author A")),
        record(635, u32(0, 1, 1, 1, 1)),
        record(637, u8(0), string("A note")),
      ),
    },
  });

test("reads cells in their long and short forms, and what follows them", async () => {
  const bytes = xlsb(join(SHEET));
  expect(await textOf(bytes)).toBe(
    "Первый\n\tshared\t\t12.34\t1904\tTRUE\n#DIV/0!\tresult\nB2, Author A: A note\nTop\nBottom\n",
  );
  expect(await bodyOf(bytes)).toMatch(/<td colspan="2">shared.*<a href="https:\/\/example.org\/">result/);
});

test("a HYPERLINK formula with a fixed address is a link", async () => {
  const literal = (text) => [u8(0x17), u16(text.length), wide(text)];
  const cell = (column, ...operands) =>
    record(
      8,
      u32(column, 0),
      string("shown"),
      u16(0),
      u32(join(operands).length + 4),
      operands,
      u8(0x42, 2),
      u16(0x167),
    );
  const joined = [literal("https://example.org/"), literal("b"), u8(0x08), literal("shown")];
  const body = await bodyOf(xlsb(join(cell(0, literal("https://example.org/a"), literal("shown")), cell(1, joined))));
  expect(body).toContain('<td><a href="https://example.org/a">shown</a></td><td>shown</td>');
});

test("reads records that lie across slices", async () => {
  const rows = Array.from({ length: 40 }, (_, row) => [
    record(0, u32(row)),
    record(6, u32(0, 0), string(String(row % 10).repeat(3000))),
  ]);
  const lines = (await textOf(xlsb(join(rows)))).split("\n").slice(1, 41);
  expect(lines).toEqual(rows.map((_, row) => String(row % 10).repeat(3000)));
});

test("a sheet that is cut short keeps its cells", async () => {
  const { content, warnings } = await read(xlsb(join(SHEET.slice(0, 3)).subarray(0, -2)));
  expect(content).toContain("shared");
  expect(warnings).toMatchObject([{ code: "CORRUPT", where: "sheet Первый" }]);
});

describe("the parser contract", () => {
  for (const { name, run } of parserContract(officePlugin, [{ name: "a.xlsb", bytes: xlsb(join(SHEET)) }]))
    test(name, run);
});

test("reads the list of sheets as the previews of Excel 2007 wrote it", async () => {
  const parts = { "xl/workbook.bin": record(156, u32(0, 0, 1), string("s1"), string("Early")) };
  expect(await read(xlsx([record(0, u32(0))], { form: "bin", parts }))).toMatchObject({
    content: "Early\n",
    warnings: [],
  });
});
