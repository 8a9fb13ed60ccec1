import { u16At, u32At } from "@quern/toolkit/bytes";

/** [MS-ODRAW] 2.2.1. PowerPoint's own records have the same header. */
export interface ArtRecord {
  readonly type: number;
  readonly instance: number;
  /** Cut to the bytes that exist. */
  readonly data: Uint8Array;
  /** Whether the header promised more than that. */
  readonly isCutShort: boolean;
}

export const RECORD_HEADER_BYTES = 8;

export const Art = {
  drawingGroup: 0xf000,
  pictureStore: 0xf001,
  drawing: 0xf002,
  group: 0xf003,
  shapeContainer: 0xf004,
  storeEntry: 0xf007,
  shape: 0xf00a,
  options: 0xf00b,
  clientTextbox: 0xf00d,
  childAnchor: 0xf00f,
  clientAnchor: 0xf010,
  clientData: 0xf011,
  secondaryOptions: 0xf121,
  tertiaryOptions: 0xf122,
} as const;

export function recordAt(bytes: Uint8Array, offset: number): ArtRecord | undefined {
  const start = offset + RECORD_HEADER_BYTES;
  if (!(offset >= 0 && start <= bytes.length)) return undefined;
  const versionAndInstance = u16At(bytes, offset);
  const end = start + u32At(bytes, offset + 4);
  return {
    type: u16At(bytes, offset + 2),
    instance: versionAndInstance >> 4,
    data: bytes.subarray(start, end),
    isCutShort: end > bytes.length,
  };
}

/** The records that follow one another in `bytes`. */
export function recordsIn(bytes: Uint8Array | undefined): ArtRecord[] {
  const records: ArtRecord[] = [];
  for (let offset = 0; bytes; ) {
    const record = recordAt(bytes, offset);
    if (!record) break;
    records.push(record);
    offset += RECORD_HEADER_BYTES + record.data.length;
  }
  return records;
}

/** The data of the first record of a type in `bytes`, and of an instance if one is given. */
export function findData(bytes: Uint8Array | undefined, type: number, instance?: number): Uint8Array | undefined {
  for (
    let at = 0;
    bytes && at + RECORD_HEADER_BYTES <= bytes.length;
    at += RECORD_HEADER_BYTES + u32At(bytes, at + 4)
  ) {
    const matches = u16At(bytes, at + 2) === type && (instance === undefined || u16At(bytes, at) >> 4 === instance);
    if (matches) return recordAt(bytes, at)?.data;
  }
  return undefined;
}

/** The data of each record of a type in `bytes`. */
export function allData(bytes: Uint8Array | undefined, type: number): Uint8Array[] {
  return recordsIn(bytes)
    .filter((record) => record.type === type)
    .map((record) => record.data);
}

/** UTF-16 text, up to its first NUL. */
export function wideText(bytes: Uint8Array | undefined): string {
  if (!bytes) return "";
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("utf16le");
  const end = text.indexOf("\0");
  return end < 0 ? text : text.slice(0, end);
}
