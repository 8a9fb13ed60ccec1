import { QuernError } from "@quern/core";
import type { OutputLabel } from "../contracts.js";
import { digestOf } from "../digest.js";
import { messageOf } from "../io-error.js";
import { DigestTable } from "../stores/digest-table.js";
import type { BatchOptions, BatchSummary } from "./batch-options.js";
import type { ItemFeed } from "./item-feed.js";
import type { ItemResult, PipeParts } from "./pipe.js";

const REMOVALS_AT_ONCE = 32;

/** Finds, when a run has met every item, the outputs of documents that are gone or now fail. With `prune` it removes them. */
export class Pruner {
  readonly #kept = new DigestTable();
  readonly #failed = new DigestTable();
  /** Folders, and links that may have led to one, whose contents the run does not know. */
  readonly #unlisted = new Set<string>();
  #hasKeptAny = false;

  constructor(
    private readonly options: Pick<BatchOptions, "prune" | "dryRun" | "onPrune">,
    private readonly parts: Pick<PipeParts, "emitter" | "emitting">,
    private readonly feed: ItemFeed,
    private readonly warn: (message: string) => void,
  ) {
    if (options.prune && !(parts.emitter.outputs && parts.emitter.remove))
      throw new QuernError("CONFIG", "this output cannot list and remove what it holds, and so cannot be pruned");
  }

  add({ id, failure }: ItemResult): void {
    if (!this.parts.emitter.outputs) return;
    // An outage or a missing package says nothing of the document.
    const isKept = !failure || failure.isTransient || failure.code === "CONFIG";
    (isKept ? this.#kept : this.#failed).set(digestOf(id));
    this.#hasKeptAny ||= isKept;
  }

  addUnlisted(id: string): void {
    this.#unlisted.add(id);
  }

  async finish(source: string, signal: AbortSignal): Promise<Pick<BatchSummary, "gone" | "pruned">> {
    if (!this.parts.emitter.outputs) return {};
    if (!this.options.prune) {
      // Only a count is at stake, and the right to write an output does not bring the right to list it.
      return this.#survey(source, signal).then(
        ({ gone }) => ({ gone, pruned: 0 }),
        (error: unknown) => {
          signal.throwIfAborted();
          this.warn(`cannot tell which documents are gone: ${messageOf(error)}`);
          return {};
        },
      );
    }
    const { gone, unlisted } = await this.#survey(source, signal);
    if (unlisted !== undefined)
      throw new QuernError("IO", `nothing was pruned, since ${unlisted} could not be listed; mend that, or exclude it`);
    if (gone === 0) return { gone, pruned: 0 };
    if (!this.#hasKeptAny && (await this.feed.isInputEmpty(signal)))
      throw new QuernError(
        "IO",
        "nothing was pruned, since the input is empty; if that is right, remove the output yourself",
      );
    await this.#removeAll(source, signal);
    return { gone, pruned: this.options.dryRun ? 0 : gone };
  }

  /** Counts what is gone, and names a folder that could not be listed although outputs came from it. */
  async #survey(source: string, signal: AbortSignal): Promise<{ gone: number; unlisted: string | undefined }> {
    let gone = 0;
    let unlisted: string | undefined;
    for await (const { id } of this.#stale(source, signal)) {
      const folder = this.#unlistedFolderOf(id);
      if (folder === undefined) gone++;
      unlisted ??= folder;
    }
    return { gone, unlisted };
  }

  async #removeAll(source: string, signal: AbortSignal): Promise<void> {
    const { emitter, emitting } = this.parts;
    const labels = this.#stale(source, signal);
    const lane = async (): Promise<void> => {
      for await (const label of labels) {
        if (!this.options.dryRun) await emitting.attempt(async () => emitter.remove?.(label, signal), signal);
        this.options.onPrune?.(label);
      }
    };
    await Promise.all(Array.from({ length: REMOVALS_AT_ONCE }, lane));
  }

  async *#stale(source: string, signal: AbortSignal): AsyncGenerator<OutputLabel> {
    const isKept = (id: string): boolean => {
      const key = digestOf(id);
      return this.#kept.get(key) !== undefined || (!this.#failed.get(key) && !this.feed.covers(id));
    };
    for await (const label of this.parts.emitter.outputs?.(source, isKept, signal) ?? []) {
      signal.throwIfAborted();
      if (!isKept(label.id)) yield label;
    }
  }

  #unlistedFolderOf(id: string): string | undefined {
    for (let slash = id.indexOf("/"); slash >= 0; slash = id.indexOf("/", slash + 1))
      if (this.#unlisted.has(id.slice(0, slash))) return id.slice(0, slash);
    return undefined;
  }
}
