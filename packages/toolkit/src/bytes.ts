import { QuernError } from "@quern/core";

/** The same memory as a Buffer, for its decoders and searches. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The error for damage that a reader has recognised. */
export function corrupt(reason: string): QuernError {
  return new QuernError("CORRUPT", reason);
}

/** A little-endian cursor. Reading past the end is a CORRUPT error that names `what` was cut short. */
export class ByteReader {
  constructor(
    readonly bytes: Uint8Array,
    readonly what: string,
    public position = 0,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  /** Moves on by `count` bytes, and returns where they start. */
  skip(count: number): number {
    const start = this.position;
    if (!(count >= 0 && start >= 0 && start + count <= this.bytes.length)) throw corrupt(`${this.what} is cut short`);
    this.position = start + count;
    return start;
  }

  take(count: number): Uint8Array {
    return this.bytes.subarray(this.skip(count), this.position);
  }

  u8(): number {
    return this.bytes[this.skip(1)] as number;
  }

  u16(): number {
    return u16At(this.bytes, this.skip(2));
  }

  u32(): number {
    return u32At(this.bytes, this.skip(4));
  }

  /** Exact up to 2^53, which is past any real size or offset. */
  u64(): number {
    return this.u32() + this.u32() * 2 ** 32;
  }
}

/** Little-endian. Bytes past the end count as zero. */
export function u16At(bytes: Uint8Array, at: number): number {
  return (bytes[at] as number) | ((bytes[at + 1] as number) << 8);
}

/** Little-endian. Bytes past the end count as zero. */
export function u32At(bytes: Uint8Array, at: number): number {
  return (u16At(bytes, at) | (u16At(bytes, at + 2) << 16)) >>> 0;
}

const FILETIME_OF_1970_MS = 11_644_473_600_000;
const YEAR_10000_MS = 253_402_300_800_000;

/** A Windows FILETIME, in 100 ns from 1601. Undefined for zero, which means "not set", and for nonsense. */
export function dateOfFileTime(ticks: number): Date | undefined {
  const milliseconds = Math.round(ticks / 10_000) - FILETIME_OF_1970_MS;
  return ticks > 0 && milliseconds < YEAR_10000_MS ? new Date(milliseconds) : undefined;
}
