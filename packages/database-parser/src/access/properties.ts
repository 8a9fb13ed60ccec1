import { asBuffer, ByteReader } from "@quern/toolkit/bytes";
import type { JetFile } from "./jet-file.js";
import { cellOf, Type } from "./values.js";

const NAME_LIST = 0x80;

/** The values of an object's properties by their names. */
export type Properties = ReadonlyMap<string, string>;

/**
 * The field LvProp of the catalogue: a signature, a block of names, and blocks of values. They are given by the name of
 * the column that they describe; the object's own are under the empty name.
 */
export function readProperties(bytes: Buffer, file: JetFile): ReadonlyMap<string, Properties> {
  const reader = new ByteReader(bytes, "a list of properties", 4);
  const sized = (from: ByteReader): Buffer => asBuffer(from.take(from.u16()));
  const names: string[] = [];
  const owners = new Map<string, Properties>();
  while (reader.remaining > 0) {
    const block = new ByteReader(reader.take(reader.u32() - 4), reader.what);
    if (block.u16() === NAME_LIST) {
      while (block.remaining > 0) names.push(file.text(sized(block)));
      continue;
    }
    if (block.remaining === 0) continue;
    const owner = new ByteReader(block.take(block.u32() - 4), reader.what);
    const values = new Map<string, string>();
    owners.set(owner.remaining > 2 ? file.text(sized(owner)) : "", values);
    while (block.remaining > 0) {
      const entry = new ByteReader(block.take(block.u16() - 2), reader.what, 1);
      const [type, name = "", data] = [entry.u8(), names[entry.u16()], sized(entry)];
      const value = propertyText(type, data, file);
      if (value) values.set(name, value);
    }
  }
  return owners;
}

/** Long values stand whole in the list. Those of other types than these describe only appearance. */
function propertyText(type: number, data: Buffer, file: JetFile): string | undefined {
  if (type === Type.text || type === Type.memo) return file.text(data);
  if (type === Type.boolean) return String(data.some(Boolean));
  const isKnown = type === Type.byte || type === Type.long || type === Type.double || type === Type.date;
  const cell = isKnown ? cellOf(data, type, 0, file) : undefined;
  return typeof cell === "string" ? cell : undefined;
}
