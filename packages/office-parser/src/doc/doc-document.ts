import { attempt, limitError, type ParseContext } from "@quern/core";
import { type Block, division } from "@quern/flow/blocks";
import { type NoteKind, Notes } from "@quern/flow/notes";
import { PageMargins } from "@quern/flow/page-margins";
import { ByteReader, u16At } from "@quern/toolkit/bytes";
import { Revisions } from "../flow/revisions.js";
import type { NumberedList } from "../word/list-numbering.js";
import { NumberFields } from "../word/number-fields.js";
import { CharacterProperties, type CharacterStyle } from "./character-properties.js";
import { DocFonts } from "./doc-fonts.js";
import { readLists } from "./doc-lists.js";
import { DocPictures } from "./doc-pictures.js";
import { DocStory } from "./doc-story.js";
import type { DocStreams } from "./doc-streams.js";
import { DocStyles } from "./doc-styles.js";
import { type StoryName, Table } from "./fib.js";
import { FormatPages } from "./format-pages.js";
import { ParagraphProperties } from "./paragraph-properties.js";
import { PieceTable } from "./piece-table.js";
import { readStrings, readXst } from "./plc.js";
import { applySprms } from "./sprms.js";

/** Something that belongs at a character position of the body. */
export type Mark =
  | { readonly position: number; readonly bookmark: string }
  | { readonly position: number; readonly kind: NoteKind; readonly isNumbered: boolean; read(): Block[] };

const [COMMENT_BYTES, AUTHOR_AT] = [30, 20];
const [TEXT_BOX_BYTES, IS_UNUSED_AT] = [22, 8];
const SECTION_BYTES = 12;
/** Six stories for the separators of notes come first, then these six for each section ([MS-DOC] 2.3.3). */
const MARGINS = ["header", "header", "footer", "footer", "header", "footer"] as const;
const DOP_97_BYTES = 500;
/** What a story inside another counts for against `limits.elementDepth`. */
const ELEMENTS_PER_STORY = 8;

/** The text and the tables of a Word binary file, which its stories share. */
export class DocDocument {
  readonly notes = new Notes();
  readonly numberFields = new NumberFields();
  readonly pieces: PieceTable;
  readonly styles: DocStyles;
  readonly fonts: DocFonts;
  readonly pictures: DocPictures;
  readonly revisions: Revisions;
  /** The positions after the marks that end sections. */
  readonly sectionEnds: ReadonlySet<number>;
  readonly #characterPages: FormatPages;
  readonly #paragraphPages: FormatPages;
  readonly #readBoxes = new Set<string>();
  #lists: (NumberedList | undefined)[] | undefined;
  #nesting = 0;
  /** No text belongs to two stories, so all of them together are no longer than the text. */
  #unread: number;

  constructor(
    readonly streams: DocStreams,
    readonly context: ParseContext,
  ) {
    this.pieces = new PieceTable(streams, context);
    this.styles = new DocStyles(streams);
    this.fonts = new DocFonts(streams);
    this.pictures = new DocPictures(streams, context);
    this.revisions = new Revisions(context);
    this.sectionEnds = new Set(streams.plc(Table.sections, SECTION_BYTES).map((position) => position));
    this.#characterPages = new FormatPages(streams, Table.characterPages);
    this.#paragraphPages = new FormatPages(streams, Table.paragraphPages);
    this.#unread = this.pieces.text.length;
  }

  /** 2.4.6.1: the properties of the paragraph whose mark is at `position`. */
  paragraphAt(position: number): ParagraphProperties {
    const { main, fib } = this.streams;
    const piece = this.pieces.pieceAt(position);
    const pages = this.#paragraphPages;
    const index = pages.indexAt(piece.offset + (position - piece.start) * piece.characterBytes);
    const properties = new ParagraphProperties(this.streams);
    const start = pages.starts[index];
    if (start) {
      properties.style = u16At(main, start);
      applySprms(properties, main, start + 2, pages.ends[index] as number, fib.isOld);
    }
    this.pieces.applyModifier(properties, piece);
    return properties;
  }

  /** 2.4.6.2: the properties of the character at `position`, and the position up to which they hold. */
  charactersAt(position: number, style: CharacterStyle): { properties: CharacterProperties; end: number } {
    const { main, fib } = this.streams;
    const piece = this.pieces.pieceAt(position);
    const pages = this.#characterPages;
    const index = pages.indexAt(piece.offset + (position - piece.start) * piece.characterBytes);
    const properties = new CharacterProperties(style, this.styles.get);
    applySprms(properties, main, pages.starts[index] ?? 0, pages.ends[index] ?? 0, fib.isOld);
    this.pieces.applyModifier(properties, piece);
    const limit = pages.limits[index] ?? Number.POSITIVE_INFINITY;
    return {
      properties,
      end: Math.min(piece.end, piece.start + Math.ceil((limit - piece.offset) / piece.characterBytes)),
    };
  }

  list(number: number): NumberedList | undefined {
    this.#lists ??= attempt(this.context, "lists", () => readLists(this.streams)) ?? [];
    return this.#lists[number];
  }

  /** The body's notes and bookmarks, last first. */
  readMarks(): Mark[] {
    const { streams } = this;
    const notes = (kind: NoteKind, references: number, texts: number): Mark[] =>
      streams.plc(references, 2).map((position, item, index) => {
        const read = (): Block[] => this.#readStory(`${kind}s`, texts, index);
        return { position, kind, isNumbered: u16At(item, 0) !== 0, read };
      });
    readNoteNumbering(streams.table(Table.settings), this.notes);
    const names = attempt(this.context, "bookmarks", () => readStrings(streams.table(Table.bookmarkNames))) ?? [];
    return [
      ...notes("footnote", Table.footnoteReferences, Table.footnoteTexts),
      ...notes("endnote", Table.endnoteReferences, Table.endnoteTexts),
      ...streams
        .plc(Table.bookmarkStarts, 4)
        .map((position, _item, index) => ({ position, bookmark: names[index] ?? "" })),
    ].sort((a, b) => b.position - a.position);
  }

  readMargins(): PageMargins {
    const margins = new PageMargins();
    const { isOld } = this.streams.fib;
    const count = this.streams.plc(Table.headers, 0).count - 1;
    // An old file lists only the stories that it has.
    for (let index = isOld ? 0 : MARGINS.length; index < count; index++) {
      margins.add(
        (!isOld && MARGINS[index % MARGINS.length]) || "header",
        this.#readStory("headers", Table.headers, index),
      );
    }
    return margins;
  }

  readComments(): void {
    const { streams } = this;
    const authors: string[] = [];
    const names = new ByteReader(streams.table(Table.commentAuthors), "the list of authors");
    attempt(this.context, "comments", () => {
      while (names.remaining > 0 && !streams.fib.isOld) authors.push(readXst(names));
    });
    const references = streams.plc(Table.commentReferences, COMMENT_BYTES);
    for (let index = 0; index < streams.plc(Table.commentTexts, 0).count - 1; index++) {
      const author = authors[u16At(references.item(index), AUTHOR_AT)];
      this.notes.addComment(author, this.#readStory("comments", Table.commentTexts, index));
    }
  }

  /** A text box, once. Boxes that are linked share one story. */
  readTextBox(inHeader: boolean, index: number): Block[] {
    const [story, table] = inHeader
      ? (["headerTextBoxes", Table.headerTextBoxes] as const)
      : (["textBoxes", Table.textBoxes] as const);
    const boxes = this.streams.plc(table, this.streams.fib.isOld ? 0 : TEXT_BOX_BYTES);
    if (index >= boxes.count - 1 || u16At(boxes.item(index), IS_UNUSED_AT) !== 0 || this.#readBoxes.has(story + index))
      return [];
    this.#readBoxes.add(story + index);
    return [division("text-box", this.#readStory(story, table, index))];
  }

  /** Those whose anchor was not met. */
  readOtherTextBoxes(): Block[] {
    const blocks: Block[] = [];
    for (const table of [Table.textBoxes, Table.headerTextBoxes]) {
      const { count } = this.streams.plc(table, 0);
      for (let index = 0; index < count; index++)
        blocks.push(...this.readTextBox(table === Table.headerTextBoxes, index));
    }
    return blocks;
  }

  #readStory(name: StoryName, table: number, index: number): Block[] {
    const [first, last] = this.streams.fib.story(name);
    const starts = this.streams.plc(table, 0);
    const start = first + starts.position(index);
    const end = Math.min(first + starts.position(index + 1), last, start + this.#unread);
    if (start >= end) return [];
    const { limits } = this.context;
    if (this.#nesting * ELEMENTS_PER_STORY > limits.elementDepth) {
      this.context.recover(limitError("elementDepth", limits));
      return [];
    }
    this.#unread -= end - start;
    this.#nesting++;
    const blocks = new DocStory(this, start, end, name.startsWith("header")).read(Number.POSITIVE_INFINITY);
    this.#nesting--;
    return blocks;
  }
}

/** The first numbers are in DopBase (2.7.2), and the formats in Dop97 (2.7.4). */
function readNoteNumbering(dop: Uint8Array, { numbering }: Notes): void {
  if (dop.length < DOP_97_BYTES) return;
  const latest = (at: number): number => Math.max((u16At(dop, at) >> 2) - 1, 0);
  numbering.footnote = { format: u16At(dop, 492), latest: latest(2) };
  numbering.endnote = { format: u16At(dop, 494), latest: latest(52) };
}
