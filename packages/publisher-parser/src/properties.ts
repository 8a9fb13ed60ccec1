import { ByteReader, u32At } from "@quern/toolkit/bytes";

/** From Publisher 2002 on, records are lists of these. */
export interface Property {
  readonly id: number;
  readonly type: number;
  /** Of a number. */
  readonly value: number;
  /** Of a list or a string, from its length on. */
  readonly data: Uint8Array;
}

/** By the upper five bits of a type. The others have no data, or, from 0x80 on, a length. */
const SIZES: Readonly<Record<number, number>> = {
  16: 2,
  24: 2,
  32: 4,
  40: 8,
  56: 16,
  72: 24,
  88: 4,
  104: 4,
  112: 4,
  184: 4,
};
const FIRST_WITH_LENGTH = 0x80;
const SHORT_TYPE = 0x07;

/** The list at `at`, which starts with its length. */
export function propertiesAt(bytes: Uint8Array, at = 0): Property[] {
  const reader = new ByteReader(bytes.subarray(at, at + u32At(bytes, at)), "a record of the publication", 4);
  const properties: Property[] = [];
  while (reader.remaining >= 2) {
    const [id, type] = [reader.u8(), reader.u8()];
    const stated = type >= FIRST_WITH_LENGTH ? u32At(reader.bytes, reader.position) : 0;
    const data = reader.take(type === SHORT_TYPE ? 2 : (SIZES[type & 0xf8] ?? stated));
    properties.push({ id, type, value: u32At(data, 0), data });
  }
  return properties;
}

export function numberIn(properties: readonly Property[], id: number): number | undefined {
  return properties.find((each) => each.id === id)?.value;
}

export function listIn(properties: readonly Property[], id: number): Property[] {
  const data = properties.find((each) => each.id === id)?.data;
  return data ? propertiesAt(data) : [];
}
