// What the page at / is made of, and what it calls. These routes are the page's own, and may change with it.
import { readdirSync, readFileSync } from "node:fs";
import type { InspectionLine } from "../../page/inspection.js";
import type { Exchange } from "../exchange.js";
import { type Answer, HttpError } from "../http/answer.js";
import { headersOf } from "../http/send-answer.js";
import { refusalOf, unprocessable } from "../refusals.js";
import { runTask } from "../run-task.js";
import { receiveUpload } from "../upload.js";
import { PUT, type Route } from "./route.js";

const ASSETS = new URL("../../assets/", import.meta.url);
const SCRIPTS = new URL("../../dist/page/", import.meta.url);
const LINES = "application/x-ndjson";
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

async function inspect(exchange: Exchange): Promise<Answer> {
  const { request, response } = exchange;
  const onProgress = (line: unknown): void => {
    if (!response.headersSent) response.writeHead(200, headersOf({ type: LINES }));
    response.write(`${JSON.stringify(line)}\n`);
  };
  const upload = await receiveUpload(exchange);
  // A browser never half-closes, and once progress is sent nothing else would show that it has left.
  const onEnd = (): void => void response.destroy();
  request.socket.once("end", onEnd);
  try {
    return { type: LINES, body: (await runTask(exchange, upload, "inspect", undefined, onProgress)).body };
  } catch (error) {
    if (!response.headersSent) throw error;
    const { message, code } = refusalOf(error);
    exchange.errorCode = code;
    return { body: `${JSON.stringify({ error: message } satisfies InspectionLine)}\n` };
  } finally {
    request.socket.off("end", onEnd);
  }
}

/** The server keeps nothing between requests, so the page sends its file again for each attachment. */
async function attachment(exchange: Exchange): Promise<Answer> {
  const upload = await receiveUpload(exchange);
  const { body, failure, found } = await runTask(exchange, upload, "attachment", {
    id: Number(exchange.parameters.id),
  });
  if (failure) return unprocessable(failure);
  if (!found) throw new HttpError(404, "That attachment cannot be read.");
  return { type: "application/octet-stream", body };
}

export const PAGE_ROUTES: readonly Route[] = [
  { method: "GET", path: "/ui/{file}", gives: Object.values(TYPES), isPublic: true, answer: asset },
  { ...PUT, path: "/ui/inspect", gives: [LINES], answer: inspect },
  { ...PUT, path: "/ui/attachment/{id}", gives: ["application/octet-stream"], answer: attachment },
];
