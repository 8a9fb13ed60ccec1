// /meta, /unpack, /detect and /language.
import type { Exchange } from "../exchange.js";
import { negotiate } from "../http/accept.js";
import { type Answer, HttpError } from "../http/answer.js";
import { baseName } from "../http/header-text.js";
import { readBody } from "../http/read-body.js";
import { unprocessable } from "../refusals.js";
import { NOTHING_ASKED } from "../request-options.js";
import { runTask } from "../run-task.js";
import { receiveUpload } from "../upload.js";
import { CONFIG, FORM, PUT, type Route } from "./route.js";

const METADATA_TYPES = ["text/csv", "application/json", "application/rdf+xml"] as const;
const ARCHIVE_TYPES = ["application/zip", "application/x-tar"] as const;
/** Tika reads 100,000 characters. */
const LANGUAGE_SAMPLE_BYTES = 300_000;

async function metadata(exchange: Exchange): Promise<Answer> {
  const { dialect, parameters, request, service } = exchange;
  const { field } = parameters;
  const usual = dialect === 3 ? "text/csv" : "application/json";
  const as = negotiate(request.headers.accept, [usual, ...METADATA_TYPES, ...(field ? (["text/plain"] as const) : [])]);
  const { body, failure, lacksField } = await runTask(exchange, await receiveUpload(exchange), "metadata", {
    dialect,
    as,
    field,
    withLanguage: dialect === 3 && !service.settings.skipMetaLanguage && (field ?? "language") === "language",
  });
  if (failure && lacksField) return unprocessable(failure, dialect === 3 ? 400 : 422);
  if (failure && !field && dialect === 3) return unprocessable(failure);
  if (lacksField) throw new HttpError(404, "The document has no such metadata field.");
  return { type: as, body };
}

const unpacking = (all: boolean) =>
  async function unpack(exchange: Exchange): Promise<Answer> {
    const as = negotiate(exchange.request.headers.accept, ARCHIVE_TYPES);
    const dialect = as === "application/x-tar" ? 3 : exchange.dialect;
    const { file, asked } = await receiveUpload(exchange, ["unpackMaxBytes"]);
    const named = { ...asked, name: asked.name ?? baseName(exchange.parameters.name) };
    const { body, failure } = await runTask(exchange, { file, asked: named }, "unpack", {
      dialect,
      as,
      all,
      mostBytes: asked.unpackMaxBytes,
    });
    return failure ? unprocessable(failure) : body.size === 0 ? { status: 204 } : { type: as, body };
  };

async function detect(exchange: Exchange): Promise<Answer> {
  const { body, failure } = await runTask(exchange, await receiveUpload(exchange), "detect", undefined);
  return failure ? unprocessable(failure) : { type: "text/plain", body };
}

async function language(exchange: Exchange): Promise<Answer> {
  const file = exchange.spool();
  await readBody(exchange, (chunk) => {
    if (file.size < LANGUAGE_SAMPLE_BYTES) file.write(chunk.subarray(0, LANGUAGE_SAMPLE_BYTES - file.size));
  });
  return {
    type: "text/plain",
    body: (await runTask(exchange, { file, asked: NOTHING_ASKED }, "language", undefined)).body,
  };
}

const meta = { summary: "The metadata", gives: METADATA_TYPES, answer: metadata };
const attachments = { summary: "The attachments, as an archive", gives: ARCHIVE_TYPES, answer: unpacking(false) };
const everything = { summary: "The attachments, with metadata", gives: ARCHIVE_TYPES, answer: unpacking(true) };
const type = { summary: "The media type", gives: ["text/plain"], answer: detect };
const code = {
  summary: "The language of a UTF-8 text",
  takes: "text",
  gives: ["text/plain"],
  answer: language,
} as const;

export const INQUIRY_ROUTES: readonly Route[] = [
  { ...PUT, path: "/meta", ...meta },
  { ...PUT, path: "/meta/{field}", ...meta, summary: "One metadata field", gives: [...METADATA_TYPES, "text/plain"] },
  { ...FORM, path: "/meta/form", ...meta },
  { ...CONFIG, path: "/meta/config", ...meta },
  ...[PUT, CONFIG].flatMap((way) => [
    { ...way, path: "/unpack", ...attachments },
    { ...way, path: "/unpack/all", ...everything },
  ]),
  // `curl -T FILE` adds the file's name to an address that ends in a slash.
  { ...PUT, path: "/unpack/all/{name}", takesRest: true, ...everything },
  { ...PUT, path: "/unpack/{name}", takesRest: true, ...attachments },
  { ...PUT, path: "/detect", dialect: 4, ...type },
  { ...PUT, path: "/detect/stream", dialect: 3, ...type },
  ...(["PUT", "POST"] as const).flatMap((method): Route[] => [
    { method, path: "/language", dialect: 4, ...code },
    { method, path: "/language/stream", dialect: 3, ...code },
    { method, path: "/language/string", dialect: 3, ...code },
  ]),
];
