import type { RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { latin1, littleEndian } from "../../fields.js";
import type { ImageReader } from "../findings.js";

const HEADER_BYTES = 13;
const EXTENSION = 0x21;
const IMAGE = 0x2c;
const TRAILER = 0x3b;
const COMMENT = 0xfe;
const APPLICATION = 0xff;
const XMP_LABEL = "\x0bXMP DataXMP";
/** XMP is not cut into sub-blocks. These bytes after it lead a reader that takes it for some to the end. */
const XMP_RAMP_BYTES = 258;

/** GIF89a. Comments may follow any frame, so the frames are stepped over. */
export const readGif: ImageReader = (access, findings, context) => {
  const header = access.read(0, HEADER_BYTES);
  findings.setSize(littleEndian(header, 6, 2), littleEndian(header, 8, 2));
  findings.bitsPerSample = ((header[10] ?? 0) & 7) + 1;
  for (let at = HEADER_BYTES + paletteBytes(header[10]); ; ) {
    context.check();
    const block = access.read(at, 2 + XMP_LABEL.length);
    // Many writers leave the trailer out.
    if (block[0] === TRAILER || at === access.size) return;
    if (block[0] !== IMAGE && block[0] !== EXTENSION) throw corrupt("the image is cut short or damaged");
    const start = block[0] === IMAGE ? at + 11 + paletteBytes(block[9]) : at + 2;
    const comment: Uint8Array[] | undefined = block[0] === EXTENSION && block[1] === COMMENT ? [] : undefined;
    at = endOfSubBlocks(access, start, comment);
    if (comment) findings.comments.push(Buffer.concat(comment));
    else if (block[1] === APPLICATION && latin1(block).endsWith(XMP_LABEL)) {
      findings.xmp.push(access.read(start + XMP_LABEL.length, at - start - XMP_LABEL.length - XMP_RAMP_BYTES));
    }
  }
};

function paletteBytes(flags = 0): number {
  return flags & 0x80 ? 6 << (flags & 7) : 0;
}

function endOfSubBlocks(access: RandomAccess, start: number, parts: Uint8Array[] | undefined): number {
  for (let at = start; ; ) {
    const size = access.read(at, 1)[0];
    if (!size) return at + 1;
    parts?.push(access.read(at + 1, size));
    at += 1 + size;
  }
}
