import type { StreamReader } from "@quern/compression/stream-reader";
import { counted, nextBytes, untilDamage } from "@quern/compression/unpacking";
import type { ParseContext } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import type { EntryWriter } from "../entry-writer.js";
import { dateOfUnixTime } from "../file-mode.js";
import { beforeNul, decodeName } from "../names.js";
import { sequentialParser } from "../sequential.js";
import { BLOCK_BYTES, dialectOf, isTarHeader, numberAt } from "./header.js";
import { addPaxRecords, type Extensions } from "./pax.js";
import { fillHoles, paxSparse, readOldSparse } from "./sparse.js";

/** Type flags. */
const LINKS = "12";
const WITHOUT_DATA = "3456";
const NOT_FILES = "3456DVNg";
const PAX = "xX";
const OLD_SPARSE = "S";
const GNU_LONG: Readonly<Record<string, string>> = { L: "path", K: "linkpath" };
const APPLE_DOUBLE = "\0\x05\x16\x07";
const LARGEST_EXTENSION = 16 * 2 ** 20;

/** POSIX ustar and pax, GNU and V7 tar. */
export const parseTar = sequentialParser("the tar archive", async (input, out, context) => {
  const extensions: Extensions = new Map();
  for (let header = await nextHeader(input, context); header; header = await nextHeader(input, context)) {
    const type = String.fromCharCode(header[156] as number);
    const longField = GNU_LONG[type];
    if (!longField && !PAX.includes(type)) {
      await readEntry(header, extensions, input, out, context);
      extensions.clear();
      continue;
    }
    const size = numberAt(header, 124, 12);
    if (!(size >= 0 && size <= LARGEST_EXTENSION)) throw input.damaged("an extended header has an impossible size");
    const data = (await input.take(padded(size))).subarray(0, size);
    if (longField) extensions.set(longField, field(data, 0, size));
    else addPaxRecords(data, extensions);
  }
});

/** Goes on past the end marker if another archive follows it, and past damage if a header can be found again. */
async function nextHeader(input: StreamReader, context: ParseContext): Promise<Uint8Array | undefined> {
  const start = input.position;
  let isAfterEnd = false;
  let isLost = false;
  while (await input.fill(BLOCK_BYTES)) {
    const block = input.consume(BLOCK_BYTES);
    if (isTarHeader(block)) {
      const skipped = input.position - BLOCK_BYTES - start;
      if (isLost) context.warn("CORRUPT", `a header is damaged, so ${skipped} bytes from offset ${start} were skipped`);
      return Uint8Array.from(block);
    }
    if (block.every((byte) => byte === 0)) isAfterEnd = !isLost;
    else if (isAfterEnd) return undefined;
    else isLost = true;
  }
  if (isLost) throw input.damaged(`there is no header at or after offset ${start}`);
  if (!isAfterEnd && input.bytes.some((byte) => byte !== 0)) throw input.cutShort();
  return undefined;
}

async function readEntry(
  header: Uint8Array,
  extensions: Extensions,
  input: StreamReader,
  out: EntryWriter,
  context: ParseContext,
): Promise<void> {
  const decode = (text: string): Promise<string> => decodeName(Buffer.from(text, "latin1"), context);
  const type = String.fromCharCode(header[156] as number);
  const name = await decode(extensions.get("GNU.sparse.name") || extensions.get("path") || pathOf(header));
  const hasData = !LINKS.includes(type) && !WITHOUT_DATA.includes(type);
  const size = Number(extensions.get("size") || (hasData ? numberAt(header, 124, 12) : 0));
  if (!Number.isSafeInteger(size) || size < 0) throw input.damaged(`${name} has an impossible size`);
  const sparse = type === OLD_SPARSE ? await readOldSparse(header, input) : paxSparse(extensions);
  const start = input.position;
  // On macOS, tar packs a file's attributes as a twin beside it.
  const isTwin = /(^|\/)\._[^/]*$/.test(name) && size > 0 && (await input.startsWith(APPLE_DOUBLE));

  if (LINKS.includes(type)) await out.link(name, await decode(extensions.get("linkpath") || field(header, 157, 100)));
  else if (!NOT_FILES.includes(type) && !(name.endsWith("/") && size === 0) && !isTwin) {
    await out.file({
      name,
      modified: dateOfUnixTime(Math.floor(Number(extensions.get("mtime") || numberAt(header, 136, 12)))),
      source: () =>
        sparse
          ? untilDamage(counted(fillHoles(sparse, input, start + size), context), context, name)
          : nextBytes(input, size),
    });
  }
  if (!(await input.skipTo(start + size))) throw input.damaged(`it is cut short inside ${name}`);
  await input.skipTo(start + padded(size));
}

function pathOf(header: Uint8Array): string {
  const prefix = header[345] !== 0 && dialectOf(header) === "posix" ? `${field(header, 345, 155)}/` : "";
  return prefix + field(header, 0, 100);
}

function field(bytes: Uint8Array, at: number, length: number): string {
  return asBuffer(beforeNul(bytes.subarray(at, at + length))).toString("latin1");
}

function padded(size: number): number {
  return Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES;
}
