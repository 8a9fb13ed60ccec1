import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { QuernError } from "@quern/core";
import { createHandler } from "./create-handler.js";
import { HalfClosedConnections } from "./http/half-close.js";
import { awaitingContinue } from "./http/read-body.js";
import type { ServerOptions } from "./options.js";
import { settingsOf } from "./settings.js";
import type { WorkerModules } from "./worker-modules.js";

/** Longer than the minute after which proxies and load balancers drop an idle connection, so that they go first. */
const KEEP_ALIVE_MS = 75_000;
const CHECK_CONNECTIONS_MS = 1000;

const LISTEN_REASONS: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is in use; stop what is using it, or choose another with --port",
  EACCES: "permission is denied; choose a port above 1023",
  EADDRNOTAVAIL: "this machine has no such address",
  ENOTFOUND: "there is no such host",
};

export interface RunningServer {
  /** Such as `http://127.0.0.1:9998`. */
  readonly url: string;
  /** Stops listening, waits up to `drainTimeoutMs` for the requests in progress, and ends the workers. */
  close(): Promise<void>;
}

/** Starts the workers, then listens. */
export async function serve(options: ServerOptions = {}, modules: WorkerModules = {}): Promise<RunningServer> {
  const { host, port, clientTimeoutMs } = settingsOf(options);
  const handler = createHandler(options, modules);
  const server = createServer(
    // The handler paces each body itself, so a large upload has no deadline as long as it moves.
    {
      requestTimeout: 0,
      headersTimeout: clientTimeoutMs,
      keepAliveTimeout: KEEP_ALIVE_MS,
      connectionsCheckingInterval: CHECK_CONNECTIONS_MS,
    },
  );
  const halfClosed = new HalfClosedConnections(server);
  const onRequest: RequestListener = (request, response) => {
    halfClosed.watch(request, response);
    handler(request, response);
  };
  server.on("request", onRequest).on("checkContinue", (request, response) => {
    awaitingContinue.add(request);
    onRequest(request, response);
  });
  try {
    await handler.start();
    await once(server.listen(port, host === "*" ? undefined : host), "listening");
  } catch (cause) {
    await handler.close();
    if (cause instanceof QuernError) throw cause;
    const { code = "", message } = cause as NodeJS.ErrnoException;
    throw new QuernError("IO", `cannot listen on ${host}:${port}: ${LISTEN_REASONS[code] ?? message}`, { cause });
  }
  // Such as running out of descriptors while accepting: that connection is lost, and the server goes on.
  server.on("error", () => {});
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`,
    async close() {
      server.close();
      await handler.close();
      server.closeAllConnections();
    },
  };
}
