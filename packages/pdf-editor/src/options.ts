import type { Limits, OutputStream, ParseOptions, Warning } from "@quern/core";
import type { PdfOptions } from "@quern/pdf-parser";

/** A path, a `file:` URL or a stream. A file appears whole or not at all. A stream is left open. */
export type PdfOutput = string | URL | OutputStream;

/** How a PDF is opened. These mean the same as in a parse. */
export interface PdfOpenOptions {
  password?: ParseOptions["password"];
  pdf?: Pick<PdfOptions, "key" | "keyPassword" | "strict"> | undefined;
  limits?: Partial<Limits> | undefined;
  signal?: AbortSignal | undefined;
}

export interface PdfEditOptions extends PdfOpenOptions {
  /** Replaces a file that exists, which may be the input. */
  overwrite?: boolean | undefined;
  /** Allows an edit that breaks signatures. */
  breakSignatures?: boolean | undefined;
}

export interface PdfEditResult {
  warnings: Warning[];
}
