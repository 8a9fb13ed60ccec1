import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Job, Queue } from "bullmq";
import type { BatchOptions } from "../batch/batch-options.js";
import type { ItemResult, Plan } from "../batch/pipe.js";
import type { Executor, RunContext } from "../batch/run-batch.js";
import { digestOf } from "../digest.js";
import { ioError, messageOf } from "../io-error.js";
import { connectQueue, DEFAULT_QUEUE_NAME, type QueueConnection } from "./connection.js";
import { encodePipe, JOB_VERSION, type JobData } from "./job-data.js";
import { failureOf } from "./job-failure.js";

/** No more of a run than this is unfinished in Redis at once, and no more than this stays in the failed list. */
const WINDOW = 10_000;
const PAGE = 200;
const POLL_MS = 200;
const NO_WORKER_MS = 10_000;
const JOB_OPTIONS = {
  attempts: 3,
  backoff: { type: "exponential", delay: 1000 },
  // A job is removed when its result is read. This is for those whose run never comes back.
  removeOnComplete: { age: 24 * 3600 },
  removeOnFail: { age: 30 * 24 * 3600, count: WINDOW },
};
/**
 * Redis answers so while it reads its log back, runs another client's long script, fails over, or is short of replicas,
 * memory or disk. Before version 7, a script's error has the word in its middle.
 */
const PASSING_REFUSAL = /\b(?:LOADING|BUSY|NOREPLICAS|READONLY|MASTERDOWN|UNBLOCKED|TRYAGAIN|OOM|MISCONF)\b/;

type Work = Pick<JobData, "pipe" | "parsers">;

/** Hands items to a queue's workers. It asks after each job instead of listening, so an outage loses no news. */
export class QueueExecutor implements Executor {
  readonly #connection: QueueConnection;
  readonly #queue: Queue<JobData, ItemResult>;
  readonly #work: Work;
  readonly #context: RunContext;
  readonly #run = randomUUID();
  readonly #started = Date.now();
  /** By job id, oldest first. */
  readonly #open = new Map<string, Plan>();
  readonly #unsent = new Set<string>();
  #round: Promise<void>;
  #hasFailed = false;
  #lastNews = Date.now();

  private constructor(connection: QueueConnection, name: string, work: Work, context: RunContext) {
    this.#connection = connection;
    this.#queue = new connection.bullmq.Queue(name, { connection: connection.redis, defaultJobOptions: JOB_OPTIONS });
    // Each is of the connection, which says so itself.
    this.#queue.on("error", () => {});
    this.#work = work;
    this.#context = context;
    this.#round = this.#nextRound();
  }

  static async open(
    address: string,
    options: BatchOptions,
    parsers: readonly string[],
    context: RunContext,
  ): Promise<QueueExecutor> {
    const { queueName = DEFAULT_QUEUE_NAME } = options;
    const pipe = encodePipe(options, context.warn);
    const connection = await connectQueue(address, queueName, context.warn, context.signal);
    return new QueueExecutor(connection, queueName, { pipe, parsers }, context);
  }

  async submit(plan: Plan): Promise<void> {
    // The same work has the same id, so a run that is started again adds nothing twice.
    const id = `q${digestOf(this.#work, plan.item.id, plan.label.stamp, plan.isRedone).slice(0, 32)}`;
    if (this.#open.has(id)) return this.#context.report({ id: plan.item.id, status: "unchanged" });
    this.#open.set(id, plan);
    this.#unsent.add(id);
    await this.#waitUntilFewerThan(WINDOW);
  }

  finish(): Promise<void> {
    return this.#waitUntilFewerThan(1);
  }

  async close(): Promise<void> {
    this.#connection.redis.disconnect();
    await this.#queue.close();
  }

  async #waitUntilFewerThan(count: number): Promise<void> {
    while (this.#hasFailed || this.#open.size >= count) await this.#round;
  }

  /** Sends what is new and collects what is finished, round after round. One that fails is the last. */
  #nextRound(): Promise<void> {
    const { signal } = this.#context;
    const round = new Promise<void>((resolve, reject) => {
      // While Redis is away a request waits without end.
      const stop = (): void => reject(signal.reason);
      signal.addEventListener("abort", stop);
      this.#exchange()
        .then(resolve, reject)
        .finally(() => signal.removeEventListener("abort", stop));
    });
    const goOn = (): void => {
      this.#round = this.#nextRound();
    };
    round.then(goOn, () => {
      this.#hasFailed = true;
    });
    return round;
  }

  async #exchange(): Promise<void> {
    await sleep(POLL_MS, undefined, { signal: this.#context.signal });
    // Collecting frees memory, so it goes on while Redis is too full to take more.
    for (const step of [this.#send, this.#collect]) {
      await step.call(this).catch((error: unknown) => {
        const refusal = PASSING_REFUSAL.exec(messageOf(error))?.[0];
        if (!refusal) throw ioError("use the queue", error);
        this.#context.warn(`Redis answers ${refusal}; waiting for it`);
      });
    }
  }

  async #send(): Promise<void> {
    for (const ids of pagesOf(this.#unsent)) {
      const dataOf = (id: string): JobData => ({
        version: JOB_VERSION,
        run: this.#run,
        ...this.#work,
        ...(this.#open.get(id) as Plan),
      });
      await this.#queue.addBulk(ids.map((jobId) => ({ name: "extract", data: dataOf(jobId), opts: { jobId } })));
      for (const id of ids) this.#unsent.delete(id);
    }
  }

  async #collect(): Promise<void> {
    for (const ids of pagesOf([...this.#open.keys()].filter((id) => !this.#unsent.has(id)))) {
      const jobs = await Promise.all(ids.map((id) => this.#queue.getJob(id)));
      await Promise.all(ids.map((id, index) => this.#settle(id, jobs[index])));
      // Jobs are taken in order, so behind a page that nobody has begun there is no news.
      if (jobs.every((job) => job && !job.processedOn)) break;
    }
    if (Date.now() - this.#lastNews < NO_WORKER_MS) return;
    this.#lastNews = Date.now();
    if ((await this.#queue.getActiveCount()) === 0)
      this.#context.warn("nobody is taking jobs from the queue; start quern worker --queue ...");
  }

  async #settle(id: string, job: Job<JobData, ItemResult> | undefined): Promise<void> {
    if (job && !job.finishedOn) return;
    const isOfEarlierRun = job && job.data.run !== this.#run && (job.finishedOn ?? 0) < this.#started;
    // Redis lost it, or it holds an old answer, such as a failure that may have passed.
    if (!job || isOfEarlierRun) {
      await this.#queue.remove(id);
      this.#unsent.add(id);
      return;
    }
    // Those in the failed list stay there, to be looked at.
    if (job.returnvalue) await this.#queue.remove(id);
    this.#open.delete(id);
    this.#lastNews = Date.now();
    this.#context.report(
      job.returnvalue ?? { id: job.data.item.id, status: "failed", failure: failureOf(job.failedReason) },
    );
  }
}

function* pagesOf(ids: Iterable<string>): Generator<string[]> {
  const all = [...ids];
  for (let at = 0; at < all.length; at += PAGE) yield all.slice(at, at + PAGE);
}
