import type { Chunks } from "@quern/compression/stream-reader";

/**
 * Changes the start of `bytes` in place, and returns how much of it is final. `position` is that of its first byte
 * in the stream.
 */
export type Filter = (bytes: Buffer, position: number) => number;

export async function* filtered(chunks: Chunks, filter: Filter, start = 0): AsyncGenerator<Uint8Array> {
  let rest: Buffer = Buffer.alloc(0);
  let position = start;
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([rest, chunk]);
    const done = filter(bytes, position);
    rest = bytes.subarray(done);
    position += done;
    yield bytes.subarray(0, done);
  }
  yield rest;
}

/** Each byte was stored as its difference from the one `distance` before. */
export function deltaFilter(distance: number): Filter {
  const previous = new Uint8Array(distance);
  let slot = 0;
  return (bytes) => {
    for (let at = 0; at < bytes.length; at++, slot = (slot + 1) % distance) {
      bytes[at] = previous[slot] = (bytes[at] as number) + (previous[slot] as number);
    }
    return bytes.length;
  };
}

/** The branch filters make the targets of calls relative again; the compressor had made them absolute. */
export function x86Filter(): Filter {
  const isSignByte = (byte: number): boolean => byte === 0 || byte === 255;
  // Which of the last three bytes looked like calls but were left alone.
  let mask = 0;
  let last = Number.NEGATIVE_INFINITY;
  return (bytes, position) => {
    let at = 0;
    for (; at + 5 <= bytes.length; at++) {
      if (((bytes[at] as number) & 0xfe) !== 0xe8) continue;
      const gap = position + at - last;
      last = position + at;
      mask = gap > 3 ? 0 : (mask << (gap - 1)) & 7;
      const back = 32 - Math.clz32(mask);
      const isAmbiguous = mask !== 0 && ((mask & (mask - 1)) !== 0 || isSignByte(bytes[at + 4 - back] as number));
      if (isAmbiguous || !isSignByte(bytes[at + 4] as number)) {
        mask = (mask << 1) | 1;
        continue;
      }
      let target = bytes.readInt32LE(at + 1) - (last + 5);
      if (mask !== 0 && isSignByte((target >>> (24 - back * 8)) & 255)) {
        target = (target ^ ((1 << (32 - back * 8)) - 1)) - (last + 5);
      }
      bytes.writeInt32LE((target << 7) >> 7, at + 1);
      at += 4;
    }
    return at;
  };
}

function wordFilter(order: "LE" | "BE", restore: (word: number, position: number) => number): Filter {
  return (bytes, position) => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const end = bytes.length & ~3;
    for (let at = 0; at < end; at += 4) {
      view.setInt32(at, restore(view.getInt32(at, order === "LE"), position + at), order === "LE");
    }
    return end;
  };
}

export const armFilter = wordFilter("LE", (word, position) =>
  word >>> 24 === 0xeb ? 0xeb000000 | ((word - ((position + 8) >>> 2)) & 0xffffff) : word,
);

export const arm64Filter = wordFilter("LE", (word, position) => {
  if (word >>> 26 === 0x25) return 0x94000000 | ((word - (position >>> 2)) & 0x3ffffff);
  if ((word & 0x9f000000) >>> 0 !== 0x90000000) return word;
  const page = ((word >>> 29) & 3) | ((word >>> 3) & 0x1ffffc);
  if ((page + 0x20000) & 0x1c0000) return word;
  const target = page - (position >>> 12);
  return (word & 0x9000001f) | ((target & 3) << 29) | ((target & 0x3fffc) << 3) | (-(target & 0x20000) & 0xe00000);
});

export const powerPcFilter = wordFilter("BE", (word, position) =>
  (word & 0xfc000003) === 0x48000001 ? 0x48000001 | ((word - position) & 0x3fffffc) : word,
);

export const sparcFilter = wordFilter("BE", (word, position) => {
  if (word >>> 22 !== 0x100 && word >>> 22 !== 0x1ff) return word;
  const target = ((word << 2) - position) >>> 2;
  return 0x40000000 | (-(target & 0x400000) & 0x3fffffff) | (target & 0x3fffff);
});

export const thumbFilter: Filter = (bytes, position) => {
  let at = 0;
  for (; at + 4 <= bytes.length; at += 2) {
    const [high, low] = [bytes.readUInt16LE(at), bytes.readUInt16LE(at + 2)];
    if (high >> 11 !== 0x1e || low >> 11 !== 0x1f) continue;
    const target = (((high & 0x7ff) << 11) | (low & 0x7ff)) - ((position + at + 4) >>> 1);
    bytes.writeUInt16LE(0xf000 | ((target >> 11) & 0x7ff), at);
    bytes.writeUInt16LE(0xf800 | (target & 0x7ff), at + 2);
    at += 2;
  }
  return at;
};
