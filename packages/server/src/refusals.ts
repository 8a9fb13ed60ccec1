// How failures are told to clients. No message of a parser's is passed on here, since it could quote the document.
import { QuernError } from "@quern/core";
import type { TikaDialect } from "@quern/core/tika";
import { type Answer, HttpError, jsonAnswer } from "./http/answer.js";
import type { Failure } from "./tasks/outcome.js";
import { wantsPassword } from "./tasks/passwords.js";

export const RETRY = { "Retry-After": "5" };

/** Tika 4's form, which does Tika 3's clients no harm. */
function unavailable(httpStatus: number, status: string, message: string, code: string): HttpError {
  return new HttpError(httpStatus, message, code, {
    ...jsonAnswer({ status, message }),
    ...(httpStatus !== 413 && { headers: RETRY }),
  });
}

/** Dovecot, a 3.x client, tries again after a 503 but gives up at a 429. */
export const busy = (dialect: TikaDialect): HttpError =>
  unavailable(dialect === 3 ? 503 : 429, "CLIENT_UNAVAILABLE_WITHIN_MS", "All workers are busy.", "BUSY");

export const answerTooLarge = (limit: number): HttpError =>
  unavailable(413, "PAYLOAD_LIMIT_EXCEEDED", `The answer is larger than ${limit} bytes.`, "LIMIT");

export const stopping = (): HttpError => unavailable(503, "SHUTTING_DOWN", "The server is stopping.", "STOPPING");

export function refusalOf(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (!(error instanceof QuernError)) return new HttpError(500, "The server failed.", "INTERNAL");
  if (error.cause instanceof HttpError) return error.cause;
  switch (error.code) {
    case "TIMEOUT":
      return unavailable(503, "TIMEOUT", "Parsing took longer than the time limit.", error.code);
    // A limit that the document passes is part of a task's outcome, so only the worker's memory is left.
    case "LIMIT":
      return unavailable(503, "OOM", "Parsing needed more than the memory limit.", error.code);
    case "CRASHED":
      return unavailable(503, "UNSPECIFIED_CRASH", "The worker process ended while it parsed.", error.code);
    case "ABORTED":
      return stopping();
    case "IO":
      return new HttpError(500, "The server cannot write or read its files; its disk may be full.", error.code);
    default:
      return new HttpError(500, "A plugin or a setting of the server is at fault.", error.code);
  }
}

export function explain({ code, reason }: Failure): string {
  if (wantsPassword(code, reason)) return "The document is encrypted, and the password is missing or wrong.";
  if (code === "ENCRYPTED") return "The document is encrypted or restricted, and the request cannot open it.";
  if (code === "UNSUPPORTED") return "The document uses a feature that is not supported.";
  if (code === "PARSER_FAULT") return "The parser failed on this document.";
  if (code !== "LIMIT") return "The document is damaged.";
  return `The document passes a limit${/\blimits\.[a-zA-Z]{1,20}$|\bunpackMaxBytes$/.exec(reason)?.[0].replace(/^/, ": ") ?? ""}.`;
}

/** The cause goes in headers: tika-python takes any body for the document's content, whatever the status. */
export function unprocessable(failure: Failure, status = 422): Answer {
  return { status, headers: { "X-Quern-Error": failure.code, "X-Quern-Message": explain(failure) } };
}
