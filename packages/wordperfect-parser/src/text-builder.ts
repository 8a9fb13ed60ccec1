import { type ParseContext, WorkCost } from "@quern/core";
import {
  type Block,
  BOLD,
  ITALIC,
  type ListItem,
  type ParagraphRole,
  STRIKE,
  SUBSCRIPT,
  SUPERSCRIPT,
  UNDERLINE,
} from "@quern/flow/blocks";
import { type GridCell, gridTable } from "@quern/flow/grid";
import { Nesting } from "@quern/flow/nesting";
import { type NoteKind, Notes, noteReference } from "@quern/flow/notes";
import { PageMargins } from "@quern/flow/page-margins";
import { Story } from "@quern/flow/story";

/** By the number of an attribute, which is the same in all versions. */
const FORMATS: Readonly<Record<number, number>> = {
  5: SUPERSCRIPT,
  6: SUBSCRIPT,
  8: ITALIC,
  11: UNDERLINE,
  12: BOLD,
  13: STRIKE,
  14: UNDERLINE,
};

/** What the body, and the notes, headers and boxes in it, share. */
export class WordPerfectDocument {
  readonly notes = new Notes();
  readonly margins = new PageMargins();
  readonly nesting = new Nesting();

  constructor(readonly context: ParseContext) {}
}

/** Turns a row of characters and codes into blocks. A table is marked only by where its cells start and where it ends. */
export class TextBuilder {
  /** Of the open paragraph. */
  role: ParagraphRole = "p";
  item: ListItem | undefined;
  readonly #document: WordPerfectDocument;
  readonly #body = new Story();
  #story = this.#body;
  #format = 0;
  #hasText = false;
  #cells: GridCell[] = [];
  #row = -1;
  #column = 0;

  constructor(document: WordPerfectDocument) {
    this.#document = document;
  }

  text(text: string): void {
    this.#story.addText(text, this.#format);
    this.#hasText = true;
  }

  /** Tabs also centre and indent a paragraph, and those are its look. */
  tab(): void {
    if (this.#hasText) this.text("\t");
  }

  attribute(number: number, isOn: boolean): void {
    const bit = FORMATS[number] ?? 0;
    this.#format = isOn ? this.#format | bit : this.#format & ~bit;
  }

  note(kind: NoteKind, shown: string, blocks: readonly Block[]): void {
    const label = shown || this.#document.notes.nextLabel(kind);
    this.#story.addInline(noteReference(label));
    this.#document.notes.add(kind, label, blocks);
  }

  anchor(blocks: readonly Block[]): void {
    this.#story.anchor(blocks);
  }

  endParagraph(): void {
    this.#story.endParagraph(this.role, this.item);
    [this.role, this.item, this.#hasText] = ["p", undefined, false];
  }

  startRow(): void {
    this.#row++;
    this.#column = 0;
  }

  startCell(columns: number, rows: number, column = this.#column): void {
    this.#document.context.countWork(WorkCost.heldObject);
    this.endParagraph();
    this.#story = new Story();
    this.#cells.push({ row: Math.max(this.#row, 0), column, rows, columns, blocks: this.#story.blocks });
    this.#column = column + columns;
  }

  endTable(): void {
    this.endParagraph();
    if (this.#cells.length > 0) this.#body.blocks.push(gridTable(this.#cells, 0, this.#document.context));
    [this.#story, this.#cells, this.#row] = [this.#body, [], -1];
  }

  /** The blocks that have been finished since the last call. */
  take(): Block[] {
    return this.#body.blocks.splice(0);
  }

  end(): Block[] {
    this.endTable();
    return this.take();
  }
}

/** Reads one version's codes. */
export interface CodeReader {
  readonly builder: TextBuilder;
  readonly isDone: boolean;
  /** Reads a character or a code. */
  next(): void;
}

/** All of a note, a header or a box. */
export function readWhole(reader: CodeReader, document: WordPerfectDocument): Block[] {
  return document.nesting.within(() => {
    while (!reader.isDone) reader.next();
    return reader.builder.end();
  });
}
