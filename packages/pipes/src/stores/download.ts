// A document from HTTP or S3: its bytes, checked to their end, and what the answer says of them.
import { unescape as percentDecoded } from "node:querystring";
import { pipeline, Readable, type Transform } from "node:stream";
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from "node:zlib";
import { MediaType, QuernError, type Source } from "@quern/core";
import { messageOf } from "../io-error.js";
import { asWindowsText, nameOfBytes } from "./file-names.js";
import { plainRequest } from "./plain-request.js";
import { bodyOf, webRequest } from "./web-request.js";

export interface DownloadHints {
  readonly name?: string | undefined;
  readonly type?: string | undefined;
}

/** What servers and upload tools say when they do not know. */
const VAGUE_TYPE = /^(?:\w+\/octet-stream|application\/(?:x-www-form-urlencoded|(?:x-|force-)?download|unknown))$/;
const ZLIB_METHOD = 8;
const DECODERS: ReadonlyMap<string, (firstByte: number) => Transform> = new Map([
  ["gzip", () => createGunzip()],
  ["x-gzip", () => createGunzip()],
  ["br", () => createBrotliDecompress()],
  // RFC 9110, 8.4.1.2: some servers leave out the zlib wrapper.
  [
    "deflate",
    (firstByte: number): Transform => ((firstByte & 15) === ZLIB_METHOD ? createInflate() : createInflateRaw()),
  ],
]);

const hints = new WeakMap<object, DownloadHints>();
const undecoded = new WeakSet<Response>();

export const hintsOf = (source: Source): DownloadHints => hints.get(source as object) ?? {};

export function hintsIn(headers: Headers): DownloadHints {
  const type = MediaType.parse(headers.get("Content-Type") ?? "");
  return {
    name: fileNameIn(headers.get("Content-Disposition") ?? "")?.replace(/.*[/\\]/s, "") || undefined,
    type: type && !VAGUE_TYPE.test(type.essence) ? String(type) : undefined,
  };
}

/** RFC 6266, 4.3: `filename*` goes before `filename`. */
function fileNameIn(disposition: string): string | undefined {
  const [, charset, encoded] = /;\s*filename\*\s*=\s*"?([\w-]+)'[^']*'([^;"\s]+)/i.exec(disposition) ?? [];
  if (encoded) return /^utf-?8$/i.test(charset ?? "") ? percentDecoded(encoded) : unescape(encoded);
  const [, quoted, bare] = /;\s*filename\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]+))/i.exec(disposition) ?? [];
  const name = quoted?.replace(/\\(["\\])/g, "$1") ?? bare?.trim();
  return name && asWindowsText(nameOfBytes(name));
}

const decodersOf = ({ headers }: Response): ((firstByte: number) => Transform)[] =>
  (headers.get("Content-Encoding") ?? "").split(",").flatMap((name) => DECODERS.get(name.trim().toLowerCase()) ?? []);

/**
 * fetch undoes a Content-Encoding, cannot be told not to, and takes a stream that was cut short for a whole one. So a
 * document that is stored compressed is asked for a second time, without fetch.
 */
export async function requestUndecoded(url: URL, init: RequestInit): Promise<Response> {
  const headers = new Headers(init.headers);
  headers.set("Accept-Encoding", "identity");
  const first = await webRequest(url, { ...init, headers });
  if (init.method !== "GET" || !first.ok || decodersOf(first).length === 0) return first;
  await first.body?.cancel().catch(() => {});
  const answer = await plainRequest(url, { headers: Object.fromEntries(headers), signal: init.signal ?? undefined });
  const received = Object.entries(answer.headers).map(([name, value]): [string, string] => [name, String(value)]);
  const response = new Response(Readable.toWeb(answer) as ReadableStream, {
    status: answer.statusCode,
    headers: received,
  });
  undecoded.add(response);
  return response;
}

/** The body of an answer to `requestUndecoded`, for which `hintsOf` then gives `said`. */
export function downloadOf(response: Response, said: DownloadHints, signal?: AbortSignal): AsyncIterable<Uint8Array> {
  const decoders = undecoded.has(response) ? decodersOf(response) : [];
  const body = decoders.reduceRight<AsyncIterable<Uint8Array>>(decoded, bodyOf(response, signal));
  hints.set(body, said);
  return body;
}

async function* decoded(
  body: AsyncIterable<Uint8Array>,
  decoderFor: (firstByte: number) => Transform,
): AsyncGenerator<Uint8Array> {
  const chunks = body[Symbol.asyncIterator]();
  const first = await chunks.next();
  if (first.done) return;
  const decoder = decoderFor(first.value[0] ?? 0);
  decoder.write(first.value);
  try {
    yield* pipeline({ [Symbol.asyncIterator]: () => chunks }, decoder, () => {});
  } catch (cause) {
    if (cause instanceof QuernError) throw cause;
    const reason = `it is stored with a Content-Encoding, and is damaged or cut short: ${messageOf(cause)}`;
    throw new QuernError("CORRUPT", reason, { cause });
  }
}
