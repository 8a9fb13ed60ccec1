import { type RandomAccess, WorkCost } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import type { Host } from "../host.js";
import { latin1 } from "../syntax/characters.js";
import { KEYWORD, Lexer } from "../syntax/lexer.js";
import { ObjectParser } from "../syntax/object-parser.js";
import { Dict, Ref, type Resolver, Stream, type Value } from "../syntax/objects.js";

const FIRST_WINDOW = 1024;
const LARGEST_WINDOW = 2 ** 28;
/** A parse that ends this near the end of its window may have been cut short by it. */
const WINDOW_MARGIN = 32;
const LARGEST_SEARCH_STEP = 2 ** 20;
export const COST_OF_A_PARSED_BYTE = 2;

export interface IndirectObject {
  readonly ref: Ref;
  readonly value: Value;
  /** The offset after the value; for a stream, after its dictionary. */
  readonly end: number;
}

export type StringDecryption = (ref: Ref, bytes: Uint8Array) => Uint8Array;

/** Reads what stands at an offset of the file, and little more. */
export class FileReader {
  constructor(
    readonly file: RandomAccess,
    readonly resolver: Resolver,
    readonly host: Host,
  ) {}

  /** Runs `parse` on the bytes at `offset`, and again on more of them if it came to their end. */
  parseAt<T>(offset: number, parse: (parser: ObjectParser) => T, limit = LARGEST_WINDOW): T {
    for (let size = FIRST_WINDOW; ; size *= 8) {
      const lexer = new Lexer(this.file.read(offset, Math.min(size, limit)));
      const result = parse(new ObjectParser(lexer, this.resolver));
      this.host.countWork(WorkCost.item + lexer.position * COST_OF_A_PARSED_BYTE);
      if (lexer.position < size - WINDOW_MARGIN || lexer.bytes.length < size || size >= limit) return result;
    }
  }

  /** The indirect object (7.3.10) at `offset`, or undefined if none starts there. */
  objectAt(offset: number, decrypt?: StringDecryption, limit?: number): IndirectObject | undefined {
    return this.parseAt(offset, (parser) => readIndirect(parser, offset, decrypt), limit);
  }

  /** The length of a stream's bytes: its /Length if `endstream` follows there, or else the distance to that. */
  lengthOf(stream: Stream): number {
    const declared = stream.number("Length") ?? -1;
    if (Number.isInteger(declared) && declared >= 0) {
      if (/^[\0\s]*endstream/.test(latin1(this.file.read(stream.start + declared, WINDOW_MARGIN)))) return declared;
    }
    const end = this.find(["endstream", "endobj"], stream.start);
    const length = (end ?? this.file.size) - stream.start;
    const lineEnd = end === undefined ? "" : latin1(this.file.read(end - 2, 2)).replace(/^[^\r]\n$|^[\s\S]\r$/, "\n");
    const damage = end === undefined ? "the file ends inside a stream" : "a stream has a wrong /Length";
    this.host.repaired(damage, "it was read up to its real end");
    return Math.max(0, length - (/^\r?\n$/.test(lineEnd) ? lineEnd.length : 0));
  }

  /** The offset of the first of `words` to occur from `offset` on. */
  find(words: readonly string[], offset: number): number | undefined {
    for (let at = offset, step = 4096; at < this.file.size; step = Math.min(step * 4, LARGEST_SEARCH_STEP)) {
      const bytes = asBuffer(this.file.read(at, step + WINDOW_MARGIN));
      const found = Math.min(...words.map((word) => bytes.indexOf(word, 0, "latin1") >>> 0));
      if (found < step) return at + found;
      at += step;
      this.host.countWork(2 * bytes.length);
    }
    return undefined;
  }
}

function readIndirect(parser: ObjectParser, offset: number, decrypt?: StringDecryption): IndirectObject | undefined {
  const { lexer } = parser;
  const number = lexer.nextCount();
  const generation = lexer.nextCount();
  if (number === undefined || generation === undefined) return undefined;
  if (lexer.next() !== KEYWORD || !lexer.keyword().startsWith("obj")) return undefined;
  lexer.position = lexer.start + "obj".length;

  const ref = new Ref(number, generation);
  if (decrypt) parser.decrypt = (bytes) => decrypt(ref, bytes);
  let value = parser.read();
  const end = offset + lexer.position;
  if (value instanceof Dict) {
    const isStream = lexer.next() === KEYWORD && lexer.keyword().startsWith("stream");
    if (isStream) value = new Stream(value, offset + afterLineEnd(lexer.bytes, lexer.start + "stream".length));
    value.ref = ref;
  }
  return { ref, value, end };
}

/** 7.3.8.1 asks for LF or CR LF after `stream`. A lone CR, and spaces before the line end, are met too. */
function afterLineEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] === 0x20) at++;
  if (bytes[at] === 0x0d) return bytes[at + 1] === 0x0a ? at + 2 : at + 1;
  return bytes[at] === 0x0a ? at + 1 : from;
}
