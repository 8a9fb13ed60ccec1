import type { IncomingMessage, ServerResponse } from "node:http";
import type { Answer } from "./answer.js";

const EXPOSED_HEADERS = "Retry-After, X-Quern-Error, X-Quern-Message, X-Quern-Warnings, X-Quern-Ignored";

/** Marks the response as readable by an allowed origin. For a preflight from one, returns the whole answer. */
export function allowOrigin(
  request: IncomingMessage,
  response: ServerResponse,
  allowed: readonly string[],
): Answer | undefined {
  const { origin, "access-control-request-headers": wantedHeaders = "" } = request.headers;
  response.appendHeader("Vary", "Origin");
  if (!origin || !allowed.some((each) => each === "*" || each.replace(/\/$/, "") === origin)) return undefined;
  response.setHeader("Access-Control-Allow-Origin", allowed.includes("*") ? "*" : origin);
  response.setHeader("Access-Control-Expose-Headers", EXPOSED_HEADERS);
  if (request.method !== "OPTIONS") return undefined;
  const headers = { "Access-Control-Allow-Methods": "GET, PUT, POST", "Access-Control-Allow-Headers": wantedHeaders };
  return { status: 204, headers };
}
