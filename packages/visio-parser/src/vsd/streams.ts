// The stream VisioDocument is a tree of pointers. Each leads to a record, to more pointers, or to a row of chunks.
// Microsoft publishes no specification: this is the layout that libvisio and Apache POI read.
import { type ParseContext, QuernError } from "@quern/core";
import { ByteReader, u16At, u32At } from "@quern/toolkit/bytes";
import { Rereading } from "@quern/toolkit/rereading";
import { type Chunk, chunksOf } from "./chunks.js";

const VERSION_AT = 0x1a;
const ROOT_POINTER_AT = 0x24;
/** Visio 2000 and 2002. Visio 2003 to 2010 have 11, and Visio 5 and earlier have narrower numbers. */
export const VERSION_2000 = 6;
export const VERSION_2003 = 11;
const COMPRESSED = 2;
/** By the upper half of a pointer's format. */
const RECORD_FORMS = new Set([0, 4, 5]);
const POINTERS_FORM = 5;
const CHUNK_FORMS = new Set([8, 0xc, 0xd]);
const COLOURS = 0x16;
/** Where the pointers of a Visio 5 record start, by its type. */
const OLD_POINTERS_AT: Readonly<Record<number, number>> = {
  20: 0x82,
  21: 0x42,
  24: 0x2e,
  26: 0x12,
  29: 0x1e,
  30: 0x36,
};
const FIRST_SHEET_TYPE = 0x46;
const WINDOW_BYTES = 4096;
const WINDOW_START = 18;

export interface Pointer {
  readonly type: number;
  /** Its place in its parent's list, which is the id of what it leads to. */
  readonly index: number;
  readonly offset: number;
  readonly length: number;
  readonly format: number;
}

export interface Stream {
  /** A record is given as one chunk. */
  readonly chunks: Iterable<Chunk>;
  readonly pointers: readonly Pointer[];
}

export class VisioStreams {
  readonly version: number;
  readonly root: Pointer;
  readonly #bytes: Uint8Array;
  readonly #context: ParseContext;
  readonly #rereading: Rereading;

  constructor(bytes: Uint8Array, context: ParseContext) {
    this.#bytes = bytes;
    this.#context = context;
    this.#rereading = new Rereading(context, bytes.length);
    const header = new ByteReader(bytes, "the drawing's header", VERSION_AT);
    this.version = header.u8();
    if (this.version > VERSION_2000 && this.version !== VERSION_2003)
      throw new QuernError("UNSUPPORTED", `Visio's file version ${this.version} is not read`);
    header.position = ROOT_POINTER_AT;
    this.root = this.#readPointer(header, 0);
  }

  open({ type, index, offset, length, format }: Pointer): Stream {
    const stored = new ByteReader(this.#bytes, "a part of the drawing", offset).take(length);
    this.#rereading.count(length + 1);
    const bytes = format & COMPRESSED ? unpack(stored) : stored;
    if (format & COMPRESSED) this.#context.countExpanded(bytes.length);
    const form = format >> 4;
    if (CHUNK_FORMS.has(form)) return { chunks: chunksOf(bytes, this.version), pointers: [] };
    if (!RECORD_FORMS.has(form)) return { chunks: [], pointers: [] };
    // A packed record starts with its length.
    const data = bytes.subarray(format & COMPRESSED ? 4 : 0);
    const pointers = form === POINTERS_FORM && type !== COLOURS ? this.#readPointers(data, type) : [];
    return { chunks: [{ type, id: index, data }], pointers };
  }

  /** In the order that the list after them gives, which for pages is that of their tabs. */
  #readPointers(data: Uint8Array, type: number): Pointer[] {
    const isOld = this.version < VERSION_2000;
    const start = isOld ? (OLD_POINTERS_AT[type] ?? (type >= FIRST_SHEET_TYPE ? 0x1e : 0x0a)) : u32At(data, 0) - 4;
    const reader = new ByteReader(data, "a list of the drawing's parts", start);
    const [ordered, count] = isOld ? [0, reader.u16()] : [reader.u32(), reader.u32(), reader.u32()];
    const pointers: Pointer[] = [];
    while (pointers.length < count) pointers.push(this.#readPointer(reader, pointers.length));
    const listed = Array.from(
      { length: Math.min(ordered, reader.remaining >> 2) },
      () => pointers[reader.u32()] ?? [],
    ).flat();
    return [...new Set(listed.concat(pointers))].filter((pointer) => pointer.type !== 0);
  }

  #readPointer(reader: ByteReader, index: number): Pointer {
    const isOld = this.version < VERSION_2000;
    const fields = reader.take(isOld ? 16 : 18);
    const [type, format] = isOld
      ? [u16At(fields, 0) & 0xff, u16At(fields, 2) & 0xff]
      : [u32At(fields, 0), u16At(fields, 16)];
    return { type, index, offset: u32At(fields, 8), length: u32At(fields, 12), format };
  }
}

/** LZSS: each bit of a flag byte stands for a literal, or for 3 to 18 bytes at a place in a window that starts empty. */
function unpack(packed: Uint8Array): Uint8Array {
  const MAX_EXPANSION = 9;
  const out = new Uint8Array(packed.length * MAX_EXPANSION);
  let size = 0;
  for (let at = 0, flags = 1; at < packed.length; flags >>= 1) {
    if (flags === 1) flags = 0x100 | (packed[at++] as number);
    if (at >= packed.length) break;
    const first = packed[at++] as number;
    if (flags & 1) {
      out[size++] = first;
      continue;
    }
    if (at >= packed.length) break;
    const second = packed[at++] as number;
    const place = (first | ((second & 0xf0) << 4)) + WINDOW_START;
    const distance = (size - place) & (WINDOW_BYTES - 1) || WINDOW_BYTES;
    for (let left = (second & 15) + 3; left > 0; left--, size++)
      out[size] = size >= distance ? (out[size - distance] as number) : 0;
  }
  return out.slice(0, size);
}
