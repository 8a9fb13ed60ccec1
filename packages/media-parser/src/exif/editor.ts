import { corrupt } from "@quern/toolkit/bytes";
import { type ExifDirectory, GPS_POINTER, PHOTO_POINTER } from "./tags.js";
import { fieldBytes, tiffStart } from "./tiff-directory.js";

export const FieldType = { byte: 1, text: 2, short: 3, long: 4, fraction: 5, opaque: 7 } as const;

const ENTRY_BYTES = 12;
const LINK_BYTES = 4;
/** Its offset and its length. */
const THUMBNAIL_TAGS = [0x201, 0x202];
const FIRST_POINTER_AT = 4;
const EMPTY_TIFF = Buffer.from("MM\0*\0\0\0\x08\0\0\0\0\0\0", "latin1");
const POINTERS = { photo: PHOTO_POINTER, gps: GPS_POINTER } as const;

/**
 * Changes fields of a block of Exif. Maker notes and thumbnails hold offsets that only their makers know, so nothing
 * is moved: what has no room where it was goes to the end. Old values are overwritten with zeros.
 */
export class ExifEditor {
  #bytes: Buffer;
  readonly #isLittle: boolean;
  #isChanged = false;

  constructor(block: Uint8Array | undefined) {
    this.#bytes = Buffer.from(block?.subarray(tiffStart(block)) ?? EMPTY_TIFF);
    this.#isLittle = this.#bytes[0] === "I".charCodeAt(0);
  }

  get size(): number {
    return this.#bytes.length;
  }

  /** The TIFF structure, or undefined if nothing has changed. */
  finish(): Uint8Array | undefined {
    return this.#isChanged ? this.#bytes : undefined;
  }

  has(name: ExifDirectory, tag: number): boolean {
    return this.#entryAt(name, tag) !== undefined;
  }

  /** Whole numbers of `length` bytes each, in the block's byte order. */
  numbers(length: number, ...values: number[]): Buffer {
    const bytes = Buffer.alloc(length * values.length);
    for (const [index, value] of values.entries())
      bytes[this.#isLittle ? "writeUIntLE" : "writeUIntBE"](value, index * length, length);
    return bytes;
  }

  set(name: ExifDirectory, tag: number, type: number, value: Uint8Array): void {
    const freed = this.#wipe(name, tag);
    const fits = freed && (value.length <= freed.length || freed.at + freed.length + 1 >= this.size);
    const field =
      value.length <= 4 ? Buffer.concat([value], 4) : this.numbers(4, this.#put(value, fits ? freed.at : undefined));
    const entry = Buffer.concat([this.numbers(2, tag, type), this.numbers(4, value.length / fieldBytes(type)), field]);
    const at = this.#entryAt(name, tag);
    if (at === undefined) this.#addEntry(name, tag, entry);
    else entry.copy(this.#bytes, at);
    this.#isChanged = true;
  }

  delete(name: ExifDirectory, tag: number): void {
    const [start, at] = [this.#start(name), this.#entryAt(name, tag)];
    if (at === undefined) return;
    this.#wipe(name, tag);
    const end = this.#ownEnd(name, start);
    this.#bytes.copyWithin(at, at + ENTRY_BYTES, end).fill(0, end - ENTRY_BYTES, end);
    this.numbers(2, this.#read(start, 2) - 1).copy(this.#bytes, start);
    this.#isChanged = true;
  }

  #addEntry(name: ExifDirectory, tag: number, entry: Buffer): void {
    const start = this.#start(name);
    const end = start && this.#tableEnd(start);
    const ownEnd = start && this.#ownEnd(name, start);
    const table = start ? Buffer.concat([this.#bytes.subarray(start, ownEnd)], end - start) : Buffer.alloc(6);
    const split = (this.#entries(start).find((at) => this.#read(at, 2) > tag) ?? start + table.length - 4) - start;
    const count = this.numbers(2, this.#entries(start).length + 1);
    this.#bytes.fill(0, start, ownEnd);
    const moved = this.#put(
      Buffer.concat([count, table.subarray(2, split), entry, table.subarray(split)]),
      end === this.size ? start : undefined,
    );
    if (name === "image") this.numbers(4, moved).copy(this.#bytes, FIRST_POINTER_AT);
    else this.set("image", POINTERS[name], FieldType.long, this.numbers(4, moved));
  }

  /** Zeros a value that lies outside its entry, unless another field shares it, and says where that room is. */
  #wipe(name: ExifDirectory, tag: number): { at: number; length: number } | undefined {
    const entry = this.#entryAt(name, tag);
    const room = entry === undefined ? undefined : this.#valueOf(entry);
    if (!room || room.at < 8 || room.at + room.length > this.size) return undefined;
    const tables = (["image", "photo", "gps"] as const).map((each) => this.#start(each)).filter(Boolean);
    const next = this.#read(this.#tableEnd(this.#start("image")) - LINK_BYTES, LINK_BYTES);
    if (next >= 8 && next + 2 <= this.size && next + 6 + this.#read(next, 2) * ENTRY_BYTES <= this.size)
      tables.push(next);
    const others = [
      ...tables.map((at) => ({ at, length: this.#tableEnd(at) - at - LINK_BYTES })),
      ...this.#thumbnail(tables),
      ...tables.flatMap((at) => this.#entries(at)).flatMap((at) => (at === entry ? [] : (this.#valueOf(at) ?? []))),
    ];
    if (others.some(({ at, length }) => at < room.at + room.length && room.at < at + length)) return undefined;
    this.#bytes.fill(0, room.at, room.at + room.length);
    return room;
  }

  #thumbnail(tables: readonly number[]): { at: number; length: number }[] {
    const entries = tables.flatMap((at) => this.#entries(at));
    const [at, length] = THUMBNAIL_TAGS.map((tag) => entries.find((each) => this.#read(each, 2) === tag));
    return at && length ? [{ at: this.#read(at + 8, 4), length: this.#read(length + 8, 4) }] : [];
  }

  /** Only the first directory links to another. Some writers leave the link out of the rest, and put a value there. */
  #ownEnd(name: ExifDirectory, start: number): number {
    return this.#tableEnd(start) - (name === "image" ? 0 : LINK_BYTES);
  }

  #valueOf(entry: number): { at: number; length: number } | undefined {
    const length = fieldBytes(this.#read(entry + 2, 2)) * this.#read(entry + 4, 4);
    return length > 4 ? { at: this.#read(entry + 8, 4), length } : undefined;
  }

  /** At `at`, or else at the end, on an even offset. */
  #put(bytes: Uint8Array, at: number = this.size + (this.size % 2)): number {
    this.#bytes = Buffer.concat([this.#bytes], Math.max(this.size, at + bytes.length));
    this.#bytes.set(bytes, at);
    return at;
  }

  /** 0 for a directory that the block lacks. */
  #start(name: ExifDirectory): number {
    if (name === "image") return this.#read(FIRST_POINTER_AT, 4) || damaged();
    const pointer = this.#entryAt("image", POINTERS[name]);
    return pointer === undefined ? 0 : this.#read(pointer + 8, 4);
  }

  #entries(start: number): number[] {
    return Array.from(
      { length: start && (this.#tableEnd(start) - start - 6) / ENTRY_BYTES },
      (_, index) => start + 2 + index * ENTRY_BYTES,
    );
  }

  #entryAt(name: ExifDirectory, tag: number): number | undefined {
    return this.#entries(this.#start(name)).find((at) => this.#read(at, 2) === tag);
  }

  #tableEnd(start: number): number {
    const end = start + 2 + this.#read(start, 2) * ENTRY_BYTES + 4;
    return end <= this.size && start >= 8 ? end : damaged();
  }

  #read(at: number, length: number): number {
    return at + length <= this.size ? this.#bytes[this.#isLittle ? "readUIntLE" : "readUIntBE"](at, length) : damaged();
  }
}

function damaged(): never {
  throw corrupt("its Exif is damaged, so it cannot be changed safely");
}
