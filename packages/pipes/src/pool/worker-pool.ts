import { type ParseOptions, QuernError } from "@quern/core";
import { ScratchFolder } from "../scratch-folder.js";
import { Spool } from "../spool.js";
import { type PoolOptions, type PoolSettings, poolSettingsOf } from "./pool-options.js";
import type { TaskInput, TaskName } from "./task.js";
import { type Listener, Worker } from "./worker.js";
import { checkWorkersCanRun } from "./worker-process.js";

/** How many workers may die before they have seen a document, until that document fails. */
const MOST_FALSE_STARTS = 5;

export interface Job extends Listener {
  readonly task: TaskName;
  readonly settings?: unknown;
  readonly input?: TaskInput;
  /** Without functions or a signal, which cannot cross to a worker. */
  readonly options?: ParseOptions;
  readonly signal?: AbortSignal | undefined;
  /** Called when the wait for a free worker is over. */
  onStart?(): void;
}

/** A place for one worker. A job holds it from start to end. */
interface Seat {
  worker?: Worker | undefined;
}

const abortError = (signal: AbortSignal | undefined): QuernError =>
  new QuernError("ABORTED", "the parse was aborted", { cause: signal?.reason });

const closedError = (): QuernError => new QuernError("ABORTED", "the pool was closed");

/** Runs tasks in child processes, first come first served, and replaces the processes that die or wear out. */
export class WorkerPool {
  readonly settings: PoolSettings;
  /** How many workers have been replaced. */
  restarts = 0;
  readonly #folder = new ScratchFolder();
  readonly #free: Seat[];
  readonly #waiting = new Set<(seat: Seat | QuernError) => void>();
  readonly #workers = new Set<Worker>();
  #closed = false;

  constructor(options: PoolOptions = {}, parserModule?: string) {
    checkWorkersCanRun();
    this.settings = poolSettingsOf(options, parserModule);
    this.#free = Array.from({ length: this.settings.workers }, () => ({}));
  }

  get busy(): number {
    return this.settings.workers - this.#free.length;
  }

  get waiting(): number {
    return this.#waiting.size;
  }

  get pids(): number[] {
    return [...this.#workers].flatMap(({ pid, isAlive }) => (isAlive && pid ? [pid] : []));
  }

  /** A spool among the pool's temporary files, which go with the pool however it ends. */
  spool(): Spool {
    return new Spool(this.#folder);
  }

  /** Starts the workers, which otherwise start as they are needed. Settles as soon as one is ready, or cannot be. */
  async start(): Promise<void> {
    await Promise.race(this.#free.map((seat) => this.#workerAt(seat).ready));
  }

  async run<Result>(job: Job): Promise<Result> {
    const seat = await this.#takeSeat(job.signal);
    const abort = (): void => seat.worker?.stop(abortError(job.signal));
    job.signal?.addEventListener("abort", abort);
    try {
      job.onStart?.();
      return (await this.#runAt(seat, job)) as Result;
    } finally {
      job.signal?.removeEventListener("abort", abort);
      this.#leave(seat);
    }
  }

  /** Fails the jobs that are left, and settles when every worker and temporary file is gone. */
  async close(): Promise<void> {
    this.#closed = true;
    for (const wake of this.#waiting) wake(closedError());
    for (const worker of this.#workers) worker.stop(closedError());
    await Promise.all([...this.#workers].map(({ gone }) => gone));
    this.#folder.remove();
  }

  async #runAt(seat: Seat, job: Job): Promise<unknown> {
    const { task, settings, input = { bytes: new Uint8Array() } } = job;
    const timeMs = job.options?.limits?.timeMs ?? this.settings.timeoutMs;
    if (!(timeMs >= 0)) throw new QuernError("CONFIG", "limits.timeMs must be a number, 0 or more");
    const options = { ...job.options, limits: { ...job.options?.limits, timeMs } };
    for (let attempt = 1; ; attempt++) {
      if (job.signal?.aborted) throw abortError(job.signal);
      const worker = this.#workerAt(seat);
      try {
        await worker.ready;
        return await worker.call({ kind: "run", task, input, options, settings }, job, timeMs);
      } catch (error) {
        const isFalseStart = !worker.accepted && error instanceof QuernError && error.code === "CRASHED";
        if (!isFalseStart || attempt === MOST_FALSE_STARTS) throw error;
      }
    }
  }

  #workerAt(seat: Seat): Worker {
    if (this.#closed) throw closedError();
    if (seat.worker?.isAlive) return seat.worker;
    if (seat.worker) this.restarts++;
    const worker = new Worker(this.settings, this.#folder.newPath());
    this.#workers.add(worker);
    void worker.gone.then(() => this.#workers.delete(worker));
    seat.worker = worker;
    return worker;
  }

  async #takeSeat(signal: AbortSignal | undefined): Promise<Seat> {
    if (this.#closed) throw closedError();
    if (signal?.aborted) throw abortError(signal);
    // The latest to be left has the warmest worker.
    const free = this.#free.pop();
    if (free) return free;
    return new Promise((resolve, reject) => {
      const abort = (): void => wake(abortError(signal));
      const wake = (outcome: Seat | QuernError): void => {
        this.#waiting.delete(wake);
        signal?.removeEventListener("abort", abort);
        if (outcome instanceof QuernError) reject(outcome);
        else resolve(outcome);
      };
      this.#waiting.add(wake);
      signal?.addEventListener("abort", abort);
    });
  }

  #leave(seat: Seat): void {
    const { worker } = seat;
    if (worker?.isWornOut) worker.stop(new QuernError("ABORTED", "the worker was recycled"));
    const isLost = worker !== undefined && !worker.isAlive;
    try {
      if (isLost && worker.accepted) this.#workerAt(seat);
    } catch {
      // The next job at this seat tries again, and gets the error.
    }
    const [next] = this.#waiting;
    if (next) next(seat);
    else if (isLost) this.#free.unshift(seat);
    else this.#free.push(seat);
  }
}
