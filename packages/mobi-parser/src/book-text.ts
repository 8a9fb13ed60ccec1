import { type ParseContext, QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { BookHeader } from "./book-header.js";
import { HuffmanDictionary } from "./huffman-dictionary.js";
import type { PalmDatabase } from "./palm-database.js";

const Compression = { none: 1, palmDoc: 2, huffman: 0x4448 } as const;
/** Two bytes of PalmDOC give at most ten. */
const PALMDOC_EXPANSION = 5;

/** The text records, unpacked and joined. One that is damaged costs only itself. */
export function readText(database: PalmDatabase, header: BookHeader, context: ParseContext): Buffer {
  const unpack = unpackerFor(database, header, context);
  const parts: Uint8Array[] = [];
  for (let number = 1; number <= header.textRecords; number++) {
    const record = database.record(header.start + number);
    if (record.length === 0) {
      if (parts.length === 0) throw corrupt("the book's text is missing");
      context.warn("CORRUPT", "the book is cut short");
      break;
    }
    try {
      parts.push(unpack(withoutTrailers(record, header.trailers)));
    } catch (error) {
      context.recover(error, `text record ${number}`);
    }
  }
  return Buffer.concat(parts);
}

function unpackerFor(
  database: PalmDatabase,
  header: BookHeader,
  context: ParseContext,
): (packed: Buffer) => Uint8Array {
  switch (header.compression) {
    case Compression.none:
      return (packed) => packed;
    case Compression.palmDoc:
      return (packed) => {
        const text = unpackPalmDoc(packed);
        context.countExpanded(text.length);
        return text;
      };
    case Compression.huffman: {
      const first = header.start + (header.field("firstHuffman") ?? 0);
      const length = Math.min(header.field("huffmanCount") ?? 0, database.count);
      const records = Array.from({ length }, (_, index) => database.record(first + index));
      const dictionary = new HuffmanDictionary(records, context);
      return (packed) => dictionary.unpack(packed);
    }
    default:
      throw new QuernError("UNSUPPORTED", `the book's text has the unknown compression ${header.compression}`);
  }
}

/** Each entry after the text ends in its own size. The lowest flag is for bytes that repeat the next record's first. */
function withoutTrailers(record: Buffer, flags: number): Buffer {
  let end = record.length;
  for (let rest = flags >> 1; rest > 0; rest >>= 1) {
    if (!(rest & 1)) continue;
    // Seven bits to a byte, and the first byte has the high bit.
    const last = record.subarray(Math.max(0, end - 4), end);
    end = Math.max(0, end - last.reduce((size, byte) => (byte & 0x80 ? 0 : size << 7) | (byte & 0x7f), 0));
  }
  if (flags & 1) end -= ((record[end - 1] ?? 0) & 3) + 1;
  return record.subarray(0, Math.max(0, end));
}

/** A byte is itself, a count of literal bytes (1 to 8), half of a copy (from 0x80), or a space and a letter (from 0xc0). */
function unpackPalmDoc(packed: Uint8Array): Uint8Array {
  const text = new Uint8Array(packed.length * PALMDOC_EXPANSION);
  let size = 0;
  for (let at = 0; at < packed.length; ) {
    const byte = packed[at++] as number;
    if (byte >= 0xc0) {
      text[size++] = 0x20;
      text[size++] = byte ^ 0x80;
    } else if (byte >= 0x80) {
      const pair = ((byte & 0x3f) << 8) | (packed[at++] ?? 0);
      const distance = pair >> 3;
      if (distance === 0 || distance > size) throw corrupt("the book's compressed text is damaged");
      for (const end = size + 3 + (pair & 7); size < end; size++) text[size] = text[size - distance] as number;
    } else if (byte >= 1 && byte <= 8) {
      for (const end = Math.min(at + byte, packed.length); at < end; ) text[size++] = packed[at++] as number;
    } else text[size++] = byte;
  }
  return text.slice(0, size);
}
