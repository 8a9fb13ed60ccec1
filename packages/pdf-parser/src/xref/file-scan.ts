// Finds the objects of a file whose cross-reference data cannot be used.
import type { Steps } from "../steps.js";
import { latin1 } from "../syntax/characters.js";
import { Dict, type Ref, Stream, type Value } from "../syntax/objects.js";
import type { FileReader } from "./file-reader.js";

const CHUNK_BYTES = 128 * 1024;
/** More than any match of LANDMARK. */
const OVERLAP = 64;
const LANDMARK = /(?<!\d)\d{1,10}[\0\s]{1,8}\d{1,5}[\0\s]{0,8}obj|trailer/g;
/** Enough for the type of any object, and a bound on the cost of one that never ends. */
const LONGEST_LOOK = 64 * 1024;
const TRAILER_KEYS = ["Root", "Info", "Encrypt", "ID"];

export interface FileScan {
  /** The offset of each object's last definition. */
  readonly offsets: Map<number, number>;
  /** The numbers of the object streams, in the order of the file. */
  readonly objectStreams: number[];
  /** The latest entries of all trailers. */
  readonly trailer: Map<string, Value>;
}

export function* scanFile(reader: FileReader): Steps<FileScan> {
  const scan: FileScan = { offsets: new Map(), objectStreams: [], trailer: new Map() };
  let encryption: Ref | undefined;
  let resume = 0;
  for (let base = 0; base < reader.file.size; base = Math.max(base + CHUNK_BYTES, resume)) {
    for (const match of latin1(reader.file.read(base, CHUNK_BYTES + OVERLAP)).matchAll(LANDMARK)) {
      const offset = base + match.index;
      if (offset < resume || match.index >= CHUNK_BYTES) continue;
      resume = offset + match[0].length;
      const object = readLandmark(reader, match[0], offset);
      if (object?.ref) scan.offsets.set(object.ref.number, offset);
      const dict = object?.value;
      if (!(dict instanceof Dict)) continue;
      const type = dict.entries.get("Type");
      if (!dict.ref || type === "XRef") keepTrailer(dict, scan.trailer);
      else if (type === "ObjStm") scan.objectStreams.push(dict.ref.number);
      else if (dict.entries.get("Filter") === "Standard" && dict.has("U")) encryption = dict.ref;
      if (dict instanceof Stream) resume = endOfStream(reader, dict);
    }
    reader.host.check();
    yield;
  }
  if (encryption && !scan.trailer.has("Root")) scan.trailer.set("Encrypt", encryption);
  return scan;
}

function readLandmark(reader: FileReader, text: string, offset: number): { ref?: Ref; value: Value } | undefined {
  try {
    if (text !== "trailer") return reader.objectAt(offset, undefined, LONGEST_LOOK);
    const start = offset + text.length;
    return reader.parseAt(start, (parser) => ({ value: parser.read() }), LONGEST_LOOK);
  } catch (error) {
    reader.host.recover(error);
    return undefined;
  }
}

function keepTrailer(found: Dict, trailer: Map<string, Value>): void {
  for (const key of TRAILER_KEYS) {
    const value = found.entries.get(key);
    if (value) trailer.set(key, value);
  }
}

/** A stream is passed over, since it may hold another PDF whose objects are not this file's. */
function endOfStream(reader: FileReader, { start, entries }: Stream): number {
  const length = entries.get("Length");
  if (Number.isInteger(length) && Number(length) >= 0) {
    const end = start + Number(length);
    if (/^\s*endstream/.test(latin1(reader.file.read(end, OVERLAP)))) return end;
  }
  const holdsPdf = latin1(reader.file.read(start, 5)) === "%PDF-";
  if (holdsPdf) return reader.find(["%%EOF"], start) ?? start;
  return reader.find(["endstream", "endobj"], start) ?? reader.file.size;
}
