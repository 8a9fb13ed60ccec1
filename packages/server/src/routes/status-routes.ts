import { VERSION } from "@quern/core/version";
import type { Exchange } from "../exchange.js";
import { type Answer, jsonAnswer, textAnswer } from "../http/answer.js";
import type { Route } from "./route.js";

/** The releases whose protocol each dialect follows. */
const TIKA_VERSIONS = { 3: "Apache Tika 3.3.2", 4: "Apache Tika 4.0.0" };

function status({ service, dialect }: Exchange): Answer {
  return jsonAnswer({
    ...(dialect === 3 && { server_id: service.id }),
    status: "OPERATING",
    ...(dialect === 4 && { active_tasks: service.pool.busy }),
    millis_since_last_parse_started: Date.now() - service.lastParseStarted,
    files_processed: service.filesProcessed,
    ...(dialect === 3 && { num_restarts: service.pool.restarts }),
  });
}

const TEXT = { method: "GET", gives: ["text/plain"] } as const;
const JSON_OBJECT = { method: "GET", gives: ["application/json"] } as const;

export const STATUS_ROUTES: readonly Route[] = [
  {
    ...TEXT,
    path: "/tika",
    summary: "A greeting",
    answer: ({ dialect }) => textAnswer(`This is Tika Server (${TIKA_VERSIONS[dialect]}). Please PUT\n`),
  },
  {
    ...TEXT,
    path: "/version",
    summary: "The release of Tika that the dialect follows, and Quern's own",
    answer: ({ dialect }) => textAnswer(`${TIKA_VERSIONS[dialect]} (Quern ${VERSION})`),
  },
  { ...JSON_OBJECT, path: "/status", summary: "Counts of work done", answer: status },
  {
    ...JSON_OBJECT,
    path: "/health",
    summary: "200 while the server takes requests",
    isPublic: true,
    answer: () => jsonAnswer({ status: "ok" }),
  },
  {
    ...TEXT,
    path: "/metrics",
    summary: "Prometheus metrics",
    answer: ({ service }) => ({ type: "text/plain; version=0.0.4", body: service.metrics.report(service.pool) }),
  },
];
