import { type ByteReader, corrupt } from "@quern/toolkit/bytes";
import type { Properties } from "../mapi/properties.js";
import { NAMED, Type } from "../mapi/property-ids.js";

const MULTIPLE = 0x1000;
const FIRST_NAMED_ID = 0x8000;
const GUID_BYTES = 16;
const COUNTED: ReadonlySet<number> = new Set([Type.string8, Type.string, Type.binary, Type.object]);
/** Floating64, Currency, FloatingTime, Integer64 and Time. Smaller values are padded to four bytes. */
const EIGHT_BYTES: ReadonlySet<number> = new Set([0x05, 0x06, 0x07, 0x14, Type.time]);

/** Reads a MsgPropertyList ([MS-OXTNEF] 2.1.3.4) into `properties`. Of several values the first is kept. */
export function readPropertyList(reader: ByteReader, properties: Properties): void {
  for (let left = readCount(reader); left > 0; left--) {
    const written = reader.u16();
    const type = written & ~MULTIPLE;
    const key = readKey(reader);
    const count = written & MULTIPLE || COUNTED.has(type) ? readCount(reader) : 1;
    for (let index = 0; index < count; index++) {
      const value = takePadded(reader, COUNTED.has(type) ? reader.u32() : sizeOf(type));
      if (index === 0 && key !== undefined) properties.set(key, type, () => value);
    }
  }
}

export function readCount(reader: ByteReader): number {
  const count = reader.u32();
  if (count > reader.remaining) throw corrupt(`${reader.what} counts more values than it holds`);
  return count;
}

/** Undefined for a property that is named by a string. */
function readKey(reader: ByteReader): number | undefined {
  const id = reader.u16();
  if (id < FIRST_NAMED_ID) return id;
  reader.skip(GUID_BYTES);
  if (reader.u32() === 0) return NAMED + reader.u32();
  takePadded(reader, reader.u32());
  return undefined;
}

function sizeOf(type: number): number {
  return type === Type.guid ? GUID_BYTES : EIGHT_BYTES.has(type) ? 8 : 4;
}

function takePadded(reader: ByteReader, length: number): Uint8Array {
  const value = reader.take(length);
  reader.skip(Math.min(-length & 3, reader.remaining));
  return value;
}
