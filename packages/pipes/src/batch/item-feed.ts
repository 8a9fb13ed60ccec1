import { setImmediate as nextTurn } from "node:timers/promises";
import { QuernError } from "@quern/core";
import type { Item, ItemIterator } from "../contracts.js";
import type { RequestPolicy } from "../retries.js";
import type { ItemSource } from "../stores/addresses.js";
import { asWindowsText } from "../stores/file-names.js";
import type { BatchOptions } from "./batch-options.js";
import { itemFilter } from "./item-filter.js";
import { listIn } from "./item-list.js";

/** Local listings and lookups never wait, so they have to make way for timers, signals and workers' replies. */
const ITEMS_A_TURN = 128;

function iteratorOf({ list }: BatchOptions, source: ItemSource): ItemIterator {
  if (typeof list === "string") return listIn(list, (line) => source.idOf?.(line) ?? asWindowsText(line));
  if (list && "items" in list) return list;
  if (list) {
    return {
      repeatable: Array.isArray(list),
      async *items() {
        yield* list;
      },
    };
  }
  if (source.items) return source as ItemIterator;
  throw new QuernError("CONFIG", "the input cannot list its items; give a list");
}

/** The items of a run: its list or its input's, without those that the globs leave out. */
export class ItemFeed {
  readonly #iterator: ItemIterator;
  readonly #isWanted: ReturnType<typeof itemFilter>;
  readonly #policy: RequestPolicy;
  readonly #source: ItemSource;
  readonly #isList: boolean;
  #hasListedAny = false;

  constructor(options: BatchOptions, source: ItemSource, policy: RequestPolicy) {
    this.#iterator = iteratorOf(options, source);
    this.#isWanted = itemFilter(options.include, options.exclude);
    this.#policy = policy;
    this.#source = source;
    this.#isList = Boolean(options.list);
  }

  /** Whether the run would have met this id if the input had it. */
  covers(id: string): boolean {
    return !this.#isList && this.#isWanted(id, false) && (this.#source.covers?.(id) ?? true);
  }

  /** Whether the input has nothing at all, whatever the list and the globs say. */
  async isInputEmpty(signal: AbortSignal): Promise<boolean> {
    const source = this.#source;
    if (!source.items || !source.repeatable) return !this.#isList && !this.#hasListedAny;
    for await (const { problem } of source.items((request) => this.#policy.attempt(request, signal), signal))
      if (!problem) return false;
    return true;
  }

  async *items(signal: AbortSignal): AsyncGenerator<Item> {
    let seen = 0;
    for await (const item of this.#iterator.items((request) => this.#policy.attempt(request, signal), signal)) {
      if (++seen % ITEMS_A_TURN === 0) await nextTurn();
      signal.throwIfAborted();
      this.#hasListedAny = true;
      if (this.#isWanted(item.id, item.problem !== undefined)) yield item;
    }
  }

  /** By a second listing, so that the items need not be held. Undefined if there can be none. */
  async count(signal: AbortSignal): Promise<number | undefined> {
    if (!this.#iterator.repeatable) return undefined;
    let count = 0;
    for await (const _ of this.items(signal)) count++;
    return count;
  }
}
