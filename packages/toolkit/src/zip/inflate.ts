import { constants, crc32, createInflateRaw, inflateRawSync } from "node:zlib";
import { QuernError } from "@quern/core";
import { corrupt } from "../bytes.js";
import type { ExpansionContext } from "../expansion.js";
import { STORED, type ZipEntry } from "./entry.js";

/** Deflate cannot expand further, so a larger stated size is false. */
const GREATEST_RATIO = 1032;
const LARGEST_BUFFER = 2 ** 31 - 2;
const STREAM_CHUNK_BYTES = 256 * 1024;
/** Makes zlib give what it has when the data breaks off. */
const finishFlush = constants.Z_SYNC_FLUSH;

function likelySize({ size, method }: ZipEntry, packedBytes: number): number {
  return Math.min(size, packedBytes * (method === STORED ? 1 : GREATEST_RATIO));
}

/** Inflates into one buffer. The stated size is counted first, and is not trusted. */
export function inflateWhole(packed: Uint8Array, entry: ZipEntry, context: ExpansionContext): Uint8Array {
  let counted = 0;
  for (let room = likelySize(entry, packed.length); ; room = room * 4 + constants.Z_MIN_CHUNK) {
    context.countExpanded(room - counted);
    counted = room;
    if (room > LARGEST_BUFFER) throw new QuernError("LIMIT", `${entry.name} is too large to hold in memory`);
    try {
      const chunkSize = Math.max(room + 1, constants.Z_MIN_CHUNK);
      return inflateRawSync(packed, { chunkSize, maxOutputLength: room + 1, finishFlush });
    } catch (error) {
      if (!(error instanceof RangeError)) throw damaged(entry.name, error);
    }
  }
}

/** At least the first `length` bytes, if there are as many; fewer if the data is damaged. */
export function inflateStart(read: (length: number) => Uint8Array, length: number): Uint8Array {
  let start: Uint8Array = new Uint8Array(0);
  for (let wanted = 512 + (length >> 3); start.length < length; wanted *= 2) {
    const packed = read(wanted);
    try {
      start = inflateRawSync(packed, { finishFlush });
    } catch {
      break;
    }
    if (packed.length < wanted || wanted > 2 * length + 1024) break;
  }
  return start;
}

/** Inflates raw deflate data with bounded memory. */
export async function* inflateChunks(
  packed: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  name: string,
): AsyncGenerator<Uint8Array> {
  const { Readable, pipeline } = await import("node:stream");
  const inflater = createInflateRaw({ chunkSize: STREAM_CHUNK_BYTES, finishFlush });
  try {
    // A failure of either stream reaches the loop through the inflater.
    yield* pipeline(Readable.from(packed, { highWaterMark: 1 }), inflater, () => {});
  } catch (error) {
    throw damaged(name, error);
  }
}

/** Passes an entry's bytes on and checks them at the end. Its size is counted first, so a bomb is not even begun. */
export async function* checkEntry(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  entry: ZipEntry,
  packedBytes: number,
  context: ExpansionContext,
): AsyncGenerator<Uint8Array> {
  const counted = likelySize(entry, packedBytes);
  context.countExpanded(counted);
  let size = 0;
  let crc = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    context.countExpanded(Math.min(chunk.length, Math.max(0, size - counted)));
    if (chunk.length > 0) crc = crc32(chunk, crc);
    yield chunk;
  }
  reportMismatch(entry, size, crc, context);
}

export function reportMismatch(entry: ZipEntry, size: number, crc: number, context: ExpansionContext): void {
  if (crc === entry.crc) return;
  if (size < entry.size) context.warn("CORRUPT", `it is cut short, at ${size} of ${entry.size} bytes`, entry.name);
  else if (entry.crc) context.warn("CORRUPT", "its checksum is wrong, so its content may be damaged", entry.name);
}

function damaged(name: string, error: unknown): unknown {
  const isFromZlib = error instanceof Error && "errno" in error && !(error instanceof QuernError);
  return isFromZlib ? corrupt(`the compressed data of ${name} is damaged (${error.message})`) : error;
}
