// Files around tags of the tests' own making.
import { join, u8, u32 } from "../../toolkit/test/support/little-endian.js";
import { id3TagBytes, synchsafe } from "../src/id3/header.js";
import { bigEndian, sample } from "./reading.js";

export const MP3_SOUND = sample("mp3").subarray(id3TagBytes(sample("mp3")));
const JPEG_PIXELS = sample("jpg").subarray(sample("jpg").indexOf(u8(255, 0xdb)));
const PNG_PIXELS = sample("png").subarray(sample("png").indexOf("IDAT") - 4);
const sizeOf = (data) => join(data).length;

export const id3Frame = (id, data) => join(id, u8(...synchsafe(sizeOf(data)), 0, 0), data);
export const id3Tag = (...frames) => join("ID3", u8(4, 0, 0, ...synchsafe(sizeOf(frames))), frames);

export const jpeg = (...segments) =>
  join(
    u8(255, 0xd8),
    segments.map(([marker, ...data]) => [u8(255, marker), bigEndian(2, sizeOf(data) + 2), data]),
    JPEG_PIXELS,
  );

export const chunk = (type, ...data) => join(bigEndian(4, sizeOf(data)), type, data, u32(0));
export const png = (...chunks) => join(sample("png").subarray(0, 33), chunks, PNG_PIXELS);

export function flac(comments, count = comments.length) {
  const block = join(
    u32(0, count),
    comments.map((text) => [u32(text.length), text]),
  );
  return join(sample("flac").subarray(0, 42), u8(0x84), bigEndian(3, block.length), block);
}
