// Files of millions of parts that are each as small as they can be.
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { join, u8, u32 } from "../../../toolkit/test/support/little-endian.js";
import { sample } from "./documents.js";

/** Fits the seven bits of each byte of an ID3 size. */
const BYTES = 7 * 2 ** 21;
const latin1 = (text) => Buffer.from(text, "latin1");
const flood = (unit) => Buffer.alloc(BYTES - (BYTES % unit.length), unit, "latin1");
const inside = (type, at, unit) => () => {
  const file = sample(`media/mill.${type}`);
  return join(file.subarray(0, at), flood(unit), file.subarray(at));
};

export const FLOODS = {
  "boxes.mp4": () => join(sample("media/mill.mp4"), flood("\0\0\0\x08free")),
  "comments.jpg": inside("jpg", 2, "\xff\xfe\0\x03a"),
  "comments.png": inside("png", 33, "\0\0\0\x03tEXta\0b\0\0\0\0"),
  "comments.gif": () => join(latin1("GIF89a\x01\0\x01\0\0\0\0"), flood("!\xfe\x01a\0")),
  "chunks.wav": inside("wav", 12, "junk\0\0\0\0"),
  "blocks.flac": inside("flac", 42, "\x01\0\0\0"),
  "notes.aiff": () => join("FORM", u32(BYTES + 4).reverse(), "AIFF", flood("ANNO\0\0\0\x02ab")),
  "frames.mp3": () => join("ID3", u8(4, 0, 0, 7, 0, 0, 0), flood("TXXX\0\0\0\x04\0\0\0a\0b"), sample("media/mill.mp3")),
  "voids.mkv": () => join(sample("media/mill.mkv"), flood("\xec\x80")),
  "headers.zip": () => flood(`PK\x03\x04${"\0".repeat(26)}`),
  ...Object.fromEntries(
    ["gzip", "bzip2", "xz", "zstd", "lz4", "lzip"].map((packer) => [
      `streams.${packer}.gz`,
      () => gzipSync(flood(execFileSync(packer, ["-c"], { input: "a" }))),
    ]),
  ),
};
