import { be16, be32, laidOut } from "../../toolkit/test/support/big-endian.js";
import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";

/** `fields` are a name, a type and a length each, and a row is its text in Latin-1. */
export function buildDbf(fields, rows, { version = 3, driver = 0 } = {}) {
  const isLevel7 = version === 4;
  const descriptors = fields.map(([name, type, length]) =>
    isLevel7 ? laidOut(48, { 0: name, 32: [type, u8(length)] }) : laidOut(32, { 0: name, 11: type, 16: u16(length) }),
  );
  const rest = join(isLevel7 ? laidOut(36, { 0: "DB866RU0" }) : [], descriptors, u8(13));
  const sizes = u16(
    32 + rest.length,
    fields.reduce((sum, [, , length]) => sum + length, 1),
  );
  const header = laidOut(32, { 0: [u8(version, 124, 1, 2), u32(rows.length), sizes], 29: u8(driver) });
  return join(
    header,
    rest,
    rows.map((row) => Buffer.from(` ${row}`, "latin1")),
  );
}

/** A SQLite database of one table with one column, each of whose pages holds one row. */
export function buildSqlite(texts) {
  const page = (kind, cells, { start = 0, right = [] } = {}) => {
    const bytes = laidOut(512, { [start]: [u8(kind), be16(0, cells.length, 0), u8(0), right] });
    let end = 512;
    for (const [index, cell] of cells.entries()) {
      end -= cell.length;
      cell.copy(bytes, end);
      bytes.writeUInt16BE(end, start + (kind === 5 ? 12 : 8) + 2 * index);
    }
    return bytes;
  };
  const cell = (...values) => {
    const record = join(
      u8(values.length + 1, ...values.map((value) => (Buffer.isBuffer(value) ? 1 : 13 + 2 * value.length))),
      values,
    );
    return join(u8(record.length, 1), record);
  };
  const pages = [undefined, undefined];
  const parentOf = (children) =>
    page(
      5,
      children.slice(0, -1).map((child) => join(be32(child), u8(1))),
      { right: be32(children.at(-1)) },
    );
  let level = texts.map((text) => pages.push(page(13, [cell(text)])));
  while (level.length > 60) {
    const children = level;
    level = Array.from({ length: Math.ceil(children.length / 60) }, (_, at) =>
      pages.push(parentOf(children.slice(60 * at, 60 * at + 60))),
    );
  }
  pages[1] = parentOf(level);
  pages[0] = page(13, [cell("table", "t", "t", u8(2), "CREATE TABLE t(a)")], { start: 100 });
  join("SQLite format 3\0", be16(512)).copy(pages[0]);
  return join(pages);
}

/** A Parquet file with one column of text, with a page for each value. */
export function buildParquet(texts, { codec = 0 } = {}) {
  const varint = (value) => (value < 128 ? u8(value) : join(u8((value & 127) | 128), varint(value >> 7)));
  const int = (step, value) => [u8((step << 4) | 5), varint(2 * value)];
  const struct = (step, ...fields) => [u8((step << 4) | 12), fields, u8(0)];
  const list = (step, ...items) => [u8((step << 4) | 9, (items.length << 4) | 12), items.map((item) => [item, u8(0)])];
  const pages = texts.map((text) => [
    int(1, 0),
    int(1, 4 + text.length),
    int(1, 4 + text.length),
    struct(2, int(1, 1)),
    u8(0),
    u32(text.length),
    text,
  ]);
  const schema = list(2, int(5, 1), [int(1, 6), u8(0x38, 1), "a", int(2, 0)]);
  const chunk = struct(3, int(4, codec), int(1, texts.length), int(4, 4));
  const footer = join(schema, int(1, texts.length), list(1, [list(1, chunk), int(2, texts.length)]), u8(0));
  return join("PAR1", pages, footer, u32(footer.length), "PAR1");
}

/** A big-endian data set of 32 bits, with a text of 24 bytes and a number of 4, whose rows are given compressed. */
export function buildSas(rows, { method = "SASYZCRL", format = "" } = {}) {
  const text = laidOut(64, { 0: be32(0xfffffffd), 16: method, 32: "ab", 36: format });
  const formats = [0, format.length].map((length) => laidOut(52, { 0: be32(0xfffffbfe), 34: be16(0, 32, length) }));
  const subheaders = [
    laidOut(64, { 0: be32(0xf7f7f7f7), 20: be32(28, rows.length) }),
    text,
    laidOut(36, { 0: be32(0xffffffff), 12: be16(0, 28, 1, 0, 0, 29, 1) }),
    laidOut(44, { 0: be32(0xfffffffc), 12: [be32(0, 24), u8(0, 0, 2, 0), be32(24, 4), u8(0, 0, 1)] }),
    ...formats,
  ];
  const page = (parts, compression) => {
    const bytes = laidOut(1024, { 18: be16(parts.length, parts.length) });
    let end = 1024;
    for (const [index, part] of parts.entries()) {
      end -= part.length;
      part.copy(bytes, end);
      join(be32(end, part.length), u8(compression, 1)).copy(bytes, 24 + 12 * index);
    }
    return bytes;
  };
  const pages = [page(subheaders, 0)];
  for (let at = 0; at < rows.length; at += 20) pages.push(page(rows.slice(at, at + 20), 4));
  return join(
    laidOut(1024, { 12: be32(0xc2ea8160, 0xb31411cf), 92: "SACKS", 196: be32(1024, 1024, pages.length) }),
    pages,
  );
}
