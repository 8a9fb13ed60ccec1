import { attempt } from "@quern/core";
import { type Block, division, plainParagraph } from "@quern/flow/blocks";
import { noteReference } from "@quern/flow/notes";
import { roleOfOutlineLevel } from "@quern/flow/style-names";
import { Property } from "../office-art/shape-properties.js";
import { NestedTables } from "../word/nested-tables.js";
import { ParagraphBuilder } from "../word/paragraph-builder.js";
import type { CharacterProperties } from "./character-properties.js";
import type { DocDocument, Mark } from "./doc-document.js";
import type { DocStyle } from "./doc-styles.js";
import { readFormValue } from "./form-field.js";

const PARAGRAPH_END = /[\r\x07\x0c]/g;
const FIELD_EDGE = /[\x13\x15]/g;
const CONTROL = /[\0-\x08\x0b-\x1f]/;
const [PICTURE, CELL_END, SHAPE] = ["\x01", "\x07", "\x08"];
const [FIELD_BEGIN, FIELD_SEPARATOR, FIELD_END] = ["\x13", "\x14", "\x15"];
const [PAGE_BREAK, COLUMN_BREAK] = ["\x0c", "\x0e"];
const SYMBOL = "(";
/** The line break, and the hyphen that does not break. */
const CHARACTERS = new Map(Object.entries({ "\x0b": "\n", "\x1e": "\u2011" }));

/** Reads a range of character positions: the body, a note, a header or a text box. */
export class DocStory {
  readonly #document: DocDocument;
  readonly #builder: ParagraphBuilder;
  readonly #tables = new NestedTables();
  readonly #start: number;
  readonly #text: string;
  readonly #inHeader: boolean;
  readonly #marks: Mark[];
  /** A field without an end must not take the rest of the text for its instruction. */
  readonly #unendedFields: ReadonlySet<number>;
  /** In `#text`. */
  #at = 0;
  /** The picture that stands for an equation is not wanted beside it. */
  #skipsPicture = false;

  constructor(document: DocDocument, start: number, end: number, inHeader: boolean, marks: Mark[] = []) {
    this.#document = document;
    this.#builder = new ParagraphBuilder(document);
    this.#start = start;
    this.#text = document.pieces.text.slice(start, end);
    this.#inHeader = inHeader;
    this.#marks = marks;
    this.#unendedFields = unendedFields(this.#text);
  }

  get isDone(): boolean {
    return this.#at >= this.#text.length;
  }

  /** Reads until there are `count` finished blocks, or the story ends. */
  read(count: number): Block[] {
    while (!this.isDone && this.#tables.finishedCount < count) this.#readParagraph();
    if (this.isDone) this.#builder.flush(this.#tables.blocksAt(0));
    return this.#tables.take();
  }

  #readParagraph(): void {
    const document = this.#document;
    const mark = this.#nextMark();
    const position = this.#start + Math.min(mark, this.#text.length - 1);
    const paragraph = document.paragraphAt(position);
    const style = document.styles.get(paragraph.style);
    this.#readRuns(mark, style);
    this.#at = mark + 1;

    const isHidden = document.revisions.hides(document.charactersAt(position, style).properties.format);
    const isCellEnd = this.#text[mark] === CELL_END;
    const depth = paragraph.tableDepth || Number(isCellEnd);
    if (paragraph.endsRow && depth > 0) {
      this.#builder.flush(this.#tables.blocksAt(depth));
      this.#tables.endRow(depth, isHidden ? undefined : paragraph.finishRow());
      return;
    }
    const endsCell = isCellEnd || (paragraph.endsInnerCell && depth > 1);
    if (!endsCell && (isHidden || paragraph.isDropCap || this.#builder.fields.isInInstruction)) return;
    const list = paragraph.list ?? style.list;
    const isBareBreak = this.#text[mark] === PAGE_BREAK && this.#builder.isEmpty;
    const item =
      list && !isBareBreak ? document.list(list)?.next(paragraph.listLevel ?? style.listLevel ?? 0) : undefined;
    this.#builder.endParagraph(
      this.#tables.blocksAt(depth),
      roleOfOutlineLevel(paragraph.outlineLevel, style.role),
      item,
    );
    if (endsCell) this.#tables.endCell(depth);
  }

  /** 2.4.2. A form feed ends a paragraph where it ends a section, and is a page break elsewhere. */
  #nextMark(): number {
    PARAGRAPH_END.lastIndex = this.#at;
    while (PARAGRAPH_END.test(this.#text)) {
      const after = PARAGRAPH_END.lastIndex;
      if (this.#text[after - 1] !== PAGE_BREAK || this.#document.sectionEnds.has(this.#start + after)) return after - 1;
    }
    return this.#text.length;
  }

  #readRuns(end: number, style: DocStyle): void {
    while (this.#at < end) {
      const position = this.#start + this.#at;
      const run = this.#document.charactersAt(position, style);
      const { properties } = run;
      // The look of the paragraph's style is not emphasis.
      properties.format &= ~style.format;
      const mark = this.#marks[this.#marks.length - 1];
      if (mark && mark.position <= position) {
        this.#readMark(this.#marks.pop() as Mark, properties);
        continue;
      }
      const stop = Math.min(end, Math.min(run.end, mark?.position ?? run.end) - this.#start);
      const text = this.#text.slice(this.#at, stop);
      if (properties.isSpecial || CONTROL.test(text)) this.#readControls(text, properties);
      else this.#addText(this.#document.fonts.shown(text, properties.font), properties);
      this.#at = stop;
    }
  }

  #readMark(mark: Mark, { format, font }: CharacterProperties): void {
    const { notes, fonts, revisions } = this.#document;
    if ("bookmark" in mark) this.#builder.addBookmark(mark.bookmark);
    else if (!revisions.hides(format)) {
      const label = mark.isNumbered ? notes.nextLabel(mark.kind) : fonts.shown(this.#text.charAt(this.#at++), font);
      this.#builder.add(noteReference(label));
      notes.add(mark.kind, label, mark.read());
    }
  }

  #readControls(text: string, properties: CharacterProperties): void {
    const { fonts } = this.#document;
    let start = 0;
    for (let index = 0; index <= text.length; index++) {
      const character = text.charAt(index);
      const isSymbol = character === SYMBOL && properties.symbol > 0;
      if (!isSymbol && (character >= " " || character === "\t")) continue;
      if (index > start) this.#addText(fonts.shown(text.slice(start, index), properties.font), properties);
      if (isSymbol) this.#addText(fonts.shown(String.fromCharCode(properties.symbol), properties.font), properties);
      else if (character) this.#readControl(character, this.#at + index, properties);
      start = index + 1;
    }
  }

  #readControl(character: string, at: number, properties: CharacterProperties): void {
    const { fields } = this.#builder;
    if (character === FIELD_BEGIN) {
      if (!this.#unendedFields.has(at)) fields.begin();
    } else if (character === FIELD_END) {
      this.#skipsPicture = false;
      this.#addText(this.#builder.endField(properties.format), properties);
    } else if (character === FIELD_SEPARATOR) fields.separate();
    else if (character === PAGE_BREAK || character === COLUMN_BREAK) this.#builder.addPageBreak(properties.format);
    else this.#addText(CHARACTERS.get(character) ?? "", properties);
    if (!properties.isSpecial || this.#document.revisions.hides(properties.format)) return;
    attempt(this.#document.context, "a picture or an object", () => this.#readSpecial(character, at, properties));
  }

  #readSpecial(character: string, at: number, { isObject, hasData, location }: CharacterProperties): void {
    const { pictures, streams } = this.#document;
    const builder = this.#builder;
    if (character === SHAPE) this.#readShapes(this.#start + at);
    else if (location < 0 || this.#skipsPicture) return;
    else if (isObject && (character === FIELD_SEPARATOR || character === PICTURE)) {
      const equation = pictures.object(location);
      if (equation) builder.add(equation);
      this.#skipsPicture = equation !== undefined;
    } else if (character === PICTURE && hasData) builder.fields.setValue(readFormValue(streams, location));
    else if (character === PICTURE) {
      const image = pictures.inline(location, builder.fields.link);
      if (image) builder.add(image);
    }
  }

  #readShapes(position: number): void {
    const document = this.#document;
    const builder = this.#builder;
    for (const shape of document.pictures.shapesAt(position)) {
      const image = document.pictures.floating(shape, builder.fields.link);
      if (image) builder.add(image);
      const [box, wordArt] = [shape.properties.number(Property.textId), shape.properties.text(Property.wordArt)];
      if (box && box >>> 16) builder.anchor(document.readTextBox(this.#inHeader, (box >>> 16) - 1));
      if (wordArt) builder.anchor([division("text-box", [plainParagraph(wordArt)])]);
    }
  }

  #addText(text: string, { format }: CharacterProperties): void {
    const builder = this.#builder;
    if (builder.fields.isInInstruction) builder.fields.addInstruction(text);
    else builder.addText(text, format);
  }
}

function unendedFields(text: string): Set<number> {
  const open: number[] = [];
  for (const { 0: mark, index } of text.matchAll(FIELD_EDGE)) {
    if (mark === FIELD_BEGIN) open.push(index);
    else open.pop();
  }
  return new Set(open);
}
