import { QuernError } from "@quern/core";
import { messageOf, systemCodeOf, unfitOutput } from "../../io-error.js";
import { RetryLater, SlowDown } from "../../retries.js";
import { describe, type EngineError, type IndexClient, OVERLOADED } from "./index-client.js";
import { RequestBatcher, type Waiting } from "./request-batcher.js";

/** Amazon's smallest instances take 10 MiB. */
const REQUEST_BYTES = 5 * 2 ** 20;
const ANSWER_FIELDS = "items.*.status,items.*.error";

type Action = Waiting<Buffer, void>;
type BulkAnswer = { items?: Record<string, { status: number; error?: EngineError }>[] };

/** Writes by the bulk API. Each call settles when the engine has acknowledged or refused that very action. */
export class BulkWriter {
  readonly #client: IndexClient;
  readonly #batcher = new RequestBatcher<Buffer, void>((actions) => this.#sendAll(actions));
  #requestBytes = REQUEST_BYTES;

  constructor(client: IndexClient) {
    this.#client = client;
  }

  put(id: string, json: string): Promise<void> {
    return this.#batcher.add(Buffer.from(`{"index":{"_id":"${id}"}}\n${json}\n`));
  }

  delete(id: string): Promise<void> {
    return this.#batcher.add(Buffer.from(`{"delete":{"_id":"${id}"}}\n`));
  }

  async #sendAll(actions: Action[]): Promise<void> {
    while (actions.length > 0) await this.#client.patiently(() => this.#sendFirst(actions));
  }

  /** Sends as many as a request holds, and takes from `actions` those that need no other attempt. */
  async #sendFirst(actions: Action[]): Promise<void> {
    let size = 0;
    const tooMany = actions.findIndex(({ ask }, index) => {
      size += ask.length;
      return index > 0 && size > this.#requestBytes;
    });
    const sent = actions.slice(0, tooMany < 0 ? undefined : tooMany);
    const body = Buffer.concat(sent.map(({ ask }) => ask));
    let answer: BulkAnswer;
    try {
      answer = await this.#client.send("POST", `${this.#client.index}/_bulk?filter_path=${ANSWER_FIELDS}`, { body });
    } catch (error) {
      const isTooLarge = systemCodeOf(error) === "EFBIG";
      // A node's memory breaker answers 429 to a request that it could never take.
      if (sent.length > 1 && (isTooLarge || messageOf(error).includes("circuit_breaking_exception")))
        this.#requestBytes = Math.ceil(body.length / 2);
      if (!isTooLarge) throw error;
      if (sent.length === 1) actions.shift()?.reject(error);
      return;
    }
    if (answer.items?.length !== sent.length) throw new RetryLater("the index did not acknowledge every record");
    const faults = answer.items.map((item, index) => settle(sent[index] as Action, Object.values(item)[0]));
    const rest = actions.splice(0).slice(sent.length);
    for (const action of [...sent.filter((_, index) => faults[index]), ...rest]) actions.push(action);
    const fault = faults.find(Boolean);
    if (fault) throw fault;
  }
}

/** Returns the fault of an action that is worth another attempt. */
function settle(
  action: Action,
  { status, error }: { status: number; error?: EngineError } = { status: 500, error: {} },
): RetryLater | undefined {
  // Deleting what is not there gives a 404 without an error.
  if (!error) return void action.resolve();
  const reason = `the index refused a record with ${status} (${describe(error)})`;
  if (OVERLOADED.includes(status)) return new SlowDown(reason);
  if (status >= 500 || status === 409) return new RetryLater(reason);
  const isOfTheRecord = status === 400 && error.type !== "index_closed_exception";
  return void action.reject(isOfTheRecord ? unfitOutput(reason, "EINVAL") : new QuernError("IO", reason));
}
