import { type ParseOptions, QuernError } from "@quern/core";
import type { Reusability } from "@quern/pipes";
import type { Job, Spool } from "@quern/pipes/pool";
import { keyOf } from "./answer-cache.js";
import type { Exchange } from "./exchange.js";
import { HttpError } from "./http/answer.js";
import { parseOptionsOf } from "./parse-options.js";
import { answerTooLarge, busy } from "./refusals.js";
import { lacksOcr, setListHeader } from "./report-headers.js";
import { type Tasks, taskNamed } from "./service.js";
import type { Outcome } from "./tasks/outcome.js";
import type { Upload } from "./upload.js";

type DocumentTask = Exclude<keyof Tasks, "catalogue" | "tupleRecords" | "reading" | "attachmentBytes" | "pageBytes">;
type Work = Pick<Job, "task" | "settings" | "onNote"> & { readonly options: ParseOptions };

interface Result {
  readonly outcome: Outcome & Reusability;
  readonly body: Spool;
}

/** The tasks that parse the content. The others cost less than a look in the cache. */
const CACHED: readonly DocumentTask[] = ["content", "records", "blocks", "chunks", "unpack"];

/** Has a worker make the body of an answer. The body is whole before any of it is sent, so the status is never a guess. */
export async function runTask<Name extends DocumentTask>(
  exchange: Exchange,
  { file, asked }: Upload,
  name: Name,
  settings: Parameters<Tasks[Name]>[1],
  onNote?: (note: unknown) => void,
): Promise<Awaited<ReturnType<Tasks[Name]>> & { body: Spool }> {
  const work = {
    task: taskNamed(name),
    settings: { ...settings, lacksOcr: lacksOcr(exchange.service, asked) },
    options: parseOptionsOf(asked, exchange.service),
    onNote,
  };
  try {
    const { outcome, body } = await (CACHED.includes(name) ? throughCache : inWorker)(exchange, file, work);
    exchange.documentType = outcome.type;
    exchange.errorCode = outcome.failure?.code;
    setListHeader(exchange, "X-Quern-Warnings", outcome.warningCodes ?? []);
    return { ...(outcome as Awaited<ReturnType<Tasks[Name]>>), body };
  } catch (error) {
    const lacksLanguage = asked.ocrLanguage && error instanceof QuernError && error.code === "CONFIG";
    throw lacksLanguage && work.options.ocr
      ? new HttpError(400, "The server cannot read that OCR language.", "CONFIG")
      : error;
  } finally {
    file.remove();
  }
}

async function throughCache(exchange: Exchange, file: Spool, work: Work): Promise<Result> {
  const { settings } = exchange.service;
  const cache = await exchange.service.cache();
  if (!cache) return inWorker(exchange, file, work);
  const key = await keyOf(cache, file, work.options, [work.task.name, work.settings]);
  const hit = await cache.load<Outcome>(key, exchange.signal);
  exchange.isCached = hit !== undefined;
  if (hit) {
    if (exchange.spool(hit.body).size > settings.maxResponseBytes) throw answerTooLarge(settings.maxResponseBytes);
    return hit;
  }
  const result = await inWorker(exchange, file, work);
  await cache.save(key, result, exchange.signal).catch((error: Error) => exchange.service.warn(error.message));
  return result;
}

async function inWorker(exchange: Exchange, file: Spool, work: Work): Promise<Result> {
  const { service, signal } = exchange;
  const { queueTimeoutMs, maxResponseBytes } = service.settings;
  const body = exchange.spool();
  const waiting = setTimeout(() => exchange.abort(busy(exchange.dialect)), queueTimeoutMs);
  try {
    const outcome = await service.pool.run<Outcome>({
      ...work,
      input: file.asInput(),
      signal,
      onStart() {
        clearTimeout(waiting);
        service.countParse();
      },
      onOutput(bytes) {
        body.write(bytes);
        if (body.size > maxResponseBytes) throw answerTooLarge(maxResponseBytes);
      },
    });
    return { outcome, body };
  } finally {
    clearTimeout(waiting);
  }
}
