// BullMQ keeps a failure as one text, which also has to make sense to whoever looks at the failed list.
import { hostname } from "node:os";
import { type ErrorCode, QuernError } from "@quern/core";
import type { ItemResult } from "../batch/pipe.js";

type Failure = NonNullable<ItemResult["failure"]>;

export const textOfFailure = ({ stage, code, reason, isTransient }: Failure): string =>
  `${stage} ${code}${isTransient ? " (transient)" : ""}: ${reason}`;

/** For what would fail every item, such as a full disk. */
export const textOfRunError = ({ code, reason }: QuernError): string =>
  `run ${code}: a worker on ${hostname()} says: ${reason}`;

/** Throws the error that ends the run, if it is one. */
export function failureOf(text: string): Failure {
  const [, stage, code, transient, reason] =
    /^(run|fetch|parse|emit) ([A-Z_]+)( \(transient\))?: (.*)$/s.exec(text) ?? [];
  if (!reason) return { stage: "parse", code: "CRASHED", reason: `it keeps ending workers (${text})` };
  if (stage === "run") throw new QuernError(code as ErrorCode, reason);
  return { stage, code, reason, ...(transient && { isTransient: true }) } as Failure;
}
