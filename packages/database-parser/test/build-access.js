import { rc4 } from "@quern/encryption/rc4";
import { laidOut } from "../../toolkit/test/support/big-endian.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";

const PAGE_BYTES = 4096;
const [TEXT, OLE, MEMO] = [10, 11, 12];
const wide = (value) => (typeof value === "string" ? Buffer.from(value, "utf16le") : value);

/** A row is its bytes, or those with its flags. */
function dataPage(owner, rows) {
  const page = laidOut(PAGE_BYTES, { 0: u8(1), 4: u32(owner), 12: u16(rows.length) });
  let end = PAGE_BYTES;
  for (const [index, row] of rows.entries()) {
    const [bytes, flags] = Array.isArray(row) ? row : [row, 0];
    end -= bytes.length;
    bytes.copy(page, end);
    page.writeUInt16LE(end | flags, 14 + 2 * index);
  }
  return page;
}

/** Every column is stored as a variable one. */
function rowOf(values) {
  const offsets = [2];
  for (const value of values) offsets.push(offsets.at(-1) + (value?.length ?? 0));
  const mask = Buffer.alloc(Math.ceil(values.length / 8));
  for (const [index, value] of values.entries()) if (value) mask[index >> 3] |= 1 << (index & 7);
  return join(u16(values.length), values.filter(Boolean), u16(...offsets.reverse(), values.length), mask);
}

function definition(columns, usageMap) {
  const entries = Object.values(columns).map((type, index) =>
    laidOut(25, { 0: u8(type), 5: u16(index, index), 12: u8(2) }),
  );
  const names = Object.keys(columns).map((name) => [u16(2 * name.length), wide(name)]);
  return laidOut(PAGE_BYTES, { 0: u8(2), 45: u16(entries.length), 55: u32(usageMap), 63: [entries, names] });
}

/**
 * A Jet 4 database with one table, whose `columns` are types by their names. Its first row has moved to another place,
 * and a deleted row follows each page's own. With a `key`, the pages are encoded.
 */
export function buildAccess(columns, rows, { key = 0, name = "Sacks" } = {}) {
  const pages = Array(5);
  const store = (page) => (pages.push(page) - 1) << 8;
  const longValue = (bytes) => {
    if (bytes.length < 64) return join(u32(2 ** 31 + bytes.length, 0, 0), bytes);
    const second = store(dataPage(0, [join(u32(0), bytes.subarray(50))]));
    return join(u32(bytes.length, store(dataPage(0, [join(u32(second), bytes.subarray(0, 50))])), 0));
  };
  const types = Object.values(columns);
  const stored = rows.map((row) =>
    rowOf(row.map((value, at) => (value && [OLE, MEMO].includes(types[at]) ? longValue(wide(value)) : wide(value)))),
  );
  stored[0] = [u32(store(dataPage(0, [[stored[0], 0x8000]]))), 0x4000];
  const first = pages.length;
  for (let at = 0; at < stored.length; at += 40)
    store(dataPage(4, [...stored.slice(at, at + 40), [rowOf([wide("gone")]), 0x8000]]));
  const bitmap = Buffer.alloc(Math.ceil((pages.length - first) / 8));
  for (let at = 0; at < pages.length - first; at++) bitmap[at >> 3] |= 1 << (at & 7);

  const title = join(u16(8 + 16), u8(0, TEXT), u16(0, 16), wide("The mill"));
  const summary = join(
    "MR2\0",
    u32(18),
    u16(0x80, 10),
    wide("Title"),
    u32(12 + title.length),
    u16(0),
    u32(6),
    u16(0),
    title,
  );
  const catalogue = [
    [u32(4), wide(name), u16(1), u32(0), undefined],
    [u32(2), wide("MSysObjects"), u16(1), u32(2 ** 31), undefined],
    [u32(9), wide("SummaryInfo"), u16(0x800b), u32(0), longValue(summary)],
  ];
  pages[1] = dataPage(0, [join(u8(0), u32(3), u8(1)), join(u8(0), u32(first), bitmap)]);
  pages[2] = definition({ Id: 4, Name: TEXT, Type: 3, Flags: 4, LvProp: OLE }, 0x100);
  pages[3] = dataPage(2, catalogue.map(rowOf));
  pages[4] = definition(columns, 0x101);
  const masked = rc4(u32(0x6b39dac7), laidOut(128, { 38: u32(key) }));
  const header = laidOut(PAGE_BYTES, { 0: [u8(0, 1, 0, 0), "Standard Jet DB"], 20: u8(1), 24: masked });
  return join(
    header,
    pages.slice(1).map((page, at) => (key ? rc4(u32(key ^ (at + 1)), page) : page)),
  );
}
