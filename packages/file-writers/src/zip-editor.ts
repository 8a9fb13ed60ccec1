import { accessRange, type RandomAccess } from "@quern/core";
import { asBuffer, corrupt, u16At } from "@quern/toolkit/bytes";
import type { ZipArchive, ZipEntry } from "@quern/toolkit/zip";
import {
  CENTRAL_BYTES,
  CENTRAL_SIGNATURE,
  Central,
  endRecords,
  newEntry,
  setOffset,
  ZIP64_END_SIGNATURE,
} from "./zip-records.js";

type Piece = Uint8Array | RandomAccess;

/** An entry of the new archive: its local header with its data, and its record in the central directory. */
interface Placed {
  readonly body: Piece;
  readonly record: Buffer;
}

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
    placed.set(
      entry,
      content ? newEntry(entry.name, content, "deflated", entry) : { body, record: records.get(entry) as Buffer },
    );
  }
  const added = [...contents].filter(([name]) => !zip.find(name));
  for (const [name, content] of added) placed.set(name, newEntry(name, content, "deflated"));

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
