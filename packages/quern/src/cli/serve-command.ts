import { configure, type RequestLog, SERVER_FLAGS, SERVER_FLAGS_HELP } from "@quern/server";
import { serve } from "../server.js";
import { PARSE_FLAGS, readArguments, usageError, withOptionFlags } from "./arguments.js";
import { say } from "./report.js";
import { stopSignal } from "./stop-signal.js";

const HELP = `Usage: quern serve [OPTIONS]

Serves the routes of Apache Tika 3 and 4, and a page for browsers. Documents are parsed in worker processes.

${SERVER_FLAGS_HELP}      --option NAME=VALUE         any parse option: limits.embeddedDepth=4
      --ocr auto|always           read text from scans and pictures; needs the OCR packages
      --ocr-language LIST         such as eng+deu
      --pdf-key FILE              PKCS #12 or PEM, for a PDF that is encrypted for a certificate
  -c, --config FILE               settings as JSON: {"maxBodyBytes": "100M"}
  -q, --quiet                     log no requests
  -?, --help

Each setting is also an environment variable: --max-queue is QUERN_MAX_QUEUE, and --config is QUERN_CONFIG.
A flag comes before a variable, and a variable before the file.
`;

// As in tika-server, -p is the port.
const { password: _, ...OTHER_FLAGS } = PARSE_FLAGS;
const FLAGS = { ...SERVER_FLAGS, ...OTHER_FLAGS, config: { type: "string", short: "c" } } as const;
const LOOPBACK = /^http:\/\/(?:127\.|\[::1\])/;
/** A log that nobody reads must not fill the server's memory. */
const MOST_UNREAD_LOG_BYTES = 16 * 2 ** 20;
const LAST_LINES_MS = 1000;

function log(entry: RequestLog): void {
  const { stdout } = process;
  if (stdout.writable && stdout.writableLength < MOST_UNREAD_LOG_BYTES) stdout.write(`${JSON.stringify(entry)}\n`);
}

/** `quern serve` */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (positionals.length > 0) throw usageError("serve takes only options");
  const options = configure(values, process.env, values.config ?? process.env.QUERN_CONFIG);
  const parse = withOptionFlags({ ...options.parse }, { ...values, plugin: options.plugins });

  // Losing the reader of its log is no reason for a server to end.
  process.stdout.removeAllListeners("error").on("error", () => {});
  const stop = stopSignal();
  const server = await serve({
    ...options,
    parse,
    onWarning: (message) => say(`warning: ${message}`),
    log: values.quiet ? undefined : log,
  });
  say(`listening on ${server.url}`);
  if (!LOOPBACK.test(server.url) && !options.token && !options.basicAuth) {
    say("warning: anyone who can reach this address can use the server; set QUERN_TOKEN or QUERN_BASIC_AUTH");
  }
  if (!stop.aborted) await new Promise((resolve) => stop.addEventListener("abort", resolve));
  say("stopping once the requests in progress are answered");
  await server.close();
  // Lines that wait in a pipe which nobody reads would keep the process alive for ever.
  setTimeout(() => process.exit(0), LAST_LINES_MS).unref();
  return 0;
}
