// Tells what is wrong with Quern or a plugin from what is wrong with a document.
import { messageOf, QuernError } from "../errors.js";

/** The build marks a failure to load one of its chunks. The others are the runtime's codes, as a plugin meets them. */
const LOAD_FAILURES = ["ERR_CHUNK_NOT_LOADED", "ERR_MODULE_NOT_FOUND", "MODULE_NOT_FOUND"];

/** A mistake in a parser rather than damage that it recognised. */
export function isProgramFault(error: unknown): boolean {
  return error instanceof TypeError || error instanceof RangeError || error instanceof ReferenceError;
}

/** The CONFIG error for code that could not be loaded, if that is what `error` is or what caused it. */
export function loadFailureIn(error: unknown): QuernError | undefined {
  if (typeof error !== "object" || error === null) return undefined;
  if (error instanceof QuernError && error.code === "CONFIG") return undefined;
  if (!("code" in error && LOAD_FAILURES.includes(String(error.code))))
    return "cause" in error ? loadFailureIn(error.cause) : undefined;
  const [what] = messageOf(error).split("\n");
  return new QuernError("CONFIG", `a part of Quern or of a plugin cannot be loaded (${what}); install it again`, {
    cause: error,
  });
}

/** The error to report for whatever `culprit`, such as "the pdf parser", has thrown. */
export function errorFrom(culprit: string, thrown: unknown): QuernError {
  const notLoaded = loadFailureIn(thrown);
  if (notLoaded) return notLoaded;
  const isOurs = thrown instanceof QuernError;
  if (isOurs && !(thrown.code === "CORRUPT" && isProgramFault(thrown.cause))) return thrown;
  const cause = isOurs ? thrown.cause : thrown;
  return new QuernError("PARSER_FAULT", `${culprit} failed (${messageOf(cause)}); please report this bug`, { cause });
}
