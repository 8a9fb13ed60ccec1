import { Keys, type Parser } from "@quern/core";
import { decode } from "@quern/toolkit/charset";
import { openTables } from "./font-tables.js";

/** The keys of each name ID in the `name` table. */
const NAMES: Readonly<Record<number, readonly string[]>> = {
  0: ["Copyright", Keys.rights.name],
  1: ["FontFamilyName"],
  2: ["FontSubFamilyName"],
  4: ["FontName", Keys.title.name],
  5: ["FontVersion"],
  6: ["PSName"],
  7: ["Trademark"],
  8: [Keys.publisher.name],
  9: [Keys.creator.name],
  10: [Keys.description.name],
  13: ["License"],
};
const Platform = { unicode: 0, macintosh: 1, windows: 3 } as const;
const US_ENGLISH = 0x409;
const RECORD_BYTES = 12;
const HEAD_BYTES = 36;
const SECONDS_FROM_1904_TO_1970 = 2_082_844_800;

/** The names and dates of a TrueType, OpenType or WOFF font. A font has no text. */
export const parseOpenType: Parser["parse"] = async (input, _handler, metadata, context) => {
  const tables = openTables(await input.randomAccess(), context);
  const names = tables("name");
  for (const [id, text] of names ? readNames(names) : []) for (const key of NAMES[id] ?? []) metadata.set(key, text);
  const head = tables("head");
  if (!head || head.length < HEAD_BYTES) return;
  metadata.set(Keys.created, dateAt(head, 20)).set(Keys.modified, dateAt(head, 28));
};

/** Each name once: in American English for Windows if the font has that. */
function readNames(table: Buffer): Map<number, string> {
  const best = new Map<number, { rank: number; bytes: Buffer; charset: string }>();
  if (table.length < 6) return new Map();
  const end = Math.min(table.length, 6 + table.readUInt16BE(2) * RECORD_BYTES);
  for (let at = 6; at + RECORD_BYTES <= end; at += RECORD_BYTES) {
    const field = (index: number) => table.readUInt16BE(at + 2 * index);
    const [id, rank] = [field(3), rankOf(field(0), field(1), field(2))];
    if (!NAMES[id] || field(4) === 0 || rank <= (best.get(id)?.rank ?? 0)) continue;
    const start = table.readUInt16BE(4) + field(5);
    const charset = field(0) === Platform.macintosh ? "macintosh" : "utf-16be";
    best.set(id, { rank, bytes: table.subarray(start, start + field(4)), charset });
  }
  return new Map([...best].map(([id, { bytes, charset }]) => [id, decode(bytes, charset)]));
}

/** Zero for a name in an encoding that is neither Unicode nor Mac Roman. */
function rankOf(platform: number, encoding: number, language: number): number {
  if (platform === Platform.macintosh) return encoding === 0 ? 2 : 0;
  if (platform === Platform.unicode) return 3;
  if (platform !== Platform.windows || ![0, 1, 10].includes(encoding)) return 0;
  return language === US_ENGLISH ? 4 : 1;
}

/** Tools that set no date leave zero, or count from 1970 by mistake. */
function dateAt(head: Buffer, at: number): Date | undefined {
  const seconds = Number(head.readBigInt64BE(at)) - SECONDS_FROM_1904_TO_1970;
  return seconds > 0 && seconds < 2 ** 32 ? new Date(1000 * seconds) : undefined;
}
