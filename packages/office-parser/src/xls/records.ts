import { u16At } from "@quern/toolkit/bytes";

/** [MS-XLS] 2.3. A digit names the BIFF version of a record that later versions replaced. */
export const Rec = {
  integer2: 0x0002,
  number2: 0x0003,
  label2: 0x0004,
  boolErr2: 0x0005,
  formula: 0x0006,
  string2: 0x0007,
  eof: 0x000a,
  header: 0x0014,
  footer: 0x0015,
  note: 0x001c,
  format2: 0x001e,
  array2: 0x0021,
  date1904: 0x0022,
  filePass: 0x002f,
  font: 0x0031,
  table2: 0x0036,
  continue: 0x003c,
  codePage: 0x0042,
  obj: 0x005d,
  boundSheet: 0x0085,
  sheetHeader4: 0x008f,
  mulRk: 0x00bd,
  rString: 0x00d6,
  xf: 0x00e0,
  mergeCells: 0x00e5,
  drawingGroup: 0x00eb,
  drawing: 0x00ec,
  sst: 0x00fc,
  labelSst: 0x00fd,
  textObject: 0x01b6,
  hyperlink: 0x01b8,
  number: 0x0203,
  label: 0x0204,
  boolErr: 0x0205,
  formula3: 0x0206,
  string: 0x0207,
  array: 0x0221,
  font3: 0x0231,
  table: 0x0236,
  xf3: 0x0243,
  rk: 0x027e,
  formula4: 0x0406,
  format: 0x041e,
  xf4: 0x0443,
  sharedFormula: 0x04bc,
  headerFooter: 0x089c,
} as const;

export const HEADER_BYTES = 4;
const BOF_TYPES = [0x0009, 0x0209, 0x0409, 0x0809];

export function isBof(type: number): boolean {
  return (type & 0xff) === 0x09 && BOF_TYPES.includes(type);
}

/** A cursor over the records of a workbook stream. */
export class BiffRecords {
  type = 0;
  /** Where the record's data starts and ends in the stream. */
  start = 0;
  end: number;

  constructor(
    readonly bytes: Buffer,
    offset: number,
    readonly limit = bytes.length,
  ) {
    this.end = offset;
  }

  /** Where the record's header starts. */
  get offset(): number {
    return this.start - HEADER_BYTES;
  }

  get data(): Buffer {
    return this.bytes.subarray(this.start, this.end);
  }

  /** Moves to the next record. One that is cut short keeps the bytes that exist. */
  next(): boolean {
    if (this.end + HEADER_BYTES > this.limit) return false;
    this.type = u16At(this.bytes, this.end);
    this.start = this.end + HEADER_BYTES;
    this.end = Math.min(this.start + u16At(this.bytes, this.end + 2), this.limit);
    return true;
  }

  moveTo(offset: number): boolean {
    this.end = offset;
    return this.next();
  }

  /** Moves to the next record only if it is of this type. */
  nextIs(type: number): boolean {
    return u16At(this.bytes, this.end) === type && this.next();
  }

  /** The data of this record and of the Continue records after it, which it moves past. */
  fragments(): Buffer[] {
    const fragments = [this.data];
    while (this.nextIs(Rec.continue)) fragments.push(this.data);
    return fragments;
  }

  /** A field of the record. Bytes past its end count as zero. */
  u8(at: number): number {
    return this.start + at < this.end ? (this.bytes[this.start + at] as number) : 0;
  }

  u16(at: number): number {
    return this.u8(at) | (this.u8(at + 1) << 8);
  }

  u32(at: number): number {
    return (this.u16(at) | (this.u16(at + 2) << 16)) >>> 0;
  }

  double(at: number): number {
    return this.start + at + 8 <= this.end ? this.bytes.readDoubleLE(this.start + at) : Number.NaN;
  }
}
