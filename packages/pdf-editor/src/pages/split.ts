import { mkdirSync, rmdirSync } from "node:fs";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import { QuernError, type Source } from "@quern/core";
import { ioError, messageOf } from "@quern/core/errors";
import { NewFile } from "../io/new-file.js";
import { type Input, withPdf } from "../io/open-pdf.js";
import { chunksOf, writeParts } from "../io/output.js";
import type { Part } from "../objects/stream-data.js";
import type { PdfEditOptions, PdfEditResult } from "../options.js";
import { formatOf } from "./file-format.js";
import { originsOf, type PdfPageOrigin, prepareForAssembly, selection } from "./select.js";
import { SourceDocument } from "./source-document.js";
import { checkSplit, cutsOf, type PdfSplit } from "./split-plan.js";

/** File systems allow 255 bytes. A longer name is cut to these many characters, of up to four bytes each. */
const MAX_NAME_BYTES = 250;
const MAX_STEM_CHARACTERS = 32;
const MAX_TITLE_CHARACTERS = 24;

export interface PdfPart {
  /** Its file's name, such as `report-01.pdf`. */
  name: string;
  /** The title of the bookmark at which it starts, in a split at bookmarks. */
  title?: string;
  pages: PdfPageOrigin[];
}

/** Is given each part in turn. `content` can be read until the promise settles. */
export type PdfPartHandler = (part: PdfPart, content: AsyncIterable<Uint8Array>) => void | Promise<void>;

export interface SplitPdfResult extends PdfEditResult {
  parts: PdfPart[];
}

type Planned = readonly [part: PdfPart, content: Iterable<Part>];

/** Writes the parts into a folder, where all appear or none, or hands them to a function. */
export async function splitPdf(
  source: Source,
  split: PdfSplit,
  output: string | URL | PdfPartHandler,
  options: PdfEditOptions = {},
): Promise<SplitPdfResult> {
  checkSplit(split);
  if (!output || (typeof output !== "string" && typeof output !== "function" && !(output instanceof URL))) {
    throw new QuernError("CONFIG", "the output must be a folder, or a function that takes each part");
  }
  const { value: parts, warnings } = await withPdf(source, options, async (pdf, input) => {
    prepareForAssembly(pdf, options);
    const document = new SourceDocument(pdf);
    const format = formatOf(pdf);
    const cuts = cutsOf(document, split);
    const planned = cuts.map(({ picks, title }, at): Planned => {
      const number = String(at + 1).padStart(String(cuts.length).length, "0");
      const name = fileNameOf(input.name, number, title);
      return [
        { name, ...(title !== undefined && { title }), pages: originsOf(picks, 0) },
        selection(document, picks, format),
      ];
    });
    if (typeof output === "function") await handOver(planned, output, input);
    else await writeFolder(planned, output, input, options);
    return planned.map(([part]) => part);
  });
  return { parts, warnings };
}

/** Only the letters and digits of a title get into a path. */
function fileNameOf(inputName: string | undefined, number: string, title = ""): string {
  const start = (text: string, length: number): string => [...text].slice(0, length).join("");
  const stem = parse(inputName ?? "").name || "part";
  const words = start(title.match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "", MAX_TITLE_CHARACTERS).replace(/-$/, "");
  const name = [stem, number, words].filter(Boolean).join("-");
  return `${Buffer.byteLength(name) > MAX_NAME_BYTES ? name.replace(stem, () => start(stem, MAX_STEM_CHARACTERS)) : name}.pdf`;
}

async function handOver(planned: readonly Planned[], handler: PdfPartHandler, input: Input): Promise<void> {
  for (const [part, content] of planned) {
    const chunks = async function* (): AsyncGenerator<Uint8Array> {
      for (const chunk of chunksOf(content)) {
        await input.pause();
        yield chunk;
      }
    };
    try {
      await handler(part, chunks());
    } catch (cause) {
      if (cause instanceof QuernError) throw cause;
      throw new QuernError("HANDLER", `the function that takes the parts failed: ${messageOf(cause)}`, { cause });
    }
  }
}

async function writeFolder(
  planned: readonly Planned[],
  target: string | URL,
  input: Input,
  { overwrite }: PdfEditOptions,
): Promise<void> {
  let folder: string;
  let created: string | undefined;
  try {
    folder = typeof target === "string" ? target : fileURLToPath(target);
    created = mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw ioError(`make the folder ${target}`, error);
  }
  const files: NewFile[] = [];
  try {
    for (const [{ name }, content] of planned) {
      const file = new NewFile(join(folder, name), overwrite);
      files.push(file);
      await writeParts(content, (chunk) => file.write(chunk), input);
      file.close();
    }
    for (const file of files) await file.publish();
  } catch (error) {
    for (const file of files) file.discard();
    if (created) removeIfEmpty(folder);
    throw error;
  }
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // Something else has put files there meanwhile.
  }
}
