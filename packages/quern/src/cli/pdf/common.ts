// What the commands of `quern pdf` share.
import { readFileSync } from "node:fs";
import type { Source, Warning } from "@quern/core";
import { ioError } from "@quern/core/errors";
import type { PdfEditOptions, PdfOutput } from "@quern/pdf-editor";
import { parseOptionsOf, usageError } from "../arguments.js";
import { reportWarnings } from "../report.js";
import { stopSignal } from "../stop-signal.js";

export const OPEN_FLAGS = {
  password: { type: "string", short: "p", multiple: true },
  "pdf-key": { type: "string" },
  option: { type: "string", multiple: true },
  quiet: { type: "boolean", short: "q" },
} as const;

export const EDIT_FLAGS = {
  ...OPEN_FLAGS,
  output: { type: "string", short: "o" },
  overwrite: { type: "boolean" },
  "break-signatures": { type: "boolean" },
} as const;

interface Values {
  readonly password?: string[];
  readonly "pdf-key"?: string;
  readonly option?: string[];
  readonly quiet?: boolean;
  readonly output?: string;
  readonly overwrite?: boolean;
  readonly "break-signatures"?: boolean;
}

export function wrongUse(reason: string): Error {
  return usageError(reason, "quern pdf");
}

/** The arguments that are no flags. A wrong number is not quoted, since a stray one may be part of a password. */
export function operandsOf<const Names extends readonly string[]>(
  positionals: readonly string[],
  ...names: Names
): { [Index in keyof Names]: string } {
  if (positionals.length !== names.length) throw wrongUse(`this command takes ${names.join(" and ")}`);
  return positionals as unknown as { [Index in keyof Names]: string };
}

export function sourceOf(file: string): Source {
  return file === "-" ? process.stdin : file;
}

export function outputOf({ output }: Values): PdfOutput {
  if (!output) throw wrongUse("name the output with -o, or -o - for standard output");
  return output === "-" ? process.stdout : output;
}

export function optionsOf(values: Values): PdfEditOptions {
  const { password: passwords, overwrite } = values;
  if (passwords && passwords.length > 1) throw wrongUse("give --password once");
  const flags = { option: values.option ?? [], ...(values["pdf-key"] && { "pdf-key": values["pdf-key"] }) };
  const { password, pdf, limits } = parseOptionsOf({ ...flags, ...(passwords && { password: passwords[0] ?? "" }) });
  // An interrupt ends the work in order, so that no half-written file stays.
  return { password, pdf, limits, overwrite, breakSignatures: values["break-signatures"], signal: stopSignal() };
}

export function readFlagFile(flag: string, path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw ioError(`read ${path}, the file of --${flag}`, error);
  }
}

export function report(file: string, { warnings }: { warnings: readonly Warning[] }, { quiet }: Values): void {
  if (!quiet) reportWarnings(file, warnings);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}
