import { limitError, type Metadata, type ParseContext } from "@quern/core";
import { type Block, CODE } from "@quern/flow/blocks";
import { Notes } from "@quern/flow/notes";
import { PageMargins } from "@quern/flow/page-margins";
import { roleOfOutlineLevel } from "@quern/flow/style-names";
import { mapSymbolFont } from "@quern/toolkit/symbol-fonts";
import { Revisions } from "../flow/revisions.js";
import { NumberFields } from "../word/number-fields.js";
import type { ParagraphMark } from "../word/paragraph-builder.js";
import { RtfFonts } from "./rtf-fonts.js";
import { RtfGroup } from "./rtf-group.js";
import { itemOfMarker, RtfLists } from "./rtf-lists.js";
import { type RtfObject, RtfObjects, type RtfShape } from "./rtf-objects.js";
import { CLOSE, END, OPEN, RtfScanner, TEXT, WORD } from "./rtf-scanner.js";
import { GroupState } from "./rtf-state.js";
import { RtfStory } from "./rtf-story.js";
import { RtfStyles } from "./rtf-styles.js";
import { decodeText, SYMBOL_CODE_PAGE } from "./rtf-text.js";
import { RTF_WORDS } from "./rtf-words.js";

/** Some writers never close their groups, so these nest far deeper than elements do. */
const GROUPS_PER_ELEMENT = 200;
const MAX_STORY_DEPTH = 16;

/** Follows groups and text. What each control word does is in `RTF_WORDS`. */
export class RtfReader {
  readonly scanner: RtfScanner;
  readonly fonts = new RtfFonts();
  readonly styles = new RtfStyles();
  readonly lists = new RtfLists();
  readonly notes = new Notes();
  readonly numberFields = new NumberFields();
  readonly margins = new PageMargins();
  readonly objects: RtfObjects;
  readonly revisions: Revisions;
  readonly body: RtfStory;
  story: RtfStory;
  state = new GroupState();
  /** What is known of the shape, the object and the comment that are being read. */
  shape: RtfShape | undefined;
  object: RtfObject = { className: "" };
  commentAuthor = "";
  /** The bytes still to pass over after a `\u`. */
  skipped = 0;
  isDone = false;
  #lastParagraph: number | undefined;
  readonly #outer: GroupState[] = [];

  constructor(
    bytes: Buffer,
    readonly metadata: Metadata,
    readonly context: ParseContext,
  ) {
    this.scanner = new RtfScanner(bytes, Math.max(bytes.indexOf("{\\rtf"), 0));
    this.objects = new RtfObjects(context);
    this.revisions = new Revisions(context);
    this.body = new RtfStory(this);
    this.story = this.body;
  }

  /** Reads until the body has a finished block, and gives those that it has. */
  read(): Block[] {
    const { scanner } = this;
    let isOptional = false;
    while (!this.isDone && this.body.tables.finishedCount === 0) {
      const token = scanner.next();
      if (token === WORD) {
        const action = RTF_WORDS.get(scanner.word);
        if (action) action(this, scanner.hasParameter ? scanner.parameter : 1);
        else if (isOptional) this.skipGroup();
        if (scanner.word !== "u") this.skipped = 0;
      } else if (token === TEXT) this.#readText();
      else if (token === OPEN) this.#openGroup();
      else if (token === CLOSE) this.endGroup();
      else if (token === END) this.#endFile();
      isOptional = token === WORD && scanner.word === "*";
    }
    return this.isDone ? this.body.end() : this.body.tables.take();
  }

  addText(text: string): void {
    const { state } = this;
    const { builder } = this.story;
    if (state.collect) state.collect(text);
    else if (builder.fields.isInInstruction) builder.fields.addInstruction(text);
    else {
      // The look of the paragraph's style is not emphasis.
      const emphasis = state.format & ~this.styles.get(state.style).format;
      builder.addText(text, emphasis | (this.styles.get(state.characterStyle).format & CODE));
    }
  }

  /** Text in the current font, which may be one of symbols. */
  addGlyphs(text: string): void {
    const { font } = this.state;
    this.addText(
      this.fonts.codePageOf(font) === SYMBOL_CODE_PAGE ? mapSymbolFont(text, this.fonts.nameOf(font)) : text,
    );
  }

  endParagraph(tableDepth: number): void {
    const { story } = this;
    const { role, item } = story.partedMark ?? this.#readMark();
    story.partedMark = undefined;
    story.builder.endParagraph(story.tables.blocksAt(tableDepth), role, item);
  }

  /** Makes the rest of the current group a story of its own, and gives its blocks to `done`. */
  startStory(done: (blocks: Block[]) => void): void {
    const outer = this.story;
    if (outer.depth >= MAX_STORY_DEPTH) return;
    const story = new RtfStory(this, outer);
    this.story = story;
    this.state.resetParagraph();
    this.state.collect = undefined;
    this.atGroupEnd(() => {
      if (!story.builder.isEmpty) this.endParagraph(0);
      this.story = outer;
      done(story.end());
    });
  }

  /** A group has one destination: a second ends the first. */
  atGroupEnd(action: () => void): void {
    this.state.onEnd?.();
    this.state.onEnd = action;
  }

  skipGroup(): void {
    this.scanner.skipGroup();
    this.endGroup();
  }

  /** Passes over the rest of the current group. The result reads it as a tree. */
  deferGroup(): () => RtfGroup {
    const { bytes, position, word } = this.scanner;
    this.skipGroup();
    const end = this.scanner.position;
    return () => new RtfGroup(new RtfScanner(bytes.subarray(position, end)), this.context.limits, word);
  }

  /** Gives the rest of the current group to `read` as a tree. Damage costs only that group. */
  readGroup(read: (group: RtfGroup) => void): void {
    const { word } = this.scanner;
    const { format } = this.state;
    const load = this.deferGroup();
    try {
      if (!this.revisions.hides(format)) read(load());
    } catch (error) {
      this.context.recover(error, `\\${word}`);
    }
  }

  endGroup(): void {
    const outer = this.#outer.pop();
    this.skipped = 0;
    if (!outer) return;
    this.state.onEnd?.();
    if (this.#outer.length === 0) {
      // One brace too many ends the document early, and what follows it is then still RTF.
      this.#lastParagraph ??= this.scanner.bytes.lastIndexOf("\\par");
      if (this.scanner.position <= this.#lastParagraph) this.#outer.push(outer);
      else this.#finish();
      this.state.onEnd = undefined;
    } else this.state = outer;
  }

  #openGroup(): void {
    const { limits } = this.context;
    if (this.#outer.push(this.state) > limits.elementDepth * GROUPS_PER_ELEMENT)
      throw limitError("elementDepth", limits);
    this.state = this.state.inner();
    this.skipped = 0;
  }

  #readText(): void {
    const { scanner, state } = this;
    const codePage = this.fonts.codePageOf((state.isWide ? state.wideFont : undefined) ?? state.font);
    const text = decodeText(scanner.bytes, scanner.start, scanner.position, codePage, this.skipped);
    this.skipped = 0;
    if (codePage === SYMBOL_CODE_PAGE) this.addGlyphs(text);
    else this.addText(text);
    if (this.body.builder.isLong) this.#partParagraph();
  }

  /** Gives out the start of a long paragraph of the body, unless a table must hold it. */
  #partParagraph(): void {
    const { body, state } = this;
    if (this.story !== body || state.collect || state.tableDepth > 0 || body.tables.isInRow) return;
    body.partedMark ??= this.#readMark();
    body.builder.partParagraph(body.tables.blocksAt(0), body.partedMark);
  }

  /** Takes the next number of the paragraph's list. */
  #readMark(): ParagraphMark {
    const { state, story } = this;
    const item =
      this.lists.next(state.list, state.listLevel, this.fonts.codePage) ?? itemOfMarker(story.marker, state.listLevel);
    story.marker = "";
    return { role: roleOfOutlineLevel(state.outlineLevel, this.styles.get(state.style).role) ?? "p", item };
  }

  #endFile(): void {
    if (this.#outer.length > 0 && !/\}[\s\0]*$/.test(this.scanner.bytes.subarray(-16).toString("latin1"))) {
      this.context.warn("CORRUPT", "the file is cut short");
    }
    while (this.#outer.length > 0 && !this.isDone) this.endGroup();
    this.#finish();
  }

  #finish(): void {
    if (!this.body.builder.isEmpty) this.endParagraph(0);
    this.isDone = true;
  }
}
