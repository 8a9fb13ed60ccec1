import { join, u16, u32 } from "./little-endian.js";

/** The key of a storage's class id: `{ [CLSID]: "00020906-0000-0000-C000-000000000046" }`. */
export const CLSID = Symbol("clsid");

const NONE = 0xffffffff;
const END = 0xfffffffe;
const FAT_SECTOR = 0xfffffffd;
const DIFAT_SECTOR = 0xfffffffc;
const HEADER_FAT_SECTORS = 109;

/** Builds an OLE2 compound file. In `tree`, bytes or a string are a stream, and an object is a storage. */
export function buildOle2(tree, { sectorBytes = 512 } = {}) {
  const sectors = new Sectors(sectorBytes);
  const mini = new Sectors(64);
  const records = [];
  const add = (name, node) => {
    const record = { name, index: records.length, right: NONE, child: NONE, start: 0, size: 0 };
    records.push(record);
    if (typeof node === "string" || node instanceof Uint8Array) {
      const data = join(node);
      return Object.assign(record, {
        type: 2,
        size: data.length,
        start: (data.length < 4096 ? mini : sectors).add(data),
      });
    }
    const names = Object.keys(node).sort((a, b) => a.length - b.length || (a.toUpperCase() < b.toUpperCase() ? -1 : 1));
    const children = names.map((each) => add(each, node[each]));
    for (const [at, child] of children.entries()) child.right = children[at + 1]?.index ?? NONE;
    return Object.assign(record, { type: 1, clsid: node[CLSID], child: children[0]?.index ?? NONE });
  };
  const root = add("Root Entry", tree);
  const miniStream = join(mini.parts);
  Object.assign(root, { type: 5, start: sectors.add(miniStream), size: miniStream.length });
  const miniFat = table(mini.links, sectorBytes);
  const miniFatStart = sectors.add(miniFat);
  const directory = join(records.map(buildRecord));
  const directoryStart = sectors.add(directory);
  const { fatSectors, difatStart, difatCount, tables } = buildFat(sectors);

  const isVersion4 = sectorBytes > 512;
  const header = join(
    Buffer.from("d0cf11e0a1b11ae1", "hex"),
    Buffer.alloc(16),
    u16(0x3e, isVersion4 ? 4 : 3, 0xfffe, Math.log2(sectorBytes), 6, 0, 0, 0),
    u32(isVersion4 ? Math.ceil(directory.length / sectorBytes) : 0, fatSectors.length, directoryStart, 0, 4096),
    u32(miniFatStart, miniFat.length / sectorBytes, difatStart, difatCount),
    table(fatSectors.slice(0, HEADER_FAT_SECTORS), HEADER_FAT_SECTORS * 4),
  );
  return join(header, Buffer.alloc(sectorBytes - 512), sectors.parts, tables);
}

class Sectors {
  parts = [];
  links = [];

  constructor(bytes) {
    this.bytes = bytes;
  }

  add(data) {
    const start = this.links.length;
    const count = Math.ceil(data.length / this.bytes);
    for (let done = 1; done <= count; done++) this.links.push(done === count ? END : start + done);
    this.parts.push(data, Buffer.alloc(count * this.bytes - data.length));
    return count === 0 ? END : start;
  }
}

function buildFat({ links, bytes }) {
  const perSector = bytes / 4;
  const difatFor = (count) => Math.ceil(Math.max(0, count - HEADER_FAT_SECTORS) / (perSector - 1));
  let count = 1;
  while (count * perSector < links.length + count + difatFor(count)) count++;
  const fatSectors = Array.from({ length: count }, (_, index) => links.length + index);
  const difatCount = difatFor(count);
  const difatStart = difatCount > 0 ? links.length + count : END;
  const difat = Array.from({ length: difatCount }, (_, index) => [
    table(fatSectors.slice(HEADER_FAT_SECTORS + index * (perSector - 1)).slice(0, perSector - 1), bytes - 4),
    u32(index + 1 < difatCount ? difatStart + index + 1 : END),
  ]);
  const fat = table([...links, ...fatSectors.map(() => FAT_SECTOR), ...difat.map(() => DIFAT_SECTOR)], bytes);
  return { fatSectors, difatStart, difatCount, tables: [fat, difat] };
}

function table(links, unit) {
  const bytes = Buffer.alloc(Math.ceil((links.length * 4) / unit) * unit, 0xff);
  for (const [index, link] of links.entries()) bytes.writeUInt32LE(link, index * 4);
  return bytes;
}

function buildRecord({ name, type, right, child, clsid, start, size }) {
  const record = Buffer.alloc(128);
  const length = record.write(name, 0, 62, "utf16le");
  join(u16(length + 2, 0x100 | type), u32(NONE, right, child)).copy(record, 64);
  const groups = clsid?.split("-").map((group) => Buffer.from(group, "hex")) ?? [];
  join(groups.map((group, index) => (index < 3 ? group.reverse() : group))).copy(record, 80);
  u32(start, size).copy(record, 116);
  return record;
}
