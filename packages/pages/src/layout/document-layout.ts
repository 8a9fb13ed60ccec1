// Layout as one list of stages, over a window of pages that moves through the document:
// fragments -> furniture -> tables, figures, formulas -> regions -> paragraphs -> roles -> headings -> continuations -> lists.
import { WorkCost } from "@quern/core";
import { uprightDrawing } from "../drawing.js";
import type { Bookmark } from "../tags.js";
import type { Work } from "../work.js";
import type { Block } from "./blocks.js";
import { withCaptions } from "./captions.js";
import { endOf, markContinuation, type PageEnd, withParagraphsJoined } from "./continuations.js";
import { directionsOf } from "./directions.js";
import { markFootnotes } from "./footnotes.js";
import { FurnitureFinder, type PageEdges } from "./furniture/furniture.js";
import { HeadingFinder } from "./headings/find-headings.js";
import { LineJoiner } from "./line-joins.js";
import { ListGatherer } from "./lists.js";
import type { Direction, PageContent } from "./page.js";
import { blocksOf } from "./page-blocks.js";
import { withPictures } from "./pictures.js";
import { withQuotations } from "./quotations.js";
import { TypeScale } from "./type-scale.js";

/** So many pages are read before the first is laid out, so that a title page is judged by the text after it. */
const FIRST_WINDOW = 6;
/** After that, so many: a new running head comes again on the next page but one. */
const LOOK_AHEAD = 2;

export interface LayoutHost extends Work {
  /** Called with what a stage has thrown. If it returns, the page is given without its blocks. */
  recover(error: unknown, where: string): void;
}

export interface LaidOutPage<Page> {
  readonly page: Page;
  readonly blocks: readonly Block[];
  /** The direction of most of its text, in whose frame its tables are. */
  readonly angle: number;
}

/** A page that waits for those after it. */
interface ReadPage<Page> {
  readonly page: Page;
  readonly directions: readonly Direction[];
  readonly edges: PageEdges;
}

/** A page that waits to learn whether the next goes on with its last block. */
interface OpenPage<Page> extends LaidOutPage<Page> {
  readonly end: PageEnd | undefined;
}

/** Lays out the pages of one document. A parser may keep more in its pages, which it gets back. */
export class DocumentLayout<Page extends PageContent> {
  readonly #host: LayoutHost;
  readonly #headings: HeadingFinder;
  readonly #scale = new TypeScale();
  readonly #furniture = new FurnitureFinder();
  readonly #lists = new ListGatherer();
  readonly #waiting: ReadPage<Page>[] = [];
  #open: OpenPage<Page> | undefined;

  constructor(host: LayoutHost, bookmarks: readonly Bookmark[] = []) {
    this.#host = host;
    this.#headings = new HeadingFinder(bookmarks);
  }

  /** Whether nearly all text so far is from a typewriter, so that such a font marks no code. */
  get isTypewritten(): boolean {
    return this.#scale.isTypewritten;
  }

  /** Takes the next page, and gives the earlier ones that are finished now. */
  *add(page: Page): Generator<LaidOutPage<Page>> {
    const directions = directionsOf(page.spans);
    for (const { fragments } of directions) this.#scale.note(fragments);
    this.#headings.note(page);
    this.#waiting.push({ page, directions, edges: this.#furniture.note(page, directions) });
    if (this.#open || this.#waiting.length > FIRST_WINDOW) yield* this.#advance(LOOK_AHEAD);
  }

  /** Gives the pages that are left. */
  *finish(): Generator<LaidOutPage<Page>> {
    yield* this.#advance(0);
    if (this.#open) yield this.#open;
    this.#open = undefined;
  }

  *#advance(left: number): Generator<LaidOutPage<Page>> {
    while (this.#waiting.length > left) {
      const read = this.#waiting.shift() as ReadPage<Page>;
      const before = this.#open;
      this.#open = { page: read.page, blocks: [], angle: 0, end: undefined };
      try {
        this.#open = this.#layOut(read, before?.page.number === read.page.number - 1 ? before.end : undefined);
      } catch (error) {
        this.#host.recover(error, `page ${read.page.number}`);
      }
      if (before) yield before;
    }
  }

  #layOut({ page, directions: all, edges }: ReadPage<Page>, before: PageEnd | undefined): OpenPage<Page> {
    const { bodySize } = this.#scale;
    const { heads, feet, directions } = this.#furniture.take(page, edges, all, bodySize);
    const angle = directions[0]?.angle ?? 0;
    let blocks = blocksOf(page, directions, bodySize, this.#host);
    // The stages from here on compare a block with many others.
    this.#host.countWork(blocks.length * (WorkCost.item + (blocks.length >> 3)));
    blocks = withCaptions(blocks);
    const { rules } = uprightDrawing(page.drawing, angle);
    markFootnotes(blocks, rules, bodySize);
    blocks = this.#headings.find(blocks, page.number, bodySize, rules);
    blocks = withParagraphsJoined(blocks);
    const joiner = new LineJoiner(page.spans);
    if (before) markContinuation(before, blocks, joiner);
    else this.#lists.close();
    const end = endOf(blocks, page.box.bottom);
    if (page.loosePictures.length > 0) blocks = withPictures(blocks, page.loosePictures, this.#host);
    blocks = this.#lists.gather(blocks);
    blocks = (heads as Block[]).concat(page.tags ? withQuotations(blocks) : blocks, feet);
    joiner.joinAll(blocks);
    return { page, blocks, angle, end };
  }
}
