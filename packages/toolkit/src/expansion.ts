import type { RandomAccess } from "@quern/core";

const CHUNK_BYTES = 64 * 1024;

/** Where a container reports what it unpacks. A `ParseContext` is one. */
export interface ExpansionContext {
  /** Called before or while bytes are produced; it throws to stop a decompression bomb. */
  countExpanded(bytes: number): void;
  /** Called for damage that left something to read, such as a wrong checksum. */
  warn(code: string, message: string, where?: string): void;
}

/** The bytes in order, a piece at a time. */
export function* chunksOf(access: RandomAccess): Generator<Uint8Array> {
  for (let offset = 0; offset < access.size; offset += CHUNK_BYTES) yield access.read(offset, CHUNK_BYTES);
}
