import { constants, gunzipSync } from "node:zlib";
import { type DocumentInput, MediaType } from "@quern/core";

/** Enough for a gzip header with a name, and for the code tables of the first block. */
const HEAD_BYTES = 1024;

export async function detectGzipped(input: DocumentInput): Promise<MediaType | undefined> {
  const start = unpackedStart(await input.peek(HEAD_BYTES));
  if (/^WARC\/[01]\.\d+\r?\n/.test(start)) return new MediaType("application/warc+gz");
  return start.startsWith("filedesc://") ? new MediaType("application/arc+gz") : undefined;
}

function unpackedStart(head: Uint8Array): string {
  try {
    return gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH }).toString("latin1", 0, 16);
  } catch {
    // The gzip parser reports the damage.
    return "";
  }
}
