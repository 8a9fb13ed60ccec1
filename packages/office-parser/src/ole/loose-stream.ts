import { accessRange, type ParseContext, type RandomAccess } from "@quern/core";
import { ifReadable } from "@quern/parts/readable";
import { corrupt, u32At } from "@quern/toolkit/bytes";
import { type Ole2Storage, openOle2 } from "@quern/toolkit/ole2";

const SECTOR_BYTES = 512;
const SECTORS_SEARCHED = 4096;
/** By its first four bytes: the FIB of Word 97 and later or of LibreOffice, a BOF record, or a DocumentContainer. */
const TYPE_BY_START: ReadonlyMap<number, string> = new Map([
  [0x00c1a5ec, "application/msword"],
  [0x0101a5ec, "application/msword"],
  [0x00100809, "application/vnd.ms-excel"],
  [0x00080809, "application/vnd.ms-excel"],
  [0x03e8000f, "application/vnd.ms-powerpoint"],
]);

export interface LooseStream {
  readonly type: string;
  readonly access: RandomAccess;
}

/** The main stream of a file that was cut short before its directory. It nearly always lies in one piece. */
export function findLooseStream(file: RandomAccess): LooseStream | undefined {
  for (let at = SECTOR_BYTES; at < Math.min(file.size, SECTORS_SEARCHED * SECTOR_BYTES); at += SECTOR_BYTES) {
    const type = TYPE_BY_START.get(u32At(file.read(at, 4), 0));
    if (type) return { type, access: accessRange(file, at, file.size) };
  }
  return undefined;
}

/** Undefined for a file that has lost its directory. */
export function readableRoot(file: RandomAccess): Ole2Storage | undefined {
  const root = ifReadable(() => openOle2(file));
  return root?.children.length ? root : undefined;
}

/** What is left of the stream `name` where the directory does not lead to it. That is a warning, or else an error. */
export function salvageStream(file: RandomAccess, name: string, context: ParseContext): RandomAccess {
  const loose = findLooseStream(file);
  if (loose?.type !== context.type.essence) throw corrupt(`it has no ${name} stream; the file may be cut short`);
  context.warn("CORRUPT", "its directory is lost, and with it the properties and some content; it may be cut short");
  return loose.access;
}
