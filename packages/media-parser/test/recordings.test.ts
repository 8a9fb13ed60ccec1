import { assertSurvives, parserContract } from "@quern/core/testing";
import { expect, test } from "vitest";
import { join, u8, u32, u64 } from "../../toolkit/test/support/little-endian.js";
import { mutants } from "../../toolkit/test/support/reading.js";
import { mediaPlugin } from "../src/index.js";
import { bigEndian, parser, read, readCounting, sample } from "./reading.js";

const SOUND = { "xmpDM:audioSampleRate": "8000", "xmpDM:audioChannelType": "Mono" };
const TAGS = {
  "dc:title": "Die Mühle",
  "dc:creator": "Author A",
  "xmpDM:album": "Grain",
  "xmpDM:genre": "Folk",
  "xmpDM:releaseDate": "2020",
  "xmpDM:logComment": "Heard at the weir",
};
const AUDIO = Object.entries({
  mp3: "audio/mpeg",
  aac: "audio/x-aac",
  flac: "audio/x-flac",
  m4a: "audio/mp4",
  wav: "audio/vnd.wave",
  aiff: "audio/x-aiff",
  ogg: "audio/vorbis",
  opus: "audio/opus",
  oga: "audio/x-oggflac",
  spx: "audio/speex",
  wma: "audio/x-ms-wma",
  wv: "audio/wavpack",
  mka: "application/x-matroska",
});
const VIDEO = Object.entries({
  mp4: "video/mp4",
  mov: "video/quicktime",
  mkv: "application/x-matroska",
  webm: "video/webm",
  avi: "video/x-msvideo",
  ogv: "video/theora",
  wmv: "video/x-ms-wmv",
  flv: "video/x-flv",
});

test.each([...AUDIO, ...VIDEO])("reads the tags of .%s, without its name", async (extension, type) => {
  const { keys, content, warnings } = await read(sample(extension));
  expect([keys, warnings]).toMatchObject([{ "Content-Type": type, ...SOUND, ...TAGS }, []]);
  expect(content.trim().split(/\n+/)).toEqual(["Die Mühle", "Author A", "Grain", "2020", "Folk", "Heard at the weir"]);
  expect(Number(keys["xmpDM:duration"])).toBeCloseTo(1, 0);
});

test.each(VIDEO)("gives the size of .%s", async (extension) => {
  expect((await read(sample(extension))).keys).toMatchObject({ "tiff:ImageWidth": "48", "tiff:ImageLength": "32" });
});

test("reads AU", async () => {
  expect((await read(sample("au"))).keys).toMatchObject({
    ...SOUND,
    "Content-Type": "audio/basic",
    "xmpDM:duration": "1",
  });
});

test.each(["mp3", "flac", "m4a"])("gives the cover of .%s as an embedded document", async (extension) => {
  const { embedded } = await read(sample(extension));
  expect(embedded.map(({ metadata }) => metadata.toJSON())).toMatchObject([
    { "Content-Type": "image/png", "tiff:ImageWidth": "8" },
  ]);
});

test.each(["mp4", "mov"])("gives the place of .%s", async (extension) => {
  expect((await read(sample(extension))).keys).toMatchObject({ "geo:lat": "-12.5", "geo:long": "-45.25" });
});

test("reads the keyed metadata of phones, with a place in degrees and minutes", async () => {
  const box = (type, ...parts) => join(bigEndian(4, join(parts).length + 8), type, parts);
  const values = { make: "Millwright", "location.ISO6709": "+1230.0-04515.0+007.5/" };
  const keys = box(
    "keys",
    bigEndian(4, 0, 2),
    Object.keys(values).map((key) => box("mdta", `com.apple.quicktime.${key}`)),
  );
  const items = Object.values(values).map((value, index) =>
    box(bigEndian(4, index + 1), box("data", bigEndian(4, 1, 0), value)),
  );
  const movie = join(box("ftyp", "qt  ", u8(0, 0, 0, 0)), box("moov", box("meta", keys, box("ilst", items))));
  expect((await read(movie)).keys).toMatchObject({
    "tiff:Make": "Millwright",
    "geo:lat": "12.5",
    "geo:long": "-45.25",
    "geo:alt": "7.5",
  });
});

test.each(["mp3", "flac", "m4a", "wav"])("does not read the sound of .%s", async (extension) => {
  const bytes = sample(extension);
  const sound = Buffer.alloc(4_000_000, 1);
  const more =
    { m4a: [bigEndian(4, sound.length + 8), "mdat"], wav: ["data", bigEndian(4, sound.length).reverse()] }[extension] ??
    [];
  if (extension === "wav") bytes.writeUInt32LE(bytes.length + sound.length, 4);
  const { keys, count } = await readCounting(join(bytes, more, sound));
  expect(keys).toMatchObject(TAGS);
  expect(count).toBeLessThan(60_000);
});

test("calls an MP4 file without a picture audio, whatever its brand", async () => {
  const bytes = sample("m4a");
  bytes.write("isom", 8);
  expect(String((await read(bytes)).type)).toBe("audio/mp4");
});

test.each([100, 5000])(
  "gives the duration of %i pairs of MP3 frames of varying rate, without a Xing header",
  async (pairs) => {
    const frame = (rate, length) => Buffer.concat([u8(0xff, 0xfb, (rate << 4) | 4, 0)], length);
    const { keys } = await read(join(new Array(pairs).fill(join(frame(1, 96), frame(9, 384)))));
    expect(keys["xmpDM:duration"] / (pairs * 2 * 0.024)).toBeCloseTo(1, 1);
  },
);

test("reads the format and the duration of RF64", async () => {
  const wave = sample("wav");
  const sizes = join("ds64", u32(28), u64(0, 16_000, 0), u32(0));
  const { keys } = await read(join("RF64", u32(2 ** 32 - 1), "WAVE", sizes, wave.subarray(12)));
  expect(keys).toMatchObject({ ...SOUND, ...TAGS, "xmpDM:duration": "2" });
});

test("keeps the letters of AIFF's own text chunks", async () => {
  const aiff = sample("aiff");
  const plain = aiff.subarray(0, aiff.indexOf("ID3 "));
  plain.writeUInt32BE(plain.length - 8, 4);
  expect((await read(plain)).keys["dc:title"]).toBe("Die Mühle");
});

test("reads the names and lyrics of MIDI, between notes of every length", async () => {
  const text = (kind, words) => [u8(0, 0xff, kind, join(words).length), words];
  const track = (...events) => ["MTrk", bigEndian(4, join(events).length), events];
  const notes = u8(0, 0xc0, 5, 0, 6, 0x81, 0, 0x90, 60, 99, 0, 62, 99, 0, 0xf0, 1, 0xf7);
  const midi = join(
    ["MThd", bigEndian(4, 6), bigEndian(2, 1, 2, 96)],
    track(text(3, "Die Mühle"), text(2, "Author A")),
    track(text(5, "Es klap"), notes, text(5, "pert")),
  );
  const { keys, content, warnings } = await read(midi);
  expect(keys).toMatchObject({ "Content-Type": "audio/midi", "dc:title": "Die Mühle", "dc:rights": "Author A" });
  expect([content.trim().split(/\n+/), warnings]).toEqual([["Die Mühle", "Author A", "Es klappert"], []]);
  for (const bytes of mutants(midi, 100)) await assertSurvives(parser, bytes, {});
});

const samples = ["mp3", "mov"].map((extension) => ({
  name: `mill.${extension}`,
  bytes: sample(extension),
  contains: ["Die Mühle"],
}));
for (const { name, run } of parserContract(mediaPlugin, samples)) test(name, run);

test.each([...AUDIO, ...VIDEO])(".%s survives damage", async (extension) => {
  for (const bytes of mutants(sample(extension), 25)) await assertSurvives(parser, bytes, {});
});
