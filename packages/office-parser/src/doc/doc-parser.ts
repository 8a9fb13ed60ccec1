import type { Parser } from "@quern/core";
import { DocumentWriter } from "@quern/flow/document-writer";
import { asBuffer } from "@quern/toolkit/bytes";
import { DocDocument } from "./doc-document.js";
import { DocStory } from "./doc-story.js";
import { DocStreams } from "./doc-streams.js";

/** Word's binary format, from Word 6 on. */
export const parseDoc: Parser["parse"] = async (input, handler, metadata, context) => {
  const readStreams = await DocStreams.open(await input.randomAccess(), metadata, context);
  if (context.metadataOnly) return;
  const document = new DocDocument(readStreams(), context);
  const writer = new DocumentWriter(handler, document.pictures.embeds, context);
  const margins = document.readMargins();
  writer.write(margins.take("header"));

  const body = new DocStory(document, ...document.streams.fib.story("body"), false, document.readMarks());
  while (!body.isDone) if (writer.write(body.read(1))) await writer.pause();

  const textBoxes = document.readOtherTextBoxes();
  document.readComments();
  document.pictures.queueOtherObjects();
  await writer.end([...textBoxes, ...document.notes.take(), ...margins.take("footer")]);
  const { textStart, textEnd } = document.streams.fib;
  const isStatedEmpty = document.pieces.text.length <= 1;
  if (isStatedEmpty && /[a-z]\0?[a-z]/i.test(asBuffer(document.streams.main).toString("latin1", textStart, textEnd)))
    context.warn("CORRUPT", "it holds text, but states that it has none, so none was read");
};
