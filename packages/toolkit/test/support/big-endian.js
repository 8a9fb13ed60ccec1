import { join, u16, u32 } from "./little-endian.js";

export const be16 = (...values) => u16(...values).swap16();
export const be32 = (...values) => u32(...values).swap32();

/** `size` zeros, with the parts of `fields` at their offsets. */
export function laidOut(size, fields) {
  const bytes = Buffer.alloc(size);
  for (const [offset, part] of Object.entries(fields)) join(part).copy(bytes, Number(offset));
  return bytes;
}
