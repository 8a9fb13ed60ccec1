import type { ParseContext, XhtmlWriter } from "@quern/core";
import { type Block, division, hasContent, plainParagraph, textOfBlocks } from "./blocks.js";
import { writeBlocks } from "./flow-writer.js";
import { type Comment, commentBlock } from "./slide-comment.js";

/** What one slide holds, whatever its format. A reader adds to the lists, so a failure keeps what came before it. */
export class Slide {
  readonly titles: Block[] = [];
  readonly content: Block[] = [];
  /** Text that is drawn on the slide's master or layout. */
  readonly master: Block[] = [];
  readonly headers: Block[] = [];
  readonly footers: Block[] = [];
  readonly notes: Block[] = [];
  readonly comments: Comment[] = [];
  /** The number that the slide shows, if it shows one. */
  number: number | undefined;
}

export function append<T>(list: T[], more: readonly T[]): void {
  for (const each of more) list.push(each);
}

/** Writes slides in turn. What a master or a footer repeats on many slides is written once, on the first. */
export class DeckWriter {
  /** Whether any slide had a title or content. */
  hasContent = false;
  readonly #out: XhtmlWriter;
  readonly #context: ParseContext;
  readonly #repeated = new Set<string>();
  #written = 0;

  constructor(out: XhtmlWriter, context: ParseContext) {
    this.#out = out;
    this.#context = context;
  }

  /** A warning about the next slide. */
  recover(error: unknown, part?: string): void {
    this.#context.recover(error, `slide ${this.#written + 1}${part ? `, ${part}` : ""}`);
  }

  /** `embed` hands over the slide's pictures and objects. */
  async write(slide: Slide, total: number | undefined, embed: () => Promise<void>): Promise<void> {
    const out = this.#out;
    const depth = out.depth;
    this.hasContent ||= slide.titles.some(hasContent) || slide.content.some(hasContent);
    out.startElement("div", { class: "page" });
    writeBlocks(out, [
      division("slide-content", [...slide.titles, ...slide.content]),
      division("slide-master-content", this.#unseen(slide.master)),
      division("header", this.#unseen(slide.headers)),
      division("footer", this.#unseen(slide.footers)),
      division("page-number", [plainParagraph(String(slide.number ?? ""))]),
      division("slide-notes", slide.notes),
      ...slide.comments.map((comment) => commentBlock("slide-comment", comment)),
    ]);
    await embed();
    out.closeTo(depth);
    this.#context.progress("slide", ++this.#written, total);
    await out.drain();
  }

  #unseen(blocks: readonly Block[]): Block[] {
    return blocks.filter((block) => {
      const text = textOfBlocks([block]).trim();
      return text !== "" && !this.#repeated.has(text) && this.#repeated.add(text);
    });
  }
}
