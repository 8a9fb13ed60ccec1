// The metadata blocks of FLAC (RFC 9639, section 8).

import type { ParseContext, RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { bigEndian, latin1, littleEndian } from "../fields.js";
import { ID3_HEADER_BYTES, id3TagBytes } from "../id3/header.js";
import { requireFewTags } from "../tag-work.js";
import { withReplaced } from "./replaced-range.js";

const Block = { streamInfo: 0, padding: 1, comments: 4, picture: 6 } as const;
const IS_LAST = 0x80;
const COMMENTS_IN_A_BLOCK = 100;

/**
 * The file with its comments in small, sound blocks, and then its pictures. music-metadata allocates for the count that
 * a block states, works on all its comments at once, loses them all to one that is damaged, and is silent at a cut.
 */
export function withSoundBlocks(access: RandomAccess, context: ParseContext): RandomAccess {
  const start = id3TagBytes(access.read(0, ID3_HEADER_BYTES)) + "fLaC".length;
  if (latin1(access.read(start - 4, 4)) !== "fLaC") return access;
  const [blocks, pictures]: [Uint8Array[], Uint8Array[]] = [[], []];
  let at = start;
  let count = 0;
  try {
    for (let flags = 0; !(flags & IS_LAST); ) {
      const header = access.read(at, 4);
      const size = bigEndian(header, 1, 3);
      const body = (): Uint8Array => access.read(at + 4, size);
      flags = header[0] ?? 0;
      const type = flags & ~IS_LAST;
      const isWhole = at + 4 + size <= access.size;
      if (type === Block.comments) {
        for (const part of splitComments(body())) {
          count += part.count;
          requireFewTags(count, context.limits);
          blocks.push(block(type, part.bytes));
        }
      } else if (type === Block.streamInfo && isWhole) blocks.push(block(type, body()));
      else if (type === Block.picture && isWhole && context.wantsEmbedded) pictures.push(block(type, body()));
      if (!isWhole) throw corrupt("it is cut short inside its tags");
      at += 4 + size;
    }
  } catch (error) {
    if (blocks.length === 0) throw error;
    context.recover(error);
  }
  const last = block(IS_LAST | Block.padding, new Uint8Array(0));
  return withReplaced(access, start, at, Buffer.concat([...blocks, ...pictures, last]));
}

/** The name of the writer comes with the first part only. */
function* splitComments(body: Uint8Array): Generator<{ count: number; bytes: Uint8Array }> {
  let vendor = body.subarray(0, 4 + littleEndian(body, 0, 4));
  let at = vendor.length + 4;
  let left = littleEndian(body, vendor.length, 4);
  if (at > body.length) throw corrupt("its comments are damaged");
  do {
    const start = at;
    let count = 0;
    for (; count < Math.min(left, COMMENTS_IN_A_BLOCK) && at + 4 + littleEndian(body, at, 4) <= body.length; count++)
      at += 4 + littleEndian(body, at, 4);
    yield { count, bytes: Buffer.concat([vendor, Uint8Array.of(count, 0, 0, 0), body.subarray(start, at)]) };
    vendor = new Uint8Array(4);
    left -= count;
    if (left > 0 && count < COMMENTS_IN_A_BLOCK) throw corrupt("its last comments are damaged or cut short");
  } while (left > 0);
}

function block(flags: number, body: Uint8Array): Uint8Array {
  return Buffer.concat([Uint8Array.of(flags, body.length >> 16, body.length >> 8, body.length), body]);
}
