import type { RandomAccess } from "@quern/core";
import { accessRange } from "@quern/core";
import { chunksOf } from "@quern/toolkit/expansion";
import type { ZipEntry } from "@quern/toolkit/zip";
import { CRC32_TABLE } from "../checksums/crc.js";

const HEADER_BYTES = 12;

/** The traditional PKWARE cipher (APPNOTE 6.1). */
class Keys {
  #first = 0x12345678;
  #second = 0x23456789;
  #third = 0x34567890;

  constructor(password: Uint8Array) {
    for (const byte of password) this.#update(byte);
  }

  decrypt(bytes: Uint8Array): Uint8Array {
    const plain = new Uint8Array(bytes.length);
    for (let at = 0; at < bytes.length; at++) {
      const seed = (this.#third & 0xffff) | 2;
      const byte = ((bytes[at] as number) ^ (Math.imul(seed, seed ^ 1) >>> 8)) & 255;
      plain[at] = byte;
      this.#update(byte);
    }
    return plain;
  }

  #update(byte: number): void {
    this.#first = (CRC32_TABLE[(this.#first ^ byte) & 255] as number) ^ (this.#first >>> 8);
    this.#second = (Math.imul(this.#second + (this.#first & 255), 134775813) + 1) | 0;
    this.#third = (CRC32_TABLE[(this.#third ^ (this.#second >>> 24)) & 255] as number) ^ (this.#third >>> 8);
  }
}

/** The decrypted data, or undefined if the password is wrong. One wrong password in 256 passes this check. */
export function openZipCrypto(
  entry: ZipEntry,
  raw: RandomAccess,
  password: Uint8Array,
): Iterable<Uint8Array> | undefined {
  const keys = new Keys(password);
  const check = keys.decrypt(raw.read(0, HEADER_BYTES))[HEADER_BYTES - 1];
  if (check !== (entry.crc ?? 0) >>> 24 && !(entry.hasDescriptor && check === entry.dosTime >> 8)) return undefined;
  return (function* (): Generator<Uint8Array> {
    for (const chunk of chunksOf(accessRange(raw, HEADER_BYTES, raw.size))) yield keys.decrypt(chunk);
  })();
}
