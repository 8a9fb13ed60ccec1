import { type ContentHandler, type DocumentInput, type Metadata, type ParseContext, XhtmlWriter } from "@quern/core";
import { readXml, type XmlElement } from "@quern/toolkit/xml";
import { writeComment } from "../document/annotations.js";
import { inflate } from "../filters/flate.js";
import { hostFor } from "../host.js";
import { writeFields } from "./field-list.js";
import type { FieldValue } from "./fields.js";
import { plainTextOf } from "./rich-text.js";

const PREFIXES: ReadonlyMap<string, string> = new Map([["http://ns.adobe.com/xfdf/", ""]]);

/** XFDF (ISO 19444-1): FDF as XML. */
export async function parseXfdf(
  input: DocumentInput,
  handler: ContentHandler,
  metadata: Metadata,
  context: ParseContext,
): Promise<void> {
  const fields: XmlElement[] = [];
  const annotations: XmlElement[] = [];
  let section = "";
  const bytes = await input.bytes();
  try {
    readXml(
      bytes,
      {
        open(name, tag) {
          if (tag.depth === 2) section = name;
          if (tag.depth === 2 && name === "f") metadata.set("pdf:sourceFile", tag.attr("href"));
          if (tag.depth === 3) tag.collect();
        },
        element: (element) => (section === "fields" ? fields : annotations).push(element),
      },
      { prefixes: PREFIXES, limits: context.limits },
    );
  } catch (error) {
    if (fields.length + annotations.length === 0) throw error;
    context.recover(error);
  }
  if (context.metadataOnly) return;

  const out = XhtmlWriter.on(handler);
  await writeFields(
    out,
    "acroform",
    fields.flatMap((field) => valuesOf(field, "")),
  );
  for (const annotation of annotations) {
    const [text] = textsOf(annotation, "contents");
    if (text) writeComment(out, { author: annotation.attr("title"), subject: annotation.attr("subject"), text });
    const data = annotation.name === "fileattachment" ? annotation.child("data") : undefined;
    if (data) await context.embed({ source: () => bytesOf(data, context), name: annotation.attr("file") }, out);
    await out.drain();
  }
}

/** The plain values of that name, or else the rich text. */
function textsOf(element: XmlElement, name: string): string[] {
  const plain = element.elements(name);
  return (plain.length > 0 ? plain : element.elements(`${name}-richtext`)).map((each) =>
    plainTextOf(each).trim().normalize("NFC"),
  );
}

function valuesOf(field: XmlElement, path: string): FieldValue[] {
  const name = path + (field.attr("name") ?? "");
  const kids = field.elements("field").flatMap((kid) => valuesOf(kid, `${name}.`));
  const value = textsOf(field, "value").join(", ");
  return value === "" && kids.length > 0 ? kids : [{ name, value }, ...kids];
}

function bytesOf(data: XmlElement, context: ParseContext): Uint8Array {
  const isHex = data.attr("encoding")?.toLowerCase() === "hex";
  const bytes = isHex ? Buffer.from(data.text.replace(/\s/g, ""), "hex") : Buffer.from(data.text);
  return data.attr("filter") === "FlateDecode" ? inflate(bytes, hostFor(context)) : bytes;
}
