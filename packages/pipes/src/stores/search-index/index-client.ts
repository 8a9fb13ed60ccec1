import { setMaxListeners } from "node:events";
import { readFileSync } from "node:fs";
import { QuernError } from "@quern/core";
import { ioError, messageOf, unfitOutput } from "../../io-error.js";
import { RequestPolicy, RetryLater, retryLaterOf, SlowDown } from "../../retries.js";
import { plainRequest } from "../plain-request.js";
import { variable } from "../variable.js";

/** As the engine describes a fault, of a request or of one item in it. */
export interface EngineError {
  readonly type?: string;
  readonly reason?: string;
  readonly caused_by?: EngineError;
}

interface IndexRequest {
  /** An object is sent as JSON, and bytes as the lines of a bulk request. */
  readonly body?: object;
  /** Statuses that are answers and not errors. */
  readonly tolerate?: readonly number[];
  readonly signal?: AbortSignal;
}

export const OVERLOADED = [429, 502, 503, 504];

export const describe = ({ type, reason, caused_by }: EngineError): string =>
  `${type}: ${reason}${caused_by ? ` (${caused_by.reason})` : ""}`;

function authorization(): string | undefined {
  const [user, password, key] = ["USER", "PASSWORD", "API_KEY"].map((name) => variable(`QUERN_INDEX_${name}`));
  if (key && user) throw new QuernError("CONFIG", "set QUERN_INDEX_USER or QUERN_INDEX_API_KEY, not both");
  if (password && !user) throw new QuernError("CONFIG", "QUERN_INDEX_PASSWORD needs QUERN_INDEX_USER");
  const base64 = (text: string): string => Buffer.from(text).toString("base64");
  // Elasticsearch shows a key both as ID:KEY and encoded.
  if (key) return `ApiKey ${key.includes(":") ? base64(key) : key}`;
  return user && `Basic ${base64(`${user}:${password ?? ""}`)}`;
}

function privateAuthority(): Buffer | undefined {
  const path = variable("QUERN_INDEX_CA");
  try {
    return path ? readFileSync(path) : undefined;
  } catch (error) {
    throw new QuernError("CONFIG", ioError("read the file of QUERN_INDEX_CA", error).reason);
  }
}

/** Requests to the engine of `opensearch+https://HOST/INDEX`, which may have a proxy's path before the index. */
export class IndexClient {
  /** As a segment of a path. */
  readonly index: string;
  readonly #base: URL;
  readonly #authorization = authorization();
  readonly #ca = privateAuthority();
  readonly #policy: RequestPolicy;
  readonly #closing = new AbortController();
  #hasAnswered = false;

  constructor(address: string, retries: number | undefined) {
    const url = URL.parse(address.replace(/^\w+\+/, "").replace(/\/$/, ""));
    if (url?.username || url?.password)
      throw new QuernError(
        "CONFIG",
        "put credentials in QUERN_INDEX_USER and QUERN_INDEX_PASSWORD, not in the address",
      );
    this.index = url?.pathname.split("/").at(-1) ?? "";
    // A star or a comma would name several indexes, and an underscore an endpoint.
    if (!url || url.search || url.hash || !/^[^_*,+-][^*,]*$/.test(this.index))
      throw new QuernError("CONFIG", "an index's address is opensearch+https://HOST/INDEX, with the name of one index");
    this.#base = new URL(".", url);
    this.#policy = new RequestPolicy(retries);
    setMaxListeners(0, this.#closing.signal);
  }

  /** Repeats `request` while its failure is transient. What it then throws is final. */
  async patiently<T>(request: () => Promise<T>): Promise<T> {
    try {
      return await this.#policy.attempt(request, this.#closing.signal);
    } catch (error) {
      throw retryLaterOf(error) ? new QuernError("IO", messageOf(error)) : error;
    }
  }

  /** One attempt. A request that is too large for the engine fails with the system code EFBIG. */
  async send<Answer>(
    method: string,
    path: string,
    request: IndexRequest = {},
  ): Promise<Answer & { error?: EngineError }> {
    const { status, text, afterMs } = await this.#exchange(method, path, request).catch((error: unknown) => {
      if (error instanceof QuernError && !(error instanceof RetryLater)) {
        const advice = /certificate/i.test(error.reason) ? "; for a private CA, name its file in QUERN_INDEX_CA" : "";
        throw new QuernError("IO", error.reason + advice);
      }
      // One that has answered before is probably restarting.
      throw new (this.#hasAnswered ? SlowDown : RetryLater)(messageOf(error));
    });
    this.#hasAnswered = true;
    const answer = jsonOf<Answer & { error?: EngineError }>(text);
    if (status < 300 && !answer)
      throw new QuernError("IO", `${this.#base.host} does not answer as a search engine does`);
    if (status < 300 || request.tolerate?.includes(status)) return answer ?? ({} as Answer & object);
    const reason = `${this.#base.host} answered ${status}${answer?.error?.type ? ` (${describe(answer.error)})` : ""}`;
    if (OVERLOADED.includes(status)) throw new SlowDown(reason, { afterMs });
    if (status === 408 || status >= 500) throw new RetryLater(reason);
    if (status === 413) throw unfitOutput("a record is larger than the index takes; write --chunks", "EFBIG");
    const variables = "QUERN_INDEX_USER and QUERN_INDEX_PASSWORD, or QUERN_INDEX_API_KEY";
    const advice = this.#authorization ? `; check ${variables}` : `; no credentials were sent: set ${variables}`;
    throw new QuernError("IO", reason + (status === 401 || status === 403 ? advice : ""));
  }

  /** Ends the requests that are under way, and their waits. */
  close(): void {
    this.#closing.abort();
  }

  async #exchange(
    method: string,
    path: string,
    { body, signal = this.#closing.signal }: IndexRequest,
  ): Promise<{ status: number; text: string; afterMs: number | undefined }> {
    const bytes = body instanceof Uint8Array ? body : body && Buffer.from(JSON.stringify(body));
    const headers = {
      ...(this.#authorization && { Authorization: this.#authorization }),
      ...(bytes && {
        "Content-Type": bytes === body ? "application/x-ndjson" : "application/json",
        "Content-Length": bytes.length,
      }),
    };
    const response = await plainRequest(
      new URL(`./${path}`, this.#base),
      { method, headers, signal, ca: this.#ca },
      bytes,
    );
    let text = "";
    for await (const piece of response.setEncoding("utf8")) text += piece;
    return {
      status: response.statusCode ?? 0,
      text,
      afterMs: Number(response.headers["retry-after"]) * 1000 || undefined,
    };
  }
}

function jsonOf<T>(text: string): T | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
