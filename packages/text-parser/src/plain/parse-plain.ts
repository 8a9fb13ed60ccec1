import {
  type ContentHandler,
  type DocumentInput,
  Keys,
  type MediaType,
  type Metadata,
  type ParseContext,
  XhtmlWriter,
} from "@quern/core";
import { sniffStrictly } from "../csv/dialect.js";
import { writeTable } from "../csv/parse-csv.js";
import { TextSource } from "../decode/text-source.js";
import { isFileOfItsOwn } from "../own-file.js";
import { writeBlock } from "./write-block.js";

/** Types whose usual name as a language of a code block does not follow from their subtype. */
const LANGUAGES: Readonly<Record<string, string>> = {
  "text/x-c++hdr": "cpp",
  "text/x-c++src": "cpp",
  "text/x-chdr": "c",
  "text/x-csrc": "c",
  "text/x-java-source": "java",
  "text/x-rsrc": "r",
  "text/x-log": "text",
};

/** The comment in which Python, Ruby, Emacs and CSS name a file's charset. */
const CODING = /^(?:[^\n]*\n)?[^\w\n]{1,20}(?:[^\n]{0,80}?coding[:=][ \t]*|charset ")([-\w.]+)/;

/** Plain text as one paragraph, and source code as one preformatted block. Both keep their white space. */
export async function parsePlain(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const isProse = context.type.essence === "text/plain";
  const source = await TextSource.open(
    input,
    metadata,
    context,
    isProse ? undefined : (head) => CODING.exec(head)?.[1],
  );
  const out = XhtmlWriter.on(handler);
  const dialect = isProse && mayBeTable(metadata, context) ? sniffStrictly(source.sample, source.isWhole) : undefined;
  if (dialect) return writeTable(source, dialect, out, metadata, context);
  if (context.metadataOnly) return;

  if (isProse) await writeBlock(source, "p", {}, out);
  else await writeBlock(source, "pre", { class: `language-${languageOf(context.type)}` }, out);
}

/** Whether it is a file of its own, rather than the body of a mail, and its name does not say that it is prose. */
function mayBeTable(metadata: Metadata, context: ParseContext): boolean {
  return isFileOfItsOwn(metadata, context) && !/\.te?xt$/i.test(metadata.get(Keys.resourceName) ?? "");
}

function languageOf(type: MediaType): string {
  return LANGUAGES[type.essence] ?? (type.is("application/json") ? "json" : type.subtype.replace(/^(x-|vnd\.)/, ""));
}
