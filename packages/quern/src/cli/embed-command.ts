import { lstatSync } from "node:fs";
import { type MetadataChanges, QuernError, StagedFile, type WriteResult } from "@quern/core";
import { ioError } from "@quern/core/errors";
import { AutoDetectParser } from "../auto-detect-parser.js";
import { PARSE_FLAGS, parseOptionsOf, readArguments, usageError } from "./arguments.js";
import { loadPlugin } from "./load-module.js";
import { oneLine, reportWarnings, toStandardError } from "./report.js";

const HELP = `Usage: quern embed FILE (--set KEY=VALUE | --delete KEY)... (-o OUT | --in-place)

Writes metadata into a file, and says on standard error what became of each key.

      --set KEY=VALUE       such as dc:title=Report; repeat a key for several values
      --delete KEY
  -o, --output OUT          write a new file, which must not exist; - is standard output
      --in-place            replace FILE, once the new file has been read back
      --allow-loss          go on if a key would be shortened, or cannot be stored
  -p, --password PASSWORD   or set QUERN_PASSWORD
      --plugin MODULE       load embedders from a file or a package
  -q, --quiet               print only errors
`;

const FLAGS = {
  ...PARSE_FLAGS,
  set: { type: "string", multiple: true },
  delete: { type: "string", multiple: true },
  output: { type: "string", short: "o" },
  "in-place": { type: "boolean" },
  "allow-loss": { type: "boolean" },
  plugin: { type: "string", multiple: true },
} as const;

/** `quern embed FILE` */
export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, FLAGS);
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const [file] = positionals;
  const { output } = values;
  if (!file || positionals.length > 1) throw usageError("embed takes one file");
  if ((output === undefined) === !values["in-place"]) throw usageError("embed takes either -o OUT or --in-place");
  const changes = changesOf(values.set ?? [], values.delete ?? []);

  const parser = new AutoDetectParser();
  for (const module of values.plugin ?? []) await loadPlugin(parser, module);
  // An interrupt ends the work in order, so that no half-written file stays.
  const interrupt = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => interrupt.abort());
  const options = { ...parseOptionsOf(values), allowLoss: values["allow-loss"], signal: interrupt.signal };
  const source = file === "-" ? process.stdin : file;

  let result: WriteResult;
  if (output === undefined) result = await parser.writeMetadataInPlace(file, changes, options);
  else if (output === "-") result = await parser.writeMetadata(source, changes, process.stdout, options);
  else result = await intoNewFile(output, (stream) => parser.writeMetadata(source, changes, stream, options));

  if (values.quiet) return 0;
  for (const [key, { status, reason }] of Object.entries(result.keys)) {
    toStandardError(
      `${oneLine(`${key}: ${status === "unsupported" ? "not supported" : status}${reason ? ` (${reason})` : ""}`)}\n`,
    );
  }
  reportWarnings(file, result.warnings);
  return 0;
}

function changesOf(settings: readonly string[], deletions: readonly string[]): MetadataChanges {
  const changes = new Map<string, string[] | null>(deletions.map((key) => [key, null]));
  for (const setting of settings) {
    const [, key, value = ""] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
    if (!key) throw usageError("--set takes KEY=VALUE, such as dc:title=Report");
    if (changes.get(key) === null) throw usageError(`${key} cannot be both set and deleted`);
    changes.set(key, [...(changes.get(key) ?? []), value]);
  }
  if (changes.size === 0) throw usageError("embed needs --set or --delete");
  return Object.fromEntries(changes);
}

async function intoNewFile(
  path: string,
  write: (stream: WritableStream<Uint8Array>) => Promise<WriteResult>,
): Promise<WriteResult> {
  let file: StagedFile | undefined;
  try {
    if (lstatSync(path, { throwIfNoEntry: false }))
      throw new QuernError("IO", `cannot write ${path}: it exists; name a new file, or use --in-place`);
    file = new StagedFile(path);
    const result = await write(new WritableStream({ write: (chunk) => file?.write(chunk) }));
    file.create(path);
    return result;
  } catch (error) {
    throw ioError(`write ${path}`, error);
  } finally {
    file?.discard();
  }
}
