import { isUtf8 } from "node:buffer";
import type { RandomAccess } from "@quern/core";
import { asBuffer, ByteReader, corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { isoOfDosTime } from "@quern/toolkit/dos-time";

const SIGNATURE = 0x4643534d;
const HEADER_BYTES = 36;
const FOLDER_BYTES = 8;
const FILE_BYTES = 16;
const LONGEST_NAME = 1024;
const HAS_PREVIOUS = 1;
const HAS_NEXT = 2;
const HAS_RESERVE = 4;
/** Folder numbers for a file that starts in the previous cabinet, or ends in the next. */
const FROM_PREVIOUS = [0xfffd, 0xffff];
const INTO_NEXT = 0xfffe;

export interface CabinetMember {
  /** With forward slashes. Read as Latin-1 if `hasLegacyName`. */
  readonly name: string;
  readonly rawName: Uint8Array;
  /** The name is in a code page that the cabinet does not state: decode `rawName`. */
  readonly hasLegacyName: boolean;
  readonly size: number;
  /** ISO 8601 without a zone. */
  readonly modified: string | undefined;
  readonly folder: number;
  /** In the unpacked folder. */
  readonly offset: number;
}

export interface FolderRecord {
  readonly start: number;
  readonly blocks: number;
  readonly compression: number;
  readonly blockReserve: number;
  /** It starts in another cabinet of the set. */
  readonly isContinued: boolean;
}

export interface CabinetListing {
  readonly folders: readonly FolderRecord[];
  readonly members: readonly CabinetMember[];
  /** Why members are missing, for a CORRUPT warning. */
  readonly damage: string | undefined;
}

/** Reads a cabinet's tables and unpacks nothing ([MS-CAB] 2.1 to 2.3). Throws CORRUPT if there are none. */
export function listCabinet(access: RandomAccess): CabinetListing {
  const header = access.read(0, HEADER_BYTES + 4);
  if (header.length < HEADER_BYTES || u32At(header, 0) !== SIGNATURE) throw corrupt("the cabinet's header is damaged");
  const [folderCount, fileCount, flags] = [u16At(header, 26), u16At(header, 28), u16At(header, 30)];
  const [folderReserve = 0, blockReserve = 0] = flags & HAS_RESERVE ? header.subarray(38) : [];
  let at = HEADER_BYTES + (flags & HAS_RESERVE ? 4 + u16At(header, 36) : 0);
  const neighbours = (flags & HAS_PREVIOUS ? 2 : 0) + (flags & HAS_NEXT ? 2 : 0);
  for (let name = 0; name < neighbours; name++) at += (nameAt(access, at)?.length ?? 0) + 1;

  const members = readMembers(access, u32At(header, 16), fileCount, folderCount);
  if (fileCount > 0 && members.length === 0) throw corrupt("the cabinet's list of files is missing");
  const table = new ByteReader(access.read(at, folderCount * (FOLDER_BYTES + folderReserve)), "the cabinet");
  const isContinued = FROM_PREVIOUS.includes(u16At(access.read(u32At(header, 16), FILE_BYTES), 8));
  const folders = Array.from({ length: folderCount }, (_, index) => {
    const folder = { start: table.u32(), blocks: table.u16(), compression: table.u16() };
    table.skip(folderReserve);
    return { ...folder, blockReserve, isContinued: isContinued && index === 0 };
  });
  const damage = `the cabinet's list of files ends after ${members.length} of ${fileCount}`;
  return { folders, members, damage: members.length < fileCount ? damage : undefined };
}

function readMembers(access: RandomAccess, start: number, count: number, folderCount: number): CabinetMember[] {
  const members: CabinetMember[] = [];
  for (let at = start; members.length < count; ) {
    const record = access.read(at, FILE_BYTES);
    const rawName = nameAt(access, at + FILE_BYTES);
    if (!rawName) break;
    const hasLegacyName = !isUtf8(rawName);
    const folder = u16At(record, 8);
    members.push({
      name: asBuffer(rawName)
        .toString(hasLegacyName ? "latin1" : "utf8")
        .replaceAll("\\", "/"),
      rawName,
      hasLegacyName,
      size: u32At(record, 0),
      offset: u32At(record, 4),
      folder: FROM_PREVIOUS.includes(folder) ? 0 : folder === INTO_NEXT ? folderCount - 1 : folder,
      modified: isoOfDosTime(u16At(record, 10), u16At(record, 12)),
    });
    at += FILE_BYTES + rawName.length + 1;
  }
  return members;
}

function nameAt(access: RandomAccess, at: number): Uint8Array | undefined {
  const bytes = access.read(at, LONGEST_NAME);
  const end = bytes.indexOf(0);
  return end < 0 ? undefined : bytes.subarray(0, end);
}
