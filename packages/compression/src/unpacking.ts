import { crc32 } from "node:zlib";
import { type ParseContext, QuernError, WorkCost } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import type { Chunks, StreamReader } from "./stream-reader.js";

/** An entry up to this size is handed on whole, which spares it the stream machinery and a spool. */
const WHOLE_ENTRY_BYTES = 2 ** 20;
const TRIAL_BYTES = 16 * 2 ** 20;
/** Starting a stream takes time, so a flood of empty ones must pass a limit too. */
const STEPS_PER_START = 16 * WorkCost.part;

/** A decoder yields this for each stream of a file that may have many. */
export const STREAM_START: Uint8Array = new Uint8Array(0);

export function isDamage(error: unknown): error is QuernError {
  return error instanceof QuernError && error.code === "CORRUPT";
}

export async function* counted(chunks: Chunks, context: ParseContext): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    if (chunk === STREAM_START) context.countWork(STEPS_PER_START);
    else context.countExpanded(chunk.length, chunk);
    yield chunk;
  }
}

/** Fails at the end unless the bytes have this CRC-32, in the form that `disguise` gives it. */
export async function* withCrc(
  chunks: Chunks,
  expected: number | undefined,
  disguise = (crc: number): number => crc,
): AsyncGenerator<Uint8Array> {
  let crc = 0;
  for await (const chunk of chunks) {
    if (chunk.length > 0) crc = crc32(chunk, crc);
    yield chunk;
  }
  if (expected !== undefined && disguise(crc) !== expected) throw wrongChecksum();
}

export function wrongChecksum(): QuernError {
  return corrupt("its checksum is wrong, so its content may be damaged");
}

/** Makes damage after the first byte a warning and an early end, so that what came before it is still parsed. */
export async function* untilDamage(chunks: Chunks, context: ParseContext, where?: string): AsyncGenerator<Uint8Array> {
  let hasContent = false;
  try {
    for await (const chunk of chunks) {
      hasContent ||= chunk.length > 0;
      yield chunk;
    }
  } catch (error) {
    if (!hasContent || !isDamage(error)) throw error;
    context.recover(error, where);
  }
}

/** The next `size` bytes of an archive that is read in order; fewer if it is cut short, which its parser reports. */
export async function nextBytes(input: StreamReader, size: number): Promise<Uint8Array | AsyncIterable<Uint8Array>> {
  if (size > WHOLE_ENTRY_BYTES) return upTo(input, input.position + size);
  await input.fill(size);
  return input.consume(size);
}

async function* upTo(input: StreamReader, end: number): AsyncGenerator<Uint8Array> {
  while (input.position < end && (await input.fill(1))) yield input.consume(end - input.position);
}

/** All the bytes in memory; reading stops once there are more than `most`. */
export async function collect(chunks: Chunks, most: number = Number.POSITIVE_INFINITY): Promise<Uint8Array> {
  const copies: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    copies.push(Buffer.from(chunk));
    size += chunk.length;
    if (size > most) break;
  }
  return Buffer.concat(copies);
}

/** Where a format has no sure check of a password, a wrong one shows itself as damage near the start. */
export async function survivesTrial(chunks: Chunks): Promise<boolean> {
  try {
    await collect(chunks, TRIAL_BYTES);
    return true;
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  }
}
