import { BodyContentHandler, QuernError } from "@quern/core";
import type { TaskRun } from "@quern/pipes/task";

/** A few pages: more costs time, and seldom changes the answer. */
const SAMPLE_CHARACTERS = 10_000;
/** For a large document with little text. */
const MOST_MS = 5000;

/** The language of the start of the document's own text, read without OCR. Undefined if that cannot tell. */
export async function languageOfText({ parser, source, options }: TaskRun): Promise<string | undefined> {
  const sample = new BodyContentHandler({ writeLimit: SAMPLE_CHARACTERS });
  const limits = { ...options.limits, timeMs: Math.min(MOST_MS, (options.limits?.timeMs ?? Infinity) / 2) };
  await parser
    .parse(source, sample, undefined, { ...options, limits, embedded: "skip", ocr: undefined })
    .catch((error: unknown) => {
      // Whatever ended the parse, the metadata stands, and so does the text until then.
      if (!(error instanceof QuernError)) throw error;
    });
  const text = sample.toString();
  return text.trim() ? (await parser.detectLanguage(text))?.language : undefined;
}
