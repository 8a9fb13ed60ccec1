import { randomUUID } from "node:crypto";
import type { ResultCache } from "@quern/pipes";
import { type TaskName, WorkerPool } from "@quern/pipes/pool";
import { openAnswerCache } from "./answer-cache.js";
import { Metrics } from "./metrics.js";
import { Backlog } from "./pipes/backlog.js";
import type { NamedStores } from "./pipes/named-stores.js";
import type { Settings } from "./settings.js";
import type { Catalogue } from "./tasks/catalogue.js";
import type * as tasks from "./tasks/index.js";
import type { WorkerModules } from "./worker-modules.js";

export type Tasks = typeof tasks;

const TASKS = new URL("../dist/tasks/index.js", import.meta.url).href;

export const taskNamed = (name: keyof Tasks): TaskName => ({ module: TASKS, name });

/** What all the requests to one handler share. */
export class Service {
  readonly id: string;
  readonly pool: WorkerPool;
  readonly metrics = new Metrics();
  readonly backlog = new Backlog(this);
  /** Requests with a body that are uploading, waiting or being parsed. */
  admitted = 0;
  filesProcessed = 0;
  lastParseStarted = Date.now();
  isDraining = false;
  /** What the workers' parser knows. */
  readonly catalogue = untilItWorks(() => this.pool.run<Catalogue>({ task: taskNamed("catalogue") }));
  readonly cache: () => Promise<ResultCache | undefined> = untilItWorks(() => openAnswerCache(this));
  readonly stores = untilItWorks(async (): Promise<NamedStores> => {
    this.#stores = await (await import("./pipes/named-stores.js")).NamedStores.open(this);
    return this.#stores;
  });
  #stores: NamedStores | undefined;

  constructor(
    readonly settings: Settings,
    readonly modules: WorkerModules,
  ) {
    this.id = settings.id ?? randomUUID();
    this.pool = new WorkerPool(settings, modules.parser);
  }

  /** Starts the workers and opens the stores, so that a wrong plugin, option or address stops the server from starting. */
  async start(): Promise<void> {
    await this.pool.start();
    await this.pool.run({ task: taskNamed("detect"), options: this.settings.parse });
    await this.cache();
    if (this.settings.pipes) await this.stores();
  }

  countParse(): void {
    this.lastParseStarted = Date.now();
    this.filesProcessed++;
  }

  readonly warn = (message: string): void => {
    try {
      this.settings.onWarning?.(message);
    } catch {
      // The caller's own fault must not end the work, or the process.
    }
  };

  async close(): Promise<void> {
    await this.pool.close();
    await this.#stores?.close();
  }
}

/** Keeps what `make` gives, unless that is a failure. */
function untilItWorks<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => {
    made ??= make().catch((error: unknown) => {
      made = undefined;
      throw error;
    });
    return made;
  };
}
