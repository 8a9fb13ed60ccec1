// /tika and /rmeta.
import type { Format } from "@quern/core";
import type { Exchange } from "../exchange.js";
import { HANDLERS } from "../handler-names.js";
import { negotiate } from "../http/accept.js";
import { type Answer, HttpError } from "../http/answer.js";
import { unprocessable } from "../refusals.js";
import type { OptionName } from "../request-options.js";
import { runTask } from "../run-task.js";
import { receiveUpload } from "../upload.js";
import { CONFIG, FORM, PUT, type Route } from "./route.js";

const JSON_TYPE = "application/json";

const FORMAT_OF_TYPE = {
  "text/xml": "xhtml",
  "text/html": "html",
  "text/plain": "text",
  "text/markdown": "markdown",
  "application/xhtml+xml": "xhtml",
  "application/xml": "xhtml",
} as const satisfies Record<string, Format>;
type RawType = keyof typeof FORMAT_OF_TYPE;

/** What each format may be sent as, the usual type first. Tika sends Markdown as plain text. */
const TYPES_OF_FORMAT: Readonly<Record<Format, readonly RawType[]>> = {
  text: ["text/plain"],
  html: ["text/html", "text/plain"],
  xhtml: ["text/xml", "application/xhtml+xml", "application/xml", "text/plain"],
  markdown: ["text/plain", "text/markdown"],
};

const WRITE_LIMIT: readonly OptionName[] = ["writeLimit", "stopAtWriteLimit"];

/** The format that a handler's name stands for, or the dialect's own; undefined for no content. */
function formatOf({ dialect }: Exchange, handler: string | undefined): Format | undefined {
  const name = handler?.toLowerCase();
  if (name !== undefined && HANDLERS.has(name)) return HANDLERS.get(name);
  if (name === undefined || dialect === 3) return dialect === 3 ? "xhtml" : "markdown";
  throw new HttpError(400, `The handler must be one of ${[...HANDLERS.keys()].join(", ")}.`);
}

async function raw(exchange: Exchange, format: Format, type: string, mainOnly = false): Promise<Answer> {
  const { dialect } = exchange;
  // Tika 3 limits only JSON, which can say that it was cut.
  const isLimited = dialect === 4;
  const upload = await receiveUpload(exchange, isLimited ? WRITE_LIMIT : []);
  const { writeLimit, stopAtWriteLimit } = upload.asked;
  const settings = { dialect, format, mainOnly, ...(isLimited && { writeLimit, stopAtWriteLimit }) };
  const { body, failure } = await runTask(exchange, upload, "content", settings);
  if (!failure) return { type, body };
  return { ...unprocessable(failure), ...(dialect === 4 && { type, body }) };
}

async function json(exchange: Exchange, recursive: boolean): Promise<Answer> {
  const { dialect, parameters } = exchange;
  const used = [...WRITE_LIMIT];
  if (recursive) used.push("mostEmbedded");
  if (!parameters.handler) used.push("handler");
  const upload = await receiveUpload(exchange, used);
  const { writeLimit, stopAtWriteLimit, mostEmbedded, handler } = upload.asked;
  const format = formatOf(exchange, parameters.handler ?? handler);
  const flatPages = recursive && dialect === 3 && parameters.handler === "xml";
  const settings = { dialect, format, recursive, flatPages, writeLimit, stopAtWriteLimit, mostEmbedded };
  const { body, failure } = await runTask(exchange, upload, "records", settings);
  return failure && !recursive && dialect === 3 ? unprocessable(failure) : { type: JSON_TYPE, body };
}

const ANY_FORM = [
  "text/xml",
  "text/html",
  JSON_TYPE,
  "text/plain",
  "text/markdown",
  "application/xhtml+xml",
  "application/xml",
] as const;

/** The Accept header chooses the format. */
function byAccept(exchange: Exchange): Promise<Answer> {
  const { accept } = exchange.request.headers;
  const type = negotiate(accept, exchange.dialect === 3 ? ANY_FORM : ["text/markdown", ...ANY_FORM]);
  if (type === JSON_TYPE) return json(exchange, false);
  return raw(exchange, FORMAT_OF_TYPE[type], type === "text/markdown" && !accept?.includes(type) ? "text/plain" : type);
}

/** The path chooses the format, and the Accept header or the dialect whether it comes inside JSON. */
function byHandler(exchange: Exchange): Promise<Answer> {
  const format = formatOf(exchange, exchange.parameters.handler);
  if (!format) return json(exchange, false);
  const prefersJson = exchange.dialect === 3 && exchange.parameters.handler !== "md";
  const offers = prefersJson ? [JSON_TYPE, ...TYPES_OF_FORMAT[format]] : [...TYPES_OF_FORMAT[format], JSON_TYPE];
  const type = negotiate(exchange.request.headers.accept, offers);
  return type === JSON_TYPE ? json(exchange, false) : raw(exchange, format, type);
}

const main = {
  summary: "The text of a web page's main content",
  gives: ["text/plain"],
  dialect: 3,
  answer: (exchange: Exchange) => raw(exchange, "text", "text/plain", true),
} as const;
const content = { summary: "The content, in the form that Accept asks for", gives: ANY_FORM, answer: byAccept };
const inForm = { summary: "The content in the handler's form, raw or in JSON", gives: ANY_FORM, answer: byHandler };
const record = {
  summary: "Metadata and content as one JSON object",
  gives: [JSON_TYPE],
  dialect: 4,
  answer: (exchange: Exchange) => json(exchange, false),
} as const;
const records = {
  summary: "A JSON record for the document and for each one embedded in it",
  gives: [JSON_TYPE],
  answer: (exchange: Exchange) => json(exchange, true),
};

const withHandler = (route: Route): Route[] => [route, { ...route, path: `${route.path}/{handler}` }];

export const CONTENT_ROUTES: readonly Route[] = [
  { ...PUT, path: "/tika", ...content },
  { ...PUT, path: "/tika/main", ...main },
  ...withHandler({ ...PUT, path: "/tika/json", ...record }),
  { ...PUT, path: "/tika/{handler}", ...inForm },
  { ...FORM, path: "/tika/form", ...content },
  { ...FORM, path: "/tika/form/main", ...main },
  { ...FORM, path: "/tika/form/{handler}", ...inForm },
  { ...CONFIG, path: "/tika/config", ...content },
  ...withHandler({ ...CONFIG, path: "/tika/config/json", ...record }),
  { ...CONFIG, path: "/tika/config/{handler}", ...inForm },
  ...withHandler({ ...PUT, path: "/rmeta", ...records }),
  ...withHandler({ ...FORM, path: "/rmeta/form", ...records }),
  ...withHandler({ ...CONFIG, path: "/rmeta/config", ...records }),
];
