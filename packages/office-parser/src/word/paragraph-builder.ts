import { type ParseContext, WorkCost } from "@quern/core";
import {
  addText,
  type Block,
  type Inline,
  type ListItem,
  PAGE_NUMBER,
  type Paragraph,
  type ParagraphRole,
  type Run,
} from "@quern/flow/blocks";
import type { Revisions } from "../flow/revisions.js";
import { readEqField } from "./eq-field.js";
import { Fields, formatOf, textOf } from "./fields.js";
import { NUMBER_FIELD, type NumberFields } from "./number-fields.js";

const RUNS_PER_PART = 1000;
/** A paragraph may be held whole, so one with more runs than this counts as work. */
const UNCOUNTED_RUNS = 250_000;
const RUNS_PER_COUNT = 1024;
const STEPS_PER_RUN = 4 * WorkCost.part;

/** What the end of a paragraph says of it. */
export type ParagraphMark = Pick<Paragraph, "role" | "item">;

/** The document that a story is a part of. */
export interface StoryOwner {
  readonly revisions: Revisions;
  readonly context: ParseContext;
  readonly numberFields: NumberFields;
}

/**
 * Gathers the paragraphs of one story: the body, a note, a header or a text box. What has gathered waits for a
 * paragraph mark, so a mark that is deleted joins two paragraphs just by being passed over.
 */
export class ParagraphBuilder {
  readonly fields = new Fields();
  readonly #revisions: Revisions;
  readonly #context: ParseContext;
  readonly #numberFields: NumberFields;
  /** Each run starts with a field whose number depends on the paragraph's mark. */
  #unnumbered: { readonly instruction: string; readonly run: Run }[] = [];
  #inlines: Inline[] = [];
  #runs = 0;
  #bookmarks = 0;
  #isParted = false;
  #anchored: Block[] = [];

  constructor({ revisions, context, numberFields }: StoryOwner) {
    this.#numberFields = numberFields;
    this.#context = context;
    this.#revisions = revisions;
  }

  get isEmpty(): boolean {
    return this.#inlines.length === 0 && !this.#isParted && this.#anchored.length === 0;
  }

  get isLong(): boolean {
    return this.#inlines.length >= RUNS_PER_PART;
  }

  addText(text: string, format: number, link = this.fields.link): void {
    this.#countRun();
    this.fields.shown += text.length;
    if (this.#revisions.hides(format)) return;
    addText(this.#inlines, text, this.#revisions.shown(format) | this.fields.format, link);
  }

  /** Ends the innermost field. Gives its text if it has any besides its result. */
  endField(format: number): string {
    const { value = "", instruction } = this.fields.end();
    return instruction === undefined ? value : this.drawField(instruction, format);
  }

  /** For a field without a result: adds its number or its equation, or else gives its text. */
  drawField(instruction: string, format: number): string {
    const equation = /^\s*EQ\b/i.test(instruction) ? readEqField(instruction.trim().slice("EQ".length)) : undefined;
    if (typeof equation === "string") return equation;
    if (this.fields.isInInstruction || this.#revisions.hides(format)) return textOf(instruction);
    if (equation) this.add({ kind: "math", equation, isDisplayed: false });
    else if (formatOf(instruction) === PAGE_NUMBER) this.addPageNumber();
    else if (NUMBER_FIELD.test(instruction)) {
      const run: Run = { kind: "run", text: "", format: this.#revisions.shown(format), link: this.fields.link };
      this.#unnumbered.push({ instruction, run });
      this.add(run);
    }
    return textOf(instruction);
  }

  /** The place of a page number that was not saved, so that a header can leave out its label. */
  addPageNumber(): void {
    this.add({ kind: "run", text: "", format: PAGE_NUMBER, link: undefined });
  }

  /** A page or column break parts words, and at the start of a paragraph shows nothing. */
  addPageBreak(format: number): void {
    if (this.#isParted || this.#inlines.length > this.#bookmarks) this.addText("\n", format);
  }

  add(inline: Inline): void {
    this.#countRun();
    if (inline.kind !== "bookmark") this.fields.shown++;
    this.#inlines.push(inline);
  }

  /** A bookmark that a link may lead to. Word's own note of the cursor is none. */
  addBookmark(name: string | undefined): void {
    if (!name || name === "_GoBack") return;
    this.add({ kind: "bookmark", name, link: this.fields.link });
    this.#bookmarks++;
  }

  /** Text boxes and charts follow the paragraph that they are anchored in. */
  anchor(blocks: readonly Block[]): void {
    if (this.#anchored.length > UNCOUNTED_RUNS) this.#context.countWork(blocks.length * STEPS_PER_RUN);
    for (const block of blocks) this.#anchored.push(block);
  }

  /** Gives out what there is of a paragraph that goes on. Its last part must have the same role and item. */
  partParagraph(blocks: Block[], { role, item }: ParagraphMark): void {
    this.#fillInNumbers(role, item);
    blocks.push({ kind: "paragraph", role, item, inlines: this.#inlines, goesOn: true });
    this.#inlines = [];
    this.#isParted = true;
    this.#runs = 0;
  }

  endParagraph(blocks: Block[], role: ParagraphRole = "p", item?: ListItem): void {
    this.#fillInNumbers(role, item);
    blocks.push({ kind: "paragraph", role, item, inlines: this.#inlines });
    this.#inlines = [];
    this.#runs = 0;
    this.#bookmarks = 0;
    this.#isParted = false;
    if (this.#anchored.length === 0) return;
    for (const block of this.#anchored) blocks.push(block);
    this.#anchored = [];
  }

  /** Ends what no paragraph mark has. */
  flush(blocks: Block[]): Block[] {
    if (!this.isEmpty) this.endParagraph(blocks);
    return blocks;
  }

  #fillInNumbers(role: ParagraphRole, item: ListItem | undefined): void {
    if (this.#unnumbered.length === 0) return;
    const numbers = this.#numberFields.next(
      this.#unnumbered.map(({ instruction }) => instruction),
      role,
      item,
    );
    for (const [index, { run }] of this.#unnumbered.entries()) run.text = numbers[index] + run.text;
    this.#unnumbered = [];
  }

  #countRun(): void {
    if (++this.#runs < UNCOUNTED_RUNS + RUNS_PER_COUNT) return;
    this.#runs = UNCOUNTED_RUNS;
    this.#context.countWork(RUNS_PER_COUNT * STEPS_PER_RUN);
  }
}
