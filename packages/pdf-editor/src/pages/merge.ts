import { statSync } from "node:fs";
import { QuernError, type RandomAccess, type Source, type Warning } from "@quern/core";
import { withInput, withPdf } from "../io/open-pdf.js";
import { type Write, withOutput, writeParts } from "../io/output.js";
import type { PdfEditOptions, PdfOpenOptions, PdfOutput } from "../options.js";
import { chooseEncryption, type InputProtection, protectionOf } from "../protection/merged-protection.js";
import { Assembly } from "./assembly.js";
import { type FileFormat, formatOf } from "./file-format.js";
import { type PdfPageList, type PdfRotation, picksOf } from "./page-list.js";
import { originsOf, type PdfPagesResult, prepareForAssembly, selection } from "./select.js";
import { SourceDocument } from "./source-document.js";

/** An input of a merge, with settings of its own. */
export interface PdfMergeInput extends Pick<PdfOpenOptions, "password" | "pdf"> {
  source: Source;
  /** All of them, unless given. */
  pages?: PdfPageList | undefined;
  rotate?: PdfRotation | undefined;
}

/** An input that can be opened twice. */
interface Reopenable extends Omit<PdfMergeInput, "source"> {
  readonly source: Source | RandomAccess;
  readonly name?: string | undefined;
}

/** Joins PDFs in the order given. The new file has the first one's metadata. */
export async function mergePdfs(
  inputs: readonly (Source | PdfMergeInput)[],
  output: PdfOutput,
  options: PdfEditOptions = {},
): Promise<PdfPagesResult> {
  if (!Array.isArray(inputs) || inputs.length === 0) throw new QuernError("CONFIG", "give a list of PDFs to merge");
  const all = inputs.map(
    (each): PdfMergeInput => (each instanceof Object && "source" in each ? each : { source: each }),
  );
  return withOutput(output, options, (write) => withStreamsHeld(all, options, (held) => merge(held, write, options)));
}

/** A stream can be read only once, so it stays open to the end. Files are opened one at a time. */
async function withStreamsHeld<T>(
  inputs: readonly Reopenable[],
  options: PdfEditOptions,
  use: (inputs: readonly Reopenable[]) => Promise<T>,
  from = 0,
): Promise<T> {
  const at = inputs.findIndex(({ source }, index) => index >= from && !canBeReopened(source));
  const input = inputs[at];
  if (!input) return use(inputs);
  // An error in the later work is not this input's, so it must not get this input's name.
  const { value } = await withInput(input.source, options, ({ file, name }) =>
    Promise.allSettled([withStreamsHeld(inputs.with(at, { ...input, source: file, name }), options, use, at + 1)]),
  );
  if (value[0].status === "rejected") throw value[0].reason;
  return value[0].value;
}

function canBeReopened(source: Reopenable["source"]): boolean {
  if (typeof source !== "string" && !(source instanceof URL)) return source instanceof Uint8Array;
  try {
    return statSync(source).isFile();
  } catch {
    // Opening it will say why.
    return true;
  }
}

async function merge(inputs: readonly Reopenable[], write: Write, options: PdfEditOptions): Promise<PdfPagesResult> {
  const settings = inputs.map(({ source, name, password = options.password, pdf = options.pdf }, index) => {
    const label = name ?? (typeof source === "string" || source instanceof URL ? undefined : `input ${index + 1}`);
    return { ...options, pdf, fileName: label, password: askedOnce(password) };
  });

  // Every input is checked before the first byte is written.
  const surveyed: { format: FileFormat; protection: InputProtection }[] = [];
  for (const [index, { source, pages, rotate }] of inputs.entries()) {
    await withPdf(source, settings[index] ?? options, async (pdf, { name }) => {
      prepareForAssembly(pdf, options);
      if (pages !== undefined || rotate !== undefined) picksOf(new SourceDocument(pdf).pages.length, pages, rotate);
      const format = formatOf(pdf);
      surveyed.push({ format, protection: protectionOf(pdf, format.encryption, name) });
    });
  }
  const { encryption, keptFor } = chooseEncryption(surveyed.map(({ protection }) => protection));
  const version = surveyed.reduce((highest, { format }) => Math.max(highest, format.version), 0);
  const format = { version, encryption, objectStreams: surveyed.some((each) => each.format.objectStreams) };

  const assembly = new Assembly(format, "merge");
  const result: PdfPagesResult = { pages: [], warnings: [] };
  for (const [index, { source, pages, rotate }] of inputs.entries()) {
    const { value: name, warnings } = await withPdf(source, settings[index] ?? options, async (pdf, input) => {
      prepareForAssembly(pdf, options);
      const document = new SourceDocument(pdf);
      const picks = picksOf(document.pages.length, pages, rotate);
      const isKept = keptFor[index] === true;
      if (pdf.access && !isKept) pdf.host.warn("ENCRYPTED", "its pages now have the protection of another input");
      const parts = inputs.length === 1 ? selection(document, picks, format) : assembly.add(document, picks, isKept);
      await writeParts(parts, write, input);
      for (const origin of originsOf(picks, index)) result.pages.push(origin);
      return input.name;
    });
    for (const warning of warnings) result.warnings.push(withInputName(warning, name));
  }
  if (inputs.length > 1) await writeParts(assembly.finish(), write);
  return result;
}

/** A function may prompt a person, who should not be asked again when the file is opened again. */
function askedOnce(password: PdfOpenOptions["password"]): PdfOpenOptions["password"] {
  if (typeof password !== "function") return password;
  let answer: Promise<string | undefined> | undefined;
  return (metadata) => {
    answer ??= Promise.resolve(password(metadata));
    return answer;
  };
}

function withInputName(warning: Warning, name: string | undefined): Warning {
  return name ? { ...warning, where: warning.where ? `${name}: ${warning.where}` : name } : warning;
}
