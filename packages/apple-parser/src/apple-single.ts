import { isUtf8 } from "node:buffer";
import { accessRange, Keys, Metadata, type Parser, type RandomAccess } from "@quern/core";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";

const HEADER_BYTES = 26;
const DESCRIPTOR_BYTES = 12;
const MAX_TEXT_BYTES = 1024;
const Entry = { dataFork: 1, realName: 3, comment: 4, dates: 8 } as const;
const YEAR_2000_MS = 946_684_800_000;
const UNKNOWN_DATE = -(2 ** 31);

/** RFC 1740, appendix A. The data fork is the file that people mean, and becomes the one embedded document. */
export const parseAppleSingle: Parser["parse"] = async (input, handler, metadata, context) => {
  const file = await input.randomAccess();
  const header = asBuffer(file.read(0, HEADER_BYTES));
  if (header.length < HEADER_BYTES) throw corrupt("the AppleSingle header is cut short");
  const descriptors = asBuffer(file.read(HEADER_BYTES, header.readUInt16BE(HEADER_BYTES - 2) * DESCRIPTOR_BYTES));
  const entries = new Map<number, RandomAccess>();
  let isCutShort = false;
  for (let at = 0; at + DESCRIPTOR_BYTES <= descriptors.length; at += DESCRIPTOR_BYTES) {
    const [offset, length] = [descriptors.readUInt32BE(at + 4), descriptors.readUInt32BE(at + 8)];
    isCutShort ||= length > 0 && offset + length > file.size;
    entries.set(descriptors.readUInt32BE(at), accessRange(file, offset, length));
  }
  if (isCutShort) context.warn("CORRUPT", "the AppleSingle file is cut short");

  const name = textOf(entries.get(Entry.realName));
  metadata.set(Keys.description, textOf(entries.get(Entry.comment)));
  const known = new Metadata();
  const dates = asBuffer(entries.get(Entry.dates)?.read(0, 8) ?? new Uint8Array());
  if (dates.length === 8) known.set(Keys.created, dateAt(dates, 0)).set(Keys.modified, dateAt(dates, 4));
  const source = entries.get(Entry.dataFork);
  if (source?.size) await context.embed({ name, source, metadata: known, isWholeContent: true }, handler);
  else context.warn("UNSUPPORTED", "it has no data fork, and a resource fork is not read");
};

function textOf(entry: RandomAccess | undefined): string | undefined {
  const bytes = entry?.read(0, MAX_TEXT_BYTES);
  return (bytes && decode(bytes, isUtf8(bytes) ? "utf-8" : "macintosh").split("\0", 1)[0]) || undefined;
}

function dateAt(dates: Buffer, at: number): Date | undefined {
  const seconds = dates.readInt32BE(at);
  return seconds === UNKNOWN_DATE ? undefined : new Date(YEAR_2000_MS + 1000 * seconds);
}
