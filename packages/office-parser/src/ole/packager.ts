import { baseName } from "@quern/parts/part-names";
import { ByteReader, corrupt, u16At, u32At } from "@quern/toolkit/bytes";
import { decode, guessCharset } from "@quern/toolkit/charset";

const PACKAGER_SIGNATURE = 2;
const EMBEDDED_FILE = 3;

export interface PackagedFile {
  readonly name: string | undefined;
  readonly bytes: Uint8Array;
}

/**
 * The file in the native data of an OLE 1 object. The Object Packager, which wraps any file dropped into a document,
 * puts a label and paths before it and, since Windows 2000, the same in Unicode after it. Undefined for a mere link.
 */
export function readNativeData(native: Uint8Array): PackagedFile | undefined {
  if (u16At(native, 0) !== PACKAGER_SIGNATURE) return { name: undefined, bytes: native };
  const reader = new ByteReader(native, "an embedded file", 2);
  const label = readAnsi(reader);
  const path = readAnsi(reader);
  reader.skip(2);
  if (reader.u16() !== EMBEDDED_FILE) return undefined;
  reader.take(reader.u32());
  const bytes = reader.take(Math.min(reader.u32(), reader.remaining));
  const [, wideLabel, widePath] = [readWide(reader), readWide(reader), readWide(reader)];
  return { name: fileName(wideLabel || label, widePath || path), bytes };
}

/** The label is usually the file's name, but the user may have made it a caption. */
function fileName(label: string, path: string): string | undefined {
  const names = [baseName(label), baseName(path)];
  return names.find((name) => /\.\w{1,8}$/.test(name)) ?? names.find(Boolean);
}

function readAnsi(reader: ByteReader): string {
  const end = reader.bytes.indexOf(0, reader.position);
  if (end < 0) throw corrupt("the name of an embedded file is cut short");
  const bytes = reader.take(end + 1 - reader.position).subarray(0, -1);
  return decode(bytes, guessCharset(bytes));
}

function readWide(reader: ByteReader): string {
  const length = u32At(reader.bytes, reader.position) * 2;
  return length + 4 <= reader.remaining ? decode(reader.take(length + 4).subarray(4), "utf-16le") : "";
}
