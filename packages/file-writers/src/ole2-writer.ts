import { corrupt } from "@quern/toolkit/bytes";

/** An `Ole2Storage` is one, and so is a tree that was put together in memory. */
export interface StorageToWrite {
  readonly kind: "storage";
  readonly name: string;
  readonly clsid?: string | undefined;
  readonly children: readonly EntryToWrite[];
}

export type EntryToWrite = StorageToWrite | { readonly kind: "stream"; readonly name: string; bytes(): Uint8Array };

// [MS-CFB] version 3.
const SECTOR = 512;
const MINI_SECTOR = 64;
const MINI_CUTOFF = 4096;
const RECORD = 128;
const LINKS_PER_SECTOR = SECTOR / 4;
const HEADER_LINKS = 109;
const [FREE, END_OF_CHAIN, FAT_SECTOR, DIFAT_SECTOR] = [-1, -2, -3, -4];
const MAX_DEPTH = 64;

/** Lays data out in sectors of one size, and keeps the table that chains them. */
class Sectors {
  readonly links: number[] = [];
  readonly pieces: Uint8Array[] = [];

  constructor(readonly size: number) {}

  /** Returns the first sector. */
  add(data: Uint8Array): number {
    const first = this.links.length;
    const count = Math.ceil(data.length / this.size);
    for (let index = 1; index <= count; index++) this.links.push(index < count ? first + index : END_OF_CHAIN);
    this.pieces.push(data, new Uint8Array(count * this.size - data.length));
    return count > 0 ? first : END_OF_CHAIN;
  }
}

/** A storage inside a compound file, as a file of its own that its program can open. */
export function writeCompoundFile(root: StorageToWrite): Uint8Array {
  const sectors = new Sectors(SECTOR);
  const mini = new Sectors(MINI_SECTOR);
  const records: Buffer[] = [];

  const addEntry = (entry: EntryToWrite, depth: number): Buffer => {
    if (depth > MAX_DEPTH) throw corrupt("an embedded object is nested too deep");
    const record = newRecord(
      depth === 0 ? "Root Entry" : entry.name,
      depth === 0 ? 5 : entry.kind === "stream" ? 2 : 1,
    );
    records.push(record);
    if (entry.kind === "stream") {
      const data = entry.bytes();
      place(record, (data.length < MINI_CUTOFF ? mini : sectors).add(data), data.length);
    } else {
      writeClassId(record, entry.clsid);
      record.writeInt32LE(addSiblings(entry.children.toSorted(byName), depth + 1), 76);
    }
    return record;
  };
  const addSiblings = (entries: readonly EntryToWrite[], depth: number): number => {
    const middle = entries.length >> 1;
    const entry = entries[middle];
    if (!entry) return FREE;
    const index = records.length;
    const record = addEntry(entry, depth);
    record.writeInt32LE(addSiblings(entries.slice(0, middle), depth), 68);
    record.writeInt32LE(addSiblings(entries.slice(middle + 1), depth), 72);
    return index;
  };

  const rootRecord = addEntry(root, 0);
  place(rootRecord, sectors.add(Buffer.concat(mini.pieces)), mini.links.length * MINI_SECTOR);
  const header = Buffer.alloc(SECTOR);
  header.write("d0cf11e0a1b11ae1", "hex");
  header.write("3e000300feff09000600", 24, "hex");
  header.writeInt32LE(sectors.add(Buffer.concat(records)), 48);
  header.writeInt32LE(MINI_CUTOFF, 56);
  header.writeInt32LE(sectors.add(linkTable(mini.links)), 60);
  header.writeInt32LE(Math.ceil(mini.links.length / LINKS_PER_SECTOR), 64);
  return Buffer.concat([header, ...sectors.pieces, ...allocationTables(sectors.links, header)]);
}

/** 2.6.4: shorter names first, then without regard to case. */
function byName({ name: a }: { name: string }, { name: b }: { name: string }): number {
  return a.length - b.length || (a.toUpperCase() < b.toUpperCase() ? -1 : 1);
}

function newRecord(name: string, type: number): Buffer {
  const record = Buffer.alloc(RECORD).fill(0xff, 68, 80);
  record.writeUInt16LE(record.write(name, 0, 62, "utf16le") + 2, 64);
  record.set([type, 1], 66);
  return record;
}

function place(record: Buffer, firstSector: number, size: number): void {
  record.writeInt32LE(firstSector, 116);
  record.writeUInt32LE(size, 120);
}

function writeClassId(record: Buffer, clsid = ""): void {
  const groups = clsid.split("-").map((group) => Buffer.from(group, "hex"));
  record.set(Buffer.concat(groups.map((group, index) => (index < 3 ? group.reverse() : group))), 80);
}

function linkTable(links: readonly number[]): Buffer {
  const table = Buffer.alloc(Math.ceil(links.length / LINKS_PER_SECTOR) * SECTOR, 0xff);
  for (const [index, link] of links.entries()) table.writeInt32LE(link, index * 4);
  return table;
}

/** The FAT and the DIFAT, which go last and must have room for themselves. Their places are put in `header`. */
function allocationTables(links: number[], header: Buffer): Buffer[] {
  const first = links.length;
  const difatCount = (fats: number): number => Math.max(0, Math.ceil((fats - HEADER_LINKS) / (LINKS_PER_SECTOR - 1)));
  let fats = Math.ceil(first / LINKS_PER_SECTOR);
  while (first + fats + difatCount(fats) > fats * LINKS_PER_SECTOR) fats++;
  const difats = difatCount(fats);
  const places = Array.from({ length: fats }, (_, index) => first + index);
  for (let index = 0; index < fats + difats; index++) links.push(index < fats ? FAT_SECTOR : DIFAT_SECTOR);

  header.writeInt32LE(fats, 44);
  header.writeInt32LE(difats > 0 ? first + fats : END_OF_CHAIN, 68);
  header.writeInt32LE(difats, 72);
  linkTable(places.splice(0, HEADER_LINKS)).copy(header, 76);
  const difat = Array.from({ length: difats }, (_, index) => {
    const table = linkTable(places.splice(0, LINKS_PER_SECTOR - 1));
    table.writeInt32LE(index + 1 < difats ? first + fats + index + 1 : END_OF_CHAIN, SECTOR - 4);
    return table;
  });
  return [linkTable(links), ...difat];
}
