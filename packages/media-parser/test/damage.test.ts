// Damaged tags, and files of very many.
import { deflateSync } from "node:zlib";
import { accessBytes } from "@quern/core";
import { expect, test } from "vitest";
import { join, u8, u32 } from "../../toolkit/test/support/little-endian.js";
import { readTags } from "../src/recording/tags.js";
import { chunk, flac, id3Frame, id3Tag, MP3_SOUND, png } from "./building.js";
import { read, sample } from "./reading.js";

const TITLE = id3Frame("TIT2", "\0Rye");
const flood = (unit, count) => Buffer.from(unit.repeat(count), "latin1");

test.each([
  ["ID3 values", () => join(id3Tag(id3Frame("TXYZ", flood("\0a", 100_001))), MP3_SOUND)],
  ["FLAC comments", () => flac(Array(100_001).fill("A=b"))],
  ["PNG chunks", () => png(flood("\0\0\0\0juNk\0\0\0\0", 300_000))],
  ["MP4 boxes", () => join(sample("mp4"), flood("\0\0\0\x08free", 300_000))],
  ["bytes in a compressed tag", () => png(chunk("zTXt", "a\0\0", deflateSync(Buffer.alloc(2 ** 24 + 1, 32))))],
])(
  "too many %s name a limit, and raising limits.expansionRatio reads them",
  async (_, make) => {
    const bytes = make();
    const { warnings } = await read(bytes).catch((error) => ({ warnings: [error] }));
    expect(warnings).toMatchObject([
      { code: "LIMIT", message: expect.stringMatching(/raise limits.(work|expansion)Ratio/) },
    ]);
    expect((await read(bytes, { limits: { expansionRatio: 2000 } })).warnings).toEqual([]);
  },
  60_000,
);

test("keeps a long list whole and in order", async () => {
  const names = Array.from({ length: 1000 }, (_, at) => `Singer ${at}`);
  expect((await read(flac(names.map((name) => `ARTISTS=${name}`)))).keys["dc:creator"]).toEqual(names);
});

test.each([
  ["a FLAC count that is too high", flac(["TITLE=Rye"], 33_000_000), /last comments are damaged/],
  ["a FLAC file that ends in its comments", flac(["TITLE=Rye", "ALBUM=Grain"]).subarray(0, -3), /cut short/],
  [
    "a damaged ID3 chapter",
    join(id3Tag(id3Frame("CHAP", "a\0bc"), TITLE), MP3_SOUND),
    /^its tags are damaged after 1 of the kind ID3v2 \(a (length|field) in them is [a-z ]+\)$/,
  ],
])("%s costs no other tag", async (_, bytes, message) => {
  expect(await read(bytes)).toMatchObject({
    keys: { "dc:title": "Rye" },
    warnings: [{ code: "CORRUPT", message: expect.stringMatching(message) }],
  });
});

test("an APE tag that lacks items is a warning", async () => {
  const item = join(u32(3, 0), "Title\0Rye");
  const { keys, warnings } = await read(
    join(id3Tag(), MP3_SOUND, item, "APETAGEX", u32(2000, item.length + 32, 2, 0, 0, 0)),
  );
  expect([keys["dc:title"], warnings]).toMatchObject(["Rye", [{ message: "its APE tag lacks its last items" }]]);
});

test("damage in a frame that gives nothing costs nothing", async () => {
  const bytes = join(id3Tag(id3Frame("POPM", u8(1, 1)), id3Frame("GEOB", u8(9, 9)), TITLE), MP3_SOUND);
  expect(await read(bytes)).toMatchObject({ keys: { "dc:title": "Rye", samplerate: "8000" }, warnings: [] });
});

test("timed lyrics keep their lines that have no time", async () => {
  const { content } = await read(flac(["LYRICS=[00:01.00]Round goes\nthe wheel\n[00:05.00][00:09.00]again"]));
  expect(content.trim()).toBe("Round goes\nthe wheel\nagain");
});

test("a fault on this side of music-metadata does not pass for damage", async () => {
  const fault = new TypeError("a mistake");
  const check = () => {
    throw fault;
  };
  const context = { check, limits: { expansionRatio: 200 } };
  await expect(readTags(accessBytes(sample("wav")), "audio/wav", context)).rejects.toBe(fault);
});

test("the elements of compressed XMP count as work", async () => {
  const bytes = png(chunk("zTXt", "XML:com.adobe.xmp\0\0", deflateSync(flood("<a/>", 1e6))));
  await expect(read(bytes)).rejects.toThrow("raise limits.workRatio");
});

test.each([
  ["wav", "fmt ", u32],
  ["aiff", "COMM", (size) => u32(size).reverse()],
])("the ID3 tag in .%s is read as that of an MP3 file is", async (extension, first, sizeField) => {
  const tag = id3Tag(id3Frame("TKEY", "\0Fis"), id3Frame("GEOB", u8(9, 9)), id3Frame("TPUB", [u8(0), "Mühle"]), "\0");
  const file = sample(extension);
  const chunks = join(
    "ID3 ",
    sizeField(tag.length),
    tag,
    Buffer.alloc(tag.length % 2),
    file.subarray(file.indexOf(first)),
  );
  const bytes = join(file.subarray(0, 4), sizeField(chunks.length + 4), file.subarray(8, 12), chunks);
  expect(await read(bytes)).toMatchObject({
    keys: { "xmpDM:key": "Fis", "dc:publisher": "Mühle", samplerate: "8000", "xmpDM:duration": "1" },
    warnings: [],
  });
});
