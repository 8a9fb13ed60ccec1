// A file as people really save it gives the text of the clean one.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ZipArchive } from "../../toolkit/dist/zip.js";
import { buildZip } from "../../toolkit/test/support/build-zip.js";
import { accessBytes, extract } from "../dist/library.js";

const sample = (path) => readFileSync(new URL(`../../../test-corpus/${path}`, import.meta.url));

const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
function codePage(label) {
  const characters = [...new TextDecoder(label).decode(Uint8Array.from(Array(256).keys()), { stream: true })];
  return (text) => Buffer.from([...text].map((character) => characters.indexOf(character)));
}
const declaring = (label, encode) => (text) => encode(text.replace(/(charset|encoding)="utf-8"/i, `$1="${label}"`));
const undeclared = (encode) => (text) => encode(text.replace(/<meta charset="utf-8">| encoding="UTF-8"/, ""));

const ENCODINGS = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-8 under an old declaration": declaring("windows-1252", (text) => Buffer.from(text)),
  "UTF-16LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE with a mark": declaring("UTF-16", (text) => utf16be(`\ufeff${text}`)),
  "UTF-16LE without a mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE without a mark": utf16be,
  "UTF-32 with a mark": (text) => utf32le(`\ufeff${text}`),
  "UTF-32 without a mark": utf32le,
  "windows-1252": declaring("windows-1252", codePage("windows-1252")),
  "windows-1252 called Latin-1": declaring("ISO-8859-1", codePage("windows-1252")),
  "windows-1252 under an old declaration": codePage("windows-1252"),
  "windows-1252 undeclared": undeclared(codePage("windows-1252")),
  "Mac Roman undeclared": undeclared(codePage("macintosh")),
};

describe.each(["mill.txt", "mill.csv", "mill.html", "mill.xml"])("%s", async (name) => {
  const text = String(sample(`text/${name}`));
  const clean = await extract(Buffer.from(text), { name });
  const expectSame = async (bytes, options) => {
    const { content, type } = await extract(bytes, options);
    expect([type.essence, content]).toEqual([clean.type.essence, clean.content]);
  };

  test("is read", () => expect(clean.content).toContain("Müller & Söhne"));

  test.each(Object.entries(ENCODINGS))("in %s, with any line ends and any name", async (_how, encode) => {
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      const bytes = encode(text.replaceAll("\n", lineEnd));
      for (const each of [name, name.toUpperCase(), undefined, "export.xls"]) await expectSame(bytes, { name: each });
    }
  });

  test("without its last line end", () => expectSame(Buffer.from(text.trimEnd()), { name }));
});

describe("mill.csv", async () => {
  const text = String(sample("text/mill.csv"));
  const clean = (await extract(Buffer.from(text), { name: "mill.csv" })).content;
  const rows = clean
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
  const write = (delimiter, quotesAll) =>
    rows
      .map((row) =>
        row
          .map((value) =>
            quotesAll || value.includes(delimiter) || value.includes('"') ? `"${value.replaceAll('"', '""')}"` : value,
          )
          .join(delimiter),
      )
      .join("\r\n");

  test.each([
    ["semicolons", write(";")],
    ["tabs", write("\t")],
    ["pipes", write("|")],
    ["every value quoted", write(";", true)],
    ["a sep line", `sep=;\r\n${write(";")}`],
    ["empty rows", `\r\n${write(";").replaceAll("\r\n", "\r\n;;;;;\r\n\r\n")}`],
    ["a delimiter after each row", write(";").replaceAll("\r\n", ";\r\n")],
  ])("with %s", async (_how, saved) => {
    expect((await extract(Buffer.from(saved), { name: "mill.csv" })).content).toBe(clean);
  });
});

describe("mill.xlsx", async () => {
  const bytes = sample("spreadsheets/mill.xlsx");
  const clean = (await extract(bytes, { name: "mill.xlsx" })).content;
  const zip = ZipArchive.open(accessBytes(bytes));
  const rewrite = (change) =>
    buildZip(
      Object.fromEntries(
        zip.entries.map((entry) => {
          const part = Buffer.from(zip.read(entry, { countExpanded() {}, warn() {} }));
          return [entry.name, /\.(xml|rels)$/.test(entry.name) ? change(String(part)) : part];
        }),
      ),
    );

  test.each(["MILL.XLSX", "mill.xls", "mill.csv", "mill.zip", "mill"])("named %s", async (name) => {
    expect((await extract(bytes, { name })).content).toBe(clean);
  });

  test.each([
    ["a byte-order mark", ENCODINGS["UTF-8 with a mark"]],
    ["UTF-16", ENCODINGS["UTF-16BE with a mark"]],
    ["CRLF", (part) => Buffer.from(part.replace(/\r?\n/g, "\r\n"))],
  ])("with %s in its parts", async (_how, change) => {
    expect(clean).toContain("Wheat");
    expect((await extract(rewrite(change), { name: "mill.xlsx" })).content).toBe(clean);
  });
});
