// The stages from a page's text, without its furniture, to its blocks in reading order.
import { WorkCost } from "@quern/core";
import { uprightDrawing } from "../drawing.js";
import { turn } from "../geometry.js";
import type { Span } from "../span.js";
import { spansIn, type Tag } from "../tags.js";
import type { Work } from "../work.js";
import { type Block, isText } from "./blocks.js";
import { withFigures } from "./figures.js";
import { withFormulas } from "./formulas.js";
import { fragmentsOf } from "./fragment.js";
import { readsRightToLeft, spansOf } from "./line.js";
import type { Direction, PageContent } from "./page.js";
import { addRegion } from "./paragraphs.js";
import { regionsOf } from "./reading-order.js";
import { withTables } from "./tables/find-tables.js";
import { blocksOfTags, setColumns, withoutFrames } from "./tagged-blocks.js";

const FEW_FRAGMENTS = 12;
const USUAL_FRAGMENTS = 8192;

export function blocksOf(page: PageContent, directions: readonly Direction[], bodySize: number, work: Work): Block[] {
  if (!page.tags) return byPlaces(page, directions, bodySize, work);
  const tags = withoutFrames(page.tags);
  const [main] = directions;
  const angle = main?.angle ?? 0;
  const free = new Set(directions.flatMap(({ fragments }) => spansOf(fragments)));
  const found = main ? takeUntaggedTables(page, tags, angle, free, work) : new Map<number, Block>();
  const rightToLeft = readsRightToLeft(main?.fragments ?? []);
  const tagged = blocksOfTags(tags, { angle, rightToLeft, found, isFree: (span) => free.has(span) });
  setColumns(tagged);

  // What the tags leave out is kept, before their text or after it.
  let top = Infinity;
  for (const span of spansIn(tags)) if (free.delete(span) && span.angle === angle) top = Math.min(top, span.baseline);
  const untagged = (isAbove: boolean): Block[] => {
    const parts = directions.map((each) => ({
      angle: each.angle,
      fragments: fragmentsOf(
        spansOf(each.fragments).filter(
          (span) => free.has(span) && (span.angle === angle && span.baseline < top) === isAbove,
        ),
      ),
    }));
    return byPlaces(
      page,
      parts.filter(({ fragments }) => fragments.length > 0),
      bodySize,
      work,
    );
  };
  return free.size === 0 ? tagged : [...untagged(true), ...tagged, ...untagged(false)];
}

/** Text of each direction is laid out by itself, the commonest first, whose tables and figures may take the others'. */
function byPlaces(page: PageContent, directions: readonly Direction[], bodySize: number, work: Work): Block[] {
  const blocks: Block[] = [];
  const waiting = new Set(directions.slice(1).flatMap(({ fragments }) => spansOf(fragments)));
  for (const [index, { angle, fragments: all }] of directions.entries()) {
    const own = index === 0 ? all : fragmentsOf(spansOf(all).filter((span) => waiting.has(span)));
    if (own.length === 0) continue;
    const turned = index === 0 ? waiting : new Set<Span>();
    const drawing = uprightDrawing(page.drawing, angle);
    const pictures = index === 0 ? page.pictures.map(({ box }) => turn(box, -angle)) : [];
    // Tables and regions go through a crowded page many times.
    work.countWork(WorkCost.part * Math.max(0, own.length - USUAL_FRAGMENTS));
    let fragments = withTables({ fragments: own, drawing, turned }, work);
    if (index === 0)
      fragments = withFigures({ angle, box: turn(page.box, -angle), fragments, drawing, pictures, turned, bodySize });
    fragments = withFormulas(fragments);
    const start = blocks.length;
    for (const { fragments: region, isNote } of regionsOf(fragments, drawing.rules, work)) {
      const first = blocks.length;
      addRegion(region, drawing, blocks);
      if (isNote) markAsNotes(blocks.slice(first));
    }
    // A watermark, or a few words at the side of a table.
    if (index > 0 && angle !== 0 && own.length <= FEW_FRAGMENTS) markAsNotes(blocks.slice(start));
  }
  return blocks;
}

function markAsNotes(blocks: readonly Block[]): void {
  for (const block of blocks) if (isText(block)) block.role ??= "margin-note";
}

/** Tables that are tagged as paragraphs. Their spans are deleted from `free`. */
function takeUntaggedTables(
  page: PageContent,
  tags: readonly Tag[],
  angle: number,
  free: Set<Span>,
  work: Work,
): Map<number, Block> {
  const spans = tags
    .flatMap((tag) => (tag.kind === "paragraph" && !tag.item ? tag.spans : []))
    .filter((span) => span.angle === angle && free.has(span))
    .sort((a, b) => a.order - b.order);
  const drawing = uprightDrawing(page.drawing, angle);
  const fragments =
    spans.length > 0 ? withTables({ fragments: fragmentsOf(spans), drawing, turned: new Set() }, work) : [];
  const found = new Map<number, Block>();
  for (const { block, order } of fragments) if (block) found.set(order, block);
  if (found.size === 0) return found;
  const outside = new Set(spansOf(fragments.filter(({ block }) => !block)).map(({ order }) => order));
  for (const span of spans) if (!outside.has(span.order)) free.delete(span);
  return found;
}
