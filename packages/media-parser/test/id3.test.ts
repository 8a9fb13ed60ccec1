import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { join, u8 } from "../../toolkit/test/support/little-endian.js";
import { id3TagBytes, synchsafe } from "../src/id3/header.js";
import { bigEndian, read, sample } from "./reading.js";

const SOUND = sample("mp3").subarray(id3TagBytes(sample("mp3")));
/** Long enough for its size to differ when it is synchsafe, and with bytes that unsynchronisation changes. */
const TITLE = `ÿ水車${" turns".repeat(30)}`;
const utf16 = (text) => join(u8(255, 254), Buffer.from(text, "utf16le"));
const unsynchronised = (bytes) => u8(...[...bytes].flatMap((byte) => (byte === 255 ? [255, 0] : [byte])));

function frame(version, id, data, flags = 0) {
  const { length } = join(data);
  if (version === 2)
    return join({ TIT2: "TT2", TPE1: "TP1", COMM: "COM", USLT: "ULT" }[id], bigEndian(3, length), data);
  return join(id, version === 4 ? u8(...synchsafe(length)) : bigEndian(4, length), u8(0, flags), data);
}
const mp3 = (version, body, flags = 0) =>
  join("ID3", u8(version, 0, flags, ...synchsafe(join(body).length)), body, SOUND);
const title = join(u8(1), utf16(TITLE));
const artist = (version) => frame(version, "TPE1", "\0Author A");
const frames = (version) => join(frame(version, "TIT2", title), artist(version), Buffer.alloc(20));

test.each([
  ["2.2", mp3(2, frames(2))],
  ["2.3", mp3(3, frames(3))],
  ["2.4", mp3(4, frames(4))],
  ["2.2, unsynchronised", mp3(2, unsynchronised(frames(2)), 0x80)],
  ["2.3, unsynchronised", mp3(3, unsynchronised(frames(3)), 0x80)],
  ["2.4, unsynchronised", mp3(4, [frame(4, "TIT2", unsynchronised(title)), artist(4)], 0x80)],
  [
    "2.4, one frame unsynchronised",
    mp3(4, [frame(4, "TIT2", [u8(...synchsafe(title.length)), unsynchronised(title)], 3), artist(4)]),
  ],
  ["2.3, extended header", mp3(3, [bigEndian(4, 6), Buffer.alloc(6), frames(3)], 0x40)],
  ["2.4, extended header", mp3(4, [bigEndian(4, 6), u8(1, 0), frames(4)], 0x40)],
  ["2.3, extended header promised but missing", mp3(3, frames(3), 0x40)],
  ["2.3, compressed", mp3(3, [frame(3, "TIT2", [bigEndian(4, title.length), deflateSync(title)], 0x80), artist(3)])],
  ["2.4, grouped", mp3(4, [frame(4, "TIT2", [u8(0x80), title], 0x40), artist(4)])],
  ["2.4, with the plain sizes of iTunes", mp3(4, frames(3))],
  ["2.4, UTF-16BE", mp3(4, [frame(4, "TIT2", [u8(2), Buffer.from(TITLE, "utf16le").swap16()]), artist(4)])],
  ["2.3, UTF-16 marked as big-endian", mp3(3, [frame(3, "TIT2", [u8(1), utf16(TITLE).swap16()]), artist(3)])],
  ["2.4, UTF-8", mp3(4, [frame(4, "TIT2", [u8(3), TITLE]), artist(4)])],
  ["2.3, UTF-8 that claims to be Latin-1", mp3(3, [frame(3, "TIT2", [u8(0), TITLE]), artist(3)])],
])("reads ID3v%s", async (_, bytes) => {
  expect(await read(bytes)).toMatchObject({
    keys: { "dc:title": TITLE, "dc:creator": "Author A", "xmpDM:audioSampleRate": "8000" },
    warnings: [],
  });
});

test.each([2, 3, 4])("gives the comments and lyrics of ID3v2.%i, but not a player's own notes", async (version) => {
  const bytes = mp3(version, [
    frame(version, "COMM", ["\x01eng", utf16("On\0"), utf16("At the weir")]),
    frame(version, "COMM", "\0engiTunNORM\0 0000 0000"),
    frame(version, "USLT", "\0eng\0Round goes\r\nthe wheel"),
  ]);
  const { keys, content } = await read(bytes, { format: "xhtml" });
  expect(keys["xmpDM:logComment"]).toBe("At the weir");
  expect(content).toMatch(/<p class="lyrics">Round goes<br ?\/>\s*the wheel<\/p>/);
});

test("keeps a name with a slash whole", async () => {
  expect((await read(mp3(3, frame(3, "TPE1", "\0AB/CD")))).keys["xmpDM:artist"]).toBe("AB/CD");
});

test("gives the frames before the place where a tag is cut short", async () => {
  const { keys, warnings } = await read(mp3(3, [artist(3), frame(3, "TIT2", title)]).subarray(0, 35));
  expect([keys["dc:creator"], warnings[0].message]).toEqual(["Author A", expect.stringMatching(/cut short/)]);
});

describe("ID3v1", () => {
  const tag = (name) => join("TAG", Buffer.concat([join(name)], 90), "2020", Buffer.alloc(29), u8(3, 80));

  test.each([
    ["Mühle", Buffer.from("Mühle", "latin1")],
    ["Старая мельница", Buffer.from("d1f2e0f0e0ff20ece5ebfcede8f6e0", "hex")],
  ])("reads %s", async (text, bytes) => {
    const { keys } = await read(join(SOUND, tag(bytes)));
    expect(keys).toMatchObject({
      "Content-Type": "audio/mpeg",
      "dc:title": text,
      "xmpDM:genre": "Folk",
      "xmpDM:trackNumber": "3",
    });
  });

  test("reads Lyrics3 before it", async () => {
    const block = "LYRICSBEGININD0000211LYR00017[00:01]Round goes";
    expect((await read(join(SOUND, block, `0000${block.length}LYRICS200`, tag("Mill")))).content).toMatch(
      /^Round goes$/m,
    );
  });
});

test("finds the frames after zeros, or after other bytes if the name says MP3", async () => {
  const types = [
    await read(join(Buffer.alloc(90), SOUND)),
    await read(SOUND.subarray(50), { name: "a.MP3" }),
    await read(join("Just text"), { name: "a.mp3" }),
  ];
  expect(types.map(({ type }) => type.essence)).toEqual(["audio/mpeg", "audio/mpeg", "text/plain"]);
});

test("gives the cover of ID3v2.2", async () => {
  const picture = join("\0PNG\x03\0", sample("png"));
  const { embedded } = await read(mp3(2, ["PIC", bigEndian(3, picture.length), picture]));
  expect(embedded.map(({ metadata }) => metadata.get("tiff:ImageWidth"))).toEqual(["48"]);
});

test("lists chapters", async () => {
  const chapter = frame(3, "CHAP", ["one\0", bigEndian(4, 0, 900, 0, 0), frame(3, "TIT2", title)]);
  expect((await read(mp3(3, chapter))).content).toContain(`1. ${TITLE}`);
});
