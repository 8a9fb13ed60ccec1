import { asBuffer } from "@quern/toolkit/bytes";
import type { Chunks } from "./sheet-part.js";

const NAME = "sheetData";
/** Enough of one chunk to find a tag that ends in the next. */
const OVERLAP_BYTES = 128;
const OPENING = /<([\w.-]+:)?sheetData\s*>/;

/**
 * A worksheet's XML with its `sheetData` left empty. Searching for the closing tag costs a small part of what
 * reading the cells does. A part in which the tags cannot be found, such as one in UTF-16, passes whole.
 */
export async function* withoutCells(chunks: Chunks): AsyncGenerator<Uint8Array> {
  let closing: string | undefined;
  let isPast = false;
  let carried: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (isPast) {
      yield chunk;
      continue;
    }
    let bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : asBuffer(chunk);
    if (!closing) {
      const opening = findOpening(bytes);
      yield bytes.subarray(carried.length, opening?.end);
      closing = opening?.closing;
      bytes = bytes.subarray(opening?.end);
    }
    const at = closing ? bytes.lastIndexOf(closing) : -1;
    isPast = at >= 0;
    if (isPast) yield bytes.subarray(at);
    carried = bytes.subarray(-OVERLAP_BYTES);
  }
}

function findOpening(bytes: Buffer): { end: number; closing: string } | undefined {
  const at = bytes.indexOf(NAME);
  const start = Math.max(at - OVERLAP_BYTES / 2, 0);
  const match = at < 0 ? null : OPENING.exec(bytes.toString("latin1", start, start + OVERLAP_BYTES));
  return match ? { end: start + match.index + match[0].length, closing: `</${match[1] ?? ""}${NAME}` } : undefined;
}
