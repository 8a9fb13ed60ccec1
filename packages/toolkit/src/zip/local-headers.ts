import type { RandomAccess } from "@quern/core";
import { asBuffer, u16At, u32At } from "../bytes.js";
import { u64At, ZipEntry } from "./entry.js";

const LOCAL_HEADER = 0x04034b50;
const LOCAL_HEADER_BYTES = 30;
const CENTRAL_HEADER = 0x02014b50;
const DESCRIPTOR = 0x08074b50;
const SIGNATURE_START = Buffer.from("PK");
const FIRST_SEARCH_BYTES = 256;
const SEARCH_BYTES = 16 * 1024;
const NEWEST_VERSION = 100;

/** Where an entry's data starts, or undefined if no local header is at `offset`. */
export function dataOffset(access: RandomAccess, offset: number): number | undefined {
  const header = access.read(offset, LOCAL_HEADER_BYTES);
  if (header.length < LOCAL_HEADER_BYTES || u32At(header, 0) !== LOCAL_HEADER) return undefined;
  return offset + LOCAL_HEADER_BYTES + u16At(header, 26) + u16At(header, 28);
}

/** Lists an archive that has lost its central directory, such as a download that broke off. */
export function scanLocalHeaders(access: RandomAccess): ZipEntry[] {
  const entries: ZipEntry[] = [];
  const nextHeader = (from: number): number | undefined =>
    findSignature(access, from, (signature, at) => (signature === LOCAL_HEADER ? at : undefined));
  for (let at = nextHeader(0); at !== undefined; ) {
    const start = dataOffset(access, at);
    if (start === undefined || start > access.size) break;
    const header = access.read(at, start - at);
    const nameEnd = LOCAL_HEADER_BYTES + u16At(header, 26);
    if ((header[4] as number) > NEWEST_VERSION || nameEnd === LOCAL_HEADER_BYTES) {
      at = nextHeader(at + 4);
      continue;
    }
    const name = header.subarray(LOCAL_HEADER_BYTES, nameEnd);
    const entry = new ZipEntry(header.subarray(6), name, header.subarray(nameEnd), at);
    if (entry.hasDescriptor) readDescriptor(access, entry, start);
    entries.push(entry);
    at = nextHeader(start + entry.compressedSize);
  }
  return entries;
}

/** APPNOTE 4.3.9. The signature is optional, so a descriptor is known by stating its own distance from the data. */
function readDescriptor(access: RandomAccess, entry: ZipEntry, start: number): void {
  const fits = (at: number): boolean => at >= start && u32At(access.read(at + 4, 4), 0) === (at - start) % 2 ** 32;
  const found = findSignature(access, start, (signature, at) => {
    if (signature === DESCRIPTOR) {
      const isWide = entry.isZip64 || (!startsHeader(access, at + 16) && startsHeader(access, at + 24));
      const stated = u32At(access.read(at + 8, 4), 0);
      return stated === (at - start) % 2 ** 32 ? { end: at, fieldsAt: at + 4, isWide } : undefined;
    }
    if (signature !== LOCAL_HEADER && signature !== CENTRAL_HEADER) return undefined;
    const end = [at - 12, at - 20].find(fits);
    return end === undefined ? undefined : { end, fieldsAt: end, isWide: end === at - 20 };
  });
  entry.compressedSize = (found?.end ?? access.size) - start;
  const fields = found && access.read(found.fieldsAt, 20);
  entry.crc = fields && u32At(fields, 0);
  entry.size = !fields ? entry.compressedSize : found.isWide ? u64At(fields, 12) : u32At(fields, 8);
}

function startsHeader(access: RandomAccess, at: number): boolean {
  const signature = u32At(access.read(at, 4), 0);
  return signature === LOCAL_HEADER || signature === CENTRAL_HEADER;
}

/** The first answer that `accept` gives for a "PK" at or after `from`. */
function findSignature<T>(
  access: RandomAccess,
  from: number,
  accept: (signature: number, at: number) => T | undefined,
): T | undefined {
  // The next header is often near, and a file may have very many.
  for (let start = from, size = FIRST_SEARCH_BYTES; start < access.size; start += size, size = SEARCH_BYTES) {
    const block = asBuffer(access.read(start, size + 3));
    for (let at = block.indexOf(SIGNATURE_START); at >= 0 && at < size; ) {
      const answer = accept(u32At(block, at), start + at);
      if (answer !== undefined) return answer;
      at = block.indexOf(SIGNATURE_START, at + 2);
    }
  }
  return undefined;
}
