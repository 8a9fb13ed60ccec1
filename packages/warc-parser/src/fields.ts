import { isUtf8 } from "node:buffer";
import type { StreamReader } from "@quern/compression/stream-reader";
import { asBuffer, corrupt } from "@quern/toolkit/bytes";

const LINE_FEED = 0x0a;
const MAX_LINE_BYTES = 2 ** 16;
const MAX_HEADER_BYTES = 2 ** 20;

/** The named fields of a WARC record or an HTTP message, in their order and spelling. */
export type Fields = readonly (readonly [name: string, value: string])[];

/** The next line without its end, or undefined after the last. A very long one comes in pieces. */
export async function readLine(input: StreamReader): Promise<string | undefined> {
  let end = input.bytes.subarray(0, MAX_LINE_BYTES).indexOf(LINE_FEED);
  while (end < 0 && input.bytes.length < MAX_LINE_BYTES) {
    const searched = input.bytes.length;
    if (!(await input.fill(searched + 1))) break;
    end = input.bytes.subarray(0, MAX_LINE_BYTES).indexOf(LINE_FEED, searched);
  }
  if (input.bytes.length === 0) return undefined;
  const line = asBuffer(input.consume(end < 0 ? MAX_LINE_BYTES : end + 1));
  return line.toString(isUtf8(line) ? "utf8" : "latin1").trimEnd();
}

/** Up to the empty line that ends them. A line that starts with white space continues the field before it. */
export async function readFields(input: StreamReader): Promise<Fields> {
  const fields: [string, string][] = [];
  const limit = input.position + MAX_HEADER_BYTES;
  for (let line = await readLine(input); line; line = await readLine(input)) {
    if (input.position > limit) throw corrupt("a header has no end");
    const [colon, last] = [line.indexOf(":"), fields.at(-1)];
    if (last && /^[ \t]/.test(line)) last[1] += ` ${line.trim()}`;
    else if (colon > 0) fields.push([line.slice(0, colon).trim(), line.slice(colon + 1).trim()]);
  }
  return fields;
}

/** `name` is in lower case. */
export function valuesOf(fields: Fields, name: string): string[] {
  return fields.filter(([each]) => each.toLowerCase() === name).map(([, value]) => value);
}
