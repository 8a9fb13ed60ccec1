import { type ErrorCode, QuernError } from "@quern/core";

/** A document that could not be read to its end. It is no fault of the server's. */
export interface Failure {
  readonly code: ErrorCode;
  /** May quote the document, so it goes only where the content would. */
  readonly reason: string;
}

/** What a task says beside the body that it wrote. */
export interface Outcome {
  readonly type?: string | undefined;
  readonly failure?: Failure | undefined;
  readonly warningCodes?: readonly string[];
}

const OF_THE_DOCUMENT: readonly ErrorCode[] = ["ENCRYPTED", "CORRUPT", "UNSUPPORTED", "LIMIT", "PARSER_FAULT"];

/** Throws on any error that is not the document's own. */
export function failureOf(error: unknown): Failure {
  if (!(error instanceof QuernError) || !OF_THE_DOCUMENT.includes(error.code)) throw error;
  // The message of a stray exception could hold anything, a password too.
  if (error.code === "PARSER_FAULT") return { code: error.code, reason: "the parser failed" };
  return { code: error.code, reason: error.code === "CORRUPT" && error.cause ? "the file is damaged" : error.reason };
}

export const IGNORING_HANDLER = { startElement(): void {}, characters(): void {}, endElement(): void {} };
