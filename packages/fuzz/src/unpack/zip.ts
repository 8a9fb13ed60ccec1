import { inflateRawSync } from "node:zlib";
import { accessBytes } from "@quern/facade";
import { writeZip } from "@quern/file-writers/zip-writer";
import { asBuffer } from "@quern/toolkit/bytes";
import { ZipArchive } from "@quern/toolkit/zip";
import { kindOfName, orNone, type Part } from "./part.js";

/** Parts of office files that hold no text. */
const DULL = /thumbnail|theme|\.(png|jpe?g|gif|bin|ttf|otf|css)$|settings|fontTable|Configurations/i;

/** The archive is written again without compression, which is faster for both sides. */
export function unpackZip(sound: Buffer): Part[] {
  if (sound.toString("latin1", 0, 4) !== "PK\x03\x04") return [];
  const entries = orNone(() => {
    const zip = ZipArchive.open(accessBytes(sound));
    if (!zip.entries.every(({ isPlain }) => isPlain)) return [];
    return zip.entries.map((entry) => {
      const raw = asBuffer(zip.raw(entry).read(0, entry.compressedSize));
      return [entry.name, entry.method && raw.length > 0 ? inflateRawSync(raw) : raw] as const;
    });
  });
  return entries.flatMap(([name, bytes], index) => {
    if (bytes.length === 0) return [];
    const kind = DULL.test(name) ? "dull.bin" : kindOfName(name);
    const replace = (changed: Buffer): Buffer => writeZip(entries.with(index, [name, changed]));
    // The main parts have most of a parser's code behind them.
    const isMain = /(document|content|sheet\d+|slide\d+)\.(xml|bin)$/.test(name);
    return (isMain ? ["", "a", "b", "c"] : [""]).map((copy) => ({ kind: copy + kind, bytes, replace }));
  });
}
