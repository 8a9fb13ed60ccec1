import type { ParseOptions } from "@quern/core";
import type { CacheRules } from "../cache/result-cache.js";
import type { Emitter, Fetcher, Item, ItemIterator, OutputLabel, ParseCache } from "../contracts.js";
import type { PoolOptions } from "../pool/pool-options.js";
import type { StoreOptions } from "../stores/addresses.js";
import type { ItemResult } from "./pipe.js";
import type { ProductOptions } from "./product.js";

/** What decides how one item is done, on this machine or another. */
export interface PipeOptions extends ProductOptions, StoreOptions {
  /** A folder, a file, `s3://bucket/folder`, the http(s) address of a list, or a fetcher that may be an iterator too. */
  input: string | (Fetcher & Partial<ItemIterator>);
  /** A folder, a `.jsonl` file, `s3://bucket/folder`, `opensearch+https://host/index`, or an emitter. */
  output: string | Emitter;
  /** A folder, `s3://bucket/folder`, or a cache. */
  cache?: string | ParseCache | undefined;
  cacheRules?: CacheRules | undefined;
  /** Stands for the input's address in cache keys and outputs, where machines know one source by different paths. */
  sourceName?: string | undefined;
  /** Only data: a password must be a string. */
  parse?: ParseOptions | undefined;
  /** Limits the requests to the input, from each process. */
  requestsPerSecond?: number | undefined;
}

export interface BatchOptions extends PipeOptions, PoolOptions {
  /** Instead of all that the input has: the path of a list (`-` for standard input), some items, or an iterator. */
  list?: string | Iterable<Item> | AsyncIterable<Item> | ItemIterator | undefined;
  include?: readonly string[] | undefined;
  exclude?: readonly string[] | undefined;
  /** Reports what would be done, and fetches and writes nothing. */
  dryRun?: boolean | undefined;
  /** Does items again although their output is there, or the cache has them. */
  redo?: boolean | undefined;
  /** Gives an unchanged item the warnings that it had when it was done. */
  keepWarnings?: boolean | undefined;
  /** How many items are under way at once: four for each worker unless given. */
  concurrency?: number | undefined;
  /** `redis://host:port`. The items are then done by the workers of that queue. */
  queue?: string | undefined;
  /** Tells this queue from others in the same Redis: `quern` unless given. */
  queueName?: string | undefined;
  /** Stops the run, which then resolves with `complete` false. */
  signal?: AbortSignal | undefined;
  onItem?: ((result: ItemResult) => void) | undefined;
  /** Each output that `prune` has removed, or in a dry run would remove. */
  onPrune?: ((output: OutputLabel) => void) | undefined;
  /** Called a few times a second. */
  onProgress?: ((progress: BatchProgress) => void) | undefined;
  /** Something that costs no document, such as a cache that cannot be written. Repeats are held back. */
  onWarning?: ((message: string) => void) | undefined;
}

export interface BatchProgress extends Readonly<Record<ItemResult["status"], number>> {
  /** The sum of the five statuses. */
  readonly done: number;
  /** How many have warnings. */
  readonly warned: number;
  /** Undefined until the items have been counted. */
  readonly total: number | undefined;
  readonly elapsedMs: number;
}

export interface BatchSummary extends BatchProgress {
  /** Whether every item was reached. */
  readonly complete: boolean;
  /** How many outputs are of documents that are gone, or now fail. Undefined if the run could not tell. */
  readonly gone?: number | undefined;
  /** How many of them were removed. */
  readonly pruned?: number | undefined;
}
