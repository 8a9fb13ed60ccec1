// What a run makes of each document. It is part of every cache key, and crosses to workers and queues.
import {
  ChunkContentHandler,
  type ChunkOptions,
  type ErrorCode,
  type Format,
  QuernError,
  type Warning,
} from "@quern/core";
import type { Output } from "../contracts.js";

export interface ProductOptions {
  /** Tika's recursive JSON (the default), the content alone, chunks for search, or blocks. */
  kind?: Output["kind"] | undefined;
  /** Of the content: Markdown unless given. That of chunks is `chunkFormat`. */
  format?: Format | undefined;
  /** The most characters in a chunk. */
  chunkSize?: number | undefined;
  /** The `overlap`, `minSize` and `format` of `ChunkContentHandler`. */
  chunkOverlap?: number | undefined;
  chunkMinSize?: number | undefined;
  chunkFormat?: "text" | "markdown" | undefined;
  /** Also the bytes of every embedded document. */
  attachments?: boolean | undefined;
  /** The generation of Tika whose keys records have: 3 unless given. */
  dialect?: 3 | 4 | undefined;
}

export interface Product extends ProductOptions {
  kind: Output["kind"];
  format: Format;
  /** Added to the container's record. */
  added?: Readonly<Record<string, string | string[]>> | undefined;
  /** A document that fails still gets a record, with its exception. */
  recordsFailure?: boolean | undefined;
}

/** What the task says beside the bytes that it wrote: each attachment in turn, then the main output. */
export interface ProductOutcome {
  readonly type?: string | undefined;
  readonly warnings: readonly Warning[];
  readonly attachments: readonly { readonly name: string; readonly size: number }[];
  readonly failure?: { readonly code: ErrorCode; readonly reason: string };
}

const EXTENSIONS: Readonly<Record<Format, string>> = { text: ".txt", markdown: ".md", xhtml: ".xml", html: ".html" };

export function productOf({
  kind = "records",
  format = "markdown",
  chunkSize,
  chunkOverlap,
  chunkMinSize,
  chunkFormat,
  attachments,
  dialect,
}: ProductOptions): Product {
  if (!["records", "content", "chunks", "blocks"].includes(kind))
    throw new QuernError("CONFIG", "kind must be records, content, chunks or blocks");
  if (!Object.hasOwn(EXTENSIONS, format))
    throw new QuernError("CONFIG", `format must be one of ${Object.keys(EXTENSIONS).join(", ")}`);
  const chunking = { chunkSize, chunkOverlap, chunkMinSize, chunkFormat };
  // It refuses wrong sizes now, rather than once for each document.
  new ChunkContentHandler(chunkOptionsOf(chunking));
  return { kind, format, ...chunking, attachments: attachments || undefined, dialect: dialect === 4 ? 4 : undefined };
}

export function chunkOptionsOf({ chunkSize, chunkOverlap, chunkMinSize, chunkFormat }: ProductOptions): ChunkOptions {
  return { size: chunkSize, overlap: chunkOverlap, minSize: chunkMinSize, format: chunkFormat };
}

export function extensionOf({ kind, format }: Product): string {
  return kind === "content" ? EXTENSIONS[format] : kind === "records" ? ".json" : `.${kind}.json`;
}
