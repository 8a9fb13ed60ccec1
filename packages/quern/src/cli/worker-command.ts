import { runWorker } from "../pipes.js";
import {
  countOf,
  PARSE_FLAGS,
  POOL_FLAGS,
  parseOptionsOf,
  poolOptionsOf,
  readArguments,
  usageError,
} from "./arguments.js";
import { sayFailure } from "./batch-report.js";
import { counted } from "./progress-line.js";
import { say } from "./report.js";
import { stopSignal } from "./stop-signal.js";
import { INDEX_HELP, loadStores, QUEUE_FLAGS, queueOf, S3_HELP, STORE_FLAGS } from "./store-flags.js";

const HELP = `Usage: quern worker --queue redis://HOST:PORT [OPTIONS]

Does the documents that quern batch --queue hands out, until it is stopped. It needs the packages bullmq and ioredis,
and must reach the input, the output and the cache by the addresses that the batch has.

      --queue URL           set QUERN_REDIS_PASSWORD to keep a password out of it
      --queue-name NAME     tells this queue from others in the same Redis (quern)
      --workers N           how many documents are parsed at once (one for each core)
      --concurrency N       how many are under way at once (four for each worker)
      --lease-ms MS         how long a silent worker keeps its documents before others get them (30000)
      --timeout-ms MS       the time for one document, unless the batch gives one (300000)
      --memory-mb N         the memory for one document, in MiB (2048)
      --store MODULE        load a further kind of address from a file or a package
  -q, --quiet               print only failures
  -p, --password, --option, --ocr, --ocr-language, --pdf-key, --plugin: see quern --help

${S3_HELP}
${INDEX_HELP}
`;

const FLAGS = {
  ...PARSE_FLAGS,
  ...POOL_FLAGS,
  ...STORE_FLAGS,
  ...QUEUE_FLAGS,
  "lease-ms": { type: "string" },
} as const;

/** `quern worker` */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const queue = queueOf(values.queue);
  if (!queue || positionals.length > 0) throw usageError("worker takes --queue redis://HOST:PORT, and no files");
  const tell = values.quiet ? () => {} : say;
  const signal = stopSignal();
  signal.addEventListener("abort", () => tell("stopping once the documents in hand are done"));
  let done = 0;
  await runWorker({
    ...poolOptionsOf(values),
    queue,
    queueName: values["queue-name"],
    concurrency: countOf("concurrency", values.concurrency),
    leaseMs: countOf("lease-ms", values["lease-ms"]),
    parse: parseOptionsOf(values),
    stores: await loadStores(values.store),
    signal,
    onReady: () => tell(`waiting for documents from ${new URL(queue).host}`),
    onItem: (result) => (result.failure ? sayFailure(result) : done++),
    onWarning: (message) => tell(`warning: ${message}`),
  });
  tell(`stopped after ${counted(done, "document")}`);
  return 0;
}
