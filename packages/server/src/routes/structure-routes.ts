// /blocks and /chunks, which are Quern's own and the same in both dialects.
import { ChunkContentHandler, QuernError } from "@quern/core";
import type { Exchange } from "../exchange.js";
import { negotiate } from "../http/accept.js";
import { type Answer, HttpError } from "../http/answer.js";
import { type QueryParameters, readQuery } from "../http/query.js";
import { unprocessable } from "../refusals.js";
import { runTask } from "../run-task.js";
import type { ChunkSettings } from "../tasks/structure.js";
import { receiveUpload, type Upload } from "../upload.js";
import { PUT, type Route } from "./route.js";

const JSON_TYPE = "application/json";
const CHUNK_TYPES = [JSON_TYPE, "application/x-ndjson"] as const;
/** Such as 1-3,7,10- */
const PAGE_LIST = /^[1-9]\d{0,8}(?:-(?:[1-9]\d{0,8})?)?(?:,[1-9]\d{0,8}(?:-(?:[1-9]\d{0,8})?)?)*$/;

const PAGES = { schema: { type: "string" }, description: "The pages of a PDF to read, such as 1-3,7,10-" } as const;

const BLOCK_QUERY = {
  pages: PAGES,
  positions: { schema: { type: "boolean" }, description: "Gives the cells of a PDF's tables their places" },
} as const satisfies QueryParameters;

export const CHUNK_QUERY = {
  size: { schema: { type: "integer" }, description: "The most characters in a chunk: 2000 unless given" },
  overlap: { schema: { type: "integer" }, description: "How much of a chunk the next repeats; up to half of size" },
  minSize: { schema: { type: "integer" }, description: "A smaller chunk is merged with a neighbour" },
  format: { schema: { type: "string", enum: ["text", "markdown"] }, description: "Of the text: text unless given" },
  runningHeads: {
    schema: { type: "string", enum: ["once", "all", "none"] },
    description: "How often a running head or foot comes: once unless given",
  },
} as const satisfies QueryParameters;

/** Refuses sizes that do not fit together, before the document is sent. */
export function checkedChunking(chunking: ChunkSettings["chunking"]): ChunkSettings["chunking"] {
  try {
    new ChunkContentHandler(chunking);
    return chunking;
  } catch (error) {
    if (!(error instanceof QuernError)) throw error;
    throw new HttpError(400, `${error.reason.replace(/^./, (letter) => letter.toUpperCase())}.`);
  }
}

async function receiveWith(exchange: Exchange, pdf: { pages?: string; positions?: boolean }): Promise<Upload> {
  const isBackwards = (range: string): boolean => Number(range.split("-")[1] || Infinity) < Number.parseInt(range, 10);
  if (pdf.pages !== undefined && (!PAGE_LIST.test(pdf.pages) || pdf.pages.split(",").some(isBackwards)))
    throw new HttpError(400, "pages must be a list such as 1-3,7,10-.");
  const { file, asked } = await receiveUpload(exchange);
  return { file, asked: { ...asked, pdf } };
}

async function blocks(exchange: Exchange): Promise<Answer> {
  const upload = await receiveWith(exchange, readQuery(exchange.request, BLOCK_QUERY));
  const { body, failure } = await runTask(exchange, upload, "blocks", {});
  return failure ? unprocessable(failure) : { type: JSON_TYPE, body };
}

async function chunks(exchange: Exchange): Promise<Answer> {
  const type = negotiate(exchange.request.headers.accept, CHUNK_TYPES);
  const { pages, ...chunking } = readQuery(exchange.request, { ...CHUNK_QUERY, pages: PAGES });
  const settings = { chunking: checkedChunking(chunking), asLines: type !== JSON_TYPE };
  const upload = await receiveWith(exchange, pages === undefined ? {} : { pages });
  const { body, failure } = await runTask(exchange, upload, "chunks", settings);
  return failure ? unprocessable(failure) : { type, body };
}

export const STRUCTURE_ROUTES: readonly Route[] = [
  {
    ...PUT,
    path: "/blocks",
    summary: "Headings, paragraphs and tables, with their pages and boxes",
    query: BLOCK_QUERY,
    gives: [JSON_TYPE],
    answer: blocks,
  },
  {
    ...PUT,
    path: "/chunks",
    summary: "Passages for search, with their headings and places",
    query: { ...CHUNK_QUERY, pages: PAGES },
    gives: CHUNK_TYPES,
    answer: chunks,
  },
];
