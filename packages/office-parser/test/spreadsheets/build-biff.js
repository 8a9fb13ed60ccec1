import { buildOle2 } from "../../../toolkit/test/support/build-ole2.js";
import { join, u8, u16, u32 } from "../../../toolkit/test/support/little-endian.js";

export const double = (value) => Buffer.from(Float64Array.of(value).buffer);
export const wide = (text) => Buffer.from(text, "utf16le");
export const latin = (text) => Buffer.from(text, "latin1");

export function record(type, ...data) {
  return join(u16(type, join(data).length), data);
}

export const EOF = record(0x0a);
export const bof = (kind, version = 0x600) => record(0x809, u16(version, kind, 0, 0));
export const text8 = (text) => join(u16(text.length), u8(1), wide(text));
export const label = (row, column, text) => record(0x204, u16(row, column, 0), text8(text));
export const number = (row, column, value, style = 0) => record(0x203, u16(row, column, style), double(value));

/** A BIFF8 stream, or BIFF5 for `version` 0x500, with sheets named S1, S2 and so on. */
export function workbookStream(globals, sheets, version = 0x600) {
  const bodies = sheets.map((records) => join(bof(0x10, version), records, EOF));
  const head = (offsets) => {
    const listed = offsets.map((offset, at) =>
      record(0x85, u32(offset), u8(0, 0, 2), version === 0x600 ? u8(0) : [], `S${at + 1}`),
    );
    return join(bof(5, version), globals, listed, EOF);
  };
  const start = head(bodies.map(() => 0)).length;
  return join(head(bodies.map((_, at) => start + join(bodies.slice(0, at)).length)), bodies);
}

export const xls = (globals, ...sheets) => buildOle2({ Workbook: workbookStream(globals, sheets) });
