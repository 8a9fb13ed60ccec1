import type { Warning } from "../errors.js";
import type { ContentHandler } from "../events/content-handler.js";
import type { Limits } from "../limits.js";
import type { MediaType } from "../media-type/media-type.js";
import type { Metadata } from "../metadata/metadata.js";
import type { OcrOptions } from "../ocr/contracts.js";

/** Each parser adds its own key by declaration merging. */
export interface ParseOptions {
  /** The file's name, where the source has none or another. */
  name?: string | undefined;
  /** A hint: it may make the detected type more exact, but not contradict it. */
  type?: string | MediaType | undefined;
  /** A function is asked for each encrypted document, with its metadata so far. */
  password?: string | ((metadata: Metadata) => string | undefined | Promise<string | undefined>) | undefined;
  signal?: AbortSignal | undefined;
  limits?: Partial<Limits> | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Where the content of embedded documents goes: into their parent's (the default), apart, or nowhere. */
  embedded?: "inline" | "separate" | "skip" | undefined;
  /** Receives each embedded document's bytes. With `embedded: "skip"`, those of the first level. */
  onEmbedded?: ((file: EmbeddedFile) => void | Promise<void>) | undefined;
  /** With `embedded: "separate"`, gives the handler for each embedded document. */
  embeddedHandler?: ((metadata: Metadata) => ContentHandler) | undefined;
  /** Read the text in images and scanned pages. */
  ocr?: OcrOptions | undefined;
  digest?: "sha256" | undefined;
  /** Sets `quern:detected-language` from the text, which `readMetadata` then has to read. */
  detectLanguage?: boolean | undefined;
}

export interface Progress {
  /** What is counted: `page`, `entry`, `row` and so on. */
  readonly unit: string;
  readonly done: number;
  readonly total: number | undefined;
  /** The embedded path; empty for the outermost document. */
  readonly path: string;
}

/** An embedded document, as `onEmbedded` sees it. Read its bytes before the callback returns. */
export interface EmbeddedFile {
  /** From the document, so not safe as a path: see `FileNamer`. */
  readonly name: string;
  /** The names from the outermost document down, such as `/a.zip/b.docx`. */
  readonly path: string;
  /** 1 for a document directly inside the outermost. */
  readonly depth: number;
  readonly type: MediaType;
  readonly size: number;
  readonly metadata: Metadata;
  bytes(): Promise<Uint8Array>;
  chunks(): AsyncIterable<Uint8Array>;
}

export interface ParseResult {
  type: MediaType;
  name?: string;
  metadata: Metadata;
  /** Unless `embedded` is `"separate"`, those of embedded documents too. */
  warnings: Warning[];
  /** Filled when `embedded` is `"separate"`. */
  embedded: ParseResult[];
  /** Hex, of the document's bytes, when `digest` is `"sha256"`. */
  sha256?: string;
}
