import { type ErrorCode, QuernError, type Warning } from "@quern/core";

const EXIT_CODES: Readonly<Record<ErrorCode, number>> = {
  CORRUPT: 1,
  UNSUPPORTED: 1,
  PARSER_FAULT: 1,
  CRASHED: 1,
  ABORTED: 1,
  CONFIG: 2,
  IO: 3,
  HANDLER: 3,
  ENCRYPTED: 4,
  LIMIT: 5,
  TIMEOUT: 5,
};

/** Text from a document on one line, with nothing in it that a terminal would act on. */
export function oneLine(text: string): string {
  return text.replace(/[\t\r\n]+/g, " ").replace(/[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, "\ufffd");
}

/** Nobody may be reading any more, as in `quern FILE 2>&1 | head`, and that is no reason for the work to end. */
export function toStandardError(text: string): void {
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(text);
}

export function say(message: string): void {
  toStandardError(`quern: ${oneLine(message)}\n`);
}

/** Prints one line, and returns the exit code for it. */
export function reportError(error: unknown): number {
  if (isBrokenPipe(error)) return 0;
  say(error instanceof Error ? error.message : String(error));
  if (error instanceof QuernError) return EXIT_CODES[error.code];
  return error instanceof Error && "syscall" in error ? EXIT_CODES.IO : 1;
}

function isBrokenPipe(error: unknown): boolean {
  return error instanceof Error && (("code" in error && error.code === "EPIPE") || isBrokenPipe(error.cause));
}

export function reportWarnings(file: string, warnings: readonly Warning[]): void {
  // A warning that names a missing package or option is worth its line.
  const unread = new Set(warnings.filter(({ code, where, needs }) => code === "NO_PARSER" && where && !needs));
  for (const warning of warnings) {
    if (unread.size > 1 && unread.has(warning)) continue;
    say(`warning: ${file}: ${warning.where ? `${warning.where}: ` : ""}${warning.message}`);
  }
  if (unread.size > 1) say(`warning: ${file}: ${unread.size} embedded documents have no parser; -J lists them`);
}
