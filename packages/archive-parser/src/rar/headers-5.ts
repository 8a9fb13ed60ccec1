import { crc32 } from "node:zlib";
import { accessRange, type RandomAccess } from "@quern/core";
import { asBuffer, ByteReader, corrupt, dateOfFileTime, u32At } from "@quern/toolkit/bytes";
import { dateOfUnixTime } from "../file-mode.js";
import { readVarint } from "../varint.js";
import type { Cipher, RarEntry, RarListing } from "./entry.js";
import { AES_BLOCK_BYTES, decryptBlocks, type KeyRecipe, paddedToBlocks, type RarKeys } from "./keys.js";

const SIGNATURE_BYTES = 8;
const LARGEST_HEADER = 2 * 2 ** 20;
const FILE = 2;
const ENCRYPTION = 4;
const END = 5;

const HAS_EXTRA = 1;
const HAS_DATA = 2;
const IS_SPLIT = 0x18;

const IS_FOLDER = 1;
const HAS_TIME = 2;
const HAS_CRC = 4;
const LACKS_SIZE = 8;
const IS_SOLID = 0x40;
const UNIX = 1;

/** Extra records of a file, and their flags. */
const ENCRYPTION_RECORD = 1;
const TIME_RECORD = 3;
const LINK_RECORD = 5;
const HAS_PASSWORD_CHECK = 1;
const HAS_KEYED_CRC = 2;
const IS_UNIX_TIME = 1;
const HAS_MODIFIED = 2;

/** The headers of RAR 5 and later, as RARLAB's "RAR 5.0 archive format" describes them. */
export async function readHeaders5(access: RandomAccess, keys: RarKeys, listing: RarListing): Promise<void> {
  let recipe: KeyRecipe | undefined;
  for (let at = SIGNATURE_BYTES; ; ) {
    if (at + (recipe ? AES_BLOCK_BYTES : 0) >= access.size) throw corrupt("the RAR archive is cut short");
    const cipher = recipe && (await keys.current(recipe, access.read(at, AES_BLOCK_BYTES)));
    if (cipher) at += AES_BLOCK_BYTES;
    const fields = readHeader(access, at, cipher);
    if (!fields) {
      if (cipher && !cipher.isProven && listing.entries.length === 0) throw await keys.wrongPassword();
      throw corrupt(`the RAR archive is cut short or damaged at offset ${at}`);
    }
    const [type, flags] = [readVarint(fields), readVarint(fields)];
    const extraBytes = flags & HAS_EXTRA ? readVarint(fields) : 0;
    const dataBytes = flags & HAS_DATA ? readVarint(fields) : 0;
    at += cipher ? paddedToBlocks(fields.bytes.length) : fields.bytes.length;
    if (type === END) return;
    if (type === ENCRYPTION) {
      listing.hasEncryptedHeaders = true;
      recipe = readEncryption(fields, 0);
    } else if (type === FILE) {
      const entry = readFile(fields, readRecords(fields.bytes, extraBytes), keys);
      if (entry)
        listing.entries.push({
          ...entry,
          packed: accessRange(access, at, dataBytes),
          isSplit: (flags & IS_SPLIT) !== 0,
        });
    }
    at += dataBytes;
  }
}

function readHeader(access: RandomAccess, at: number, cipher: Cipher | undefined): ByteReader | undefined {
  const read = (length: number): Uint8Array =>
    cipher
      ? decryptBlocks(access.read(at, paddedToBlocks(length)), cipher).subarray(0, length)
      : access.read(at, length);
  const start = new ByteReader(Buffer.concat([read(AES_BLOCK_BYTES)], AES_BLOCK_BYTES), "a RAR header", 4);
  const size = readVarint(start);
  const header = read(start.position + Math.min(size, LARGEST_HEADER));
  const isSound = header.length > start.position && crc32(header.subarray(4)) === u32At(header, 0);
  return isSound ? new ByteReader(header, start.what, start.position) : undefined;
}

function readRecords(header: Uint8Array, length: number): Map<number, ByteReader> {
  const area = new ByteReader(header, "a RAR header", header.length - length);
  const records = new Map<number, ByteReader>();
  while (area.remaining > 1) {
    const record = new ByteReader(area.take(readVarint(area)), area.what);
    records.set(readVarint(record), record);
  }
  return records;
}

function readFile(
  fields: ByteReader,
  records: Map<number, ByteReader>,
  keys: RarKeys,
): Omit<RarEntry, "packed" | "isSplit"> | undefined {
  const [flags, size, attributes] = [readVarint(fields), readVarint(fields), readVarint(fields)];
  const time = flags & HAS_TIME ? dateOfUnixTime(fields.u32()) : undefined;
  const crc = flags & HAS_CRC ? fields.u32() : undefined;
  const [compression, host, name] = [readVarint(fields), readVarint(fields), readText(fields)];
  const link = records.get(LINK_RECORD);
  if (flags & IS_FOLDER && !link) return undefined;
  const encryption = records.get(ENCRYPTION_RECORD);
  const cipher = encryption && readEncryption(encryption, AES_BLOCK_BYTES);
  return {
    name,
    modified: readModified(records.get(TIME_RECORD)) ?? time,
    mode: host === UNIX ? attributes : 0,
    linkTarget: link && readLinkTarget(link),
    size: flags & LACKS_SIZE ? Number.POSITIVE_INFINITY : size,
    crc,
    version: (compression >> 7) & 7 ? 50 + 20 * (compression & 63) : 0,
    dictionaryBytes: 2 ** (17 + ((compression >> 10) & 31)) * (1 + ((compression >> 15) & 31) / 32),
    isSolid: (compression & IS_SOLID) !== 0,
    unlock: cipher && (() => keys.current(cipher, cipher.iv, cipher.hasKeyedCrc)),
  };
}

function readEncryption(fields: ByteReader, ivBytes: number): KeyRecipe & { iv: Uint8Array; hasKeyedCrc: boolean } {
  readVarint(fields);
  const flags = readVarint(fields);
  const [power, salt, iv] = [fields.u8(), fields.take(16), fields.take(ivBytes)];
  const check = flags & HAS_PASSWORD_CHECK ? fields.take(12) : undefined;
  return { power, salt, iv, check, hasKeyedCrc: (flags & HAS_KEYED_CRC) !== 0 };
}

function readModified(record: ByteReader | undefined): Date | undefined {
  const flags = record ? readVarint(record) : 0;
  if (!record || !(flags & HAS_MODIFIED)) return undefined;
  return flags & IS_UNIX_TIME ? dateOfUnixTime(record.u32()) : dateOfFileTime(record.u64());
}

/** After the kind of link and its flags. */
function readLinkTarget(record: ByteReader): string {
  readVarint(record);
  readVarint(record);
  return readText(record);
}

function readText(fields: ByteReader): string {
  return asBuffer(fields.take(readVarint(fields))).toString();
}
