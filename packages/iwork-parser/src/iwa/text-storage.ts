import { WorkCost } from "@quern/core";
import type { Block, ListItem } from "@quern/flow/blocks";
import { ListCounter, listLevel } from "@quern/flow/list-counter";
import { noteReference } from "@quern/flow/notes";
import { Story } from "@quern/flow/story";
import type { IwaDocument } from "./iwa-document.js";
import type { Message } from "./message.js";
import { listMarker } from "./styles.js";

/** TSWP.StorageArchive: a text, and tables that say what holds from each of its places on. */
export const STORAGE = {
  text: 3,
  paragraphStyles: 5,
  listLevels: 6,
  listStyles: 7,
  characterStyles: 8,
  attachments: 9,
  fields: 11,
  listStarts: 14,
  footnotes: 16,
  sections: 17,
  deletions: 22,
  highlights: 23,
  overlappingHighlights: 25,
};
const ENTRY = { index: 1, value: 2 };
const TYPE = { drawable: 2003, footnote: 2008, contentsPageNumber: 2010, link: 2032, contents: 2241 };
const FOOTNOTE = { storage: 2, mark: 3 };
const LINK_ADDRESS = 2;
const CONTENTS_PAGE_NUMBER = 2;
/** Ends of paragraphs, sections, columns and pages; then the places of footnotes and of other attachments. */
const PARAGRAPH_END = /[\n\r\x04\x05\v\f\u2029]/g;
const PLACEHOLDERS = /[\x0e\ufffc]/g;

/** One attribute table, read from the start of the text to its end. */
class Attribute {
  /** What holds at the place last given to `advance`. */
  value: number | undefined;
  start = -1;
  readonly #entries: { readonly start: number; readonly value: number | undefined }[];
  readonly #isSticky: boolean;
  #next = 0;

  /** In the `isSticky` tables of paragraphs, an entry without a value changes nothing. */
  constructor(storage: Message, field: number, isSticky = false) {
    this.#isSticky = isSticky;
    this.#entries = storage
      .message(field)
      .messages(1)
      .map((entry) => ({
        start: entry.integer(ENTRY.index) ?? 0,
        value: entry.integer(ENTRY.value) ?? entry.reference(ENTRY.value),
      }));
  }

  get nextChange(): number {
    return this.#entries[this.#next]?.start ?? Number.POSITIVE_INFINITY;
  }

  advance(to: number): number | undefined {
    for (let entry = this.#entries[this.#next]; entry && entry.start <= to; entry = this.#entries[++this.#next]) {
      this.start = entry.start;
      if (entry.value !== undefined || !this.#isSticky) this.value = entry.value;
    }
    return this.value;
  }
}

/** The ids that a table of a storage refers to. */
export function objectsIn(storage: Message, field: number): number[] {
  return storage
    .message(field)
    .messages(1)
    .flatMap((entry) => entry.reference(ENTRY.value) ?? []);
}

/** Reads one text: a document's body, or that of a shape, a cell or a note. */
export class TextReader {
  readonly #document: IwaDocument;
  readonly #storage: Message;
  readonly #text: string;
  readonly #story = new Story();
  readonly #counter = new ListCounter();
  readonly #paragraph: Record<"style" | "level" | "list" | "start", Attribute>;
  readonly #run: Record<"style" | "field" | "deletion" | "attachment" | "footnote", Attribute>;

  constructor(storage: Message, document: IwaDocument) {
    this.#document = document;
    this.#storage = storage;
    this.#text = storage.strings(STORAGE.text).join("");
    this.#paragraph = {
      style: new Attribute(storage, STORAGE.paragraphStyles, true),
      level: new Attribute(storage, STORAGE.listLevels),
      list: new Attribute(storage, STORAGE.listStyles, true),
      start: new Attribute(storage, STORAGE.listStarts),
    };
    this.#run = {
      style: new Attribute(storage, STORAGE.characterStyles),
      field: new Attribute(storage, STORAGE.fields),
      deletion: new Attribute(storage, STORAGE.deletions),
      attachment: new Attribute(storage, STORAGE.attachments),
      footnote: new Attribute(storage, STORAGE.footnotes),
    };
  }

  read(): Block[] {
    const { store, styles, context, hasHeadings } = this.#document;
    let start = 0;
    for (const { index: end } of `${this.#text}\n`.matchAll(PARAGRAPH_END)) {
      context.countWork(WorkCost.object);
      const style = styles.text(this.#paragraph.style.advance(start));
      for (let at = start; at < end; ) at = this.#readRun(at, end, style.format);
      const item = this.#story.hasText ? this.#listItem(start) : undefined;
      this.#story.endParagraph(hasHeadings ? style.role : "p", item);
      start = end + 1;
    }
    for (const field of [STORAGE.highlights, STORAGE.overlappingHighlights]) {
      for (const id of objectsIn(this.#storage, field)) this.#document.addComment(store.get(id).reference(1));
    }
    return this.#story.blocks;
  }

  /** Reads as far as nothing changes, and says how far that is. */
  #readRun(start: number, paragraphEnd: number, paragraphFormat: number): number {
    const { store, styles } = this.#document;
    const { style, field, deletion, attachment, footnote } = this.#run;
    let end = paragraphEnd;
    for (const attribute of [style, field, deletion, attachment, footnote]) {
      attribute.advance(start);
      end = Math.min(end, attribute.nextChange);
    }
    if (deletion.value !== undefined) return end;
    if (attachment.start === start) this.#attach(attachment.value);
    if (footnote.start === start) this.#attach(footnote.value);
    const { mask, format } = styles.text(style.value);
    const link = store.typeOf(field.value) === TYPE.link ? store.get(field.value).string(LINK_ADDRESS) : "";
    const text = this.#text.slice(start, end).replace(PLACEHOLDERS, "").replaceAll("\u2028", "\n");
    this.#story.addText(text, (paragraphFormat & ~mask) | format, link || undefined);
    return end;
  }

  #attach(id: number | undefined): void {
    const document = this.#document;
    const type = document.store.typeOf(id);
    const attachment = document.store.get(id);
    if (type === TYPE.drawable) this.#story.anchor(document.drawable(attachment.reference(1)).blocks);
    else if (type === TYPE.contents) this.#story.anchor(document.drawable(attachment.message(1).reference(1)).blocks);
    else if (type === TYPE.contentsPageNumber) this.#story.addText(attachment.string(CONTENTS_PAGE_NUMBER));
    else if (type === TYPE.footnote) {
      const label = attachment.string(FOOTNOTE.mark) || document.notes.nextLabel("footnote");
      this.#story.addInline(noteReference(label));
      document.notes.add("footnote", label, document.textOnce(attachment.reference(FOOTNOTE.storage)));
    }
  }

  #listItem(at: number): ListItem | undefined {
    const { level: levels, list, start } = this.#paragraph;
    const level = listLevel(levels.advance(at) ?? 0);
    const label = this.#document.styles.label(list.advance(at), level);
    if (label?.numberType === undefined) {
      // A number goes on after plain paragraphs, unless the storage says where it starts again.
      if (label) this.#counter.reset(level);
      return label && { level };
    }
    const restart = start.advance(at) && start.start === at ? start.value : undefined;
    const value = this.#counter.next(level, 1, restart);
    return { level, value, marker: listMarker(label.numberType, label.isTiered ? this.#counter.values : [value]) };
  }
}
