import { VERSION } from "@quern/core/version";
import type { Exchange } from "../exchange.js";
import { type Answer, jsonAnswer, textAnswer } from "../http/answer.js";
import type { Settings } from "../settings.js";
import { CONTENT_ROUTES } from "./content-routes.js";
import { INQUIRY_ROUTES } from "./inquiry-routes.js";
import { LISTING_ROUTES } from "./listing-routes.js";
import { openApiOf } from "./openapi.js";
import { PAGE_CALLS } from "./page-calls.js";
import { ASSET_ROUTE, page } from "./page-routes.js";
import { PIPES_ROUTES } from "./pipes-routes.js";
import type { Route } from "./route.js";
import { STATUS_ROUTES } from "./status-routes.js";
import { STRUCTURE_ROUTES } from "./structure-routes.js";

export function routesFor(settings: Settings): Route[] {
  const home = (exchange: Exchange): Answer => {
    if (exchange.request.headers.accept?.includes("text/html")) return page(exchange);
    const lines = listed.map(({ method, path, summary }) => `${`${method} ${path}`.padEnd(36)}${summary}\n`);
    return textAnswer(`Quern ${VERSION}, a server for clients of Apache Tika\n\n${lines.join("")}`);
  };
  const listed: Route[] = [
    ...CONTENT_ROUTES,
    ...STRUCTURE_ROUTES,
    ...INQUIRY_ROUTES,
    ...(settings.pipes ? PIPES_ROUTES : []),
    ...LISTING_ROUTES,
    ...STATUS_ROUTES,
    {
      method: "GET",
      path: "/openapi.json",
      summary: "The OpenAPI document",
      gives: ["application/json"],
      answer: () => jsonAnswer(openApiOf(listed, settings)),
    },
    {
      method: "GET",
      path: "/",
      summary: "A page for browsers, or this list",
      gives: ["text/plain", "text/html"],
      // A browser cannot send a bearer token until the page has asked for it.
      isPublic: !settings.basicAuth,
      answer: home,
    },
  ];
  return [...listed, ...PAGE_CALLS, ASSET_ROUTE];
}
