import { ResultCache } from "../cache/result-cache.js";
import type { WorkerPool } from "../pool/worker-pool.js";
import { RequestPolicy } from "../retries.js";
import { type ItemSource, openCache, openEmitter, openSource, placeInOutput } from "../stores/addresses.js";
import type { PipeOptions } from "./batch-options.js";
import type { PipeParts } from "./pipe.js";
import { productOf } from "./product.js";

const MOST_WARNINGS = 20;
const FORGOTTEN_AFTER_MS = 600_000;

/** Passes each message on once in ten minutes, and only so many. */
export function warningsTo(onWarning: ((message: string) => void) | undefined): (message: string) => void {
  const told = new Set<string>();
  return (message) => {
    if (told.has(message) || told.size >= MOST_WARNINGS) return;
    told.add(message);
    setTimeout(() => told.delete(message), FORGOTTEN_AFTER_MS).unref();
    onWarning?.(message);
  };
}

/** Opens the stores that the options name. Nothing is read or written yet. */
export function partsOf(
  options: PipeOptions,
  pool: WorkerPool,
  warn: (message: string) => void,
): PipeParts & { fetcher: ItemSource } {
  const { input, output, cache, cacheRules = {}, retries, requestsPerSecond } = options;
  const written = [output, cache].filter((each) => typeof each === "string");
  const fetcher = typeof input === "string" ? openSource(input, options, written) : input;
  return {
    pool,
    fetcher,
    emitter: typeof output === "string" ? openEmitter(output, options, warn) : output,
    cache: cache ? new ResultCache(openCache(cache, options), cacheRules, pool, warn) : undefined,
    fetching: new RequestPolicy(retries, requestsPerSecond),
    emitting: new RequestPolicy(retries),
    sourceName: options.sourceName,
    spared: typeof output === "string" ? placeInOutput(fetcher, output) : undefined,
    product: productOf(options),
    options: options.parse ?? {},
  };
}
