import { crc32 } from "node:zlib";
import { flatCode } from "../../../toolkit/test/support/compress-lzx.js";
import { join, u8, u32 } from "../../../toolkit/test/support/little-endian.js";

/** Each compressor gives the packed bytes of `data` from `start` on; what is before is a solid archive's history. */

export function compressRar5(data, start, filters = []) {
  const bits = new Bits();
  const [main, distances, lows, repeats] = writeCodes(bits, [306, 64, 16, 44]);
  for (const { at, length, type, channels } of filters) {
    bits.write(...main[256]);
    for (const value of [at, length]) bits.write(3, 2).bytes(u32(value));
    bits.write(["delta", "calls", "jumps", "arm"].indexOf(type), 3);
    if (channels) bits.write(channels - 1, 5);
  }
  for (const { literal, length, distance, rank } of tokens(data, start)) {
    if (!length) bits.write(...main[literal]);
    else if (rank >= 0) writeSlot(bits.write(...main[258 + rank]), repeats, 0, length - 2, 2);
    else {
      writeSlot(bits, main, 262, length - 2 - (distance > 0x100) - (distance > 0x2000) - (distance > 0x40000), 2);
      writeSlot(bits, distances, 0, distance - 1, 1, lows);
    }
  }
  const size = u32(Math.ceil(bits.count / 8)).subarray(0, 3);
  const flags = 0xc0 | (2 << 3) | ((bits.count - 1) & 7);
  return join(u8(flags, 0x5a ^ flags ^ size[0] ^ size[1] ^ size[2]), size, bits.end());
}

export function compressRar3(data, start, filters = []) {
  const bits = new Bits().write(0, 2);
  const [main, distances, lows, repeats] = writeCodes(bits, [299, 60, 17, 28]);
  for (const [index, filter] of filters.entries()) bits.write(...main[257]).bytes(filterRecord(filter, index));
  for (const { literal, length, distance, rank } of tokens(data, start)) {
    if (!length) bits.write(...main[literal]);
    else if (rank >= 0) writeSlot(bits.write(...main[259 + rank]), repeats, 0, length - 2, 2);
    else {
      writeSlot(bits, main, 271, length - 3 - (distance >= 0x2000) - (distance >= 0x40000), 2);
      writeSlot(bits, distances, 0, distance - 1, 1, lows);
    }
  }
  return bits
    .write(...main[256])
    .write(1, 2)
    .end();
}

/** The length and CRC by which decoders know RAR's own programs. */
const PROGRAMS = {
  calls: [53, 0xad576887],
  jumps: [57, 0x3cd7e57e],
  delta: [29, 0x0e06077d],
  rgb: [149, 0x1c2c5dc8],
  audio: [216, 0xbc85e701],
};

function filterRecord({ at, length, type, channels = 0, firstRed = 0 }, index) {
  const fields = new Bits();
  const number = (value) => fields.write(3, 2).write(value, 32);
  for (const value of [index && index + 1, at, length]) number(value);
  fields.write(3, 7);
  const program = standIn(...PROGRAMS[type]);
  for (const value of [channels, firstRed, program.length]) number(value);
  const record = fields.bytes(program).end();
  return join(u8(0xb7, record.length >> 8, record.length & 255), record);
}

/** Bytes of this length and CRC whose exclusive or is zero: the last four are solved for, bit by bit. */
function standIn(length, crc) {
  for (let seed = 0; ; seed++) {
    const code = Buffer.alloc(length);
    code.writeUInt16LE(seed, 2);
    let wanted = ~crc;
    for (let bit = 0; bit < 32; bit++) wanted = wanted < 0 ? ((wanted ^ 0xedb88320) << 1) | 1 : wanted << 1;
    code.writeInt32LE(wanted ^ ~crc32(code.subarray(0, -4)), length - 4);
    if (code.reduce((sum, byte) => sum ^ byte) === 0) return code;
  }
}

function* tokens(data, start) {
  const seen = new Map();
  const recent = [];
  for (let at = 0; at < data.length; ) {
    const key = data.toString("latin1", at, at + 6);
    const distance = at - (seen.get(key) ?? Number.NEGATIVE_INFINITY);
    seen.set(key, at);
    let length = 0;
    while (
      distance < 2 ** 17 &&
      length < 250 &&
      at + length < data.length &&
      data[at + length] === data[at + length - distance]
    )
      length++;
    if (at < start || length < 6) {
      if (at++ >= start) yield { literal: data[at - 1] };
      continue;
    }
    const rank = recent.indexOf(distance);
    recent.splice(rank < 0 ? 3 : rank, 1);
    recent.unshift(distance);
    yield { length, distance, rank };
    at += length;
  }
}

function writeCodes(bits, sizes) {
  const lengthCode = flatCode(20);
  const codes = sizes.map(flatCode);
  for (const [, length] of lengthCode) bits.write(length, 4);
  for (const [, length] of codes.flat()) bits.write(...lengthCode[length]);
  return codes;
}

/** A slot's symbol and its extra bits, of which the last four may have a code of their own. */
function writeSlot(bits, code, first, value, groupBits, lows) {
  const extra = Math.max(0, 31 - Math.clz32(value) - groupBits);
  bits.write(...code[first + (extra << groupBits) + (value >> extra)]);
  if (lows && extra >= 4) bits.write(value >> 4, extra - 4).write(...lows[value & 15]);
  else bits.write(value, extra);
}

class Bits {
  #bytes = [];
  count = 0;

  write(value, width) {
    for (let bit = width - 1; bit >= 0; bit--, this.count++)
      this.#bytes[this.count >> 3] |= ((value >>> bit) & 1) << (7 - (this.count & 7));
    return this;
  }

  bytes(bytes) {
    for (const byte of bytes) this.write(byte, 8);
    return this;
  }

  end() {
    return Buffer.from(this.#bytes);
  }
}
