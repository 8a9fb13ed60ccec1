import { resolve } from "node:path";
import type { BatchOptions } from "@quern/pipes";
import { runBatch } from "../pipes.js";
import {
  countOf,
  PARSE_FLAGS,
  POOL_FLAGS,
  parseOptionsOf,
  poolOptionsOf,
  readArguments,
  usageError,
} from "./arguments.js";
import { BatchReport } from "./batch-report.js";
import { chosen, chunkOptionsOf, contentOptionsOf, digestOf, FORMATS, OUTPUT_FLAGS } from "./output-flags.js";
import { stopSignal } from "./stop-signal.js";
import { INDEX_HELP, loadStores, QUEUE_FLAGS, queueOf, S3_HELP, STORE_FLAGS, sizeOf } from "./store-flags.js";

const HELP = `Usage: quern batch IN OUT [OPTIONS]

Extracts every document of IN, on all cores. Run it again to resume, or to do only what has changed.

  IN    a folder, s3://BUCKET/FOLDER, or the http(s) address of a list of documents
  OUT   a folder, FILE.jsonl, /dev/stdout, s3://BUCKET/FOLDER, opensearch+https://HOST/INDEX or
        elasticsearch+https://HOST/INDEX

What is written for each document
  -J, --jsonRecursive       metadata and content of it and of all in it, as Tika's JSON (the default)
      --md, -t, -x, -h      the content alone: Markdown, text, XHTML or HTML. With -J, the format inside the JSON
      --blocks              headings, paragraphs and tables with their pages and boxes
      --chunks              passages for search, with their headings and pages; with --md, in Markdown
      --chunk-size N        the most characters in a chunk (2000)
      --chunk-overlap N, --chunk-min-size N, --running-heads, --page-markers, --front-matter: see quern --help
      --attachments         also the bytes of each embedded document
      --dialect 3|4         the generation of Tika whose keys the JSON has (3)
      --digest sha256       add each document's digest to its metadata

Which documents
      --include GLOB        only these, such as '*.pdf' or 'reports/2024/**'; may be repeated
      --exclude GLOB        not these
      --list FILE           only those on the lines of FILE, or of standard input for -; a --report will do
      --redo                also those whose output is already there, and not from the cache
      --checksum            tell that a file has changed by its SHA-256, not by its size and times
      --prune               remove what came from documents that are gone, or that now fail
  -n, --dry-run             print those that would be done or pruned, and write nothing

Cache
      --cache ADDRESS       a folder or s3://BUCKET/FOLDER; a hit is neither fetched nor parsed
      --cache-max-bytes N   store no result larger than this, such as 10M
      --cache-type TYPE     store only documents of this type, such as 'image/*'; may be repeated
      --cache-protected     also store, unencrypted, what a password opened
      --source-name NAME    stands for IN in the cache and in OUT, where it is reached by different paths

Stores
      --retries N           how often a failed request is repeated (5; for five minutes if the store is overloaded)
      --rate N              the most requests to IN in a second, from each process
      --allow-host HOST     another host that documents or redirects may lead to; may be repeated
      --store MODULE        load a further kind of address from a file or a package

Running
      --workers N           how many documents are parsed at once (one for each core)
      --concurrency N       how many are under way at once (four for each worker)
      --timeout-ms MS       the time for one document (300000)
      --memory-mb N         the memory for one document, in MiB (2048)
      --queue URL           leave the work to each quern worker on redis://HOST:PORT
      --queue-name NAME     tells this queue from others in the same Redis (quern)
      --report FILE         write a JSON line for each document that fails or has warnings, unchanged ones too
  -q, --quiet               print only failures
  -p, --password, --option, --ocr, --ocr-language, --pages, --images, --pdf-key, --plugin: see quern --help

${S3_HELP}
${INDEX_HELP}

Exit codes: 0 all done, 1 some documents failed, 2 wrong usage, 3 stopped because it cannot read or write,
130 interrupted.
`;

const FLAGS = {
  ...PARSE_FLAGS,
  ...POOL_FLAGS,
  ...OUTPUT_FLAGS,
  ...STORE_FLAGS,
  ...QUEUE_FLAGS,
  attachments: { type: "boolean" },
  dialect: { type: "string", default: "3" },
  include: { type: "string", multiple: true },
  exclude: { type: "string", multiple: true },
  list: { type: "string" },
  redo: { type: "boolean" },
  checksum: { type: "boolean" },
  prune: { type: "boolean" },
  "dry-run": { type: "boolean", short: "n" },
  cache: { type: "string" },
  "cache-max-bytes": { type: "string" },
  "cache-type": { type: "string", multiple: true },
  "cache-protected": { type: "boolean" },
  "source-name": { type: "string" },
  retries: { type: "string" },
  rate: { type: "string" },
  "allow-host": { type: "string", multiple: true },
  report: { type: "string" },
} as const;

type Values = ReturnType<typeof readArguments<typeof FLAGS>>["values"];

const KINDS = { jsonRecursive: "records", blocks: "blocks", chunks: "chunks" } as const;
const INTERRUPTED = 130;

function productOf(values: Values): Partial<BatchOptions> {
  const format = chosen(FORMATS, values);
  const chunking = chunkOptionsOf(values);
  if (values.dialect !== "3" && values.dialect !== "4") throw usageError("--dialect takes 3 or 4");
  return {
    kind: chosen(KINDS, values) ?? (format ? "content" : "records"),
    format,
    chunkSize: chunking.size,
    chunkOverlap: chunking.overlap,
    chunkMinSize: chunking.minSize,
    chunkFormat: chunking.format,
    attachments: values.attachments,
    dialect: values.dialect === "4" ? 4 : 3,
    parse: { digest: digestOf(values.digest), ...contentOptionsOf(values), ...parseOptionsOf(values) },
  };
}

function cachingOf(values: Values): Partial<BatchOptions> {
  const needless = Object.keys(values).find((flag) => flag.startsWith("cache-"));
  if (needless && !values.cache) throw usageError(`--${needless} needs --cache`);
  const maxBytes = sizeOf("cache-max-bytes", values["cache-max-bytes"]);
  return {
    cache: values.cache,
    cacheRules: { maxBytes, types: values["cache-type"], protected: values["cache-protected"] },
    sourceName: values["source-name"],
  };
}

function requestsOf({ retries, rate, "allow-host": allowedHosts }: Values): Partial<BatchOptions> {
  if (retries !== undefined && !/^\d+$/.test(retries)) throw usageError("--retries takes a whole number");
  if (rate !== undefined && !(Number(rate) > 0)) throw usageError("--rate takes a number above 0, such as 50 or 0.5");
  return {
    retries: retries ? Number(retries) : undefined,
    requestsPerSecond: rate ? Number(rate) : undefined,
    allowedHosts,
  };
}

/** `quern batch IN OUT` */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const [input, output, ...rest] = positionals;
  if (!input || !output || rest.length > 0) {
    throw usageError(
      `batch takes one input and one output${rest.length > 0 ? ", and a glob needs quotes around it" : ""}`,
    );
  }
  if (output === "-")
    throw usageError(
      "batch cannot write to standard output, where it could not resume; name a .jsonl file, or /dev/stdout to stream all the same",
    );
  const { report: reportFile, list } = values;
  if (reportFile && [input, output, list].some((each) => each && resolve(each) === resolve(reportFile)))
    throw usageError("--report would replace the input, the output or the list; name another file");
  const options: BatchOptions = {
    input,
    output,
    ...productOf(values),
    ...cachingOf(values),
    ...requestsOf(values),
    ...poolOptionsOf(values),
    include: values.include,
    exclude: values.exclude,
    list,
    redo: values.redo,
    checksum: values.checksum,
    prune: values.prune,
    keepWarnings: Boolean(reportFile),
    dryRun: values["dry-run"],
    concurrency: countOf("concurrency", values.concurrency),
    queue: queueOf(values.queue),
    queueName: values["queue-name"],
    stores: await loadStores(values.store),
  };
  const report = new BatchReport({
    file: reportFile,
    isQuiet: values.quiet,
    isDry: options.dryRun,
    prunes: options.prune,
  });
  try {
    const summary = await runBatch({ ...options, ...report.listeners, signal: stopSignal() });
    report.summarize(summary);
    return !summary.complete ? INTERRUPTED : summary.failed > 0 ? 1 : 0;
  } finally {
    report.close();
  }
}
