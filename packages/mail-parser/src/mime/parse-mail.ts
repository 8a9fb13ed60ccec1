import {
  type ContentHandler,
  type DocumentInput,
  Keys,
  type Metadata,
  type ParseContext,
  XhtmlWriter,
} from "@quern/core";
import { asBuffer } from "@quern/toolkit/bytes";
import { describeEnvelope, writeEnvelopeIfInlined } from "../envelope.js";
import { describeOtherFields, envelopeOf } from "./header-metadata.js";
import { MOST_HEADER_BYTES } from "./headers.js";
import { layOut } from "./layout.js";
import { emlxMessage, messageBytes } from "./message-bytes.js";
import { Part } from "./part.js";
import { writePieces } from "./write-pieces.js";

/** An Internet message (RFC 5322 and MIME), also in Apple Mail's wrapping. */
export async function parseMail(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const saved = asBuffer(await (context.metadataOnly ? input.peek(MOST_HEADER_BYTES) : input.bytes()));
  const message = new Part(messageBytes(context.type.is("message/x-emlx") ? emlxMessage(saved) : saved));
  describeEnvelope(envelopeOf(message.headers), metadata);
  describeOtherFields(message.headers, metadata);
  if (message.isMultipart) {
    metadata.set("Multipart-Subtype", message.type.slice("multipart/".length));
    metadata.set("Multipart-Boundary", message.parameters.get("boundary"));
  }
  const isPgp = message.type === "multipart/encrypted";
  if (isPgp || /enveloped-data/i.test(message.parameters.get("smime-type") ?? "")) metadata.set(Keys.encrypted, true);
  if (context.metadataOnly) return;

  const out = XhtmlWriter.on(handler);
  if (isPgp)
    context.warn(
      "ENCRYPTED",
      "the body is encrypted to its recipients' keys; decrypt it in a mail program and save it again",
    );
  writeEnvelopeIfInlined(metadata, out, context);
  await writePieces(layOut(message, context), out, context);
}
