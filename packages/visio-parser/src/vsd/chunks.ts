import { ByteReader, u16At } from "@quern/toolkit/bytes";

export interface Chunk {
  readonly type: number;
  /** -1 if it is that of its pointer. */
  readonly id: number;
  readonly data: Uint8Array;
}

const HEADER_BYTES = 19;
const OLD_HEADER_BYTES = 12;
/** In Visio 5 the lists of fields and of names hold their items, in place of being followed by them. */
const OLD_LISTS = new Set([0x2c, 0x66]);

// What follows a chunk is not stated in the file, but goes by its type, level and flags.
const NO_TRAILER_2000 = new Set([0x1f, 0xc9]);
const NO_TRAILER_2003 = new Set([0x1f, 0xc9, 0x2d, 0xd1]);
const LISTS_2003 = new Set([0x2c, 0x65, 0x66, 0x69, 0x6a, 0x6b, 0x70, 0x71]);
const SEPARATED_2003 = new Set([0x64, 0x65, 0x66, 0x69, 0x6a, 0x6b, 0x6f, 0x71, 0x92, 0xa9, 0xb4, 0xb6, 0xb9, 0xc7]);

function trailer2000(type: number, list: number): number {
  const isList = list !== 0 || (type >= 0x64 && type <= 0x73) || type === 0x76 || type === 0x2c || type === 0x0d;
  return isList && !NO_TRAILER_2000.has(type) ? 8 : 0;
}

function trailer2003(type: number, list: number, level: number, flags: number): number {
  if (NO_TRAILER_2003.has(type)) return 0;
  const hasSeparator =
    list !== 0 ||
    SEPARATED_2003.has(type) ||
    (level === 2 && (flags === 0x55 || (flags === 0x54 && type === 0xaa))) ||
    (level === 3 && flags !== 0x50 && flags !== 0x54);
  return (list !== 0 || LISTS_2003.has(type) ? 8 : 0) + (hasSeparator ? 4 : 0);
}

export function* chunksOf(bytes: Uint8Array, version: number): Generator<Chunk> {
  const reader = new ByteReader(bytes, "a part of the drawing");
  const isOld = version < 6;
  for (;;) {
    while (bytes[reader.position] === 0) reader.position++;
    if (reader.remaining < (isOld ? OLD_HEADER_BYTES : HEADER_BYTES)) return;
    if (isOld) {
      const [type, id] = [reader.u16(), (reader.u16() << 16) >> 16, reader.u32()];
      const data = reader.take(reader.u32());
      yield* OLD_LISTS.has(type) ? itemsOf(data) : [{ type, id, data }];
      continue;
    }
    const [type, id, list, length, level, flags] = [
      reader.u32(),
      reader.u32() | 0,
      reader.u32(),
      reader.u32(),
      reader.u16(),
      reader.u8(),
    ];
    yield { type, id, data: reader.take(length) };
    reader.position += version === 6 ? trailer2000(type, list) : trailer2003(type, list, level, flags);
  }
}

/** A table at the end has the type and the start of each item, from the last to the first. */
function itemsOf(list: Uint8Array): Chunk[] {
  const count = u16At(list, list.length - 4);
  const table = list.length - 4 * (count + 1);
  const items: Chunk[] = [];
  for (let index = 0, end = u16At(list, list.length - 2); table > 0 && index < count; index++) {
    const start = u16At(list, table + 4 * index + 2);
    items.push({
      type: u16At(list, table + 4 * index),
      id: count - 1 - index,
      data: list.subarray((start + 3) & ~3, end),
    });
    end = Math.min(start, end);
  }
  return items.reverse();
}
