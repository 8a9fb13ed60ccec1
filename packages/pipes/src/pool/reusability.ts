import type { QuernError, Warning } from "@quern/core";
import { allWarnings } from "../all-warnings.js";
import type { Task, TaskRun } from "./task.js";

/** What a cache must know of a result. */
export interface Reusability {
  /** A password or a key may have opened some of it. */
  readonly isProtected?: boolean;
  /** A part was lost to the machine or to a wrong password, not to the document, so another parse may do better. */
  readonly isPassing?: boolean;
}

const PASSING_CODES = ["IO", "TIMEOUT", "CRASHED", "CONFIG"];
/** A parser's stray exception is cached like damage, and only its words show that memory or a service was at fault. */
const PASSING_WORDS = /allocation failed|fetch failed|\bE(?:CONN[A-Z]+|TIMEDOUT|AI_AGAIN|NOMEM|[MN]FILE|NOSPC)\b/;

const passes = ({ code, message }: Warning): boolean => PASSING_CODES.includes(code) || PASSING_WORDS.test(message);

/** Watches a task's use of the password and of `parse`, and adds what it saw to the task's result. */
export function withReusability<Settings, Result extends object>(
  task: Task<Settings, Result>,
): Task<Settings, Result & Reusability> {
  return async (run, settings) => {
    const { password } = run.options;
    // A private key is among a parser's own options, where its use cannot be seen.
    const seen = {
      isProtected: Object.values(run.options).some((group) => group?.key !== undefined),
      isPassing: false,
    };
    const watchedPassword = (): string => {
      seen.isProtected = true;
      return password as string;
    };
    const parse: TaskRun["parse"] = async (...given) => {
      const result = await run.parse(...given).catch((error: QuernError) => {
        seen.isPassing ||= passes(error);
        throw error;
      });
      seen.isPassing ||= allWarnings(result).some(
        (warning) => passes(warning) || (seen.isProtected && warning.code === "ENCRYPTED"),
      );
      return result;
    };
    const options = { ...run.options, password: password ? watchedPassword : undefined };
    return { ...(await task({ ...run, options, parse }, settings)), ...seen };
  };
}
