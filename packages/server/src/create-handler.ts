import type { IncomingMessage, ServerResponse } from "node:http";
import { QuernError } from "@quern/core";
import { Exchange } from "./exchange.js";
import { type Answer, HttpError } from "./http/answer.js";
import { authenticator } from "./http/authenticator.js";
import { allowOrigin } from "./http/cors.js";
import { sendAnswer } from "./http/send-answer.js";
import type { ServerOptions } from "./options.js";
import { busy, refusalOf, stopping } from "./refusals.js";
import { routesFor } from "./routes/all-routes.js";
import { type Match, routerOf } from "./routes/route.js";
import { Service } from "./service.js";
import { settingsOf } from "./settings.js";
import type { WorkerModules } from "./worker-modules.js";

/** After the drain, the time that the last refusals get to reach their clients. */
const FAREWELL_MS = 1000;

export interface RequestHandler {
  /** A `node:http` request listener, and Express middleware: with `next`, it passes on the paths that it does not know. */
  (request: IncomingMessage, response: ServerResponse, next?: () => void): void;
  /** Starts the workers, which otherwise start as they are needed. Fails if a plugin or an option is wrong. */
  start(): Promise<void>;
  /** Refuses new requests, waits up to `drainTimeoutMs` for those in progress, and ends the workers. */
  close(): Promise<void>;
}

export function createHandler(options: ServerOptions = {}, modules: WorkerModules = {}): RequestHandler {
  const settings = settingsOf(options);
  const service = new Service(settings, modules);
  const findRoute = routerOf(routesFor(settings));
  const authenticate = authenticator(settings);
  const inProgress = new Map<Exchange, Promise<void>>();

  async function answerOf(exchange: Exchange, { route, allowed }: Match): Promise<Answer> {
    const { request, response } = exchange;
    const preflight = settings.cors && allowOrigin(request, response, settings.cors);
    if (preflight) return preflight;
    if (!route?.isPublic) authenticate(request.headers.authorization);
    if (!route) throw unknownRoute(allowed);
    if (service.isDraining) throw stopping();
    if (!route.takes) return route.answer(exchange);
    if (service.admitted >= service.pool.settings.workers + settings.maxQueue) throw busy(exchange.dialect);
    service.admitted++;
    try {
      return await route.answer(exchange);
    } finally {
      service.admitted--;
    }
  }

  async function serve(exchange: Exchange, match: Match): Promise<void> {
    const answer = await answerOf(exchange, match).catch((error: unknown) => {
      const refusal = refusalOf(error);
      // The operator needs the cause, but not a plugin's own words, which may quote the document.
      if (refusal.answer.status === 500 && error instanceof QuernError)
        service.warn(error.reason.replace(/(?<= failed): .*/s, ""));
      exchange.errorCode = exchange.hasClientLeft ? "ABORTED" : refusal.code;
      return refusal.answer;
    });
    await sendAnswer(exchange, answer);
    const entry = exchange.end(match.route?.path ?? "unknown");
    service.metrics.count(entry);
    settings.log?.(entry);
  }

  function handle(request: IncomingMessage, response: ServerResponse, next?: () => void): void {
    const match = findRoute(request.method ?? "", request.url ?? "");
    if (next && match.allowed.length === 0) {
      next();
      return;
    }
    const dialect = match.route?.dialect ?? match.dialect ?? settings.dialect;
    const exchange = new Exchange(service, request, response, dialect, match.parameters);
    // Only the caller's log can fail here, and that must not end the process.
    const served = serve(exchange, match).catch(() => {});
    inProgress.set(exchange, served);
    void served.then(() => inProgress.delete(exchange));
  }

  async function close(): Promise<void> {
    service.isDraining = true;
    const finished = (): Promise<void> => Promise.all(inProgress.values()).then(() => service.backlog.emptied());
    await within(settings.drainTimeoutMs, finished());
    service.backlog.abandon();
    for (const exchange of inProgress.keys()) exchange.abort(stopping());
    await within(FAREWELL_MS, finished());
    await service.close();
  }

  return Object.assign(handle, { start: () => service.start(), close });
}

function unknownRoute(allowed: readonly string[]): HttpError {
  if (allowed.length === 0) return new HttpError(404, "There is no such route. GET / lists the routes.");
  return new HttpError(405, `This route takes ${allowed.join(" or ")}.`, undefined, {
    headers: { Allow: allowed.join(", ") },
  });
}

function within(ms: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    void work.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}
