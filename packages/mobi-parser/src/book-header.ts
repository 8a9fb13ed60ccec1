import { corrupt } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";
import { be16, be32, hasTag, type PalmDatabase } from "./palm-database.js";

const PALMDOC_BYTES = 16;
const NOT_SET = 0xffffffff;
const UTF_8 = 65001;
const HAS_EXTH = 0x40;
const FIRST_KF8_VERSION = 8;
/** Offsets in the record. A header has only the fields that fit in its length. */
const Field = {
  encoding: 28,
  version: 36,
  titleOffset: 84,
  titleLength: 88,
  firstResource: 108,
  firstHuffman: 112,
  huffmanCount: 116,
  flags: 128,
  trailers: 242,
  fragmentIndex: 248,
  skeletonIndex: 252,
} as const;

/** The first record of a book: the PalmDOC header, and in all but plain PalmDOC the MOBI header and its EXTH list. */
export class BookHeader {
  readonly isMobi: boolean;
  readonly compression: number;
  readonly textRecords: number;
  readonly isEncrypted: boolean;
  /** The values of the EXTH list by their types. */
  readonly extended = new Map<number, Buffer[]>();
  readonly #record: Buffer;
  readonly #fields: Buffer;

  /** A joint file holds a second book in KF8, whose record numbers count from its own header at `start`. */
  constructor(
    database: PalmDatabase,
    readonly start: number,
  ) {
    const record = database.record(start);
    if (record.length < PALMDOC_BYTES) throw corrupt("the book's header is cut short");
    this.isMobi = hasTag(record, "MOBI", PALMDOC_BYTES);
    this.compression = be16(record, 0);
    this.textRecords = be16(record, 8);
    // Plain PalmDOC keeps the reader's position here.
    this.isEncrypted = this.isMobi && be16(record, 12) !== 0;
    this.#record = record;
    this.#fields = record.subarray(0, this.isMobi ? PALMDOC_BYTES + be32(record, 20) : 0);
    if ((this.field("flags") ?? 0) & HAS_EXTH) this.#readExtended(record.subarray(this.#fields.length));
  }

  get charset(): string {
    return this.field("encoding") === UTF_8 ? "UTF-8" : "windows-1252";
  }

  get isKf8(): boolean {
    return (this.field("version") ?? 0) >= FIRST_KF8_VERSION;
  }

  get title(): string {
    const start = this.field("titleOffset") ?? 0;
    return decode(this.#record.subarray(start, start + (this.field("titleLength") ?? 0)), this.charset);
  }

  /** A bit for each kind of entry that follows the text in a record. */
  get trailers(): number {
    return be16(this.#fields, Field.trailers);
  }

  field(name: keyof typeof Field): number | undefined {
    const value = Field[name] + 4 <= this.#fields.length ? be32(this.#fields, Field[name]) : NOT_SET;
    return value === NOT_SET ? undefined : value;
  }

  #readExtended(list: Buffer): void {
    if (!hasTag(list, "EXTH")) return;
    for (let [left, at] = [be32(list, 8), 12]; left > 0 && be32(list, at + 4) >= 8; left--) {
      const [type, end] = [be32(list, at), at + be32(list, at + 4)];
      const values = this.extended.get(type) ?? [];
      values.push(list.subarray(at + 8, end));
      this.extended.set(type, values);
      at = end;
    }
  }
}
