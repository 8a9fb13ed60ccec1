import { brotliDecompressSync, constants, inflateRawSync } from "node:zlib";
import { decodeGzip } from "@quern/compression/gzip";
import { decodeBrotli, decodeZlib, inflateRaw } from "@quern/compression/node-zlib";
import { type Decoder, StreamReader } from "@quern/compression/stream-reader";
import { counted, untilDamage } from "@quern/compression/unpacking";
import { type ParseContext, QuernError } from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import { type Fields, readLine, valuesOf } from "./fields.js";

const HEAD_BYTES = 256;
const MAX_CODINGS = 4;
const CHUNK_SIZE = /^([\da-f]{1,12})[ \t]*(;|\r?\n|$)/i;

/**
 * The body of an HTTP message without its transfer and content codings (RFC 9112, 7; RFC 9110, 8.4). Some crawlers
 * store the decoded body under the original header, so a coding is undone only if the bytes show it.
 */
export async function decodeBody(
  message: StreamReader,
  fields: Fields,
  context: ParseContext,
  where: string | undefined,
): Promise<AsyncIterable<Uint8Array>> {
  const codings = [...valuesOf(fields, "content-encoding"), ...valuesOf(fields, "transfer-encoding")]
    .flatMap((value) => value.toLowerCase().split(","))
    .slice(-MAX_CODINGS);
  let body = message;
  for (const coding of codings.reverse().map((name) => name.trim())) {
    await body.fill(HEAD_BYTES);
    const decoder = await decoderFor(coding, asBuffer(body.bytes).subarray(0, HEAD_BYTES));
    if (!decoder) continue;
    const decoded = decoder === dechunk ? dechunk(body) : counted(decoder(body), context);
    body = new StreamReader(untilDamage(decoded, context, where), "the response");
  }
  return body.stream();
}

async function decoderFor(coding: string, head: Buffer): Promise<Decoder | undefined> {
  if (head.length === 0) return undefined;
  const start = head.toString("latin1");
  switch (coding) {
    case "chunked":
      return CHUNK_SIZE.test(start) && start.includes("\n") ? dechunk : undefined;
    case "gzip":
    case "x-gzip":
      return start.startsWith("\x1f\x8b") ? decodeGzip : undefined;
    case "deflate":
      // The standard means zlib's framing, which some servers leave out.
      if (/^[\x08\x18\x28\x38\x48\x58\x68\x78]./s.test(start) && head.readUInt16BE() % 31 === 0) return decodeZlib;
      return succeeds(() => inflateRawSync(head, trialOptions(head, constants.Z_SYNC_FLUSH))) ? inflateRaw : undefined;
    case "br": {
      const options = trialOptions(head, constants.BROTLI_OPERATION_FLUSH);
      return succeeds(() => brotliDecompressSync(head, options)) ? decodeBrotli : undefined;
    }
    case "zstd":
      return start.startsWith("\x28\xb5\x2f\xfd")
        ? (await import("@quern/compression/zstd/frames")).decodeZstd
        : undefined;
    case "dcb":
    case "dcz":
    case "sdch":
      throw new QuernError("UNSUPPORTED", `it is compressed against a dictionary in another response (${coding})`);
    default:
      // Such as "identity", or a charset that a server has put here by mistake.
      return undefined;
  }
}

/** A body that is shorter than the head must also end properly. */
function trialOptions(head: Buffer, flush: number): { maxOutputLength: number; finishFlush?: number } {
  return { maxOutputLength: 2 ** 16, ...(head.length === HEAD_BYTES && { finishFlush: flush }) };
}

function succeeds(trial: () => unknown): boolean {
  try {
    trial();
    return true;
  } catch (error) {
    // More output than the trial wants.
    return error instanceof RangeError;
  }
}

async function* dechunk(input: StreamReader): AsyncGenerator<Uint8Array> {
  for (let line = await readLine(input); line !== undefined; line = await readLine(input)) {
    if (line === "") continue;
    const size = Number.parseInt(CHUNK_SIZE.exec(line)?.[1] ?? "", 16);
    if (Number.isNaN(size)) throw input.damaged("a chunk has no size");
    if (size === 0) return;
    yield* input.stream(size);
  }
}
