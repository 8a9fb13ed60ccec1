import { attempt, type ParseContext, type Parser, QuernError, type RandomAccess, XhtmlWriter } from "@quern/core";
import { unlockRc4 } from "@quern/encryption/office-crypto";
import { DeckWriter, Slide } from "@quern/flow/deck-writer";
import { EmbedQueue } from "@quern/flow/embed-queue";
import { Art, findData } from "@quern/office-art/records";
import { readOleProperties } from "@quern/properties/ole-properties";
import { corrupt } from "@quern/toolkit/bytes";
import type { Ole2Storage } from "@quern/toolkit/ole2";
import { Rereading } from "@quern/toolkit/rereading";
import { readUnlockedProperties } from "../encryption/ole-properties.js";
import { POWERPOINT_DEFAULT_PASSWORD, unlockWithPassword } from "../encryption/passwords.js";
import { readEncryptedPicture } from "../encryption/ppt-pictures.js";
import { PictureStore } from "../office-art/picture-store.js";
import { readableRoot, salvageStream } from "../ole/loose-stream.js";
import { EmbeddedObjects } from "./embedded-objects.js";
import { Masters } from "./masters.js";
import { Page } from "./page.js";
import { PersistObjects, readRecord } from "./persist-objects.js";
import { type PageEntry, Presentation } from "./presentation.js";
import { Ppt } from "./record-types.js";
import { SlideReader } from "./slide-reader.js";

const MAIN_STREAM = "PowerPoint Document";

export const parsePpt: Parser["parse"] = async (input, handler, metadata, context) => {
  const file = await input.randomAccess();
  const root = readableRoot(file);
  const storage = root?.storage("PP97_DUALSTORAGE") ?? root;
  const objects = openObjects(file, storage, context);
  const { encryption } = objects;
  if (encryption) {
    objects.key = await unlockWithPassword(
      context,
      (password) => unlockRc4(encryption, password),
      POWERPOINT_DEFAULT_PASSWORD,
    );
    if (root) readUnlockedProperties(root, objects.key, metadata, context);
  } else if (root) readOleProperties(root, metadata, context);
  if (context.metadataOnly) return;
  const presentation = new Presentation(objects);
  await writeSlides(presentation, pictureStore(presentation, storage, context), XhtmlWriter.on(handler), context);
};

function openObjects(file: RandomAccess, storage: Ole2Storage | undefined, context: ParseContext): PersistObjects {
  const stream = storage?.stream(MAIN_STREAM)?.access();
  // PowerPoint 95 keeps its directory in a stream of its own.
  if (storage?.get("PersistentStorage Directory") || (!stream && storage?.get("PP40"))) {
    throw new QuernError("UNSUPPORTED", "it is from PowerPoint 95 or older; save it in a newer format");
  }
  const currentUser = storage?.stream("Current User")?.bytes();
  return new PersistObjects(stream ?? salvageStream(file, MAIN_STREAM, context), currentUser, context);
}

function pictureStore(
  { document, objects: { key } }: Presentation,
  storage: Ole2Storage | undefined,
  context: ParseContext,
): PictureStore {
  const stream = storage?.stream("Pictures")?.access();
  const group = findData(findData(document, Ppt.drawingGroup), Art.drawingGroup);
  if (!stream) return new PictureStore(group);
  const rereading = new Rereading(context, stream.size);
  return new PictureStore(group, (at) => {
    const record = key ? readEncryptedPicture(stream, at, key) : readRecord(stream, at);
    rereading.count(record?.data.length ?? 0);
    return record;
  });
}

async function writeSlides(
  presentation: Presentation,
  pictures: PictureStore,
  out: XhtmlWriter,
  context: ParseContext,
): Promise<void> {
  const deck = new DeckWriter(out, context);
  const queue = new EmbedQueue(context);
  const objects = new EmbeddedObjects(presentation, queue, context);
  const masters = new Masters(presentation);
  const readSlide = (entry: PageEntry, reader: SlideReader): void => {
    const page = new Page(entry, presentation);
    attempt(deck, "master", () => masters.attach(page));
    reader.readPage(page, "content");
    reader.readComments(page);
    for (const master of masters.newlyShown(page)) attempt(deck, "master", () => reader.readMaster(master, page));
    const notes = presentation.notes.get(page.notesId);
    if (notes) attempt(deck, "notes", () => reader.readPage(new Page(notes, presentation), "notes"));
    if (page.isCutShort) throw corrupt("it is cut short");
  };
  for (const [index, entry] of presentation.slides.entries()) {
    const slide = new Slide();
    const reader = new SlideReader(
      { presentation, pictures, objects, limits: context.limits },
      slide,
      presentation.firstNumber + index,
      (error) => deck.recover(error),
    );
    attempt(deck, undefined, () => readSlide(entry, reader));
    await deck.write(slide, presentation.slides.length, async () => {
      await pictures.embedShown(out, context);
      await queue.flush(out);
    });
  }
  if (presentation.slides.length === 0 && presentation.objects.hasSlides)
    context.warn("CORRUPT", "it holds slides, but its list of slides is empty, so none was read");
  objects.queueRest();
  await pictures.embedRest(out, context);
  await queue.flush(out);
}
