import type { ParseOptions, Warning } from "@quern/core";
import { AutoDetectParser } from "../auto-detect-parser.js";
import { PARSE_FLAGS, POOL_FLAGS, parseOptionsOf, poolOptionsOf, readArguments, usageError } from "./arguments.js";
import { chosen, chunkOptionsOf, contentOptionsOf, digestOf, FORMATS, OUTPUT_FLAGS } from "./output-flags.js";
import { OUTPUTS, printContent } from "./outputs.js";
import { reportError, reportWarnings } from "./report.js";

const FLAGS = {
  ...PARSE_FLAGS,
  ...POOL_FLAGS,
  ...OUTPUT_FLAGS,
  "text-main": { type: "boolean", short: "T" },
  metadata: { type: "boolean", short: "m" },
  json: { type: "boolean", short: "j" },
  detect: { type: "boolean", short: "d" },
  language: { type: "boolean", short: "l" },
  extract: { type: "boolean", short: "z" },
  "extract-all": { type: "boolean", short: "Z" },
  "extract-dir": { type: "string", default: "." },
  "pretty-print": { type: "boolean", short: "r", default: false },
  encoding: { type: "string", short: "e" },
  output: { type: "string", short: "o" },
  overwrite: { type: "boolean" },
  name: { type: "string" },
  notebook: { type: "string", multiple: true },
  fork: { type: "boolean", short: "f" },
  "list-parsers": { type: "boolean" },
  "list-supported-types": { type: "boolean" },
  version: { type: "boolean", short: "V" },
} as const;

/** `quern [OPTIONS] [FILE...]` */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, FLAGS);
  const help = values.help || (args.length === 0 && process.stdin.isTTY);
  if (help || values.version || values["list-parsers"] || values["list-supported-types"]) {
    const { HELP, version, listParsers, listSupportedTypes } = await import("./information.js");
    const parser = await parserWith(values.plugin);
    process.stdout.write(
      help ? HELP : values.version ? version() : (values["list-parsers"] ? listParsers : listSupportedTypes)(parser),
    );
    return 0;
  }

  if (!/^utf-?8$/i.test(values.encoding ?? "utf-8"))
    throw usageError("the output is always UTF-8; convert it with iconv");
  const instead = chosen(OUTPUTS, values);
  const saver = values.output === undefined || values.output === "-" ? undefined : await import("./save-content.js");
  if (saver && (instead || positionals.length + (values.notebook?.length ?? 0) > 1))
    throw usageError("-o takes the content of one document; redirect other output with >, or use quern batch");
  const output = saver?.savingTo(values.output ?? "", values.overwrite === true) ?? instead ?? printContent;
  const format =
    chosen(FORMATS, values) ?? saver?.formatOfName(values.output ?? "") ?? (values["text-main"] ? "text" : "markdown");
  const options: ParseOptions = {
    digest: digestOf(values.digest),
    ...contentOptionsOf(values),
    ...parseOptionsOf(values),
    ...(values["text-main"] && { html: { mainContent: true } }),
  };
  if (!values.fork && (values["timeout-ms"] ?? values["memory-mb"]))
    throw usageError("--timeout-ms and --memory-mb need --fork");
  const pool =
    values.fork && new (await import("../parser-pool.js")).ParserPool({ ...poolOptionsOf(values), workers: 1 });
  const engine = pool || (await parserWith(values.plugin));
  const settings = {
    engine,
    format,
    pretty: values["pretty-print"],
    extractDir: values["extract-dir"],
    chunking: chunkOptionsOf(values),
  };

  let exitCode = 0;
  const attempt = async (label: string, print: () => Promise<readonly Warning[]>): Promise<void> => {
    try {
      const warnings = await print();
      if (!values.quiet) reportWarnings(label, warnings);
    } catch (error) {
      const code = reportError(error);
      exitCode ||= code;
    }
  };
  const printInput = (): Promise<readonly Warning[]> =>
    output(process.stdin, { name: values.name, ...options }, settings).finally(() => process.stdin.destroy());
  for (const file of positionals.length > 0 || values.notebook ? positionals : ["-"]) {
    await (file === "-" ? attempt("standard input", printInput) : attempt(file, () => output(file, options, settings)));
  }
  for (const folder of values.notebook ?? []) {
    const { notebookSource } = await import("./notebook-source.js");
    await attempt(folder, () => output(...notebookSource(folder, options), settings));
  }
  if (pool) await pool.close();
  return exitCode;
}

async function parserWith(plugins: readonly string[] = []): Promise<AutoDetectParser> {
  const parser = new AutoDetectParser();
  for (const module of plugins) await (await import("./load-module.js")).loadPlugin(parser, module);
  return parser;
}
