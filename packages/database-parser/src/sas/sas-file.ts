// SAS has not published this format. The layouts are those of Shotwell and Cummins's description, and of ReadStat.
import type { RandomAccess } from "@quern/core";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";
import { withoutPadding } from "../cell-text.js";

const HEADER_BYTES = 288;
const Header = {
  wordSize: 32,
  alignment: 35,
  byteOrder: 37,
  encoding: 70,
  name: 92,
  times: 164,
  sizes: 196,
  release: 216,
} as const;
const WIDE = 0x33;
const PageType = { mask: 0x0f00, data: 0x0100, mixed: 0x0200, hasDeletedRows: 0x0080, index: 0x8000 } as const;

const series = (first: number, charsets: readonly (string | number)[]) =>
  charsets.map((charset, index) => [first + index, charset] as const);
const CHARSETS = new Map([
  ...series(20, ["utf-8"]),
  ...series(
    29,
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 15].map((part) => `iso-8859-${part}`),
  ),
  ...series(41, [437, 850, 852, 857, 858, 862, 864, 865, 866, 869, 874]),
  ...series(55, [720, 737, 775, 860, 863, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, "macintosh"]),
  ...Object.entries({
    118: 950,
    123: 950,
    125: 936,
    126: 936,
    134: "euc-jp",
    136: 932,
    138: 932,
    140: 949,
    141: 949,
    142: 949,
    205: "gb18030",
  }).map(([code, charset]) => [Number(code), charset] as const),
]);

export interface Subheader {
  readonly bytes: Buffer;
  /** 0 for none, 1 for a remnant, 4 for a compressed row and 5 for a deleted one. */
  readonly compression: number;
  /** Set for the rows of a compressed table, and for some other subheaders too. */
  readonly mayBeRow: boolean;
}

export interface Page {
  readonly subheaders: readonly Subheader[];
  /** From the first of the rows that stand one after another, to the end of the page. */
  readonly rowArea: Buffer;
  readonly rowCount: number;
  /** How far after the rows the bitmap of the deleted ones is, if there are any. */
  readonly deletedGap: number | undefined;
}

/** The header and the pages of a data set, in the byte order and the word size of the machine that wrote it. */
export class SasFile {
  /** 4 or 8. */
  readonly wordBytes: number;
  readonly isLittleEndian: boolean;
  readonly name: string;
  readonly release: string;
  /** In seconds from 1960, in local time. */
  readonly created: number;
  readonly modified: number;
  readonly pageCount: number;
  readonly #charset: string | number;
  readonly #firstPage: number;
  readonly #pageBytes: number;

  constructor(private readonly file: RandomAccess) {
    const header = asBuffer(file.read(0, HEADER_BYTES));
    if (header.length < HEADER_BYTES) throw corrupt("the data set is cut short");
    this.wordBytes = header[Header.wordSize] === WIDE ? 8 : 4;
    this.isLittleEndian = header[Header.byteOrder] === 1;
    this.#charset = CHARSETS.get(header.readUInt8(Header.encoding)) ?? 1252;
    this.name = this.text(header.subarray(Header.name, Header.name + 32));
    const rest = header.subarray(header[Header.alignment] === WIDE ? 4 : 0);
    this.created = this.number(rest.subarray(Header.times, Header.times + 8));
    this.modified = this.number(rest.subarray(Header.times + 8, Header.times + 16));
    this.#firstPage = this.integer(rest, Header.sizes, 4);
    this.#pageBytes = this.integer(rest, Header.sizes + 4, 4);
    this.pageCount = this.integer(rest, Header.sizes + 8);
    this.release = this.text(rest.subarray(Header.release + this.wordBytes - 4).subarray(0, 8));
    if (this.#pageBytes < 512) throw corrupt("the data set has an impossible page size");
  }

  integer(bytes: Buffer, at: number, size = this.wordBytes): number {
    if (at + size > bytes.length) throw corrupt("a part of the data set is cut short");
    let value = 0;
    for (let index = 0; index < size; index++)
      value = value * 256 + (bytes[at + (this.isLittleEndian ? size - 1 - index : index)] as number);
    return value;
  }

  /** A double, which may be stored without its lowest bytes. */
  number(bytes: Uint8Array): number {
    const whole = Buffer.alloc(8);
    const kept = bytes.subarray(0, 8);
    whole.set(kept, this.isLittleEndian ? 8 - kept.length : 0);
    return this.isLittleEndian ? whole.readDoubleLE() : whole.readDoubleBE();
  }

  text(bytes: Uint8Array): string {
    return decode(withoutPadding(bytes), this.#charset);
  }

  /** False past the end of a file that is cut short. */
  has(page: number): boolean {
    return this.#firstPage + (page + 1) * this.#pageBytes <= this.file.size;
  }

  page(index: number): Page {
    if (!this.has(index)) throw corrupt("the data set is cut short");
    const page = asBuffer(this.file.read(this.#firstPage + index * this.#pageBytes, this.#pageBytes));
    const word = this.wordBytes;
    const [type = 0, blocks = 0, listed = 0] = [0, 2, 4].map((at) => this.integer(page, 4 * word + at, 2));
    const kind = type & PageType.mask;
    const count = kind === PageType.data || type & PageType.index ? 0 : listed;
    const subheaders: Subheader[] = [];
    let at = 4 * word + 8;
    for (let left = count; left > 0; left--, at += 3 * word) {
      const [start, length] = [this.integer(page, at), this.integer(page, at + word)];
      const [compression = 0, mayBeRow] = page.subarray(at + 2 * word, at + 2 * word + 2);
      if (length > 0)
        subheaders.push({ bytes: page.subarray(start, start + length), compression, mayBeRow: Boolean(mayBeRow) });
    }
    // Rows start at a multiple of eight, but not in the files of Stat/Transfer, which calls itself release x.0000M0.
    const isPadded = !/^\d\.0000M0/.test(this.release) || withoutPadding(page.subarray(at, at + 4)).length === 0;
    return {
      subheaders,
      rowArea: page.subarray(isPadded ? at + (at % 8) : at),
      rowCount: kind === PageType.data || kind === PageType.mixed ? blocks - count : 0,
      deletedGap: type & PageType.hasDeletedRows ? this.integer(page, 3 * word) : undefined,
    };
  }
}
