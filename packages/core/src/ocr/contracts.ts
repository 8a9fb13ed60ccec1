import type { ContentHandler } from "../events/content-handler.js";
import type { DocumentInput } from "../input/document-input.js";
import type { Metadata } from "../metadata/metadata.js";
import type { ParseContext } from "../parse/contracts.js";

export interface OcrOptions {
  /** `"auto"` reads images, and the pages of a PDF that have no usable text. `"always"` reads every page. */
  mode: "auto" | "always";
  /** Tesseract's codes, such as `["eng", "deu"]`. English unless given. */
  languages?: readonly string[] | undefined;
  /** With `false`, no page of a PDF is read, whatever the mode; images still are. */
  pdfPages?: boolean | undefined;
  /** At which PDF pages are drawn: 300 unless given. */
  dpi?: number | undefined;
  /** Write each word with its box and confidence. */
  words?: boolean | undefined;
  /** Unless given: the `tesseract` command if it has the languages, else tesseract.js. */
  engine?: "tesseract" | "tesseract.js" | OcrEngine | undefined;
}

export interface OcrWord {
  readonly text: string;
  /** Left, top, right and bottom, in pixels of the image as it was given. */
  readonly box: readonly [number, number, number, number];
  /** From 0 to 1. */
  readonly confidence: number;
}

/** Paragraphs, of lines, of words, in reading order. */
export type OcrText = readonly (readonly (readonly OcrWord[])[])[];

export interface OcrEngine {
  readonly name: string;
  /** `image` is a whole image file. Returns the text of each of its pages. */
  recognize(image: Uint8Array, request: { languages: readonly string[]; signal: AbortSignal }): Promise<OcrText[]>;
}

/** Brings OCR to the documents of a parse. The standard parser has one; it is asked only when the caller wants OCR. */
export interface Recognizer {
  /** The types of image that are read after their own parser has run. */
  readonly imageTypes: readonly string[];
  readImage(input: DocumentInput, handler: ContentHandler, metadata: Metadata, context: ParseContext): Promise<void>;
  /** Prepares to read pages of the document, which a parser has found to need it. */
  openPages(
    input: DocumentInput,
    context: ParseContext,
  ): Promise<{ read(page: number, handler: ContentHandler): Promise<void>; close(): void }>;
}
