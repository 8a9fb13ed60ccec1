import type { Progress } from "@quern/core";
import { exportNotebook } from "@quern/onenote-parser/notebooks";
import { PARSE_FLAGS, parseOptionsOf, readArguments, usageError } from "./arguments.js";
import { oneLine, reportWarnings, toStandardError } from "./report.js";
import { exitOnSignal } from "./stop-signal.js";

const HELP = `Usage: quern export [OPTIONS] NOTEBOOK FOLDER

Writes a OneNote notebook (a folder, a .onepkg, a ZIP or one .one section) into FOLDER,
as one Markdown file a page, with its pictures and attachments.

      --overwrite           replace files that exist
      --history             add each page's earlier versions
      --conflicts           add conflict pages
      --recycle-bin         add the recycle bin
  -p, --password PASSWORD   for locked sections; or set QUERN_PASSWORD
      --option NAME=VALUE   any parse option
  -q, --quiet               print no progress and no warnings

Exits with 1 if a section could not be read; the others are still written.
`;

const FLAGS = {
  ...PARSE_FLAGS,
  overwrite: { type: "boolean" },
  history: { type: "boolean" },
  conflicts: { type: "boolean" },
  "recycle-bin": { type: "boolean" },
} as const;

const CLEAR_LINE = "\r\x1b[K";
const PAGES_PER_LOG_LINE = 100;

/** One line that is rewritten on a terminal; elsewhere a line now and then. */
function showProgress({ done, total }: Progress): void {
  const line = `Exporting page ${done} of ${total}`;
  if (process.stderr.isTTY) toStandardError(CLEAR_LINE + line);
  else if (done % PAGES_PER_LOG_LINE === 0 || done === total) toStandardError(`${line}\n`);
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** `quern export NOTEBOOK FOLDER` */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const [notebook, folder] = positionals;
  if (!notebook || !folder || positionals.length > 2)
    throw usageError("export takes a notebook and a folder to write to");

  exitOnSignal();
  const options = parseOptionsOf(values);
  const { history, conflicts, "recycle-bin": recycleBin, overwrite, quiet } = values;
  const { pages, files, failedSections, warnings } = await exportNotebook(notebook, folder, {
    ...options,
    onenote: { history, conflicts, recycleBin, ...options.onenote },
    onProgress: quiet ? undefined : showProgress,
    overwrite,
  }).finally(() => !quiet && process.stderr.isTTY && toStandardError(CLEAR_LINE));

  if (!quiet) reportWarnings(notebook, warnings);
  const failures = failedSections > 0 ? `; ${counted(failedSections, "section")} could not be read` : "";
  process.stdout.write(
    `Exported ${counted(pages, "page")} and ${counted(files, "file")} to ${oneLine(folder)}${failures}\n`,
  );
  return failedSections > 0 ? 1 : 0;
}
