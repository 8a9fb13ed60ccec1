import { accessRange } from "@quern/core";
import { ByteReader } from "@quern/toolkit/bytes";
import { blockOf } from "../../fields.js";
import type { ImageReader } from "../findings.js";

const LONGEST_HEADER = 26;
const HAS_EXTENSIONS = 8;
const EXIF = 1;
const XMP = 3;

/** Better Portable Graphics. */
export const readBpg: ImageReader = (access, findings) => {
  const header = new ByteReader(access.read(0, LONGEST_HEADER), "the image's header", 4);
  findings.bitsPerSample = (header.u8() & 15) + 8;
  const flags = header.u8();
  findings.setSize(readNumber(header), readNumber(header));
  if (!(flags & HAS_EXTENSIONS)) return;
  readNumber(header);
  const length = readNumber(header);
  const extensions = new ByteReader(blockOf(accessRange(access, header.position, length)), "a block of tags");
  while (extensions.remaining > 0) {
    const tag = readNumber(extensions);
    const block = extensions.take(readNumber(extensions));
    if (tag === EXIF) findings.exif ??= block;
    else if (tag === XMP) findings.xmp.push(block);
  }
};

/** Seven bits in each of up to five bytes, from the most significant. */
function readNumber(reader: ByteReader): number {
  let value = 0;
  for (let count = 0, byte = 0x80; byte & 0x80 && count < 5; count++) {
    byte = reader.u8();
    value = value * 128 + (byte & 127);
  }
  return value;
}
