import { deepStrictEqual, ok } from "node:assert";
import { QuernError } from "../errors.js";
import { IGNORING_HANDLER } from "../events/content-handler.js";
import type { Source } from "../input/document-input.js";
import type { AutoDetectParser } from "../parse/auto-detect-parser.js";
import { isProgramFault } from "../parse/faults.js";
import type { ParseOptions } from "../parse/options.js";
import { BalanceChecker } from "./balance-checker.js";

/**
 * Parses input that may be damaged. Passes if that gives a result or a QuernError, with balanced events; fails on
 * a timeout, and on a TypeError or RangeError even where Quern has wrapped it. Made for property tests.
 */
export async function assertSurvives(
  parser: AutoDetectParser,
  source: Source,
  options: ParseOptions = {},
): Promise<void> {
  const checker = new BalanceChecker(IGNORING_HANDLER);
  const limits = { timeMs: 60_000, ...options.limits };
  const outcome = await parser.parse(source, checker, undefined, { ...options, limits }).catch((error: unknown) => {
    if (!(error instanceof QuernError) || error.code === "TIMEOUT" || error.code === "CONFIG") throw error;
    if (isProgramFault(error.cause)) throw error.cause;
  });
  const fault = outcome?.warnings.find(({ code }) => code === "PARSER_FAULT");
  ok(!fault, `the parser has a fault at ${fault?.where}: ${fault?.message}`);
  deepStrictEqual(checker.verdict(), []);
}
