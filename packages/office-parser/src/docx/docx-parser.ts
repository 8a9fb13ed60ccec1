import type { ContentHandler, Parser } from "@quern/core";
import { DocumentWriter } from "@quern/flow/document-writer";
import { readOpcProperties } from "@quern/properties/opc-properties";
import { corrupt } from "@quern/toolkit/bytes";
import { OpcPackage } from "../ooxml/opc-package.js";
import { includeAltChunk } from "./alt-chunk.js";
import { BodyStream } from "./body-stream.js";
import { DocxPackage } from "./docx-package.js";

/** WordprocessingML: transitional or strict, zipped or flat. */
export const parseDocx: Parser["parse"] = async (input, handler, metadata, context) => {
  const opc = await OpcPackage.open(input, context);
  const main = opc.mainPart("word/document.xml", "word/document2.xml");
  readOpcProperties(opc, metadata);
  if (context.metadataOnly) return;

  const document = new DocxPackage(opc, main);
  await document.prepare();
  const writer = new DocumentWriter(handler, opc.embeds, context);
  writer.write(document.readMargins("header"));

  await writeBody(opc, main, document, writer, handler);

  document.readComments();
  const footers = document.readMargins("footer");
  await writer.end([...document.notes.take(), ...footers, ...document.readBuildingBlocks()]);
  const hasChunks = opc.related(main, "aFChunk").length > 0;
  if (!writer.hasContent && !hasChunks) opc.warnOfUnreadText([main]);
  await opc.embedRest(handler);
};

async function writeBody(
  opc: OpcPackage,
  main: string,
  document: DocxPackage,
  writer: DocumentWriter,
  handler: ContentHandler,
): Promise<void> {
  const [body, story] = [new BodyStream(), document.story(main)];
  const hasChunks = opc.related(main, "aFChunk").length > 0;
  const writeGathered = async (): Promise<void> => {
    for (const next of body.take()) {
      if (typeof next === "string") {
        if (next === "w:tbl" && writer.write(story.endTable([]))) await writer.pause();
      } else if ("isLast" in next) {
        if (hasChunks) await document.readChunksIn(next.children);
        if (writer.write(story.readPiece(next, []))) await writer.pause();
      } else if (next.name === "w:altChunk") {
        await writer.end([]);
        await includeAltChunk(opc, opc.target(main, next.attr("r:id")), handler);
      } else {
        if (hasChunks) await document.readChunksIn([next]);
        if (writer.write(story.read(next, []))) await writer.pause();
      }
    }
    opc.context.check();
  };
  try {
    await opc.stream(main, body, writeGathered);
  } catch (error) {
    if (!body.hasStarted) throw error;
    opc.context.recover(error, main);
  }
  if (!body.hasStarted) throw corrupt(`its main part (${main}) is not a Word document`);
  writer.write(story.end([]));
}
