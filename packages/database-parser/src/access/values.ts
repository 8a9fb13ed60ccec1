import { corrupt, u32At } from "@quern/toolkit/bytes";
import {
  binaryCell,
  DAY_MS,
  decimalText,
  floatText,
  timestampOfMilliseconds,
  timestampText,
  uuidText,
} from "../cell-text.js";
import type { Cell } from "../table.js";
import type { JetFile } from "./jet-file.js";
import { unwrapOleObject } from "./stored-files.js";

export const Type = {
  ...{ boolean: 1, byte: 2, integer: 3, long: 4, money: 5, single: 6, double: 7, date: 8, text: 10, ole: 11 },
  ...{ memo: 12, guid: 15, decimal: 16, complex: 18, bigInteger: 19, extendedDate: 20 },
} as const;

const DAYS_FROM_1899_TO_1970 = 25_569;
const DAYS_FROM_YEAR_1_TO_1970 = 719_162n;
const LONG_HEADER_BYTES = 12;
const LongValue = { inline: 2, oneRow: 1 } as const;

/** The types of fixed size: how many bytes each has, and its text. */
const FIXED: Readonly<Record<number, readonly [number, (bytes: Buffer, scale: number) => string]>> = {
  [Type.byte]: [1, (bytes) => String(bytes[0])],
  [Type.integer]: [2, (bytes) => String(bytes.readInt16LE())],
  [Type.long]: [4, (bytes) => String(bytes.readInt32LE())],
  // The number by which the rows of another table, with its attachments or several values, refer to this one.
  [Type.complex]: [4, (bytes) => String(bytes.readInt32LE())],
  [Type.bigInteger]: [8, (bytes) => String(bytes.readBigInt64LE())],
  [Type.money]: [8, (bytes) => decimalText(bytes.readBigInt64LE(), 4)],
  [Type.single]: [4, (bytes) => floatText(bytes.readFloatLE())],
  [Type.double]: [8, (bytes) => String(bytes.readDoubleLE())],
  [Type.date]: [8, (bytes) => oleDateText(bytes.readDoubleLE())],
  [Type.guid]: [16, guidText],
  [Type.decimal]: [17, decimalOf],
  [Type.extendedDate]: [39, extendedDateText],
};

export function cellOf(bytes: Buffer | undefined, type: number, scale: number, file: JetFile): Cell {
  if (type === Type.boolean) return String(bytes !== undefined);
  if (!bytes?.length) return "";
  if (type === Type.text) return file.text(bytes);
  if (type === Type.memo) return file.text(longValue(bytes, file));
  if (type === Type.ole) return unwrapOleObject(longValue(bytes, file));
  const [size = 0, text] = FIXED[type] ?? [];
  if (bytes.length < size) throw corrupt("a value is cut short");
  return text ? text(bytes, scale) : binaryCell(bytes);
}

/** A memo or an OLE object: after its header in the row, in one row of another page, or in a chain of such rows. */
export function longValue(header: Buffer, file: JetFile): Buffer {
  const [storage, length] = [u32At(header, 0) >>> 30, u32At(header, 0) & 0x3fffffff];
  if (storage === LongValue.inline) return header.subarray(LONG_HEADER_BYTES, LONG_HEADER_BYTES + length);
  if (storage === LongValue.oneRow) return file.rowAt(u32At(header, 4)).bytes.subarray(0, length);
  const parts: Buffer[] = [];
  const seen = new Set<number>();
  for (let [next, size] = [u32At(header, 4), 0]; size < length; ) {
    if (seen.has(next)) throw corrupt("a long value runs in a circle");
    seen.add(next);
    const { bytes } = file.rowAt(next);
    const part = bytes.subarray(4, 4 + length - size);
    parts.push(part);
    size += part.length;
    next = u32At(bytes, 0);
  }
  return Buffer.concat(parts);
}

/** Days from 30 December 1899. The time counts forwards even before that, and day 0 stands for a time alone. */
function oleDateText(value: number): string {
  const day = Math.trunc(value);
  const time = 1000 * Math.round((Math.abs(value - day) * DAY_MS) / 1000);
  const text = timestampOfMilliseconds((day - DAYS_FROM_1899_TO_1970) * DAY_MS + time) ?? String(value);
  return day === 0 ? text.slice(text.indexOf("T") + 1) : text.replace("T00:00:00", "");
}

/** In digits: 19 for the days from the year 1, a colon, and 19 for the time in units of 100 ns. */
function extendedDateText(bytes: Buffer): string {
  const [, days, time] = /^(\d{19}):(\d{19})/.exec(bytes.toString("latin1")) ?? [];
  if (!days || !time) throw corrupt("a date is damaged");
  return timestampText((BigInt(days) - DAYS_FROM_YEAR_1_TO_1970) * BigInt(DAY_MS) * 10_000n + BigInt(time), 7) ?? "";
}

function guidText(bytes: Buffer): string {
  const ordered = Buffer.from(bytes.subarray(0, 16));
  ordered.subarray(0, 4).swap32();
  ordered.subarray(4, 8).swap16();
  return `{${uuidText(ordered).toUpperCase()}}`;
}

/** A sign, and four little-endian words of which the highest comes first. */
function decimalOf(bytes: Buffer, scale: number): string {
  const magnitude = [1, 5, 9, 13].reduce((sum, at) => (sum << 32n) | BigInt(u32At(bytes, at)), 0n);
  return decimalText(bytes[0] ? -magnitude : magnitude, scale);
}
