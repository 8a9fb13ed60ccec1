import { join } from "node:path";
import { mergePdfs, type PdfPageOrigin, type PdfSplit, selectPages, splitPdf } from "@quern/pdf-editor";
import { countOf, readArguments } from "../arguments.js";
import { oneLine } from "../report.js";
import { EDIT_FLAGS, operandsOf, optionsOf, outputOf, printJson, report, sourceOf, wrongUse } from "./common.js";

const FLAGS = { ...EDIT_FLAGS, json: { type: "boolean" } } as const;
const PAGES_FLAGS = { ...FLAGS, rotate: { type: "string", multiple: true } } as const;
const SPLIT_FLAGS = {
  ...FLAGS,
  every: { type: "string" },
  range: { type: "string", multiple: true },
  bookmarks: { type: "boolean" },
} as const;

export async function merge(args: string[]): Promise<void> {
  const { values, positionals: files } = readArguments(args, FLAGS);
  const { password: passwords = [], ...others } = values;
  if (files.length === 0) throw wrongUse("merge takes the PDFs to join");
  if (files.indexOf("-") !== files.lastIndexOf("-")) throw wrongUse("standard input can be only one of the files");
  if (passwords.length > 1 && passwords.length !== files.length) {
    throw wrongUse("give one --password for all the files, or one for each");
  }
  checkJson(values);
  const inputs = files.map((file, at) => ({ source: sourceOf(file), password: passwords[at] ?? passwords[0] }));
  const result = await mergePdfs(inputs, outputOf(values), optionsOf(others));
  report("merge", result, values);
  if (values.json) printJson({ pages: withFiles(result.pages, files) });
}

export async function pages(args: string[]): Promise<void> {
  // A turn to the left starts with a dash, which would be taken for a flag.
  const joined = args.flatMap((arg, at) =>
    args[at - 1] === "--rotate" ? `--rotate=${arg}` : arg === "--rotate" && at + 1 < args.length ? [] : arg,
  );
  const { values, positionals } = readArguments(joined, PAGES_FLAGS);
  const [file, list] = operandsOf(positionals, "a PDF", "a list of pages");
  checkJson(values);
  const turns = (values.rotate ?? []).map((turn) => {
    const [, degrees, turned = "1-"] = /^([+-]?\d+)(?::(.+))?$/.exec(turn) ?? [];
    if (!degrees) throw wrongUse("--rotate takes DEGREES or DEGREES:PAGES, such as 90:1-3");
    // An object puts keys that are whole numbers first, and a later turn must count over an earlier one.
    return [turned.replace(/^\d+$/, "$&-$&"), Number(degrees)] as const;
  });
  const options = { ...optionsOf(values), rotate: Object.fromEntries(turns) };
  const result = await selectPages(sourceOf(file), list, outputOf(values), options);
  report(file, result, values);
  if (values.json) printJson({ pages: withFiles(result.pages, [file]) });
}

export async function split(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, SPLIT_FLAGS);
  const [file] = operandsOf(positionals, "one PDF");
  const { output: folder, range: ranges, bookmarks } = values;
  const every = countOf("every", values.every);
  const ways = [every && { every }, ranges && { ranges }, bookmarks && { bookmarks }].filter(Boolean) as PdfSplit[];
  if (!ways[0] || ways.length > 1) throw wrongUse("split takes one of --every, --range and --bookmarks");
  if (!folder || folder === "-") throw wrongUse("name the folder for the parts with -o");
  const result = await splitPdf(sourceOf(file), ways[0], folder, optionsOf(values));
  report(file, result, values);
  const parts = result.parts.map(({ name, title, pages }) => ({
    file: join(folder, name),
    title,
    pages: withFiles(pages, [file]),
  }));
  if (values.json) printJson({ parts });
  else process.stdout.write(parts.map((part) => `${oneLine(part.file)}\n`).join(""));
}

function checkJson({ json, output }: { json?: boolean; output?: string }): void {
  if (json && output === "-") throw wrongUse("--json and -o - cannot share standard output");
}

function withFiles(origins: readonly PdfPageOrigin[], files: readonly string[]): object[] {
  return origins.map(({ input, page }) => ({ input, file: files[input], page }));
}
