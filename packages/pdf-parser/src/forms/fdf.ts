import {
  type ContentHandler,
  type DocumentInput,
  type Metadata,
  type ParseContext,
  QuernError,
  XhtmlWriter,
} from "@quern/core";
import { corrupt } from "@quern/toolkit/bytes";
import { commentOf, writeComment } from "../document/annotations.js";
import { Attachments } from "../document/attachments.js";
import { hostFor } from "../host.js";
import { inTurns } from "../steps.js";
import { Dict, Ref } from "../syntax/objects.js";
import { textAt } from "../syntax/text-string.js";
import { ObjectStore } from "../xref/object-store.js";
import { writeFields } from "./field-list.js";
import { fieldsOf, readField } from "./fields.js";

/** Forms Data Format (12.7.8): the values and comments of a PDF, in a file of their own. */
export async function parseFdf(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const host = hostFor(context);
  const store = await inTurns(ObjectStore.open(await input.randomAccess(), host, false), host);
  if (store.trailer.has("Encrypt"))
    throw new QuernError("UNSUPPORTED", "it is an encrypted FDF file; export it again without encryption");
  // In a file that is cut short, the catalog is nearly always the first object.
  const trailer = new Dict(new Map([["Root", new Ref(1, 0)], ...store.trailer.entries]), store);
  const data = trailer.dict("Root")?.dict("FDF");
  if (!data) throw corrupt("it is damaged or cut short: its form data cannot be found");
  if (!store.trailer.has("Root")) store.host.repaired("the end of the file is missing", "the part before it was read");
  metadata.set(
    "pdf:sourceFile",
    textAt(data, "UF") ?? textAt(data, "F") ?? textAt(data.dict("F"), "UF") ?? textAt(data.dict("F"), "F"),
  );
  if (context.metadataOnly) return;

  const out = XhtmlWriter.on(handler);
  await writeFields(
    out,
    "acroform",
    Array.from(fieldsOf(data), (field) => readField(field, store)),
  );
  const attachments = new Attachments(store, context, out);
  for (const annotation of data.dicts("Annots")) {
    const comment = annotation.name("Subtype") === "Popup" ? undefined : commentOf(annotation);
    if (comment) writeComment(out, comment);
    const file = annotation.dict("FS");
    if (file) await attachments.embed(file);
    await out.drain();
  }
}
