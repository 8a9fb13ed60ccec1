import { attempt, Keys, type Metadata, type Parser, QuernError, type RandomAccess } from "@quern/core";
import { asBuffer, ByteReader, u16At, u32At } from "@quern/toolkit/bytes";
import { decode } from "@quern/toolkit/charset";

/** In the file header, by the Open Design Specification for .dwg files. */
const Header = { codePage: 0x13, security: 0x18, summary: 0x20, bytes: 0x24 } as const;
const ENCRYPTED_PROPERTIES = 2;
const RELEASE_2004 = "AC1018";
const RELEASE_2007 = "AC1021";
const MAX_PROPERTY_BYTES = 2 ** 16;
const SEARCH_BYTES = 2 ** 20;
const JULIAN_DAY_OF_1970 = 2_440_588;
const DAY_MS = 86_400_000;

/** Windows and DOS code pages by AutoCAD's numbers for them. */
const CODE_PAGES: Readonly<Record<number, number>> = {
  ...{ 11: 437, 12: 850, 13: 852, 14: 855, 15: 857, 16: 860, 17: 861, 18: 863, 19: 864, 20: 865, 21: 869, 22: 932 },
  ...{ 24: 950, 25: 949, 27: 866, 28: 1250, 29: 1251, 30: 1252, 31: 936, 32: 1253, 33: 1254, 34: 1255, 35: 1256 },
  ...{ 36: 1257, 37: 874, 38: 932, 39: 936, 40: 949, 41: 950, 44: 1258 },
};

/** In the order of the summary section, each with its group code in the record that older drawings have instead. */
const PROPERTIES: readonly (readonly [key: string, groupCode?: number])[] = [
  [Keys.title.name, 2],
  [Keys.description.name, 3],
  [Keys.creator.name, 4],
  [Keys.subject.name, 7],
  ["w:Comments", 6],
  [Keys.lastAuthor.name, 8],
  ["cp:revision", 9],
  ["dc:relation"],
];
const RECORD_MARK = "DWGPROPS COOKIE";

export const parseDwg: Parser["parse"] = async (input, _handler, metadata, context) => {
  const file = await input.randomAccess();
  const header = asBuffer(new ByteReader(file.read(0, Header.bytes), "the drawing").take(Header.bytes));
  const version = header.toString("latin1", 0, 6);
  const charset = version >= RELEASE_2007 ? "utf-16le" : (CODE_PAGES[u16At(header, Header.codePage)] ?? 1252);
  const hasSummary = /^AC10/.test(version) && version >= RELEASE_2004;
  if (hasSummary && u32At(header, Header.security) & ENCRYPTED_PROPERTIES) {
    throw new QuernError(
      "ENCRYPTED",
      "the drawing's properties are encrypted, which Quern cannot undo; save an open copy",
    );
  }
  attempt(context, "the properties", () => {
    const start = hasSummary ? u32At(header, Header.summary) : findRecord(file);
    if (!start) return;
    const reader = new ByteReader(file.read(start, MAX_PROPERTY_BYTES), "the list of properties");
    (hasSummary ? readSummary : readRecord)(reader, charset, metadata);
  });
  if (!context.metadataOnly)
    context.warn("UNSUPPORTED", "only the properties of a DWG drawing are read, and not its text");
};

/** The section AcDb:SummaryInfo, which is not compressed. */
function readSummary(reader: ByteReader, charset: string | number, metadata: Metadata): void {
  const text = () => textOf(reader.take(reader.u16() * (charset === "utf-16le" ? 2 : 1)), charset);
  for (const [key] of PROPERTIES) metadata.set(key, text());
  // The time spent editing.
  reader.skip(8);
  for (const key of [Keys.created, Keys.modified]) {
    const [day, milliseconds] = [reader.u32(), reader.u32()];
    const date = new Date((day - JULIAN_DAY_OF_1970) * DAY_MS + milliseconds);
    if (day > JULIAN_DAY_OF_1970 && date.getUTCFullYear() < 10_000) metadata.set(key, date.toISOString().slice(0, 19));
  }
  for (let left = reader.u16(); left > 0; left--) addCustom(text(), text(), metadata);
}

/** Where the properties start in a drawing of AutoCAD 2000 or before. */
function findRecord(file: RandomAccess): number | undefined {
  for (let start = 0; start < file.size; start += SEARCH_BYTES) {
    const found = asBuffer(file.read(start, SEARCH_BYTES + RECORD_MARK.length)).indexOf(RECORD_MARK);
    if (found >= 0) return start + found + RECORD_MARK.length;
  }
  return undefined;
}

/** An XRECORD's strings: a group code, a length, a code page and the bytes. Numbers follow them. */
function readRecord(reader: ByteReader, charset: string | number, metadata: Metadata): void {
  const isCustom = (code: number) => code >= 300 && code <= 309;
  for (let code = reader.u16(); (code >= 1 && code <= 9) || isCustom(code); code = reader.u16()) {
    const length = reader.u16();
    const codePage = CODE_PAGES[reader.u8()];
    const text = textOf(reader.take(length), codePage ?? charset) ?? "";
    const [key] = PROPERTIES.find(([, groupCode]) => groupCode === code) ?? [];
    const [name, ...value] = text.split("=");
    if (key) metadata.set(key, text || undefined);
    else if (isCustom(code)) addCustom(name, value.join("="), metadata);
  }
}

function addCustom(name: string | undefined, value: string | undefined, metadata: Metadata): void {
  if (name && value) metadata.add(`dwg-custom:${name}`, value);
}

/** A character that the code page lacks is written as \U+XXXX. */
function textOf(bytes: Uint8Array, charset: string | number): string | undefined {
  const text = decode(bytes, charset).split("\0", 1)[0];
  return (
    text?.replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))) || undefined
  );
}
