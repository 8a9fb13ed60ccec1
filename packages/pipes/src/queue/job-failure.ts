// BullMQ keeps a failure as one text, which also has to make sense to whoever looks at the failed list.
import { hostname } from "node:os";
import { type ErrorCode, QuernError } from "@quern/core";
import type { ItemResult } from "../batch/pipe.js";

type Failure = NonNullable<ItemResult["failure"]>;

export const textOfFailure = ({ stage, code, reason, isPassing }: Failure): string =>
  `${stage} ${code}${isPassing ? " in passing" : ""}: ${reason}`;

/** For what would fail every item, such as a full disk. */
export const textOfRunError = ({ code, reason }: QuernError): string =>
  `run ${code}: a worker on ${hostname()} says: ${reason}`;

/** Throws the error that ends the run, if it is one. */
export function failureOf(text: string): Failure {
  const [, stage, code, passing, reason] = /^(run|fetch|parse|emit) ([A-Z_]+)( in passing)?: (.*)$/s.exec(text) ?? [];
  if (!reason) return { stage: "parse", code: "CRASHED", reason: `it keeps ending workers (${text})` };
  if (stage === "run") throw new QuernError(code as ErrorCode, reason);
  return { stage, code, reason, ...(passing && { isPassing: true }) } as Failure;
}
