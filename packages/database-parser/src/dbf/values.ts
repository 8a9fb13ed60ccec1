import { asBuffer } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";
import {
  binaryCell,
  DAY_MS,
  decimalText,
  JULIAN_DAY_OF_1970,
  timestampOfMilliseconds,
  withoutPadding,
} from "../cell-text.js";
import type { Cell } from "../table.js";
import type { DbfHeader, Field } from "./header.js";

/** dBASE 7 counts milliseconds, with 1 January of the year 1 as day 1. */
const LEVEL_7_DAY_OF_1970 = 719_163;

/** Its values are in a .dbt or .fpt file, and the table has only their places there. */
export function isMemo({ type }: Field, { isVisualFoxPro }: DbfHeader): boolean {
  return "MGPW".includes(type) || (type === "B" && !isVisualFoxPro);
}

export function readerFor(field: Field, header: DbfHeader, charset: string): (bytes: Uint8Array) => Cell {
  if (isMemo(field, header)) return () => "";
  const text = (bytes: Uint8Array): string => decode(withoutPadding(bytes), charset);
  switch (`${field.type}${field.length}`) {
    case "D8":
      return (bytes) =>
        text(bytes)
          .replace(/^0{8}$/, "")
          .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
    case "L1":
      return (bytes) => (/[TY]/i.test(text(bytes)) ? "true" : /[FN]/i.test(text(bytes)) ? "false" : "");
    case "I4":
    case "+4":
      if (!header.isLevel7) return (bytes) => String(asBuffer(bytes).readInt32LE());
      return unlessZeros((bytes) => String(bytes.readUInt32BE() - 2 ** 31));
    case "Y8":
      return (bytes) => decimalText(asBuffer(bytes).readBigInt64LE(), 4);
    case "B8":
      return (bytes) => String(asBuffer(bytes).readDoubleLE());
    case "O8":
      return unlessZeros((bytes) => String(sortableDouble(bytes)));
    case "@8":
      return unlessZeros(
        (bytes) => timestampOfMilliseconds(Math.abs(bytes.readDoubleBE()) - LEVEL_7_DAY_OF_1970 * DAY_MS) ?? "",
      );
    case "T8":
      return unlessZeros((bytes) => {
        // FoxPro shows whole seconds, and often stores a millisecond less.
        const time = 1000 * Math.round(bytes.readUInt32LE(4) / 1000);
        return timestampOfMilliseconds((bytes.readUInt32LE() - JULIAN_DAY_OF_1970) * DAY_MS + time) ?? "";
      });
    default:
      if (field.type === "Q") return binaryCell;
      // Asterisks are how shapefiles write a null.
      return field.type === "N" || field.type === "F" ? (bytes) => text(bytes).trim().replace(/^\*+$/, "") : text;
  }
}

function unlessZeros(read: (bytes: Buffer) => string): (bytes: Uint8Array) => string {
  return (bytes) => (withoutPadding(bytes).length === 0 ? "" : read(asBuffer(bytes)));
}

/** Stored so that the bytes sort as the numbers do: the sign is inverted, and all of a negative number. */
function sortableDouble(bytes: Buffer): number {
  return bytes.readUInt8() & 0x80
    ? -bytes.readDoubleBE() + 0
    : asBuffer(Uint8Array.from(bytes, (byte) => ~byte)).readDoubleBE();
}
