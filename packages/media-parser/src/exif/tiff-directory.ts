import { accessRange, type RandomAccess } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { bigEndian, blockOf, latin1, littleEndian } from "../fields.js";

const BIG_TIFF = 43;
const MOST_ENTRIES = 4096;
const MOST_NUMBERS = 64;

/** For each field type (TIFF 6.0, section 2, and BigTIFF): its size, and how to read one. */
type NumberType = readonly [bytes: number, read: (view: DataView, at: number, isLittle: boolean) => number];
const BYTE: NumberType = [1, (view, at) => view.getUint8(at)];
const LONG: NumberType = [4, (view, at, little) => view.getUint32(at, little)];
const LONG8: NumberType = [8, (view, at, little) => Number(view.getBigUint64(at, little))];
const TYPES: Readonly<Record<number, NumberType>> = {
  1: BYTE,
  2: BYTE,
  3: [2, (view, at, little) => view.getUint16(at, little)],
  4: LONG,
  5: [8, (view, at, little) => view.getUint32(at, little) / view.getUint32(at + 4, little)],
  6: [1, (view, at) => view.getInt8(at)],
  7: BYTE,
  8: [2, (view, at, little) => view.getInt16(at, little)],
  9: [4, (view, at, little) => view.getInt32(at, little)],
  10: [8, (view, at, little) => view.getInt32(at, little) / view.getInt32(at + 4, little)],
  11: [4, (view, at, little) => view.getFloat32(at, little)],
  12: [8, (view, at, little) => view.getFloat64(at, little)],
  13: LONG,
  16: LONG8,
  18: LONG8,
};

/** The size of one value of a field type, or 0 for a type that is not known. */
export function fieldBytes(type: number): number {
  return TYPES[type]?.[0] ?? 0;
}

/** Where the TIFF header is in a block of Exif, after whatever prefix its container has. */
export function tiffStart(block: Uint8Array): number {
  return Math.max(0, latin1(block.subarray(0, 32)).search(/II\*\0|MM\0\*/));
}

interface TiffFile {
  readonly data: RandomAccess;
  readonly isLittle: boolean;
  /** The size of an offset: 4, or 8 in BigTIFF. */
  readonly width: number;
}

/** An image file directory of TIFF, and so of Exif. A value is read only when it is asked for. */
export class TiffDirectory {
  readonly #fields = new Map<number, { readonly type: NumberType; readonly value: RandomAccess }>();
  readonly #nextOffset: number;
  /** How many fields it has. */
  readonly size: number;

  /** The first directory of the TIFF structure in `data`. */
  static first(data: RandomAccess): TiffDirectory {
    const header = data.read(0, 16);
    const order = latin1(header.subarray(0, 2));
    if (order !== "II" && order !== "MM") throw corrupt("the TIFF header is damaged");
    const read = order === "II" ? littleEndian : bigEndian;
    const width = read(header, 2, 2) === BIG_TIFF ? 8 : 4;
    const offset = read(header, width, width);
    if (offset >= data.size) throw corrupt("the TIFF directory is missing; the file may be cut short");
    return new TiffDirectory({ data, isLittle: order === "II", width }, offset);
  }

  private constructor(
    private readonly file: TiffFile,
    readonly offset: number,
  ) {
    const { data, isLittle, width } = file;
    const read = isLittle ? littleEndian : bigEndian;
    const [countBytes, entryBytes] = [width === 8 ? 8 : 2, 4 + 2 * width];
    const count = Math.min(read(data.read(offset, countBytes), 0, countBytes), MOST_ENTRIES);
    const table = data.read(offset + countBytes, count * entryBytes + width);
    for (let at = 0; at < count * entryBytes && at + entryBytes <= table.length; at += entryBytes) {
      const type = TYPES[read(table, at + 2, 2)];
      if (!type) continue;
      const size = type[0] * read(table, at + 4, width);
      const start = size <= width ? offset + countBytes + at + 4 + width : read(table, at + 4 + width, width);
      this.#fields.set(read(table, at, 2), { type, value: accessRange(data, start, size) });
    }
    this.size = count;
    this.#nextOffset = read(table, count * entryBytes, width);
  }

  get isLittleEndian(): boolean {
    return this.file.isLittle;
  }

  /** The next in the chain, which may loop. */
  get next(): TiffDirectory | undefined {
    return this.#at(this.#nextOffset);
  }

  bytes(tag: number): Uint8Array | undefined {
    const field = this.#fields.get(tag);
    return field && blockOf(field.value);
  }

  /** A fraction with 0 below the line, which means "unknown", is NaN. */
  numbers(tag: number): number[] {
    const field = this.#fields.get(tag);
    if (!field) return [];
    const [size, read] = field.type;
    const bytes = field.value.read(0, size * MOST_NUMBERS);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return Array.from({ length: Math.floor(bytes.length / size) }, (_, index) => {
      const value = read(view, index * size, this.file.isLittle);
      return Number.isFinite(value) ? value : Number.NaN;
    });
  }

  number(tag: number): number | undefined {
    return this.numbers(tag)[0];
  }

  /** The directories that a field points to. */
  children(tag: number): TiffDirectory[] {
    return this.numbers(tag).flatMap((offset) => this.#at(offset) ?? []);
  }

  #at(offset: number): TiffDirectory | undefined {
    return Number.isInteger(offset) && offset > 0 && offset < this.file.data.size
      ? new TiffDirectory(this.file, offset)
      : undefined;
  }
}
