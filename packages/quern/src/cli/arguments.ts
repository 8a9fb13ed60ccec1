import { readFileSync } from "node:fs";
import { type ParseArgsConfig, parseArgs } from "node:util";
import { type ParseOptions, QuernError } from "@quern/core";
import type { PoolOptions } from "@quern/pipes";
import { setOption } from "./option-flag.js";

type Flags = NonNullable<ParseArgsConfig["options"]>;
type Parsed<T extends Flags> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>;

export function usageError(reason: string, command = "quern"): QuernError {
  return new QuernError("CONFIG", `${reason}; see ${command} --help`);
}

export function readArguments<const T extends Flags>(args: string[], options: T): Parsed<T> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node's message goes on to explain how to pass a positional argument that starts with a dash.
    throw usageError((error as Error).message.replace(/\. To specify a positional[\s\S]*/, ""));
  }
}

/** The flags of every command that parses documents. */
export const PARSE_FLAGS = {
  password: { type: "string", short: "p" },
  "pdf-key": { type: "string" },
  option: { type: "string", multiple: true },
  ocr: { type: "string" },
  "ocr-language": { type: "string" },
  quiet: { type: "boolean", short: "q" },
  help: { type: "boolean", short: "?" },
} as const;

/** The flags of every command that parses in worker processes. */
export const POOL_FLAGS = {
  plugin: { type: "string", multiple: true },
  "timeout-ms": { type: "string" },
  "memory-mb": { type: "string" },
} as const;

export function countOf(flag: string, text: string | undefined): number | undefined {
  if (text === undefined || /^[1-9]\d*$/.test(text)) return text === undefined ? undefined : Number(text);
  throw usageError(`--${flag} takes a whole number above 0`);
}

export function poolOptionsOf(values: {
  plugin?: string[];
  "timeout-ms"?: string;
  "memory-mb"?: string;
  workers?: string;
}): PoolOptions {
  return {
    plugins: values.plugin,
    workers: countOf("workers", values.workers),
    timeoutMs: countOf("timeout-ms", values["timeout-ms"]),
    memoryMb: countOf("memory-mb", values["memory-mb"]),
  };
}

interface OptionFlags {
  readonly option?: string[];
  readonly ocr?: string;
  readonly "ocr-language"?: string;
  readonly "pdf-key"?: string;
  readonly pages?: string;
  readonly images?: boolean;
  readonly plugin?: readonly unknown[];
}

export function parseOptionsOf(values: OptionFlags & { password?: string }): ParseOptions {
  return withOptionFlags({ password: values.password ?? (process.env.QUERN_PASSWORD || undefined) }, values);
}

/** Writes what the OCR and PDF flags and each `--option` say into `options`. */
export function withOptionFlags(options: Record<string, unknown>, values: OptionFlags): ParseOptions {
  const { option: settings = [], ocr, "ocr-language": language } = values;
  if (ocr !== undefined && ocr !== "auto" && ocr !== "always") throw usageError("--ocr takes auto or always");
  if (ocr ?? language) {
    const given = { ...(ocr && { mode: ocr }), ...(language && { languages: language.split(/[+,]/) }) };
    options.ocr = { mode: "auto", ...(options.ocr as object), ...given };
  }
  const { pages, images, "pdf-key": keyFile } = values;
  const pdf = Object.entries({ pages, images, key: keyFile === undefined ? undefined : readKey(keyFile) });
  for (const [name, value] of pdf) if (value !== undefined) options.pdf = { ...(options.pdf as object), [name]: value };
  for (const setting of settings) setOption(options, setting, Boolean(values.plugin?.length));
  return options;
}

/** A character for each byte, so that the key also travels as JSON. */
function readKey(file: string): string {
  try {
    return readFileSync(file, "latin1");
  } catch (cause) {
    throw new QuernError("IO", `cannot read the file of --pdf-key (${(cause as Error).message})`, { cause });
  }
}
