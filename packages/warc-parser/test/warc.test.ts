import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { AutoDetectParser } from "@quern/core";
import { expect, test } from "vitest";
import { archivePlugin } from "../../archive-parser/src/index.js";
import { textPlugin } from "../../text-parser/src/index.js";
import { join, u8, u32 } from "../../toolkit/test/support/little-endian.js";
import { prose } from "../../toolkit/test/support/reading.js";
import { checkSamples, sample } from "../../toolkit/test/support/samples.js";
import { warcPlugin } from "../src/index.js";
import { httpResponse, response, warcRecord } from "./build-warc.js";

const PLUGINS = [textPlugin, archivePlugin, warcPlugin];
const parser = new AutoDetectParser(PLUGINS);
const TEXT = "Twelve sacks were weighed.";
const chunked = (body) => join(`${body.length.toString(16)};note=1\r\n`, body, "\r\n0\r\nTrailer: a\r\n\r\n");

async function read(bytes) {
  const bodies = [];
  const onEmbedded = async (file) => void bodies.push(Buffer.from(await file.bytes()).toString());
  const { warnings } = await parser.extract(bytes, { onEmbedded });
  return [bodies, warnings.map(({ code }) => code)];
}

checkSamples(PLUGINS, { "web-archives/crawl.warc.gz": TEXT });

test("each response of a crawl is a document with its address, date and charset", async () => {
  const result = await parser.extract(sample("web-archives/crawl.warc.gz"), {
    embedded: "separate",
    format: "markdown",
  });
  expect([result.type.essence, result.metadata.get("warc:software")]).toEqual([
    "application/warc+gz",
    expect.stringMatching(/^Wget/),
  ]);
  expect(result.embedded.slice(0, 3).map(({ name }) => name)).toEqual(["index.html", "wheel.gif", "sacks.txt"]);
  expect(result.embedded[0].content).toMatch(/# Mühle[\s\S]*\(http:.*\/sacks.txt\)/);
  expect(result.embedded[0].metadata.toJSON()).toMatchObject({
    "warc:WARC-Target-URI": expect.stringMatching(/^http:.*html$/),
    "warc:WARC-Date": expect.stringMatching(/^\d{4}-.*Z$/),
    "warc:http:status": "200",
  });
});

const zstd = (text) => join(u32(0xfd2fb528), u8(0x20, text.length, (text.length << 3) | 1, 0, 0), text);

test.each([
  ["gzip", gzipSync],
  ["deflate", deflateSync],
  ["deflate", deflateRawSync],
  ["br", brotliCompressSync],
  ["zstd", zstd],
  ["deflate, GZIP", (text) => gzipSync(deflateSync(text))],
])("%s is undone, unless the crawler has done it", async (coding, pack) => {
  const fields = [`content-encoding: ${coding}`, "Transfer-Encoding: chunked"];
  expect(await read(join(response("a", chunked(pack(TEXT)), ...fields), response("b", TEXT, ...fields)))).toEqual([
    [TEXT, TEXT],
    [],
  ]);
});

test("a record larger than memory's share streams, and the next one follows", async () => {
  const long = prose(1_500_000);
  const [bodies] = await read(
    gzipSync(join(response("a", chunked(long), "Transfer-Encoding: chunked"), response("b", TEXT))),
  );
  expect(bodies.map(({ length }) => length)).toEqual([long.length, TEXT.length]);
});

test("resources and conversions are documents, and requests and empty responses are not", async () => {
  const records = ["request", "resource", "revisit", "conversion"].map((kind) => warcRecord(kind, "urn:a", kind));
  expect(await read(join(records, response("moved", "")))).toEqual([["resource", "conversion"], []]);
  expect(await read(records[0])).toEqual([[], ["UNSUPPORTED"]]);
});

test("reading goes on after damage, and keeps what precedes an early end", async () => {
  const bytes = join(
    response("a", "one"),
    "stray\r\nlines\r\n",
    response("b", "two"),
    response("c", "three more").subarray(0, -9),
  );
  expect(await read(bytes)).toEqual([
    ["one", "two", "three"],
    ["CORRUPT", "CORRUPT"],
  ]);
});

test.each([
  ["application/x-internet-archive", (bytes) => bytes],
  ["application/arc+gz", gzipSync],
])("%s", async (type, pack) => {
  const block = httpResponse(TEXT);
  const bytes = join(
    "filedesc://a.arc 0.0.0.0 20050614070144 text/plain 4\n1 0\n\n",
    `http://example.org/a b 192.0.2.1 20050614070159 text/plain ${block.length}\n`,
    block,
  );
  const result = await parser.extract(pack(bytes), { embedded: "separate" });
  const [{ name, content, metadata }] = result.embedded;
  expect([result.type.essence, name, content.trim(), metadata.get("warc:WARC-Date")]).toEqual([
    type,
    "a b",
    TEXT,
    "2005-06-14T07:01:59Z",
  ]);
});

test("a saved response gives its body", async () => {
  expect(await read(httpResponse(gzipSync(TEXT), "Content-Encoding: gzip"))).toEqual([[TEXT], []]);
});

test("a body that expands without end meets the limit", async () => {
  const bomb = response("a", gzipSync(gzipSync(Buffer.alloc(60e6))), "Content-Encoding: gzip, gzip");
  expect((await parser.extract(bomb)).warnings.map(({ code }) => code)).toContain("LIMIT");
});
