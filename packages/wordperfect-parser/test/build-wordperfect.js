import { join, u8, u16, u32 } from "../../toolkit/test/support/little-endian.js";

const MAGIC = Buffer.from("\xffWPC", "latin1");

/** A WordPerfect 5.1 file. */
export function wp5(...body) {
  return join(MAGIC, u32(16), u8(1, 10, 0, 1), u16(0, 0), body);
}

export function group5(code, sub, ...data) {
  const length = join(data).length + 4;
  return join(u8(code, sub), u16(length), data, u16(length), u8(sub, code));
}

/** A WordPerfect 6 file. `packets` are `[type, bytes]`, with ids from 1. */
export function wp6(body, packets = []) {
  let offset = 512 + 14 * (packets.length + 1);
  const index = packets.map(([type, bytes]) => {
    offset += bytes.length;
    return join(u8(0, type), u16(1, 0), u32(bytes.length, offset - bytes.length));
  });
  const header = join(MAGIC, u32(offset), u8(1, 10, 2, 1), u16(0, 512), u32(5, offset + join(body).length));
  return join(
    header,
    Buffer.alloc(512 - header.length),
    u16(2, packets.length + 1),
    Buffer.alloc(10),
    index,
    packets.map(([, bytes]) => bytes),
    body,
  );
}

export function group6(code, sub, data = [], ids = []) {
  const fields = join(ids.length > 0 ? [u8(0x80, ids.length), u16(...ids)] : u8(0), u16(join(data).length), data);
  return join(u8(code, sub), u16(fields.length + 7), fields, u16(fields.length + 7), u8(code));
}

/** ASCII, with WordPerfect 6's codes for a space and a hard return. */
export const text6 = (text) => Buffer.from(text.replaceAll(" ", "\x80").replaceAll("\n", "\xcc"), "latin1");
export const textPacket = (...body) => [8, join(u16(1), u32(10, join(body).length), body)];

const words = (text) => u16(...Buffer.from(text), 0);
const summaryField = (tag, value) => [u16(8 + value.length, tag, 0, 0), value];
const lineEnd = (kind, ...fields) => group6(0xd0, kind, [u16(0), fields]);

export const VERSION_6 = wp6(
  [
    group6(0xd6, 0, u8(3), [2]),
    [group6(0xdd, 4, u8(0, 0, 69)), text6("Milling\n")],
    [group6(0xe0, 0x10), text6("Caf"), u8(0x0f), lineEnd(1), u8(0xf2, 12, 0xf2), text6("rye"), u8(0xf3, 12, 0xf3)],
    [u8(0xf1, 0, 1, 0, 0xf1), text6("deleted\n"), u8(0xf1, 1, 1, 0, 0xf1)],
    [group6(0xd7, 0, [], [3]), group6(0xda, 0x0e, u8(0)), text6("4"), group6(0xda, 0x0f), group6(0xd7, 1)],
    [u8(0x80, 0xf0, 1, 8, 0xf0), text6(" grind"), u8(0x83), lineEnd(0x14), text6("ing\n")],
    [group6(0xd4, 0x32, u8(0, 0, 0, 0)), text6("2."), group6(0xd4, 0x33), group6(0xe0, 0x30), text6("Sift\n")],
    [lineEnd(0x0b, u8(133, 2, 1, 133)), text6("Stock"), u8(0xc5), text6("Rye"), u8(0xc6), text6("7"), u8(0xbf)],
    [group6(0xdf, 0, [], [4]), text6("End")],
  ],
  [
    [0x12, join(summaryField(5, words("Author A")), summaryField(14, join(u16(1999), u8(3, 4, 5, 6, 7))))],
    textPacket(text6("Head"), group6(0xda, 4), text6("1"), group6(0xda, 5)),
    textPacket(group6(0xda, 0x0e, u8(0)), text6("4"), group6(0xda, 0x0f), text6("Mostly."), group6(0xdf, 0, [], [3])),
    textPacket(text6("In a box")),
  ],
);

const cell5 = (column) => group5(0xdc, 0, u8(0, column, 1, 1), Buffer.alloc(7));
export const VERSION_5 = wp5(
  group5(0xd5, 2, Buffer.alloc(18), "Foot"),
  ["Caf", u8(0xc0, 41, 1, 0xc0), "\r", u8(0xc3, 8, 0xc3), "rye", u8(0xc4, 8, 0xc4, 0xa9), "meal"],
  [group5(0xd6, 0, u8(0), u16(4), Buffer.alloc(12), u8(0x8d), "Mostly."), "\n"],
  [group5(0xdc, 1), cell5(0), "Rye", cell5(1), "7", group5(0xdc, 2), "End"],
);
