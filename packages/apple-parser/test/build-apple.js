import { be16, be32 } from "../../toolkit/test/support/big-endian.js";
import { join, u8 } from "../../toolkit/test/support/little-endian.js";

/** `entries` are by their IDs. */
export function appleSingle(entries) {
  const parts = Object.entries(entries).map(([id, part]) => [Number(id), join(part)]);
  let offset = 26 + 12 * parts.length;
  const descriptors = parts.map(([id, { length }]) => {
    offset += length;
    return be32(id, offset - length, length);
  });
  return join(
    be32(0x51600, 0x20000, 0, 0, 0, 0),
    be16(parts.length),
    descriptors,
    parts.map(([, bytes]) => bytes),
  );
}

export const plistText = (text) => join(u8(0x5f, 0x12), be32(text.length), text);
export const plistArray = (numbers) =>
  join(
    u8(0xaf, 0x12),
    be32(numbers.length),
    numbers.map((number) => be32(number)),
  );

/** The first object is the root. */
export function buildPlist(objects) {
  let offset = 8;
  const offsets = objects.map(({ length }) => {
    offset += length;
    return be32(offset - length);
  });
  return join("bplist00", objects, offsets, u8(0, 0, 0, 0, 0, 0, 4, 4), be32(0, objects.length, 0, 0, 0, offset));
}
