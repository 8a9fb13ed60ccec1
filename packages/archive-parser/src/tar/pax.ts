import { asBuffer } from "@quern/toolkit/bytes";

const SPARSE_MAP = "GNU.sparse.map";
const SPARSE_PARTS = ["GNU.sparse.offset", "GNU.sparse.numbytes"];

/** What the headers before an entry say about it. Values are bytes, as Latin-1, since a path need not be UTF-8. */
export type Extensions = Map<string, string>;

/** Adds the records of a pax extended header, each of the form "length key=value\n". */
export function addPaxRecords(data: Uint8Array, extensions: Extensions): void {
  const text = asBuffer(data).toString("latin1");
  const start = /(\d+) ([^=\n]+)=/y;
  const sparseParts: string[] = [];
  for (let match = start.exec(text); match; match = start.exec(text)) {
    const [, length, key = ""] = match;
    const end = match.index + Number(length);
    if (end <= start.lastIndex) break;
    const value = text.slice(start.lastIndex, end - 1);
    // The first form of GNU's sparse map repeats two keys.
    if (SPARSE_PARTS.includes(key)) sparseParts.push(value);
    else extensions.set(key, value);
    start.lastIndex = Math.min(end, text.length);
  }
  if (sparseParts.length > 0) extensions.set(SPARSE_MAP, sparseParts.join(","));
}
