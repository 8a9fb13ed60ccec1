import { isAscii, isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import { asBuffer, dateOfFileTime, u16At, u32At } from "../bytes.js";
import { isoOfDosTime } from "../dos-time.js";

export const STORED = 0;
const DEFLATED = 8;

const FLAG_ENCRYPTED = 1;
const FLAG_DESCRIPTOR = 8;
const FLAG_UTF8 = 0x800;
const EXTRA_ZIP64 = 1;
const EXTRA_NTFS_TIMES = 0xa;
const EXTRA_UNIX_TIMES = 0x5455;
const EXTRA_UNICODE_NAME = 0x7075;
const SEE_ZIP64 = 0xffffffff;

export function u64At(bytes: Uint8Array, at: number): number {
  return u32At(bytes, at) + u32At(bytes, at + 4) * 2 ** 32;
}

/** One file or folder of a ZIP archive (APPNOTE 4.3.7 and 4.3.12). */
export class ZipEntry {
  /** With forward slashes. Read as Latin-1 if `hasLegacyName`. */
  readonly name: string;
  /** The name is in a code page that the archive does not state: decode `rawName`. */
  readonly hasLegacyName: boolean;
  readonly flags: number;
  readonly method: number;
  readonly dosTime: number;
  readonly dosDate: number;
  /** Undefined if it was lost with the end of the archive. */
  crc: number | undefined;
  compressedSize: number;
  /** Unpacked, as the archive states it. */
  size: number;
  /** The Unix file mode, or 0. */
  mode = 0;
  rawComment: Uint8Array | undefined;

  /** @internal `fields` starts at the flags, from where the local and the central header agree. */
  constructor(
    fields: Uint8Array,
    readonly rawName: Uint8Array,
    private readonly extraFields: Uint8Array,
    public headerOffset: number,
  ) {
    this.flags = u16At(fields, 0);
    this.method = u16At(fields, 2);
    this.dosTime = u16At(fields, 4);
    this.dosDate = u16At(fields, 6);
    this.crc = u32At(fields, 8);
    this.compressedSize = u32At(fields, 12);
    this.size = u32At(fields, 16);
    this.#widen();

    const name = this.#unicodeName() ?? rawName;
    this.hasLegacyName = !(this.flags & FLAG_UTF8) && !isUtf8(name);
    this.name = asBuffer(name)
      .toString(this.hasLegacyName ? "latin1" : "utf8")
      .replaceAll("\\", "/");
  }

  get isDirectory(): boolean {
    return this.name.endsWith("/") && this.size === 0;
  }

  get isEncrypted(): boolean {
    return (this.flags & FLAG_ENCRYPTED) !== 0;
  }

  /** Stored or deflated, without a password: `ZipArchive` can read it. */
  get isPlain(): boolean {
    return !this.isEncrypted && (this.method === STORED || this.method === DEFLATED);
  }

  /** The sizes and the checksum follow the data, not the local header. */
  get hasDescriptor(): boolean {
    return (this.flags & FLAG_DESCRIPTOR) !== 0;
  }

  get isZip64(): boolean {
    return this.extra(EXTRA_ZIP64) !== undefined;
  }

  /** A date where the archive has UTC, and otherwise ISO 8601 without a zone. */
  get modified(): Date | string | undefined {
    const unix = this.extra(EXTRA_UNIX_TIMES);
    if (unix && unix.length >= 5 && (unix[0] as number) & 1) return new Date(u32At(unix, 1) * 1000);
    const ntfs = this.extra(EXTRA_NTFS_TIMES);
    const exact = ntfs && u16At(ntfs, 4) === 1 ? dateOfFileTime(u64At(ntfs, 8)) : undefined;
    return exact ?? isoOfDosTime(this.dosDate, this.dosTime);
  }

  /** The data of an extra field (APPNOTE 4.5). */
  extra(id: number): Uint8Array | undefined {
    const fields = this.extraFields;
    for (let at = 0; at + 4 <= fields.length; at += 4 + u16At(fields, at + 2)) {
      if (u16At(fields, at) === id) return fields.subarray(at + 4, at + 4 + u16At(fields, at + 2));
    }
    return undefined;
  }

  /**
   * APPNOTE 4.6.9. A wrong checksum says that the entry was renamed since. Some writers get it wrong for a name in a
   * code page, where the field is still the best evidence.
   */
  #unicodeName(): Uint8Array | undefined {
    const field = this.extraFields.length > 0 ? this.extra(EXTRA_UNICODE_NAME) : undefined;
    if (!field || field.length <= 5 || this.rawName.length === 0) return undefined;
    return !isAscii(this.rawName) || u32At(field, 1) === crc32(this.rawName) ? field.subarray(5) : undefined;
  }

  /** APPNOTE 4.5.3: only the fields that overflowed are there, in this order. */
  #widen(): void {
    let at = 0;
    for (const field of ["size", "compressedSize", "headerOffset"] as const) {
      if (this[field] !== SEE_ZIP64) continue;
      const wide = this.extra(EXTRA_ZIP64);
      if (!wide || at + 8 > wide.length) return;
      this[field] = u64At(wide, at);
      at += 8;
    }
  }
}
