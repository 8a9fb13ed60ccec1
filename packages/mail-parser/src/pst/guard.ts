import { createContext, Script } from "node:vm";
import { QuernError } from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";

/** Runs one call into pst-extractor. */
export type Guard = <T>(call: () => T) => T;

/** A call may take this long, and longer in a larger file: far more than any sound file needs. */
const BASE_MS = 10_000;
const BYTES_PER_MS = 1000;
const RUN_CALL = new Script("call()");

/**
 * The library meets damage with errors of any kind, and some with a loop that never ends. Only `vm` can stop a
 * synchronous call.
 */
export function createGuard(fileSize: number, timeLimitMs: number): Guard {
  const timeout = Math.max(1, Math.ceil(Math.min(timeLimitMs, BASE_MS + fileSize / BYTES_PER_MS)));
  const scope = createContext();
  return <T>(call: () => T): T => {
    try {
      return RUN_CALL.runInContext(Object.assign(scope, { call }), { timeout, displayErrors: false }) as T;
    } catch (error) {
      if (error instanceof QuernError) throw error;
      const { code, message } = Object(error) as { code?: string; message?: string };
      if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
        throw corrupt("the PST is damaged (reading a part of it does not end)");
      if (message?.endsWith("PST is encrypted"))
        throw new QuernError(
          "UNSUPPORTED",
          'the PST has Outlook\'s "high encryption"; export it from Outlook to a new file',
        );
      // The library's own messages start with the name of a method. Any other is of the language, and tells nothing.
      const [, reason = "a length or a reference in it is wrong"] = /^\w+::\w+ (.{1,100})/.exec(message ?? "") ?? [];
      throw corrupt(`the PST is damaged (${reason})`);
    }
  };
}
