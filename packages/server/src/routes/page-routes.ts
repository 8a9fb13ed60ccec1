// What the page at / is made of.
import { readdirSync, readFileSync } from "node:fs";
import type { Exchange } from "../exchange.js";
import { type Answer, HttpError } from "../http/answer.js";
import type { Route } from "./route.js";

const ASSETS = new URL("../../assets/", import.meta.url);
const SCRIPTS = new URL("../../dist/page/", import.meta.url);
const TYPES: Readonly<Record<string, string>> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" };

/** The frame that shows a document inherits this, and adds a stricter one. */
const PAGE_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data:; " +
  "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

export function page({ request }: Exchange): Answer {
  // The page's addresses are relative, so that it works under any prefix, but only behind a final slash.
  const [path = ""] = String("originalUrl" in request ? request.originalUrl : request.url).split("?", 1);
  if (!path.endsWith("/")) return { status: 302, headers: { Location: `./${path.slice(path.lastIndexOf("/") + 1)}/` } };
  return {
    type: "text/html",
    headers: { "Content-Security-Policy": PAGE_POLICY, "Referrer-Policy": "no-referrer" },
    body: readFileSync(new URL("index.html", ASSETS), "utf8"),
  };
}

function asset({ parameters: { file = "" } }: Exchange): Answer {
  const folder = file.endsWith(".js") ? SCRIPTS : ASSETS;
  const type = TYPES[file.slice(file.lastIndexOf(".") + 1)];
  if (!type || !readdirSync(folder).includes(file)) throw new HttpError(404, "The page has no such file.");
  return { type, body: readFileSync(new URL(file, folder), "utf8") };
}

export const ASSET_ROUTE: Route = {
  method: "GET",
  path: "/ui/{file}",
  gives: Object.values(TYPES),
  isPublic: true,
  answer: asset,
};
