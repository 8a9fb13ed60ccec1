import { asBuffer, ByteReader, corrupt, u32At } from "@quern/toolkit/bytes";

const VARINT = 0;
const FIXED_64 = 1;
const DELIMITED = 2;
const FIXED_32 = 5;
const MAX_VARINT_BYTES = 10;
const EMPTY = new Uint8Array(0);

/** Exact up to 2^53. */
export function readVarint(reader: ByteReader): number {
  let value = 0;
  for (let count = 0, scale = 1; count < MAX_VARINT_BYTES; count++, scale *= 128) {
    const byte = reader.u8();
    value += (byte & 127) * scale;
    if (byte < 0x80) return value;
  }
  throw corrupt("a number in its index is too long");
}

/** A Protocol Buffers message, read by field number. A field that is absent, or of another kind, reads as empty. */
export class Message {
  readonly #fields = new Map<number, (number | Uint8Array)[]>();

  constructor(bytes: Uint8Array = EMPTY) {
    const reader = new ByteReader(bytes, "an object of its index");
    while (reader.remaining > 0) {
      const key = readVarint(reader);
      const value = readValue(reader, key % 8);
      const field = Math.floor(key / 8);
      const values = this.#fields.get(field);
      if (values) values.push(value);
      else this.#fields.set(field, [value]);
    }
  }

  has(field: number): boolean {
    return this.#fields.has(field);
  }

  integer(field: number): number | undefined {
    const value = this.#fields.get(field)?.[0];
    return typeof value === "number" ? value : undefined;
  }

  integers(field: number): number[] {
    return this.#fields.get(field)?.filter((value) => typeof value === "number") ?? [];
  }

  bytes(field: number): Uint8Array {
    const value = this.#fields.get(field)?.[0];
    return typeof value === "object" ? value : EMPTY;
  }

  fixed32(field: number): number {
    return u32At(this.bytes(field), 0);
  }

  /** A `float` or a `double`. */
  real(field: number): number | undefined {
    const bytes = asBuffer(this.bytes(field));
    return bytes.length === 4 ? bytes.readFloatLE() : bytes.length === 8 ? bytes.readDoubleLE() : undefined;
  }

  string(field: number): string {
    return asBuffer(this.bytes(field)).toString();
  }

  strings(field: number): string[] {
    return this.#all(field).map((bytes) => asBuffer(bytes).toString());
  }

  /** The message at the end of a path of fields. */
  message(field: number, ...deeper: number[]): Message {
    return deeper.reduce((message, each) => message.message(each), new Message(this.bytes(field)));
  }

  messages(field: number): Message[] {
    return this.#all(field).map((bytes) => new Message(bytes));
  }

  /** For a long list, whose messages need not all be in memory at once. */
  *eachMessage(field: number): Generator<Message> {
    for (const bytes of this.#all(field)) yield new Message(bytes);
  }

  /** The id in a TSP.Reference. */
  reference(field: number): number | undefined {
    return this.has(field) ? this.message(field).integer(1) : undefined;
  }

  references(field: number): number[] {
    return this.messages(field).flatMap((reference) => reference.integer(1) ?? []);
  }

  #all(field: number): Uint8Array[] {
    return this.#fields.get(field)?.filter((value) => typeof value === "object") ?? [];
  }
}

function readValue(reader: ByteReader, wireType: number): number | Uint8Array {
  switch (wireType) {
    case VARINT:
      return readVarint(reader);
    case FIXED_64:
      return reader.take(8);
    case DELIMITED:
      return reader.take(readVarint(reader));
    case FIXED_32:
      return reader.take(4);
    default:
      throw corrupt("an object of its index has a field of no known kind");
  }
}
