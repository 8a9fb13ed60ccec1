import { compressLzx, FRAME_BYTES } from "../../toolkit/test/support/compress-lzx.js";
import { join, u8, u16, u32, u64 } from "../../toolkit/test/support/little-endian.js";

const CHUNK_BYTES = 1024;
const RESET_BYTES = 2 * FRAME_BYTES;
const STORAGE = "::DataSpace/Storage/MSCompressed";
const NONE = 0xffffffff;

/** Builds a help file from `{ "/name": content }`. `system` has the records of #SYSTEM by their code. */
export function buildChm(files, { lcid = 0x409, system = {}, perChunk = 5 } = {}) {
  const compressed = layOut(files, 1);
  const frames = [];
  for (let at = 0; at < compressed.data.length; at += RESET_BYTES)
    frames.push(...compressLzx(compressed.data.subarray(at, at + RESET_BYTES), 16));
  const starts = frames.map((_, index) => join(frames.slice(0, index)).length);
  const records = Object.entries({ ...system, 4: u32(lcid) }).map(([code, value]) => [
    u16(Number(code), join(value).length + 1),
    value,
    "\0",
  ]);
  const stored = layOut(
    {
      "/#SYSTEM": join(u32(3), records),
      [`${STORAGE}/ControlData`]: join(u32(6), "LZXC", u32(2, 2, 2, 1, 0)),
      [`${STORAGE}/Transform/{7FC28940-9D31-11D0-9B27-00A0C91E9C7C}/InstanceData/ResetTable`]: join(
        u32(2, frames.length, 8, 40),
        u64(compressed.data.length, join(frames).length, FRAME_BYTES, ...starts),
      ),
      [`${STORAGE}/Content`]: join(frames),
    },
    0,
  );
  const directory = buildDirectory([...stored.entries, ...compressed.entries], perChunk);
  const header = [
    "ITSF",
    u32(3, 96, 1, 0, 0x409),
    Buffer.alloc(32),
    u64(96, 24, 120, directory.length, 120 + directory.length),
  ];
  return join(header, u32(0x1fe, 0), u64(120 + directory.length + stored.data.length, 0), directory, stored.data);
}

function layOut(files, section) {
  let end = 0;
  const entries = Object.entries(files).map(([name, content]) => {
    const { length } = join(content);
    end += length;
    return { name, fields: [section, end - length, length] };
  });
  return { entries, data: join(Object.values(files)) };
}

function buildDirectory(entries, perChunk) {
  const sorted = entries.toSorted((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
  const groups = Array.from({ length: Math.ceil(sorted.length / perChunk) }, (_, index) =>
    sorted.slice(index * perChunk, (index + 1) * perChunk),
  );
  const count = groups.length;
  return join(
    ["ITSP", u32(1, 84, 10, CHUNK_BYTES, 5, 2, count, 0, count - 1, NONE, count + 1, 0x409), Buffer.alloc(32)],
    groups.map((group, index) =>
      chunk("PMGL", u32(0, index ? index - 1 : NONE, index + 1 < count ? index + 1 : NONE), group),
    ),
    chunk(
      "PMGI",
      [],
      groups.map(([{ name }], index) => ({ name, fields: [index] })),
    ),
  );
}

function chunk(magic, links, records) {
  const body = join(
    links,
    records.map(({ name, fields }) => [number(join(name).length), name, fields.map((field) => number(field))]),
  );
  const free = CHUNK_BYTES - 8 - body.length;
  return join(magic, u32(free), body, Buffer.alloc(free - 2), u16(records.length));
}

function number(value, more = 0) {
  return join(value < 128 ? [] : number(value >> 7, 128), u8((value & 127) | more));
}
