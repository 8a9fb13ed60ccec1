import { deepStrictEqual, ok, rejects } from "node:assert";
import { IGNORING_HANDLER } from "../events/content-handler.js";
import type { AutoDetectParser } from "../parse/auto-detect-parser.js";
import type { ParseOptions } from "../parse/options.js";
import { BalanceChecker } from "./balance-checker.js";
import { nodeStreamOf } from "./sources.js";

/** A parser that checks often stops within milliseconds. The rest is room for a busy machine. */
const MAX_STOP_MS = 1000;

const MOMENTS = ["as the parser started", "as the parser first waited", "at the first element"] as const;

/**
 * An abort rejects the caller's promise at once, whatever the parser does. So this watches the parser's own promise,
 * for an abort at each of several moments.
 */
export async function checkAbort(parser: AutoDetectParser, bytes: Uint8Array, options: ParseOptions): Promise<void> {
  await rejects(parser.extract(bytes, { ...options, signal: AbortSignal.abort() }), { code: "ABORTED" });
  // Loads the parser's code, which cannot be aborted.
  await parser.extract(bytes, options);

  let reach: (moment: (typeof MOMENTS)[number]) => void = () => {};
  const running: Promise<void>[] = [];
  for (const inner of [...parser.parsers]) {
    parser.register({
      name: inner.name,
      types: inner.types,
      accepts: inner.accepts?.bind(inner),
      parse(...args) {
        reach("as the parser started");
        const parsing = inner.parse(...args);
        running.push(parsing);
        reach("as the parser first waited");
        return parsing;
      },
    });
  }

  for (const moment of MOMENTS) {
    const controller = new AbortController();
    let abortedAt = 0;
    reach = (reached) => {
      if (reached !== moment) return;
      abortedAt ||= performance.now();
      controller.abort();
    };
    let inBody = false;
    const checker = new BalanceChecker({
      ...IGNORING_HANDLER,
      startElement(name) {
        if (inBody) reach("at the first element");
        inBody ||= name === "body";
      },
      endElement: (name) => (inBody || name === "body") && reach("at the first element"),
    });
    // A parser that waits for a stream is stopped by the stream, so the early aborts meet bytes that are all there.
    const source = moment === "at the first element" ? nodeStreamOf(bytes) : bytes;
    await rejects(parser.parse(source, checker, undefined, { ...options, signal: controller.signal }), {
      code: "ABORTED",
    });
    ok(
      await settleBy(running.splice(0), abortedAt + MAX_STOP_MS),
      `the parser was still working ${MAX_STOP_MS} ms after an abort ${moment}; call context.check() or await drain() in its loops`,
    );
    deepStrictEqual(checker.verdict(), []);
  }
}

async function settleBy(promises: readonly Promise<void>[], deadline: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise((resolve) => {
    timer = setTimeout(resolve, Math.max(0, deadline - performance.now()), false);
  });
  const settled = await Promise.race([Promise.allSettled(promises), late]);
  clearTimeout(timer);
  // A parser that holds the thread also holds the timer back.
  return settled !== false && performance.now() <= deadline;
}
