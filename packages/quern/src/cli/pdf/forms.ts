import { fillForm, readFields } from "@quern/pdf-editor";
import { readArguments } from "../arguments.js";
import {
  EDIT_FLAGS,
  OPEN_FLAGS,
  operandsOf,
  optionsOf,
  outputOf,
  printJson,
  readFlagFile,
  report,
  sourceOf,
  wrongUse,
} from "./common.js";

const FILL_FLAGS = { ...EDIT_FLAGS, flatten: { type: "boolean" }, font: { type: "string" } } as const;

export async function fields(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPEN_FLAGS);
  const [file] = operandsOf(positionals, "one PDF");
  const result = await readFields(sourceOf(file), optionsOf(values));
  report(file, result, values);
  printJson(result.fields);
}

export async function fill(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, FILL_FLAGS);
  const { flatten } = values;
  const onlyFlattens = flatten && positionals.length === 1;
  const [file, data] = onlyFlattens ? positionals : operandsOf(positionals, "a PDF", "a file of values");
  if (file === undefined || (file === "-" && data === "-"))
    throw wrongUse("standard input can be only one of the files");
  const font = values.font === undefined ? undefined : readFlagFile("font", values.font);
  const given = data === undefined ? {} : sourceOf(data);
  report(
    file,
    await fillForm(sourceOf(file), given, outputOf(values), { ...optionsOf(values), flatten, font }),
    values,
  );
}
