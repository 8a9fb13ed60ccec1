import {
  type ContentHandler,
  type DocumentInput,
  Keys,
  MediaType,
  type Metadata,
  type ParseContext,
  QuernError,
  XhtmlWriter,
} from "@quern/core";
import { TextSource } from "../decode/text-source.js";
import { CsvReader } from "./csv-reader.js";
import { type Dialect, sniffDialect } from "./dialect.js";
import { TableWriter } from "./table-writer.js";

const TSV = "text/tab-separated-values";
const DELIMITER_NAMES: Readonly<Record<string, string>> = { ",": "comma", ";": "semicolon", "\t": "tab", "|": "pipe" };

export async function parseCsv(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const given = givenDelimiter(context);
  const source = await TextSource.open(input, metadata, context);
  const dialect = sniffDialect(source.sample, source.isWhole, context.type.is(TSV) ? "\t" : ",", given);
  await writeTable(source, dialect, XhtmlWriter.on(handler), metadata, context);
}

export async function writeTable(
  source: TextSource,
  dialect: Dialect,
  out: XhtmlWriter,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  describe(dialect, metadata, context.type);
  if (context.metadataOnly) return;
  const table = new TableWriter(out, dialect.titleRows);
  const reader = new CsvReader(dialect.delimiter, dialect.quoting, table);
  let toSkip = dialect.preamble;
  for await (const piece of source.pieces()) {
    reader.write(piece.slice(toSkip));
    toSkip = Math.max(0, toSkip - piece.length);
    context.progress("row", table.rows);
    await out.drain();
  }
  if (reader.isInQuotes) {
    context.warn("CORRUPT", "a quote is never closed, so the rest of the file is one value", `row ${table.rows + 1}`);
  }
  reader.end();
  table.close();
  // A charset that was settled late has replaced the type's parameters.
  describe(dialect, metadata, context.type);
  metadata.set("csv:num_rows", table.rows).set("csv:num_columns", table.columns);
}

function describe(dialect: Dialect, metadata: Metadata, detected: MediaType): void {
  const delimiter = DELIMITER_NAMES[dialect.delimiter] ?? dialect.delimiter;
  const sniffed = dialect.delimiter === "\t" ? TSV : "text/csv";
  const type = new MediaType(detected.essence === "text/plain" ? sniffed : detected.essence);
  const charset = metadata.get(Keys.contentEncoding) ?? "UTF-8";
  metadata.set(Keys.contentType, String(type.with({ charset, delimiter }))).set("csv:delimiter", delimiter);
}

/** From the option, or from a type such as `text/csv; delimiter=semicolon`. */
function givenDelimiter({ options, type }: ParseContext): string | undefined {
  const given = options.text?.delimiter;
  const name = given ?? type.parameters.delimiter;
  const delimiter = Object.keys(DELIMITER_NAMES).find((each) => DELIMITER_NAMES[each] === name) ?? given;
  if (delimiter === undefined || /^[^"\r\n]$/.test(delimiter)) return delimiter;
  throw new QuernError("CONFIG", `text.delimiter cannot be ${JSON.stringify(given)}; use one character, such as ";"`);
}
