// Under a document's title stand its authors, their institutes and a date, often in large type. They head nothing.
import { type Block, isText, type TextBlock } from "../blocks.js";
import { hasLeader } from "../leaders.js";
import { areCentred } from "../line-fit.js";
import { endsSentence } from "../sentences.js";
import { MOST_LINES } from "./candidates.js";
import type { HeadingForm } from "./heading-form.js";
import { isProse } from "./neighbours.js";

/** A first page with no running text and no more blocks than this is a cover. */
const MOST_COVER_BLOCKS = 16;
/** Several names, or one with the mark of its institute. */
const NAMES = /,.*,|[*†‡]|\p{L}\d/u;

export function withoutFrontMatter(headings: readonly HeadingForm[], blocks: readonly Block[]): readonly HeadingForm[] {
  const largest = headings.reduce((most, { size }) => Math.max(most, size), 0);
  const title = headings.find(({ size }) => size === largest);
  if (!title) return headings;
  const titleAt = blocks.indexOf(title.block);
  const bodyAt = blocks.findIndex((block, at) => at > titleAt && startsBody(block));
  if (bodyAt < 0 && blocks.length > MOST_COVER_BLOCKS) return headings;
  const front = new Set(blocks.slice(titleAt + 1, bodyAt < 0 ? undefined : bodyAt));
  return headings.filter(({ block, number, statedLevel, text }) => {
    if (!front.has(block) || number || statedLevel) return true;
    if (bodyAt < 0 || NAMES.test(text)) return false;
    // "Abstract" is centred too, but has its text right under it.
    const next = blocks[blocks.indexOf(block) + 1];
    const hasInstitute = isText(next) && areCentred(block.last, next.first);
    return next === blocks[bodyAt] || !(hasInstitute || isCentredUnder(title.block, block));
  });
}

function isCentredUnder(title: TextBlock, { left, right, first }: TextBlock): boolean {
  return (
    Math.abs(left + right - title.left - title.right) < 2 * first.size && Math.abs(left - title.left) > first.size / 2
  );
}

function startsBody(block: Block): boolean {
  if (!isText(block)) return block.kind === "table";
  if (block.role !== undefined) return false;
  const { first, last, lines } = block;
  return (
    first.marker !== undefined ||
    hasLeader(last.text) ||
    lines.length > MOST_LINES ||
    (isProse(block) && endsSentence(last))
  );
}
