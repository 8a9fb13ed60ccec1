// What the editor's tests share. PDFs are built with the parser's test builder.
import { readFileSync } from "node:fs";
import { AutoDetectParser } from "@quern/core";
import { withPdf } from "../src/io/open-pdf.js";
import { SourceDocument } from "../src/pages/source-document.js";
import { pdfPlugin } from "../src/plugin.js";

export { edited, line, Pdf, utf16 } from "../../pdf-parser/test/build-pdf.js";

export const parser = new AutoDetectParser([pdfPlugin]);

export function sample(name) {
  return readFileSync(new URL(`../../../test-corpus/pdf/${name}`, import.meta.url));
}

export async function read(bytes, options = {}) {
  const result = await parser.extract(bytes, { embedded: "separate", ...options });
  const codes = result.warnings.map(({ code }) => code);
  return { ...result, text: result.content.trim(), keys: result.metadata.toJSON(), codes };
}

/** Runs `edit` with a stream to write to, and gives its result with the bytes. */
export async function collected(edit) {
  const pieces = [];
  const result = await edit(new WritableStream({ write: (piece) => void pieces.push(Buffer.from(piece)) }));
  return { ...result, bytes: Buffer.concat(pieces), codes: result.warnings.map(({ code }) => code) };
}

/** The error of an edit that must write nothing. */
export async function refusalOf(edit) {
  const written = [];
  const output = new WritableStream({ write: (piece) => void written.push(piece) });
  const error = await edit(output).then(
    () => Promise.reject(new Error("the edit was not refused")),
    (error) => error,
  );
  if (written.length > 0) throw new Error(`output was written before: ${error.message}`);
  return `${error.code}: ${error.message}`;
}

export const write = (source, changes, options = {}) =>
  collected((output) => parser.writeMetadata(source, changes, output, options));

/** A file's objects, which stay readable since its bytes are in memory. */
export async function objectsOf(bytes, options = {}) {
  const { value } = await withPdf(bytes, options, async (pdf) => {
    const { pages, pageIndex } = new SourceDocument(pdf);
    return { pdf, store: pdf.store, catalog: pdf.catalog, pages, pageNumber: (ref) => pageIndex.get(ref?.number) + 1 };
  });
  return value;
}

export { seeded, wordsOf } from "../../pdf-parser/test/reading.js";
