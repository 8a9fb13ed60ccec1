import { endRecords, newEntry, setOffset } from "./zip-records.js";

/** A ZIP archive with these files in this order, none of them compressed. */
export function writeZip(files: readonly (readonly [name: string, bytes: Uint8Array])[]): Buffer {
  const entries = files.map(([name, bytes]) => newEntry(name, bytes, "stored"));
  let offset = 0;
  for (const { body, record } of entries) {
    setOffset(record, offset);
    offset += body.length;
  }
  const directory = Buffer.concat(entries.map(({ record }) => record));
  const end = endRecords(entries.length, directory.length, offset, false);
  return Buffer.concat([...entries.map(({ body }) => body), directory, end]);
}
