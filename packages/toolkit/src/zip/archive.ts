import { crc32 } from "node:zlib";
import { accessRange, QuernError, type RandomAccess } from "@quern/core";
import { corrupt } from "../bytes.js";
import { chunksOf, type ExpansionContext } from "../expansion.js";
import { readCentralDirectory } from "./central-directory.js";
import { STORED, type ZipEntry } from "./entry.js";
import { checkEntry, inflateChunks, inflateStart, inflateWhole, reportMismatch } from "./inflate.js";
import { dataOffset, scanLocalHeaders } from "./local-headers.js";

/** Up to here, one synchronous call is faster than a stream, and its memory does not matter. */
const WHOLE_READ_BYTES = 4 * 2 ** 20;

const opened = new WeakMap<RandomAccess, ZipArchive>();

/** A ZIP archive with stored and deflated entries. Other methods and passwords start from `raw`. */
export class ZipArchive {
  /** In the archive's order, folders included. */
  readonly entries: readonly ZipEntry[];
  readonly rawComment: Uint8Array | undefined;
  /** Why entries may be missing, for a CORRUPT warning. Undefined for a sound archive. */
  readonly damage: string | undefined;
  readonly #access: RandomAccess;
  #byName: Map<string, ZipEntry> | undefined;
  #byFoldedName: Map<string, ZipEntry> | undefined;

  /** Reads the list of entries, once for each `access`. Throws CORRUPT if none can be found. */
  static open(access: RandomAccess): ZipArchive {
    const archive = opened.get(access) ?? new ZipArchive(access);
    opened.set(access, archive);
    return archive;
  }

  private constructor(access: RandomAccess) {
    this.#access = access;
    const directory = readCentralDirectory(access);
    const listed = directory?.entries ?? [];
    const isFound = (entry?: ZipEntry): boolean => !entry || dataOffset(access, entry.headerOffset) !== undefined;
    // An archive that is cut short may end with a stored archive, whose directory looks like a self-extractor's.
    const isInner = directory !== undefined && directory.shift > 0 && dataOffset(access, 0) !== undefined;
    const isSound =
      directory?.isComplete && !directory.isSplit && !isInner && (isFound(listed[0]) || isFound(listed.at(-1)));
    const scanned = isSound ? [] : scanLocalHeaders(access);
    this.entries =
      scanned.length > 0 && (isInner || directory?.isComplete || scanned.length >= listed.length) ? scanned : listed;
    this.rawComment = directory?.rawComment;
    if (!directory && scanned.length === 0) throw corrupt("the ZIP archive is damaged: no entry can be found in it");
    if (isSound) return;
    this.damage = directory?.isSplit
      ? "this is one part of a split ZIP archive; join the parts to read all of it"
      : "the ZIP archive's directory is missing or damaged, so entries may be missing";
  }

  /** By its exact name, or else whatever the letter case, a leading slash or percent escapes. */
  find(name: string): ZipEntry | undefined {
    this.#byName ??= new Map(this.entries.map((entry) => [entry.name, entry]));
    const exact = this.#byName.get(name);
    if (exact) return exact;
    this.#byFoldedName ??= new Map(this.entries.map((entry) => [fold(entry.name), entry]));
    return this.#byFoldedName.get(fold(name));
  }

  /** The whole entry, at once. */
  read(entry: ZipEntry, context: ExpansionContext): Uint8Array {
    const raw = this.#readable(entry);
    if (entry.method === STORED) context.countExpanded(raw.size);
    const packed = raw.read(0, raw.size);
    const bytes = entry.method === STORED || raw.size === 0 ? packed : inflateWhole(packed, entry, context);
    reportMismatch(entry, bytes.length, bytes.length > 0 ? crc32(bytes) : 0, context);
    return bytes;
  }

  /** The entry in pieces, with bounded memory. A small entry comes as one piece. */
  async *stream(entry: ZipEntry, context: ExpansionContext): AsyncGenerator<Uint8Array> {
    if (isSmall(entry)) return yield this.read(entry, context);
    const raw = this.#readable(entry);
    const packed = chunksOf(raw);
    yield* checkEntry(entry.method === STORED ? packed : inflateChunks(packed, entry.name), entry, raw.size, context);
  }

  /** The entry in its cheapest form for `context.embed`: `source: () => zip.source(entry, context)`. */
  source(entry: ZipEntry, context: ExpansionContext): Uint8Array | AsyncIterable<Uint8Array> {
    return isSmall(entry) ? this.read(entry, context) : this.stream(entry, context);
  }

  /** Up to `length` bytes from the start, for detectors. Never throws for damage: it gives fewer bytes, or none. */
  peek(entry: ZipEntry, length: number): Uint8Array {
    if (!entry.isPlain || dataOffset(this.#access, entry.headerOffset) === undefined) return new Uint8Array(0);
    const raw = this.raw(entry);
    if (entry.method === STORED) return raw.read(0, length);
    return inflateStart((count) => raw.read(0, count), length).subarray(0, length);
  }

  /** The entry's bytes as they lie in the archive. */
  raw(entry: ZipEntry): RandomAccess {
    const start = dataOffset(this.#access, entry.headerOffset);
    if (start === undefined) throw corrupt(`${entry.name} is not where the ZIP archive's directory says`);
    return accessRange(this.#access, start, entry.compressedSize);
  }

  #readable(entry: ZipEntry): RandomAccess {
    if (entry.isPlain) return this.raw(entry);
    if (entry.isEncrypted) throw new QuernError("ENCRYPTED", `${entry.name} is protected by a ZIP password`);
    throw new QuernError("UNSUPPORTED", `${entry.name} is packed with ZIP method ${entry.method}, not deflate`);
  }
}

function isSmall(entry: ZipEntry): boolean {
  return Math.max(entry.size, entry.compressedSize) <= WHOLE_READ_BYTES;
}

function fold(name: string): string {
  const plain = name.replaceAll("\\", "/").replace(/^(\.?\/)+/, "");
  const unescaped = plain.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
  return unescaped.normalize().toLowerCase();
}
