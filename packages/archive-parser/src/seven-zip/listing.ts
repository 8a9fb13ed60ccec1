import { asBuffer, dateOfFileTime } from "@quern/toolkit/bytes";
import { damagedHeader, HeaderReader, Id } from "./header-reader.js";
import { type Folder, readStreamsInfo } from "./streams-info.js";

/** The attributes' upper half holds a Unix mode. */
const HAS_UNIX_MODE = 0x8000;

export interface SevenZipFile {
  readonly name: string | undefined;
  readonly modified: Date | undefined;
  readonly mode: number;
  /** Undefined for an empty file. */
  readonly content: Content | undefined;
}

export interface Content {
  readonly folder: Folder;
  readonly offset: number;
  readonly size: number;
  readonly crc: number | undefined;
}

/** The files of an archive, without its folders (7zFormat.txt, "Header" and "FilesInfo"). */
export function readListing(reader: HeaderReader): SevenZipFile[] {
  reader.expect(Id.header);
  if (reader.accept(Id.archiveProperties)) readProperties(reader);
  if (reader.accept(Id.additionalStreams)) readStreamsInfo(reader);
  const contents = (reader.accept(Id.mainStreams) ? readStreamsInfo(reader) : []).flatMap(contentsOf);
  if (!reader.accept(Id.files)) return [];
  const count = reader.number();
  if (count > contents.length + reader.remaining * 8) throw damagedHeader();

  reader.reserve(count);
  const properties = readProperties(reader);
  const lacksContent = properties.get(Id.emptyStream)?.bits(count) ?? [];
  const isEmptyFile = (properties.get(Id.emptyFile)?.bits(lacksContent.filter(Boolean).length) ?? []).values();
  const names = asBuffer(properties.get(Id.name)?.bytes ?? new Uint8Array(0))
    .toString("utf16le", 1)
    .split("\0", count);
  const times = readValues(properties.get(Id.modified), count, (values) => dateOfFileTime(values.u64()));
  const attributes = readValues(properties.get(Id.attributes), count, (values) => values.u32());

  const files: SevenZipFile[] = [];
  for (let index = 0, next = 0; index < count; index++) {
    if (lacksContent[index] && !isEmptyFile.next().value) continue;
    const content = lacksContent[index] ? undefined : contents[next++];
    if (next > contents.length) throw damagedHeader();
    const bits = attributes[index] ?? 0;
    const mode = bits & HAS_UNIX_MODE ? bits >>> 16 : 0;
    files.push({ name: names[index]?.replaceAll("\\", "/"), modified: times[index], mode, content });
  }
  return files;
}

function contentsOf(folder: Folder): Content[] {
  let end = 0;
  return folder.files.map(({ size, crc }) => {
    end += size;
    return { folder, offset: end - size, size, crc };
  });
}

function readProperties(reader: HeaderReader): Map<number, HeaderReader> {
  const properties = new Map<number, HeaderReader>();
  for (let id = reader.number(); id !== Id.end; id = reader.number()) {
    properties.set(id, new HeaderReader(reader.take(reader.number()), reader.context));
  }
  return properties;
}

function readValues<T>(
  reader: HeaderReader | undefined,
  count: number,
  read: (reader: HeaderReader) => T,
): (T | undefined)[] {
  if (!reader) return [];
  const defined = reader.defined(count);
  reader.expect(0);
  return defined.map((has) => (has ? read(reader) : undefined));
}
