import { type Block, isText, type Quotation } from "./blocks.js";

/** Gathers the blocks that tags mark as quoted. */
export function withQuotations(blocks: readonly Block[]): Block[] {
  const gathered: Block[] = [];
  let quotation: Quotation | undefined;
  for (const block of blocks) {
    if (!isQuoted(block)) {
      quotation = undefined;
      gathered.push(block);
    } else if (quotation) quotation.blocks.push(block);
    else {
      quotation = { kind: "quotation", blocks: [block] };
      gathered.push(quotation);
    }
  }
  return gathered;
}

function isQuoted(block: Block | undefined): boolean {
  return block?.kind === "list" ? isQuoted(block.items[0]?.blocks[0]) : isText(block) && block.tag?.quoted === true;
}
