// Writing into files that bend their formats must lose nothing.
import { expect, test } from "vitest";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";
import { chunk, id3Frame, id3Tag, jpeg, MP3_SOUND, png } from "./building.js";
import { bigEndian, read, sample, write } from "./reading.js";

const TITLE = { "dc:title": "Rye" };
const exif = (...parts) => [0xe1, "Exif\0\0II*\0", u32(8), parts];
const textField = (tag, length, offset) => [u16(tag, 2), u32(length, offset)];
const MAKE = exif(u16(1), textField(0x10f, 8, 26), u32(0), "Old Co.\0");
const apeEnd = (item, flags) => ["APETAGEX", u32(2000, item.length + 32, 1, flags, 0, 0)];
const apeTitle = (text) => join(u32(text.length, 0), "Title\0", text);

test("an APE tag of 131 bytes is not taken for ID3v1", async () => {
  const item = apeTitle("a".repeat(53));
  const { bytes } = await write(
    join(id3Tag(), MP3_SOUND, apeEnd(item, 0xa0000000), item, apeEnd(item, 2 ** 31)),
    TITLE,
  );
  const changed = apeTitle("Rye");
  expect(bytes.subarray(-64 - changed.length)).toEqual(
    join(apeEnd(changed, 0xa0000000), changed, apeEnd(changed, 2 ** 31)),
  );
});

test("an APE tag that only claims a header leaves the sound as it is", async () => {
  const item = apeTitle("Old");
  const { bytes } = await write(join(id3Tag(), MP3_SOUND, item, apeEnd(item, 2 ** 31)), TITLE);
  expect(bytes.includes(join(MP3_SOUND, apeTitle("Rye")))).toBe(true);
});

test("a second ID3v2 tag does not keep the old value", async () => {
  const second = id3Tag(id3Frame("TIT2", "\0Old"), id3Frame("TALB", "\0Grain"));
  const { bytes } = await write(join(id3Tag(id3Frame("TIT2", "\0Old")), second, MP3_SOUND), TITLE);
  expect((await read(bytes)).keys).toMatchObject({ ...TITLE, "xmpDM:album": "Grain" });
});

test("what cannot be read in an ID3v2 tag stays when its last frame goes", async () => {
  const tag = id3Tag(id3Frame("TIT2", "\0Old"), "\0", id3Frame("TALB", "\0Grain"));
  expect((await write(join(tag, MP3_SOUND), { "dc:title": null })).bytes.includes("Grain")).toBe(true);
});

test("a value is deleted from every block of Exif", async () => {
  expect((await write(jpeg(MAKE, MAKE), { "tiff:Make": null })).bytes.includes("Old Co.")).toBe(false);
});

test("a value that the thumbnail's directory shares is kept for it", async () => {
  const shared = exif(u16(1), textField(0x10f, 8, 44), u32(26), u16(1), textField(0x10f, 8, 44), u32(0), "Old Co.\0");
  expect((await write(jpeg(shared), { "tiff:Make": "New" })).bytes.includes("Old Co.")).toBe(true);
});

test.each([null, "12345"])("a directory without a link keeps the value after it (%s)", async (value) => {
  const fields = [textField(0xa434, 8, 52), value ? textField(0xa435, 1, 0) : textField(0xa420, 1, 0)];
  const photo = exif(u16(1, 0x8769, 4), u32(1, 26, 0), u16(2), fields, "Mill 50\0");
  expect((await write(jpeg(photo), { "exif:ImageUniqueID": value })).bytes.includes("Mill 50")).toBe(true);
});

test("IPTC keeps what follows a gap, and a second block", async () => {
  const dataset = (number, text) => join(u8(0x1c, 2, number), bigEndian(2, text.length), text);
  const resource = (...data) => ["8BIM", bigEndian(2, 0x404, 0), bigEndian(4, join(data).length), data];
  const resources = [resource(dataset(5, "Old"), "\0\0", dataset(90, "Ely")), resource(dataset(95, "Fen"))];
  const { bytes } = await write(jpeg([0xed, "Photoshop 3.0\0", resources]), TITLE);
  expect(["Old", "Ely", "Fen"].map((text) => bytes.includes(text))).toEqual([false, true, true]);
});

test("new chunks follow the header, where Apple's chunk comes first", async () => {
  const { bytes } = await write(join(png().subarray(0, 8), chunk("CgBI", u32(0)), png().subarray(8)), TITLE);
  expect(bytes.indexOf("iTXt")).toBeGreaterThan(bytes.indexOf("IHDR"));
});

test.each([
  ["XMP that cannot be unpacked", png(chunk("zTXt", "XML:com.adobe.xmp\0\0", "x".repeat(40))), TITLE],
  ["Exif over two segments", jpeg(MAKE, [0xe1, "Exif\0\0more"]), { "tiff:Make": "New" }],
  ["a compressed ID3v2.2 tag", join("ID3", u8(2, 0, 0x40, 0, 0, 0, 4), "abcd", MP3_SOUND), TITLE],
  ["an APE item longer than its tag", join(sample("mp3"), u32(99, 0), "Title\0a", apeEnd(apeTitle("a"), 0)), TITLE],
])("%s is refused", async (_, bytes, changes) => {
  await expect(write(bytes, changes)).rejects.toThrow(/cannot be changed safely/);
});
