import { crc32, inflateRawSync } from "node:zlib";
import { accessBytes } from "@quern/facade";
import { asBuffer } from "@quern/toolkit/bytes";
import { ZipArchive } from "@quern/toolkit/zip";
import { kindOfName, numbers, orNone, type Part } from "./part.js";

/** Parts of office files that hold no text. */
const DULL = /thumbnail|theme|\.(png|jpe?g|gif|bin|ttf|otf|css)$|settings|fontTable|Configurations/i;

interface StoredEntry {
  readonly name: Buffer;
  readonly bytes: Buffer;
  /** From the version needed to the length of the extra field, which both headers have. */
  readonly fields: Buffer;
}

/** The archive is written again without compression, which is faster for both sides. */
export function unpackZip(sound: Buffer): Part[] {
  if (sound.toString("latin1", 0, 4) !== "PK\x03\x04") return [];
  const entries = orNone(() => {
    const zip = ZipArchive.open(accessBytes(sound));
    if (!zip.entries.every(({ isPlain }) => isPlain)) return [];
    return zip.entries.map((entry) => {
      const raw = asBuffer(zip.raw(entry).read(0, entry.compressedSize));
      return stored(Buffer.from(entry.name), entry.method && raw.length > 0 ? inflateRawSync(raw) : raw);
    });
  });
  return entries.flatMap(({ name, bytes }, index) => {
    if (bytes.length === 0) return [];
    const kind = DULL.test(`${name}`) ? "dull.bin" : kindOfName(`${name}`);
    const replace = (changed: Buffer): Buffer => writeZip(entries.with(index, stored(name, changed)));
    // The main parts have most of a parser's code behind them.
    const isMain = /(document|content|sheet\d+|slide\d+)\.(xml|bin)$/.test(`${name}`);
    return (isMain ? ["", "a", "b", "c"] : [""]).map((copy) => ({ kind: copy + kind, bytes, replace }));
  });
}

function stored(name: Buffer, bytes: Buffer): StoredEntry {
  const { length } = bytes;
  const fields = numbers(
    [2, 20],
    [2, 0x800],
    [2, 0],
    [4, 0x50220000],
    [4, length && crc32(bytes)],
    [4, length],
    [4, length],
    [4, name.length],
  );
  return { name, bytes, fields };
}

function writeZip(entries: readonly StoredEntry[]): Buffer {
  const locals: Buffer[] = [];
  const centrals: Buffer[] = [];
  let offset = 0;
  for (const { name, bytes, fields } of entries) {
    locals.push(numbers([4, 0x04034b50]), fields, name, bytes);
    centrals.push(numbers([4, 0x02014b50], [2, 20]), fields, numbers([6, 0], [4, 0], [4, offset]), name);
    offset += 4 + fields.length + name.length + bytes.length;
  }
  const directory = Buffer.concat(centrals);
  const count = [2, entries.length] as const;
  const end = numbers([4, 0x06054b50], [4, 0], count, count, [4, directory.length], [4, offset], [2, 0]);
  return Buffer.concat([...locals, directory, end]);
}
