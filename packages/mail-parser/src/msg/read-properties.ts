import { u16At, u32At } from "@quern/toolkit/bytes";
import type { Ole2Storage } from "@quern/toolkit/ole2";
import { Properties } from "../mapi/properties.js";
import { NAMED, Type } from "../mapi/property-ids.js";
import { ENTRY_BYTES, NAME_STORAGE, PROPERTY_STREAM, VALUE_PREFIX, valueName } from "./msg-layout.js";

const FIRST_NAMED_ID = 0x8000;
const NAME_ENTRY_STREAM = valueName(3, Type.binary);
const NAME_ENTRY_BYTES = 8;

/** The identifiers that this file gives to named properties, with their keys ([MS-OXMSG] 2.2.3.1.2). */
export function readNames(root: Ole2Storage): ReadonlyMap<number, number> {
  const entries = root.storage(NAME_STORAGE)?.stream(NAME_ENTRY_STREAM)?.bytes() ?? new Uint8Array(0);
  const keys = new Map<number, number>();
  for (let at = 0; at + NAME_ENTRY_BYTES <= entries.length; at += NAME_ENTRY_BYTES) {
    const isNamedByString = u16At(entries, at + 4) & 1;
    if (!isNamedByString) keys.set(FIRST_NAMED_ID + u16At(entries, at + 6), NAMED + u32At(entries, at));
  }
  return keys;
}

/** Fixed-length values are in the property stream; each other one is a stream of its own, read when it is needed. */
export function readProperties(
  storage: Ole2Storage,
  headerBytes: number,
  names: ReadonlyMap<number, number>,
  message?: Properties,
): Properties {
  const properties = new Properties(message);
  const table = storage.stream(PROPERTY_STREAM)?.bytes() ?? new Uint8Array(0);
  for (let at = headerBytes; at + ENTRY_BYTES <= table.length; at += ENTRY_BYTES) {
    const [type, id] = [u16At(table, at), u16At(table, at + 2)];
    if (type === Type.integer32 || type === Type.time)
      properties.set(names.get(id) ?? id, type, () => table.subarray(at + 8, at + 16));
  }
  for (const child of storage.children) {
    if (child.kind !== "stream" || !child.name.startsWith(VALUE_PREFIX)) continue;
    const tag = Number(`0x${child.name.slice(VALUE_PREFIX.length)}`);
    const [id, type] = [tag >>> 16, tag & 0xffff];
    const key = names.get(id) ?? id;
    if (tag > 0 && properties.typeOf(key) !== Type.string) properties.set(key, type, () => child.bytes());
  }
  return properties;
}
