import type { RandomAccess } from "./random-access.js";

/** A path, a `file:` URL, bytes or a stream. Never the network. */
export type Source = string | URL | Uint8Array | ArrayBuffer | Blob | ReadableStream | AsyncIterable<Uint8Array>;

/** A document's bytes, as detectors and parsers see them. Quern opens and closes it. */
export interface DocumentInput {
  /** In bytes. Unknown for a stream that has not been read to its end. */
  readonly size: number | undefined;
  /** The first `length` bytes, or all if there are fewer. Consumes nothing. */
  peek(length: number): Promise<Uint8Array>;
  /** The bytes from the start. A stream can be read this way once, unless it was spooled before. */
  chunks(): AsyncIterable<Uint8Array>;
  /** All the bytes in memory. */
  bytes(): Promise<Uint8Array>;
  /** Spools a stream: in memory while it is small, then to a private temporary file. */
  randomAccess(): Promise<RandomAccess>;
  /** A real file with these bytes, valid until the parse ends. */
  path(): Promise<string>;
}

/** The side of an input that only its opener sees. */
export interface OpenInput extends DocumentInput {
  /** For an embedded document: how much of it has been read, at most all. */
  readonly bytesRead: number;
  /** Asks for `sha256` later; call it before `chunks`. */
  keepDigest(): Promise<void>;
  /** Reads whatever is left, so that the size and the digest are known. */
  finish(): Promise<{ sha256: string | undefined }>;
  close(): Promise<void>;
}
