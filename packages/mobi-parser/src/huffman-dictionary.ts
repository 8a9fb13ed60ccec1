import type { ParseContext } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { be16, be32, hasTag } from "./palm-database.js";

const CDIC_HEADER_BYTES = 16;
const IS_FINAL_LENGTH = 0x80;
const IS_LITERAL = 0x8000;
const MAX_NESTING = 32;
/** A record gives 4 KiB. */
const MAX_TEXT_BYTES = 2 ** 20;

interface Phrase {
  bytes: Uint8Array;
  isLiteral: boolean;
}

const damaged = () => corrupt("the book's compressed text is damaged");

/** HUFF/CDIC compression: Huffman codes stand for phrases, which may be compressed in the same way themselves. */
export class HuffmanDictionary {
  /** For each first byte of a code: its length or least length, and the greatest code of that length. */
  readonly #byFirstByte: Uint8Array;
  /** For each length from 1 to 32: the least and the greatest code. */
  readonly #byLength: Uint8Array;
  readonly #phrases: Phrase[] = [];
  readonly #context: ParseContext;

  constructor([codes, ...dictionaries]: readonly Buffer[], context: ParseContext) {
    if (!codes || !hasTag(codes, "HUFF")) throw corrupt("the book's table of codes is missing");
    this.#byFirstByte = codes.subarray(be32(codes, 8));
    this.#byLength = codes.subarray(be32(codes, 12));
    this.#context = context;
    for (const record of dictionaries) {
      if (!hasTag(record, "CDIC")) throw corrupt("the book's dictionary of phrases is missing");
      const body = record.subarray(CDIC_HEADER_BYTES);
      const count = Math.min(2 ** be32(record, 12), be32(record, 8) - this.#phrases.length, body.length >> 1);
      for (let index = 0; index < count; index++) {
        const at = be16(body, 2 * index);
        const length = be16(body, at);
        const bytes = body.subarray(at + 2, at + 2 + (length & ~IS_LITERAL));
        this.#phrases.push({ bytes, isLiteral: (length & IS_LITERAL) !== 0 });
      }
    }
  }

  unpack(packed: Uint8Array, nesting = 0): Buffer {
    if (nesting > MAX_NESTING) throw damaged();
    this.#context.countWork(8 * packed.length);
    const parts: Uint8Array[] = [];
    let size = 0;
    for (let position = 0; ; ) {
      const [at, shift] = [position >> 3, position & 7];
      const { length, index } = this.#decode(
        ((be32(packed, at) << shift) | ((packed[at + 4] ?? 0) >> (8 - shift))) >>> 0,
      );
      position += length;
      if (position > 8 * packed.length) break;
      const phrase = this.#phrases[index];
      if (!phrase) throw damaged();
      if (!phrase.isLiteral) Object.assign(phrase, { bytes: this.unpack(phrase.bytes, nesting + 1), isLiteral: true });
      parts.push(phrase.bytes);
      size += phrase.bytes.length;
      if (size > MAX_TEXT_BYTES) throw damaged();
    }
    this.#context.countExpanded(size);
    return Buffer.concat(parts);
  }

  /** The code at the start of 32 bits. */
  #decode(bits: number): { length: number; index: number } {
    const entry = be32(this.#byFirstByte, 4 * (bits >>> 24));
    let length = entry & 31;
    if (length === 0) throw damaged();
    if (entry & IS_FINAL_LENGTH) return { length, index: (entry >>> 8) - (bits >>> (32 - length)) };
    while (length < 32 && bits >>> (32 - length) < be32(this.#byLength, 8 * (length - 1))) length++;
    return { length, index: be32(this.#byLength, 8 * length - 4) - (bits >>> (32 - length)) };
  }
}
