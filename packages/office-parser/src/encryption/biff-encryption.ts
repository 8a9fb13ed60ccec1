import type { ParseContext } from "@quern/core";
import { type Rc4Key, rotateLeft, unlockRc4, unlockXor } from "@quern/encryption/office-crypto";
import { asBuffer } from "@quern/toolkit/bytes";
import { BiffRecords, isBof, Rec } from "../xls/records.js";
import { EXCEL_DEFAULT_PASSWORD, unlockWithPassword } from "./passwords.js";

const RC4_BLOCK_BYTES = 1024;
const XOR_TYPE = 0;
/** FilePass comes before any record with content: after BOF, and perhaps WriteProtect or the like. */
const MAX_RECORDS_BEFORE_FILE_PASS = 16;
/** [MS-XLS] 2.2.10: FilePass, InterfaceHdr, RRDHead, UsrExcl, FileLock and RRDInfo. */
const CLEAR_RECORDS: ReadonlySet<number> = new Set([Rec.filePass, 0x00e1, 0x0138, 0x0194, 0x0195, 0x0196]);
const SHEET_OFFSET_BYTES = 4;

export interface UnlockedWorkbook {
  readonly rc4Key?: Rc4Key;
  /** A decrypted copy of the workbook stream. */
  decrypt(bytes: Buffer): Buffer;
}

/** The FilePass record near the start of a workbook stream, if it is encrypted. */
export function findFilePass(head: Buffer): BiffRecords | undefined {
  const records = new BiffRecords(head, 0);
  for (let seen = 0; seen < MAX_RECORDS_BEFORE_FILE_PASS && records.next(); seen++) {
    if (records.type === Rec.filePass) return records;
  }
  return undefined;
}

export function unlockWorkbook(
  filePass: BiffRecords,
  version: number,
  context: ParseContext,
): Promise<UnlockedWorkbook> {
  const from = filePass.end;
  const withRc4 = (password: string): UnlockedWorkbook | undefined => {
    const rc4Key = unlockRc4(filePass.data.subarray(2), password);
    return rc4Key && { rc4Key, decrypt: (bytes) => decryptRc4(bytes, from, rc4Key) };
  };
  const withXor = (password: string): UnlockedWorkbook | undefined => {
    const at = version === 8 ? 2 : 0;
    const key = unlockXor({ key: filePass.u16(at), verifier: filePass.u16(at + 2) }, password, "excel");
    return key && { decrypt: (bytes) => decryptXor(bytes, from, key) };
  };
  const isXor = version < 8 || filePass.u16(0) === XOR_TYPE;
  return unlockWithPassword(context, isXor ? withXor : withRc4, EXCEL_DEFAULT_PASSWORD);
}

/** The key stream runs on through the headers and the clear records. */
function decryptRc4(bytes: Buffer, from: number, key: Rc4Key): Buffer {
  const plain = asBuffer(key.decryptStream(bytes, RC4_BLOCK_BYTES));
  let clearFrom = 0;
  forEachEncrypted(bytes, from, (start, { end }) => {
    bytes.copy(plain, clearFrom, clearFrom, start);
    clearFrom = end;
  });
  bytes.copy(plain, clearFrom, clearFrom);
  return plain;
}

/** [MS-OFFCRYPTO] 2.3.7.3. Each record starts in the key at the place where it ends in the stream. */
function decryptXor(bytes: Buffer, from: number, key: Uint8Array): Buffer {
  const plain = Buffer.from(bytes);
  forEachEncrypted(bytes, from, (start, record) => {
    const size = record.end - record.start;
    for (let at = start; at < record.end; at++) {
      plain[at] = rotateLeft(bytes[at] as number, 3) ^ (key[(at + size) % key.length] as number);
    }
  });
  return plain;
}

function forEachEncrypted(bytes: Buffer, from: number, visit: (start: number, record: BiffRecords) => void): void {
  for (const records = new BiffRecords(bytes, from); records.next(); ) {
    if (isBof(records.type) || CLEAR_RECORDS.has(records.type)) continue;
    visit(Math.min(records.start + (records.type === Rec.boundSheet ? SHEET_OFFSET_BYTES : 0), records.end), records);
  }
}
