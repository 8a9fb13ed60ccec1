// /pipes and /async.
import { QuernError } from "@quern/core";
import type { ItemResult } from "@quern/pipes";
import type { Exchange } from "../exchange.js";
import { type Answer, HttpError, jsonAnswer } from "../http/answer.js";
import { readBody } from "../http/read-body.js";
import { MOST_TUPLES } from "../pipes/backlog.js";
import { optionsUsedBy, type Tuple, tupleOf } from "../pipes/tuple.js";
import { explain, RETRY, refusalOf } from "../refusals.js";
import { ignoredOf, setListHeader } from "../report-headers.js";
import { isObject } from "../settings.js";
import type { Route } from "./route.js";

const MOST_JSON_BYTES = 16 * 2 ** 20;
const LOST_WORKER: Readonly<Record<string, string>> = { TIMEOUT: "timeout", LIMIT: "oom", CRASHED: "unknown_crash" };

type Failure = NonNullable<ItemResult["failure"]>;

async function readJson(exchange: Exchange): Promise<{ value: unknown; bytes: number }> {
  // A browser posts text to any address without asking first, and these routes write.
  if (exchange.request.headers.origin && !exchange.response.hasHeader("Access-Control-Allow-Origin"))
    throw new HttpError(403, "A web page may call this route only if --cors names its origin.");
  const chunks: Buffer[] = [];
  await readBody(exchange, (chunk) => chunks.push(chunk), MOST_JSON_BYTES);
  const body = Buffer.concat(chunks);
  try {
    return { value: JSON.parse(new TextDecoder().decode(body)), bytes: body.length };
  } catch {
    throw new HttpError(400, "The body must be JSON.");
  }
}

function reportIgnored(exchange: Exchange, tuples: readonly Tuple[]): void {
  const ignored = tuples.flatMap((tuple) => ignoredOf(exchange, tuple.asked, optionsUsedBy(tuple)));
  setListHeader(exchange, "X-Quern-Ignored", ignored);
}

async function one(exchange: Exchange): Promise<Answer> {
  const { service, dialect, signal } = exchange;
  const tuple = tupleOf((await readJson(exchange)).value, dialect, service.settings);
  reportIgnored(exchange, [tuple]);
  const { status, failure } = await (await service.stores()).carryOut(tuple, signal);
  exchange.errorCode = failure?.code;
  if (service.settings.cache) exchange.isCached = status === "cached";
  if (!failure) return jsonAnswer({ status: dialect === 3 ? "ok" : "EMIT_SUCCESS" });
  if (failure.stage === "parse" && !["IO", "CONFIG"].includes(failure.code)) return parseFailure(tuple, failure);
  // These are the server's own faults, as on the other routes.
  if (failure.stage === "parse") throw new QuernError(failure.code, failure.reason);
  service.warn(`the tuple ${JSON.stringify(tuple.id)} failed to ${failure.stage}: ${failure.reason}`);
  return storeFailure(tuple, failure);
}

function parseFailure({ dialect, emitsFailure }: Tuple, failure: Failure): Answer {
  // A limit that the document passes is the document's failure; the worker's memory is not.
  const isOfDocument = failure.code === "LIMIT" && !failure.reason.includes("memoryMb");
  const lost = isOfDocument ? undefined : LOST_WORKER[failure.code];
  if (lost && dialect === 4) throw refusalOf(new QuernError(failure.code, failure.reason));
  if (lost) return jsonAnswer({ status: "parse_error", parse_error: lost });
  const message = explain(failure);
  if (dialect === 3) return jsonAnswer({ status: "ok", parse_exception: message, emitted: String(emitsFailure) });
  return jsonAnswer({ status: emitsFailure ? "EMIT_SUCCESS_PARSE_EXCEPTION" : "PARSE_EXCEPTION_NO_EMIT", message });
}

/** The store's own reason is not passed on, since it may name the server's paths and hosts. */
function storeFailure({ dialect }: Tuple, { stage }: Failure): Answer {
  const message = stage === "fetch" ? "The document cannot be fetched." : "The records cannot be written.";
  const status = dialect === 3 ? `${stage}_exception` : `${stage.toUpperCase()}_EXCEPTION`;
  return { ...jsonAnswer({ status, message }), status: dialect === 3 && stage === "emit" ? 200 : 500 };
}

async function many(exchange: Exchange): Promise<Answer> {
  const { service, dialect } = exchange;
  const { value, bytes } = await readJson(exchange);
  const list = isObject(value) ? value.tuples : value;
  if (!Array.isArray(list)) throw new HttpError(400, 'The body must be a list of tuples, or {"tuples": [...]}.');
  // A 429 would ask for another try of what can never fit.
  if (dialect === 4 && list.length > MOST_TUPLES)
    throw new HttpError(400, `Send at most ${MOST_TUPLES} tuples at once.`);
  const tuples = list.map((each) => tupleOf(each, dialect, service.settings));
  reportIgnored(exchange, tuples);
  await service.stores();
  exchange.signal.throwIfAborted();
  if (service.backlog.offer(tuples, bytes)) return jsonAnswer({ status: "ok", added: tuples.length });
  const msg = `There is no room for ${tuples.length} more tuples.`;
  const throttled = jsonAnswer({ status: "throttled", msg, capacity: service.backlog.capacity });
  return { ...throttled, status: dialect === 3 ? 200 : 429, headers: RETRY };
}

const JSON_POST = { method: "POST", takes: "json", gives: ["application/json"] } as const;

export const PIPES_ROUTES: readonly Route[] = [
  { ...JSON_POST, path: "/pipes", summary: "Fetches, parses and emits one document", answer: one },
  { ...JSON_POST, path: "/async", summary: "The same for many, after the answer", answer: many },
];
