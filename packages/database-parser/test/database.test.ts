import { deflateSync } from "node:zlib";
import { AutoDetectParser } from "@quern/core";
import { describe, expect, test } from "vitest";
import { textPlugin } from "../../text-parser/src/index.js";
import { be32 } from "../../toolkit/test/support/big-endian.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { checkSamples, sample } from "../../toolkit/test/support/samples.js";
import { databasePlugin } from "../src/index.js";
import { buildAccess } from "./build-access.js";
import { buildDbf, buildParquet, buildSas, buildSqlite } from "./build-tables.js";

const PLUGINS = [textPlugin, databasePlugin];
const parser = new AutoDetectParser(PLUGINS);
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const double = (value) => Buffer.from(Float64Array.of(value).buffer);

/** Each table's rows, the header first, with "|" between cells. */
async function read(bytes) {
  const result = await parser.extract(bytes, { format: "xhtml", embedded: "separate" });
  const cellsOf = (row) =>
    [...row.matchAll(/<t[dh](?:\s*\/>|>(.*?)<\/t[dh]>)/gs)].map(([, text = ""]) => text).join("|");
  const tables = result.content
    .split("<table>")
    .slice(1)
    .map((table) => table.split("<tr>").slice(1).map(cellsOf));
  return { ...result, tables, rows: tables[0], codes: result.warnings.map(({ code }) => code) };
}

checkSamples(PLUGINS, {
  "data/mill.sqlite": "sack 300",
  "data/foxpro.dbf": "mouka",
  "data/sacks.mdb": "Monday",
  "data/types.parquet": "Mühlheim",
  "data/rows-zstd.parquet": "note 299",
  "data/sacks.sas7bdat": "sack 399",
});

describe("SQLite", () => {
  test("gives each table, with row ids, keys that are stored first, and columns added later", async () => {
    const { tables, metadata, codes } = await read(sample("data/mill.sqlite"));
    const [sacks, stock, files, odd, notes] = tables;
    expect(metadata.getAll("database:table_name")).toEqual(["sacks", "stock", "files", 'odd "one"', "notes_content"]);
    expect([sacks.length, ...sacks.slice(0, 4)]).toEqual([
      300,
      "id|label|kg",
      "1|sack 1|0.5",
      "3|sack 3|1.5",
      "4|sack 4|2.0",
    ]);
    expect(stock).toEqual(["count|bin|grain", ...times(200, (at) => `${at}|bin ${String(at).padStart(3, "0")}|rye`)]);
    expect(files.slice(1)).toEqual([
      `${"word ".repeat(400)}end|content_1`,
      "-9223372036854775808|00ff",
      "9007199254740993|short text",
      "|",
    ]);
    expect([odd, notes[1], codes]).toEqual([["a, b|key|later", "1|-5|it's new"], "1|The stones were dressed", []]);
  });

  test("embeds a blob that runs over several pages", async () => {
    const [{ name, content }, ...others] = (await read(sample("data/mill.sqlite"))).embedded;
    expect([name, content.includes(`${"wheel ".repeat(300)}sluice`), others]).toEqual(["content_1", true, []]);
  });

  test("reads UTF-16, and names the columns that only SQL could give", async () => {
    const { rows, warnings } = await read(sample("data/utf-16.sqlite"));
    expect([rows, warnings[0].message]).toEqual([["id|name|kept", "7|水車|21"], expect.stringContaining("(twice)")]);
  });

  test("loses only a damaged page, and reads no page twice", async () => {
    const bytes = buildSqlite(["one", "two", "three"]);
    bytes[3 * 512] = 0;
    bytes.writeUInt32BE(2, 512 + 8);
    expect(await read(bytes)).toMatchObject({ rows: ["a", "one"], codes: ["CORRUPT", "CORRUPT"] });
  });
});

describe("DBF", () => {
  test("gives Visual FoxPro's types and nulls in its code page, without deleted rows", async () => {
    expect((await read(sample("data/foxpro.dbf"))).rows).toEqual([
      "NAME|COUNT|PRICE|RATIO|DAY|AT|FULL|KG",
      "Žitná mouka|-3|12.5000|0.25|2024-02-29|2024-01-02T03:04:05|true|7.50",
      "|1|0.0000|0|||false|1.00",
    ]);
  });

  test.each([0, 0x57])("finds UTF-8 under the language driver %d", async (driver) => {
    const bytes = buildDbf([["A", "C", 8]], [Buffer.from("Mühle  ").toString("latin1")], { driver });
    expect((await read(bytes)).rows).toEqual(["A", "Mühle"]);
  });

  test("reads dBASE 7", async () => {
    const numbers = join(be32(2 ** 31 - 3), double(-1.5).reverse()).toString("latin1");
    const bytes = buildDbf(
      [
        ["Long field name", "C", 4],
        ["N", "I", 4],
        ["D", "O", 8],
      ],
      [`\xe0\xae\xa6\xec${numbers}`],
      { version: 4 },
    );
    expect((await read(bytes)).rows).toEqual(["Long field name|N|D", "рожь|-3|1.5"]);
  });

  test("reads a long text, names its memo fields, and keeps the rows before an early end", async () => {
    const bytes = buildDbf(
      [
        ["A", "C", 300],
        ["NOTE", "M", 10],
      ],
      times(2, () => `${"a".repeat(300)}        12`),
    );
    expect(await read(bytes.subarray(0, -1))).toMatchObject({
      rows: ["A|NOTE", `${"a".repeat(300)}|`],
      codes: ["UNSUPPORTED", "CORRUPT"],
    });
  });
});

describe("Access", () => {
  test.each([0, 0x1234567])("gives moved rows and long memos, but no deleted rows, with the key %d", async (key) => {
    const rows = times(50, (at) => [`sack ${at}`, at === 1 ? "long ".repeat(99) : undefined]);
    const result = await read(buildAccess({ name: 10, note: 12 }, rows, { key }));
    expect(result.rows).toEqual(["name|note", ...rows.map((row) => row.join("|"))]);
    expect([result.metadata.get("dc:title"), result.metadata.getAll("database:table_name")]).toEqual([
      "The mill",
      ["Sacks"],
    ]);
  });

  test.each([
    [1, undefined, "false"],
    [8, double(-1.25), "1899-12-29T06:00:00"],
    [8, double(0.5), "12:00:00"],
    [10, join(u8(255, 254), "M", u8(0xfc, 0), u16(0x6c34), u8(0), "e"), "Mü水e"],
    [15, u8(...times(16, (at) => at)), "{03020100-0504-0706-0809-0A0B0C0D0E0F}"],
    [16, join(u8(128), u32(0, 0, 1, 5)), "-42949673.01"],
    [20, Buffer.from("0000000000000719163:0000000000010000001:7\0"), "1970-01-02T00:00:01.0000001"],
  ])("shows a value of type %d", async (type, bytes, text) => {
    expect((await read(buildAccess({ a: type }, [[bytes]]))).rows[1]).toBe(text);
  });

  test("unwraps packaged files and attachments", async () => {
    const packaged = join(u16(2), "a.txt\0C:\\a.txt\0", u32(0x30000, 0, 3), "rye");
    const object = join(u16(0x1c15, 4), u32(0x501, 2, 8), "Package\0", u32(0, 0, packaged.length), packaged);
    const attachment = join(u32(1, 8), deflateSync(join(u32(4), "oats")));
    const bytes = buildAccess({ Object: 11, FileData: 11, FileName: 10 }, [[object, attachment, "b.txt"]], {
      name: `f_${"0".repeat(32)}_Files`,
    });
    const { embedded } = await read(bytes);
    expect(embedded.map(({ name, content }) => [name, /<p>(\w+)/.exec(content)[1]])).toEqual([
      ["a.txt", "rye"],
      ["b.txt", "oats"],
    ]);
  });
});

describe("Parquet", () => {
  test.each(["none", "snappy", "gzip", "brotli", "lz4", "zstd"])("reads the same rows with %s", async (codec) => {
    const row = (at) => [
      (at - 100) ** 3,
      at % 7 === 3 ? "" : `sack ${at % 40}`,
      `note ${at}`,
      at / 4,
      at % 3 === 0,
      `[${times(at % 4, String).join(", ")}]`,
    ];
    expect((await read(sample(`data/rows-${codec}.parquet`))).rows).toEqual([
      "id|label|note|kg|full|bins",
      ...times(300, (at) => row(at).join("|")),
    ]);
  });

  test("shows logical types exactly, and nested fields as columns", async () => {
    expect((await read(sample("data/types.parquet"))).rows).toEqual([
      "price|count|single|day|time|utc|local|lists|place.town|place.bins|map.key|map.value",
      "-12345678901234567890.05|18446744073709551615|1.1|1969-07-20|01:02:03.0004|1969-12-31T23:59:59.999999999Z|1970-01-01T00:00:01.5|[[1, 2], [], null, [3, null]]|Mühlheim|[a, b]|[rye, oats]|[1, null]",
      "|0||||1970-01-01T00:00:01Z||[]||||",
    ]);
  });

  test("names what it does not read", async () => {
    expect((await read(buildParquet(["a"], { codec: 3 }))).warnings).toMatchObject([
      { code: "UNSUPPORTED", message: expect.stringContaining("LZO") },
    ]);
    await expect(read(join("PARE", Buffer.alloc(20), "PARE"))).rejects.toMatchObject({ code: "ENCRYPTED" });
  });
});

describe("SAS", () => {
  const number = double(1.5).reverse().subarray(0, 4);

  test("gives labels, rows over several pages, and missing values", async () => {
    expect((await read(sample("data/sacks.sas7bdat"))).rows).toEqual([
      "name|Weight",
      ...times(400, (at) => `sack ${at}|${at === 1 ? "" : at / 2}`),
    ]);
  });

  test.each([
    ["SASYZCRL", join(u8(0x82), "rye", u8(0xc0), "!", u8(0x60, 1, 0x83), number), "rye!!!"],
    ["SASYZCR2", join(u8(0x18, 0), "rye", u8(0x30, 0, 0x0f), " ", number), "ryerye"],
  ])("unpacks %s", async (method, row, text) => {
    expect(await read(buildSas([row, row.subarray(0, 5), row], { method }))).toMatchObject({
      rows: ["a|b", `${text}|1.5`, `${text}|1.5`],
      codes: ["CORRUPT"],
    });
  });

  test.each([
    ["YYMMDD", "1960-01-02"],
    ["DATETIME", "1960-01-01T00:00:01.5"],
    ["TIME", "00:00:01.5"],
    ["DOLLAR", "1.5"],
  ])("shows a number with the format %s", async (format, text) => {
    expect((await read(buildSas([join(u8(0x60, 7, 0x83), number)], { format }))).rows[1]).toBe(`|${text}`);
  });
});
