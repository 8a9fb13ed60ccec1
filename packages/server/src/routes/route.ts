import type { TikaDialect } from "@quern/core/tika";
import type { Exchange } from "../exchange.js";
import type { Answer } from "../http/answer.js";
import type { QueryParameters } from "../http/query.js";

export interface Route {
  readonly method: "GET" | "PUT" | "POST";
  /** A `{name}` takes one segment. */
  readonly path: string;
  /** The last `{name}` takes all the segments that are left. */
  readonly takesRest?: boolean;
  /** For the list of routes and the OpenAPI document. Without it a route is not listed. */
  readonly summary?: string;
  /** What the body is. A route with one takes a place in the queue. */
  readonly takes?: "document" | "form" | "text" | "json";
  readonly query?: QueryParameters;
  readonly gives: readonly string[];
  /** For a route that only one generation of Tika has: it always answers in that dialect. */
  readonly dialect?: TikaDialect;
  /** Needs no credentials. */
  readonly isPublic?: boolean;
  answer(exchange: Exchange): Answer | Promise<Answer>;
}

/** The three ways in which a document arrives. */
export const PUT = { method: "PUT", takes: "document" } as const;
export const FORM = { method: "POST", takes: "form", dialect: 3 } as const;
export const CONFIG = { method: "POST", takes: "form", dialect: 4 } as const;

export interface Match {
  /** Undefined if the path exists, but only for the `allowed` methods. */
  readonly route: Route | undefined;
  readonly allowed: readonly string[];
  readonly parameters: Record<string, string>;
  /** From a /v3 or /v4 prefix. */
  readonly dialect: TikaDialect | undefined;
}

function segmentsOf(url: string): string[] {
  const path = url.replace(/^https?:\/\/[^/]*/, "").split("?", 1)[0] ?? "";
  return path
    .split("/")
    .filter(Boolean)
    .map((segment) => {
      try {
        return decodeURIComponent(segment);
      } catch {
        return segment;
      }
    });
}

/** Finds the first route that fits a request. */
export function routerOf(routes: readonly Route[]): (method: string, url: string) => Match {
  const patterns = routes.map((route) => ({ route, pattern: segmentsOf(route.path) }));
  return (method, url) => {
    const segments = segmentsOf(url);
    const dialect = segments[0] === "v3" ? 3 : segments[0] === "v4" ? 4 : undefined;
    if (dialect) segments.shift();
    // Haystack's base address ends in /tika, and tika-python adds its own path to that.
    if (segments[0] === "tika" && segments[1] === "rmeta") segments.shift();
    const fitting = patterns.filter(
      ({ route, pattern }) =>
        (route.takesRest ? pattern.length <= segments.length : pattern.length === segments.length) &&
        pattern.every((part, index) => part[0] === "{" || part === segments[index]),
    );
    const { route, pattern = [] } =
      fitting.find((each) => each.route.method === (method === "HEAD" ? "GET" : method)) ?? {};
    const values = [...segments.slice(0, pattern.length - 1), segments.slice(pattern.length - 1).join("/")];
    const named = pattern.flatMap((part, index) => (part[0] === "{" ? [[part.slice(1, -1), values[index]]] : []));
    const allowed = [...new Set(fitting.map((each) => each.route.method))];
    return { route, allowed, parameters: Object.fromEntries(named), dialect };
  };
}
