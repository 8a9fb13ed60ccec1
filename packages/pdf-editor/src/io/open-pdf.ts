import {
  AutoDetectParser,
  type EmbedderContext,
  MediaType,
  Metadata,
  type ParseContext,
  QuernError,
  type RandomAccess,
  type Source,
  type Warning,
} from "@quern/core";
import { type Host, hostFor, latin1, openDocument, pdfOptionsOf } from "@quern/pdf-parser/internal/objects";
import { EditablePdf } from "../objects/editable-pdf.js";
import type { PdfOpenOptions } from "../options.js";

const PDF = new MediaType("application/pdf");
const NO_OUTPUT = { startElement(): void {}, characters(): void {}, endElement(): void {} };
const HEADER_REACH = 8192;

/** An input, for as long as it is open. */
export interface Input {
  readonly file: RandomAccess;
  readonly name: string | undefined;
  readonly context: ParseContext;
  /** Lets other work run, and throws if the edit was aborted or has run out of time. */
  pause(): Promise<void>;
}

export interface Outcome<T> {
  readonly value: T;
  readonly warnings: Warning[];
}

/** Runs `use` as a parse, which gives it every kind of source, the limits, abort, and errors that name the file. */
export async function withInput<T>(
  source: Source | RandomAccess,
  { password, pdf, limits, signal, fileName: name }: PdfOpenOptions & { fileName?: string | undefined },
  use: (input: Input) => Promise<T>,
): Promise<Outcome<T>> {
  let value: T | undefined;
  const parser = new AutoDetectParser([{ detect: async () => PDF }]).register({
    name: "PDF editing",
    types: [PDF.essence],
    async parse(input, handler, metadata, context) {
      const pause = async (): Promise<void> => handler.drain?.();
      value = await use({ file: await input.randomAccess(), name: metadata.get("resourceName"), context, pause });
    },
  });
  const options = { password, pdf, limits, signal, name };
  // A parse also takes random access, as it does for embedded documents.
  const { warnings } = await parser.parse(source as Source, NO_OUTPUT, undefined, options);
  return { value: value as T, warnings: warnings.filter(({ code }) => code !== "UNKNOWN_OPTION") };
}

export function withPdf<T>(
  source: Source | RandomAccess,
  options: Parameters<typeof withInput>[1],
  use: (pdf: EditablePdf, input: Input) => Promise<T>,
): Promise<Outcome<T>> {
  return withInput(source, options, async (input) => use(await openPdf(input.file, input.context), input));
}

export async function openPdf(file: RandomAccess, context: EmbedderContext): Promise<EditablePdf> {
  // The rights matter here, so a password is asked for even if the file opens without one.
  const pdf = { ...pdfOptionsOf(context.options), enforcePermissions: true };
  const host = hostFor(context);
  // What a limit or a failed read leaves out would be missing from the new file.
  const recover: Host["recover"] = (error, where) => {
    if (!(error instanceof QuernError) || (error.code !== "CORRUPT" && error.code !== "UNSUPPORTED")) throw error;
    host.recover(error, where);
  };
  const keys = {
    options: { ...context.options, pdf },
    password: () => context.password(),
    check: () => context.check(),
  };
  try {
    return new EditablePdf(await openDocument(file, { ...host, recover }, new Metadata(), keys));
  } catch (cause) {
    const isDamage = cause instanceof QuernError && cause.code === "CORRUPT";
    if (!isDamage || latin1(file.read(0, HEADER_REACH)).includes("%PDF-")) throw cause;
    throw new QuernError("UNSUPPORTED", file.size === 0 ? "it is empty" : "it is not a PDF", { cause });
  }
}
