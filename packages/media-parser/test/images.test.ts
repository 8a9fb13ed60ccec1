import { deflateSync } from "node:zlib";
import { assertSurvives, parserContract } from "@quern/core/testing";
import { expect, test } from "vitest";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { mutants } from "../../toolkit/test/support/reading.js";
import { mediaPlugin } from "../src/index.js";
import { bigEndian, parser, read, readCounting, sample } from "./reading.js";

const SIZE = { "tiff:ImageWidth": "48", "tiff:ImageLength": "32" };
const XMP = { "dc:title": "Die Mühle", "dc:creator": "Author A" };
const EXIF = {
  "tiff:Make": "Millwright",
  "exif:FNumber": "5.6",
  "exif:Flash": "true",
  "dcterms:created": "2020-01-02T12:00:00Z",
  "geo:lat": "-12.5",
  "geo:long": "-45.25",
  "geo:alt": "-7",
};
const IPTC = { "dc:subject": ["rye", "Körner"], "photoshop:City": "Millford" };
const COMMENT = { "w:Comments": "Seen from the weir" };
const SAMPLES = [
  ["jpg", "image/jpeg", { ...XMP, ...EXIF, ...IPTC, ...COMMENT }],
  ["png", "image/png", { ...XMP, ...EXIF, ...COMMENT }],
  ["gif", "image/gif", { ...XMP, ...COMMENT }],
  ["tif", "image/tiff", { ...XMP, ...EXIF, ...IPTC }],
  ["bmp", "image/bmp", {}],
  ["webp", "image/webp", { ...XMP, ...EXIF }],
  ["avif", "image/avif", { ...XMP, ...EXIF }],
  ["jxl", "image/jxl", { ...XMP, ...EXIF }],
  ["jp2", "image/jp2", { ...XMP, ...EXIF }],
];

/** A little-endian directory at `at`, of `[tag, type, count, bytes]`, with the long values after it. */
function directory(at, fields, next = 0) {
  let end = at + 6 + 12 * fields.length;
  const entries = fields.map(([tag, type, count, value]) => {
    if (value.length > 4) end += value.length;
    return [u16(tag, type), u32(count), value.length > 4 ? u32(end - value.length) : Buffer.concat([value], 4)];
  });
  return join(
    u16(fields.length),
    entries,
    u32(next),
    fields.map((field) => field[3]).filter(({ length }) => length > 4),
  );
}
const bytesField = (tag, ...parts) => [tag, 2, join(parts).length, join(parts)];
const sides = (width, height) => [
  [0x100, 3, 1, u16(width)],
  [0x101, 3, 1, u16(height)],
];
const tiff = (...fields) => join("II*\0", u32(8), directory(8, [...sides(48, 32), ...fields]));
const segment = (marker, ...parts) => [u8(255, marker), bigEndian(2, join(parts).length + 2), parts];
const jpeg = (...segments) => join(u8(255, 0xd8), segments, segment(0xc2, u8(8, 0, 32, 0, 48, 3)), u8(255, 0xda));
const chunk = (type, ...parts) => [bigEndian(4, join(parts).length), type, parts, u32(0)];
const png = (...chunks) => join(sample("png").subarray(0, 33), chunks, chunk("IEND"));
const xmp = (attributes) =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><r:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:exif="http://ns.adobe.com/exif/1.0/" ${attributes}/></r:RDF></x:xmpmeta>`;
const resource = (id, data) => [
  "8BIM",
  bigEndian(2, id, 0),
  bigEndian(4, join(data).length),
  data,
  Buffer.alloc(join(data).length % 2),
];

test.each(SAMPLES)("reads the tags of .%s, without its name", async (extension, type, keys) => {
  expect(await read(sample(extension))).toMatchObject({
    keys: { "Content-Type": type, ...SIZE, ...keys },
    warnings: [],
    content: "",
  });
});

test("reads PSD and BPG", async () => {
  const resources = join(resource(0x404, [u8(0x1c, 2, 5, 0, 3), "Rye"]), resource(0x424, xmp('dc:rights="Free"')));
  const psd = join(
    "8BPS",
    bigEndian(2, 1, 0, 0, 0, 3),
    bigEndian(4, 32, 48),
    bigEndian(2, 16, 3),
    bigEndian(4, 0, resources.length),
    resources,
  );
  expect((await read(psd)).keys).toMatchObject({
    ...SIZE,
    "tiff:BitsPerSample": "16",
    "dc:title": "Rye",
    "dc:rights": "Free",
  });
  const exif = tiff(bytesField(0x10f, "Millwright"));
  const bpg = join("BPG", u8(0xfb, 0x20, 8, 48, 32, 0, exif.length + 3, 1, exif.length + 1, 0), exif);
  expect((await read(bpg)).keys).toMatchObject({ ...SIZE, "tiff:Make": "Millwright" });
});

test("reads Windows' own tags, and text that is not ASCII", async () => {
  const { keys } = await read(
    tiff(
      bytesField(0x9c9b, Buffer.from("水車\0", "utf16le")),
      bytesField(0x9c9e, Buffer.from("rye; oats\0", "utf16le")),
      bytesField(0x13b, Buffer.from("Müller\0", "latin1")),
      bytesField(0x10e, "Mühle  \0junk"),
      bytesField(0x9286, "UNICODE\0", Buffer.from("At the weir", "utf16le").swap16()),
    ),
  );
  expect(keys).toMatchObject({
    "dc:title": "水車",
    "dc:subject": ["rye", "oats"],
    "dc:creator": "Müller",
    "dc:description": "Mühle",
    "exif:UserComment": "At the weir",
  });
});

test("gives a time without a zone as it is, and leaves out what a camera did not know", async () => {
  const { keys } = await read(
    tiff(bytesField(0x132, "2020:01:02 12:00:00\0"), bytesField(0x9003, "0000:00:00 00:00:00\0"), [
      0x829d,
      5,
      1,
      u32(0, 0),
    ]),
  );
  expect([keys["dcterms:modified"], keys["exif:DateTimeOriginal"], keys["exif:FNumber"]]).toEqual([
    "2020-01-02T12:00:00",
    undefined,
    undefined,
  ]);
});

test("counts the pages of a TIFF whose chain loops, without its thumbnail", async () => {
  const bytes = join(
    "II*\0",
    u32(8),
    directory(8, sides(48, 32), 38),
    directory(
      38,
      [
        [0xfe, 4, 1, u32(1)],
        [0x100, 3, 1, u16(4)],
      ],
      68,
    ),
    directory(68, sides(9, 9), 38),
  );
  expect((await read(bytes)).keys).toMatchObject({ ...SIZE, "xmpTPg:NPages": "2" });
});

test("takes a raw file's size from the photo, not from its preview", async () => {
  const bytes = join(
    "II*\0",
    u32(8),
    directory(8, [[0xfe, 4, 1, u32(1)], ...sides(4, 3), [0x14a, 4, 1, u32(62)]]),
    directory(62, sides(48, 32)),
  );
  expect((await read(bytes, { name: "a.NEF" })).keys).toMatchObject({ ...SIZE, "Content-Type": "image/x-raw-nikon" });
});

test("joins extended XMP, and gives XMP's fractions as numbers", async () => {
  const packet = xmp('dc:title="Rye" exif:FNumber="28/10"');
  const part = (from, to) =>
    segment(
      0xe1,
      "http://ns.adobe.com/xmp/extension/\0",
      "0".repeat(32),
      bigEndian(4, packet.length, from),
      packet.slice(from, to),
    );
  expect((await read(jpeg(part(90), u8(0, 0, 255), part(0, 90)))).keys).toMatchObject({
    ...SIZE,
    "dc:title": "Rye",
    "exif:FNumber": "2.8",
  });
});

test("keeps the size when Exif or XMP is damaged", async () => {
  const { keys, warnings } = await read(
    jpeg(segment(0xe1, "Exif\0\0rubbish"), segment(0xe1, "http://ns.adobe.com/xap/1.0/\0<a></b><")),
  );
  expect([keys, warnings.map(({ where }) => where)]).toMatchObject([SIZE, ["Exif", "XMP"]]);
});

test("reads PNG's packed text and raw profiles after the pixels, and keeps a chosen name in its place", async () => {
  const exif = tiff(bytesField(0x10f, "Millwright")).toString("hex");
  const { keys } = await read(
    png(
      chunk("IDAT", "pixels"),
      chunk("iTXt", "Title\0\x01\0de\0Titel\0", deflateSync("Mühle")),
      chunk("zTXt", "Raw profile type exif\0\0", deflateSync(`\nexif\n 9\n${exif}\n`)),
      chunk("tEXt", "Content-Type\0text/html"),
    ),
  );
  expect(keys).toMatchObject({
    "dc:title": "Mühle",
    "tiff:Make": "Millwright",
    "Content-Type": "image/png",
    "png:Content-Type": "text/html",
  });
});

test.each(["jpg", "png", "tif", "bmp", "avif"])("does not read the pixels of .%s", async (extension) => {
  const pixels = Buffer.alloc(4_000_000, 1);
  const { keys, count } = await readCounting(
    extension === "png" ? png(chunk("IDAT", pixels)) : join(sample(extension), pixels),
  );
  expect(keys).toMatchObject(SIZE);
  expect(count).toBeLessThan(30_000);
});

test.each(["BMW makes cars, and more than a few.", "ID3 is a kind of tag.", "FORM 1040 and WAVE", "The wide river"])(
  "leaves %j as text",
  async (text) => {
    expect(String(await parser.detect(Buffer.from(text)))).toMatch(/^text\/plain/);
  },
);

const samples = ["jpg", "avif"].map((extension) => ({ name: `mill.${extension}`, bytes: sample(extension) }));
for (const { name, run } of parserContract(mediaPlugin, samples)) test(name, run);

test.each(SAMPLES)(".%s survives damage", async (extension) => {
  for (const bytes of mutants(sample(extension), 80)) await assertSurvives(parser, bytes, {});
});

test("gives the size of an icon", async () => {
  const { keys } = await read(sample("ico"), { type: "image/x-icon" });
  expect(keys).toMatchObject({ "tiff:ImageWidth": "48", "tiff:ImageLength": "32" });
});

test("stops at a flood of comments, and keeps the size", async () => {
  const gif = Buffer.from(`GIF89a\x02\0\x01\0\0\0\0${"!\xfe\x01a\0".repeat(100_002)};`, "latin1");
  const { keys, warnings } = await read(gif);
  expect([keys["tiff:ImageWidth"], warnings[0].message]).toEqual([
    "2",
    expect.stringMatching(/raise limits.workRatio/),
  ]);
});
