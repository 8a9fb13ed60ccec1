import { setMaxListeners } from "node:events";
import { QuernError } from "@quern/core";
import { parserVersionsOf } from "../cache/parser-versions.js";
import type { Emitter } from "../contracts.js";
import { WorkerPool } from "../pool/worker-pool.js";
import { isIndex, isJsonLines } from "../stores/addresses.js";
import { partsOf, warningsTo } from "./assemble-pipe.js";
import type { BatchOptions, BatchSummary } from "./batch-options.js";
import { ItemFeed } from "./item-feed.js";
import { type ItemResult, Pipe, type Plan } from "./pipe.js";
import { Pruner } from "./pruner.js";
import { Tally } from "./tally.js";
import { Turns } from "./turns.js";

const PROGRESS_MS = 250;
const ITEMS_A_WORKER = 4;
/** With a queue, all that this process does for an item is wait for the stores to say whether it is done. */
const LOOKUPS_AT_ONCE = 64;
/** An index takes many documents in a request, and each waits for its answer. */
const ITEMS_FOR_AN_INDEX = 128;

/** Where planned items go: to this machine's workers, or to a queue. */
export interface Executor {
  /** Settles when there is room for another. */
  submit(plan: Plan): Promise<void>;
  /** Settles when all have been reported. */
  finish(): Promise<void>;
  close(): Promise<void>;
}

function checked(options: BatchOptions): BatchOptions {
  const { input, output, attachments, kind, concurrency = 1, parse } = options;
  if (!input || !output) throw new QuernError("CONFIG", "a run needs an input and an output");
  if (!(Number.isInteger(concurrency) && concurrency >= 1))
    throw new QuernError("CONFIG", "concurrency must be a whole number, 1 or more");
  if (Object.values(parse ?? {}).some((value) => typeof value === "function")) {
    throw new QuernError("CONFIG", "the parse options of a run must be data; a function cannot cross to a worker");
  }
  if (!isJsonLines(output) && !isIndex(output)) return options;
  if (kind === "blocks" && isIndex(output))
    throw new QuernError("CONFIG", "an index takes documents or chunks, not blocks");
  if (attachments)
    throw new QuernError("CONFIG", "attachments need a folder or s3: as the output, not JSON Lines or an index");
  return kind === "content" ? { ...options, kind: "records" } : options;
}

/** Takes each item of the input to the output. `parserModule` exports the `AutoDetectParser` that the workers use. */
export async function runBatch(given: BatchOptions, parserModule?: string): Promise<BatchSummary> {
  const options = checked(given);
  const warn = warningsTo(options.onWarning);
  const pool = new WorkerPool(options, parserModule);
  const parts = partsOf(options, pool, warn);
  const feed = new ItemFeed(options, parts.fetcher, parts.fetching);
  const atOnce = options.concurrency ?? pool.settings.workers * ITEMS_A_WORKER;
  const pipe = new Pipe({ ...parts, turns: new Turns(atOnce) });
  const pruner = new Pruner(options, parts, feed, warn);
  const tally = new Tally();
  const controller = new AbortController();
  const signal = options.signal ? AbortSignal.any([controller.signal, options.signal]) : controller.signal;
  setMaxListeners(0, signal);
  const report = (result: ItemResult): void => {
    tally.add(result);
    pruner.add(result);
    options.onItem?.(result);
  };

  const timer = options.onProgress && setInterval(() => options.onProgress?.(tally.progress), PROGRESS_MS);
  // The run's own listing will meet, and report, whatever stops this one.
  const counting = timer && feed.count(signal).catch(() => undefined);
  void counting?.then((total) => Object.assign(tally, { total }));
  let executor: Executor | undefined;
  let opened: Emitter | undefined;
  try {
    executor = await executorOf(options, pipe, parserVersionsOf(pool.settings), { report, warn, signal });
    if (!options.dryRun) {
      await parts.emitter.open?.(signal);
    }
    // In a dry run too it may have requests under way.
    if (!options.dryRun || isIndex(options.output)) opened = parts.emitter;
    const items = feed.items(signal);
    const lane = async (): Promise<void> => {
      for await (const item of items) {
        if (item.problem) pruner.addUnlisted(item.id);
        const plan = await pipe.plan(item, signal, options);
        if ("status" in plan) report(plan);
        else await executor?.submit(plan);
      }
    };
    const least = isIndex(options.output) ? ITEMS_FOR_AN_INDEX : 1;
    const lanes = options.concurrency ?? Math.max(least, options.queue ? LOOKUPS_AT_ONCE : atOnce);
    await Promise.all(Array.from({ length: lanes }, () => lane().catch((error: unknown) => controller.abort(error))));
    signal.throwIfAborted();
    await executor.finish();
    const counts = await pruner.finish(pipe.source, signal);
    return { ...tally.progress, ...counts, total: tally.progress.done, complete: true };
  } catch (error) {
    if (!options.signal?.aborted) throw error;
    return { ...tally.progress, complete: false };
  } finally {
    clearInterval(timer);
    controller.abort();
    await Promise.all([counting, executor?.close(), pool.close()]);
    await opened?.close?.();
  }
}

export interface RunContext {
  report(result: ItemResult): void;
  warn(message: string): void;
  readonly signal: AbortSignal;
}

async function executorOf(
  options: BatchOptions,
  pipe: Pipe,
  parsers: readonly string[],
  run: RunContext,
): Promise<Executor> {
  const { dryRun, queue } = options;
  if (queue && !dryRun)
    return (await import("../queue/queue-executor.js")).QueueExecutor.open(queue, options, parsers, run);
  return {
    submit: async (plan) =>
      run.report(dryRun ? { id: plan.item.id, status: "planned" } : await pipe.carryOut(plan, run.signal)),
    async finish() {},
    async close() {},
  };
}
