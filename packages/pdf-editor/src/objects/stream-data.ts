import type { RandomAccess } from "@quern/core";
import type { ObjectStore, Stream } from "@quern/pdf-parser/internal/objects";
import { NewStream } from "./values.js";

/** Bytes in memory, or a range of an input, which is read in pieces when its turn comes. */
export type Part = Uint8Array | RandomAccess;

const PIECE_BYTES = 2 ** 18;

export function sizeOf(part: Part): number {
  return part instanceof Uint8Array ? part.length : part.size;
}

export function wholeOf(part: Part): Uint8Array {
  return part instanceof Uint8Array ? part : part.read(0, part.size);
}

export function* piecesOf(part: Part): Generator<Uint8Array> {
  if (part instanceof Uint8Array) yield part;
  else for (let at = 0; at < part.size; at += PIECE_BYTES) yield part.read(at, PIECE_BYTES);
}

/** A stream's bytes with their filters still applied, but not encrypted. */
export function dataOf(stream: Stream, store: ObjectStore): Part {
  if (stream instanceof NewStream) return stream.data;
  const stored = store.stored(stream);
  return store.cipher ? store.cipher.stream(stream, wholeOf(stored)) : stored;
}
