import { BodyContentHandler, type ContentHandler, XhtmlWriter } from "@quern/core";
import { type Block, plainParagraph } from "@quern/flow/blocks";
import { asBuffer } from "@quern/toolkit/bytes";
import type { OpcPackage } from "../ooxml/opc-package.js";

const HEAD_BYTES = 1024;
const BY_START: readonly (readonly [RegExp, string])[] = [
  [/^PK\x03\x04/, "application/vnd.openxmlformats-officedocument.wordprocessingml.document"],
  [/^\W{0,4}\{\\rtf/, "application/rtf"],
  [/^(MIME-Version|Content-Type):/im, "multipart/related"],
  [/<\w+:wordDocument\b/, "application/vnd.ms-wordml"],
  [/<\w+:package\b/, "application/vnd.ms-word2006ml"],
];

/** A part in another format that Word merges into the text when it opens the file (ECMA-376 part 1, 17.17.2.1). */
export async function includeAltChunk(
  opc: OpcPackage,
  part: string | undefined,
  handler: ContentHandler,
): Promise<void> {
  if (part === undefined) return;
  const out = XhtmlWriter.on(handler);
  const depth = out.depth;
  try {
    const source = opc.bytes(part);
    const head = asBuffer(source).toString("latin1", 0, HEAD_BYTES);
    const isMarkup = /\.x?html?$/i.test(part) || (!/\.txt$/i.test(part) && head.includes("<"));
    const type = BY_START.find(([start]) => start.test(head))?.[1] ?? (isMarkup ? "text/html" : "text/plain");
    await opc.context.include({ source, type }, out);
  } catch (error) {
    opc.context.recover(error, part);
  }
  out.closeTo(depth);
}

/** The text of such a part, a paragraph for each line, for a place inside a block. */
export async function readAltChunk(opc: OpcPackage, part: string | undefined): Promise<Block[]> {
  const text = new BodyContentHandler();
  await includeAltChunk(opc, part, text);
  return text
    .toString()
    .split("\n")
    .filter(Boolean)
    .map((line) => plainParagraph(line));
}
