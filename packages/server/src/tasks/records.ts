import { type ContentHandler, type Format, handlerFor, Keys, type Metadata, type TextHandler } from "@quern/core";
import { type RecordedDocument, type TikaDialect, type TikaRecord, tikaRecords } from "@quern/core/tika";
import type { Task } from "@quern/pipes/task";
import { type DocumentTree, parseTree } from "./document-tree.js";
import { FlatPages } from "./flat-pages.js";
import { IGNORING_HANDLER, type Outcome } from "./outcome.js";
import { TikaHead } from "./tika-head.js";
import { WriteLimit, type WriteLimitSettings } from "./write-limit.js";

export interface RecordSettings extends WriteLimitSettings {
  readonly dialect: TikaDialect;
  /** Undefined for no content. */
  readonly format: Format | undefined;
  /** A record for each document, instead of one record with all the content. */
  readonly recursive: boolean;
  /** Whether the JSON is an array: as `recursive` unless given. */
  readonly asList?: boolean;
  readonly mostEmbedded?: number | undefined;
  /** For the container's record. */
  readonly added?: TikaRecord;
  readonly flatPages?: boolean;
}

/** Metadata and content as JSON. */
export const records: Task<RecordSettings, Outcome> = async (run, settings) => {
  const { dialect, format, recursive, asList = recursive, mostEmbedded = Infinity } = settings;
  const started = Date.now();
  const limit = new WriteLimit(settings);
  const contents = new Map<Metadata, TextHandler>();
  const handlerOf = (metadata: Metadata): ContentHandler => {
    if (!format) return IGNORING_HANDLER;
    const handler = handlerFor(format);
    contents.set(metadata, handler);
    return limit.guard(new TikaHead(settings.flatPages ? new FlatPages(handler) : handler, dialect));
  };
  const embedded = run.options.embedded === "skip" ? "skip" : recursive ? "separate" : "inline";
  const parsed = await parseTree(run, { ...run.options, embedded }, handlerOf, mostEmbedded);
  const outcome = limit.outcomeOf(parsed.failure);
  const { failure } = outcome;

  const parsers = new Set<string>();
  const withContent = (document: DocumentTree): RecordedDocument => {
    for (const name of document.metadata.getAll(Keys.parsedBy)) parsers.add(name);
    const content = contents.get(document.metadata)?.toString() ?? "";
    return { ...document, content, embedded: document.embedded.map(withContent) };
  };
  const root = withContent(parsed.root);
  const added: TikaRecord = {
    ...settings.added,
    "X-TIKA:parse_time_millis": String(Date.now() - started),
    ...(recursive && parsers.size > 0 && { "X-TIKA:Parsed-By-Full-Set": [...parsers] }),
    ...(failure && { "X-TIKA:EXCEPTION:container_exception": `${failure.code}: ${failure.reason}` }),
    ...(limit.reached && { "X-TIKA:EXCEPTION:write_limit_reached": "true" }),
    ...(parsed.isCut && { "X-TIKA:EXCEPTION:embedded_resource_limit_reached": "true" }),
  };
  for (const [index, record] of tikaRecords(root, dialect, added).entries()) {
    run.write((!asList ? "" : index === 0 ? "[" : ",") + JSON.stringify(record));
  }
  if (asList) run.write("]");
  return { type: root.metadata.get(Keys.contentType), ...outcome };
};
