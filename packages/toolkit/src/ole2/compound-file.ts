import type { RandomAccess } from "@quern/core";
import { corrupt, u16At, u32At } from "../bytes.js";
import { SectorChain, type SectorSpace } from "./sector-chain.js";

const HEADER_BYTES = 512;
const HEADER_FAT_SECTORS = 109;
const HEADER_DIFAT_OFFSET = 76;
const END_OF_CHAIN = 0xfffffffe;
const MINI_SECTOR_BYTES = 64;
const MINI_STREAM_CUTOFF = 4096;
const RECORD_BYTES = 128;
/** No two streams share a sector, but in a damaged file a few chains can run together. */
const MOST_SHARING = 8;

/** The sectors of a compound file ([MS-CFB] 2.2 to 2.6). Each table is read when it is first needed. */
export class CompoundFile {
  /** The directory records that a storage already has, so that none is reached twice. */
  readonly claimed = new Set<number>([0]);
  readonly #header: Uint8Array;
  readonly #sectors: SectorSpace;
  readonly #directory: RandomAccess;
  readonly #fat: (Uint8Array | undefined)[] = [];
  /** How many more bytes streams may have before they must be sharing sectors. */
  #unshared: number;
  #difat: Uint8Array[] | undefined;
  #miniSectors: SectorSpace | undefined;

  constructor(data: RandomAccess) {
    this.#header = data.read(0, HEADER_BYTES);
    this.#unshared = MOST_SHARING * data.size;
    const shift = u16At(this.#header, 30);
    if (this.#header.length < HEADER_BYTES || shift < 7 || shift > 16) throw corrupt("the OLE2 header is damaged");
    const sectorBytes = 1 << shift;
    const origin = Math.max(sectorBytes, HEADER_BYTES);
    this.#sectors = { data, origin, sectorBytes, next: (sector) => this.#next(sector) };
    this.#directory = new SectorChain(this.#sectors, u32At(this.#header, 48), Number.POSITIVE_INFINITY);
  }

  record(index: number): Uint8Array | undefined {
    const record = this.#directory.read(index * RECORD_BYTES, RECORD_BYTES);
    return record.length === RECORD_BYTES ? record : undefined;
  }

  /** 2.6.3: with 512-byte sectors, some writers leave rubbish in the upper half. */
  sizeOf(record: Uint8Array): number {
    return u32At(record, 120) + (this.#sectors.sectorBytes > HEADER_BYTES ? u32At(record, 124) * 2 ** 32 : 0);
  }

  contentOf(record: Uint8Array): RandomAccess {
    const size = this.sizeOf(record);
    if (this.#unshared < 0) throw corrupt("the streams of the OLE2 file overlap");
    const chain = new SectorChain(size < MINI_STREAM_CUTOFF ? this.#mini() : this.#sectors, u32At(record, 116), size);
    this.#unshared -= chain.size;
    return chain;
  }

  #mini(): SectorSpace {
    if (this.#miniSectors) return this.#miniSectors;
    const chain = (first: number): RandomAccess => new SectorChain(this.#sectors, first, Number.POSITIVE_INFINITY);
    const table = chain(u32At(this.#header, 60));
    const links = table.read(0, table.size);
    // The root's stated size is too small in some files, so the chain alone bounds the mini stream.
    const data = chain(u32At(this.record(0) as Uint8Array, 116));
    this.#miniSectors = { data, origin: 0, sectorBytes: MINI_SECTOR_BYTES, next: (sector) => linkAt(links, sector) };
    return this.#miniSectors;
  }

  #next(sector: number): number {
    const perSector = this.#sectors.sectorBytes / 4;
    const index = Math.floor(sector / perSector);
    this.#fat[index] ??= this.#read(this.#fatSector(index));
    return linkAt(this.#fat[index], sector % perSector);
  }

  #fatSector(index: number): number {
    if (index < HEADER_FAT_SECTORS) return u32At(this.#header, HEADER_DIFAT_OFFSET + index * 4);
    const perSector = this.#sectors.sectorBytes / 4 - 1;
    const wanted = Math.floor((index - HEADER_FAT_SECTORS) / perSector);
    this.#difat ??= [this.#read(u32At(this.#header, 68))];
    // `wanted` is bounded by the file's size, so a loop in this chain ends too.
    while (this.#difat.length <= wanted) {
      this.#difat.push(this.#read(linkAt(this.#difat.at(-1) as Uint8Array, perSector)));
    }
    return linkAt(this.#difat[wanted] as Uint8Array, (index - HEADER_FAT_SECTORS) % perSector);
  }

  #read(sector: number): Uint8Array {
    const { data, origin, sectorBytes } = this.#sectors;
    return data.read(origin + sector * sectorBytes, sectorBytes);
  }
}

function linkAt(table: Uint8Array, index: number): number {
  return index * 4 + 4 <= table.length ? u32At(table, index * 4) : END_OF_CHAIN;
}
