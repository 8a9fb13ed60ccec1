import { QuernError, type Source, type Warning } from "@quern/core";
import { withInput } from "../io/open-pdf.js";
import { editInto } from "../io/output.js";
import type { PdfEditOptions, PdfEditResult, PdfOutput } from "../options.js";
import type { PdfFieldValues } from "./field-values.js";

export interface FillFormOptions extends PdfEditOptions {
  /** Makes all fields a part of their pages, so that they are fields no longer. */
  flatten?: boolean | undefined;
  /** The content of a TrueType or OpenType file, for characters that a field's font lacks. */
  font?: Uint8Array | undefined;
}

/** Sets fields and draws them. `values` is an object, or a file of JSON, FDF or XFDF. */
export async function fillForm(
  source: Source,
  values: PdfFieldValues | Source,
  output: PdfOutput,
  options: FillFormOptions = {},
): Promise<PdfEditResult> {
  const { fill } = await import("./form-filler.js");
  const data = await valuesOf(values, options);
  const { warnings } = await editInto(source, output, options, (pdf, input) => fill(pdf, input, data.value, options));
  return { warnings: [...data.warnings, ...warnings] };
}

async function valuesOf(
  values: PdfFieldValues | Source,
  { limits, signal }: FillFormOptions,
): Promise<{ value: Map<string, unknown>; warnings: Warning[] }> {
  if (!values || Array.isArray(values)) {
    throw new QuernError("CONFIG", "the values must be an object of names and values, or a file of JSON, FDF or XFDF");
  }
  if (isPlainObject(values)) {
    return { value: new Map(Object.entries(values).filter(([, value]) => value !== undefined)), warnings: [] };
  }
  const { readFormData } = await import("./form-data.js");
  return withInput(values, { limits, signal }, async ({ file, context }) =>
    readFormData(file.read(0, file.size), context),
  );
}

function isPlainObject(values: PdfFieldValues | Source): values is PdfFieldValues {
  const isStream = typeof values === "object" && Symbol.asyncIterator in values;
  return !isStream && Object.prototype.toString.call(values) === "[object Object]";
}
