import type { Metadata, RandomAccess } from "@quern/core";
import { asBuffer, ByteReader, corrupt } from "@quern/toolkit/bytes";
import { setMissing } from "../facts.js";
import { bigEndian, latin1 } from "../fields.js";
import { decodeTag } from "../tag-text.js";
import { describePicture, describeSound } from "./describe.js";
import { FREE_NAME_KEYS } from "./keys.js";

const TAG_HEADER_BYTES = 11;
const SCRIPT_TAG = 18;
const SCRIPT_NAME = "\x02\0\x0aonMetaData";
/** Types of AMF 0. */
const [NUMBER, BOOLEAN, STRING, OBJECT, NAMED_ARRAY] = [0, 1, 2, 3, 8];
const TEXT_KEYS = [
  ...FREE_NAME_KEYS,
  ...Object.entries({ title: "dc:title", artist: "xmpDM:artist", genre: "xmpDM:genre", encoder: "xmp:CreatorTool" }),
  ["artist", "dc:creator"],
] as const;

/** Flash video: the `onMetaData` tag that opens the file. */
export function describeFlv(access: RandomAccess, metadata: Metadata): Uint8Array[] {
  const start = bigEndian(access.read(5, 4), 0, 4) + 4;
  const header = access.read(start, TAG_HEADER_BYTES);
  if (header.length < TAG_HEADER_BYTES) throw corrupt("it is cut short");
  if (header[0] !== SCRIPT_TAG) return [];
  const values = plainValues(access.read(start + TAG_HEADER_BYTES, Math.min(bigEndian(header, 1, 3), 65_536)));
  const number = (name: string): number | undefined => Number(values.get(name)) || undefined;
  describePicture(number("width"), number("height"), metadata);
  const numberOfChannels = values.has("stereo") ? 1 + Number(values.get("stereo")) : undefined;
  describeSound({ duration: number("duration"), sampleRate: number("audiosamplerate"), numberOfChannels }, metadata);
  for (const [name, key] of TEXT_KEYS) setMissing(metadata, key, values.get(name));
  return [];
}

/** The numbers and texts up to the first nested value. Writers put their tables of key frames last. */
function plainValues(script: Uint8Array): Map<string, string | number> {
  const values = new Map<string, string | number>();
  const reader = new ByteReader(script, "its list of properties", SCRIPT_NAME.length);
  const text = (): string => decodeTag(reader.take(bigEndian(reader.take(2), 0, 2)));
  if (latin1(script.subarray(0, SCRIPT_NAME.length)) !== SCRIPT_NAME) return values;
  const kind = reader.u8();
  if (kind === NAMED_ARRAY) reader.skip(4);
  while ((kind === NAMED_ARRAY || kind === OBJECT) && reader.remaining > 3) {
    const [name, type] = [text().toLowerCase(), reader.u8()];
    if (type > STRING) break;
    values.set(
      name,
      type === NUMBER ? asBuffer(reader.take(8)).readDoubleBE() : type === BOOLEAN ? reader.u8() : text(),
    );
  }
  return values;
}
