import { brotliCompressSync, constants, deflateSync, gunzipSync, gzipSync } from "node:zlib";
import { assertSurvives } from "@quern/core/testing";
import { expect, test } from "vitest";
import { join, u8, u32 } from "../../toolkit/test/support/little-endian.js";
import { mutants, prose } from "../../toolkit/test/support/reading.js";
import { crc32c } from "../src/checksums/crc.js";
import { tarEntry } from "./support/build-tar.js";
import { parser, sample, trickle, unpack } from "./support/reading.js";

const texts = (files) => Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, String(bytes)]));

test("reads V7 tar, sizes in base 256, and a second archive after the first", async () => {
  const wide = tarEntry("b", "second", (header) => u8(0x80, ...Buffer.alloc(10), 6).copy(header, 124));
  const { type, files, messages } = await unpack(join(tarEntry("a", "first"), Buffer.alloc(1024), wide));
  expect([String(type), texts(files), messages]).toEqual(["application/x-tar", { a: "first", b: "second" }, []]);
});

test("goes on after a damaged tar header", async () => {
  const tar = join(tarEntry("a", "first"), tarEntry("b", "second"), tarEntry("c", "third"));
  tar[1024] ^= 1;
  const { files, messages } = await unpack(tar);
  expect([texts(files), messages]).toEqual([
    { a: "first", c: "third" },
    [expect.stringMatching(/1024 bytes from offset 1024/)],
  ]);
});

test("gives all that a tar.gz holds before it breaks off", async () => {
  const whole = gzipSync(join(tarEntry("a", "first"), tarEntry("b", prose(3_000_000))));
  const { content, messages } = await unpack(whole.subarray(0, whole.length >> 1), { onEmbedded: undefined });
  expect([content.includes("first"), content.length > 1_200_000]).toEqual([true, true]);
  expect(messages.join()).toMatch(/gzip data is cut short.*cut short inside b/);
});

test("hands over an entry before the archive's end has arrived", async () => {
  const events = [];
  async function* source() {
    for (const name of "abcdef") {
      events.push(`sent ${name}`);
      yield gzipSync(tarEntry(name, prose(200_000)));
    }
  }
  await unpack(source(), {
    onEmbedded: undefined,
    onProgress: ({ path, done }) => path && events.push(`read ${done}`),
  });
  expect(events.join()).toMatch(/read 1.*sent e.*read 6/);
});

test.each([
  ["zeros after it", (gzip) => join(gzip, Buffer.alloc(900)), []],
  ["other bytes after it", (gzip) => join(gzip, "rubbish"), [expect.stringMatching(/other bytes follow/)]],
  ["a wrong checksum", (gzip) => join(gzip.subarray(0, -8), u32(1, 4)), [expect.stringMatching(/checksum is wrong/)]],
])("keeps the text of a gzip file with %s", async (_, change, messages) => {
  expect(await unpack(change(gzipSync("text")), { name: "a.gz" })).toMatchObject({
    files: { a: join("text") },
    messages,
  });
});

test("takes the name in a gzip header when the file's own says nothing", async () => {
  expect(Object.keys((await unpack(sample("mill.txt.gz"))).files)).toEqual(["ledger.txt"]);
});

test("fails on a compressed file of which nothing can be read", async () => {
  await expect(unpack(join(gzipSync("").subarray(0, 10), u8(255, 255)))).rejects.toMatchObject({ code: "CORRUPT" });
});

test.each([0, 1, 5, 6, 9])("detects zlib of level %i", async (level) => {
  expect((await unpack(deflateSync(prose(9000), { level }))).content).toContain(String(prose(9000)));
});

test.each(["x^2 + y^2 = 1", "x^2 + y^2 = 1\n".repeat(200), "BZh, he said", "0707070707", "HK exchange"])(
  "leaves text such as %j alone",
  async (text) => {
    expect(String(await parser.detect(Buffer.from(text)))).toMatch(/^text\/plain/);
  },
);

test("reads framed Snappy", async () => {
  const chunk = (type, text, data) => {
    const crc = crc32c(join(text));
    return [u32(type + ((join(data).length + 4) << 8), (((crc >>> 15) | (crc << 17)) + 0xa282ead8) >>> 0), data];
  };
  const file = join(
    u8(255, 6, 0, 0),
    "sNaPpY",
    chunk(1, "rye ", "rye "),
    u32(0xfe),
    chunk(0, "ababababab", [u8(10, 4), "ab", u8(1, 2, 14, 4, 0)]),
  );
  expect(crc32c(join("123456789"))).toBe(0xe3069283);
  expect(await unpack(trickle(file, 3), { name: "a.sz" })).toMatchObject({
    files: { a: join("rye ababababab") },
    messages: [],
  });
});

test("reads BSD and GNU long names of ar, and leaves out the symbol table", async () => {
  const member = (name, data) =>
    `${name.padEnd(48)}${String(data.length).padEnd(10)}\`\n${data}${data.length % 2 ? "\n" : ""}`;
  const members = [
    member("/", "symbols"),
    member("//", "a rather long name.o/\n"),
    member("/0", "first"),
    member("#1/8", "b c.o\0\0\0second"),
  ];
  expect(texts((await unpack(join("!<arch>\n", members))).files)).toEqual({
    "a rather long name.o": "first",
    "b c.o": "second",
  });
});

test("reads the payload of an RPM package", async () => {
  const lead = Buffer.concat([join(u8(0xed, 0xab, 0xee, 0xdb), Buffer.alloc(6), "mill-1.0")], 96);
  const header = join(u8(0x8e, 0xad, 0xe8, 1), Buffer.alloc(7), u8(1, 0, 0, 0, 3), Buffer.alloc(19));
  const { content } = await unpack(join(lead, header, Buffer.alloc(5), header, sample("mill-newc.cpgz")));
  expect(content).toContain("Sack 400 holds");
});

test.each(["mill-pax.tgz", "mill-holes-gnu.tgz", "mill-holes-1.0.tgz", "mill-newc.cpgz", "mill-bin.cpgz"])(
  "the archive inside %s survives damage",
  async (name) => {
    for (const bytes of mutants(gunzipSync(sample(name)), 40)) await assertSurvives(parser, bytes, {});
  },
);

test("reads what follows the end of a cpio archive", async () => {
  const packed = sample("mill-newc.cpgz");
  const { content } = await unpack(join(gunzipSync(packed), gunzipSync(packed), packed));
  expect(content.match(/Sack 400 holds/g)).toHaveLength(3);
});

test("takes zeros named .tar for an empty archive", async () => {
  const { type, messages } = await unpack(Buffer.alloc(10_240), { name: "a.tar" });
  expect([String(type), messages]).toEqual(["application/x-tar", []]);
});

test("counts each stream of a file as work, so that a flood of empty ones ends", async () => {
  const flood = join(new Array(100).fill(gzipSync("")));
  await expect(unpack(flood, { limits: { workRatio: 10 } })).rejects.toThrow(/limits.workRatio/);
});

test("a log that packs past the ratio is read, while as much filler is an error", async () => {
  const packed = (line) =>
    brotliCompressSync(Buffer.alloc(36 * 2 ** 20, line), { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } });
  const line = "10.0.0.7 - - GET /health HTTP/1.1 200 2 probe\n";
  expect((await unpack(packed(line), { name: "a.log.br" })).messages).toEqual([]);
  await expect(unpack(packed(" "), { name: "a.log.br" })).rejects.toThrow("limits.expansionRatio");
});
