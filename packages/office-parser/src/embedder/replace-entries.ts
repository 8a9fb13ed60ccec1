import { crc32, deflateRawSync } from "node:zlib";
import { accessRange, QuernError, type RandomAccess } from "@quern/core";
import { asBuffer, corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import type { ZipArchive, ZipEntry } from "@quern/toolkit/zip";

type Piece = Uint8Array | RandomAccess;

/** An entry of the new archive: its local header with its data, and its record in the central directory. */
interface Placed {
  readonly body: Piece;
  readonly record: Buffer;
}

// APPNOTE 4.3.7 to 4.3.16.
const CENTRAL_SIGNATURE = "PK\x01\x02";
const ZIP64_END_SIGNATURE = "PK\x06\x06";
const CENTRAL_BYTES = 46;
const Central = {
  compressedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  offset: 42,
} as const;
const SEE_ZIP64 = 0xffff_ffff;
const MOST_ENTRIES = 0xffff;
const ZIP64_EXTRA = 1;
const [VERSION, ZIP64_VERSION, UTF8_NAME, DEFLATED, FIRST_OF_JANUARY_1980] = [20, 45, 0x800, 8, 0x21];
const DIRECTORY_SEARCH_BYTES = 64 * 1024;

/** The archive with some entries replaced or added. All others are copied as they lie, headers included. */
export function replaceEntries(
  file: RandomAccess,
  zip: ZipArchive,
  contents: ReadonlyMap<string, Uint8Array>,
): Piece[] {
  const inFileOrder = zip.entries.toSorted((a, b) => a.headerOffset - b.headerOffset);
  if ((inFileOrder[0]?.headerOffset ?? 0) < 0) throw corrupt("an entry of its ZIP archive lies before the start");
  const directoryAt = findDirectory(file, inFileOrder.at(-1));
  const records = readRecords(file, directoryAt, zip.entries);
  const placed = new Map<ZipEntry | string, Placed>();
  for (const [index, entry] of inFileOrder.entries()) {
    const content = contents.get(entry.name);
    const length = (inFileOrder[index + 1]?.headerOffset ?? directoryAt) - entry.headerOffset;
    if (length <= entry.compressedSize) throw corrupt("entries of its ZIP archive overlap");
    const body = accessRange(file, entry.headerOffset, length);
    placed.set(entry, content ? newEntry(entry.name, content, entry) : { body, record: records.get(entry) as Buffer });
  }
  const added = [...contents].filter(([name]) => !zip.find(name));
  for (const [name, content] of added) placed.set(name, newEntry(name, content));

  const pieces: Piece[] = [accessRange(file, 0, inFileOrder[0]?.headerOffset ?? 0)];
  let offset = inFileOrder[0]?.headerOffset ?? 0;
  for (const { body, record } of placed.values()) {
    setOffset(record, offset);
    pieces.push(body);
    offset += body instanceof Uint8Array ? body.length : body.size;
  }
  const listed = [...zip.entries, ...added.map(([name]) => name)];
  const directory = Buffer.concat(listed.map((key) => (placed.get(key) as Placed).record));
  const endAt = [...records.values()].reduce((at, record) => at + record.length, directoryAt);
  const wasZip64 = asBuffer(file.read(endAt, ZIP64_END_SIGNATURE.length)).includes(ZIP64_END_SIGNATURE);
  return [...pieces, directory, endRecords(placed.size, directory.length, offset, wasZip64, zip.rawComment)];
}

function findDirectory(file: RandomAccess, last: ZipEntry | undefined): number {
  const header = file.read(last?.headerOffset ?? 0, 30);
  const dataEnd = last
    ? last.headerOffset + header.length + u16At(header, 26) + u16At(header, 28) + last.compressedSize
    : 0;
  const at = asBuffer(file.read(dataEnd, DIRECTORY_SEARCH_BYTES)).indexOf(CENTRAL_SIGNATURE);
  if (at < 0) throw corrupt("the directory of its ZIP archive does not follow the last entry");
  return dataEnd + at;
}

function readRecords(file: RandomAccess, start: number, entries: readonly ZipEntry[]): Map<ZipEntry, Buffer> {
  const records = new Map<ZipEntry, Buffer>();
  let at = start;
  for (const entry of entries) {
    const fixed = file.read(at, CENTRAL_BYTES);
    const nameEnd = CENTRAL_BYTES + u16At(fixed, Central.nameLength);
    const record = Buffer.from(
      file.read(at, nameEnd + u16At(fixed, Central.extraLength) + u16At(fixed, Central.commentLength)),
    );
    if (!record.subarray(CENTRAL_BYTES, nameEnd).equals(entry.rawName))
      throw corrupt("its ZIP archive has two directories");
    records.set(entry, record);
    at += record.length;
  }
  return records;
}

function integers(width: 2 | 4 | 8, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(width * values.length);
  for (const [index, value] of values.entries()) bytes.writeUIntLE(value, index * width, Math.min(width, 6));
  return bytes;
}

/** A replaced entry keeps its time, so that the same change always gives the same file. */
function newEntry(name: string, content: Uint8Array, old?: ZipEntry): Placed {
  const [rawName, packed] = [Buffer.from(name), deflateRawSync(content)];
  const fields = [
    integers(2, VERSION, UTF8_NAME, DEFLATED, old?.dosTime ?? 0, old?.dosDate ?? FIRST_OF_JANUARY_1980),
    integers(4, crc32(content), packed.length, content.length),
    integers(2, rawName.length, 0),
  ];
  return {
    body: Buffer.concat([Buffer.from("PK\x03\x04"), ...fields, rawName, packed]),
    record: Buffer.concat([Buffer.from(CENTRAL_SIGNATURE), integers(2, VERSION), ...fields, Buffer.alloc(14), rawName]),
  };
}

function setOffset(record: Buffer, offset: number): void {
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
function endRecords(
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
