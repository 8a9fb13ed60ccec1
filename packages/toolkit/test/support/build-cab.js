import { deflateRawSync } from "node:zlib";
import { compressLzx, FRAME_BYTES } from "./compress-lzx.js";
import { join, u8, u16, u32 } from "./little-endian.js";

const NOON = 12 << 11;
const JANUARY_2_2020 = (40 << 9) | (1 << 5) | 2;
const UTF8_NAME = 0x80;
const WINDOW_BITS = 18;
const METHODS = { none: 0, mszip: 1, lzx: 3 | (WINDOW_BITS << 8) };

/**
 * Builds a cabinet of one folder from `{ "folder/name": content }`, where content is a string or bytes.
 * `method` is "none", "mszip" or "lzx"; `reserve` is the size of the three kinds of reserved field.
 */
export function buildCab(files, { method = "mszip", reserve = 0 } = {}) {
  const members = Object.entries(files).map(([name, data]) => ({ name, data: join(data) }));
  let offset = 0;
  const list = join(
    members.map(({ name, data }) => {
      offset += data.length;
      const fields = u16(0, JANUARY_2_2020, NOON, UTF8_NAME);
      return [u32(data.length, offset - data.length), fields, name.replaceAll("/", "\\"), "\0"];
    }),
  );
  const reserved = Buffer.alloc(reserve, 0x55);
  const whole = join(members.map(({ data }) => data));
  const blocks = pack(whole, method).map((packed, index) =>
    join(u32(0), u16(packed.length, Math.min(FRAME_BYTES, whole.length - index * FRAME_BYTES)), reserved, packed),
  );
  const extension = join(reserve ? [u16(reserve), u8(reserve, reserve), reserved] : []);
  const listStart = 36 + extension.length + 8 + reserve;
  const data = join(blocks);
  return join(
    ["MSCF", u32(0, listStart + list.length + data.length, 0, listStart, 0), u8(3, 1)],
    [u16(1, members.length, reserve ? 4 : 0, 0, 0), extension],
    [u32(listStart + list.length), u16(blocks.length, METHODS[method]), reserved],
    list,
    data,
  );
}

function pack(whole, method) {
  if (method === "lzx") return compressLzx(whole, WINDOW_BITS);
  const frame = (index) => whole.subarray(index * FRAME_BYTES, (index + 1) * FRAME_BYTES);
  return Array.from({ length: Math.ceil(whole.length / FRAME_BYTES) }, (_, index) =>
    method === "none"
      ? frame(index)
      : join("CK", deflateRawSync(frame(index), index ? { dictionary: frame(index - 1) } : {})),
  );
}
