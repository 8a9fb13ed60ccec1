import { join, u16, u32 } from "./little-endian.js";

export const FRAME_BYTES = 32768;

const FOOTER_BITS = Array.from({ length: 50 }, (_, slot) => Math.min(Math.max((slot >> 1) - 1, 0), 17));
const SLOT_BASES = FOOTER_BITS.map((_, slot) => FOOTER_BITS.slice(0, slot).reduce((sum, bits) => sum + 2 ** bits, 0));
const SLOTS = { 15: 30, 16: 32, 17: 34, 18: 36, 19: 38, 20: 42, 21: 50 };

/**
 * Compresses with LZX, and gives each frame's bytes. The frames take turns as verbatim, aligned and uncompressed
 * blocks, and the codes are nearly flat: it is meant to exercise a decoder, not to save space.
 */
export function compressLzx(data, windowBits) {
  const main = flatCode(256 + SLOTS[windowBits] * 8);
  const lengths = flatCode(249);
  const seen = new Map();
  return Array.from({ length: Math.ceil(data.length / FRAME_BYTES) }, (_, frame) => {
    const [start, end] = [frame * FRAME_BYTES, Math.min(data.length, (frame + 1) * FRAME_BYTES)];
    const type = 1 + (frame % 3);
    const bits = new Words();
    if (frame === 0) bits.write(0, 1);
    bits.write(type, 3).write(end - start, 24);
    if (type === 3) return join(bits.write(0, 1).end(), u32(1, 1, 1), data.subarray(start, end), Buffer.alloc(end % 2));
    if (type === 2) for (let symbol = 0; symbol < 8; symbol++) bits.write(3, 3);
    for (const part of [main.slice(0, 256), main.slice(256), lengths]) writeLengths(bits, part, frame === 0);
    let recent = 0;
    for (let at = start; at < end; ) {
      const key = data.toString("latin1", at, at + 4);
      const distance = at - (seen.get(key) ?? Number.NEGATIVE_INFINITY);
      seen.set(key, at);
      let length = 0;
      const most = distance < 2 ** windowBits - 3 ? Math.min(257, end - at) : 0;
      while (length < most && data[at + length] === data[at + length - distance]) length++;
      if (length < 4) {
        bits.write(...main[data[at++]]);
        continue;
      }
      const slot = distance === recent ? 0 : SLOT_BASES.findLastIndex((base) => base <= distance + 2);
      bits.write(...main[256 + slot * 8 + Math.min(length - 2, 7)]);
      if (length >= 9) bits.write(...lengths[length - 9]);
      // With a flat aligned code, the low bits look the same in both kinds of block.
      if (slot > 0) bits.write(distance + 2 - SLOT_BASES[slot], FOOTER_BITS[slot]);
      recent = distance;
      at += length;
    }
    return bits.end();
  });
}

/** A complete canonical code of two lengths, as `[code, length]` for each symbol. */
export function flatCode(symbols) {
  const long = Math.ceil(Math.log2(symbols));
  const shorts = 2 ** long - symbols;
  return Array.from({ length: symbols }, (_, symbol) =>
    symbol < shorts ? [symbol, long - 1] : [symbol + shorts, long],
  );
}

function writeLengths(bits, code, isFirst) {
  const pretree = flatCode(20);
  for (const [, length] of pretree) bits.write(length, 4);
  for (const [, length] of code) bits.write(...pretree[isFirst ? 17 - length : 0]);
}

class Words {
  words = [];
  word = 0;
  count = 0;

  write(value, width) {
    for (let bit = width - 1; bit >= 0; bit--) {
      this.word = (this.word << 1) | ((value >> bit) & 1);
      if (++this.count < 16) continue;
      this.words.push(this.word);
      this.word = this.count = 0;
    }
    return this;
  }

  end() {
    return u16(...this.write(0, (16 - this.count) % 16).words);
  }
}
