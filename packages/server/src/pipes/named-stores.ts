import {
  type Emitter,
  type Fetcher,
  type ItemResult,
  openEmitter,
  openSource,
  Pipe,
  productOf,
  RequestPolicy,
} from "@quern/pipes";
import { parseOptionsOf } from "../parse-options.js";
import { lacksOcr } from "../report-headers.js";
import { type Service, taskNamed } from "../service.js";
import type { TupleProduct } from "../tasks/tuple-records.js";
import type { Tuple } from "./tuple.js";

type Named<Store> = ReadonlyMap<string, { readonly store: Store; readonly policy: RequestPolicy }>;

function named<Store>(given: Readonly<Record<string, string | Store>>, open: (address: string) => Store): Named<Store> {
  return new Map(
    Object.entries(given).map(([name, each]) => [
      name,
      { store: typeof each === "string" ? open(each) : each, policy: new RequestPolicy() },
    ]),
  );
}

function productOfTuple(tuple: Tuple, service: Service): TupleProduct {
  const { dialect, format, recursive, metadata: added, asked } = tuple;
  const { writeLimit, stopAtWriteLimit, mostEmbedded } = asked;
  const limits = { writeLimit, stopAtWriteLimit, mostEmbedded };
  return {
    ...productOf({}),
    recordsFailure: tuple.emitsFailure,
    records: { dialect, format, recursive, asList: true, added, ...limits, lacksOcr: lacksOcr(service, asked) },
  };
}

/** The fetchers and emitters of the configuration: all that a tuple can reach. */
export class NamedStores {
  readonly #service: Service;
  readonly #fetchers: Named<Fetcher>;
  readonly #emitters: Named<Emitter>;

  static async open(service: Service): Promise<NamedStores> {
    const stores = new NamedStores(service);
    try {
      for (const { store } of stores.#emitters.values()) await store.open?.();
    } catch (error) {
      await stores.close();
      throw error;
    }
    return stores;
  }

  private constructor(service: Service) {
    const { fetchers = {}, emitters = {}, allowedHosts } = service.settings.pipes ?? {};
    this.#service = service;
    this.#fetchers = named<Fetcher>(fetchers, (address) => openSource(address, { allowedHosts }));
    this.#emitters = named(emitters, (address) => openEmitter(address));
  }

  async carryOut(tuple: Tuple, signal: AbortSignal): Promise<ItemResult> {
    const service = this.#service;
    const [from, to] = [this.#fetchers.get(tuple.fetcher), this.#emitters.get(tuple.emitter)];
    if (!from || !to) throw new Error("the tuple was not checked");
    const pipe = new Pipe({
      pool: service.pool,
      cache: await service.cache(),
      fetcher: from.store,
      fetching: from.policy,
      emitter: to.store,
      emitting: to.policy,
      task: taskNamed("tupleRecords"),
      product: productOfTuple(tuple, service),
      options: parseOptionsOf(tuple.asked, service),
    });
    service.countParse();
    const result = await pipe.run({ id: tuple.fetchKey }, signal, tuple.emitKey);
    service.metrics.countTuple(result.status);
    return result;
  }

  async close(): Promise<void> {
    await Promise.allSettled([...this.#emitters.values()].map(async ({ store }) => store.close?.()));
  }
}
