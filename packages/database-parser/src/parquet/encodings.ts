// Encodings.md of parquet-format. Each decoder gives one value for each call, so that no count in a file claims memory.
import { QuernError } from "@quern/core";
import { asBuffer, ByteReader, corrupt } from "@quern/toolkit/bytes";
import { type Leaf, Physical } from "./schema.js";
import { readVarint } from "./thrift.js";

export const Encoding = {
  plain: 0,
  plainDictionary: 2,
  rle: 3,
  bitPacked: 4,
  delta: 5,
  deltaLength: 6,
  deltaBytes: 7,
  dictionary: 8,
  split: 9,
} as const;
const TRUTH_VALUES = [Buffer.of(0), Buffer.of(1)] as const;

/** Gives the values as the PLAIN encoding has them. */
export function valueDecoder(encoding: number, reader: ByteReader, { type, width }: Leaf): () => Buffer {
  const take = (length: number): Buffer => asBuffer(reader.take(length));
  if (type === Physical.boolean && (encoding === Encoding.plain || encoding === Encoding.rle)) {
    const next =
      encoding === Encoding.rle
        ? hybridDecoder(new ByteReader(take(reader.u32()), reader.what), 1)
        : bitReader(reader, 1);
    return () => TRUTH_VALUES[next() ? 1 : 0];
  }
  if (encoding === Encoding.plain) return () => take(width ?? reader.u32());
  if (encoding === Encoding.delta && (type === Physical.int32 || type === Physical.int64)) {
    const next = deltaDecoder(reader);
    return () => {
      const bytes = Buffer.allocUnsafe(8);
      bytes.writeBigInt64LE(next());
      return bytes.subarray(0, width);
    };
  }
  if (encoding === Encoding.deltaLength && type === Physical.bytes) return lengthDecoder(reader);
  if (encoding === Encoding.deltaBytes && type >= Physical.bytes) return prefixDecoder(reader, width);
  if (encoding === Encoding.split && width) return splitDecoder(take(reader.remaining), width);
  throw new QuernError("UNSUPPORTED", `its values have the encoding ${encoding}, which Quern does not read`);
}

/** Numbers of up to 32 bits, the lowest bit first. */
function bitReader(reader: ByteReader, bits: number): () => number {
  let [held, heldBits] = [0, 0];
  const range = 2 ** bits;
  return () => {
    for (; heldBits < bits; heldBits += 8) held += reader.u8() * 2 ** heldBits;
    const value = held % range;
    held = (held - value) / range;
    heldBits -= bits;
    return value;
  };
}

/** Runs of one number, and runs of packed numbers in groups of eight. */
export function hybridDecoder(reader: ByteReader, bits: number): () => number {
  if (bits > 32) throw corrupt(`${reader.what} is damaged`);
  const packed = bitReader(reader, bits);
  let left = 0;
  let repeated: number | undefined;
  return () => {
    while (left === 0) {
      const head = readVarint(reader);
      left = head % 2 ? 4 * (head - 1) : head / 2;
      repeated =
        head % 2 ? undefined : reader.take(Math.ceil(bits / 8)).reduceRight((sum, byte) => sum * 256 + byte, 0);
    }
    left--;
    return repeated ?? packed();
  };
}

/** The levels of the oldest writers, the highest bit first. */
export function bitPackedDecoder(bytes: Uint8Array, bits: number): () => number {
  let position = 0;
  return () => {
    let value = 0;
    for (const end = position + bits; position < end; position++)
      value = 2 * value + (((bytes[position >> 3] ?? 0) >> (7 - (position & 7))) & 1);
    return value;
  };
}

function readSigned(reader: ByteReader): bigint {
  let value = 0n;
  for (let [shift, byte] = [0n, 128]; byte >= 128 && shift < 70n; shift += 7n) {
    byte = reader.u8();
    value |= BigInt(byte & 127) << shift;
  }
  return (value >> 1n) ^ -(value & 1n);
}

interface Miniblock {
  readonly least: bigint;
  readonly bits: number;
  readonly bytes: Uint8Array;
}

/** The header of DELTA_BINARY_PACKED. Going through its miniblocks leaves the reader at the end of the numbers. */
function readDeltas(reader: ByteReader): { first: bigint; perMiniblock: number; miniblocks: Generator<Miniblock> } {
  const [perBlock, count, total] = [readVarint(reader), readVarint(reader), readVarint(reader)];
  const perMiniblock = perBlock / count;
  if (!(perMiniblock >= 8 && perMiniblock % 8 === 0)) throw corrupt(`${reader.what} is damaged`);
  function* miniblocks(): Generator<Miniblock> {
    for (let left = total - 1; left > 0; ) {
      const least = readSigned(reader);
      for (const bits of reader.take(count)) {
        if (left <= 0) return;
        left -= perMiniblock;
        yield { least, bits, bytes: reader.take(Math.min((bits * perMiniblock) / 8, reader.remaining)) };
      }
    }
  }
  return { first: readSigned(reader), perMiniblock, miniblocks: miniblocks() };
}

function deltaDecoder(reader: ByteReader): () => bigint {
  const { first, perMiniblock, miniblocks } = readDeltas(reader);
  let value: bigint | undefined;
  let current: Miniblock | undefined;
  let index = perMiniblock;
  return () => {
    if (value === undefined) {
      value = first;
      return BigInt.asIntN(64, value);
    }
    if (index === perMiniblock) [current, index] = [miniblocks.next().value, 0];
    const start = index++ * (current?.bits ?? 0);
    if (!current || start + current.bits > 8 * current.bytes.length) throw corrupt(`${reader.what} is cut short`);
    let packed = 0n;
    for (let at = Math.ceil((start + current.bits) / 8) - 1; at >= Math.floor(start / 8); at--)
      packed = (packed << 8n) | BigInt(current.bytes[at] ?? 0);
    value = BigInt.asIntN(64, value + current.least + BigInt.asUintN(current.bits, packed >> BigInt(start % 8)));
    return value;
  };
}

/** Lengths that other data follows: they are decoded from a copy of the reader, which itself moves past them. */
function leadingLengths(reader: ByteReader): () => number {
  const next = deltaDecoder(new ByteReader(reader.bytes, reader.what, reader.position));
  for (const _ of readDeltas(reader).miniblocks);
  return () => Number(BigInt.asIntN(32, next()));
}

function lengthDecoder(reader: ByteReader): () => Buffer {
  const length = leadingLengths(reader);
  return () => asBuffer(reader.take(length()));
}

/** Each value is a prefix of the one before it, and a suffix. */
function prefixDecoder(reader: ByteReader, width: number | undefined): () => Buffer {
  const prefix = leadingLengths(reader);
  const suffix = lengthDecoder(reader);
  let value = Buffer.alloc(0);
  return () => {
    value = Buffer.concat([value.subarray(0, prefix()), suffix()]);
    if (width !== undefined && value.length !== width) throw corrupt(`${reader.what} is damaged`);
    return value;
  };
}

/** The first bytes of all the values, then their second bytes, and so on. */
function splitDecoder(streams: Buffer, width: number): () => Buffer {
  const count = Math.floor(streams.length / width);
  let index = 0;
  return () => {
    if (index === count) throw corrupt("a page is cut short");
    const value = Buffer.allocUnsafe(width);
    for (let at = 0; at < width; at++) value[at] = streams[at * count + index] as number;
    index++;
    return value;
  };
}
