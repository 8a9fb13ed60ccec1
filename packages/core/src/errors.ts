export type ErrorCode =
  | "ENCRYPTED"
  | "CORRUPT"
  | "UNSUPPORTED"
  | "LIMIT"
  | "TIMEOUT"
  | "ABORTED"
  | "CRASHED"
  | "IO"
  | "HANDLER"
  | "CONFIG"
  | "PARSER_FAULT";

/** Something that was lost or guessed while the rest of the document came out. */
export interface Warning {
  /** An error code, `NO_PARSER`, or a code of the parser's own. */
  readonly code: string;
  readonly message: string;
  /** The page, part or embedded path that it concerns. */
  readonly where?: string;
  /** The option to set, or the package to install, with which it would be read. */
  readonly needs?: string;
}

const BRAND = Symbol.for("quern.error");

/** The only error that Quern throws. A parser gives the reason; the file's name is added on the way out. */
export class QuernError extends Error {
  override readonly name = "QuernError";
  readonly code: ErrorCode;
  /** The message without the file's name. */
  readonly reason: string;
  readonly file: string | undefined;

  constructor(code: ErrorCode, reason: string, options: { cause?: unknown; file?: string | undefined } = {}) {
    super(
      options.file ? `${options.file}: ${reason}` : reason,
      options.cause === undefined ? {} : { cause: options.cause },
    );
    this.code = code;
    this.reason = reason;
    this.file = options.file;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A plugin may bring its own copy of Quern, whose errors are ours too. */
  static override [Symbol.hasInstance](value: unknown): value is QuernError {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and must get the ordinary test.
    if (this !== QuernError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** The ENCRYPTED error for a password that is missing (`tried` is undefined) or wrong. */
export function passwordError(tried: string | undefined): QuernError {
  return new QuernError(
    "ENCRYPTED",
    tried === undefined
      ? "it is protected by a password; give the password with the password option (--password)"
      : "the password is wrong; check its spelling and letter case",
  );
}

export function messageOf(error: unknown): string {
  return error instanceof QuernError ? error.reason : error instanceof Error ? error.message : String(error);
}

const IO_REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder; check the path",
  ENOTDIR: "a part of the path is not a folder; check the path",
  EACCES: "permission is denied; check the owner and mode",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full; free some space",
  EDQUOT: "the disk quota is used up; free some space",
};

/** The system's code for an error or for what caused it, such as ENOSPC. */
export function systemCodeOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  return "code" in error && !(error instanceof QuernError) ? String(error.code) : systemCodeOf(error.cause);
}

/** An IO error in plain words, from whatever the file system or a stream threw. */
export function ioError(action: string, cause: unknown): QuernError {
  if (cause instanceof QuernError) return cause;
  const code = systemCodeOf(cause) ?? "";
  const reason =
    code === "ENOENT" && messageOf(cause).includes("\ufffd")
      ? "its name seems not to be UTF-8, and cannot be found by that; rename it"
      : (IO_REASONS[code] ?? messageOf(cause));
  return new QuernError("IO", `cannot ${action}: ${reason}`, { cause });
}
