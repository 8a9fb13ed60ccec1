import { mkdir } from "node:fs/promises";
import { join, parse } from "node:path";
import { buffer } from "node:stream/consumers";
import { QuernError, StagedFile } from "@quern/core";
import type { RenderedPage } from "@quern/ocr";
import { extractBlocks } from "../auto-detect-parser.js";
import { renderPages } from "../render.js";
import { PARSE_FLAGS, parseOptionsOf, readArguments, usageError } from "./arguments.js";
import { oneLine, reportWarnings } from "./report.js";
import { exitOnSignal } from "./stop-signal.js";

const HELP = `Usage: quern render [OPTIONS] FILE

Draws the pages of a PDF as NAME-1.png, NAME-2.png and so on, and prints each path.

      --pages LIST          such as 1-3,7,10- (default: all)
      --blocks              outline each block, with its number in reading order and its kind, and table cells
      --dpi NUMBER          the resolution (default: 150)
      --max-pixels NUMBER   a larger page is drawn at a lower resolution (default: 40000000)
  -o, --output FOLDER       where to write (default: the current folder)
      --overwrite           replace files that exist
  -p, --password PASSWORD   or set QUERN_PASSWORD
  -q, --quiet               print no warnings

Exits with 1 if a page could not be drawn; the others are still written.
`;

const FLAGS = {
  ...PARSE_FLAGS,
  pages: { type: "string" },
  blocks: { type: "boolean" },
  dpi: { type: "string" },
  "max-pixels": { type: "string" },
  output: { type: "string", short: "o", default: "." },
  overwrite: { type: "boolean" },
} as const;

const numberOf = (text: string | undefined): number | undefined => (text === undefined ? undefined : Number(text));

/** `quern render FILE` */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const [file] = positionals;
  if (!file || positionals.length > 1) throw usageError("render takes one PDF");

  exitOnSignal();
  const saved = new Set<string>();
  const save = async ({ number, png }: RenderedPage): Promise<void> => {
    const path = join(values.output, `${file === "-" ? "page" : parse(file).name}-${number}.png`);
    try {
      await mkdir(values.output, { recursive: true });
      const staged = new StagedFile(path);
      staged.write(png);
      if (values.overwrite) await staged.replace(path);
      else staged.create(path);
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      throw new QuernError(
        "IO",
        `cannot write ${path}: ${code === "EEXIST" ? "it exists; give --overwrite to replace it" : message}`,
        { cause },
      );
    }
    saved.add(`page ${number}`);
    process.stdout.write(`${oneLine(path)}\n`);
  };
  // With --blocks it is read twice.
  const source = file !== "-" ? file : values.blocks ? await buffer(process.stdin) : process.stdin;
  const parsing = parseOptionsOf(values);
  // Cells have boxes only with positions.
  const found = values.blocks
    ? await extractBlocks(source, { ...parsing, embedded: "skip", pdf: { ...parsing.pdf, positions: true } })
    : undefined;
  if (found && !values.quiet) reportWarnings(file, found.warnings);
  const options = {
    ...parsing,
    blocks: found?.blocks,
    pages: values.pages,
    dpi: numberOf(values.dpi),
    maxPixels: numberOf(values["max-pixels"]),
  };
  const { warnings } = await renderPages(source, save, options);
  if (!values.quiet) reportWarnings(file, warnings);
  return warnings.every(({ where = "" }) => saved.has(where)) ? 0 : 1;
}
