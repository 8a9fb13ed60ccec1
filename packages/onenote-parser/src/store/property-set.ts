// Property blocks and sets: [MS-ONESTORE] 2.6.
import { asBuffer, ByteReader, corrupt, dateOfFileTime, u16At, u32At } from "@quern/toolkit/bytes";
import type { Id } from "./ids.js";
import { IdStream, type StoredObject } from "./object-store.js";

const Type = {
  noData: 1,
  boolean: 2,
  u8: 3,
  u16: 4,
  u32: 5,
  u64: 6,
  bytes: 7,
  object: 8,
  contexts: 0xd,
  sets: 0x10,
  set: 0x11,
} as const;
const NUMBER_MASK = 0x3ffffff;
const NO_SPACE_STREAM = 0x80000000;
const HAS_CONTEXT_STREAM = 0x40000000;
const DEEPEST_SET = 16;
const SECONDS_1970_TO_1980 = 315_532_800;
const NONE: readonly never[] = [];
const FLOAT = new DataView(new ArrayBuffer(4));

/** The id streams at the start of a block. They are resolved only when a reference is followed. */
class IdStreams {
  readonly #object: StoredObject;
  readonly #block: Uint8Array;
  readonly #starts = [0, 0, 0];
  readonly #counts = [0, 0, 0];
  readonly #resolved: (Id[] | undefined)[] = [undefined, undefined, undefined];
  /** How many ids of each stream the properties so far have taken. */
  readonly taken = [0, 0, 0];

  constructor(object: StoredObject, reader: ByteReader) {
    this.#object = object;
    this.#block = reader.bytes;
    if (this.#read(IdStream.objects, reader) & NO_SPACE_STREAM) return;
    if (this.#read(IdStream.spaces, reader) & HAS_CONTEXT_STREAM) this.#read(IdStream.contexts, reader);
  }

  ids(stream: IdStream): Id[] {
    this.#resolved[stream] ??= this.#object.resolve(
      stream,
      this.#block,
      this.#starts[stream] ?? 0,
      this.#counts[stream] ?? 0,
    );
    return this.#resolved[stream];
  }

  #read(stream: IdStream, reader: ByteReader): number {
    const header = reader.u32();
    const count = header & 0xffffff;
    this.#counts[stream] = count;
    this.#starts[stream] = reader.skip(count * 4);
    return header;
  }
}

/**
 * An object's properties. Only their places are found at first; a value is decoded when it is asked for. Every
 * property is optional, and is found by its number whatever its width.
 */
export class PropertySet {
  readonly #bytes: Uint8Array;
  readonly #streams: IdStreams;
  /** Three numbers a property: its id, where its value starts (in the bytes, an id stream or `#nested`), and its length. */
  readonly #entries: number[] = [];
  #nested: PropertySet[] | undefined;

  /** `decrypt` turns what follows the id streams into the plain property set. */
  static of(object: StoredObject, decrypt?: (encrypted: Uint8Array) => Uint8Array): PropertySet {
    const reader = new ByteReader(object.block(), "an object");
    const streams = new IdStreams(object, reader);
    return new PropertySet(
      decrypt ? new ByteReader(decrypt(reader.take(reader.remaining)), "an object") : reader,
      streams,
      0,
    );
  }

  private constructor(reader: ByteReader, streams: IdStreams, depth: number) {
    if (depth > DEEPEST_SET) throw corrupt("property sets are nested too deep");
    this.#bytes = reader.bytes;
    this.#streams = streams;
    const count = reader.u16();
    for (let at = reader.skip(count * 4), end = reader.position; at < end; at += 4) {
      const id = u32At(reader.bytes, at) | 0;
      const type = typeOf(id);
      let start = 0;
      let length = 0;
      if (type >= Type.u8 && type <= Type.bytes) {
        length = type === Type.bytes ? reader.u32() : 1 << (type - Type.u8);
        start = reader.skip(length);
      } else if (type >= Type.object && type <= Type.contexts) {
        const stream = streamOf(type);
        length = type & 1 ? reader.u32() : 1;
        start = streams.taken[stream] as number;
        streams.taken[stream] = start + length;
      } else if (type === Type.sets || type === Type.set) {
        length = type === Type.set ? 1 : reader.u32();
        if (type === Type.sets && length > 0) reader.skip(4);
        this.#nested ??= [];
        start = this.#nested.length;
        for (let index = 0; index < length; index++) this.#nested.push(new PropertySet(reader, streams, depth + 1));
      } else if (type !== Type.noData && type !== Type.boolean) {
        throw corrupt(`a property has the unknown type ${type}, so its size cannot be told`);
      }
      this.#entries.push(id, start, length);
    }
  }

  has(property: number): boolean {
    return this.#find(property) >= 0;
  }

  flag(property: number): boolean {
    const entry = this.#find(property);
    return entry >= 0 && (this.#entries[entry] as number) < 0;
  }

  number(property: number): number | undefined {
    const entry = this.#find(property, Type.u8, Type.u64);
    if (entry < 0) return undefined;
    const at = this.#entries[entry + 1] as number;
    switch (this.#entries[entry + 2]) {
      case 1:
        return this.#bytes[at];
      case 2:
        return u16At(this.#bytes, at);
      case 4:
        return u32At(this.#bytes, at);
      default:
        return u32At(this.#bytes, at) + u32At(this.#bytes, at + 4) * 2 ** 32;
    }
  }

  float(property: number): number | undefined {
    const bits = this.number(property);
    if (bits === undefined) return undefined;
    FLOAT.setUint32(0, bits);
    const value = FLOAT.getFloat32(0);
    return Number.isFinite(value) ? value : undefined;
  }

  /** Four bytes count seconds from 1980, and eight are a FILETIME. */
  time(property: number): Date | undefined {
    const value = this.number(property);
    if (!value) return undefined;
    return value < 2 ** 32 ? new Date((value + SECONDS_1970_TO_1980) * 1000) : dateOfFileTime(value);
  }

  bytes(property: number): Uint8Array | undefined {
    const entry = this.#find(property, Type.bytes, Type.bytes);
    if (entry < 0) return undefined;
    const start = this.#entries[entry + 1] as number;
    return this.#bytes.subarray(start, start + (this.#entries[entry + 2] as number));
  }

  /** UTF-16 text without its closing NUL; undefined if there is none. */
  /** That of the whole block that it lies in. */
  get blockBytes(): number {
    return this.#bytes.length;
  }

  string(property: number): string | undefined {
    const bytes = this.bytes(property);
    if (!bytes) return undefined;
    let end = bytes.length & ~1;
    while (end > 0 && u16At(bytes, end - 2) === 0) end -= 2;
    return end > 0 ? asBuffer(bytes).toString("utf16le", 0, end) : undefined;
  }

  /** The objects, spaces or contexts that it refers to. A null reference is 0, and keeps its place. */
  ids(property: number): readonly Id[] {
    const entry = this.#find(property, Type.object, Type.contexts);
    if (entry < 0) return NONE;
    const start = this.#entries[entry + 1] as number;
    const all = this.#streams.ids(streamOf(typeOf(this.#entries[entry] as number)));
    return all.slice(start, start + (this.#entries[entry + 2] as number));
  }

  sets(property: number): readonly PropertySet[] {
    const entry = this.#find(property, Type.sets, Type.set);
    if (entry < 0) return NONE;
    const start = this.#entries[entry + 1] as number;
    return this.#nested?.slice(start, start + (this.#entries[entry + 2] as number)) ?? NONE;
  }

  /** The id of every property. */
  properties(): number[] {
    return this.#entries.filter((_, index) => index % 3 === 0).map((id) => id & 0x7fffffff);
  }

  #find(property: number, lowestType = 0, highestType: number = Type.set): number {
    const entries = this.#entries;
    for (let entry = 0; entry < entries.length; entry += 3) {
      const id = entries[entry] as number;
      if (((id ^ property) & NUMBER_MASK) === 0 && typeOf(id) >= lowestType && typeOf(id) <= highestType) return entry;
    }
    return -1;
  }
}

function typeOf(id: number): number {
  return (id >> 26) & 0x1f;
}

function streamOf(type: number): IdStream {
  return ((type - Type.object) >> 1) as IdStream;
}
