// Notebooks, web archives, databases, books and the small formats.
import { buildPlist, plistArray, plistText } from "../../../apple-parser/test/build-apple.js";
import { buildAccess } from "../../../database-parser/test/build-access.js";
import { buildDbf, buildParquet, buildSas, buildSqlite } from "../../../database-parser/test/build-tables.js";
import { font, record, textOut, wmf } from "../../../graphics-parser/test/build-graphics.js";
import { buildKf8, buildMobi } from "../../../mobi-parser/test/build-mobi.js";
import { join, u8, u16 } from "../../../toolkit/test/support/little-endian.js";
import { response } from "../../../warc-parser/test/build-warc.js";
import { lines, times } from "./documents.js";

const sack = (at) => `Sack ${at} holds rye.`;
const paragraph = (at) => `<p>${sack(at)}</p>`;
const notebook = (cells) => JSON.stringify({ cells, nbformat: 4 });

export const DATA_GROWTH = {
  "cells.ipynb": [
    300,
    (count) => notebook(times(count, (at) => ({ cell_type: at % 2 ? "code" : "markdown", source: sack(at) }))),
  ],
  "responses.warc": [150, (count) => join(times(count, (at) => response(at, sack(at))))],
  "pages.sqlite": [3000, (count) => buildSqlite(times(count, sack))],
  "rows.dbf": [
    8000,
    (count) =>
      buildDbf(
        [["A", "C", 24]],
        times(count, (at) => sack(at).padEnd(24)),
      ),
  ],
  "rows.mdb": [
    3000,
    (count) =>
      buildAccess(
        { a: 10 },
        times(count, (at) => [sack(at)]),
      ),
  ],
  "pages.parquet": [3000, (count) => buildParquet(times(count, sack))],
  "rows.sas7bdat": [4000, (count) => buildSas(times(count, (at) => join(u8(0x9b), sack(at).padEnd(28))))],
  "paragraphs.mobi": [5000, (count) => buildMobi(lines(count, paragraph), { compression: "huffman" })],
  "fragments.azw3": [
    250,
    (count) =>
      buildKf8([["<body>", ...times(count, (at) => paragraph(at).repeat(20)), "</body>"]], { compression: "none" }),
  ],
  "items.plist": [
    5000,
    (count) => buildPlist([plistArray(times(count, (at) => at + 1)), ...times(count, (at) => plistText(sack(at)))]),
  ],
  "labels.wmf": [5000, (count) => wmf(times(count, (at) => textOut(sack(at), 0, at)))],
};

export const DATA_TRAPS = {
  "doubling.plist": () => buildPlist([...times(60, (at) => plistArray([at + 1, at + 1])), plistArray([])]),
  "spaces.arc": () => `filedesc://a 0 20050614070144 a 0\n${`a:${" 1 123456789012 a".repeat(3500)}x 1x\n`.repeat(20)}`,
  "colons.arc": () => `filedesc://a 0 20050614070144 a 0\n${`a:${" 1".repeat(30_000)}\n`.repeat(20)}`,
  "endless-header.warc": () => `WARC/1.0\r\n${"a: b\r\n".repeat(500_000)}`,
  "tiny-chunks.warc": () => response("a", "1\r\na\r\n".repeat(50_000), "Transfer-Encoding: chunked"),
  "braces.ipynb": () => `{"cells": [{"cell_type": "raw"}${"{,}".repeat(30_000)}`,
  "escapes.ipynb": () =>
    notebook([{ cell_type: "code", outputs: [{ output_type: "stream", text: "\x1b]".repeat(200_000) }] }]),
  "open-tags.mobi": () => buildMobi("<img ".repeat(200_000), { compression: "none" }),
  "objects.wmf": () =>
    wmf(
      font("a"),
      times(200_000, () => record(0x2fa, u16(0))),
    ),
};
