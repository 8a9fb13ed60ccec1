import type { Source } from "@quern/core";
import { editInto } from "../io/output.js";
import type { EditablePdf } from "../objects/editable-pdf.js";
import type { Part } from "../objects/stream-data.js";
import type { PdfEditOptions, PdfEditResult, PdfOutput } from "../options.js";
import { removeSignatures } from "../signing/existing-signatures.js";
import { Assembly, type PagePick } from "./assembly.js";
import { type FileFormat, formatOf } from "./file-format.js";
import { type PdfPageList, type PdfRotation, picksOf } from "./page-list.js";
import { SourceDocument } from "./source-document.js";

/** Where a page of a new file came from. */
export interface PdfPageOrigin {
  /** The input's place in the list, from 0. */
  input: number;
  /** From 1. */
  page: number;
}

export interface PdfPagesResult extends PdfEditResult {
  /** One for each page of the new file. */
  pages: PdfPageOrigin[];
}

export interface SelectPagesOptions extends PdfEditOptions {
  rotate?: PdfRotation | undefined;
}

/** Writes the listed pages, in that order. A page may come more than once. */
export async function selectPages(
  source: Source,
  pages: PdfPageList,
  output: PdfOutput,
  options: SelectPagesOptions = {},
): Promise<PdfPagesResult> {
  let picks: PagePick[] = [];
  const { warnings } = await editInto(source, output, options, (pdf) => {
    prepareForAssembly(pdf, options);
    const document = new SourceDocument(pdf);
    picks = picksOf(document.pages.length, pages ?? "", options.rotate);
    return selection(document, picks, formatOf(pdf));
  });
  return { pages: originsOf(picks, 0), warnings };
}

/** Refuses a file whose pages may not be taken. */
export function prepareForAssembly(pdf: EditablePdf, options: PdfEditOptions): void {
  pdf.require("assembling its pages", "assemble_document", "can_modify");
  removeSignatures(pdf, "writing its pages to a new file", options);
}

export function* selection(source: SourceDocument, picks: readonly PagePick[], format: FileFormat): Generator<Part> {
  const isSame = picks.length === source.pages.length && picks.every(({ index }, at) => index === at);
  const assembly = new Assembly(format, isSame ? "rewrite" : "selection");
  yield* assembly.add(source, picks, true);
  yield* assembly.finish();
}

export function originsOf(picks: readonly PagePick[], input: number): PdfPageOrigin[] {
  return picks.map(({ index }) => ({ input, page: index + 1 }));
}
