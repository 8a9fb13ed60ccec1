// The records of a ZIP archive, as APPNOTE 4.3.7 to 4.3.16 lays them out.
import { crc32, deflateRawSync } from "node:zlib";
import { QuernError } from "@quern/core";
import { corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import type { ZipEntry } from "@quern/toolkit/zip";

export const CENTRAL_SIGNATURE = "PK\x01\x02";
export const ZIP64_END_SIGNATURE = "PK\x06\x06";
export const CENTRAL_BYTES = 46;
export const Central = {
  compressedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  offset: 42,
} as const;
const SEE_ZIP64 = 0xffff_ffff;
const MOST_ENTRIES = 0xffff;
const LONGEST_NAME = 0xffff;
const ZIP64_EXTRA = 1;
const [VERSION, ZIP64_VERSION, UTF8_NAME, FIRST_OF_JANUARY_1980] = [20, 45, 0x800, 0x21];
const METHODS = { stored: 0, deflated: 8 } as const;

function integers(width: 2 | 4 | 8, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(width * values.length);
  for (const [index, value] of values.entries()) bytes.writeUIntLE(value, index * width, Math.min(width, 6));
  return bytes;
}

/**
 * A local header with its data, and its record for the central directory. An entry that replaces an `old` one keeps
 * its time, so that the same change always gives the same file.
 */
export function newEntry(
  name: string,
  content: Uint8Array,
  method: keyof typeof METHODS,
  old?: ZipEntry,
): { body: Buffer; record: Buffer } {
  const [rawName, packed] = [Buffer.from(name), method === "stored" ? content : deflateRawSync(content)];
  if (rawName.length > LONGEST_NAME) throw corrupt("the name of an entry is too long for a ZIP archive");
  const fields = [
    integers(2, VERSION, UTF8_NAME, METHODS[method], old?.dosTime ?? 0, old?.dosDate ?? FIRST_OF_JANUARY_1980),
    integers(4, content.length > 0 ? crc32(content) : 0, packed.length, content.length),
    integers(2, rawName.length, 0),
  ];
  return {
    body: Buffer.concat([Buffer.from("PK\x03\x04"), ...fields, rawName, packed]),
    record: Buffer.concat([Buffer.from(CENTRAL_SIGNATURE), integers(2, VERSION), ...fields, Buffer.alloc(14), rawName]),
  };
}

export function setOffset(record: Buffer, offset: number): void {
  if (u32At(record, Central.offset) !== SEE_ZIP64) {
    if (offset >= SEE_ZIP64) throw new QuernError("UNSUPPORTED", "the change would move an entry past 4 GiB");
    record.writeUInt32LE(offset, Central.offset);
    return;
  }
  // 4.5.3: the offset comes after whichever sizes did not fit either.
  const before =
    [Central.size, Central.compressedSize].filter((field) => u32At(record, field) === SEE_ZIP64).length * 8;
  for (
    let at = CENTRAL_BYTES + u16At(record, Central.nameLength);
    at + 12 + before <= record.length;
    at += 4 + u16At(record, at + 2)
  ) {
    if (u16At(record, at) !== ZIP64_EXTRA) continue;
    record.set(integers(8, offset), at + 4 + before);
    return;
  }
  throw corrupt("an entry of its ZIP archive has no offset");
}

/** ZIP64 stays ZIP64: some readers heed the wide fields of its entries only if its end has that form too. */
export function endRecords(
  count: number,
  size: number,
  offset: number,
  wasZip64: boolean,
  comment: Uint8Array = new Uint8Array(0),
): Buffer {
  const wide = [
    ...[
      Buffer.from(ZIP64_END_SIGNATURE),
      integers(8, 44),
      integers(2, ZIP64_VERSION, ZIP64_VERSION),
      integers(4, 0, 0),
    ],
    ...[
      integers(8, count, count, size, offset),
      Buffer.from("PK\x06\x07"),
      integers(4, 0),
      integers(8, offset + size),
      integers(4, 1),
    ],
  ];
  const stated = Math.min(count, MOST_ENTRIES);
  return Buffer.concat([
    ...(wasZip64 || count >= MOST_ENTRIES || offset >= SEE_ZIP64 ? wide : []),
    ...[Buffer.from("PK\x05\x06"), integers(2, 0, 0, stated, stated), integers(4, size, Math.min(offset, SEE_ZIP64))],
    ...[integers(2, comment.length), comment],
  ]);
}
