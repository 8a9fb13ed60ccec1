// A cell is a header, a set of bits, and a field for each bit that is set. Most fields are keys into its table's lists.
import { QuernError } from "@quern/core";
import { asBuffer, ByteReader, u16At } from "@quern/toolkit/bytes";

export const CellType = { number: 2, text: 3, date: 5, boolean: 6, duration: 7, error: 8, richText: 9, currency: 10 };

export interface StoredCell {
  readonly type: number;
  /** The version of 2019 and later, whose formats are in a list of their own. */
  readonly isCurrent: boolean;
  /** A number, or seconds. */
  readonly value: number | undefined;
  readonly text: number | undefined;
  readonly richText: number | undefined;
  readonly format: number | undefined;
  readonly comment: number | undefined;
}

const CURRENT_VERSION = 5;
const DECIMAL_BIAS = 6176;

/** The fields in their stored order: each one's bit, and its name if it is used. */
type Layout = readonly (readonly [bit: number, name?: Field])[];
type Field =
  | "decimal"
  | "double"
  | "date"
  | "text"
  | "richText"
  | "comment"
  | "format"
  | `${"number" | "currency" | "date" | "duration" | "text" | "boolean"}Format`;

const CURRENT: Layout = [
  [0x1, "decimal"],
  [0x2, "double"],
  [0x4, "date"],
  [0x8, "text"],
  [0x10, "richText"],
  [0x20],
  [0x40],
  [0x80],
  [0x100],
  [0x200],
  [0x400],
  [0x800],
  [0x1000],
  [0x2000, "numberFormat"],
  [0x4000, "currencyFormat"],
  [0x8000, "dateFormat"],
  [0x10000, "durationFormat"],
  [0x20000, "textFormat"],
  [0x40000, "booleanFormat"],
  [0x80000, "comment"],
];
const OLDER: Layout = [
  [0x2],
  [0x80],
  [0x400],
  [0x800],
  [0x4, "format"],
  [0x8],
  [0x100],
  [0x200, "richText"],
  [0x1000, "comment"],
  [0x2000],
  [0x10, "text"],
  [0x20, "double"],
  [0x40, "date"],
];

export function readCell(storage: Uint8Array, at: number): StoredCell {
  const reader = new ByteReader(storage, "a cell", at);
  const [version = 0, type = 0, olderType = 0] = reader.take(4);
  if (version > CURRENT_VERSION)
    throw new QuernError("UNSUPPORTED", `cells of storage version ${version} are not read`);
  const isCurrent = version === CURRENT_VERSION;
  const first = reader.u32();
  const second = version > 1 ? reader.u32() : 0;
  const bits = isCurrent ? second : first;
  const fields: Partial<Record<Field, number>> = {};
  for (const [bit, name] of isCurrent ? CURRENT : OLDER) {
    if ((bits & bit) === 0) continue;
    const value =
      name === "decimal"
        ? decimal128(reader.take(16))
        : name === "double" || name === "date"
          ? asBuffer(reader.take(8)).readDoubleLE()
          : reader.u32();
    if (name) fields[name] = value;
  }
  const ownType = version >= 4 ? type : olderType;
  return {
    type: ownType,
    isCurrent,
    value: ownType === CellType.date ? fields.date : (fields.decimal ?? fields.double),
    text: fields.text,
    richText: fields.richText,
    format: isCurrent ? formatOf(ownType, fields) : fields.format,
    comment: fields.comment,
  };
}

/** A cell keeps the last format that it had for each kind of value. */
function formatOf(type: number, fields: Partial<Record<Field, number>>): number | undefined {
  switch (type) {
    case CellType.number:
      return fields.numberFormat;
    case CellType.currency:
      return fields.currencyFormat ?? fields.numberFormat;
    case CellType.date:
      return fields.dateFormat;
    case CellType.duration:
      return fields.durationFormat;
    default:
      return fields.textFormat;
  }
}

/** IEEE 754 decimal128, with a binary significand. It goes through its digits, so that 0.1 is the nearest double. */
function decimal128(bytes: Uint8Array): number {
  const view = asBuffer(bytes);
  const top = u16At(bytes, 14);
  const significand = (BigInt.asUintN(49, view.readBigUInt64LE(8)) << 64n) | view.readBigUInt64LE(0);
  return Number(`${top & 0x8000 ? "-" : ""}${significand}e${((top & 0x7fff) >> 1) - DECIMAL_BIAS}`);
}
