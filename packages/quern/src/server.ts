// `quern/server`
import { optionFaults } from "@quern/core/options";
import {
  createHandler as createBareHandler,
  type RequestHandler,
  type RunningServer,
  type ServerOptions,
  serve as serveBare,
} from "@quern/server";
import { defaultParser } from "./auto-detect-parser.js";
import { WORKER_MODULES } from "./worker-modules.js";

export type { RequestHandler, RequestLog, RunningServer, ServerOptions } from "@quern/server";

/** The server's routes as a request listener, to mount in any `node:http`, Express or Fastify application. */
export function createHandler(options?: ServerOptions): RequestHandler {
  warnOfParseOptions(options);
  return createBareHandler(options, WORKER_MODULES);
}

/** Starts a server of its own, on 127.0.0.1:9998 unless told otherwise. */
export function serve(options?: ServerOptions): Promise<RunningServer> {
  warnOfParseOptions(options);
  return serveBare(options, WORKER_MODULES);
}

/** A mistake in the `parse` setting concerns every request, so it is reported once at the start. */
function warnOfParseOptions({ parse, plugins, onWarning }: ServerOptions = {}): void {
  // The server itself refuses settings of the wrong kind.
  if (typeof parse !== "object" || parse === null || typeof onWarning !== "function") return;
  for (const { message } of optionFaults(defaultParser().options, parse, Boolean(plugins?.length))) {
    onWarning(`in the setting parse: ${message}`);
  }
}
