// Nearly all the words that an independent reader finds in a file must come out.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { root } from "../../../scripts/workspace.js";
import { extract } from "../dist/library.js";

const FOLDERS = ["test-corpus", "../shared/corpus/other", "../shared/sets/formats"].map((folder) => join(root, folder));
const FILES = FOLDERS.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
const scratch = mkdtempSync(join(tmpdir(), "quern-readers-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 28, stdio: "pipe" });
const linesOf = (text) => text.split("\n").filter(Boolean);

/** Blobs are left out, and so are the tables that hold the index of a virtual one. */
function sqlite(file) {
  const query = (sql) => run("sqlite3", `file:${file}?immutable=1`, sql);
  const quoted = (name) => `"${name.replaceAll('"', '""')}"`;
  const tables = linesOf(
    query("SELECT name FROM pragma_table_list WHERE type != 'shadow' AND name NOT LIKE 'sqlite%'"),
  );
  return tables.map((table) => {
    const columns = linesOf(query(`SELECT name FROM pragma_table_info('${table}')`)).map(quoted);
    return query(`SELECT ${columns.map((name) => `iif(typeof(${name}) = 'blob', '', ${name})`)} FROM ${quoted(table)}`);
  });
}

function access(file) {
  const options = ["--boolean-words", "--date-format=%F", "--datetime-format=%F", "--bin=strip"];
  return linesOf(run("mdb-tables", "-1", file)).map((table) => run("mdb-export", ...options, file, table));
}

/** Its own guess where a file names no code page is ASCII. */
const DBF_TEXT = `
import sys, dbfread
encoding = None if open(sys.argv[1], "rb").read(30)[29] else "utf-8"
table = dbfread.DBF(sys.argv[1], encoding=encoding, ignore_missing_memofile=True, char_decode_errors="ignore", recfactory=None)
print(*table.field_names if table.header.dbversion != 0x30 else [])
for row in table: print(*(value for _, value in row if isinstance(value, str)))`;

function mobi(file) {
  const folder = mkdtempSync(join(scratch, "book-"));
  run("mobitool", "-s", "-o", folder, file);
  const parts = readdirSync(folder, { recursive: true }).filter((name) => /part\d+\.x?html$/.test(name));
  return parts.map((name) =>
    readFileSync(join(folder, name), "utf8").replace(/<head.*?<\/head>|<[^>]*>|&#?\w+;/gs, " "),
  );
}

const READERS = {
  sqlite3: [/\.sqlite$|sqlite\/.*\.db$/, sqlite],
  mdbtools: [/other\/.*\.mdb$/, access],
  dbfread: [/\.dbf$/, (file) => [run("/usr/bin/python3", "-X", "utf8", "-c", DBF_TEXT, file)]],
  // It shows a date as its number, so only the texts are compared.
  readstat: [
    /\.sas7bdat$/,
    (file) =>
      run("readstat", file, "-")
        .replace(/^.*/, "")
        .match(/"[^"]*"/g),
  ],
  libmobi: [/sets\/formats\/.*\.(mobi|azw3)$/, mobi],
};

/** Fractions are left out, since readers round them differently. */
const wordsOf = (text) =>
  text
    .toLowerCase()
    .replace(/\.\d+/g, " ")
    .match(/[\p{L}\p{N}]+/gu) ?? [];

describe.each(Object.entries(READERS))("%s", (_reader, [pattern, read]) => {
  const files = FILES.filter((file) => pattern.test(file));
  test("has samples", () => expect(files.length).toBeGreaterThan(0));
  test.each(files)("nearly all its words come out of %s", async (file) => {
    const left = new Map();
    for (const word of wordsOf((await extract(file, { format: "text" })).content))
      left.set(word, (left.get(word) ?? 0) + 1);
    const expected = wordsOf(read(file).join("\n"));
    const missing = expected.filter((word) => left.set(word, (left.get(word) ?? 0) - 1).get(word) < 0);
    expect(missing.length / expected.length, missing.slice(0, 20).join(" ")).toBeLessThanOrEqual(0.02);
  });
});
