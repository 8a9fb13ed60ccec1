import { type ErrorCode, type ParseOptions, QuernError, type Source, type Warning } from "@quern/core";
import { parserVersionsOf } from "../cache/parser-versions.js";
import { type ResultCache, significantOptions, type TaskResult } from "../cache/result-cache.js";
import type { Bytes, Emitter, Fetcher, Item, OutputLabel } from "../contracts.js";
import { digestOf } from "../digest.js";
import { ioError, isDiskFull, systemCodeOf } from "../io-error.js";
import { prepareInput } from "../pool/job-input.js";
import type { Reusability } from "../pool/reusability.js";
import type { TaskInput, TaskName } from "../pool/task.js";
import type { WorkerPool } from "../pool/worker-pool.js";
import { type RequestPolicy, retryLaterOf } from "../retries.js";
import { withoutSecrets } from "../secrets.js";
import type { Spool } from "../spool.js";
import { type DownloadHints, hintsOf } from "../stores/download.js";
import { extensionOf, type Product, type ProductOutcome } from "./product.js";
import type { Turns } from "./turns.js";

const TASK = { module: new URL("../../dist/batch/product-task.js", import.meta.url).href, name: "produce" };
/** An output that fails in one of these ways fails for its name or its size, and others may still succeed. */
const OF_THE_OUTPUT = ["ENAMETOOLONG", "ENOTDIR", "EISDIR", "EEXIST", "EILSEQ", "EINVAL", "EFBIG"];
/** A document that cannot be read for one of these reasons may well be read the next time. */
const OF_THE_MACHINE = ["EIO", "ESTALE", "ETIMEDOUT", "EHOSTDOWN", "ENOTCONN", "EMFILE", "ENFILE", "ENOMEM"];

export interface PipeParts {
  readonly pool: WorkerPool;
  readonly fetcher: Fetcher;
  /** Whoever makes the pipe opens and closes it. */
  readonly emitter: Emitter;
  readonly cache?: ResultCache | undefined;
  readonly fetching: RequestPolicy;
  readonly emitting: RequestPolicy;
  /** Bounds the documents that are being fetched or parsed, where many more wait for the emitter. */
  readonly turns?: Turns | undefined;
  /** Stands for the fetcher's address in cache keys and stamps. */
  readonly sourceName?: string | undefined;
  /** No output is written whose id starts with this, since the input is there. */
  readonly spared?: string | undefined;
  readonly product: Product;
  /** Makes the product in a worker, in place of the standard task. */
  readonly task?: TaskName;
  readonly options: ParseOptions;
}

export interface ItemResult {
  readonly id: string;
  /** `unchanged`: its output was already there. `planned`: a dry run would have done it. */
  readonly status: "parsed" | "cached" | "unchanged" | "planned" | "failed";
  /** The first hundred of a document and of all in it. An unchanged one has them only with `keepWarnings`. */
  readonly warnings?: readonly Warning[];
  readonly failure?: {
    readonly stage: "fetch" | "parse" | "emit";
    readonly code: ErrorCode;
    readonly reason: string;
    /** The input could not be reached, which says nothing of the document. */
    readonly isTransient?: boolean;
  };
}

/** An item that needs doing, and the output that it is to become. */
export interface Plan {
  readonly item: Item;
  readonly label: OutputLabel;
  /** The item's version is from the fetcher's `describe`, which can be asked again. */
  readonly isDescribed: boolean;
  /** It is parsed although the cache may have it. */
  readonly isRedone?: boolean | undefined;
}

interface PlanOptions {
  readonly redo?: boolean | undefined;
  readonly keepWarnings?: boolean | undefined;
  readonly outputId?: string;
}

type Parsed = TaskResult<ProductOutcome & Reusability>;
type Stage = NonNullable<ItemResult["failure"]>["stage"];

/** What would fail every item. */
class RunError extends QuernError {
  constructor(
    readonly stage: Stage,
    { code, reason, cause }: QuernError,
  ) {
    super(code, reason, { cause });
  }
}

/** The way of one item: cache -> fetcher -> isolated parse -> emitter. It throws only what would fail every item. */
export class Pipe {
  readonly #parts: PipeParts;
  readonly #settingsDigest: string;

  constructor(parts: PipeParts) {
    this.#parts = parts;
    // A stamp is published with the output, so nothing in it may depend on a secret.
    const options = withoutSecrets(significantOptions(parts.options));
    this.#settingsDigest = digestOf(parserVersionsOf(parts.pool.settings), parts.product, options);
  }

  /** What the outputs call the input. */
  get source(): string {
    return this.#parts.sourceName ?? this.#parts.fetcher.address;
  }

  /** Takes one item all the way, whether or not its output is there. With no run to end, a store's fault is the item's. */
  async run(item: Item, signal: AbortSignal, outputId = item.id): Promise<ItemResult> {
    try {
      const plan = await this.plan(item, signal, { redo: true, outputId });
      if ("status" in plan) return plan;
      // The caller chose the output's id, so it stands for the same output whatever the input.
      return await this.carryOut({ ...plan, label: { ...plan.label, source: undefined }, isRedone: false }, signal);
    } catch (error) {
      if (!(error instanceof RunError) || signal.aborted) throw error;
      const { stage, code, reason } = error as RunError;
      if (stage === "parse") throw error;
      return { id: item.id, status: "failed", failure: { stage, code, reason } };
    }
  }

  /** What is to be done for an item, or its result if nothing is. */
  async plan(
    listed: Item,
    signal: AbortSignal,
    { redo = false, keepWarnings = false, outputId = listed.id }: PlanOptions = {},
  ): Promise<Plan | ItemResult> {
    const { fetcher, fetching, emitting, product, spared } = this.#parts;
    if (spared && outputId.startsWith(spared)) {
      return failed(
        listed,
        "emit",
        new QuernError("IO", "its output would lie inside the input; write to another folder"),
        signal,
      );
    }
    let item = listed;
    try {
      if (item.problem) throw new QuernError("IO", item.problem);
      if (!item.modified && !item.checksum && fetcher.describe) {
        const described = await fetching.attempt(async () => fetcher.describe?.(listed, signal), signal);
        item = { ...listed, ...described, name: listed.name ?? described?.name, type: listed.type ?? described?.type };
      }
    } catch (error) {
      return failed(item, "fetch", error, signal);
    }
    const version = this.#versionOf(item);
    const stamp = version
      ? digestOf(this.#settingsDigest, version, nameOf(item), item.type, item.changed).slice(0, 24)
      : "";
    const label = { id: outputId, extension: extensionOf(product), stamp, source: this.source };
    try {
      const warnings =
        stamp && !redo && (await emitting.attempt(() => this.#find(label, keepWarnings, signal), signal));
      if (warnings) return { id: item.id, status: "unchanged", ...(warnings.length > 0 && { warnings }) };
      return { item, label, isDescribed: item !== listed, isRedone: redo };
    } catch (error) {
      return failedOutput(item, error, signal);
    }
  }

  /** The warnings of the output, if it is there. */
  async #find(label: OutputLabel, keepWarnings: boolean, signal: AbortSignal): Promise<readonly Warning[] | undefined> {
    const { emitter } = this.#parts;
    if (keepWarnings && emitter.warningsOf) return emitter.warningsOf(label, signal);
    return (await emitter.has?.(label, signal)) ? [] : undefined;
  }

  async carryOut(plan: Plan, signal: AbortSignal): Promise<ItemResult> {
    const { item, label } = plan;
    const { cache, product, options, sourceName, turns } = this.#parts;
    const version = item.cache !== false && this.#versionOf(item);
    // Copies of a source that go by one name share entries, and no two copies have one ctime.
    const changed = sourceName === undefined ? item.changed : undefined;
    const key = version && cache?.keyOf(options, product, version, nameOf(item), item.type, changed);
    const hit = key && !plan.isRedone ? await cache?.load<Parsed["outcome"]>(key, signal) : undefined;
    const make = (): Promise<Parsed | ItemResult> => this.#fetchAndParse(plan, signal);
    const parsed = hit ?? (await (turns?.run(make) ?? make()));
    if ("status" in parsed) return parsed;
    try {
      if (key && !hit) await cache?.save(key, parsed, signal);
      const { failure, warnings, isPassing } = parsed.outcome;
      const stamp = failure || isPassing ? "" : label.stamp;
      const unsent =
        (!failure || product.recordsFailure) && (await this.#emit(item, { ...label, stamp }, parsed, signal));
      if (unsent) return unsent;
      return failure
        ? { id: item.id, status: "failed", failure: { stage: "parse", ...failure } }
        : { id: item.id, status: hit ? "cached" : "parsed", warnings };
    } finally {
      parsed.body.remove();
    }
  }

  /** What stands for the item's bytes; undefined if the source cannot say when they change. */
  #versionOf({ id, size, modified, checksum }: Item): string | undefined {
    return checksum ? JSON.stringify([checksum]) : modified && JSON.stringify([this.source, id, modified, size]);
  }

  async #fetchAndParse({ item, isDescribed }: Plan, signal: AbortSignal): Promise<Parsed | ItemResult> {
    const { pool, fetcher, fetching, options } = this.#parts;
    let spool: Spool | undefined;
    let hints: DownloadHints = {};
    const fetchOnce = async (): Promise<TaskInput> => {
      spool?.remove();
      spool = pool.spool();
      const source = await fetcher.fetch(item, signal);
      if (typeof source === "string") return { path: source };
      hints = hintsOf(source);
      // Only the parse has a time limit: a large download may rightly take longer.
      const limits = { ...options.limits, timeMs: Infinity };
      return (await prepareInput(source, { signal, limits }, spool).finally(() => release(source))).input;
    };
    let stage: Stage = "fetch";
    try {
      const input = await fetching.attempt(fetchOnce, signal);
      stage = "parse";
      const hinted = { ...item, name: hints.name ?? item.name, type: item.type ?? hints.type };
      // A worker can be killed through no fault of its document's.
      const parsed = await this.#parse(hinted, input, signal).catch((error: unknown) => {
        if (error instanceof QuernError && error.code === "CRASHED") return this.#parse(hinted, input, signal);
        throw error;
      });
      // Newer bytes must be neither cached nor stamped as the older ones, which a restored backup may bring back.
      const hasChanged = isDescribed && "path" in input && !(await this.#isAsDescribed(item, signal));
      return hasChanged ? { ...parsed, outcome: { ...parsed.outcome, isPassing: true } } : parsed;
    } catch (error) {
      // A local file is first opened by the worker.
      const isUnread = error instanceof QuernError && error.code === "IO" && spool?.size === 0;
      return failed(item, isUnread ? "fetch" : stage, error, signal);
    } finally {
      spool?.remove();
    }
  }

  async #isAsDescribed(item: Item, signal: AbortSignal): Promise<boolean> {
    const now = await this.#parts.fetcher.describe?.(item, signal).catch(() => undefined);
    return now !== undefined && this.#versionOf({ ...item, ...now }) === this.#versionOf(item);
  }

  async #parse(item: Item, input: TaskInput, signal: AbortSignal): Promise<Parsed> {
    const { pool, product, options, task = TASK } = this.#parts;
    const body = pool.spool();
    try {
      const hinted = { ...options, name: nameOf(item), type: options.type ?? item.type };
      const job = { task, settings: product, input, options: hinted, signal };
      const outcome = await pool.run<Parsed["outcome"]>({ ...job, onOutput: (bytes) => body.write(bytes) });
      if (!outcome.failure || product.recordsFailure) return { outcome, body };
      body.remove();
      return { outcome: { ...outcome, attachments: [] }, body: pool.spool() };
    } catch (error) {
      body.remove();
      throw error;
    }
  }

  /** Returns a result only if it failed. */
  async #emit(
    item: Item,
    label: OutputLabel,
    { outcome, body }: Parsed,
    signal: AbortSignal,
  ): Promise<ItemResult | undefined> {
    const { emitter, emitting, product } = this.#parts;
    let offset = 0;
    const next = (size: number): Bytes => {
      const start = offset;
      offset += size;
      return { size, chunks: () => body.chunks(start, start + size) };
    };
    const attachments = outcome.attachments.map(({ name, size }) => ({ name, ...next(size) }));
    const output = {
      ...label,
      kind: product.kind,
      warnings: outcome.warnings,
      attachments,
      ...next(body.size - offset),
    };
    try {
      return void (await emitting.attempt(() => emitter.emit(output, signal), signal));
    } catch (error) {
      return failedOutput(item, error, signal);
    }
  }
}

function nameOf({ id, name = id.slice(id.lastIndexOf("/") + 1) }: Item): string {
  return name.replace(/\p{Cs}/gu, "\ufffd");
}

function failed({ id }: Item, stage: Stage, error: unknown, signal: AbortSignal): ItemResult {
  signal.throwIfAborted();
  const { code, reason } = ioError(`${stage} it`, error);
  if (code === "CONFIG" || code === "ABORTED" || isDiskFull(error))
    throw new RunError(stage, ioError(`${stage} ${id}`, error));
  const isTransient = stage === "fetch" && (retryLaterOf(error) || OF_THE_MACHINE.includes(systemCodeOf(error) ?? ""));
  return { id, status: "failed", failure: { stage, code, reason, ...(isTransient && { isTransient: true }) } };
}

function failedOutput(item: Item, error: unknown, signal: AbortSignal): ItemResult {
  if (!OF_THE_OUTPUT.includes(systemCodeOf(error) ?? ""))
    throw new RunError("emit", ioError("write the output", error));
  return failed(item, "emit", error, signal);
}

/** Closes a stream that a limit or an abort left unread. */
function release(source: Source): void {
  if ("destroy" in (source as object)) (source as unknown as { destroy(): void }).destroy();
  else if (source instanceof ReadableStream) source.cancel().catch(() => {});
  else (source as Partial<AsyncGenerator>).return?.(undefined).catch(() => {});
}
