// What the page calls. These routes are the page's own, and may change with it. The server keeps nothing between
// requests, so the page sends its file with each. `{id}` is one of the file's documents, as its inspection numbered them.
import { QuernError } from "@quern/core";
import type { Spool } from "@quern/pipes/pool";
import type { FormatFamily, InspectionLine } from "../../page/inspection.js";
import type { Exchange } from "../exchange.js";
import { type Answer, HttpError, jsonAnswer } from "../http/answer.js";
import { readQuery } from "../http/query.js";
import { headersOf } from "../http/send-answer.js";
import { refusalOf, unprocessable } from "../refusals.js";
import { runTask } from "../run-task.js";
import type { Choice } from "../tasks/chosen-document.js";
import type { PartOutcome } from "../tasks/page/parts.js";
import { receiveUpload } from "../upload.js";
import { PUT, type Route } from "./route.js";
import { CHUNK_QUERY, checkedChunking } from "./structure-routes.js";

const LINES = "application/x-ndjson";
/** Each costs a parse, so only the latest count. */
const MOST_PASSWORDS = 10;

function numberOf({ parameters }: Exchange, name: string): number {
  if (!/^\d{1,9}$/.test(parameters[name] ?? "")) throw new HttpError(400, `The ${name} must be a whole number.`);
  return Number(parameters[name]);
}

/** The passwords come in Base64, separated by commas. */
function choiceOf(exchange: Exchange): Choice {
  const encoded = String(exchange.request.headers["x-quern-passwords"] ?? "")
    .split(",")
    .filter(Boolean);
  const passwords = encoded.slice(-MOST_PASSWORDS).map((each) => Buffer.from(each, "base64").toString());
  return { document: numberOf(exchange, "id"), passwords };
}

async function inspect(exchange: Exchange): Promise<Answer> {
  const { request, response } = exchange;
  const onProgress = (line: unknown): void => {
    if (!response.headersSent) response.writeHead(200, headersOf({ type: LINES }));
    response.write(`${JSON.stringify(line)}\n`);
  };
  const choice = choiceOf(exchange);
  const upload = await receiveUpload(exchange);
  // A browser never half-closes, and once progress is sent nothing else would show that it has left.
  const onEnd = (): void => void response.destroy();
  request.socket.once("end", onEnd);
  try {
    return { type: LINES, body: (await runTask(exchange, upload, "inspect", choice, onProgress)).body };
  } catch (error) {
    if (!response.headersSent) throw error;
    const { message, code } = refusalOf(error);
    exchange.errorCode = code;
    return { body: `${JSON.stringify({ error: message } satisfies InspectionLine)}\n` };
  } finally {
    request.socket.off("end", onEnd);
  }
}

function answerOf({ body, failure, written }: PartOutcome & { body: Spool }): Answer {
  if (failure) return unprocessable(failure);
  if (!written) throw new HttpError(404, "That attachment cannot be read.");
  return { type: written, body };
}

const part = (task: "attachment" | "wholeMarkdown") => async (exchange: Exchange) => {
  const choice = choiceOf(exchange);
  return answerOf(await runTask(exchange, await receiveUpload(exchange), task, choice));
};

async function chunks(exchange: Exchange): Promise<Answer> {
  const settings = { ...choiceOf(exchange), chunking: checkedChunking(readQuery(exchange.request, CHUNK_QUERY)) };
  return answerOf(await runTask(exchange, await receiveUpload(exchange), "firstChunks", settings));
}

async function pagePicture(exchange: Exchange): Promise<Answer> {
  const settings = {
    ...choiceOf(exchange),
    page: numberOf(exchange, "page"),
    renderer: exchange.service.modules.renderer,
  };
  try {
    return answerOf(await runTask(exchange, await receiveUpload(exchange), "pagePicture", settings));
  } catch (error) {
    if (!(error instanceof QuernError) || error.code !== "CONFIG") throw error;
    if (error.reason.startsWith("it has no page")) throw new HttpError(404, "There is no such page to draw.");
    throw new HttpError(501, "To see the pages here, install @embedpdf/pdfium@2 beside Quern.");
  }
}

async function formats({ service }: Exchange): Promise<Answer> {
  const { parsers, types } = await service.catalogue();
  const families = parsers.map(
    (parser): FormatFamily => ({
      parser: parser.name,
      types: parser.types.map((type) => ({
        type,
        extensions: types.get(type.split(";")[0] ?? type)?.extensions ?? [],
      })),
    }),
  );
  return jsonAnswer(families);
}

export const PAGE_CALLS: readonly Route[] = [
  { method: "GET", path: "/ui/formats", gives: ["application/json"], answer: formats },
  { ...PUT, path: "/ui/inspect/{id}", gives: [LINES], answer: inspect },
  { ...PUT, path: "/ui/attachment/{id}", gives: ["application/octet-stream"], answer: part("attachment") },
  { ...PUT, path: "/ui/markdown/{id}", gives: ["text/markdown", "application/zip"], answer: part("wholeMarkdown") },
  { ...PUT, path: "/ui/chunks/{id}", gives: ["application/json"], answer: chunks },
  { ...PUT, path: "/ui/page/{id}/{page}", gives: ["image/png"], answer: pagePicture },
];
