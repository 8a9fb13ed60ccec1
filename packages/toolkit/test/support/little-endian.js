/** Joins bytes, strings (as UTF-8) and nested arrays of them. */
export function join(...parts) {
  return Buffer.concat(parts.flat(Number.POSITIVE_INFINITY).map((part) => Buffer.from(part)));
}

function integers(width) {
  return (...values) => {
    const bytes = Buffer.alloc(width * values.length);
    for (const [index, value] of values.entries()) bytes.writeUIntLE(value, index * width, Math.min(width, 6));
    return bytes;
  };
}

export const u8 = integers(1);
export const u16 = integers(2);
export const u32 = integers(4);
export const u64 = integers(8);
