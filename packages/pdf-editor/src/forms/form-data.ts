// The values for a form, from a file of JSON, FDF (12.7.8) or XFDF (ISO 19444-1).

import { accessBytes, type ParseContext, QuernError } from "@quern/core";
import { atOnce, decodeText, hostFor, latin1, ObjectStore, Stream, textOf } from "@quern/pdf-parser/internal/objects";
import { corrupt } from "@quern/toolkit/bytes";
import { decode, guessCharset } from "@quern/toolkit/charset";
import { parseXml, type XmlElement } from "@quern/toolkit/xml";
import { fieldTree } from "./field-tree.js";

const FDF_HEADER_REACH = 1024;
/** The encodings that an FDF file may name for its values (Table 246). */
const FDF_CHARSETS: ReadonlyMap<string, string> = new Map([
  ["Shift_JIS", "shift_jis"],
  ["BigFive", "big5"],
  ["GBK", "gbk"],
  ["UHC", "euc-kr"],
]);

export function readFormData(bytes: Uint8Array, context: ParseContext): Map<string, unknown> {
  if (/^[^{<[]*%FDF-/.test(latin1(bytes, 0, FDF_HEADER_REACH))) return readFdf(bytes, context);
  const text = decode(bytes, guessCharset(bytes)).trim();
  if (text.startsWith("<")) return readXfdf(parseXml(bytes, { limits: context.limits }));
  if (/^[{[]/.test(text)) return readJson(text);
  throw new QuernError("UNSUPPORTED", "it is not JSON, FDF or XFDF");
}

function readJson(text: string): Map<string, unknown> {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the text, which may hold secrets.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position && text.slice(0, Number(position)).split("\n").length;
    throw corrupt(`it is not valid JSON${line ? `; look at line ${line}` : ""}`);
  }
  if (!Array.isArray(data)) return new Map(Object.entries(data as object));
  // What `quern pdf fields` prints, with its values changed.
  if (data.every((field) => typeof field?.name === "string" && "value" in field)) {
    return new Map(data.filter(({ type }) => type !== "signature").map(({ name, value }) => [name, value]));
  }
  throw new QuernError("CONFIG", 'the JSON must be an object of names and values, such as {"city": "Bern"}');
}

function readFdf(bytes: Uint8Array, context: ParseContext): Map<string, unknown> {
  const store = atOnce(ObjectStore.open(accessBytes(bytes), hostFor(context), false));
  if (store.trailer.has("Encrypt")) {
    throw new QuernError("UNSUPPORTED", "it is an encrypted FDF file; export it again without encryption");
  }
  const data = store.trailer.dict("Root")?.dict("FDF");
  if (!data) throw corrupt("it is damaged or cut short: its form data cannot be found");
  const encoding = data.name("Encoding");
  const values = new Map<string, unknown>();
  for (const { name, dict } of fieldTree(data)) {
    if (!dict.has("V") || dict.dict("V")?.has("ByteRange")) continue;
    const texts = dict.list("V").map((value) => {
      if (value instanceof Stream) return decodeText(store.decode(value));
      const isEncoded = value instanceof Uint8Array && latin1(value, 0, 2) !== "\xfe\xff";
      const charset = isEncoded && encoding ? FDF_CHARSETS.get(encoding) : undefined;
      return charset ? decode(value as Uint8Array, charset) : (textOf(value) ?? value);
    });
    values.set(name, texts.length === 1 ? texts[0] : texts);
  }
  return values;
}

function readXfdf(root: XmlElement): Map<string, unknown> {
  if (root.local !== "xfdf") throw new QuernError("UNSUPPORTED", "it is XML, but not XFDF");
  const childrenOf = (element: XmlElement, local: string): XmlElement[] =>
    element.elements().filter((child) => child.local === local);
  const values = new Map<string, unknown>();
  const read = (parent: XmlElement, path: string): void => {
    for (const field of childrenOf(parent, "field")) {
      const name = path + (field.attr("name") ?? "");
      const plain = childrenOf(field, "value").map(({ text }) => text);
      const texts = plain.length > 0 ? plain : childrenOf(field, "value-richtext").map(plainTextOf);
      if (texts.length > 0) values.set(name, texts.length === 1 ? texts[0] : texts);
      read(field, `${name}.`);
    }
  };
  for (const fields of childrenOf(root, "fields")) read(fields, "");
  return values;
}

/** Rich text is a body of XHTML paragraphs (12.7.4.3). */
function plainTextOf(richText: XmlElement): string {
  const paragraphs = richText.elements().flatMap((body) => body.elements().filter(({ local }) => local === "p"));
  return paragraphs.length > 0 ? paragraphs.map(({ text }) => text).join("\n") : richText.text.trim();
}
