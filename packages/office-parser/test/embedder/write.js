import { accessBytes } from "@quern/core";
import { ZipArchive } from "@quern/toolkit/zip";
import { parser } from "../spreadsheets/read.js";

export async function write(bytes, changes, options) {
  const chunks = [];
  const output = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
  const result = await parser.writeMetadata(bytes, changes, output, options);
  return { ...result, bytes: Buffer.concat(chunks) };
}

export async function propertiesOf(bytes) {
  const {
    "Content-Length": _size,
    "odf:version": _ofMetaXml,
    ...properties
  } = (await parser.readMetadata(bytes)).toJSON();
  return properties;
}

/** Each entry's packed bytes, or with `unpacked` its content, by name. */
export function entriesOf(bytes, unpacked = false) {
  const zip = ZipArchive.open(accessBytes(bytes));
  const fail = (_code, message) => {
    throw new Error(message);
  };
  if (zip.damage) fail("", zip.damage);
  const contentOf = (entry) =>
    unpacked ? zip.read(entry, { countExpanded() {}, warn: fail }) : zip.raw(entry).read(0, entry.compressedSize);
  return Object.fromEntries(zip.entries.map((entry) => [entry.name, Buffer.from(contentOf(entry))]));
}
