import { crc32 } from "node:zlib";
import { accessRange, QuernError, type RandomAccess } from "@quern/core";
import { asBuffer, ByteReader, corrupt, u16At } from "@quern/toolkit/bytes";
import { isoOfDosTime } from "@quern/toolkit/dos-time";
import type { Cipher, RarEntry, RarListing } from "./entry.js";
import { AES_BLOCK_BYTES, decryptBlocks, paddedToBlocks, type RarKeys } from "./keys.js";

const SIGNATURE_BYTES = 7;
const BASE_HEADER_BYTES = 7;
const SALT_BYTES = 8;
const MAIN = 0x73;
const FILE = 0x74;
const SERVICE = 0x7a;
const END = 0x7b;
const HAS_DATA = 0x8000;
const HAS_ENCRYPTED_HEADERS = 0x80;

/** Flags of a file's header. */
const IS_SPLIT = 3;
const IS_ENCRYPTED = 4;
const HAS_OLD_COMMENT = 8;
const IS_SOLID = 0x10;
const IS_FOLDER = 0xe0;
const IS_LARGE = 0x100;
const HAS_UNICODE_NAME = 0x200;
const HAS_SALT = 0x400;

const UNIX = 3;
const STORED = 0x30;
const FIRST_WITH_AES = 29;
const DICTIONARY_BYTES = 4 * 2 ** 20;

/** The headers of RAR 1.5 to 4. */
export async function readHeaders4(access: RandomAccess, keys: RarKeys, listing: RarListing): Promise<void> {
  for (let at = SIGNATURE_BYTES; at < access.size; ) {
    const cipher = listing.hasEncryptedHeaders ? await keys.old(access.read(at, SALT_BYTES)) : undefined;
    if (cipher) at += SALT_BYTES;
    const header = readHeader(access, at, cipher);
    if (!header) {
      if (cipher && listing.entries.length === 0) throw await keys.wrongPassword();
      throw corrupt(`the RAR archive is cut short or damaged at offset ${at}`);
    }
    const [type, flags] = [header[2], u16At(header, 3)];
    if (type === END) return;
    if (type === MAIN) listing.hasEncryptedHeaders = (flags & HAS_ENCRYPTED_HEADERS) !== 0;
    at += cipher ? paddedToBlocks(header.length) : header.length;
    const fields = new ByteReader(header, "a RAR header", BASE_HEADER_BYTES);
    if (type === FILE || type === SERVICE) {
      const { entry, packedBytes } = readFile(fields, flags, keys, (length) => accessRange(access, at, length));
      if (type === FILE && (flags & IS_FOLDER) !== IS_FOLDER) listing.entries.push(entry);
      at += packedBytes;
    } else if (flags & HAS_DATA) at += fields.u32();
    if (at > access.size) throw corrupt("the RAR archive is cut short");
  }
}

function readHeader(access: RandomAccess, at: number, cipher: Cipher | undefined): Uint8Array | undefined {
  const read = (length: number): Uint8Array =>
    cipher
      ? decryptBlocks(access.read(at, paddedToBlocks(length)), cipher).subarray(0, length)
      : access.read(at, length);
  const size = u16At(read(AES_BLOCK_BYTES), 5);
  const header = read(size);
  if (size < BASE_HEADER_BYTES || header.length < size) return undefined;
  // Old writers left comments, and some kinds of block, out of the checksum.
  const isChecked = cipher !== undefined || (header[2] === FILE && !(u16At(header, 3) & HAS_OLD_COMMENT));
  return isChecked && (crc32(header.subarray(2)) & 0xffff) !== u16At(header, 0) ? undefined : header;
}

function readFile(
  fields: ByteReader,
  flags: number,
  keys: RarKeys,
  dataOf: (length: number) => RandomAccess,
): { entry: RarEntry; packedBytes: number } {
  let [packedBytes, size] = [fields.u32(), fields.u32()];
  const [host, crc, time, date] = [fields.u8(), fields.u32(), fields.u16(), fields.u16()];
  const [version, method, nameBytes, attributes] = [fields.u8(), fields.u8(), fields.u16(), fields.u32()];
  if (flags & IS_LARGE) {
    packedBytes += fields.u32() * 2 ** 32;
    size += fields.u32() * 2 ** 32;
  }
  const name = fields.take(nameBytes);
  const salt = fields.take(flags & HAS_SALT ? SALT_BYTES : 0);
  const unlock = (): Promise<Cipher> => {
    if (version >= FIRST_WITH_AES) return keys.old(salt);
    throw new QuernError("ENCRYPTED", "it uses the encryption of RAR 2 or older; unpack it with unrar first");
  };
  const entry: RarEntry = {
    name: flags & HAS_UNICODE_NAME ? decodeUnicodeName(name) : name,
    modified: isoOfDosTime(date, time),
    mode: host === UNIX ? attributes : 0,
    size,
    crc,
    packed: dataOf(packedBytes),
    version: method === STORED ? 0 : version,
    dictionaryBytes: DICTIONARY_BYTES,
    isSolid: (flags & IS_SOLID) !== 0,
    isSplit: (flags & IS_SPLIT) !== 0,
    unlock: flags & IS_ENCRYPTED ? unlock : undefined,
  };
  return { entry, packedBytes };
}

/** UTF-8; or the name in a code page, a NUL, and UTF-16 that is coded as its differences from that name. */
function decodeUnicodeName(field: Uint8Array): string {
  let at = field.indexOf(0) + 1;
  if (at === 0) return asBuffer(field).toString();
  const next = (): number => field[at++] ?? 0;
  const page = next() << 8;
  const units: number[] = [];
  for (let step = 0, modes = 0; at < field.length && units.length < field.length; step++) {
    if (step % 4 === 0) modes = next();
    const mode = (modes >> (6 - 2 * (step % 4))) & 3;
    const first = next();
    if (mode < 3) {
      units.push(first + (mode === 0 ? 0 : mode === 1 ? page : next() << 8));
      continue;
    }
    const shift = first & 0x80 ? next() : undefined;
    for (const byte of field.subarray(units.length, units.length + (first & 0x7f) + 2)) {
      units.push(shift === undefined ? byte : page + ((byte + shift) & 255));
    }
  }
  return units
    .map((unit) => String.fromCharCode(unit))
    .join("")
    .replace(/\0.*/s, "");
}
