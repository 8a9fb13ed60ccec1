import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const LOCALES = "/usr/share/locale";
const LITTLE_ENDIAN_MAGIC = 0x950412de;

/** The translated messages of the programs on this system, from gettext's catalogues in UTF-8. */
export function messagesIn(locale: string): string[] {
  const folder = join(LOCALES, locale, "LC_MESSAGES");
  const files = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".mo")) : [];
  return files.sort().flatMap((name) => {
    const catalogue = readFileSync(join(folder, name));
    if (catalogue.readUInt32LE(0) !== LITTLE_ENDIAN_MAGIC) return [];
    const table = catalogue.readUInt32LE(16);
    return Array.from({ length: catalogue.readUInt32LE(8) }, (_, index) => {
      const start = catalogue.readUInt32LE(table + 8 * index + 4);
      return catalogue.toString("utf8", start, start + catalogue.readUInt32LE(table + 8 * index));
    }).slice(1);
  });
}
