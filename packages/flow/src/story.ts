import { addText, type Block, type Inline, type ListItem, type ParagraphRole } from "./blocks.js";

/** Gathers a run of paragraphs. A table or a text box that is anchored in a paragraph comes after it. */
export class Story {
  readonly blocks: Block[] = [];
  #inlines: Inline[] = [];
  #anchored: Block[] = [];

  /** Whether the open paragraph has any text of its own. */
  get hasText(): boolean {
    return this.#inlines.some((each) => each.kind === "run" && /\S/.test(each.text));
  }

  addText(text: string, format = 0, link?: string): void {
    addText(this.#inlines, text, format, link);
  }

  addInline(inline: Inline): void {
    this.#inlines.push(inline);
  }

  anchor(blocks: readonly Block[]): void {
    for (const block of blocks) this.#anchored.push(block);
  }

  endParagraph(role: ParagraphRole = "p", item?: ListItem): void {
    if (this.#inlines.length > 0) this.blocks.push({ kind: "paragraph", role, item, inlines: this.#inlines });
    for (const block of this.#anchored) this.blocks.push(block);
    this.#inlines = [];
    this.#anchored = [];
  }

  /** Ends any open paragraph, and gives all the blocks. */
  end(): Block[] {
    this.endParagraph();
    return this.blocks;
  }
}
