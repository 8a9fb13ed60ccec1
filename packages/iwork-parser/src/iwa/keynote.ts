import { attempt, Keys, XhtmlWriter } from "@quern/core";
import { titleBlock } from "@quern/flow/blocks";
import { append, DeckWriter, Slide } from "@quern/flow/deck-writer";
import type { Reading } from "../reading.js";
import { SHAPE_TYPE, TABLE_TYPE } from "./drawables.js";
import type { IwaDocument } from "./iwa-document.js";
import type { Message } from "./message.js";

/** KN.DocumentArchive, ShowArchive, SlideTreeArchive, SlideNodeArchive and SlideArchive. */
const SHOW = 2;
const SLIDE_TREE = 3;
const TREE = { olderRoot: 1, nodes: 2 };
const NODE = { children: 1, slide: 2 };
const SLIDE = { title: 5, body: 6, drawables: 7, master: 17, note: 27, tags: 28 };
const TAGGED_SHAPE = 2;
/** A master's pictures belong to the theme, and its placeholders to the slides. */
const MASTER_TYPES: ReadonlySet<number | undefined> = new Set([SHAPE_TYPE, TABLE_TYPE]);

export async function writeKeynote(
  root: Message,
  document: IwaDocument,
  { handler, metadata, files, context }: Reading,
): Promise<void> {
  const ids = slideIds(document.store.follow(root, SHOW).message(SLIDE_TREE), document);
  metadata.set("meta:slide-count", ids.length).set(Keys.pageCount, ids.length);
  if (context.metadataOnly) return;
  const deck = new DeckWriter(XhtmlWriter.on(handler), context);
  for (const id of ids) {
    const slide = new Slide();
    attempt(deck, undefined, () => readSlide(document.store.get(id), slide, document));
    await deck.write(slide, ids.length, () => files.embeds.flush(handler));
  }
}

/** Later versions list the slides. Earlier ones have a tree, in which an indented slide is a child. */
function slideIds(tree: Message, document: IwaDocument): number[] {
  const slides: number[] = [];
  const waiting = (tree.has(TREE.nodes) ? tree.references(TREE.nodes) : tree.references(TREE.olderRoot)).reverse();
  while (waiting.length > 0) {
    const id = waiting.pop();
    if (!document.isNew(id)) continue;
    const node = document.store.get(id);
    append(slides, node.references(NODE.slide));
    append(waiting, node.references(NODE.children).reverse());
  }
  return slides;
}

function readSlide(stored: Message, slide: Slide, document: IwaDocument): void {
  const { store } = document;
  const title = document.drawable(stored.reference(SLIDE.title)).blocks;
  slide.titles.push(titleBlock(title.filter((block) => block.kind === "paragraph")));
  append(
    slide.content,
    title.filter((block) => block.kind !== "paragraph"),
  );
  append(slide.content, document.canvas([...stored.references(SLIDE.body), ...stored.references(SLIDE.drawables)]));
  append(slide.notes, document.textOnce(store.follow(stored, SLIDE.note).reference(1)));
  append(slide.content, document.notes.take());

  if (!document.isNew(stored.reference(SLIDE.master))) return;
  // A tagged shape of a master is a placeholder, whose text only asks for the user's own.
  const master = store.follow(stored, SLIDE.master);
  const tagged = new Set(master.messages(SLIDE.tags).map((entry) => entry.reference(TAGGED_SHAPE)));
  append(
    slide.master,
    document.canvas(
      master.references(SLIDE.drawables).filter((id) => MASTER_TYPES.has(store.typeOf(id)) && !tagged.has(id)),
    ),
  );
}
