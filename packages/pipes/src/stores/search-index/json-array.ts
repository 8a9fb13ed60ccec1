import type { Bytes } from "../../contracts.js";
import { unfitOutput } from "../../io-error.js";

/** The default of the engines' `http.max_content_length`. */
const LARGEST_ELEMENT_BYTES = 100 * 2 ** 20;
const [QUOTE, BACKSLASH, OPEN, CLOSE] = Buffer.from('"\\{}');

/** The JSON of each object in an array, without holding the array. They come as many at a time as a chunk completes. */
export async function* objectsIn(array: Bytes): AsyncGenerator<Buffer[]> {
  const scan = { depth: 0, isInString: false, isEscaped: false };
  let begun: Uint8Array[] = [];
  let begunBytes = 0;
  for await (const chunk of array.chunks()) {
    const found: Buffer[] = [];
    for (let start = 0; start < chunk.length; ) {
      if (scan.depth === 0) start = chunk.indexOf(OPEN as number, start);
      if (start < 0) break;
      const end = endOfObject(chunk, start, scan);
      begun.push(chunk.subarray(start, end));
      begunBytes += end - start;
      if (begunBytes > LARGEST_ELEMENT_BYTES)
        throw unfitOutput("a record is larger than an index takes; write --chunks", "EFBIG");
      if (scan.depth === 0) {
        found.push(Buffer.concat(begun));
        [begun, begunBytes] = [[], 0];
      }
      start = end;
    }
    yield found;
  }
}

/** Just after the brace that closes the outermost object, or the end of the chunk. */
function endOfObject(
  chunk: Uint8Array,
  start: number,
  scan: { depth: number; isInString: boolean; isEscaped: boolean },
): number {
  for (let at = start; at < chunk.length; at++) {
    const byte = chunk[at];
    if (scan.isEscaped) scan.isEscaped = false;
    else if (byte === QUOTE) scan.isInString = !scan.isInString;
    else if (scan.isInString) scan.isEscaped = byte === BACKSLASH;
    else if (byte === OPEN) scan.depth++;
    else if (byte === CLOSE && --scan.depth === 0) return at + 1;
  }
  return chunk.length;
}
