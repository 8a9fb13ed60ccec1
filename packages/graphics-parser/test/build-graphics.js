import { laidOut } from "../../toolkit/test/support/big-endian.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";

const even = (text) => join(Buffer.from(text, "latin1"), text.length % 2 ? u8(0) : []);

export const record = (kind, ...parts) => join(u32(3 + join(parts).length / 2), u16(kind), parts);
export const wmf = (...records) => join(u16(1, 9, 0x300, 0, 0, 0, 0, 0, 0), records, record(0));
export const font = (name, charset = 0) => record(0x2fb, laidOut(50, { 0: u16(20), 13: u8(charset), 18: name }));
export const select = (index) => record(0x12d, u16(index));
export const textOut = (text, x, y) => record(0x521, u16(text.length), even(text), u16(y, x));
/** Each character is 10 wide. */
export const extTextOut = (text, x, y) =>
  record(
    0xa32,
    u16(y, x, text.length, 4, 0, 0, 9, 9),
    even(text),
    [...text].map(() => u16(10)),
  );

export function dwg2004(texts, { version = "AC1018", custom = [], security = 0 } = {}) {
  const text = (value = "") => [
    u16(value.length + 1),
    Buffer.from(`${value}\0`, version > "AC1018" ? "utf16le" : "latin1"),
  ];
  const header = laidOut(128, { 0: version, 19: u16(29), 24: u32(security), 32: u32(128) });
  const properties = Array.from({ length: 8 }, (_, index) => text(texts[index]));
  return join(header, properties, u32(0, 0, 2460311, 3_600_000, 0, 0), u16(custom.length / 2), custom.map(text));
}
