import { accessRange, type RandomAccess } from "@quern/core";
import { asBuffer, ByteReader, corrupt } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";
import { binaryCell, MAX_INLINE_BYTES } from "../cell-text.js";
import type { Cell } from "../table.js";
import { readVarint } from "./database.js";

const Serial = { null: 0, int64: 6, real: 7, zero: 8, one: 9, firstSized: 12 } as const;
/** For the serial types below 12. */
const FIXED_BYTES = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0, 0, 0];

/** A whole number is told from its text, since a REAL column stores 3.0 as 3. */
export type Value = Cell | number;

/** "Database File Format", 2.1: a header of serial types, and then the values. No more than `most` are read. */
export function readRecord(payload: RandomAccess, charset: string, most: number): Value[] {
  const header = new ByteReader(payload.read(0, 9 * (most + 1)), "a row");
  const headerBytes = Number(readVarint(header));
  const values: Value[] = [];
  for (let at = headerBytes; header.position < headerBytes && values.length < most; ) {
    const serial = Number(readVarint(header));
    const size = FIXED_BYTES[serial] ?? Math.floor((serial - Serial.firstSized) / 2);
    if (size < 0 || at + size > payload.size) throw corrupt("a row is cut short");
    const isBlob = serial >= Serial.firstSized && serial % 2 === 0;
    if (isBlob && size > MAX_INLINE_BYTES) values.push({ source: accessRange(payload, at, size) });
    else if (isBlob) values.push(binaryCell(payload.read(at, size)));
    else if (serial > Serial.firstSized) values.push(decode(payload.read(at, size), charset));
    else values.push(numberOf(serial, payload.read(at, size)));
    at += size;
  }
  return values;
}

function numberOf(serial: number, bytes: Uint8Array): Value {
  if (serial === Serial.zero || serial === Serial.one) return serial - Serial.zero;
  if (bytes.length === 0) return "";
  if (serial === Serial.real) return realText(asBuffer(bytes).readDoubleBE());
  if (serial === Serial.int64) return String(asBuffer(bytes).readBigInt64BE());
  return asBuffer(bytes).readIntBE(0, bytes.length);
}

export function realText(value: number): string {
  const text = String(value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}
