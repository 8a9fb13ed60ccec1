import { type ParseContext, WorkCost } from "@quern/core";
import {
  addText,
  type Block,
  type Inline,
  type ListItem,
  type Paragraph,
  type ParagraphRole,
} from "@quern/flow/blocks";
import type { Revisions } from "../flow/revisions.js";
import { Fields } from "./fields.js";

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
}

/**
 * Gathers the paragraphs of one story: the body, a note, a header or a text box. What has gathered waits for a
 * paragraph mark, so a mark that is deleted joins two paragraphs just by being passed over.
 */
export class ParagraphBuilder {
  readonly fields = new Fields();
  readonly #revisions: Revisions;
  readonly #context: ParseContext;
  #inlines: Inline[] = [];
  #runs = 0;
  #bookmarks = 0;
  #isParted = false;
  #anchored: Block[] = [];

  constructor({ revisions, context }: StoryOwner) {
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
    if (!this.#revisions.hides(format)) addText(this.#inlines, text, this.#revisions.shown(format), link);
  }

  /** A page or column break parts words, and at the start of a paragraph shows nothing. */
  addPageBreak(format: number): void {
    if (this.#isParted || this.#inlines.length > this.#bookmarks) this.addText("\n", format);
  }

  add(inline: Inline): void {
    this.#countRun();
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
    blocks.push({ kind: "paragraph", role, item, inlines: this.#inlines, goesOn: true });
    this.#inlines = [];
    this.#isParted = true;
    this.#runs = 0;
  }

  endParagraph(blocks: Block[], role: ParagraphRole = "p", item?: ListItem): void {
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

  #countRun(): void {
    if (++this.#runs < UNCOUNTED_RUNS + RUNS_PER_COUNT) return;
    this.#runs = UNCOUNTED_RUNS;
    this.#context.countWork(RUNS_PER_COUNT * STEPS_PER_RUN);
  }
}
