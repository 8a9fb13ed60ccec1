import type { Parser } from "@quern/core";
import { DocumentWriter } from "@quern/flow/document-writer";
import { asBuffer } from "@quern/toolkit/bytes";
import { reportUnreadText } from "../package/unread-text.js";
import { plainlyHasText } from "./rtf-plain-text.js";
import { RtfReader } from "./rtf-reader.js";

export const parseRtf: Parser["parse"] = async (input, handler, metadata, context) => {
  const stored = asBuffer(await input.bytes());
  const isUtf16 = stored[0] === 0xff && stored[1] === 0xfe;
  const reader = new RtfReader(isUtf16 ? Buffer.from(stored.toString("utf16le")) : stored, metadata, context);
  // The properties and the first headers come before the first paragraph ends.
  const first = reader.read();
  if (context.metadataOnly) return;

  const { margins, notes } = reader;
  const writer = new DocumentWriter(handler, reader.objects.embeds, context);
  writer.write([...margins.take("header"), ...first]);
  await writer.pause();
  while (!reader.isDone) if (writer.write(reader.read())) await writer.pause();
  await writer.end([...notes.take(), ...margins.take("header"), ...margins.take("footer")]);
  if (!writer.hasContent && plainlyHasText(reader.scanner.bytes)) reportUnreadText(context);
};
