// How values are shown, the same in every format: exactly, and times in ISO 8601.
import { isUtf8 } from "node:buffer";
import { asBuffer } from "@quern/toolkit/bytes";
import type { Cell } from "./table.js";

/** Binary values up to this size are shown as text if they are text. */
export const MAX_INLINE_BYTES = 256;
/** Other values up to this size, such as digests and identifiers, are shown in hexadecimal. */
const MAX_HEX_BYTES = 32;
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f]/;
export const DAY_MS = 86_400_000;
export const JULIAN_DAY_OF_1970 = 2_440_588;

export function binaryCell(bytes: Uint8Array): Cell {
  const text = bytes.length <= MAX_INLINE_BYTES && isUtf8(bytes) ? asBuffer(bytes).toString() : undefined;
  if (text !== undefined && !CONTROL.test(text)) return text;
  return bytes.length <= MAX_HEX_BYTES ? asBuffer(bytes).toString("hex") : { source: bytes };
}

/** `unscaled` divided by ten to the power of `scale`. */
export function decimalText(unscaled: bigint, scale: number): string {
  if (scale <= 0) return String(unscaled);
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** The fewest digits that give the same 32-bit number: 1.1, and not 1.100000023841858. */
export function floatText(value: number): string {
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return String(Number(value.toPrecision(9)));
}

/** Undefined outside the range of a `Date`. */
export function dateText(daysFrom1970: number): string | undefined {
  return new Date(daysFrom1970 * DAY_MS).toJSON()?.split("T", 1)[0];
}

/** `ticks` counts from 1970, in seconds with `digits` decimal places. It has no zone. */
export function timestampText(ticks: bigint, digits: number): string | undefined {
  const perSecond = 10n ** BigInt(digits);
  const fraction = ((ticks % perSecond) + perSecond) % perSecond;
  const whole = new Date(1000 * Number((ticks - fraction) / perSecond)).toJSON()?.slice(0, -".000Z".length);
  return whole && fraction > 0n ? `${whole}.${String(fraction).padStart(digits, "0").replace(/0+$/, "")}` : whole;
}

export function timestampOfMilliseconds(from1970: number): string | undefined {
  return Number.isFinite(from1970) ? timestampText(BigInt(Math.round(from1970)), 3) : undefined;
}

export function uuidText(bytes: Uint8Array): string {
  return asBuffer(bytes)
    .toString("hex")
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** Without the spaces and NULs that fill a field of fixed width. */
export function withoutPadding(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (end > 0 && (bytes[end - 1] === 0x20 || bytes[end - 1] === 0)) end--;
  return bytes.subarray(0, end);
}
