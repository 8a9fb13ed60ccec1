import {
  type ContentHandler,
  type DocumentInput,
  type EmbeddedDocument,
  type Metadata,
  type ParseContext,
  XhtmlWriter,
} from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import { TextSource } from "../decode/text-source.js";
import { type ContentLine, contentLines } from "./content-lines.js";

const BASE64 = /;(?:ENCODING=(?:b|BASE64)|BASE64)(?=;|$)/i;
const DATA_URL = /^data:([^,;]*)(?:;[^,]*)?;base64,/i;
const FILE_NAME = /;(?:X-APPLE-|X-)?FILENAME="?([^";]+)/i;
/** Writers fold at 75 bytes, also in the middle of a UTF-8 character. */
const FOLD_IN_CHARACTER = /(?<=[\x80-\xff])\r?\n[ \t](?=[\x80-\xbf])/g;

/** iCalendar, vCalendar and vCard as their lines, unfolded and decoded. Photos and attachments are embedded. */
export async function parseCards(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const source = await TextSource.open(withWholeCharacters(input), metadata, context);
  if (context.metadataOnly) return;
  const out = XhtmlWriter.on(handler);
  for await (const lines of contentLines(source.pieces())) {
    for (const line of lines) {
      const file = fileOf(line);
      if (file) await context.embed(file, out);
      else out.element("p", line.name ? `${line.name}${line.parameters}:${line.value}` : line.value);
    }
    await out.drain();
  }
}

function fileOf({ name, parameters, value }: ContentLine): EmbeddedDocument | undefined {
  const [prefix, type] = DATA_URL.exec(value) ?? [];
  if (prefix === undefined && !BASE64.test(parameters)) return undefined;
  return {
    source: Buffer.from(value.slice(prefix?.length), "base64"),
    name: FILE_NAME.exec(parameters)?.[1],
    type: type ?? /;FMTTYPE=([^;]+)/i.exec(parameters)?.[1],
    role: /PHOTO|LOGO/i.test(name) ? "INLINE" : "ATTACHMENT",
  };
}

function withWholeCharacters(input: DocumentInput): Pick<DocumentInput, "peek" | "chunks"> {
  const mend = (bytes: Uint8Array): Uint8Array => {
    const latin1 = asBuffer(bytes).toString("latin1");
    return Buffer.from(latin1.replace(FOLD_IN_CHARACTER, ""), "latin1");
  };
  return {
    // Twice the length, since a head that comes out shorter than asked for is taken for the whole file.
    peek: async (length) => mend(await input.peek(2 * length)).subarray(0, length),
    async *chunks() {
      let held: Uint8Array = new Uint8Array(0);
      for await (const chunk of input.chunks()) {
        const bytes = mend(Buffer.concat([held, chunk]));
        held = bytes.subarray(-"\x80\r\n ".length);
        yield bytes.subarray(0, bytes.length - held.length);
      }
      yield held;
    },
  };
}
