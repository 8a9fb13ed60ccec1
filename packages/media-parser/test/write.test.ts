import { QuernError } from "@quern/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { mutants } from "../../toolkit/test/support/reading.js";
import { id3TagBytes } from "../src/id3/header.js";
import { bigEndian, read, sample, write } from "./reading.js";

const piece = fc.oneof(
  fc.string({ unit: "grapheme" }),
  fc.constantFrom("Мельница", "水車", "AT&T;", "&lt;b>", "]]>", "a/b", "(live)", "Ã©", "x".repeat(3000)),
);
const text = fc.array(piece, { maxLength: 4 }).map((pieces) => `[${pieces.join(" ")}]`);
const list = fc.uniqueArray(text, { minLength: 1, maxLength: 3 });
const changesOf = (arbitraries) =>
  fc.record(Object.fromEntries(Object.entries(arbitraries).map(([key, values]) => [key, fc.option(values)])), {
    requiredKeys: [],
  });

const SOUND = sample("mp3").subarray(id3TagBytes(sample("mp3")));
const VERSION_1 = join("TAG", Buffer.concat([join("Old title")], 124), u8(255));
const oldTag = (version, frames) => join("ID3", u8(version, 0, 0, 0, 0, 0, join(frames).length), frames, SOUND);
const BARE_JPEG = join(u8(255, 0xd8), sample("jpg").subarray(sample("jpg").indexOf(u8(255, 0xdb))));
const BARE_PNG = join(sample("png").subarray(0, 33), sample("png").subarray(sample("png").indexOf("IDAT") - 4));

const IMAGE_CHANGES = changesOf({
  "dc:title": text,
  "dc:creator": list,
  "dc:subject": list,
  "dc:rights": text,
  "photoshop:City": text,
  "tiff:Make": text,
  "w:Comments": text,
});
const SOUND_CHANGES = changesOf({
  "dc:title": text,
  "xmpDM:album": text,
  "xmpDM:composer": text,
  "xmpDM:genre": text,
  "xmpDM:logComment": list,
});

describe.each([
  ["a tagged JPEG", sample("jpg"), IMAGE_CHANGES, BARE_JPEG.subarray(2)],
  ["a bare JPEG", BARE_JPEG, IMAGE_CHANGES, BARE_JPEG.subarray(2)],
  ["a tagged PNG", sample("png"), IMAGE_CHANGES, BARE_PNG.subarray(33)],
  ["a bare PNG", BARE_PNG, IMAGE_CHANGES, BARE_PNG.subarray(33)],
  ["an MP3 with ID3v2.4 and v1", join(sample("mp3"), VERSION_1), SOUND_CHANGES, SOUND],
  ["an MP3 with ID3v2.3", oldTag(3, ["TIT2", bigEndian(4, 4), "\0\0\0Old"]), SOUND_CHANGES, SOUND],
  ["an MP3 with ID3v2.2", oldTag(2, ["TT2", bigEndian(3, 4), "\0Old"]), SOUND_CHANGES, SOUND],
  ["a bare MP3", SOUND, SOUND_CHANGES, SOUND],
])("%s", (_, original, arbitrary, content) => {
  test("gives back any values, with its other keys and its content as they were", async () => {
    const before = (await read(original)).keys;
    const property = fc.asyncProperty(arbitrary, async (changes) => {
      const { bytes, keys } = await write(original, changes, { allowLoss: true });
      const after = await read(bytes);
      const given = Object.entries(changes).map(([key, value]) => [
        key,
        Array.isArray(value) && value.length === 1 ? value[0] : (value ?? undefined),
      ]);
      expect(after.keys).toEqual({ ...before, ...Object.fromEntries(given), "Content-Length": String(bytes.length) });
      for (const [key, { stored }] of Object.entries(keys))
        if (stored) expect(after.metadata.getAll(key)).toEqual(stored);
      expect([bytes.includes(content), after.warnings]).toEqual([true, []]);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test("is the same file when nothing changes", async () => {
    expect((await write(original, {})).bytes.equals(original)).toBe(true);
  });

  test("meets damage with a QuernError or a file", async () => {
    for (const bytes of mutants(original, 40)) {
      await write(bytes, { "dc:title": "Mühle", "tiff:Make": "x", "geo:lat": null }, { allowLoss: true }).catch(
        (error) => {
          expect([error instanceof QuernError, error.cause]).toEqual([true, undefined]);
        },
      );
    }
  });
});

describe.each([sample("jpg"), BARE_JPEG, sample("png"), BARE_PNG].map((bytes) => [bytes]))("image %#", (original) => {
  test("takes times, a place and an orientation", async () => {
    const changes = {
      "dcterms:created": "2021-03-04T05:06:07-01:00",
      "dcterms:modified": "2022-01-01T10:00:00",
      "geo:lat": 51.575762,
      "geo:long": -1.5,
      "geo:alt": 10.5,
      "tiff:Orientation": 6,
    };
    const { keys } = await read((await write(original, changes)).bytes);
    expect(keys).toMatchObject({
      "dcterms:created": "2021-03-04T06:06:07Z",
      "dcterms:modified": "2022-01-01T10:00:00",
      "geo:lat": "51.575762",
      "geo:long": "-1.5",
      "geo:alt": "10.5",
      "tiff:Orientation": "6",
    });
  });

  test("holds a value longer than a JPEG segment, and lets go of it again", async () => {
    const long = "水車".repeat(30_000);
    const { bytes } = await write(original, { "dc:description": long });
    expect((await read(bytes)).keys["dc:description"]).toBe(long);
    expect((await write(bytes, { "dc:description": null })).bytes.includes("水車")).toBe(false);
  });
});

test("leaves no trace of what is deleted", async () => {
  const { bytes } = await write(sample("jpg"), {
    "dc:creator": null,
    "tiff:Make": null,
    "photoshop:City": null,
    "geo:lat": null,
    "geo:long": null,
  });
  const latitude = bigEndian(4, 12, 1, 30, 1);
  const traces = (file) =>
    ["Author A", "Author B", "Millwright", "Millford", latitude].map((old) => file.includes(old));
  expect([traces(sample("jpg")), traces(bytes)]).toEqual([Array(5).fill(true), Array(5).fill(false)]);
});

test("keeps the pictures that follow a JPEG where its index says", async () => {
  const index = join("MPF\0II*\0", u32(8), u16(1, 0xb002, 7), u32(32, 26, 0), u32(0, 0, 0, 0, 0, 6, 0, 0));
  const original = join(
    u8(255, 0xd8, 255, 0xe2),
    bigEndian(2, index.length + 2),
    index,
    BARE_JPEG.subarray(2),
    "second",
  );
  original.writeUInt32LE(original.length - 6 - 10, 10 + 26 + 24);
  const { bytes } = await write(original, { "dc:title": "Mill", "w:Comments": "After the index" });
  const base = bytes.indexOf("MPF\0") + 4;
  expect(String(bytes.subarray(base + bytes.readUInt32LE(base + 26 + 24)))).toBe("second");
});

test("writes PNG text under any keyword", async () => {
  expect((await read((await write(BARE_PNG, { "png:Grain kind": "Rögen" })).bytes)).keys["png:Grain kind"]).toBe(
    "Rögen",
  );
});

test("keeps ID3v1 and APE in step", async () => {
  const item = join(u32(3, 0), "Title\0Old");
  const original = join(sample("mp3"), item, "APETAGEX", u32(2000, item.length + 32, 1, 0, 0, 0), VERSION_1);
  const { bytes } = await write(original, { "dc:title": "Mühle", "xmpDM:genre": "folk", "xmpDM:trackNumber": "4/9" });
  expect((await read(bytes)).keys).toMatchObject({ "dc:title": "Mühle", "xmpDM:trackNumber": "4/9" });
  expect([
    bytes.includes("Old"),
    bytes.toString("latin1", bytes.length - 125, bytes.length - 120),
    ...bytes.subarray(-2),
  ]).toEqual([false, "Mühle", 4, 80]);
});

test.each([
  [join(SOUND, VERSION_1), { "dc:title": "x".repeat(31) }, /dc:title holds at most 30 Latin-1 characters in ID3v1/],
  [oldTag(3, []), { "xmpDM:artist": ["A", "B"] }, /holds one value/],
  [SOUND, { "dc:creator": "A", "xmpDM:artist": "B" }, /shares its place with dc:creator/],
  [SOUND, { "xmpDM:duration": 3 }, /cannot be stored in audio\/mpeg/],
  [sample("jpg"), { "photoshop:City": "x".repeat(33) }, /at most 32 bytes in IPTC/],
  [BARE_JPEG, { "geo:lat": 1 }, /needs both/],
  [BARE_JPEG, { "dcterms:created": "yesterday" }, /ISO 8601/],
  [BARE_PNG, { "tiff:ImageWidth": 3 }, /cannot be stored in image\/png/],
])("refuses a loss that was not allowed (%#)", async (bytes, changes, reason) => {
  await expect(write(bytes, changes)).rejects.toThrow(reason);
});
