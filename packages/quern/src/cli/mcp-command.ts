import { finished } from "node:stream/promises";
import { serveMcp } from "@quern/server/mcp";
import { WORKER_MODULES } from "../worker-modules.js";
import { PARSE_FLAGS, POOL_FLAGS, parseOptionsOf, poolOptionsOf, readArguments, usageError } from "./arguments.js";
import { stopSignal } from "./stop-signal.js";

const HELP = `Usage: quern mcp [OPTIONS] FOLDER...

Lets an agent read the documents in these folders: a Model Context Protocol server on standard input and output.
It only reads, and follows no link out of the folders. It needs: npm install @modelcontextprotocol/server@2

      --ocr auto|always     read text from scans and pictures; needs the OCR packages
      --ocr-language LIST   such as eng+deu
  -p, --password PASSWORD   for encrypted files, unless a call brings its own; or set QUERN_PASSWORD
      --pdf-key FILE        PKCS #12 or PEM, for a PDF that is encrypted for a certificate
      --option NAME=VALUE   any parse option: archive.rar=true
      --plugin MODULE       load parsers and detectors from a file or a package
      --workers N           parser processes (2)
      --timeout-ms MS       the time for one document (300000)
      --memory-mb N         the memory of one worker, in MiB (2048)
  -?, --help
`;

const { quiet: _, ...OTHER_FLAGS } = PARSE_FLAGS;
const FLAGS = { ...OTHER_FLAGS, ...POOL_FLAGS, workers: { type: "string", default: "2" } } as const;

/** `quern mcp FOLDER...` */
export async function run(args: string[]): Promise<number> {
  const { values, positionals: folders } = readArguments(args, FLAGS);
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (folders.length === 0) throw usageError("mcp takes the folders that may be read");
  const signal = stopSignal();
  const server = await serveMcp({ ...poolOptionsOf(values), folders, parse: parseOptionsOf(values) }, WORKER_MODULES);
  // A client ends the session by closing standard input, or by a signal.
  await finished(process.stdin, { signal, writable: false }).catch(() => {});
  await server.close();
  return 0;
}
