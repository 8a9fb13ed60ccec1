import { QuernError, type Warning } from "@quern/core";
import type { Emitter, Output, OutputLabel } from "../../contracts.js";
import { digestOf } from "../../digest.js";
import { RetryLater, SlowDown } from "../../retries.js";
import { BulkWriter } from "./bulk-writer.js";
import { describe, type EngineError, IndexClient } from "./index-client.js";
import { firstRecordsQuery, prepareIndex, readMapping } from "./mapping.js";
import { recordsOf } from "./records.js";
import { RequestBatcher, type Waiting } from "./request-batcher.js";

const VERSION = 1;
const PAGE = 1000;
const SCROLL_FOR = "10m";
const TIDY_WITHIN_MS = 5000;

/** The field `quern` of a document's first record. */
interface State {
  readonly version: number;
  /** Its source and id as JSON, which can spell any name in ASCII. */
  readonly key: string;
  /** Empty while the document is being written or removed. */
  readonly stamp: string;
  /** No record of the document has this `part` or a higher one. */
  readonly parts: number;
  readonly warnings?: readonly Warning[] | undefined;
}

interface Found {
  readonly found?: boolean;
  readonly error?: EngineError;
  readonly _source?: { readonly quern?: State };
}

interface Page {
  readonly _scroll_id: string;
  readonly _shards: { readonly failed: number };
  readonly hits: { readonly hits: readonly Found[] };
}

/** JSON escapes half a surrogate pair. */
const keyOf = ({ source = "", id }: OutputLabel): string => JSON.stringify([source, id]);
const prefixOf = (label: OutputLabel): string => digestOf(keyOf(label)).slice(0, 32);

/**
 * A record for each document or chunk, in OpenSearch or Elasticsearch. The bulk API has no transactions, so a document's
 * first record says whether the others are whole, and how many there may be. It is read by its id, which needs no refresh.
 */
export class IndexEmitter implements Emitter {
  readonly #client: IndexClient;
  readonly #bulk: BulkWriter;
  readonly #states = new RequestBatcher<string, State | undefined>((round) => this.#readStates(round));
  #hasWritten = false;

  constructor(address: string, retries: number | undefined) {
    this.#client = new IndexClient(address, retries);
    this.#bulk = new BulkWriter(this.#client);
  }

  open(signal?: AbortSignal): Promise<void> {
    return this.#until(signal, prepareIndex(this.#client)).catch((error: unknown) => {
      this.#client.close();
      throw error;
    });
  }

  async has(label: OutputLabel, signal: AbortSignal): Promise<boolean> {
    return (await this.warningsOf(label, signal)) !== undefined;
  }

  async warningsOf(label: OutputLabel, signal: AbortSignal): Promise<readonly Warning[] | undefined> {
    const state = await this.#until(signal, this.#states.add(prefixOf(label)));
    return state?.stamp === label.stamp ? (state.warnings ?? []) : undefined;
  }

  async emit(output: Output, signal: AbortSignal): Promise<void> {
    if ((output.kind !== "records" && output.kind !== "chunks") || output.attachments.length > 0)
      throw new QuernError("CONFIG", "an index takes records or chunks, without attachments");
    await this.#until(signal, this.#write(output));
  }

  async remove(label: OutputLabel, signal: AbortSignal): Promise<void> {
    const prefix = prefixOf(label);
    const removing = async (): Promise<void> => {
      const state = await this.#states.add(prefix);
      if (!state) return;
      this.#hasWritten = true;
      if (state.parts > 1) {
        const record = { source: label.source, part: 0, quern: { ...state, stamp: "" } };
        await this.#bulk.put(`${prefix}-0`, JSON.stringify(record));
        await this.#deleteParts(prefix, 1, state.parts);
      }
      await this.#bulk.delete(`${prefix}-0`);
    };
    await this.#until(signal, removing());
  }

  async *outputs(source: string, _isKept: unknown, signal: AbortSignal): AsyncGenerator<OutputLabel> {
    const client = this.#client;
    const mapping = await this.#until(signal, readMapping(client));
    if (!mapping) return;
    const ask = (path: string, body?: object, tolerate: number[] = []): Promise<Page> =>
      this.#until(
        signal,
        client.patiently(async () => {
          const page = await client.send<Page>("POST", path, { body, tolerate });
          if (page.hits && page._shards.failed > 0)
            throw new QuernError("IO", "a part of the index cannot be searched");
          return page;
        }),
      );
    await ask(`${client.index}/_refresh`, undefined, [403]);
    const search = { query: firstRecordsQuery(mapping, source), _source: ["quern.key"], sort: ["_doc"], size: PAGE };
    let page = await ask(`${client.index}/_search?scroll=${SCROLL_FOR}`, search);
    try {
      while (page.hits.hits.length > 0) {
        for (const { _source } of page.hits.hits) {
          const [from, id] = JSON.parse(_source?.quern?.key ?? "[]");
          if (from === source) yield { id, source, extension: "", stamp: "" };
        }
        page = await ask("_search/scroll", { scroll: SCROLL_FOR, scroll_id: page._scroll_id });
      }
    } finally {
      await this.#tidy("DELETE", "_search/scroll", { scroll_id: page._scroll_id });
    }
  }

  async close(): Promise<void> {
    this.#client.close();
    // So that a search finds it all as soon as the run has ended.
    if (this.#hasWritten) await this.#tidy("POST", `${this.#client.index}/_refresh`);
  }

  async #write(output: Output): Promise<void> {
    const prefix = prefixOf(output);
    const old = await this.#states.add(prefix);
    const { count, groups } = await recordsOf(output);
    const parts = Math.max(count, old?.parts ?? 0);
    let first: object = {};
    const putFirst = (state: Omit<State, "version" | "key">): Promise<void> => {
      const quern: State = { version: VERSION, key: keyOf(output), ...state };
      return this.#bulk.put(`${prefix}-0`, JSON.stringify({ ...first, part: 0, quern }));
    };
    this.#hasWritten = true;
    let next = 0;
    for await (const group of groups()) {
      if (next === 0 && group.length > 0) {
        first = group.shift() as object;
        next++;
        // Acknowledged before any other is sent, so that the next run knows what to delete if this one is killed.
        if (parts > 1) await putFirst({ stamp: "", parts });
      }
      const from = next;
      next += group.length;
      await allSettled(
        group.map((record, at) =>
          this.#bulk.put(`${prefix}-${from + at}`, JSON.stringify({ ...record, part: from + at })),
        ),
      );
    }
    await this.#deleteParts(prefix, count, parts);
    await putFirst({
      stamp: output.stamp,
      parts: count,
      warnings: output.warnings?.length ? output.warnings : undefined,
    });
  }

  async #deleteParts(prefix: string, start: number, end: number): Promise<void> {
    for (let from = start; from < end; from += PAGE) {
      const length = Math.min(PAGE, end - from);
      await allSettled(Array.from({ length }, (_, at) => this.#bulk.delete(`${prefix}-${from + at}`)));
    }
  }

  async #readStates(round: Waiting<string, State | undefined>[]): Promise<void> {
    const client = this.#client;
    const body = { ids: round.map(({ ask }) => `${ask}-0`) };
    const docs = await client.patiently(async () => {
      const { docs } = await client.send<{ docs?: Found[] }>("POST", `${client.index}/_mget?_source=quern`, { body });
      if (docs?.length !== round.length) throw new RetryLater("the index did not answer for every record");
      // A dry run does not create the index.
      const fault = docs.find(({ error }) => error && error.type !== "index_not_found_exception")?.error;
      if (!fault) return docs;
      const reason = `the index cannot be read (${describe(fault)})`;
      throw /shard|node|rejected|circuit|connect/.test(fault.type ?? "")
        ? new SlowDown(reason)
        : new QuernError("IO", reason);
    });
    for (const [index, { found, _source }] of docs.entries()) {
      if (found && !_source?.quern)
        throw new QuernError("CONFIG", "the index must keep the field quern in its _source, or a run cannot resume");
      if ((_source?.quern?.version ?? 0) > VERSION)
        throw new QuernError("CONFIG", "a later Quern wrote this index; upgrade, or name a new one");
      round[index]?.resolve(_source?.quern);
    }
  }

  /** One short attempt at something that the engine will do by itself in time. */
  async #tidy(method: string, path: string, body?: object): Promise<void> {
    await this.#client.send(method, path, { body, signal: AbortSignal.timeout(TIDY_WITHIN_MS) }).catch(() => {});
  }

  /** A request serves many callers, so one that gives up leaves it running. */
  #until<T>(signal: AbortSignal | undefined, work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stop = (): void => reject(signal?.reason);
      if (signal?.aborted) stop();
      signal?.addEventListener("abort", stop);
      work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", stop));
    });
  }
}

/** Throws the first failure only when all have ended, so that no write can follow a later removal. */
async function allSettled(writes: Promise<void>[]): Promise<void> {
  for (const result of await Promise.allSettled(writes)) if (result.status === "rejected") throw result.reason;
}
