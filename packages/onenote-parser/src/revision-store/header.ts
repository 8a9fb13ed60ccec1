// The header of a desktop file: [MS-ONESTORE] 2.3.1.

import type { RandomAccess } from "@quern/core";
import { ByteReader, corrupt, u32At } from "@quern/toolkit/bytes";
import { type Guid, guidAt, parseGuid } from "../store/ids.js";

const TABLE_OF_CONTENTS = parseGuid("43FF2FA1-EFD9-4C76-9EE2-10EA5722765F");
const USED_BYTES = 204;

/** A place in the file. */
export interface Chunk {
  readonly offset: number;
  readonly length: number;
}

export interface Header {
  readonly kind: "section" | "contents";
  readonly fileId: Guid;
  readonly version: number;
  readonly transactionCount: number;
  readonly hashedChunks: Chunk;
  readonly transactionLog: Chunk;
  readonly rootList: Chunk;
  readonly expectedSize: number;
}

export function readHeader(file: RandomAccess): Header {
  const bytes = file.read(0, USED_BYTES);
  const reader = new ByteReader(bytes, "the header", 148);
  const [hashedChunks, transactionLog, rootList] = [readChunk(reader), readChunk(reader), readChunk(reader)];
  readChunk(reader);
  return {
    kind: guidAt(bytes, 0) === TABLE_OF_CONTENTS ? "contents" : "section",
    fileId: guidAt(bytes, 16),
    version: u32At(bytes, 64),
    transactionCount: u32At(bytes, 96),
    hashedChunks,
    transactionLog,
    rootList,
    expectedSize: reader.u64(),
  };
}

/** A FileChunkReference64x32. Both null references have the length 0. */
export function readChunk(reader: ByteReader): Chunk {
  return { offset: reader.u64(), length: reader.u32() };
}

/** The bytes of `chunk`, which must all be there. */
export function bytesOf(file: RandomAccess, { offset, length }: Chunk, what: string): Uint8Array {
  if (offset + length > file.size) throw corrupt(`${what} lies past the end of the file`);
  return file.read(offset, length);
}
