// Tika's fetch-emit tuple: which document to fetch, and where its records go.
import type { Format } from "@quern/core";
import type { TikaDialect, TikaRecord } from "@quern/core/tika";
import { HANDLERS } from "../handler-names.js";
import { HttpError, jsonAnswer } from "../http/answer.js";
import {
  merged,
  NOTHING_ASKED,
  type OptionName,
  optionsOfConfig,
  optionsOfFields,
  type RequestOptions,
  textOf,
} from "../request-options.js";
import { isObject, type Settings } from "../settings.js";

export interface Tuple {
  readonly id: string;
  readonly fetcher: string;
  readonly fetchKey: string;
  readonly emitter: string;
  readonly emitKey: string;
  /** Added to the container's record. */
  readonly metadata: TikaRecord;
  /** Undefined for no content. */
  readonly format: Format | undefined;
  /** A record for each document, instead of one record with all the content. */
  readonly recursive: boolean;
  readonly dialect: TikaDialect;
  /** Whether a document that fails still gets a record. */
  readonly emitsFailure: boolean;
  readonly asked: RequestOptions;
}

const FIELDS_OF_TIKA_4 =
  /^(id|fetcher|fetchKey|emitter|emitKey|fetchRange(Start|End)|metadata|parse-context|onParseException)$/;
const LONGEST_KEY = 4096;

function refuse(message: string): never {
  throw new HttpError(400, message);
}

/** Throws a 400 or a 403 for a tuple that this server cannot carry out. */
export function tupleOf(given: unknown, dialect: TikaDialect, settings: Settings): Tuple {
  if (!isObject(given)) refuse("A tuple must be a JSON object.");
  if (dialect === 4 && !Object.keys(given).every((field) => FIELDS_OF_TIKA_4.test(field)))
    refuse("A tuple has a field that is not known.");
  if (Number(given.fetchRangeEnd ?? -1) >= 0) refuse("Ranges cannot be fetched.");
  const text = (field: string, fallback?: string): string => {
    const found = textOf(given[field]);
    const value = fallback && !found?.trim() && typeof (given[field] ?? "") === "string" ? fallback : found;
    if (value && value.length <= LONGEST_KEY) return value;
    return refuse(`A tuple's ${field} must be text of 1 to ${LONGEST_KEY} characters.`);
  };
  const store = (field: "fetcher" | "emitter"): string => {
    if (Object.hasOwn(settings.pipes?.[`${field}s`] ?? {}, text(field))) return text(field);
    const message = `The server's configuration names no such ${field}.`;
    const status = `${field.toUpperCase()}_NOT_FOUND`;
    throw new HttpError(400, message, undefined, dialect === 4 ? jsonAnswer({ status, message }) : {});
  };
  const onParseException = text("onParseException", "emit").toLowerCase();
  if (!["emit", "skip"].includes(onParseException)) refuse("onParseException must be emit or skip.");
  const fetchKey = text("fetchKey");
  const asked = optionsOfTuple(given, settings);
  const handler = asked.handler?.toLowerCase() ?? "";
  const parseMode = asked.parseMode?.toUpperCase() ?? "RMETA";
  if (!["RMETA", "CONCATENATE"].includes(parseMode)) refuse("parseMode must be RMETA or CONCATENATE.");
  return {
    id: text("id", fetchKey),
    fetcher: store("fetcher"),
    fetchKey,
    emitter: store("emitter"),
    emitKey: text("emitKey", fetchKey),
    metadata: metadataOf(given.metadata ?? {}),
    format: HANDLERS.has(handler) ? HANDLERS.get(handler) : dialect === 3 ? "text" : "markdown",
    recursive: parseMode === "RMETA",
    dialect,
    emitsFailure: onParseException === "emit",
    asked,
  };
}

/** The options that `tuple` uses, among those that only some routes do. */
export function optionsUsedBy({ recursive }: Tuple): OptionName[] {
  return ["writeLimit", "stopAtWriteLimit", "handler", "parseMode", ...(recursive ? (["mostEmbedded"] as const) : [])];
}

/** Tika 2, 3 and 4 each have their own place for them. */
function optionsOfTuple(tuple: Readonly<Record<string, unknown>>, settings: Settings): RequestOptions {
  const { "org.apache.tika.pipes.HandlerConfig": handlerConfig = tuple.handlerConfig, ...parseContext } = isObject(
    tuple.parseContext,
  )
    ? tuple.parseContext
    : {};
  const others = Object.entries(tuple).filter(
    ([field]) => !FIELDS_OF_TIKA_4.test(field) && field !== "parseContext" && field !== "handlerConfig",
  );
  const ofTika3 = optionsOfFields({ ...(isObject(handlerConfig) && { handlerConfig }) });
  const unknown = [...ofTika3.unknown, ...Object.keys(parseContext), ...others.map(([field]) => field)];
  const context = tuple["parse-context"] ?? {};
  const ofTika4 =
    Object.keys(context).length === 0 ? NOTHING_ASKED : optionsOfConfig(JSON.stringify(context), settings);
  return merged({ ...ofTika3, unknown }, ofTika4);
}

function metadataOf(given: unknown): TikaRecord {
  const wrong = (): never => refuse("A tuple's metadata must map names to text, or to lists of text.");
  const text = (value: unknown): string => textOf(value) ?? wrong();
  return Object.fromEntries(
    Object.entries(isObject(given) ? given : wrong()).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map(text) : text(value),
    ]),
  );
}
