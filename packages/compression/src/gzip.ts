import { crc32 } from "node:zlib";
import { u16At, u32At } from "@quern/toolkit/bytes";
import { inflateRaw } from "./node-zlib.js";
import type { StreamReader } from "./stream-reader.js";
import { STREAM_START, wrongChecksum } from "./unpacking.js";

const MAGIC = "\x1f\x8b\x08";
const HAS_HEADER_CRC = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const LONGEST_TEXT = 65536;

export interface GzipHeader {
  /** In seconds from 1970, or 0. */
  readonly time: number;
  readonly rawName: Uint8Array | undefined;
}

/** RFC 1952, 2.3. */
export async function readGzipHeader(input: StreamReader): Promise<GzipHeader> {
  if (!(await input.startsWith(MAGIC))) throw input.damaged("its signature is missing");
  const fixed = await input.take(10);
  const [flags, time] = [fixed[3] as number, u32At(fixed, 4)];
  if (flags & HAS_EXTRA) await input.take(u16At(await input.take(2), 0));
  const rawName = flags & HAS_NAME ? await takeText(input) : undefined;
  if (flags & HAS_COMMENT) await takeText(input);
  if (flags & HAS_HEADER_CRC) await input.take(2);
  return { time, rawName };
}

/**
 * All the members, as one file. The framing is read here because Node's gunzip drops its last output when a
 * checksum is wrong or other bytes follow.
 */
export async function* decodeGzip(input: StreamReader): AsyncGenerator<Uint8Array> {
  let isSound = true;
  do {
    await readGzipHeader(input);
    yield STREAM_START;
    let crc = 0;
    for await (const chunk of inflateRaw(input)) {
      crc = crc32(chunk, crc);
      yield chunk;
    }
    if (u32At(await input.take(8), 0) !== crc) isSound = false;
  } while (await input.continuesWith(MAGIC));
  if (!isSound) throw wrongChecksum();
}

async function takeText(input: StreamReader): Promise<Uint8Array> {
  while (!input.bytes.includes(0)) {
    if (input.bytes.length > LONGEST_TEXT) throw input.damaged("a name has no end");
    if (!(await input.fill(input.bytes.length + 1))) throw input.cutShort();
  }
  return Uint8Array.from(input.consume(input.bytes.indexOf(0) + 1).subarray(0, -1));
}
