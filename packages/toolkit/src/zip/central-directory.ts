import type { RandomAccess } from "@quern/core";
import { asBuffer, u16At, u32At } from "../bytes.js";
import { u64At, ZipEntry } from "./entry.js";

const CENTRAL_HEADER = 0x02014b50;
const CENTRAL_HEADER_BYTES = 46;
const END = Buffer.from("PK\x05\x06", "latin1");
const END_BYTES = 22;
const END64 = 0x06064b50;
const END64_BYTES = 56;
const LOCATOR = 0x07064b50;
const LOCATOR_BYTES = 20;
/** Most archives have no comment, so a short look at the end comes first. */
const TAIL_LENGTHS = [256, END_BYTES + 0xffff];
const UNIX_HOSTS = [3, 19];

export interface CentralDirectory {
  readonly entries: ZipEntry[];
  readonly rawComment: Uint8Array;
  /** False if it broke off before the last entry. */
  readonly isComplete: boolean;
  /** How far the archive starts from where its offsets say. */
  readonly shift: number;
  /** It is the last part of a split archive. */
  readonly isSplit: boolean;
}

export function readCentralDirectory(access: RandomAccess): CentralDirectory | undefined {
  let searchedFrom = access.size;
  for (const length of TAIL_LENGTHS) {
    const start = Math.max(0, access.size - length);
    const tail = asBuffer(access.read(start, length));
    for (let at = tail.lastIndexOf(END); at >= 0; at = at > 0 ? tail.lastIndexOf(END, at - 1) : -1) {
      const directory = start + at < searchedFrom ? readFromEnd(access, start + at) : undefined;
      if (directory) return directory;
    }
    searchedFrom = start;
  }
  return undefined;
}

/** APPNOTE 4.3.14 to 4.3.16. */
function readFromEnd(access: RandomAccess, endAt: number): CentralDirectory | undefined {
  const end = access.read(endAt, END_BYTES);
  if (end.length < END_BYTES) return undefined;
  const wideAt = findWideEnd(access, endAt);
  const wide = wideAt === undefined ? undefined : access.read(wideAt, END64_BYTES);
  const count = wide ? u64At(wide, 32) : u16At(end, 10);
  const length = wide ? u64At(wide, 40) : u32At(end, 12);
  const stated = wide ? u64At(wide, 48) : u32At(end, 16);
  const isSplit = (wide ? u32At(wide, 16) : u16At(end, 4)) > 0;
  const rawComment = access.read(endAt + END_BYTES, u16At(end, 20));
  if (length === 0)
    return (wideAt ?? endAt) === 0 ? { entries: [], rawComment, isComplete: true, shift: 0, isSplit } : undefined;

  // A self-extractor's program, put in front, moves everything by the same distance.
  const start = [(wideAt ?? endAt) - length, stated].find((at) => u32At(access.read(at, 4), 0) === CENTRAL_HEADER);
  if (start === undefined) {
    // The directory of a split archive may itself begin in an earlier part.
    const isLastPart = isSplit && endAt + END_BYTES + u16At(end, 20) === access.size;
    return isLastPart ? { entries: [], rawComment, isComplete: false, shift: 0, isSplit } : undefined;
  }
  const shift = start - stated;
  const entries = readEntries(access, start, shift);
  return { entries, rawComment, isComplete: entries.length >= count || count === 0xffff, shift, isSplit };
}

function findWideEnd(access: RandomAccess, endAt: number): number | undefined {
  const locator = access.read(endAt - LOCATOR_BYTES, LOCATOR_BYTES);
  if (u32At(locator, 0) !== LOCATOR) return undefined;
  return [u64At(locator, 8), endAt - LOCATOR_BYTES - END64_BYTES].find((at) => u32At(access.read(at, 4), 0) === END64);
}

/** Goes by the signatures, since the count wraps at 65,536 in archives from old writers. */
function readEntries(access: RandomAccess, start: number, shift: number): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (let at = start; ; ) {
    const header = access.read(at, CENTRAL_HEADER_BYTES);
    if (header.length < CENTRAL_HEADER_BYTES || u32At(header, 0) !== CENTRAL_HEADER) return entries;
    const nameEnd = u16At(header, 28);
    const extraEnd = nameEnd + u16At(header, 30);
    const length = extraEnd + u16At(header, 32);
    const rest = access.read(at + CENTRAL_HEADER_BYTES, length);
    const extra = rest.subarray(nameEnd, extraEnd);
    const entry = new ZipEntry(header.subarray(8), rest.subarray(0, nameEnd), extra, u32At(header, 42));
    entry.headerOffset += shift;
    if (UNIX_HOSTS.includes(header[5] as number)) entry.mode = u16At(header, 40);
    if (length > extraEnd) entry.rawComment = rest.subarray(extraEnd);
    entries.push(entry);
    at += CENTRAL_HEADER_BYTES + length;
  }
}
