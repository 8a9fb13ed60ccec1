import { asBuffer } from "@quern/toolkit/bytes";
import { damagedHeader, type HeaderReader, Id } from "./header-reader.js";

export const START_HEADER_BYTES = 32;

const IS_COMPLEX = 0x10;
const HAS_PROPERTIES = 0x20;
const MOST_CODERS = 64;
/** The memory of a coder and its folder, in items of a list. */
const ITEMS_PER_CODER = 8;

export interface Coder {
  /** The method's id, in hex. */
  readonly method: string;
  readonly properties: Uint8Array;
  /** Each input is the index of the coder that feeds it, or a part of the archive. */
  readonly inputs: (number | PackedRange)[];
  size: number;
}

export interface PackedRange {
  readonly start: number;
  readonly length: number;
}

/** Coders wired together to give one stream, which holds one or more files in a row. */
export interface Folder {
  readonly coders: readonly Coder[];
  /** The coder whose output is the folder's. */
  readonly main: Coder;
  files: { readonly size: number; crc: number | undefined }[];
}

/** 7zFormat.txt, "Streams Info". */
export function readStreamsInfo(reader: HeaderReader): Folder[] {
  const packed = reader.accept(Id.packInfo) ? readPackInfo(reader) : [];
  const folders = reader.accept(Id.unpackInfo) ? readUnpackInfo(reader, packed.values()) : [];
  if (reader.accept(Id.subStreams)) readSubStreams(reader, folders);
  reader.expect(Id.end);
  return folders;
}

function readPackInfo(reader: HeaderReader): PackedRange[] {
  let end = START_HEADER_BYTES + reader.number();
  const count = reader.count();
  reader.expect(Id.size);
  const ranges = reader.list(count, () => {
    const start = end;
    end += reader.number();
    return { start, length: end - start };
  });
  reader.crcs(count);
  reader.expect(Id.end);
  return ranges;
}

function readUnpackInfo(reader: HeaderReader, packed: Iterator<PackedRange>): Folder[] {
  reader.expect(Id.folder);
  const count = reader.count();
  reader.expect(0);
  const folders = reader.list(count, () => readFolder(reader, packed));
  reader.expect(Id.unpackSize);
  for (const coder of folders.flatMap(({ coders }) => coders)) coder.size = reader.number();
  const crcs = reader.crcs(count);
  reader.expect(Id.end);
  for (const [index, folder] of folders.entries()) folder.files = [{ size: folder.main.size, crc: crcs[index] }];
  return folders;
}

function readFolder(reader: HeaderReader, packed: Iterator<PackedRange>): Folder {
  const count = reader.number();
  if (count > MOST_CODERS) throw damagedHeader();
  const coders = reader.list(count, () => readCoder(reader));
  const unfed = new Map(coders.flatMap(({ inputs }) => inputs.map((_, index) => ({ inputs, index }))).entries());
  const unused = new Map(coders.entries());
  // Every input is fed once and every output used once, so what the main coder draws on has no loop.
  const feed = (input: number, source: number | PackedRange | undefined): void => {
    const slot = unfed.get(input);
    if (!slot || source === undefined || (typeof source === "number" && !unused.delete(source))) throw damagedHeader();
    unfed.delete(input);
    slot.inputs[slot.index] = source;
  };
  while (unused.size > 1) feed(reader.number(), reader.number());
  for (const input of unfed.size === 1 ? [...unfed.keys()] : reader.list(unfed.size, () => reader.number())) {
    feed(input, packed.next().value);
  }
  const [main] = unused.values();
  if (!main) throw damagedHeader();
  return { coders, main, files: [] };
}

function readCoder(reader: HeaderReader): Coder {
  const flags = reader.u8();
  const method = asBuffer(reader.take(flags & 15)).toString("hex");
  const [inputs, outputs] = flags & IS_COMPLEX ? [reader.number(), reader.number()] : [1, 1];
  if (inputs < 1 || inputs > MOST_CODERS || outputs !== 1) throw damagedHeader();
  reader.reserve(inputs + ITEMS_PER_CODER);
  const properties = reader.take(flags & HAS_PROPERTIES ? reader.number() : 0);
  return { method, properties, inputs: new Array<number>(inputs).fill(0), size: 0 };
}

function readSubStreams(reader: HeaderReader, folders: Folder[]): void {
  const counts = reader.accept(Id.streamCounts) ? reader.list(folders.length, () => reader.number()) : [];
  const hasSizes = reader.accept(Id.size);
  for (const [index, folder] of folders.entries()) {
    const count = counts[index] ?? 1;
    if (count === 1) continue;
    if (count > 1 && !hasSizes) throw damagedHeader();
    const sizes = reader.list(Math.max(0, count - 1), () => reader.number());
    const last = sizes.reduce((left, size) => left - size, folder.main.size);
    if (last < 0) throw damagedHeader();
    folder.files = count === 0 ? [] : [...sizes, last].map((size) => ({ size, crc: undefined }));
  }
  const unchecked = folders.flatMap(({ files }) => files).filter(({ crc }) => crc === undefined);
  const crcs = reader.crcs(unchecked.length);
  for (const [index, file] of unchecked.entries()) file.crc = crcs[index];
  reader.expect(Id.end);
}
