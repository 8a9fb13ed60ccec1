import { crc32, deflateRawSync } from "node:zlib";
import { join, u16, u32, u64 } from "./little-endian.js";

const NOON = 12 << 11;
const JANUARY_2_2020 = (40 << 9) | (1 << 5) | 2;
const SEE_ZIP64 = 0xffffffff;

/**
 * Builds a ZIP archive, the same bytes each time. `files` is `{ name: content }`, or a list of
 * `{ name, data, method, packed, flags, extra, comment, mode }`; names and content are strings or bytes.
 * An entry named `mimetype` is stored, as ODF and EPUB ask.
 */
export function buildZip(files, { zip64 = false, descriptors = false, comment = "" } = {}) {
  const entries = Array.isArray(files) ? files : Object.entries(files).map(([name, data]) => ({ name, data }));
  const locals = [];
  const centrals = [];
  let offset = 0;
  for (const entry of entries) {
    const { local, central } = buildEntry(entry, offset, zip64, descriptors);
    locals.push(local);
    centrals.push(central);
    offset += local.length;
  }
  const directory = join(centrals);
  const count = entries.length;
  const wideEnd = [
    ["PK\x06\x06", u64(44), u16(45, 45), u32(0, 0), u64(count, count, directory.length, offset)],
    ["PK\x06\x07", u32(0), u64(offset + directory.length), u32(1)],
  ];
  const end = zip64
    ? [wideEnd, "PK\x05\x06", u16(0, 0, 0xffff, 0xffff), u32(SEE_ZIP64, SEE_ZIP64)]
    : ["PK\x05\x06", u16(0, 0, count, count), u32(directory.length, offset)];
  return join(locals, directory, end, u16(join(comment).length), comment);
}

function buildEntry(entry, offset, zip64, descriptors) {
  const [name, data, comment] = [join(entry.name), join(entry.data ?? ""), join(entry.comment ?? "")];
  const method = entry.method ?? (entry.name === "mimetype" || data.length === 0 ? 0 : 8);
  const packed = entry.packed ?? (method === 8 ? deflateRawSync(data) : data);
  const flags = (entry.flags ?? 0) | (typeof entry.name === "string" ? 0x800 : 0) | (descriptors ? 8 : 0);
  const extra = join(zip64 ? [u16(1, 16), u64(data.length, packed.length)] : [], entry.extra ?? "");
  const start = u16(zip64 ? 45 : 20, flags, method, NOON, JANUARY_2_2020);
  const sums = u32(crc32(data), zip64 ? SEE_ZIP64 : packed.length, zip64 ? SEE_ZIP64 : data.length);
  const lengths = u16(name.length, extra.length);
  const descriptor = ["PK\x07\x08", u32(crc32(data)), (zip64 ? u64 : u32)(packed.length, data.length)];
  const attributes = u16(comment.length, 0, 0, 0, entry.mode ?? 0);
  return {
    local: join(
      "PK\x03\x04",
      start,
      descriptors ? u32(0, 0, 0) : sums,
      lengths,
      name,
      extra,
      packed,
      descriptors ? descriptor : [],
    ),
    central: join(
      "PK\x01\x02",
      u16(entry.mode ? 0x314 : 20),
      start,
      sums,
      lengths,
      attributes,
      u32(offset),
      name,
      extra,
      comment,
    ),
  };
}
