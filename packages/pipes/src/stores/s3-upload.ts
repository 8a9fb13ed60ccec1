import { getFips } from "node:crypto";
import type { Bytes } from "../contracts.js";
import { type RequestPolicy, RetryLater } from "../retries.js";
import { textIn } from "./s3-answers.js";
import { checksumOf, type S3Client, type S3Request } from "./s3-client.js";

const LARGEST_PUT_BYTES = 64 * 2 ** 20;
/** S3 takes at most 10,000 parts, each but the last of at least 5 MiB. */
const PART_BYTES = 16 * 2 ** 20;
const MAX_PARTS = 10_000;
const ABORT_WITHIN_MS = 5000;

/** Stores an object, a large one in parts, each of which `policy` repeats by itself. */
export async function upload(
  client: S3Client,
  key: string,
  content: Bytes,
  { headers, signal }: Pick<S3Request, "headers" | "signal">,
  policy: RequestPolicy,
): Promise<void> {
  if (content.size <= LARGEST_PUT_BYTES) {
    await client.object("PUT", key, { headers, content, signal });
    return;
  }
  const declared = { ...headers, ...(getFips() && { "x-amz-checksum-algorithm": "SHA256" }) };
  const created = await client.object("POST", key, { query: "?uploads=", headers: declared, signal });
  const query = `?uploadId=${encodeURIComponent(textIn(await created.text(), "UploadId"))}`;
  try {
    const listed: string[] = [];
    for await (const part of partsOf(content)) {
      const number = listed.length + 1;
      const request = { query: `${query}&partNumber=${number}`, content: part, signal };
      const etag = (await policy.attempt(() => client.object("PUT", key, request), signal)).headers.get("ETag");
      const sum = getFips() ? `<ChecksumSHA256>${Object.values(await checksumOf(part))}</ChecksumSHA256>` : "";
      listed.push(`<Part><PartNumber>${number}</PartNumber><ETag>${etag}</ETag>${sum}</Part>`);
    }
    const list = bytesOf(Buffer.from(`<CompleteMultipartUpload>${listed.join("")}</CompleteMultipartUpload>`));
    const request = { query, content: list, headers: { "Content-Type": "application/xml" }, signal };
    // The status, 200, is sent before the parts are joined.
    const answer = await (await client.object("POST", key, request)).text();
    if (!answer.includes("</CompleteMultipartUploadResult>")) throw new RetryLater("the upload was not confirmed");
  } catch (error) {
    // Parts are paid for until their upload is aborted.
    await client.object("DELETE", key, { query, signal: AbortSignal.timeout(ABORT_WITHIN_MS) }).catch(() => {});
    throw error;
  }
}

function bytesOf(bytes: Uint8Array): Bytes {
  return {
    size: bytes.length,
    async *chunks() {
      yield bytes;
    },
  };
}

async function* partsOf(content: Bytes): AsyncGenerator<Bytes> {
  const partBytes = Math.max(PART_BYTES, Math.ceil(content.size / MAX_PARTS));
  const held: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of content.chunks()) {
    held.push(chunk);
    size += chunk.length;
    if (size < partBytes) continue;
    yield bytesOf(Buffer.concat(held.splice(0)));
    size = 0;
  }
  if (size > 0) yield bytesOf(Buffer.concat(held));
}
