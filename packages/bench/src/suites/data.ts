import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Suite } from "../benchmark.js";
import { streamToFile, streamTwoGigabytes } from "../large-text.js";

/** Rows of about 200 bytes, five to a kilobyte. */
const MAKE_DATABASE = `
  PRAGMA journal_mode = OFF;
  CREATE TABLE sacks (id INTEGER PRIMARY KEY, kg REAL, label TEXT, note TEXT);
  INSERT INTO sacks SELECT value, value / 8.0, 'Sack ' || value, replace(hex(zeroblob(4)), '00', 'It was weighed at the gate and found right. ')
  FROM generate_series(1, 5000000);`;

/** A page of 30 KB in chunks, as servers send it. */
function response(number: number): string {
  const chunk =
    `<p>Sack <a href="/sacks/${number}">${number}</a> ${"was weighed at the gate and found right. ".repeat(20)}\n`.repeat(
      12,
    );
  const body = `${`${chunk.length.toString(16)}\r\n${chunk}\r\n`.repeat(3)}0\r\n\r\n`;
  const block = `HTTP/1.1 200 OK\r\nContent-Type: text/html; charset=utf-8\r\nTransfer-Encoding: chunked\r\n\r\n${body}`;
  const fields = `WARC-Type: response\r\nWARC-Target-URI: http://example.org/${number}.html\r\nWARC-Date: 2024-01-02T03:04:05Z`;
  return `WARC/1.1\r\n${fields}\r\nContent-Length: ${block.length}\r\n\r\n${block}\r\n\r\n`;
}

export const run: Suite = async function* ({ scratch }) {
  yield streamTwoGigabytes("WARC file", join(scratch, "large.warc"), response);
  const database = join(scratch, "large.sqlite");
  execFileSync("sqlite3", [database, MAKE_DATABASE]);
  yield streamToFile("A 1 GB SQLite file", database);
};
