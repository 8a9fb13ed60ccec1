// The parts of a pipe: iterator -> cache -> fetcher -> isolated parse -> emitter. Each method makes one attempt; throw
// a `RetryLater` to have it tried again.
import type { Source, Warning } from "@quern/core";

/** One document in a source. */
export interface Item {
  /** Its place in the source, with `/` between folders. It also names the output. */
  readonly id: string;
  /** Its file name, as a hint for detection: the last part of `id` unless given. */
  readonly name?: string | undefined;
  readonly size?: number | undefined;
  /** The time of its last change, or anything else that differs whenever its bytes do. */
  readonly modified?: string | undefined;
  /** Another mark of change, which a copy does not share, as with a file's ctime. */
  readonly changed?: string | undefined;
  /** Its media type, perhaps with a charset, as a hint for detection. */
  readonly type?: string | undefined;
  /** Of its bytes. Items with one checksum and one file name share a cache entry, even across sources. */
  readonly checksum?: string | undefined;
  /** False keeps it away from the cache, both ways. */
  readonly cache?: boolean | undefined;
  /** Why it cannot be listed or read. It is reported as a failure, and the run goes on. */
  readonly problem?: string | undefined;
}

export interface ItemIterator {
  /** `attempt` runs a request within the rate limit, with retries. */
  items(attempt: <T>(request: () => Promise<T>) => Promise<T>, signal: AbortSignal): AsyncIterable<Item>;
  /** Whether `items` may be called a second time, to count them for the time left. */
  readonly repeatable?: boolean | undefined;
}

export interface Fetcher {
  /** Tells this source's ids from those of others in a shared cache. It must hold no credentials. */
  readonly address: string;
  /** Asked about an item that has neither `modified` nor `checksum`. If it still has none, it is never cached or skipped. */
  describe?(item: Item, signal: AbortSignal): Promise<Omit<Item, "id">>;
  /** A path is opened by the worker. A stream is read to its end or closed. */
  fetch(item: Item, signal: AbortSignal): Promise<Source>;
}

/** Bytes that can be read more than once, until the call that they were given to settles. */
export interface Bytes {
  readonly size: number;
  chunks(): AsyncIterable<Uint8Array>;
}

/** Which output, made from what. */
export interface OutputLabel {
  readonly id: string;
  /** Such as `.json`. */
  readonly extension: string;
  /** A digest that changes with the item, the parsers and the options. Empty if the next run is to do it again. */
  readonly stamp: string;
  /** The input that it is from: its address, or the run's `sourceName`. A server's outputs have none. */
  readonly source?: string | undefined;
}

export interface Output extends OutputLabel, Bytes {
  /** `records` and `chunks` are a JSON array on one line, and `blocks` a JSON object. */
  readonly kind: "records" | "content" | "chunks" | "blocks";
  /** Each name is one safe path segment. */
  readonly attachments: readonly (Bytes & { readonly name: string })[];
  readonly warnings?: readonly Warning[] | undefined;
}

export interface Emitter {
  open?(signal?: AbortSignal): Promise<void>;
  /** Whether this very output is already there, whole. It is how a run resumes. */
  has?(label: OutputLabel, signal: AbortSignal): Promise<boolean>;
  /** Must be atomic, and replace any earlier output for the same id. Calls overlap. */
  emit(output: Output, signal: AbortSignal): Promise<void>;
  /** Asked in place of `has` by a run that keeps warnings: those that this very output was given, if it is there. */
  warningsOf?(label: OutputLabel, signal: AbortSignal): Promise<readonly Warning[] | undefined>;
  /** The outputs that came from `source`, each once. It may leave out those whose id `isKept`. It makes its own retries. */
  outputs?(source: string, isKept: (id: string) => boolean, signal: AbortSignal): AsyncIterable<OutputLabel>;
  /** Removes one that `outputs` gave, with its attachments. Calls overlap. */
  remove?(label: OutputLabel, signal: AbortSignal): Promise<void>;
  close?(): Promise<void>;
}

export interface CacheEntry {
  readonly key: string;
  readonly size: number;
  /** Pruning takes the oldest first. */
  readonly modified: Date;
}

/** A store of bytes by key, which is 64 hexadecimal digits. Quern checks what it reads, so a store may lose or tear an entry. */
export interface ParseCache {
  get(key: string, signal: AbortSignal): Promise<AsyncIterable<Uint8Array> | undefined>;
  put(key: string, content: Bytes, signal: AbortSignal): Promise<void>;
  entries(): AsyncIterable<CacheEntry>;
  delete(key: string): Promise<void>;
}

/** Gives meaning to the addresses of one scheme, such as `azure://container/folder`. */
export interface Store {
  /** Without the colon. */
  readonly scheme: string;
  source?(address: string): Fetcher & Partial<ItemIterator>;
  emitter?(address: string): Emitter;
  cache?(address: string): ParseCache;
}
