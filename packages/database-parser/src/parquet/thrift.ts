// Thrift's compact protocol, in which Parquet writes its footer and its page headers.
import { asBuffer, type ByteReader, corrupt } from "@quern/toolkit/bytes";

const Wire = {
  true: 1,
  false: 2,
  byte: 3,
  i16: 4,
  i32: 5,
  i64: 6,
  double: 7,
  binary: 8,
  list: 9,
  set: 10,
  map: 11,
  struct: 12,
} as const;
const MAX_DEPTH = 32;
const LONG_LIST = 15;

type Value = number | Uint8Array | Struct | Value[];

/** Fields by their numbers in parquet.thrift. A field of another type than the one asked for counts as missing. */
export class Struct {
  readonly fields: (Value | undefined)[] = [];

  /** A truth value is 1 or 0. */
  number(id: number): number | undefined {
    const value = this.fields[id];
    return typeof value === "number" ? value : undefined;
  }

  text(id: number): string | undefined {
    const value = this.fields[id];
    return value instanceof Uint8Array ? asBuffer(value).toString() : undefined;
  }

  struct(id: number): Struct | undefined {
    const value = this.fields[id];
    return value instanceof Struct ? value : undefined;
  }

  structs(id: number): Struct[] {
    const value = this.fields[id];
    return Array.isArray(value) ? value.filter((item) => item instanceof Struct) : [];
  }
}

/** No struct of Parquet has more fields. Later ones are read and dropped. */
const MAX_FIELD_ID = 31;

export function readStruct(reader: ByteReader, depth = 0): Struct {
  const struct = new Struct();
  for (let [id, head] = [0, reader.u8()]; head !== 0; head = reader.u8()) {
    id = head >> 4 ? id + (head >> 4) : zigzag(readVarint(reader));
    const wire = head & 15;
    const value = wire === Wire.true ? 1 : wire === Wire.false ? 0 : readValue(reader, wire, depth + 1);
    if (id >= 0 && id <= MAX_FIELD_ID) struct.fields[id] = value;
  }
  return struct;
}

function readValue(reader: ByteReader, wire: number, depth: number): Value {
  if (depth > MAX_DEPTH) throw corrupt(`${reader.what} is nested too deeply`);
  switch (wire) {
    case Wire.true:
    case Wire.false:
    case Wire.byte:
      return reader.u8();
    case Wire.i16:
    case Wire.i32:
    case Wire.i64:
      return zigzag(readVarint(reader));
    case Wire.double:
      return reader.take(8);
    case Wire.binary:
      return reader.take(readVarint(reader));
    case Wire.list:
    case Wire.set: {
      const head = reader.u8();
      const count = head >> 4 === LONG_LIST ? readVarint(reader) : head >> 4;
      const items: Value[] = [];
      while (items.length < count) items.push(readValue(reader, head & 15, depth + 1));
      return items;
    }
    case Wire.struct:
      return readStruct(reader, depth);
    default:
      throw corrupt(`${reader.what} is damaged`);
  }
}

/** ULEB128. Exact up to 2^53, which is past any real count or offset. */
export function readVarint(reader: ByteReader): number {
  let value = 0;
  for (let scale = 1; scale < 2 ** 70; scale *= 128) {
    const byte = reader.u8();
    value += (byte & 127) * scale;
    if (byte < 128) return value;
  }
  throw corrupt(`${reader.what} has a number without an end`);
}

function zigzag(value: number): number {
  return value % 2 ? -(value + 1) / 2 : value / 2;
}
