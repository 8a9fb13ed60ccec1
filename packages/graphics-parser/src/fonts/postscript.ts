import { Keys, type Parser, XhtmlWriter } from "@quern/core";
import { decode, guessCharset } from "@quern/toolkit/charset";

/** The names come before the outlines or the metrics. */
const HEAD_BYTES = 2 ** 16;
const PROPERTIES: Readonly<Record<string, readonly string[]>> = {
  FontName: ["FontName"],
  FullName: ["FontFullName", Keys.title.name],
  FamilyName: ["FontFamilyName"],
  Weight: ["FontWeight"],
  Version: ["FontVersion"],
  Notice: ["FontNotice", Keys.rights.name],
};

/** The names in a Type 1 font or in its metrics (AFM), and the comments of the metrics as text. */
export const parsePostScriptFont: Parser["parse"] = async (input, handler, metadata, context) => {
  const bytes = await input.peek(HEAD_BYTES);
  const isMetrics = context.type.is("application/x-font-adobe-metric");
  const [head = ""] = decode(bytes, isMetrics ? guessCharset(bytes) : 1252).split(/eexec|StartCharMetrics/, 1);
  for (const [name, keys] of Object.entries(PROPERTIES)) {
    const value = isMetrics ? linesOf(name, head)[0] : entryOf(name, head);
    for (const key of keys) metadata.set(key, value);
  }
  if (!isMetrics || context.metadataOnly) return;
  for (const comment of linesOf("Comment", head)) XhtmlWriter.on(handler).element("p", comment);
};

function linesOf(keyword: string, head: string): string[] {
  return Array.from(head.matchAll(new RegExp(`^${keyword}[ \\t]+(\\S.*)`, "gm")), ([, value = ""]) => value.trim());
}

/** `/FontName /Name def`, or a string as in `/FullName (Name) readonly def`. */
function entryOf(name: string, head: string): string | undefined {
  const pattern = new RegExp(`/${name}\\s*(?:/([^\\s/]+)|\\((.{0,1000}?)\\)\\s*(?:readonly\\s+)?def)`, "i");
  const [, literal, text] = pattern.exec(head) ?? [];
  const unescaped = text?.replace(/\\(?:([0-7]{1,3})|(.))/g, (_, octal?: string, character = "") =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8)) : character,
  );
  return literal ?? (unescaped || undefined);
}
