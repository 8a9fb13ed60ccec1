import { constants, inflateSync } from "node:zlib";
import type { ParseContext } from "@quern/core";
import { ByteReader, corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { Art, type ArtRecord, recordAt } from "./records.js";

/** A picture in a binary Office file. */
export interface Picture {
  readonly type: string;
  readonly extension: string;
  /** The picture as a file of its own. */
  bytes(context: ParseContext): Uint8Array;
}

interface BlipKind {
  readonly type: string;
  readonly extension: string;
  readonly isMetafile?: boolean;
  /** What a file of this type has before the stored data. */
  readonly fileHeader?: (data: Uint8Array) => Uint8Array;
}

const PICT_HEADER_BYTES = 512;
/** [MS-ODRAW] 2.2.23. */
const KINDS: ReadonlyMap<number, BlipKind> = new Map<number, BlipKind>([
  [0xf01a, { type: "image/emf", extension: "emf", isMetafile: true }],
  [0xf01b, { type: "image/wmf", extension: "wmf", isMetafile: true }],
  [
    0xf01c,
    { type: "image/x-pict", extension: "pict", isMetafile: true, fileHeader: () => new Uint8Array(PICT_HEADER_BYTES) },
  ],
  [0xf01d, { type: "image/jpeg", extension: "jpg" }],
  [0xf01e, { type: "image/png", extension: "png" }],
  [0xf01f, { type: "image/bmp", extension: "bmp", fileHeader: bitmapFileHeader }],
  [0xf029, { type: "image/tiff", extension: "tif" }],
  [0xf02a, { type: "image/jpeg", extension: "jpg" }],
]);

const UID_BYTES = 16;
const METAFILE_HEADER_BYTES = 34;
const METAFILE_COMPRESSION_AT = 32;
const DEFLATE = 0;
const MOST_DEFLATE_GAIN = 1032;
/** Some writers leave a header out of the size that they state. */
const STATED_SIZE_SLACK = 1024;
const STORE_ENTRY_BYTES = 36;
export const DELAY_OFFSET_AT = 28;
export const STORE_ENTRY_NAME_SIZE_AT = 33;

/** The picture in an OfficeArtBlip, or in a store entry (OfficeArtFBSE) that holds its own. */
export function pictureOf(record: ArtRecord | undefined): Picture | undefined {
  const blip =
    record?.type === Art.storeEntry
      ? recordAt(record.data, STORE_ENTRY_BYTES + (record.data[STORE_ENTRY_NAME_SIZE_AT] ?? 0))
      : record;
  const kind = blip && KINDS.get(blip.type);
  if (!blip || !kind) return undefined;
  return {
    type: kind.type,
    extension: kind.extension,
    bytes(context) {
      const reader = new ByteReader(blip.data, "a picture");
      const header = blipFields(blip)
        .map((size) => reader.take(size))
        .at(-1) as Uint8Array;
      const stored = reader.take(reader.remaining);
      const isDeflated = kind.isMetafile && header[METAFILE_COMPRESSION_AT] === DEFLATE;
      const data = isDeflated ? inflateStated(stored, u32At(header, 0), context, "a picture") : stored;
      return kind.fileHeader ? Buffer.concat([kind.fileHeader(data), data]) : data;
    },
  };
}

/** The sizes of the fields between a BLIP's header and its picture. An odd instance has a second identifier. */
export function blipFields({ type, instance }: Pick<ArtRecord, "type" | "instance">): number[] {
  const identifiers = instance & 1 ? [UID_BYTES, UID_BYTES] : [UID_BYTES];
  return [...identifiers, KINDS.get(type)?.isMetafile ? METAFILE_HEADER_BYTES : 1];
}

/** Inflates zlib data whose size the file states. Office does not always end such a stream. */
export function inflateStated(data: Uint8Array, size: number, context: ParseContext, what: string): Uint8Array {
  const most = Math.min(size, data.length * MOST_DEFLATE_GAIN);
  context.countExpanded(most);
  try {
    return inflateSync(data, { maxOutputLength: most + STATED_SIZE_SLACK, finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    throw corrupt(`the compressed data of ${what} is damaged`);
  }
}

const BITMAP_FILE_HEADER_BYTES = 14;
const CORE_HEADER_BYTES = 12;
const INFO_HEADER_BYTES = 40;
const BIT_FIELDS = 3;

/** The BITMAPFILEHEADER that makes a device-independent bitmap a .bmp file. */
export function bitmapFileHeader(bitmap: Uint8Array): Uint8Array {
  const headerBytes = u32At(bitmap, 0);
  const isCore = headerBytes === CORE_HEADER_BYTES;
  const bitsPerPixel = u16At(bitmap, isCore ? 10 : 14);
  const colours = (isCore ? 0 : u32At(bitmap, 32)) || (bitsPerPixel > 0 && bitsPerPixel <= 8 ? 2 ** bitsPerPixel : 0);
  const masks = headerBytes === INFO_HEADER_BYTES && u32At(bitmap, 16) === BIT_FIELDS ? 12 : 0;
  const pixelsAt = Math.min(headerBytes + masks + colours * (isCore ? 3 : 4), bitmap.length);
  const header = Buffer.alloc(BITMAP_FILE_HEADER_BYTES);
  header.write("BM");
  header.writeUInt32LE(BITMAP_FILE_HEADER_BYTES + bitmap.length, 2);
  header.writeUInt32LE(BITMAP_FILE_HEADER_BYTES + pixelsAt, 10);
  return header;
}
