import { attempt, type ParseContext, type Parser } from "@quern/core";
import { type Block, plainParagraph } from "@quern/flow/blocks";
import { CanvasWriter } from "@quern/flow/canvas-writer";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { gridTable } from "@quern/flow/grid";
import { inReadingOrder } from "@quern/flow/placed-blocks";
import { pictureOf } from "@quern/office-art/blip";
import { RECORD_HEADER_BYTES, recordAt } from "@quern/office-art/records";
import { readOleProperties } from "@quern/properties/ole-properties";
import { corrupt } from "@quern/toolkit/bytes";
import { type Ole2Storage, openOle2 } from "@quern/toolkit/ole2";
import { readPages98 } from "./contents-98.js";
import { readPages2002 } from "./contents-2002.js";
import type { CellPlace, Frame } from "./frames.js";
import { readQuillStories, readStories97, type StoryText } from "./stories.js";

const VERSION_AT = 2;
const VERSION_2002 = 0x2c;
const EMUS_PER_POINT = 12_700;
const EMPTY = new Uint8Array(0);

export const parsePublisher: Parser["parse"] = async (input, handler, metadata, context) => {
  const root = openOle2(await input.randomAccess());
  readOleProperties(root, metadata, context);
  if (context.metadataOnly) return;
  const contents = root.stream("Contents")?.bytes();
  const quill = root.storage("Quill")?.storage("QuillSub")?.stream("CONTENTS")?.bytes();
  if (!contents && !quill) throw corrupt("its Contents stream is missing");
  const stories = quill ? readQuillStories(quill) : readStories97(contents ?? EMPTY);
  const escher = root.storage("Escher");
  const readPages = (bytes: Uint8Array): Frame[][] =>
    bytes[VERSION_AT] === VERSION_2002
      ? readPages2002(bytes, escher?.stream("EscherStm")?.bytes() ?? EMPTY, context)
      : readPages98(bytes, stories);
  const all = (quill && contents && attempt(context, "the pages", () => readPages(contents))) || [];
  // A publication also has pages that Publisher keeps for itself, and those have no text.
  const pages = all.filter((frames) => frames.some(({ story }) => stories.get(story)?.text.trim()));

  const embeds = new EmbedQueue(context);
  const writer = new CanvasWriter(handler, embeds, context);
  /** A story that runs through linked boxes is written at the first. */
  const take = (id: number, cells?: readonly CellPlace[]): Block[] => {
    const story = stories.get(id);
    stories.delete(id);
    return story ? storyBlocks(story, cells, context) : [];
  };
  for (const frames of pages) {
    await writer.writePage(undefined, pages.length, () =>
      inReadingOrder(
        frames
          .sort((a, b) => a.top - b.top)
          .map(({ story, left, top, cells }) => ({
            left: left / EMUS_PER_POINT,
            top: top / EMUS_PER_POINT,
            blocks: take(story, cells),
          })),
      ),
    );
  }
  if (context.wantsEmbedded) queuePictures(escher, embeds, context);
  await writer.end([...stories.keys()].flatMap((id) => take(id)));
};

function storyBlocks(
  { text, cellEnds }: StoryText,
  cells: readonly CellPlace[] | undefined,
  context: ParseContext,
): Block[] {
  if (!cells || cells.length !== cellEnds?.length) return paragraphs(text);
  let start = 0;
  const filled = cells.map((place, index) => {
    const from = start;
    start = index === cells.length - 1 ? text.length : Math.max(start, cellEnds[index] as number);
    return { ...place, blocks: paragraphs(text.slice(from, start)) };
  });
  return [gridTable(filled, 0, context)];
}

/** A vertical tab breaks a line. Other control characters stand for fields and for objects in the text. */
function paragraphs(text: string): Block[] {
  return text
    .replace(/[\0-\x08\x0e-\x1f\ufffc]/g, "")
    .split(/[\r\n\f]+/)
    .flatMap((line) => (line.trim() ? plainParagraph(line.replaceAll("\v", "\n")) : []));
}

function queuePictures(escher: Ole2Storage | undefined, embeds: EmbedQueue, context: ParseContext): void {
  const stream = escher?.stream("EscherDelayStm")?.bytes() ?? EMPTY;
  for (let at = 0, record = recordAt(stream, 0); record; record = recordAt(stream, at)) {
    const picture = pictureOf(record);
    if (picture)
      embeds.add(`the picture at ${at}`, () => ({
        role: "INLINE",
        type: picture.type,
        source: () => picture.bytes(context),
      }));
    at += RECORD_HEADER_BYTES + record.data.length;
  }
}
