import { attempt, Keys, type Metadata, type Parser, WorkCost, XhtmlWriter } from "@quern/core";
import { byteOrderMark, decode } from "@quern/toolkit/charset";
import { CellWriter } from "./cell-writer.js";
import { type JsonObject, listOf, objectOf, textOf } from "./json.js";
import { readNotebook } from "./notebook.js";

export const parseNotebook: Parser["parse"] = async (input, handler, metadata, context) => {
  const bytes = await input.bytes();
  const notebook = readNotebook(decode(bytes, byteOrderMark(bytes)?.charset ?? "utf-8"), context);
  const language = describe(notebook.metadata, metadata);
  if (context.metadataOnly) return;

  const out = XhtmlWriter.on(handler);
  const writer = new CellWriter(out, language, context);
  const depth = out.depth;
  for (const [index, cell] of notebook.cells.entries()) {
    context.countWork(WorkCost.object);
    await attempt(context, `cell ${index + 1}`, () => writer.write(cell));
    out.closeTo(depth);
    await out.drain();
  }
};

/** Sets the metadata, and returns the language of the code. */
function describe(properties: JsonObject, metadata: Metadata): string {
  const kernel = objectOf(properties.kernelspec);
  const language = textOf(objectOf(properties.language_info).name) || textOf(kernel.language);
  const authors = listOf(properties.authors).map((author) => textOf(objectOf(author).name ?? author));
  metadata
    .set(Keys.title, textOf(properties.title) || textOf(properties.name) || undefined)
    .set(Keys.creator, authors.filter(Boolean))
    .set("ipynb:language", language || undefined)
    .set("ipynb:kernel", textOf(kernel.display_name) || undefined);
  return language;
}
