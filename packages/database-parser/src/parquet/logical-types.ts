// What the bytes of a value mean, by LogicalTypes.md of parquet-format. Older files have a converted type instead.
import { corrupt } from "@quern/toolkit/bytes";
import {
  binaryCell,
  dateText,
  decimalText,
  floatText,
  JULIAN_DAY_OF_1970,
  timestampText,
  uuidText,
} from "../cell-text.js";
import type { Cell } from "../table.js";
import { Element, type Leaf, Physical } from "./schema.js";
import type { Struct } from "./thrift.js";

const Logical = {
  string: 1,
  enum: 4,
  decimal: 5,
  date: 6,
  time: 7,
  timestamp: 8,
  integer: 10,
  json: 12,
  uuid: 14,
  float16: 15,
} as const;
const Converted = {
  ...{ string: 0, enum: 4, decimal: 5, date: 6, timeMillis: 7, timeMicros: 8, timestampMillis: 9, timestampMicros: 10 },
  ...{ firstUnsigned: 11, lastUnsigned: 14, json: 19, interval: 21 },
} as const;
const DAY_NS = 86_400_000_000_000n;
const MAX_DECIMAL_BYTES = 256;

/** The bytes are as the PLAIN encoding has them. A truth value is one byte. */
export type Format = (bytes: Buffer) => Cell;

export function formatOf(leaf: Leaf): Format {
  const { element, type, width } = leaf;
  const logical = element.struct(Element.logical);
  const converted = element.number(Element.converted) ?? -1;
  const is = (name: keyof typeof Logical & keyof typeof Converted) =>
    logical?.struct(Logical[name]) !== undefined || converted === Converted[name];
  const isInteger = type === Physical.int32 || type === Physical.int64;
  if (type === Physical.boolean) return (bytes) => String(bytes[0] === 1);
  if (type === Physical.float) return (bytes) => floatText(bytes.readFloatLE());
  if (type === Physical.double) return (bytes) => String(bytes.readDoubleLE());
  if (type === Physical.int96) return int96Text;
  if (is("decimal")) {
    const scale = logical?.struct(Logical.decimal)?.number(1) ?? element.number(Element.scale) ?? 0;
    if (scale > 3 * MAX_DECIMAL_BYTES) throw corrupt(`the column ${leaf.name} has an impossible scale`);
    return (bytes) => decimalText(isInteger ? integerOf(bytes) : bigEndianOf(bytes), scale);
  }
  if (isInteger)
    return is("date")
      ? (bytes) => dateText(bytes.readInt32LE()) ?? String(bytes.readInt32LE())
      : integerFormat(logical, converted);
  if (is("string") || is("enum") || is("json")) return (bytes) => bytes.toString();
  if (logical?.struct(Logical.uuid)) return uuidText;
  if (logical?.struct(Logical.float16) && width === 2) return (bytes) => halfText(bytes.readUInt16LE());
  if (converted === Converted.interval && width === 12) {
    return (bytes) => `P${bytes.readUInt32LE(0)}M${bytes.readUInt32LE(4)}DT${bytes.readUInt32LE(8) / 1000}S`;
  }
  return binaryCell;
}

function integerFormat(logical: Struct | undefined, converted: number): Format {
  const [time, timestamp] = [logical?.struct(Logical.time), logical?.struct(Logical.timestamp)];
  const isTime = time !== undefined || converted === Converted.timeMillis || converted === Converted.timeMicros;
  if (isTime || timestamp || converted === Converted.timestampMillis || converted === Converted.timestampMicros) {
    // The unit is a union of milliseconds, microseconds and nanoseconds, in that order.
    const unit = [1, 2, 3].find((id) => (time ?? timestamp)?.struct(2)?.struct(id));
    const digits =
      3 * (unit ?? (converted === Converted.timeMillis || converted === Converted.timestampMillis ? 1 : 2));
    const zone = timestamp?.number(1) === 0 ? "" : "Z";
    return (bytes) => {
      const text = timestampText(integerOf(bytes), digits);
      if (text === undefined) return String(integerOf(bytes));
      return isTime ? text.replace("1970-01-01T", "") : text + zone;
    };
  }
  const isUnsigned =
    logical?.struct(Logical.integer)?.number(2) === 0 ||
    (converted >= Converted.firstUnsigned && converted <= Converted.lastUnsigned);
  if (isUnsigned) return (bytes) => String(bytes.length === 4 ? bytes.readUInt32LE() : bytes.readBigUInt64LE());
  return (bytes) => String(bytes.length === 4 ? bytes.readInt32LE() : bytes.readBigInt64LE());
}

function integerOf(bytes: Buffer): bigint {
  return bytes.length === 4 ? BigInt(bytes.readInt32LE()) : bytes.readBigInt64LE();
}

function bigEndianOf(bytes: Buffer): bigint {
  if (bytes.length > MAX_DECIMAL_BYTES) throw corrupt("a decimal number has an impossible size");
  return BigInt.asIntN(8 * bytes.length, BigInt(`0x0${bytes.toString("hex")}`));
}

/** The time of Impala and Spark: the nanoseconds of the day, and the Julian day. */
function int96Text(bytes: Buffer): string {
  const ticks = BigInt(bytes.readInt32LE(8) - JULIAN_DAY_OF_1970) * DAY_NS + bytes.readBigInt64LE();
  return timestampText(ticks, 9) ?? String(ticks);
}

/** IEEE 754 binary16, whose exact value is short enough to show. */
function halfText(bits: number): string {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return String(fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY);
  return String(sign * (exponent ? 1024 + fraction : 2 * fraction) * 2 ** (exponent - 25));
}
